||| A counted supply of one linear value, which stands in for the quantities beyond 0 and 1.
module Data.Linear.Copies

import Data.Linear.Bifunctor
import Data.Linear.Notation
import Data.Nat

%default total

export infix 1 `Copies`

||| So many copies of `x`, each to be used once.
public export
data Copies : Nat -> (0 x : a) -> Type where
  Nil : Copies Z x
  (::) : (1 x : a) -> (1 copies : Copies n x) -> Copies (S n) x

||| Sets `m` of the copies apart.
export
splitAt : (1 m : Nat) -> Copies (m + n) x -@ LPair (Copies m x) (Copies n x)
splitAt Z copies = [] # copies
splitAt (S m) (x :: copies) = let front # back = splitAt m copies in (x :: front) # back

||| Pools two supplies.
export
(++) : Copies m x -@ Copies n x -@ Copies (m + n) x
[] ++ back = back
(x :: front) ++ back = x :: (front ++ back)

||| Copies of a pair give as many of each half.
export
unzip : Copies m (Builtin.(#) x y) -@ LPair (Copies m x) (Copies m y)
unzip [] = [] # []
unzip ((x # y) :: pairs) = let lefts # rights = unzip pairs in (x :: lefts) # (y :: rights)

||| An unrestricted value gives any number of copies.
export
pure : {1 n : Nat} -> (x : a) -> Copies n x
pure {n = Z} x = []
pure {n = S n} x = x :: Copies.pure {n} x

||| Applies each copy of a function to a copy of its argument.
export
(<*>) : Copies {a = a -@ b} m f -@ Copies m x -@ Copies m (f x)
[] <*> [] = []
(f :: functions) <*> (x :: copies) = f x :: (functions <*> copies)

||| Applies an unrestricted function to each copy.
export
(<$>) : (f : a -@ b) -> Copies m x -@ Copies m (f x)
f <$> [] = []
f <$> (x :: copies) = f x :: (f <$> copies)

||| Pairs off two supplies of one size.
export
zip : Copies m x -@ Copies m y -@ Copies m (Builtin.(#) x y)
zip [] [] = []
zip (x :: lefts) (y :: rights) = (x # y) :: zip lefts rights

||| The only copy.
export
extract : {0 x : a} -> 1 `Copies` x -@ a
extract [x] = x

||| The two copies.
export
pair : {0 x : a} -> 2 `Copies` x -@ LPair a a
pair (x :: other) = x # extract other
