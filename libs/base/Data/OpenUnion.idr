||| A value of one of a list of types, tagged with a number.
module Data.OpenUnion

import Data.DPair
import Data.List.AtIndex
import Data.List.HasLength
import Data.Nat
import Data.Nat.Order.Properties
import Decidable.Equality

%default total

||| A value of `elt t`, for some `t` in the list.
public export
data UnionT : (elt : a -> Type) -> (ts : List a) -> Type where
  Element : (k : Nat) -> (0 _ : AtIndex t ts k) -> elt t -> UnionT elt ts

||| A value of some type in the list.
public export
Union : List Type -> Type
Union = UnionT Prelude.id

public export
Uninhabited (UnionT elt []) where
  uninhabited (Element _ place _) = void (uninhabited place)

||| Tags a value.
export
inj : (k : Nat) -> (0 _ : AtIndex t ts k) -> elt t -> UnionT elt ts
inj tag place value = Element tag place value

||| The value, if it has this tag.
export
prj : (k : Nat) -> (0 _ : AtIndex t ts k) -> UnionT elt ts -> Maybe (elt t)
prj wanted place (Element tag actual value) =
  case decEq wanted tag of
    Yes Refl => Just (replace {p = elt} (atIndexUnique actual place) value)
    No _ => Nothing

||| Which of two lists the type is in, given the length of the first.
public export
split : Subset Nat (flip HasLength ss) -> UnionT elt (ss ++ ts) -> Either (UnionT elt ss) (UnionT elt ts)
split front (Element tag place value) with (lt tag (fst front)) proof outcome
  _ | True = Left (Element tag (strengthenL {ys = ts} front outcome place) value)
  _ | False =
    Right (Element (minus tag (fst front))
                   (strengthenR front (LteIslte _ _ (notltIsGTE tag (fst front) outcome)) place) value)

||| Whether the type is one of the later ones, or the first.
public export
decomp : UnionT elt (t :: ts) -> Either (UnionT elt ts) (elt t)
decomp (Element Z Z value) = Right value
decomp (Element (S tag) (S place) value) = Left (Element tag place value)

||| The value, where there is only one type.
public export
decomp0 : UnionT elt [t] -> elt t
decomp0 union = either absurd id (decomp union)

||| Allows more types at the back.
public export
weakenR : UnionT elt ts -> UnionT elt (ts ++ us)
weakenR (Element tag place value) = Element tag (weakenR place) value

||| Allows more types at the front, given how many.
public export
weakenL : Subset Nat (flip HasLength ss) -> UnionT elt ts -> UnionT elt (ss ++ ts)
weakenL front (Element tag place value) = Element (fst front + tag) (weakenL front place) value
