||| Reading JSON that a tool has printed.
module Support.Json

import Data.List

%default covering

public export
data Json
  = JsonText String
  | JsonArray (List Json)
  | JsonObject (List (String, Json))
  | ||| A number, `true`, `false` or `null`, as it is written.
    JsonAtom String

Parser : Type -> Type
Parser a = List Char -> Maybe (a, List Char)

skipSpaces : List Char -> List Char
skipSpaces = dropWhile isSpace

codeUnit : Parser Int
codeUnit input = case splitAt 4 input of
    (digits@[_, _, _, _], rest) => map (\value => (value, rest)) (foldlM withDigit 0 digits)
    _ => Nothing
  where
    withDigit : Int -> Char -> Maybe Int
    withDigit value digit =
      if isDigit digit then Just (16 * value + ord digit - ord '0')
      else if isHexDigit digit then Just (16 * value + 10 + ord (toLower digit) - ord 'a')
      else Nothing

||| What follows a backslash.
escape : Parser Char
escape ('u' :: input) = do
  (high, rest) <- codeUnit input
  case (high >= 0xD800 && high < 0xDC00, rest) of
    (True, '\\' :: 'u' :: later) =>
      map (mapFst (\low => chr (0x10000 + (high - 0xD800) * 0x400 + low - 0xDC00))) (codeUnit later)
    _ => Just (chr high, rest)
escape (letter :: rest) =
  map (\meant => (meant, rest)) (lookup letter (zip (unpack "\"\\/bfnrt") (unpack "\"\\/\b\f\n\r\t")))
escape [] = Nothing

||| What follows an opening quote.
text : List Char -> Parser String
text kept ('"' :: rest) = Just (pack (reverse kept), rest)
text kept ('\\' :: rest) = escape rest >>= \(character, later) => text (character :: kept) later
text kept (character :: rest) = text (character :: kept) rest
text _ [] = Nothing

||| What follows an opening bracket.
items : (closing : Char) -> Parser a -> Parser (List a)
items closing item input = case skipSpaces input of
    next :: rest => if next == closing then Just ([], rest) else more [] (next :: rest)
    [] => Nothing
  where
    more : List a -> Parser (List a)
    more found start = do
      (new, after) <- item start
      case skipSpaces after of
        ',' :: rest => more (new :: found) (skipSpaces rest)
        next :: rest => if next == closing then Just (reverse (new :: found), rest) else Nothing
        [] => Nothing

value : Parser Json

member : Parser (String, Json)
member ('"' :: input) = do
  (key, after) <- text [] input
  case skipSpaces after of
    ':' :: rest => map (mapFst (\found => (key, found))) (value (skipSpaces rest))
    _ => Nothing
member _ = Nothing

value ('"' :: rest) = map (mapFst JsonText) (text [] rest)
value ('[' :: rest) = map (mapFst JsonArray) (items ']' value rest)
value ('{' :: rest) = map (mapFst JsonObject) (items '}' member rest)
value input = case span (\next => isAlphaNum next || elem next ['+', '-', '.']) input of
  ([], _) => Nothing
  (atom, rest) => Just (JsonAtom (pack atom), rest)

export
readJson : String -> Maybe Json
readJson source = do
  (found, rest) <- value (skipSpaces (unpack source))
  if all isSpace rest then Just found else Nothing

export
memberAt : (key : String) -> Json -> Maybe Json
memberAt key (JsonObject members) = lookup key members
memberAt _ _ = Nothing

export
textAt : (key : String) -> Json -> Maybe String
textAt key json = case memberAt key json of
  Just (JsonText found) => Just found
  _ => Nothing

||| None if the member is absent or `null`.
export
elementsAt : (key : String) -> Json -> List Json
elementsAt key json = case memberAt key json of
  Just (JsonArray found) => found
  _ => []
