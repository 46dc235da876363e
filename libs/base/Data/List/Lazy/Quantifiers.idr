||| Evidence that a property holds of some element of a lazy list.
module Data.List.Lazy.Quantifiers

import Data.DPair
import Data.List.Lazy

%default total

namespace Any
  ||| The property holds at one place.
  public export
  data Any : (p : a -> Type) -> (xs : LazyList a) -> Type where
    Here : {0 xs : Lazy (LazyList a)} -> p x -> Any p (x :: xs)
    There : {0 xs : Lazy (LazyList a)} -> Any p xs -> Any p (x :: xs)

  ||| The evidence, with the element erased.
  public export
  toExists : Any p xs -> Exists p
  toExists (Here holds) = Evidence _ holds
  toExists (There further) = toExists further

  ||| The element, with its evidence.
  public export
  toDPair : {xs : LazyList a} -> Any p xs -> DPair a p
  toDPair {xs = x :: _} (Here holds) = (x ** holds)
  toDPair {xs = _ :: _} (There further) = toDPair further

  export
  Uninhabited (Any p Nil) where
    uninhabited (Here _) impossible
    uninhabited (There _) impossible

  export
  {0 p : a -> Type} -> (notHere : Uninhabited (p x)) => (notThere : Uninhabited (Any p xs)) =>
    Uninhabited (Any p (x :: xs)) where
      uninhabited (Here holds) = uninhabited @{notHere} holds
      uninhabited (There further) = uninhabited @{notThere} further

  ||| Weakens the property.
  export
  mapProperty : (f : {0 x : a} -> p x -> q x) -> Any p l -> Any q l
  mapProperty weaken (Here holds) = Here (weaken holds)
  mapProperty weaken (There further) = There (mapProperty {p} {q} weaken further)

  ||| Decides whether the property holds somewhere. It stops at the first place where it does.
  public export
  any : (dec : (x : a) -> Dec (p x)) -> (xs : LazyList a) -> Dec (Any p xs)
  any _ [] = No uninhabited
  any test (x :: rest) with (test x)
    _ | Yes holds = Yes (Here holds)
    _ | No notHere =
      case any test rest of
        Yes further => Yes (There further)
        No notThere => No $ \case
          Here holds => notHere holds
          There further => notThere further

  ||| Moves an effect from the evidence to the outside.
  public export
  pushOut : Functor p => Any (p . q) xs -> p (Any q xs)
  pushOut (Here action) = map Here action
  pushOut (There further) = map There (pushOut further)
