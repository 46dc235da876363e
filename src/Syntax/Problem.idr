||| Everything that the lexer, the parser and the desugarer can object to.
module Syntax.Problem

import Basic.Diagnostic
import Basic.Span
import Support.Hexadecimal
import Syntax.Fixity

%default covering

public export
data SyntaxProblem
  = StrayCharacter Char
  | ||| What the character is, and what it was probably meant to be.
    Lookalike String String
  | ||| The opening bracket, and the wrong closing one if that came first.
    UnclosedBracket String (Maybe Span)
  | UnopenedBracket String
  | UnclosedString
  | BadCharacterLiteral
  | CodePointTooLarge
  | TextAfterOpeningQuotes
  | TextBeforeClosingQuotes
  | ShallowStringLine
  | ||| What had to come, and what came.
    ExpectedToken String String
  | ||| A token at the start of a line that neither starts nor continues anything.
    Misaligned String
  | LeftOver String
  | EmptyBlock String
  | NestedTooDeeply Int
  | ||| What the name is of, and the name.
    NotCapitalised String String
  | ReservedName String
  | BadQuantity
  | BinderWithoutBody
  | LetInStatement
  | LateImport
  | RepeatedModifier String
  | MisplacedModifier
  | UnknownPragma String
  | UnsupportedReflection String
  | BindingFixity
  | UnknownOperator String
  | NotInfix String
  | NotPrefix String
  | MissingOperand String
  | ||| The operator that does not associate, and its neighbour.
    NonAssociative String String
  | ||| How the operator is declared, and how it is used.
    WrongBinding String BindingKind BindingKind
  | NoSuchFixity String
  | ||| How many patterns there must be, and how many there are.
    WithPatternCount Int Int
  | NoFunctionName
  | UnfinishedDo
  | NotAPattern String
  | TooManyArguments String
  | ||| The fixity in use, and another.
    ConflictingFixities Fixity Fixity
  | FixityWithoutVisibility
  | NoBreakSpace

export
quoted : String -> String
quoted text = "`" ++ text ++ "`"

describeFixity : Fixity -> String
describeFixity fixity =
  quoted (fixityKeyword fixity.fixityKind ++ " " ++ show fixity.fixityLevel) ++ " from " ++ fixity.fixitySpace

bindingUsage : String -> BindingKind -> String
bindingUsage operator NotBinding = "an ordinary operator, as in `a \{operator} b`"
bindingUsage operator TypeBinding = "a typebind operator, as in `(x : a) \{operator} b`"
bindingUsage operator AutoBinding = "an autobind operator, as in `(x <- a) \{operator} b`"

||| The code, the headline and the notes.
explain : SyntaxProblem -> (String, String, List String)
explain (StrayCharacter character) = ("E0101", "unexpected character " ++ codePoint character, [])
explain (Lookalike what instead) = ("E0102", "unexpected " ++ what, ["write \{instead} instead"])
explain (UnclosedBracket bracket _) = ("E0103", "this \{quoted bracket} is never closed", [])
explain (UnopenedBracket bracket) = ("E0104", "this \{quoted bracket} closes nothing", [])
explain UnclosedString = ("E0105", "this string is never closed", [])
explain BadCharacterLiteral = ("E0107", "a character literal holds exactly one character between single quotes", [])
explain CodePointTooLarge = ("E0108", "an escape in this literal is past U+10FFFF, the last code point", [])
explain TextAfterOpeningQuotes = ("E0109", "a multi-line string starts on the line after its opening quotes", [])
explain TextBeforeClosingQuotes = ("E0110", "the closing quotes of a multi-line string must start their line", [])
explain ShallowStringLine = ("E0111", "this line of a multi-line string is indented less than its closing quotes", [])
explain (ExpectedToken wanted found) = ("E0120", "expected \{wanted}, found \{found}", [])
explain (Misaligned found) =
  ("E0121", "unexpected " ++ found, ["this line neither continues the one above nor lines up with a block"])
explain (LeftOver found) = ("E0122", "unexpected " ++ found, [])
explain (EmptyBlock keyword) = ("E0123", "expected an indented block after " ++ quoted keyword, [])
explain (NestedTooDeeply limit) = ("E0124", "this is nested more than \{show limit} levels deep", [])
explain (NotCapitalised what text) = ("E0125", "the name of \{what} must be capitalised, unlike \{quoted text}", [])
explain (ReservedName text) = ("E0126", quoted text ++ " is reserved, and cannot be used as a name", [])
explain BadQuantity = ("E0127", "a quantity is 0 or 1", ["leave it out for unrestricted use"])
explain BinderWithoutBody =
  ("E0128", "this binder is not followed by `->`", ["only an argument of a function type can be named"])
explain LetInStatement =
  ("E0129", "a `let` statement has no `in`", ["drop the `in`, or put the whole `let` in brackets"])
explain LateImport = ("E0130", "imports must come before every declaration and pragma", [])
explain (RepeatedModifier what) = ("E0131", "this declaration states its \{what} more than once", [])
explain MisplacedModifier = ("E0132", "this modifier does not apply to what follows it", [])
explain (UnknownPragma text) = ("E0133", "unknown pragma " ++ quoted ("%" ++ text), [])
explain (UnsupportedReflection what) = ("E0134", "elaborator reflection is not supported, and \{what} needs it", [])
explain BindingFixity = ("E0135", "a typebind or autobind operator must be `infixr 0`", [])
explain (UnknownOperator operator) =
  ("E0150", "operator \{quoted operator} has no fixity in scope", ["declare one, such as `infixl 5 \{operator}`"])
explain (NotInfix operator) = ("E0151", quoted operator ++ " is a prefix operator, not an infix one", [])
explain (NotPrefix operator) = ("E0152", quoted operator ++ " is not a prefix operator, and has no left operand", [])
explain (MissingOperand operator) = ("E0153", quoted operator ++ " has no right operand", [])
explain (NonAssociative operator other) =
  ("E0154", "operator \{quoted operator} is non-associative", ["add brackets to group it with " ++ quoted other])
explain (WrongBinding operator declared used) =
  ( "E0155"
  , "operator \{quoted operator} is not used as its fixity declares"
  , ["declared: " ++ bindingUsage operator declared, "    used: " ++ bindingUsage operator used]
  )
explain (NoSuchFixity text) = ("E0156", "there is no fixity \{quoted text} to hide", [])
explain (WithPatternCount wanted found) =
  ("E0157", "this clause has \{show found} `with` patterns, and needs \{show wanted}", [])
explain NoFunctionName = ("E0158", "the left side of a clause must apply a function's name", [])
explain UnfinishedDo = ("E0159", "a `do` block must end with an expression", [])
explain (NotAPattern text) = ("E0160", quoted text ++ " cannot be used in a pattern", [])
explain (TooManyArguments text) = ("E0161", quoted text ++ " takes exactly one argument", [])
explain (ConflictingFixities used other) =
  ( "W0101"
  , "operator \{quoted used.fixityOperator} has conflicting fixities"
  , [ "in use: " ++ describeFixity used
    , "  also: " ++ describeFixity other
    , "to drop that one: %hide \{other.fixitySpace}.\{fixityKeyword other.fixityKind}.(\{other.fixityOperator})"
    ]
  )
explain FixityWithoutVisibility =
  ("W0102", "this fixity is exported without saying so", ["write `export` or `private` before it"])
explain NoBreakSpace = ("W0103", "this no-break space is read as a plain space", [])

severityOf : SyntaxProblem -> Severity
severityOf (ConflictingFixities _ _) = Warning
severityOf FixityWithoutVisibility = Warning
severityOf NoBreakSpace = Warning
severityOf _ = Fault

labelsOf : SyntaxProblem -> List (Span, String)
labelsOf (UnclosedBracket _ (Just closer)) = [(closer, "this does not match it")]
labelsOf _ = []

export
syntaxDiagnostic : Span -> SyntaxProblem -> Diagnostic
syntaxDiagnostic at problem =
  let (errorCode, message, remarks) = explain problem
  in MkDiagnostic {topic = BadSyntax} (severityOf problem) errorCode at message (labelsOf problem) remarks
