||| Linear evidence about every element of a list.
module Data.Linear.List.LQuantifiers

import Data.Linear.Notation

%default total

||| One linear value of type `p x` for each `x` in a list.
public export
data LAll : (p : a -> Type) -> List a -> Type where
  Nil : LAll p []
  (::) : p x -@ LAll p xs -@ LAll p (x :: xs)
