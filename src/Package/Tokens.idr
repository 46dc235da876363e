||| The words of a package file.
module Package.Tokens

import Basic.Span
import Data.List
import Package.Problem

%default covering

public export
data Lexeme
  = ||| A name, a dotted name or a version.
    Bare String
  | ||| As written, with its backslashes.
    InQuotes String
  | Sign String
  | ||| What is wrong with the text here. Nothing follows it.
    Unreadable PackageProblem
  | EndOfFile

public export
Token : Type
Token = (Span, Lexeme)

||| A line and a column, and the text from there on.
data Rest = MkRest Int Int (List Char)

remaining : Rest -> List Char
remaining (MkRest _ _ text) = text

advance : Rest -> Rest
advance (MkRest line _ ('\n' :: text)) = MkRest (line + 1) 1 text
advance (MkRest line column (_ :: text)) = MkRest line (column + 1) text
advance rest = rest

between : Rest -> Rest -> Span
between (MkRest line column _) (MkRest lastLine lastColumn _) = MkSpan TextAtHand line column lastLine lastColumn

takeAll : (Char -> Bool) -> List Char -> Rest -> (String, Rest)
takeAll wanted kept rest = case remaining rest of
  '-' :: '-' :: _ => if wanted ' ' then takeAll wanted ('-' :: kept) (advance rest) else (pack (reverse kept), rest)
  next :: _ => if wanted next then takeAll wanted (next :: kept) (advance rest) else (pack (reverse kept), rest)
  [] => (pack (reverse kept), rest)

afterComment : (depth : Int) -> Rest -> Maybe Rest
afterComment 0 rest = Just rest
afterComment depth rest = case remaining rest of
  '-' :: '}' :: _ => afterComment (depth - 1) (advance (advance rest))
  '{' :: '-' :: _ => afterComment (depth + 1) (advance (advance rest))
  _ :: _ => afterComment depth (advance rest)
  [] => Nothing

||| The text up to the closing quote. A quote after a backslash does not close it.
afterString : List Char -> Rest -> Maybe (String, Rest)
afterString kept rest = case remaining rest of
  '"' :: _ => Just (pack (reverse kept), advance rest)
  '\\' :: '"' :: _ => afterString ('"' :: '\\' :: kept) (advance (advance rest))
  '\\' :: '\\' :: _ => afterString ('\\' :: '\\' :: kept) (advance (advance rest))
  '\r' :: _ => afterString kept (advance rest)
  next :: _ => afterString (next :: kept) (advance rest)
  [] => Nothing

inWord : Char -> Bool
inWord character = isAlphaNum character || elem character (unpack "_'.-") || (ord character > 160 && not typographic)
  where
    typographic : Bool
    typographic = ord character >= 8192 && ord character < 8304

||| Each comes before those that it starts with.
signs : List String
signs = ["<=", ">=", "==", "&&", "<", ">", "=", ","]

signAt : Rest -> Maybe (String, Rest)
signAt rest = do
  sign <- find (\sign => isPrefixOf (unpack sign) (remaining rest)) signs
  Just (sign, foldl (\place, _ => advance place) rest (unpack sign))

tokensFrom : List Token -> Rest -> List Token
tokensFrom found rest = case remaining rest of
  [] => lastly EndOfFile
  '-' :: '-' :: _ => tokensFrom found (snd (takeAll (/= '\n') [] rest))
  '{' :: '-' :: _ => case afterComment 1 (advance (advance rest)) of
    Just after => tokensFrom found after
    Nothing => lastly (Unreadable OpenComment)
  '"' :: _ => case afterString [] (advance rest) of
    Just taken => token InQuotes taken
    Nothing => lastly (Unreadable OpenString)
  next :: _ =>
    let Nothing = signAt rest | Just taken => token Sign taken in
    if isSpace next || ord next == 65279 then tokensFrom found (advance rest) else
    if inWord next then token Bare (takeAll inWord [] rest) else lastly (Unreadable (Meaningless next))
  where
    lastly : Lexeme -> List Token
    lastly lexeme = reverse ((between rest (advance rest), lexeme) :: found)

    token : (String -> Lexeme) -> (String, Rest) -> List Token
    token kind (text, after) = tokensFrom ((between rest after, kind text) :: found) after

||| The last token is `EndOfFile` or `Unreadable`.
export
packageTokens : String -> List Token
packageTokens text = tokensFrom [] (MkRest 1 1 (unpack text))
