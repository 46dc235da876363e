||| What `go.mod` files ask of other Go modules, and the one file that asks for all of it.
module Go.Foreign.Requirements

import Data.Maybe
import Data.String
import Go.Primitive
import Support.Json
import Support.Path

%default covering

public export
data Requirement
  = Release String
  | ||| A module and its version.
    Require String String
  | ||| The words on each side of the arrow.
    Replace (List String) (List String)

||| Go takes `..` by its text, and so the result does not pass through the directory, which may go away.
from : (directory : String) -> (relative : String) -> String
from directory relative = foldl step directory (splitAtEach '/' (tidyPath relative))
  where
    step : String -> String -> String
    step path part = if part == ".." then parentOf path else joinPath path part

||| Reads what `go mod edit -json` prints. The directory is the file's own, as an absolute path, and a replacement
||| that is relative to it becomes absolute too.
export
requirementsIn : (directory : String) -> Json -> List Requirement
requirementsIn directory file =
  map Release (toList (textAt "Go" file))
    ++ mapMaybe requirement (elementsAt "Require" file) ++ mapMaybe replacement (elementsAt "Replace" file)
  where
    requirement : Json -> Maybe Requirement
    requirement entry = [| Require (textAt "Path" entry) (textAt "Version" entry) |]

    wordsOf : Json -> List String
    wordsOf side = mapMaybe (`textAt` side) ["Path", "Version"]

    placed : List String -> List String
    placed [path] = [if startsWith "." path then from directory path else path]
    placed versioned = versioned

    replacement : Json -> Maybe Requirement
    replacement entry =
      [| Replace (map wordsOf (memberAt "Old" entry)) (map (placed . wordsOf) (memberAt "New" entry)) |]

||| The numbers that a version starts with, and what follows them.
numbersOf : List Char -> (List Integer, List Char)
numbersOf version =
  mapFst (map cast . splitAtEach '.' . pack) (span (\char => isDigit char || char == '.') version)

||| Orders releases of Go as Go does: `1.26`, `1.26beta2`, `1.26rc1`, `1.26.0`.
releaseRank : String -> (List Integer, String, Integer)
releaseRank release =
  let (numbers, suffix) = numbersOf (unpack release)
      (kind, count) = break isDigit suffix in
  (numbers, pack kind, cast (pack count))

||| Orders semantic versions: by their numbers, then a release after its previews, and those word by word.
versionRank : String -> (List Integer, Bool, List (Either Integer String))
versionRank version =
  let (numbers, preview) = numbersOf (takeWhile (/= '+') (drop 1 (unpack version))) in
  (numbers, null preview, map wordRank (splitAtEach '.' (pack (drop 1 preview))))
  where
    wordRank : String -> Either Integer String
    wordRank text = if all isDigit (unpack text) then Left (cast text) else Right text

latest : Ord rank => (String -> rank) -> String -> List String -> String
latest rankOf = foldl (\best, other => if rankOf other > rankOf best then other else best)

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
  ["module " ++ name, "", "go " ++ word (latest releaseRank "1.26" (mapMaybe release wanted))]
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
      let others = map snd (filter (\other => fst other == path) required) in
      "require \{word path} \{word (latest versionRank version others)}"

    replaceLine : (List String, List String) -> String
    replaceLine (old, new) = unwords ("replace" :: map word old ++ ("=>" :: map word new))
