||| Joining strings in a way that both reduces in types and runs in linear time.
module Data.String.Concat

%default total

||| The strings, one after another.
%foreign "gaian:Concat"
public export
concatStrings : List String -> String
concatStrings [] = ""
concatStrings (piece :: pieces) = piece ++ concatStrings pieces
