||| Reading the Go names and types that specifiers hold. Nothing else of a specifier reaches Go source.
module Go.Foreign.Specifier

import Data.String
import Support.Path

%default covering

||| An exported name of a package.
public export
data Member
  = Imported String String
  | ||| Of the Go files beside the Idris module.
    Beside String

public export
data Target
  = ||| A function, or a variable or constant.
    Plain Member
  | ||| A function whose variable arguments are the elements of the last one.
    Spreading Member
  | MethodCalled String
  | FieldCalled String

||| The text of a Go type, with the names that need an import set apart.
public export
data Piece = Fixed String | Qualified Member

public export
GoType : Type
GoType = List Piece

isWordCharacter : Char -> Bool
isWordCharacter char = char == '_' || (ord char < 128 && isAlphaNum char)

export
isExportedName : String -> Bool
isExportedName name = case unpack name of
  first :: rest => first >= 'A' && first <= 'Z' && all isWordCharacter rest
  [] => False

||| Go gives a meaning of its own to a relative path, to one that starts with `-`, and to "C".
isImportPath : String -> Bool
isImportPath path = path /= "C" && all (isElement . unpack) (splitAtEach '/' path)
  where
    isElement : List Char -> Bool
    isElement [] = False
    isElement (first :: rest) =
      isWordCharacter first && all (\char => isWordCharacter char || elem char ['.', '-', '~', '+']) rest

readMember : String -> Maybe Member
readMember text = case reverse (splitAtEach '.' text) of
  [name] => if isExportedName name then Just (Beside name) else Nothing
  name :: before =>
    let path = joinBy "." (reverse before) in
    if isExportedName name && isImportPath path then Just (Imported path name) else Nothing
  [] => Nothing

||| Reads what follows `go:`.
export
readTarget : String -> Maybe Target
readTarget text = case splitAtEach ' ' text of
  ["method", name] => if isExportedName name then Just (MethodCalled name) else Nothing
  ["field", name] => if isExportedName name then Just (FieldCalled name) else Nothing
  _ => maybe (map Plain (readMember text)) (map Spreading . readMember) (withoutSuffix "..." text)

export
predeclaredTypes : List String
predeclaredTypes = words
  ("any bool byte complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string "
     ++ "uint uint8 uint16 uint32 uint64 uintptr")

||| A type at the start of a text, and the rest.
typeAt : List Char -> Maybe (GoType, List Char)

after : String -> List Char -> Maybe (GoType, List Char)
after opening rest = map (\(inner, later) => (Fixed opening :: inner, later)) (typeAt rest)

||| The arguments of a generic type, up to and with the closing bracket.
argumentsAt : List Char -> Maybe (GoType, List Char)
argumentsAt text = case typeAt (dropWhile (== ' ') text) of
  Just (last, ']' :: rest) => Just (last ++ [Fixed "]"], rest)
  Just (first, ',' :: rest) => map (\(others, later) => (first ++ (Fixed ", " :: others), later)) (argumentsAt rest)
  _ => Nothing

namedAt : String -> List Char -> Maybe (GoType, List Char)
namedAt "chan" (' ' :: rest) = after "chan " rest
namedAt "chan<-" (' ' :: rest) = after "chan<- " rest
namedAt "<-chan" (' ' :: rest) = after "<-chan " rest
namedAt "map" ('[' :: rest) = case after "map[" rest of
  Just (key, ']' :: later) => map (\(element, left) => (key ++ element, left)) (after "]" later)
  _ => Nothing
namedAt word rest = case (word == "struct{}" || elem word predeclaredTypes, readMember word, rest) of
  (True, _, _) => Just ([Fixed word], rest)
  (_, Just member, '[' :: later) =>
    map (\(arguments, left) => (Qualified member :: Fixed "[" :: arguments, left)) (argumentsAt later)
  (_, Just member, _) => Just ([Qualified member], rest)
  _ => Nothing

typeAt ('*' :: rest) = after "*" rest
typeAt ('[' :: rest) = case span isDigit rest of
  (size, ']' :: element) => after ("[" ++ pack size ++ "]") element
  _ => Nothing
typeAt text = let (word, rest) = break (\char => elem char [' ', '[', ']', ',']) text in namedAt (pack word) rest

export
readGoType : String -> Maybe GoType
readGoType text = case typeAt (unpack text) of
  Just (type, []) => Just type
  _ => Nothing

||| What follows `go:` in the first specifier that is for Go.
export
goSpecifier : List String -> Maybe String
goSpecifier specifiers = head' (mapMaybe (withoutPrefix "go:") specifiers)
