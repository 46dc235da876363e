||| What `go.mod` files ask of other Go modules, and the one file that asks for all of it.
module Go.Foreign.Requirements

import Data.List
import Data.Maybe
import Data.String
import Go.Primitive
import Support.Path

%default covering

public export
data Requirement
  = Release String
  | ||| A module and its version.
    Require String String
  | ||| The words on each side of the arrow.
    Replace (List String) (List String)

||| The words of a line, unquoted, up to any comment.
wordsIn : List Char -> List String
wordsIn [] = []
wordsIn ('/' :: '/' :: _) = []
wordsIn ('`' :: rest) = let (word, later) = break (== '`') rest in pack word :: wordsIn (drop 1 later)
wordsIn ('"' :: rest) = inQuotes [] rest
  where
    inQuotes : List Char -> List Char -> List String
    inQuotes kept ('\\' :: next :: later) = inQuotes (next :: kept) later
    inQuotes kept ('"' :: later) = pack (reverse kept) :: wordsIn later
    inQuotes kept (next :: later) = inQuotes (next :: kept) later
    inQuotes kept [] = [pack (reverse kept)]
wordsIn ('(' :: rest) = "(" :: wordsIn rest
wordsIn (first :: rest) =
  if isSpace first then wordsIn rest else
    let (word, later) = break (\char => isSpace char || char == '(') rest in pack (first :: word) :: wordsIn later

||| Each line of a block gets the block's keyword.
directives : (keyword : List String) -> List (List String) -> List (List String)
directives _ [] = []
directives _ ([keyword, "("] :: rest) = directives [keyword] rest
directives _ ([")"] :: rest) = directives [] rest
directives keyword (line :: rest) = (keyword ++ line) :: directives keyword rest

||| Go takes `..` by its text, and so the result does not pass through the directory, which may go away.
from : (directory : String) -> (relative : String) -> String
from directory relative = foldl step directory (splitAtEach '/' relative)
  where
    step : String -> String -> String
    step path part = if part == ".." then parentOf path else joinPath path part

||| The directory is the file's own, as an absolute path. A replacement that is relative to it becomes absolute too.
export
readRequirements : (directory : String) -> (text : String) -> List Requirement
readRequirements directory text = mapMaybe requirement (directives [] (map (wordsIn . unpack) (lines text)))
  where
    requirement : List String -> Maybe Requirement
    requirement ["go", version] = Just (Release version)
    requirement ["require", path, version] = Just (Require path version)
    requirement ("replace" :: rest) = case break (== "=>") rest of
      (old, [_, path]) => Just (Replace old [if startsWith "." path then from directory path else path])
      (old, _ :: new) => Just (Replace old new)
      _ => Nothing
    requirement _ = Nothing

||| Orders versions: by their numbers, then a release after its previews, and those by their text.
rank : String -> (List Integer, Bool, String)
rank version =
  let (numbers, suffix) = span (\char => isDigit char || char == '.') (dropWhile (== 'v') (unpack version)) in
  (map cast (splitAtEach '.' (pack numbers)), all (== '+') (take 1 suffix), pack suffix)

latest : String -> List String -> String
latest = foldl (\best, other => if rank other > rank best then other else best)

||| Go reads escapes in a quoted word of `go.mod` as it does in source.
word : String -> String
word text =
  if text /= "" && all (\char => ord char < 128 && (isAlphaNum char || elem char (unpack "._-~+/"))) (unpack text)
    then text
    else quoteGo text

||| Of two versions the later counts, as in Go. Of two replacements the last does.
export
moduleFile : (name : String) -> List Requirement -> String
moduleFile name wanted = unlines $
  ["module " ++ name, "", "go " ++ word (latest "1.26" (mapMaybe release wanted))]
    ++ map requireLine (nubBy sameKey required)
    ++ map replaceLine (nubBy sameKey (reverse (mapMaybe replacement wanted)))
  where
    sameKey : Eq key => (key, a) -> (key, a) -> Bool
    sameKey left right = fst left == fst right

    release : Requirement -> Maybe String
    release (Release version) = Just version
    release _ = Nothing

    replacement : Requirement -> Maybe (List String, List String)
    replacement (Replace old new) = Just (old, new)
    replacement _ = Nothing

    requirement : Requirement -> Maybe (String, String)
    requirement (Require path version) = Just (path, version)
    requirement _ = Nothing

    required : List (String, String)
    required = mapMaybe requirement wanted

    requireLine : (String, String) -> String
    requireLine (path, version) =
      "require \{word path} \{word (latest version (map snd (filter (\other => fst other == path) required)))}"

    replaceLine : (List String, List String) -> String
    replaceLine (old, new) = unwords ("replace" :: map word old ++ ("=>" :: map word new))
