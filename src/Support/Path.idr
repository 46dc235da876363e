||| Paths and dotted names as text.
module Support.Path

import Data.String

%default total

||| The parts between the separators; there is always at least one.
export
splitAtEach : Char -> String -> List String
splitAtEach separator text = go [] (unpack text)
  where
    go : List Char -> List Char -> List String
    go kept [] = [pack (reverse kept)]
    go kept (next :: rest) = if next == separator then pack (reverse kept) :: go [] rest else go (next :: kept) rest

export
startsWith : (start : String) -> String -> Bool
startsWith start text = strSubstr 0 (cast (length start)) text == start

export
withoutPrefix : (start : String) -> String -> Maybe String
withoutPrefix start text =
  if startsWith start text then Just (strSubstr (cast (length start)) (cast (length text)) text) else Nothing

export
withoutSuffix : (ending : String) -> String -> Maybe String
withoutSuffix ending text =
  let size = the Int (cast (length ending))
      kept = the Int (cast (length text)) - size in
  if kept >= 0 && strSubstr kept size text == ending then Just (strSubstr 0 kept text) else Nothing

export
endsWith : (ending : String) -> String -> Bool
endsWith ending text = maybe False (const True) (withoutSuffix ending text)

||| The path without `.`, repeated slashes or a last slash. It keeps `..`, which may follow a link.
export
tidyPath : String -> String
tidyPath path =
  let joined = joinBy "/" (filter (\part => part /= "" && part /= ".") (splitAtEach '/' path)) in
  if startsWith "/" path then "/" ++ joined else if joined == "" then "." else joined

||| The second path, read from the directory that the first names.
export
joinPath : String -> String -> String
joinPath directory path = tidyPath (if startsWith "/" path || directory == "" then path else directory ++ "/" ++ path)

||| The directory that holds a file, and the file's own name.
export
splitPath : String -> (String, String)
splitPath path = case reverse (splitAtEach '/' (tidyPath path)) of
  [name, ""] => ("/", name)
  [name] => (".", name)
  name :: parents => (joinBy "/" (reverse parents), name)
  [] => (".", "")

export
parentOf : String -> String
parentOf path = fst (splitPath path)
