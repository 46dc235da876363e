||| A report as one line of JSON, for editors and CI.
module Cli.Json

import Basic.Listener
import Data.String
import Support.Hexadecimal

%default covering

||| Besides what JSON demands, this escapes whatever some reader takes for the end of a line.
escaped : Char -> String
escaped '"' = "\\\""
escaped '\\' = "\\\\"
escaped '\n' = "\\n"
escaped character =
  let point = ord character in
  if isControl character || point == 0x2028 || point == 0x2029
    then "\\u" ++ hexadecimal 4 point
    else pack [character]

string : String -> String
string text = "\"" ++ fastConcat (map escaped (unpack text)) ++ "\""

array : List String -> String
array elements = "[" ++ joinBy "," elements ++ "]"

object : List (String, String) -> String
object members = "{" ++ joinBy "," (map (\(key, value) => string key ++ ":" ++ value) members) ++ "}"

range : Span -> String
range at =
  if at.startLine < 1 then "null"
  else object [("start", position at.startLine at.startColumn), ("end", position at.endLine at.endColumn)]
  where
    position : Int -> Int -> String
    position line column = object [("line", show line), ("column", show column)]

||| The rendered text is what would have been printed otherwise.
export
jsonLine : Report -> (rendered : String) -> String
jsonLine (MkReport path _ diagnostic) rendered =
  object
    [ ("severity", string (if isFault diagnostic then "error" else "warning"))
    , ("code", string diagnostic.code)
    , ("file", if path == "" then "null" else string path)
    , ("range", range diagnostic.place)
    , ("message", string diagnostic.headline)
    , ("labels", array (map (\(at, text) => object [("range", range at), ("message", string text)]) diagnostic.labels))
    , ("notes", array (map string diagnostic.notes))
    , ("rendered", string rendered)
    ] ++ "\n"
