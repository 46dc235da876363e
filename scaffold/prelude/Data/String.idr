||| The everyday functions on strings.
module Data.String

import public Data.List

public export singleton : Char -> String
singleton char = strCons char ""
public export replicate : Nat -> Char -> String
replicate size char = pack (replicate size char)
public export indent : Nat -> String -> String
indent size text = replicate size ' ' ++ text
public export padLeft, padRight : Nat -> Char -> String -> String
padLeft width filler text = replicate (minus width (length text)) filler ++ text
padRight width filler text = text ++ replicate (minus width (length text)) filler
public export null : String -> Bool
null text = text == ""
public export %inline strLength : String -> Int
strLength text = prim__strLength text
public export %inline strSubstr : Int -> Int -> String -> String
strSubstr start size text = prim__strSubstr start size text
public export joinBy : String -> List String -> String
joinBy separator pieces = fastConcat (intersperse separator pieces)
public export unwords, unlines, fastUnlines : List String -> String
unwords pieces = joinBy " " pieces
unlines pieces = fastConcat (map (++ "\n") pieces)
fastUnlines pieces = unlines pieces
public export words, lines : String -> List String
words text = go (unpack text)
  where
    go : List Char -> List String
    go chars = case break isSpace (dropWhile isSpace chars) of
      ([], _) => []
      (word, rest) => pack word :: go rest
lines text = go (unpack text)
  where
    go : List Char -> List String
    go [] = []
    go chars = case break isNL chars of
      (line, '\r' :: '\n' :: rest) => pack line :: go rest
      (line, rest) => pack line :: go (drop 1 rest)
public export ltrim, trim, toUpper, toLower : String -> String
ltrim text = pack (dropWhile isSpace (unpack text))
trim text = ltrim (reverse (ltrim (reverse text)))
toUpper text = pack (map toUpper (unpack text))
toLower text = pack (map toLower (unpack text))
public export span, break : (Char -> Bool) -> String -> (String, String)
span holds text = bimap pack pack (span holds (unpack text))
break holds text = bimap pack pack (break holds (unpack text))
public export isPrefixOf, isSuffixOf, isInfixOf : String -> String -> Bool
isPrefixOf part whole = strSubstr 0 (strLength part) whole == part
isSuffixOf part whole = isPrefixOf (reverse part) (reverse whole)
isInfixOf part whole = isInfixOf (unpack part) (unpack whole)

digitsValue : List Char -> Maybe Integer
digitsValue digits =
  if isCons digits && all isDigit digits
    then Just (foldl (\sofar, digit => sofar * 10 + cast (ord digit - ord '0')) 0 digits)
    else Nothing

public export parsePositive : Num a => String -> Maybe a
parsePositive text = case unpack (trim text) of
  '+' :: digits => map fromInteger (digitsValue digits)
  digits => map fromInteger (digitsValue digits)
public export parseInteger : Num a => Neg a => String -> Maybe a
parseInteger text = case unpack (trim text) of
  '-' :: digits => map (negate . fromInteger) (digitsValue digits)
  _ => parsePositive text
public export stringToNatOrZ : String -> Nat
stringToNatOrZ text = cast text
