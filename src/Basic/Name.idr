||| The names of definitions.
module Basic.Name

import public Basic.Label
import Data.List

%default total

||| A global name, interned by `Core.Globals`. The number differs from run to run, so no output may
||| depend on it.
public export
record Name where
  constructor MkName
  number : Int
  space : String
  label : Label
  ||| The spelling of the label.
  base : String

export
Eq Name where
  left == right = left.number == right.number

export
fullName : Name -> String
fullName name = name.space ++ "." ++ name.base

||| The namespace of an imported file whose module is `Main`. Several can stand in one program, so each has its own.
export
mainSpaceOf : (importName : String) -> String
mainSpaceOf importName = "Main#" ++ pack (map (\letter => if letter == '.' then '#' else letter) (unpack importName))

||| A namespace as source text sees it, to which all those of `mainSpaceOf` are `Main`.
export
writtenSpace : String -> String
writtenSpace space =
  if prim__strSubstr 0 5 space == "Main#" then "Main" ++ pack (dropWhile (/= '.') (unpack space)) else space
