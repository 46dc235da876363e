||| Version numbers, and the bounds that a package puts on them.
module Package.Version

import Data.String
import Support.Path

%default total

public export
Version : Type
Version = List Integer

||| The release of Idris 2 whose language and libraries Gaian offers.
export
languageVersion : Version
languageVersion = [0, 8, 0]

export
showVersion : Version -> String
showVersion version = joinBy "." (map show version)

export
readVersion : String -> Maybe Version
readVersion text = traverse decimal (splitAtEach '.' text)

||| A missing part counts as 0, so 1.2 is 1.2.0.
export
compareVersions : Version -> Version -> Ordering
compareVersions [] right = if all (== 0) right then EQ else LT
compareVersions left [] = if all (== 0) left then EQ else GT
compareVersions (left :: lefts) (right :: rights) =
  if left == right then compareVersions lefts rights else compare left right

public export
record Bound where
  constructor MkBound
  relation : String
  ||| How a version within the bound may compare with the limit.
  allowed : List Ordering
  boundary : Version

||| The name of a package, and the bounds on its version.
public export
Request : Type
Request = (String, List Bound)

||| The bounds that an operator such as `>=` makes.
export
boundNamed : String -> Maybe (Version -> Bound)
boundNamed operator =
  map (MkBound operator) (lookup operator [("<", [LT]), ("<=", [LT, EQ]), ("==", [EQ]), (">=", [GT, EQ]), (">", [GT])])

export
satisfies : List Bound -> Version -> Bool
satisfies bounds version = all (\bound => elem (compareVersions version (boundary bound)) (allowed bound)) bounds

||| As in a package file, after a space; empty if there are none.
export
showBounds : List Bound -> String
showBounds bounds = joinBy " &&" (map (\bound => " \{relation bound} \{showVersion (boundary bound)}") bounds)
