||| Evidence that a value is in a snoc list.
module Data.SnocList.Elem

import Data.Singleton
import Data.SnocList
import Decidable.Equality
import Control.Function

%default total

||| A place where the value occurs, counted from the last element.
public export
data Elem : a -> SnocList a -> Type where
  Here : Elem x (sx :< x)
  There : Elem x sx -> Elem x (sx :< y)

export
Uninhabited (Here {x} {sx} ~=~ There {y} further) where
  uninhabited Refl impossible

export
Uninhabited (There {y} further ~=~ Here {x} {sx}) where
  uninhabited Refl impossible

export
Injective (There {x} {y} {sx}) where
  injective Refl = Refl

export
DecEq (Elem x sx) where
  decEq Here Here = Yes Refl
  decEq Here (There _) = No uninhabited
  decEq (There _) Here = No uninhabited
  decEq (There left) (There right) = decEqCong {f = There} (decEq left right)

public export
Uninhabited (Elem {a} x [<]) where
  uninhabited Here impossible
  uninhabited (There _) impossible

export
{0 sx : SnocList a} -> (differs : Uninhabited (x = z)) => (absent : Uninhabited (Elem z sx)) =>
  Uninhabited (Elem z (sx :< x)) where
    uninhabited Here = uninhabited @{differs} Refl
    uninhabited (There further) = uninhabited @{absent} further

public export
neitherHereNorThere : Not (x = y) -> Not (Elem x sx) -> Not (Elem x (sx :< y))
neitherHereNorThere differs _ Here = differs Refl
neitherHereNorThere _ absent (There further) = absent further

||| Decides whether a value occurs.
public export
isElem : DecEq a => (x : a) -> (sx : SnocList a) -> Dec (Elem x sx)
isElem _ [<] = No uninhabited
isElem wanted (rest :< candidate) with (decEq wanted candidate)
  isElem wanted (rest :< wanted) | Yes Refl = Yes Here
  _ | No differs with (isElem wanted rest)
    _ | Yes further = Yes (There further)
    _ | No absent = No (neitherHereNorThere differs absent)

||| The element at that place.
public export
get : (sx : SnocList a) -> (p : Elem x sx) -> a
get (_ :< found) Here = found
get (rest :< _) (There further) = get rest further

||| `get`, with the evidence that it is the value sought.
public export
lookup : (sx : SnocList a) -> (p : Elem x sx) -> Singleton x
lookup (_ :< found) Here = Val found
lookup (rest :< _) (There further) = lookup rest further

||| Takes out the element at that place.
public export
dropElem : (sx : SnocList a) -> (p : Elem x sx) -> SnocList a
dropElem (rest :< _) Here = rest
dropElem (rest :< kept) (There further) = dropElem rest further :< kept

||| The place, as a number.
public export
elemToNat : Elem x sx -> Nat
elemToNat Here = Z
elemToNat (There further) = S (elemToNat further)

||| The element at a numbered place, if there is one.
public export
indexElem : Nat -> (sx : SnocList a) -> Maybe (x ** Elem x sx)
indexElem _ [<] = Nothing
indexElem Z (_ :< found) = Just (found ** Here)
indexElem (S n) (rest :< _) = map (\(found ** further) => (found ** There further)) (indexElem n rest)

export
elemMap : (0 f : a -> b) -> Elem x sx -> Elem (f x) (map f sx)
elemMap _ Here = Here
elemMap func (There further) = There (elemMap func further)
