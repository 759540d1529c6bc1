// Written by scripts/format-names.mjs: what GitHub's Linguist (MIT) lists for languages other than Julia.

export const EXTENSIONS: string = `
1 1in 1m 1x 2 2da 3 3in 3m 3p 3pm 3qt 3x 4 4dform 4dm 4dproject 4gl 4th 5 6 6pl 6pm 7 8 8xp 8xp.txt 9 _coffee
_js _ls a51 abap abnf action ada adb adml admx ado adoc adp ads afm agc agda ah1 ah2 ahk ahkl aidl aj ak al
aleo alg als ampl angelscript anim ant antlers.html antlers.php antlers.xml apacheconf apex apib apl app
app.src applescript arc arpa arr as asax asc asciidoc ascx asd asddls ash ashx asl asm asmx asn asn1 asp aspx
asset astro asy au3 aug auk aux avdl avs avsc avsi aw awk axaml axd axi axi.erb axml axs axs.erb b bal baml
bas bash bat bats bb bbappend bbclass bbcode bbx bdf bdy be befunge bend bf bi bib bibtex bicep bicepparam
bison blade blade.php blp bmx bones boo boot bpl bqn brd bro brs bru bs bsl bst bsv builder builds bzl c c++
c++-objdump c++objdump c-objdump c3 cabal caddyfile cairo cake capnp carbon cats cbl cbx cc ccp ccproj ccxml
cdc cdf cds cedar ceylon cfc cfg cfm cfml cgi cginc ch chem chpl chs cil circom cirru cj cjs cjsx ck cl cl2
clar click clixml clj cljc cljs cljs.hl cljscm cljx clle clp cls clue clw cmake cmake.in cmd cmp cnc cnf cob
cobol cocci code-snippets code-workspace coffee coffee.erb coffee.md com command compact conll conllu
container containerfile cook coq cp cpp cpp-objdump cppm cppobjdump cproject cps cpy cql cr crc32 creole cs
cs.pp csc cscfg csd csdef csh cshtml csl cson csproj css csv csx ct ctl ctp cts cu cue cuh curry cw cwl cxx
cxx-objdump cy cylc cyp cypher d d-objdump d2 dae darcspatch dart das dats dax db2 dcl ddl decls depproj
desktop desktop.in dfm dfy dhall di diff dircolors dita ditamap ditaval djs dll.config dlm dm dml do
dockerfile dof doh dot dotsettings dpatch dpr druby dsc dsl dsp dsr dtx duby dwl dyalog dyl dylan dzn e
eam.fs eb ebnf ebuild ec ecl eclass eclxml ecr ect edc edge edgeql editorconfig edn eh ejs ejs.t el eld eliom
eliomi elm elv em emacs emacs.desktop emberscript eml env epj eps epsi eq erb erb.deface erl es es6 escript
esdl ets ex exs eye f f03 f08 f77 f90 f95 factor fan fancypack fbs fcgi fea feature filters fir fish flex flf
flix flux fnc fnl for forth fp fpp fppi fr frag frg frm frt fs fsh fshader fsi fsproj fst fsti fsx fth ftl
ftlh fun fut fx fxh fxml fy g g4 gaml gap gawk gbl gbo gbp gbr gbs gco gcode gd gdb gdbinit gdnlib gdns
gdshader gdshaderinc ged gemspec geo geojson geom gf gi gitconfig gitignore gjs gko glade gleam glf glsl
glslf glslv gltf glyphs gmi gml gms gmx gn gni gno gnu gnuplot go god gohtml golo goose gotmpl gp gpb gpt gpx
gql grace gradle gradle.kts graphql graphqls groovy grt grxml gs gsc gsh gshader gsp gst gsx gtkrc gtl gto
gtp gtpl gts gv gvy gyp gypi h h++ h.in ha hack haml haml.deface handlebars har hats hb hbs hc hcl heex
hexpat hh hhi hic hip hlean hlsl hlsli hocon hoon hpp hqf hql hrl hs hs-boot hsc hta htm html html.eex
html.hl html.tmpl http hujson hurl hx hxml hxsl hxx hy hzp i i3 i7x ical ice iced icl icls ics idc idr ifc ig
ihlp ijm ijs ik il ily imba iml inc ini ink inl ino ins intr io iol ipf ipp ipynb irclog isl ispc iss iuml
ivy ixx j j2 jac jade jai jake janet jav java javascript jbuilder jcl jelly jflex jinja jinja2 jison jisonlex
jq js js.erb jsb jscad jsfl jsh jslib jsm json json-tmlanguage json.example json5 jsonc jsonl jsonld jsonnet
jsp jspre jsproj jss jst jsx jte just k kak kdl kerml kicad_mod kicad_pcb kicad_sch kicad_sym kicad_wks kid
kit kk kml kojo kql krl ks ksh ksy kt ktm kts kv l lagda langium lark las lasso lasso8 lasso9 latte launch
lbx ld lds lean leex lektorproject leo less lex lfe lgt lhs libsonnet lid lidr ligo linq liq liquid lisp
litcoffee livecodescript livemd lkml ll lmi lobster logtalk lol lookml lp lpr ls lsf lsl lslp lsp ltx lua
luau lvclass lvlib lvproj ly m m2 m3 m3u m3u8 m4 ma mak make makefile mako man mao maple markdown marko mask
mat mata matah mathematica matlab mawk maxhelp maxpat maxproj mbox mbt mc mcfunction mch mcmeta mcr md md2
md4 md5 mdoc mdown mdpolicy mdwn mdx me mediawiki mermaid meta meta4 metal metta mf mg mill minid mint mir
mirah mjml mjs mk mkd mkdn mkdown mkfile mkii mkiv mkvi ml ml4 mli mligo mlir mll mly mm mmd mmk mms mo mod
module.bazel mojo monkey monkey2 moo moon mount move mp mpl mps mq4 mq5 mqh mrc ms msd msg mspec mss mt mtl
mtml mts mu mud muf mumps muse mustache mxml mxt mysql myt mzn n nanorc nas nasl nasm natvis nawk nb nbp nc
ncl ndproj ne nearley ned neon network nf nginx nginxconf ni nim nim.cfg nimble nimrod nims ninja nit nix njk
njs nl nlogo no nomad nproj nqp nr nse nsh nsi nss nu numpy numpyw numsc nuspec nut ny ob2 obj objdump odd
odin ol omgrofl ooc opa opal opencl opy orc org os osm outjob overpassql owl ox oxh oxo oxygene oz p p4 p6
p6l p6m p8 pac pacscript pact pan parrot pas pascal pasm pat patch pb pbi pbt pbtxt pc pc.in pcbdoc pck pcss
pd pd_lua pddl pde peggy pegjs pep per perl pfa pgsql ph php php3 php4 php5 phps phpt phtml pic pig pike pir
pkb pkg pkgproj pkl pks pl pl1 pl6 plantuml plb pli plist plot pls plsql plt pluginspec plx pm pm6 pml pmod
po pod pod6 podsl podspec pogo polar pony por postcss pot pov pp pprx pq praat prawn prc prefab prefs prg pri
prisma prjpcb pro proj prolog properties props proto prw ps ps1 ps1xml psc psc1 psd1 psgi psm1 pt pub pubxml
pug puml purs pwn pxd pxi py py3 pyde pyi pyp pyt pytb pyw pyx q qasm qbs qc qhelp ql qll qmd qml qnt qs r r2
r3 rabl rake raku rakumod raml rascript raw razor rb rbbas rbfrm rbi rbmnu rbres rbs rbtbar rbuild rbuistate
rbw rbx rbxmx rbxs rchit rd rdf rdoc re reb rebol red reds reek reg regex regexp rego rei religo res resi
resource rest rest.txt resx rex rexx rg rhai rhistory rhtml ring riot rkt rktd rktl rl rmd rmiss rnh rno rnw
robot roc rockspec roff ron ronn rpgle rpy rq rs rs.in rsc rsh rss rst rst.txt rsx rtf ru ruby rviz s sage
sagews sail sarif sas sass sats sbatch sbt sc scad scala scaml scd sce scenic sch schdoc sci scm sco scpt
scrbl scss scxml sd sdc sed self service sexp sfd sfproj sfv sh sh-session sh.in sha1 sha2 sha224 sha256
sha256sum sha3 sha384 sha512 shader shen shproj sieve sig sip sj sjs sk sl slang sld slim slint sln slnlaunch
slnx sls slurm sma smali smithy smk sml smt smt2 snakefile snap snip snippet snippets socket sol soy sp
sparql spc spec spin sps sqf sql sqlrpgle sra srdf srt sru srv srw ss ssjs sss st stan star step sthlp stl
ston story storyboard stp sttheme sty styl sublime-build sublime-color-scheme sublime-commands
sublime-completions sublime-keymap sublime-macro sublime-menu sublime-mousemap sublime-project
sublime-settings sublime-snippet sublime-syntax sublime-theme sublime-workspace sublime_metrics
sublime_session surql sv svelte svg svh svx sw swg swift swig syntax sysml t tab tac tact tag talon tape
target targets tcc tcl tcl.in tcsh td te tea templ tesc tese tex texi texinfo textgrid textile textproto tf
tfstate tfstate.backup tftpl tfvars thor thrift thy timer tl tla tlv tm tmac tmcommand tmdl tml tmlanguage
tmpl tmpreferences tmsnippet tmtheme tmux toc tofu toit tolk toml toml.example tool topojson tpb tpl tpp tps
tres trg trigger ts tscn tsconfig.json tsp tsrx tst tsv tsx ttl tu twig txi txl txt txtpb txx typ ua uc udf
udo ui unity uno upc uplc ur urdf url urs ux v vala vapi vark vb vba vbhtml vbproj vbs vcf vcl vcxproj vdf
veo verse vert veryl vh vhd vhdl vhf vhi vho vhost vhs vht vhw vim vim9 vimrc viw vmb vmf volt vpy vrx vs vsh
vshader vsixmanifest vssettings vstemplate vtl vto vtt vue vw vxml vy w wast wat watchr wdl webapp webidl
webmanifest weechatlog wesl wgsl whiley wiki wikitext wisp wit wixproj wl wlk wls wlt wlua workbook workflow
wren ws wsb wsdl wsf wsgi wxi wxl wxs x x10 x3d x68 xacro xaml xbm xc xdc xht xhtml xi xib xlf xliff xm xmi
xml xml.dist xmp xojo_code xojo_menu xojo_report xojo_script xojo_toolbar xojo_window xpl xpm xproc xproj xpy
xq xql xqm xquery xqy xrl xs xsd xsh xsjs xsjslib xsl xslt xsp-config xsp.metadata xspec xtend xul xzap y
yacc yaml yaml-tmlanguage yaml.sed yang yap yar yara yasnippet yml yml.mysql yrl yul yy yyp z3 zap zcml zed
zeek zep zig zig.zon zil zimpl zmodel zmpl zone zpl zs zsh zsh-theme
`;

export const FILE_NAMES: string = `
.JUSTFILE .Justfile .Rapp.history .Rhistory .Rprofile .XCompose .abbrev_defs .ackrc .agignore .aiexclude
.aiignore .all-contributorsrc .arcconfig .astylerc .atomignore .auto-changelog .autorc .babelignore .babelrc
.bash_aliases .bash_functions .bash_history .bash_logout .bash_profile .bashrc .browserslistrc .buckconfig
.bzrignore .c8rc .ckignore .clang-format .clang-format-ignore .clang-tidy .clangd .classpath .codespellrc
.coffeelintignore .coveragerc .cproject .cshrc .curlrc .cursorignore .cvsignore .devcontainer.json
.dir_colors .dircolors .dockerignore .easignore .editorconfig .eleventyignore .elpaignore .emacs
.emacs.desktop .env .env.ci .env.dev .env.development .env.development.local .env.example .env.local
.env.prod .env.production .env.sample .env.schema .env.staging .env.template .env.test .env.testing .envrc
.ert-runner .eslint-ignore .eslintignore .eslintrc .eslintrc.json .exrc .factor-boot-rc .factor-rc .flake8
.flaskenv .gclient .gemrc .git-blame-ignore-revs .gitattributes .gitconfig .gitignore .gitmessage .gitmodules
.gitreview .gn .gnus .gvimrc .htaccess .htmlhintrc .ignore .imgbotconfig .indent.pro .inputrc .irbrc .jscsrc
.jshintrc .jslintrc .justfile .kshrc .latexmkrc .login .luacheckrc .markdownlintignore .nanorc .nodemonignore
.npmignore .npmrc .nvimrc .nxignore .nycrc .oxlintrc.json .perlcriticrc .perltidyrc .php .php_cs .php_cs.dist
.prettierignore .profile .project .pryrc .pylintrc .releaserc .rgignore .rspec .scalafix.conf .scalafmt.conf
.secrets.baseline .shellcheckrc .simplecov .spacemacs .stow-local-ignore .stylelintignore .swcrc .tern-config
.tern-project .tgitconfig .tm_properties .tmux.conf .vercelignore .vimrc .viper .vscodeignore .watchmanconfig
.wgetrc .xinitrc .xsession .yardopts .zlogin .zlogout .zprofile .zshenv .zshrc 9fs APKBUILD Android.bp
App.config Appraisals BSDmakefile BUCK BUILD BUILD.bazel Berksfile Brewfile Buildfile CITATION CITATION.cff
CITATIONS CMakeLists.txt CODEOWNERS COMMIT_EDITMSG COPYING COPYING.regex COPYRIGHT.regex Caddyfile Cakefile
Capfile Cargo.lock Cargo.toml.orig Cask Containerfile DEPS DIR_COLORS Dangerfile Deliverfile Dockerfile
Earthfile Eask Emakefile FONTLOG Fakefile Fastfile GNUmakefile Gemfile Gemfile.lock Gopkg.lock Guardfile
HOSTS INSTALL INSTALL.mysql JUSTFILE Jakefile Jarfile Jenkinsfile Justfile Kbuild LICENSE LICENSE.mysql
Lexer.x MANIFEST.MF MD5SUMS MODULE.bazel MODULE.bazel.lock Makefile Makefile.PL Makefile.am Makefile.boot
Makefile.frag Makefile.in Makefile.inc Makefile.pc Makefile.wat Mavenfile Modulefile NEWS Notebook
NuGet.config Nukefile PKGBUILD Package.resolved Phakefile Pipfile Pipfile.lock Podfile Procfile Project.ede
Puppetfile README.me README.mysql README.nss README.pc ROOT Rakefile Rexfile SConscript SConstruct SHA1SUMS
SHA256SUMS SHA256SUMS.txt SHA512SUMS Settings.StyleCop Singularity Slakefile Snakefile Snapfile Steepfile
Thorfile Tiltfile Vagrantfile WORKSPACE WORKSPACE.bazel WORKSPACE.bzlmod Web.Debug.config Web.Release.config
Web.config XCompose _curlrc _dir_colors _dircolors _emacs _helpers.tpl _redirects _vimrc abbrev_defs ack
ackrc ant.xml apache2.conf api-extractor.json bash_aliases bash_logout bash_profile bashrc bird.conf
browserslist build.xml buildfile buildozer.spec bun.lock cabal.config cabal.project checksums.txt cksums
click.me composer.lock config.worktree configure.ac contents.lr cpanfile crontab cshrc delete.me deno.lock
descrip.mmk descrip.mms dev-requirements.txt devcontainer.json dir_colors dune dune-project dune-workspace
encodings.dir eqnrc expr-dist file_contexts firestore.rules flake.lock fonts.alias fonts.dir fonts.scale
fp-lib-table genfs_contexts gitignore-global gitignore_global glide.lock go.mod go.sum go.work go.work.sum
gradlew gradlew.bat gtkrc gtkrc-2.0 gvimrc haproxy.cfg hosts hosts.txt httpd.conf initial_sids inputrc
installscript.qs jsconfig.json justfile kakrc kcl.mod kcl.mod.lock keep.me kshrc language-configuration.json
language-subtag-registry.txt latexmkrc ld.script lexer.x login m3makefile m3overrides makefile makefile.sco
man mcmod.info md5sum.txt meson.build meson_options.txt mise.local.lock mise.lock mix.lock mkfile mmn mmt
mocha.opts moon.mod moon.pkg mvnw mvnw.cmd nanorc nextflow.config nginx.conf nim.cfg nvimrc owh package.mask
package.use.mask package.use.stable.mask packages.config pdm.lock pixi.lock pkg.generated.mbti poetry.lock
pom.xml port_contexts profile project.godot pylintrc read.me readme.1st rebar.config rebar.config.lock
rebar.lock requirements-dev.txt requirements.lock.txt requirements.txt riemann.config robots.txt
security_classes ssh-config ssh_config sshconfig sshconfig.snip sshd-config sshd_config starfield suite.rc
test.me tmux.conf toolchain_installscript.qs torrc troffrc troffrc-end tsconfig.json tslint.json use.mask
use.stable.mask uv.lock vimrc vlcrc wscript xcompose xinitrc xmake.lua xsession yarn.lock zlogin zlogout
zprofile zshenv zshrc
`;

export const INTERPRETERS: string = `
M2 MathKernel Mathematica MathematicaScript RouterOS Rscript WolframKernel WolframNB aidl apl aplx ash asy
awk bash bb bigloo boogie boolector bun ccl chakra chicken clingo clisp coffee cperl crystal csh csi cvc4
cwl-runner d8 dafny dart dash deno dtrace dyalog dyalogscript ecl elixir elvish escript eui euiw fennel fish
gawk gerbv gerbview gjs gn gnuplot gojq gosh groovy gsed guile hy instantfpc io ioke janet jaq jconsole jolie
jq jqjq jqq jruby js koka ksh lisp lsl lua luajit luau macruby make makeinfo math mathsat5 mawk minised mksh
mmi moon nawk newlisp nextflow node nodejs nu nush ocaml ocamlrun ocamlscript openrc-run opensmt osascript
parrot pdksh perl perl6 php picolisp pike pil pkl pwsh py pypy pypy3 python python2 python3 qjs qmake
query-json r6rs racket rake raku rakudo rbx rc regina rexx rhino ruby rune runghc runhaskell runhugs
rust-script sbcl scala scenic scheme sclang scsynth sed sh smt-rat smtinterpol ssed stp swipl tcc tclsh tcsh
tl ts-node tsx ucode uv v8 v8-shell verit wish wolfram wolframscript yap yices2 z3 zsh
`;
