||| Evidence that a value is in a vector.
module Data.Vect.Elem

import Data.Singleton
import Data.Vect
import Decidable.Equality
import Control.Function

%default total

||| A place where the value occurs, counted from the first element.
public export
data Elem : a -> Vect k a -> Type where
  Here : Elem x (x :: xs)
  There : (later : Elem x xs) -> Elem x (y :: xs)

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
{0 xs : Vect n a} -> (differs : Uninhabited (x = z)) => (absent : Uninhabited (Elem z xs)) =>
  Uninhabited (Elem z (x :: xs)) where
    uninhabited Here = uninhabited @{differs} Refl
    uninhabited (There further) = uninhabited @{absent} further

export
neitherHereNorThere : Not (x = y) -> Not (Elem x xs) -> Not (Elem x (y :: xs))
neitherHereNorThere differs _ Here = differs Refl
neitherHereNorThere _ absent (There further) = absent further

||| Decides whether a value occurs.
public export
isElem : DecEq a => (x : a) -> (xs : Vect n a) -> Dec (Elem x xs)
isElem _ [] = No uninhabited
isElem wanted (candidate :: rest) with (decEq wanted candidate)
  isElem wanted (wanted :: rest) | Yes Refl = Yes Here
  _ | No differs with (isElem wanted rest)
    _ | Yes further = Yes (There further)
    _ | No absent = No (neitherHereNorThere differs absent)

||| The element at that place.
public export
get : (xs : Vect n a) -> (p : Elem x xs) -> a
get (found :: _) Here = found
get (_ :: rest) (There further) = get rest further

||| `get`, with the evidence that it is the value sought.
public export
lookup : (xs : Vect n a) -> (p : Elem x xs) -> Singleton x
lookup (found :: _) Here = Val found
lookup (_ :: rest) (There further) = lookup rest further

||| Takes out the element at that place.
public export
dropElem : (xs : Vect (S k) t) -> Elem x xs -> Vect k t
dropElem (_ :: rest) Here = rest
dropElem (kept :: next :: rest) (There further) = kept :: dropElem (next :: rest) further

||| Changes the element at that place.
public export
replaceByElem : (xs : Vect k t) -> Elem x xs -> t -> Vect k t
replaceByElem (_ :: rest) Here new = new :: rest
replaceByElem (kept :: rest) (There further) new = kept :: replaceByElem rest further new

||| `replaceByElem`, with the place of the new element.
public export
replaceElem : (xs : Vect k t) -> Elem x xs -> (y : t) -> (ys : Vect k t ** Elem y ys)
replaceElem (_ :: rest) Here new = (new :: rest ** Here)
replaceElem (kept :: rest) (There further) new =
  let (changed ** place) = replaceElem rest further new in (kept :: changed ** There place)

public export
mapElem : {0 xs : Vect k t} -> {0 f : t -> u} -> (1 _ : Elem x xs) -> Elem (f x) (map f xs)
mapElem Here = Here
mapElem (There further) = There (mapElem {f} further)

||| The place, as a number.
public export
elemToFin : {0 xs : Vect n a} -> Elem x xs -> Fin n
elemToFin Here = FZ
elemToFin (There further) = FS (elemToFin further)

||| The element at a numbered place.
public export
indexElem : (1 _ : Fin n) -> (xs : Vect n a) -> (x ** Elem x xs)
indexElem FZ (found :: _) = (found ** Here)
indexElem (FS i) (_ :: rest) = let (found ** further) = indexElem i rest in (found ** There further)
