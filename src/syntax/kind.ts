/**
 * What a node is. The comment on each inner kind lists its children, tokens included; `?` marks an
 * optional child. The order of the members matters: the predicates below test ranges.
 */
export enum Kind {
  // Leaves that are values.
  Identifier,
  /** An operator used as a value, like the `+` in `map(+, xs)`. */
  Operator,
  Bool,
  Char,
  /** Numbers include a sign that touches them: `-1`. */
  Integer,
  Float,
  /** `0x1f`, `0o17`, `0b11` */
  Unsigned,

  // Keywords that start an expression.
  BeginKeyword,
  QuoteKeyword,
  IfKeyword,
  ForKeyword,
  WhileKeyword,
  LetKeyword,
  TryKeyword,
  FunctionKeyword,
  MacroKeyword,
  StructKeyword,
  ModuleKeyword,
  ReturnKeyword,
  /** `break`, `continue` */
  JumpKeyword,
  ConstKeyword,
  /** `global`, `local` */
  ScopeKeyword,
  /** `using`, `import` */
  ImportKeyword,
  ExportKeyword,
  DoKeyword,
  /** A keyword only where it stands: `mutable`, `abstract`, `primitive`, `type`, `outer`, `as`, `public`, `typegroup`. */
  ContextKeyword,

  // Tokens that end an expression.
  EndKeyword,
  ElseKeyword,
  ElseIfKeyword,
  CatchKeyword,
  FinallyKeyword,
  Comma,
  Semicolon,
  RightParen,
  RightBracket,
  RightBrace,
  EndOfFile,

  LeftParen,
  LeftBracket,
  LeftBrace,
  At,
  /** `"`, `"""`, or the same in backticks. */
  OpeningQuote,
  ClosingQuote,
  StringText,
  /** Text that is no token at all. */
  Invalid,
  /** Never in a tree: what the parser sees at a line break that ends an expression. */
  LineBreak,

  // Operators. Their text includes a leading dot and a suffix.
  Equals,
  /** `+=`, `.=`, `:=` */
  AssignOp,
  Tilde,
  PairOp,
  Question,
  /** `-->`, `→` */
  ArrowOp,
  OrOp,
  AndOp,
  ComparisonOp,
  /** `<:`, `>:` */
  SubtypeOp,
  /** `in`, `isa` */
  WordOp,
  WhereKeyword,
  LeftPipe,
  RightPipe,
  Colon,
  /** `..`, `…` */
  RangeOp,
  Ellipsis,
  PlusOp,
  Dollar,
  TimesOp,
  Ampersand,
  RationalOp,
  ShiftOp,
  PowerOp,
  DoubleColon,
  /** `->` */
  LambdaArrow,
  Period,
  Prime,
  /** `!`, `¬`, `√` */
  PrefixOp,

  /** Statements, then the `EndOfFile` token, whose gap is the end of the text. */
  Toplevel,
  /** Top-level statements on one line, and their `;`. */
  Statements,
  /** A body: statements and `;`, with no keywords. It may be empty. */
  Block,
  /** string, documented expression */
  Doc,
  /** The tokens of a statement that could not be parsed. */
  Error,
  /**
   * A statement or `Parens` whose spelling is frozen, because two versions of Julia read it differently, or
   * because Julia's reading hangs on a space or line break that would elsewhere mean nothing.
   */
  Verbatim,

  /** left, operator, right: `=`, `+=`, `.=`, `:=`. Also keyword arguments and short definitions. */
  Assignment,
  /**
   * operand, operator, operand, …: an operator call. A left-associative run of one precedence is one
   * node, so `a + b - c` has five children and a long sum is not a deep tree.
   */
  Infix,
  /** operand, `&&`, operand, … */
  And,
  /** operand, `||`, operand, … */
  Or,
  /** operand, operator, operand, …: one comparison or a chain, with `<:`, `>:`, `in` and `isa`. */
  Comparison,
  /** `a:b` or `a:b:c` */
  Range,
  /** value, `::`, type */
  Declaration,
  /** parameters, `->`, body */
  Lambda,
  /** left, `where`, right */
  Where,
  /** left, `.`, right */
  Dot,
  /** condition, `?`, value, `:`, value */
  Ternary,
  /** operator, operand: `-x`, `!x`, `<:T`, `::T`, `&x` */
  Prefix,
  /** `$`, operand; also in strings */
  Interpolation,
  /** `:`, operand */
  Quoted,
  /** operand, `'` */
  Postfix,
  /** operand, `...` */
  Splat,
  /** factors: `2x` */
  Juxtaposition,

  /** callee, `(`, items and commas, any `Parameters`, `)` */
  Call,
  /** callee, `.`, `(`, … `)` */
  DotCall,
  /** name, `(`, … `)` */
  ParenMacroCall,
  /** type, `{`, … `}` */
  Curly,
  /** collection, `[`, … `]` */
  Ref,
  /** `(`, … `)` */
  Tuple,
  /** `[`, … `]` */
  Vect,
  /** `{`, … `}` */
  Braces,
  /** `(`, expression, `)` */
  Parens,
  /** `(`, statements and `;`, `)` */
  ParenBlock,
  /** type?, `[`, `Generator`, `]` */
  Comprehension,
  /** type?, `[`, elements, `]`. A row wrapped with `;;` has those tokens too. */
  Hcat,
  /** type?, `[`, elements or `Row`s and `;`, `]`. A line break separates as `;` does. */
  Vcat,
  /** Like `Vcat`, with `;;` or more somewhere. Each `;` is a token. */
  Ncat,
  /** `{`, elements or `Row`s and `;`, `}` */
  BracesCat,
  /** Two or more elements side by side. */
  Row,
  /** `;`, items and commas */
  Parameters,
  /** items and commas, with no parentheses */
  BareTuple,
  /** items and commas, perhaps none: the header of `let`, or the parameters after `do` */
  Bindings,

  /** element, then one or more of: `for`, `Iteration` or `Iterations` or `Filter` */
  Generator,
  /** `Iteration` or `Iterations`, `if`, condition */
  Filter,
  /** two or more `Iteration`s, and commas */
  Iterations,
  /** variable, `in` or `=` or `∈`, collection */
  Iteration,
  /** `outer`, variable */
  Outer,

  /** name, arguments. The name is a `MacroName`, or a `Dot` that ends in one. */
  MacroCall,
  /** `@`, name. The name of `@A.b` is a `Dot`. */
  MacroName,
  /** opening quote, `StringText` and `Interpolation`s, closing quote */
  String,
  /** opening backticks, `StringText`?, closing backticks */
  Command,
  /** name, `String` or `Command`, suffix? */
  StringMacro,
  /** `var`, `String` */
  Var,

  /** `begin`, `Block`, `end` */
  Begin,
  /** `quote`, `Block`, `end` */
  Quote,
  /** `if`, condition, `Block`, any `ElseIf`, `Else`?, `end` */
  If,
  /** `for`, `Iteration` or `Iterations`, `Block`, `end` */
  For,
  /** `while`, condition, `Block`, `end` */
  While,
  /** `let`, `Bindings`, `Block`, `end` */
  Let,
  /** `try`, `Block`, any of `Catch`, `Else` and `Finally`, `end` */
  Try,
  /** `function`, signature, `Block`?, `end`. Only `function name end` has no block. */
  Function,
  /** `macro`, signature, `Block`?, `end` */
  Macro,
  /** `mutable`?, `struct`, name, `Block`, `end` */
  Struct,
  /** `abstract`, `type`, name, any `;`, `end` */
  Abstract,
  /** `primitive`, `type`, name, size, any `;`, `end` */
  Primitive,
  /** `module` or `baremodule`, name, `Block`, `end` */
  Module,
  /** `typegroup`, `Block`, `end` */
  TypeGroup,
  /** call, `do`, `Bindings`, `Block`, `end` */
  Do,
  /** `elseif`, condition, `Block` */
  ElseIf,
  /** `else`, `Block` */
  Else,
  /** `catch`, name?, `Block` */
  Catch,
  /** `finally`, `Block` */
  Finally,

  /** `return`, value? */
  Return,
  /** `break` or `continue`, label?, and after `break` and a label, value? */
  Jump,
  /** `const`, declaration */
  Const,
  /** `global` or `local`, then one declaration, or names and commas */
  Scope,
  /** `using` or `import`, then paths (`ImportPath` or `As`) with commas and perhaps a `:` after the first */
  Import,
  /** dots and names. In `Base.==` the dot is part of the operator. */
  ImportPath,
  /** `ImportPath`, `as`, name */
  As,
  /** `export` or `public`, names and commas */
  Export,
}

export const isLeaf = (kind: Kind): boolean => kind < Kind.Toplevel;

/** False for keywords, punctuation and operators that are doing their job. */
export const isExpression = (kind: Kind): boolean => kind <= Kind.Unsigned || kind >= Kind.Toplevel;

/** A token that is an expression by itself: a name, a number, a character or an operator used as a value. */
export const isValueToken = (kind: Kind): boolean => kind <= Kind.Unsigned;

export const isNumber = (kind: Kind): boolean => kind >= Kind.Integer && kind <= Kind.Unsigned;

export const isKeyword = (kind: Kind): boolean => kind >= Kind.BeginKeyword && kind <= Kind.FinallyKeyword;

/** The keywords that start a construct: all but `end`, `else` and their like. */
export const opensForm = (kind: Kind): boolean => kind >= Kind.BeginKeyword && kind <= Kind.DoKeyword;

/** `return`, `break`, `const`, `global`, `import`, `export` and their like, which have no `end`. */
export const opensPhrase = (kind: Kind): boolean => kind >= Kind.ReturnKeyword && kind <= Kind.ExportKeyword;

/** `end`, `else`, `,`, `;`, a closing bracket and their like. */
export const isClosingToken = (kind: Kind): boolean => kind >= Kind.EndKeyword && kind <= Kind.EndOfFile;

/** `=`, `+=` and `~` */
export const isAssignmentOperator = (kind: Kind): boolean => kind >= Kind.Equals && kind <= Kind.Tilde;

export const isOperatorToken = (kind: Kind): boolean => kind >= Kind.Equals && kind <= Kind.PrefixOp;

/** `<`, `==`, `<:`, `in` and the rest of their precedence */
export const isComparisonOperator = (kind: Kind): boolean => kind >= Kind.ComparisonOp && kind <= Kind.WordOp;

export const isOpeningBracket = (kind: Kind): boolean => kind >= Kind.LeftParen && kind <= Kind.LeftBrace;

export const isClosingBracket = (kind: Kind): boolean => kind >= Kind.RightParen && kind <= Kind.RightBrace;

/** `end`, `else`, `elseif`, `catch` and `finally` */
export const endsBody = (kind: Kind): boolean => kind >= Kind.EndKeyword && kind <= Kind.FinallyKeyword;

/** Constructs that close with `end`. */
export const isBlockForm = (kind: Kind): boolean => kind >= Kind.Begin && kind <= Kind.Do;

/** The parts of an `if` or `try` that have a keyword and a body of their own. */
export const isClause = (kind: Kind): boolean => kind >= Kind.ElseIf && kind <= Kind.Finally;

/** What `opensPhrase` starts, and the parts of an import. */
export const isPhrase = (kind: Kind): boolean => kind >= Kind.Return;

/** A generator, and the clauses that it ends in. */
export const isGeneratorOrClause = (kind: Kind): boolean => kind >= Kind.Generator && kind <= Kind.Iteration;

/** Constructs that end in a closing bracket. */
export const isBracketed = (kind: Kind): boolean => kind >= Kind.Call && kind <= Kind.BracesCat;

/** Calls, `T{…}` and `x[…]`: a list in brackets, applied to what stands before it. */
export const isApplication = (kind: Kind): boolean => kind >= Kind.Call && kind <= Kind.Ref;

/** A token that an operand can end in, so that an operator after it is infix. */
export const endsValue = (kind: Kind): boolean =>
  isValueToken(kind) ||
  isClosingBracket(kind) ||
  kind === Kind.Prime ||
  kind === Kind.ClosingQuote ||
  kind === Kind.EndKeyword;

/** `in`, `isa` and `where` */
export const isWordOperator = (kind: Kind): boolean => kind === Kind.WordOp || kind === Kind.WhereKeyword;

export const isMatrix = (kind: Kind): boolean => kind >= Kind.Hcat && kind <= Kind.BracesCat;

/** `if`, `for`, `while`, `let` and `try` */
export const isControlFlow = (kind: Kind): boolean => kind >= Kind.If && kind <= Kind.Try;

/** Control flow, `begin` and `quote`: the block forms other than definitions and `do`. */
export const isCompound = (kind: Kind): boolean => kind >= Kind.Begin && kind <= Kind.Try;

/** Two operands or more, with operators between them. */
export const isInfix = (kind: Kind): boolean => kind >= Kind.Assignment && kind <= Kind.Lambda;

/** `a + b`, `a && b` and `a < b`: the infix kinds other than assignments, ranges, `::` and `->`. */
export const isOperatorRun = (kind: Kind): boolean => kind >= Kind.Infix && kind <= Kind.Comparison;

export const isLogical = (kind: Kind): boolean => kind === Kind.And || kind === Kind.Or;

export const isUnary = (kind: Kind): boolean =>
  kind === Kind.Prefix || kind === Kind.Interpolation || kind === Kind.Postfix || kind === Kind.Splat;

export const isOperatorExpression = (kind: Kind): boolean => isInfix(kind) || isUnary(kind);

/** Operands and the operators between them, with no brackets or keywords around: `a + b`, `a.b`, `:a`, `2a`. */
export const isUnbracketed = (kind: Kind): boolean => kind >= Kind.Assignment && kind <= Kind.Juxtaposition;

export const isMacroCall = (kind: Kind): boolean => kind === Kind.MacroCall || kind === Kind.ParenMacroCall;

export const isQuotedText = (kind: Kind): boolean => kind === Kind.String || kind === Kind.Command;

/** Quoted text with or without a prefix: `r"…"` and `var"…"` too. */
export const isStringForm = (kind: Kind): boolean => kind >= Kind.String && kind <= Kind.Var;
