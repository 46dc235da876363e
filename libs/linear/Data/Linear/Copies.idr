||| An exact number of copies of one value, each to be used once.
module Data.Linear.Copies

import Data.Linear.Bifunctor
import Data.Linear.Notation
import Data.Nat

%default total

export infix 1 `Copies`

||| So many copies of `x`.
public export
data Copies : Nat -> (0 x : a) -> Type where
  Nil : Copies Z x
  (::) : (1 x : a) -> (1 copies : Copies n x) -> Copies (S n) x

||| Sets `m` copies apart.
export
splitAt : (1 m : Nat) -> Copies (m + n) x -@ LPair (Copies m x) (Copies n x)
splitAt Z rest = [] # rest
splitAt (S m) (one :: others) = let (taken # rest) = splitAt m others in (one :: taken) # rest

||| Puts two supplies together.
export
(++) : Copies m x -@ Copies n x -@ Copies (m + n) x
[] ++ more = more
(one :: others) ++ more = one :: (others ++ more)

||| Copies of a pair are copies of each half.
export
unzip : Copies m (Builtin.(#) x y) -@ LPair (Copies m x) (Copies m y)
unzip [] = [] # []
unzip ((left # right) :: others) = let (lefts # rights) = unzip others in (left :: lefts) # (right :: rights)

||| An unrestricted value has any number of copies.
export
pure : {1 n : Nat} -> (x : a) -> Copies n x
pure {n = Z} _ = []
pure {n = S _} value = value :: pure value

||| Applies each copy of a function to a copy of its argument.
export
(<*>) : Copies {a = a -@ b} m f -@ Copies m x -@ Copies m (f x)
[] <*> [] = []
(func :: functions) <*> (one :: others) = func one :: (functions <*> others)

||| Applies a function to each copy.
export
(<$>) : (f : a -@ b) -> Copies m x -@ Copies m (f x)
_ <$> [] = []
func <$> (one :: others) = func one :: (func <$> others)

||| Copies of two values are copies of their pair.
export
zip : Copies m x -@ Copies m y -@ Copies m (Builtin.(#) x y)
zip [] [] = []
zip (left :: lefts) (right :: rights) = (left # right) :: zip lefts rights

||| The only copy.
export
extract : {0 x : a} -> Copies 1 x -@ a
extract [only] = only

||| The two copies.
export
pair : {0 x : a} -> Copies 2 x -@ LPair a a
pair both = bimap extract extract (splitAt 1 both)
