import { Kind } from "../kind.js";

/** Julia's non-ASCII operators by precedence class, as JuliaSyntax.jl lists them. */
const CLASSES: readonly (readonly [Kind, string])[] = [
  [Kind.AssignOp, "≔⩴≕"],
  [
    Kind.ArrowOp,
    "←→↔↚↛↞↠↢↣↤↦↮⇎⇍⇏⇐⇒⇔⇴⇶⇷⇸⇹⇺⇻⇼⇽⇾⇿⟵⟶⟷⟹⟺⟻⟼⟽⟾⟿⤀⤁⤂⤃⤄⤅⤆⤇⤌⤍⤎⤏⤐⤑⤔⤕⤖⤗⤘⤝⤞" +
      "⤟⤠⥄⥅⥆⥇⥈⥊⥋⥎⥐⥒⥓⥖⥗⥚⥛⥞⥟⥢⥤⥦⥧⥨⥩⥪⥫⥬⥭⥰⧴⬱⬰⬲⬳⬴⬵⬶⬷⬸⬹⬺⬻⬼⬽⬾⬿⭀⭁⭂⭃⥷⭄⥺⭇⭈⭉⭊⭋⭌" +
      "￩￫⇜⇝↜↝↩↪↫↬↼↽⇀⇁⇄⇆⇇⇉⇋⇌⇚⇛⇠⇢↷↶↺↻🢲",
  ],
  [
    Kind.ComparisonOp,
    "≥≤≡≠≢∈∉∋∌⊆⊈⊂⊄⊊∝∊∍∥∦∷∺∻∽∾≁≃≂≄≅≆≇≈≉≊≋≌≍≎≐≑≒≓≖≗≘≙≚≛≜≝≞≟≣≦≧≨≩≪≫≬" +
      "≭≮≯≰≱≲≳≴≵≶≷≸≹≺≻≼≽≾≿⊀⊁⊃⊅⊇⊉⊋⊏⊐⊑⊒⊜⊩⊬⊮⊰⊱⊲⊳⊴⊵⊶⊷⋍⋐⋑⋕⋖⋗⋘⋙⋚⋛⋜⋝⋞⋟⋠⋡⋢⋣" +
      "⋤⋥⋦⋧⋨⋩⋪⋫⋬⋭⋲⋳⋴⋵⋶⋷⋸⋹⋺⋻⋼⋽⋾⋿⟈⟉⟒⦷⧀⧁⧡⧣⧤⧥⩦⩧⩪⩫⩬⩭⩮⩯⩰⩱⩲⩳⩵⩶⩷⩸⩹⩺⩻⩼⩽⩾⩿⪀⪁⪂" +
      "⪃⪄⪅⪆⪇⪈⪉⪊⪋⪌⪍⪎⪏⪐⪑⪒⪓⪔⪕⪖⪗⪘⪙⪚⪛⪜⪝⪞⪟⪠⪡⪢⪣⪤⪥⪦⪧⪨⪩⪪⪫⪬⪭⪮⪯⪰⪱⪲⪳⪴⪵⪶⪷⪸⪹⪺⪻⪼⪽⪾" +
      "⪿⫀⫁⫂⫃⫄⫅⫆⫇⫈⫉⫊⫋⫌⫍⫎⫏⫐⫑⫒⫓⫔⫕⫖⫗⫘⫙⫷⫸⫹⫺⊢⊣⟂⫪⫫",
  ],
  [Kind.RangeOp, "…⁝⋮⋱⋰⋯"],
  [Kind.PlusOp, "−" + "⊕⊖⊞⊟∪∨⊔±∓∔∸≏⊎⊻⊽⋎⋓⟇⧺⧻⨈⨢⨣⨤⨥⨦⨧⨨⨩⨪⨫⨬⨭⨮⨹⨺⩁⩂⩅⩊⩌⩏⩐⩒⩔⩖⩗⩛⩝⩡⩢⩣¦"],
  // Two kinds of middle dot are other spellings of `⋅`.
  [
    Kind.TimesOp,
    "\u00b7\u0387" + "÷⋅∘×∩∧⊗⊘⊙⊚⊛⊠⊡⊓∗∙∤⅋≀⊼⋄⋆⋇⋉⋊⋋⋌⋏⋒⟑⦸⦼⦾⦿⧶⧷⨇⨰⨱⨲⨳⨴⨵⨶⨷⨸⨻⨼⨽⩀⩃⩄⩋⩍⩎⩑⩓⩕⩘⩚" + "⩜⩞⩟⩠⫛⊍▷⨝⟕⟖⟗⌿⨟",
  ],
  [Kind.PowerOp, "↑↓⇵⟰⟱⤈⤉⤊⤋⤒⤓⥉⥌⥍⥏⥑⥔⥕⥘⥙⥜⥝⥠⥡⥣⥥⥮⥯￪￬"],
  [Kind.PrefixOp, "¬√∛∜"],
];

const kinds = new Map<number, Kind | undefined>();

export function unicodeOperatorKind(codePoint: number): Kind | undefined {
  if (!kinds.has(codePoint)) {
    const character = String.fromCodePoint(codePoint);
    // Half of a surrogate pair would be found inside the whole.
    const found =
      (codePoint & ~0x7ff) !== 0xd800
        ? CLASSES.find(([, operators]) => operators.includes(character))
        : undefined;
    kinds.set(codePoint, found?.[0]);
  }
  return kinds.get(codePoint);
}

/** Those that may also stand before an operand. */
export const UNARY_UNICODE_OPERATORS = "−±∓⋆¬√∛∜";

/** Those that have an updating form, like `÷=`. */
export const UPDATING_UNICODE_OPERATORS = "−÷⊻";

/** Suffixes since Julia 1.14. Before, the letters among them started a name: `a +ᵅb` was `a + ᵅb`. */
export const NEW_OPERATOR_SUFFIXES = "ᵅᵋᶲ˱˲ₔ";

/** Besides combining marks, these may follow an operator to make a new one: `+₁`, `'ᵀ`. */
export const OPERATOR_SUFFIXES =
  "²³¹ʰʲʳʷʸˡˢˣᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵃᵇᵈᵉᵍᵏᵐᵒᵖᵗᵘᵛᵝᵞᵟᵠᵡᵢᵣᵤᵥᵦᵧᵨᵩᵪ" +
  "ᶜᶠᶥᶦᶫᶰᶸᶻᶿ′″‴‵‶‷⁗⁰ⁱ⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜⱼⱽꜛꜜꜝ" +
  NEW_OPERATOR_SUFFIXES;
