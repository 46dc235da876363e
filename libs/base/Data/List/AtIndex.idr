||| Evidence that a value stands at a numbered place in a list.
module Data.List.AtIndex

import Data.DPair
import Data.List.HasLength
import Data.Nat
import Decidable.Equality

%default total

||| The value is the element at this position.
public export
data AtIndex : a -> List a -> Nat -> Type where
  Z : AtIndex a (a :: as) Z
  S : AtIndex a as n -> AtIndex a (b :: as) (S n)

export
inverseZ : AtIndex x (y :: xs) Z -> x === y
inverseZ Z = Refl

export
inverseS : AtIndex x (y :: xs) (S n) -> AtIndex x xs n
inverseS (S further) = further

export
Uninhabited (AtIndex a [] n) where
  uninhabited Z impossible
  uninhabited (S _) impossible

export
atIndexUnique : AtIndex a as n -> AtIndex b as n -> a === b
atIndexUnique Z Z = Refl
atIndexUnique (S first) (S second) = atIndexUnique first second

||| Decides whether a value occurs, and where it first does.
public export
find : DecEq a => (x : a) -> (xs : List a) -> Dec (Subset Nat (AtIndex x xs))
find _ [] = No (\(Element _ place) => void (uninhabited place))
find wanted (candidate :: rest) with (decEq wanted candidate)
  find wanted (wanted :: rest) | Yes Refl = Yes (Element Z Z)
  _ | No differs =
    case find wanted rest of
      Yes (Element n further) => Yes (Element (S n) (S further))
      No absent => No $ \case
        Element Z place => void (differs (inverseZ place))
        Element (S n) place => absent (Element n (inverseS place))

||| Decides whether there is an element at a position.
public export
lookup : (n : Nat) -> (xs : List a) -> Dec (Subset a (\x => AtIndex x xs n))
lookup _ [] = No (\(Element _ place) => void (uninhabited place))
lookup Z (found :: _) = Yes (Element found Z)
lookup (S n) (_ :: rest) =
  case lookup n rest of
    Yes (Element found further) => Yes (Element found (S further))
    No absent => No (\(Element found place) => absent (Element found (inverseS place)))

public export
inRange : (n : Nat) -> (xs : List a) -> (0 _ : AtIndex x xs n) -> LTE n (length xs)
inRange _ [] place = void (uninhabited place)
inRange Z (_ :: _) _ = LTEZero
inRange (S n) (_ :: rest) place = LTESucc (inRange n rest (inverseS place))

export
weakenR : AtIndex x xs n -> AtIndex x (xs ++ ys) n
weakenR Z = Z
weakenR (S further) = S (weakenR further)

behind : (m : Nat) -> (0 _ : HasLength m ws) -> AtIndex x xs n -> AtIndex x (ws ++ xs) (m + n)
behind Z Z place = place
behind (S m) (S counted) place = S (behind m counted place)

export
weakenL : (p : Subset Nat (flip HasLength ws)) -> AtIndex x xs n -> AtIndex x (ws ++ xs) (fst p + n)
weakenL (Element m counted) place = behind m counted place

inFront : (m : Nat) -> (0 _ : HasLength m xs) -> lt n m === True -> AtIndex x (xs ++ ys) n -> AtIndex x xs n
inFront Z Z Refl _ impossible
inFront (S _) (S _) _ Z = Z
inFront (S m) (S counted) less (S further) = S (inFront {ys} m counted less further)

export
strengthenL : (p : Subset Nat (flip HasLength xs)) -> lt n (fst p) === True -> AtIndex x (xs ++ ys) n -> AtIndex x xs n
strengthenL (Element m counted) less place = inFront {ys} m counted less place

inBack : (m : Nat) -> (0 _ : HasLength m ws) -> lte m n === True -> AtIndex x (ws ++ xs) n -> AtIndex x xs (minus n m)
inBack Z Z _ place = rewrite minusZeroRight n in place
inBack (S _) (S _) atLeast Z = absurd atLeast
inBack (S m) (S counted) atLeast (S further) = inBack m counted atLeast further

export
strengthenR : (p : Subset Nat (flip HasLength ws)) -> lte (fst p) n === True ->
              AtIndex x (ws ++ xs) n -> AtIndex x xs (minus n (fst p))
strengthenR (Element m counted) atLeast place = inBack m counted atLeast place
