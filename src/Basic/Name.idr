||| The names of definitions.
module Basic.Name

import public Basic.Label
import Data.List

%default total

public export
record Space where
  constructor MkSpace
  ||| With dots, as source text sees it.
  spacePath : String
  ||| The name that imports its file, if the module of that is `Main`. Several such files can stand in one program.
  importedMain : Maybe String

export
Eq Space where
  left == right = left.spacePath == right.spacePath && left.importedMain == right.importedMain

public export
FromString Space where
  fromString path = MkSpace path Nothing

export
Interpolation Space where
  interpolate = spacePath

||| Its text in core and in tables, which no other namespace has. Nothing reads this back.
export
spaceKey : Space -> String
spaceKey (MkSpace path Nothing) = path
spaceKey (MkSpace path (Just file)) = let (main, inner) = break (== '.') (unpack path) in
  pack (main ++ '#' :: replaceOn '.' '#' (unpack file) ++ inner)

||| Whether the second namespace is the first or lies inside it, as source text sees them.
export
encloses : Space -> Space -> Bool
encloses (MkSpace outer _) (MkSpace inner _) =
  let count = prim__strLength outer in
  outer == inner || (count < prim__strLength inner && prim__strSubstr 0 (count + 1) inner == outer ++ ".")

||| A global name, interned by `Core.Globals`. The number differs from run to run, so no output may
||| depend on it.
public export
record Name where
  constructor MkName
  number : Int
  space : Space
  label : Label
  ||| The spelling of the label.
  base : String

export
Eq Name where
  left == right = left.number == right.number

||| As a reader knows it.
export
fullName : Name -> String
fullName name = "\{name.space}.\{name.base}"

||| A text that no other name has.
export
uniqueName : Name -> String
uniqueName name = spaceKey name.space ++ "." ++ name.base
