||| Reading character and string literals: escapes, raw strings and the margin of multi-line strings.
module Syntax.Lex.Quotation

import Basic.Span
import Data.List
import Syntax.Lex.Word
import Syntax.Problem

%default covering

||| What is left of the input after the given characters, if it starts with them.
export
skipping : List Char -> List Char -> Maybe (List Char)
skipping [] input = Just input
skipping (wanted :: more) (character :: rest) = if wanted == character then skipping more rest else Nothing
skipping _ [] = Nothing

export
widthOf : List Char -> Int
widthOf characters = cast (length characters)

||| `SOH` comes before `SO`, which starts it.
controlNames : List (String, Int)
controlNames =
  [ ("NUL", 0), ("SOH", 1), ("STX", 2), ("ETX", 3), ("EOT", 4), ("ENQ", 5), ("ACK", 6), ("BEL", 7), ("BS", 8)
  , ("HT", 9), ("LF", 10), ("VT", 11), ("FF", 12), ("CR", 13), ("SO", 14), ("SI", 15), ("DLE", 16), ("DC1", 17)
  , ("DC2", 18), ("DC3", 19), ("DC4", 20), ("NAK", 21), ("SYN", 22), ("ETB", 23), ("CAN", 24), ("EM", 25)
  , ("SUB", 26), ("ESC", 27), ("FS", 28), ("GS", 29), ("RS", 30), ("US", 31), ("SP", 32), ("DEL", 127)
  ]

lastCodePoint : Int
lastCodePoint = 0x10FFFF

||| Stops growing past the last code point, so that it cannot overflow.
scanCodePoint : Int -> Int -> Int -> List Char -> Scanned Int
scanCodePoint radix value width input@(character :: rest) =
  if digitValue character < radix then
    scanCodePoint radix (min (lastCodePoint + 1) (value * radix + digitValue character)) (width + 1) rest
  else MkScanned value width input
scanCodePoint _ value width [] = MkScanned value width []

||| The code point for what follows a backslash. A character with no meaning there stands for itself.
scanEscape : Char -> List Char -> Scanned Int
scanEscape 'n' rest = MkScanned 10 1 rest
scanEscape 't' rest = MkScanned 9 1 rest
scanEscape 'r' rest = MkScanned 13 1 rest
scanEscape 'a' rest = MkScanned 7 1 rest
scanEscape 'b' rest = MkScanned 8 1 rest
scanEscape 'f' rest = MkScanned 12 1 rest
scanEscape 'v' rest = MkScanned 11 1 rest
scanEscape first rest =
  if first == 'x' && startsWithDigit 16 rest then scanCodePoint 16 0 1 rest
  else if first == 'o' && startsWithDigit 8 rest then scanCodePoint 8 0 1 rest
  else if digitValue first < 10 then scanCodePoint 10 0 0 (first :: rest)
  else named (if isCapital first then controlNames else [])
  where
    named : List (String, Int) -> Scanned Int
    named [] = MkScanned (ord first) 1 rest
    named ((text, point) :: others) = case skipping (unpack text) (first :: rest) of
      Just after => MkScanned point (widthOf (unpack text)) after
      Nothing => named others

||| A character literal, from after its opening quote.
export
scanCharacter : List Char -> Either SyntaxProblem (Scanned Char)
scanCharacter ('\\' :: first :: after) = case scanEscape first after of
  MkScanned point width ('\'' :: rest) =>
    if first == '\n' then Left BadCharacterLiteral
    else if point > lastCodePoint then Left CodePointTooLarge
    else Right (MkScanned (chr point) (width + 3) rest)
  _ => Left BadCharacterLiteral
scanCharacter (character :: '\'' :: rest) =
  if character == '\n' then Left BadCharacterLiteral else Right (MkScanned character 3 rest)
scanCharacter _ = Left BadCharacterLiteral

||| A string that is being read.
public export
record Quotation where
  constructor MkQuotation
  openedAt : Span
  ||| Those around a raw string. They follow the closing quotes, and the backslash of every escape.
  hashes : List Char
  multiLine : Bool
  ||| The texts so far, last first: the line that each starts on, and its characters as written, reversed.
  stretches : List (Int, List Char)

||| Where a stretch of text stops: the characters reversed, then the line, column and input after the stop.
public export
data TextStop
  = AtClosingQuotes (List Char) Int Int (List Char)
  | AtSlice (List Char) Int Int (List Char)
  | AtNoEnd

export
scanText : Quotation -> List Char -> Int -> Int -> List Char -> TextStop
scanText _ _ _ _ [] = AtNoEnd
scanText quotation taken line column ('\r' :: rest@('\n' :: _)) = scanText quotation taken line column rest
scanText quotation taken line _ ('\n' :: rest) =
  if quotation.multiLine then scanText quotation ('\n' :: taken) (line + 1) 1 rest else AtNoEnd
scanText quotation taken line column ('"' :: rest) =
  let closing = if quotation.multiLine then '"' :: '"' :: quotation.hashes else quotation.hashes
  in case skipping closing rest of
       Just after => AtClosingQuotes taken line (column + 1 + widthOf closing) after
       Nothing => scanText quotation ('"' :: taken) line (column + 1) rest
scanText quotation taken line column ('\\' :: rest) =
  let escaped = quotation.hashes ++ ('\\' :: taken)
      next = column + 1 + widthOf quotation.hashes
  in case skipping quotation.hashes rest of
       Just ('{' :: after) => AtSlice taken line (next + 1) after
       Just ('"' :: after) => scanText quotation ('"' :: escaped) line (next + 1) after
       Just ('\\' :: after) => scanText quotation ('\\' :: escaped) line (next + 1) after
       _ => scanText quotation ('\\' :: taken) line (column + 1) rest
scanText quotation taken line column (character :: rest) =
  scanText quotation (character :: taken) line (column + 1) rest

||| `Nothing` if an escape is out of range. An escaped line break, and `\&`, stand for nothing.
unescape : List Char -> List Char -> List Char -> Maybe String
unescape _ done [] = Just (pack (reverse done))
unescape marks done ('\\' :: rest) = case skipping marks rest of
  Nothing => unescape marks ('\\' :: done) rest
  Just [] => unescape marks done []
  Just ('\n' :: after) => unescape marks done after
  Just ('&' :: after) => unescape marks done after
  Just (first :: after) =>
    let MkScanned point _ beyond = scanEscape first after
    in if point > lastCodePoint then Nothing else unescape marks (chr point :: done) beyond
unescape marks done (character :: rest) = unescape marks (character :: done) rest

export
isBlank : Char -> Bool
isBlank character = character == ' ' || character == '\t' || character == '\r'

||| Removes a margin from each line that starts in a stretch, or gives the line that lacks it. `owed` is
||| how much of the current line's margin is still to come. A blank line needs none.
removeMargin : Int -> Bool -> Int -> Int -> List Char -> List Char -> Either Int (List Char)
removeMargin _ isLast line owed done [] = if owed > 0 && not isLast then Left line else Right (reverse done)
removeMargin margin isLast line _ done ('\n' :: rest) = removeMargin margin isLast (line + 1) margin ('\n' :: done) rest
removeMargin margin isLast line owed done (character :: rest) =
  if owed == 0 then removeMargin margin isLast line 0 (character :: done) rest
  else if isBlank character then removeMargin margin isLast line (owed - 1) done rest
  else Left line

||| The stretches of a multi-line string, in order, without the margin and the first and last line breaks.
trimStretches : Span -> List (Int, List Char) -> Either (Span, SyntaxProblem) (List (List Char))
trimStretches _ [] = Right []
trimStretches closing ((lastLine, lastText) :: earlier) = case span isBlank lastText of
  (blanks, '\n' :: text) => go (widthOf blanks) True ((lastLine, text) :: earlier) []
  _ => Left (closing, TextBeforeClosingQuotes)
  where
    go : Int -> Bool -> List (Int, List Char) -> List (List Char) -> Either (Span, SyntaxProblem) (List (List Char))
    go _ _ [] ((_ :: first) :: later) = Right (first :: later)
    go _ _ [] done = Right done
    go margin isLast ((line, text) :: rest) done = case removeMargin margin isLast line 0 [] (reverse text) of
      Left shallow => Left (MkSpan closing.file shallow 1 shallow (margin + 1), ShallowStringLine)
      Right trimmed => go margin False rest (trimmed :: done)

||| The texts of a whole string, in order, given the place of its closing quotes.
export
finishQuotation : Quotation -> Span -> Either (Span, SyntaxProblem) (List String)
finishQuotation quotation closing =
  let written = if quotation.multiLine then trimStretches closing quotation.stretches
                else Right (reverse (map (\stretch => reverse (snd stretch)) quotation.stretches))
  in case written of
       Left problem => Left problem
       Right texts => case traverse (unescape quotation.hashes []) texts of
         Just finished => Right finished
         Nothing => Left (through quotation.openedAt closing, CodePointTooLarge)
