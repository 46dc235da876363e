||| Evidence that a value is in a non-empty list.
module Data.List1.Elem

import Data.List1
import Data.List.Elem
import Decidable.Equality
import Control.Function

%default total

||| The value is the head, or occurs in the tail.
public export
data Elem : a -> List1 a -> Type where
  Here : Elem x (x ::: xs)
  There : List.Elem.Elem x xs -> Elem x (y ::: xs)

export
Uninhabited (List1.Elem.Here {x} {xs} ~=~ List1.Elem.There {y} further) where
  uninhabited Refl impossible

export
Uninhabited (List1.Elem.There {y} further ~=~ List1.Elem.Here {x} {xs}) where
  uninhabited Refl impossible

export
Injective (List1.Elem.There {x} {y} {xs}) where
  injective Refl = Refl

export
DecEq (List1.Elem.Elem x xs) where
  decEq Here Here = Yes Refl
  decEq Here (There _) = No uninhabited
  decEq (There _) Here = No uninhabited
  decEq (There left) (There right) = decEqCong {f = List1.Elem.There} (decEq left right)

export
neitherHereNorThere : Not (x = y) -> Not (Elem x xs) -> Not (Elem x (y ::: xs))
neitherHereNorThere differs _ Here = differs Refl
neitherHereNorThere _ absent (There further) = absent further

||| Decides whether a value occurs.
public export
isElem : DecEq a => (x : a) -> (xs : List1 a) -> Dec (List1.Elem.Elem x xs)
isElem wanted (first ::: rest) with (isElem wanted (first :: rest))
  isElem wanted (wanted ::: rest) | Yes Here = Yes Here
  _ | Yes (There further) = Yes (There further)
  _ | No absent = No $ \case
    Here => absent Here
    There further => absent (There further)

||| Takes out the element at that place.
public export
dropElem : (xs : List1 a) -> (p : Elem x xs) -> List a
dropElem (_ ::: rest) Here = rest
dropElem (kept ::: rest) (There further) = kept :: dropElem rest further

||| The place, as a number.
public export
elemToNat : Data.List1.Elem.Elem x xs -> Nat
elemToNat Here = Z
elemToNat (There further) = S (elemToNat further)

||| The element at a numbered place, if there is one.
public export
indexElem : Nat -> (xs : List1 a) -> Maybe (x ** Elem x xs)
indexElem Z (found ::: _) = Just (found ** Here)
indexElem (S n) (_ ::: rest) =
  case indexElem n rest of
    Just (found ** further) => Just (found ** There further)
    Nothing => Nothing

export
elemMap : (0 f : a -> b) -> List1.Elem.Elem x xs -> List1.Elem.Elem (f x) (map f xs)
elemMap _ Here = Here
elemMap func (There further) = There (elemMap func further)
