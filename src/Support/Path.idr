||| Paths and dotted names as text.
module Support.Path

import Data.String
import System.Info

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

||| The value of a text that is decimal digits and nothing else.
export
decimal : String -> Maybe Integer
decimal text = if text /= "" && all isDigit (unpack text) then Just (cast text) else Nothing

||| A file's name without an extension, which is given in lower case and may be written in any.
export
withoutExtension : (extension : String) -> String -> Maybe String
withoutExtension extension path =
  map (\stem => substr 0 (length stem) path) (withoutSuffix extension (toLower path))

export
hasExtension : (extension : String) -> String -> Bool
hasExtension extension path = endsWith extension (toLower path)

||| How a system writes paths. Those that are made here have `/` between their parts, which Windows takes too.
public export
data PathStyle = Posix | Windows

export
hostStyle : PathStyle
hostStyle = if isWindows then Windows else Posix

||| The directories of a variable such as `PATH`.
export
splitSearchPath : PathStyle -> String -> List String
splitSearchPath Posix text = filter (/= "") (splitAtEach ':' text)
splitSearchPath Windows text = filter (/= "") (splitAtEach ';' text)

||| Where a path starts, such as `/`, `C:/` or `//server/share/`, and its parts from there. A relative one starts at "".
||| The parts keep `..`, which may follow a link.
rootAndParts : PathStyle -> String -> (String, List String)
rootAndParts style path = mapSnd (filter (\part => part /= "" && part /= ".")) $ case style of
    Posix => rooted path
    Windows => case map (\character => if character == '\\' then '/' else character) (unpack path) of
      drive :: ':' :: rest => mapFst (pack [drive, ':'] ++) (rooted (pack rest))
      slashed => case splitAtEach '/' (pack slashed) of
        "" :: "" :: server :: share :: parts => ("//\{server}/\{share}/", parts)
        _ => rooted (pack slashed)
  where
    rooted : String -> (String, List String)
    rooted text = (if startsWith "/" text then "/" else "", splitAtEach '/' text)

showPath : (String, List String) -> String
showPath ("", []) = "."
showPath (root, parts) = root ++ joinBy "/" parts

export
joinPathIn : PathStyle -> String -> String -> String
joinPathIn style directory path = showPath $ case rootAndParts style path of
  ("", parts) => mapSnd (++ parts) (rootAndParts style directory)
  rooted => rooted

export
splitPathIn : PathStyle -> String -> (String, String)
splitPathIn style path = case mapSnd reverse (rootAndParts style path) of
  (root, name :: parents) => (showPath (root, reverse parents), name)
  ("", []) => (".", ".")
  (root, []) => (root, "")

||| The path without `.`, repeated slashes or a last slash.
export
tidyPath : String -> String
tidyPath path = showPath (rootAndParts hostStyle path)

||| The second path, read from the directory that the first names.
export
joinPath : String -> String -> String
joinPath = joinPathIn hostStyle

||| The directory that holds a file, and the file's own name.
export
splitPath : String -> (String, String)
splitPath = splitPathIn hostStyle

export
parentOf : String -> String
parentOf path = fst (splitPath path)
