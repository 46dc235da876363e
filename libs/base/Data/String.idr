||| Cutting, joining, padding and parsing strings.
module Data.String

import public Data.List
import Data.List1
import public Data.SnocList
import Data.String.Concat

%default total

||| Whether the string is empty.
public export
null : String -> Bool
null = \text => text == ""

||| The string of one character.
public export
singleton : Char -> String
singleton c = strCons c ""

||| The character, so many times over.
public export
replicate : Nat -> Char -> String
replicate times c = pack (Data.List.replicate times c)

||| Puts `n` spaces in front.
public export
indent : (n : Nat) -> String -> String
indent n text = Data.String.replicate n ' ' ++ text

||| Fills in on the left, up to a width.
public export
padLeft : Nat -> Char -> String -> String
padLeft width filler text = Data.String.replicate (minus width (length text)) filler ++ text

||| Fills in on the right, up to a width.
public export
padRight : Nat -> Char -> String -> String
padRight width filler text = text ++ Data.String.replicate (minus width (length text)) filler

||| The character at a position, which must exist.
public export partial
strIndex : String -> Int -> Char
strIndex = \text, position => prim__strIndex text position

||| The number of code points.
public export
strLength : String -> Int
strLength = \text => prim__strLength text

||| The part with this start and at most this length.
public export
strSubstr : Int -> Int -> String -> String
strSubstr = \start, size, text => prim__strSubstr start size text

||| All but the first character, which must exist.
public export partial
strTail : String -> String
strTail = \text => prim__strTail text

-- Words and lines

||| The pieces between runs of white space.
public export
words : String -> List String
words text = between (unpack text)
  where
    between : List Char -> List String
    within : List Char -> List Char -> List String

    between [] = []
    between (c :: rest) = if isSpace c then between rest else within [c] rest

    within backwards [] = [pack (reverse backwards)]
    within backwards (c :: rest) =
      if isSpace c then pack (reverse backwards) :: between rest else within (c :: backwards) rest

||| Joins strings, with a separator between neighbours.
public export
joinBy : String -> List String -> String
joinBy separator pieces = concatStrings (intersperse separator pieces)

||| Joins strings with single spaces.
public export
unwords : List String -> String
unwords = joinBy " "

||| `lines` on lists of characters.
public export
lines' : List Char -> List (List Char)
lines' characters = gather Lin characters
  where
    gather : SnocList Char -> List Char -> List (List Char)
    gather Lin [] = []
    gather line [] = [line <>> []]
    gather line ('\r' :: '\n' :: rest) = (line <>> []) :: gather Lin rest
    gather line (c :: rest) = if isNL c then (line <>> []) :: gather Lin rest else gather (line :< c) rest

||| The lines, without their ends, which may be `\n`, `\r\n` or `\r`. The last line needs none.
public export
lines : String -> List String
lines text = map pack (lines' (unpack text))

||| Joins strings, with a line end after each.
public export
unlines : List String -> String
unlines pieces = concatStrings (ended pieces)
  where
    ended : List String -> List String
    ended [] = []
    ended (line :: rest) = line :: "\n" :: ended rest

||| `unlines`, but it does not reduce in types.
export
fastUnlines : List String -> String
fastUnlines pieces = unlines pieces

-- Views

||| A string, seen as empty or as a character and the rest.
public export
data StrM : String -> Type where
  StrNil : StrM ""
  StrCons : (x : Char) -> (xs : String) -> StrM (strCons x xs)

-- Strings are primitive, so nothing can prove that one is its head and tail put together.
||| Takes the first character off a string.
public export
strM : (x : String) -> StrM x
strM "" = StrNil
strM text = assert_total (believe_me (StrCons (prim__strHead text) (prim__strTail text)))

||| A string, seen as a lazy list of characters.
public export
data AsList : String -> Type where
  Nil : AsList ""
  (::) : (c : Char) -> {str : String} -> Lazy (AsList str) -> AsList (strCons c str)

||| Takes the characters off a string as they are needed.
public export
asList : (str : String) -> AsList str
asList text = unroll (strM text)
  where
    unroll : {0 whole : String} -> StrM whole -> AsList whole
    unroll StrNil = Data.String.Nil
    unroll (StrCons c rest) = Data.String.(::) c {str = rest} (Delay (assert_total (Data.String.asList rest)))

-- Cutting

||| Drops white space from the start.
public export
ltrim : String -> String
ltrim text = pack (dropWhile isSpace (unpack text))

||| Drops white space from both ends.
public export
trim : String -> String
trim = \text => pack (dropWhile isSpace (reverse (dropWhile isSpace (reverse (unpack text)))))

||| The leading characters that pass the test, and the others.
public export
span : (Char -> Bool) -> String -> (String, String)
span test text = case Data.List.span test (unpack text) of (front, back) => (pack front, pack back)

||| Cuts just before the first character that passes the test.
public export
break : (Char -> Bool) -> String -> (String, String)
break test = Data.String.span (not . test)

||| The pieces between the characters that pass the test.
public export
split : (Char -> Bool) -> String -> List1 String
split separates text = map pack (Data.List.split separates (unpack text))

||| Makes the ASCII letters capitals.
public export
toUpper : String -> String
toUpper text = pack (map Types.toUpper (unpack text))

||| Makes the ASCII letters small.
public export
toLower : String -> String
toLower text = pack (map Types.toLower (unpack text))

||| Whether the second string starts with the first.
public export
isPrefixOf : String -> String -> Bool
isPrefixOf part whole = strSubstr 0 (strLength part) whole == part

||| Whether the second string ends with the first.
public export
isSuffixOf : String -> String -> Bool
isSuffixOf part whole =
  strLength part <= strLength whole && strSubstr (strLength whole - strLength part) (strLength part) whole == part

||| Whether the first string occurs in the second.
public export
isInfixOf : String -> String -> Bool
isInfixOf part whole = Data.List.isInfixOf (unpack part) (unpack whole)

-- Numbers

||| The number that a string holds, or zero.
public export
stringToNatOrZ : String -> Nat
stringToNatOrZ = \text => integerToNat (prim__cast_StringInteger text)

||| Reads decimal digits onto the end of a number.
public export
parseNumWithoutSign : List Char -> Integer -> Maybe Integer
parseNumWithoutSign [] soFar = Just soFar
parseNumWithoutSign (c :: rest) soFar =
  if isDigit c then parseNumWithoutSign rest (soFar * 10 + (prim__cast_CharInteger c - 48)) else Nothing

||| Reads digits after an optional `+`. White space around them is ignored.
public export
parsePositive : Num a => String -> Maybe a
parsePositive text =
  case unpack (trim text) of
    [] => Nothing
    ['+'] => Nothing
    '+' :: digits => map fromInteger (parseNumWithoutSign digits 0)
    digits => map fromInteger (parseNumWithoutSign digits 0)

||| Reads digits after an optional sign. White space around them is ignored.
public export
parseInteger : Num a => Neg a => String -> Maybe a
parseInteger text =
  case unpack (trim text) of
    ['-'] => Nothing
    '-' :: digits => map (\magnitude => negate (fromInteger magnitude)) (parseNumWithoutSign digits 0)
    _ => parsePositive text

afterSign : List Char -> List Char
afterSign ('+' :: rest) = rest
afterSign ('-' :: rest) = rest
afterSign rest = rest

afterDigits : List Char -> Maybe (List Char)
afterDigits [] = Nothing
afterDigits (c :: rest) = if isDigit c then Just (dropWhile isDigit rest) else Nothing

afterFraction : List Char -> Maybe (List Char)
afterFraction ['.'] = Just []
afterFraction ('.' :: rest) = afterDigits rest
afterFraction rest = Just rest

afterExponent : List Char -> Maybe (List Char)
afterExponent ('e' :: rest) = afterDigits (afterSign rest)
afterExponent ('E' :: rest) = afterDigits (afterSign rest)
afterExponent rest = Just rest

||| Reads a decimal number, with an optional sign, fraction and exponent. It may end in its point. White space
||| around it is ignored.
export
parseDouble : String -> Maybe Double
parseDouble text =
  case afterDigits (afterSign (unpack (trim text))) >>= afterFraction >>= afterExponent of
    Just [] => Just (prim__cast_StringDouble (trim text))
    _ => Nothing
