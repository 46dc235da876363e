||| Reading names, operators and numbers from characters.
module Syntax.Lex.Word

import public Basic.Label
import Basic.Literal
import Syntax.Problem
import Syntax.Token

%default covering

||| Something read from within one line, its width, and the characters after it.
public export
data Scanned a = MkScanned a Int (List Char)

||| The problem with a character that word processors put in place of the one that was typed.
export
lookalike : Char -> Maybe SyntaxProblem
lookalike character =
  let point = ord character
  in if point < 0x2000 then Nothing
     else if point == 0x202F then Just (Lookalike "narrow no-break space" "a plain space")
     else if point <= 0x200A || point == 0x3000 then Just (Lookalike "typographic space" "a plain space")
     else if point == 0x200B || point == 0xFEFF then Just (Lookalike "zero-width space" "nothing")
     else if point == 0x2018 || point == 0x2019 then Just (Lookalike "curly quote" "`'`")
     else if point == 0x201C || point == 0x201D then Just (Lookalike "curly quote" "`\"`")
     else Nothing

||| Characters beyond Latin-1's controls are all letters.
isWideLetter : Char -> Bool
isWideLetter character = ord character > 0xA0 && case lookalike character of
  Just _ => False
  Nothing => True

||| An underscore starts no word: `_x` is `_` and then `x`.
export
startsWord : Char -> Bool
startsWord character =
  if character >= 'a' then character <= 'z' || isWideLetter character else character >= 'A' && character <= 'Z'

continuesWord : Char -> Bool
continuesWord character =
  if character >= 'A' then startsWord character || character == '_'
  else if character >= '0' then character <= '9'
  else character == '\''

||| Whether a word that starts so can name a namespace or a constructor.
export
isCapital : Char -> Bool
isCapital character = if character <= 'Z' then character >= 'A' else ord character > 0xA0

scanWhile : (Char -> Bool) -> List Char -> Scanned String
scanWhile test characters = go [] 0 characters
  where
    go : List Char -> Int -> List Char -> Scanned String
    go taken width input@(character :: rest) =
      if test character then go (character :: taken) (width + 1) rest else MkScanned (pack (reverse taken)) width input
    go taken width [] = MkScanned (pack (reverse taken)) width []

export
scanWord, scanSymbols : List Char -> Scanned String
scanWord = scanWhile continuesWord
scanSymbols = scanWhile isSymbol

closeName : String -> Int -> List Char -> Maybe (Scanned String)
closeName text width (')' :: rest) = Just (MkScanned text (width + 1) rest)
closeName text width (' ' :: rest) = closeName text (width + 1) rest
closeName _ _ _ = Nothing

||| The rest of `(+)` or `(.field)`, given the width so far.
export
scanBracketedName : Int -> List Char -> Maybe (Scanned String)
scanBracketedName width (' ' :: rest) = scanBracketedName (width + 1) rest
scanBracketedName _ ('-' :: '-' :: _) = Nothing
scanBracketedName width input@(first :: after@(second :: _)) =
  if first == '.' && startsWord second then
    let MkScanned text size rest = scanWord after in closeName ("." ++ text) (width + size + 1) rest
  else if isSymbol first then
    let MkScanned text size rest = scanSymbols input
    in if isReservedSymbol text then Nothing else closeName text (width + size) rest
  else Nothing
scanBracketedName _ _ = Nothing

export
qualify : String -> String -> String
qualify "" text = text
qualify qualifier text = qualifier ++ "." ++ text

||| A name that may be qualified, as its qualifier and its last part. That of `M.[|` is the bracket, which
||| is left to be read.
export
scanDotted : List Char -> Scanned (String, String)
scanDotted characters = go "" 0 characters
  where
    -- `M.infixl.(+)` names a fixity.
    qualifies : String -> String -> List Char -> Bool
    qualifies qualifier text (first :: _) =
      isCapital first || (qualifier /= "" && elem text ["infixl", "infixr", "infix", "prefix"])
    qualifies _ _ [] = False

    go : String -> Int -> List Char -> Scanned (String, String)
    go qualifier before input =
      let MkScanned text size rest = scanWord input
          width = before + size
          ended = MkScanned (qualifier, text) width rest
      in case rest of
           '.' :: after => if not (qualifies qualifier text input) then ended else case after of
             '[' :: '|' :: _ => MkScanned (qualify qualifier text, "[|") (width + 1) after
             '(' :: inside => case scanBracketedName (width + 2) inside of
               Just (MkScanned operator whole beyond) => MkScanned (qualify qualifier text, operator) whole beyond
               Nothing => ended
             next :: _ => if startsWord next then go (qualify qualifier text) (width + 1) after else ended
             [] => ended
           _ => ended

||| The value of a digit; at least 16 for any other character.
export
digitValue : Char -> Int
digitValue character =
  if character >= '0' && character <= '9' then ord character - ord '0'
  else if character >= 'a' && character <= 'f' then ord character - ord 'a' + 10
  else if character >= 'A' && character <= 'F' then ord character - ord 'A' + 10
  else 16

export
startsWithDigit : Int -> List Char -> Bool
startsWithDigit radix (character :: _) = digitValue character < radix
startsWithDigit _ [] = False

||| The number with these digits, the last first. Joining them in pairs keeps a long numeral from taking quadratic time.
fromDigits : (radix : Integer) -> List Integer -> Integer
fromDigits _ [] = 0
fromDigits _ [only] = only
fromDigits radix digits = fromDigits (radix * radix) (paired digits)
  where
    paired : List Integer -> List Integer
    paired (low :: high :: rest) = low + radix * high :: paired rest
    paired rest = rest

||| Digits, which single underscores may group.
scanWhole : Int -> (taken : List Integer) -> Int -> List Char -> Scanned Integer
scanWhole radix taken width input@(character :: rest) =
  if digitValue character < radix then scanWhole radix (cast (digitValue character) :: taken) (width + 1) rest
  else if character == '_' && startsWithDigit radix rest then scanWhole radix taken (width + 1) rest
  else MkScanned (fromDigits (cast radix) taken) width input
scanWhole radix taken width [] = MkScanned (fromDigits (cast radix) taken) width []

||| Decimal digits, added to the reversed text of a double.
scanDigits : List Char -> Int -> List Char -> Scanned (List Char)
scanDigits taken width input@(character :: rest) =
  if digitValue character < 10 then scanDigits (character :: taken) (width + 1) rest else MkScanned taken width input
scanDigits taken width [] = MkScanned taken width []

scanExponent : Scanned (List Char) -> Scanned (List Char)
scanExponent mantissa@(MkScanned taken width ('e' :: after@(sign :: digits))) =
  if digitValue sign < 10 then scanDigits ('e' :: taken) (width + 1) after
  else if (sign == '-' || sign == '+') && startsWithDigit 10 digits then
    scanDigits (sign :: 'e' :: taken) (width + 2) digits
  else mantissa
scanExponent mantissa = mantissa

wholeLiteral : Scanned Integer -> Scanned Literal
wholeLiteral (MkScanned value width rest) = MkScanned (Whole IntegerType value) width rest

scanDecimal : List Char -> Scanned Literal
scanDecimal input = case scanWhole 10 [] 0 input of
  whole@(MkScanned value width ('.' :: fraction)) =>
    if startsWithDigit 10 fraction then
      let MkScanned taken size rest = scanExponent (scanDigits ['.'] (width + 1) fraction)
      in MkScanned (Real (cast (show value ++ pack (reverse taken)))) size rest
    else wholeLiteral whole
  whole => wholeLiteral whole

radixOf : Char -> Int
radixOf 'x' = 16
radixOf 'X' = 16
radixOf 'o' = 8
radixOf 'b' = 2
radixOf _ = 0

export
scanNumber : List Char -> Scanned Literal
scanNumber input@('0' :: mark :: digits) =
  if startsWithDigit (radixOf mark) digits then wholeLiteral (scanWhole (radixOf mark) [] 2 digits)
  else scanDecimal input
scanNumber input = scanDecimal input
