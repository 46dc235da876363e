||| The words and symbols of the language.
module Syntax.Token

import Basic.Diagnostic
import Basic.Literal
import Basic.Span

%default total

public export
data TokenKind
  = ||| A word, or an operator or projection in brackets, without them.
    Identifier String
  | ||| A qualifier and a name, `do` or `[|`.
    Qualified String String
  | ||| A postfix projection, with its dot.
    Postfix String
  | Symbolic String
  | ||| The qualifier and the name between backticks.
    Backticked String String
  | ||| A keyword, a bracket or a symbol that cannot be an operator.
    Reserved String
  | ||| The word after `%`.
    Pragma String
  | HoleName String
  | LiteralToken Literal
  | ||| The texts of an interpolated string. It follows the string's slices, each between `\{` and `}`.
    StringTexts (List String)
  | ||| Text that cannot be read, or a bracket with no partner, and how many flaws were found before it.
    Flawed Int Diagnostic
  | EndOfInput

public export
record Token where
  constructor MkToken
  kind : TokenKind
  extent : Span
  ||| The column, as layout sees it: 0 at the end of the input.
  indentation : Int
  ||| Its place among the tokens.
  ordinal : Int

export
describeToken : TokenKind -> String
describeToken (Identifier text) = "`\{text}`"
describeToken (Qualified qualifier text) = "`\{qualifier}.\{text}`"
describeToken (Postfix text) = "`\{text}`"
describeToken (Symbolic text) = "`\{text}`"
describeToken (Backticked _ text) = "`\{text}` in backticks"
describeToken (Reserved "\\{") = "a string"
describeToken (Reserved text) = "`\{text}`"
describeToken (Pragma text) = "`%\{text}`"
describeToken (HoleName text) = "`?\{text}`"
describeToken (LiteralToken (Text _)) = "a string"
describeToken (LiteralToken (Character _)) = "a character"
describeToken (LiteralToken _) = "a number"
describeToken (StringTexts _) = "a string"
describeToken (Flawed _ _) = "text that cannot be read"
describeToken EndOfInput = "the end of the input"

||| The token for a word that is not capitalised.
export
wordKind : String -> TokenKind
wordKind text = if reserved text then Reserved text else Identifier text
  where
    reserved : String -> Bool
    reserved "auto" = True
    reserved "autobind" = True
    reserved "case" = True
    reserved "covering" = True
    reserved "data" = True
    reserved "default" = True
    reserved "do" = True
    reserved "else" = True
    reserved "export" = True
    reserved "failing" = True
    reserved "forall" = True
    reserved "if" = True
    reserved "implementation" = True
    reserved "import" = True
    reserved "impossible" = True
    reserved "in" = True
    reserved "infix" = True
    reserved "infixl" = True
    reserved "infixr" = True
    reserved "interface" = True
    reserved "let" = True
    reserved "module" = True
    reserved "mutual" = True
    reserved "namespace" = True
    reserved "of" = True
    reserved "parameters" = True
    reserved "partial" = True
    reserved "prefix" = True
    reserved "private" = True
    reserved "proof" = True
    reserved "public" = True
    reserved "record" = True
    reserved "rewrite" = True
    reserved "then" = True
    reserved "total" = True
    reserved "typebind" = True
    reserved "using" = True
    reserved "where" = True
    reserved "with" = True
    reserved _ = False

||| Whether a word stands for the place where it is written.
export
namesLocation : String -> Bool
namesLocation text = elem text ["__LOC__", "__FILE__", "__LINE__", "__COL__"]

||| Whether a run of operator characters belongs to the grammar.
export
isReservedSymbol : String -> Bool
isReservedSymbol "=" = True
isReservedSymbol ":" = True
isReservedSymbol "->" = True
isReservedSymbol "=>" = True
isReservedSymbol "<-" = True
isReservedSymbol "|" = True
isReservedSymbol "\\" = True
isReservedSymbol ":=" = True
isReservedSymbol "**" = True
isReservedSymbol ".." = True
isReservedSymbol "?" = True
isReservedSymbol "!" = True
isReservedSymbol "@" = True
isReservedSymbol _ = False
