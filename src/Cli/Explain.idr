||| `--explain`: one entry of the catalogue of errors, which is a page of the manual kept beside the libraries.
|||
||| An entry runs from a heading `## CODE: title` to the next heading. A fenced block whose opening line has a word
||| after the language is the file of that name.
module Cli.Explain

import Cli.Problem
import Data.List
import Data.String
import Package.Locate
import Support.Path
import Support.System

%default covering

||| The code as the catalogue spells it, from a form such as `e0201`, `E201` or `201`.
fullCode : String -> String
fullCode given = case unpack (toUpper given) of
  'W' :: digits => "W" ++ padLeft 4 '0' (pack digits)
  'E' :: digits => "E" ++ padLeft 4 '0' (pack digits)
  digits => "E" ++ padLeft 4 '0' (pack digits)

||| The lines up to the next heading, with blocks indented in place of their fences.
plainLines : (inBlock : Bool) -> List String -> List String
plainLines _ [] = []
plainLines True ("```" :: rest) = plainLines False rest
plainLines True (line :: rest) = (if line == "" then "" else "    " ++ line) :: plainLines True rest
plainLines False (line :: rest) =
  if startsWith "#" line then [] else case (startsWith "```" line, words line) of
    (False, _) => line :: plainLines False rest
    (True, [_, file]) => "\{file}:" :: "" :: plainLines True rest
    (True, ["```sh"]) => "Commands:" :: "" :: plainLines True rest
    (True, _) => "Example.idr:" :: "" :: plainLines True rest

||| Nothing if there is no such code.
export
explanation : Listener -> (code : String) -> IO (Maybe String)
explanation listener code = do
  bundled <- bundledDirectory listener
  Right page <- readTextFile (joinPath bundled "errors.md")
    | Left (_, cause) => refuse listener (placeless (NoCatalogue bundled cause))
  pure $ case dropWhile (not . startsWith "## \{fullCode code}:") (lines page) of
    [] => Nothing
    heading :: rest => map (\title => trim (unlines (title :: plainLines False rest)) ++ "\n")
                         (withoutPrefix "## " heading)
