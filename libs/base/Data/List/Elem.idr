||| Evidence that a value is in a list.
module Data.List.Elem

import Data.Singleton
import Decidable.Equality
import Control.Function

%default total

||| A place where the value occurs, counted from the first element.
public export
data Elem : a -> List a -> Type where
  Here : Elem x (x :: xs)
  There : Elem x xs -> Elem x (y :: xs)

export
Uninhabited (Here {x} {xs} ~=~ There {y} further) where
  uninhabited Refl impossible

export
Uninhabited (There {y} further ~=~ Here {x} {xs}) where
  uninhabited Refl impossible

export
Injective (There {x} {y} {xs}) where
  injective Refl = Refl

export
DecEq (Elem x xs) where
  decEq Here Here = Yes Refl
  decEq Here (There _) = No uninhabited
  decEq (There _) Here = No uninhabited
  decEq (There left) (There right) = decEqCong {f = There} (decEq left right)

export
Uninhabited (Elem {a} x []) where
  uninhabited Here impossible
  uninhabited (There _) impossible

export
{0 xs : List a} -> (differs : Uninhabited (x = z)) => (absent : Uninhabited (Elem z xs)) =>
  Uninhabited (Elem z (x :: xs)) where
    uninhabited Here = uninhabited @{differs} Refl
    uninhabited (There further) = uninhabited @{absent} further

export
neitherHereNorThere : Not (x = y) -> Not (Elem x xs) -> Not (Elem x (y :: xs))
neitherHereNorThere differs _ Here = differs Refl
neitherHereNorThere _ absent (There further) = absent further

||| Decides whether a value occurs.
public export
isElem : DecEq a => (x : a) -> (xs : List a) -> Dec (Elem x xs)
isElem _ [] = No uninhabited
isElem wanted (candidate :: rest) with (decEq wanted candidate)
  isElem wanted (wanted :: rest) | Yes Refl = Yes Here
  _ | No differs with (isElem wanted rest)
    _ | Yes further = Yes (There further)
    _ | No absent = No (neitherHereNorThere differs absent)

||| The element at that place.
public export
get : (xs : List a) -> (p : Elem x xs) -> a
get (found :: _) Here = found
get (_ :: rest) (There further) = get rest further

||| `get`, with the evidence that it is the value sought.
public export
lookup : (xs : List a) -> (p : Elem x xs) -> Singleton x
lookup (found :: _) Here = Val found
lookup (_ :: rest) (There further) = lookup rest further

||| Takes out the element at that place.
public export
dropElem : (xs : List a) -> (p : Elem x xs) -> List a
dropElem (_ :: rest) Here = rest
dropElem (kept :: rest) (There further) = kept :: dropElem rest further

||| The place, as a number.
public export
elemToNat : Elem x xs -> Nat
elemToNat Here = Z
elemToNat (There further) = S (elemToNat further)

||| The element at a numbered place, if there is one.
public export
indexElem : Nat -> (xs : List a) -> Maybe (x ** Elem x xs)
indexElem _ [] = Nothing
indexElem Z (found :: _) = Just (found ** Here)
indexElem (S n) (_ :: rest) = map (\(found ** further) => (found ** There further)) (indexElem n rest)

export
elemMap : (0 f : a -> b) -> Elem x xs -> Elem (f x) (map f xs)
elemMap _ Here = Here
elemMap func (There further) = There (elemMap func further)
