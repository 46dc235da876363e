||| Evidence that a list has a given length.
module Data.List.HasLength

import Data.DPair
import Data.List
import Data.Nat

%default total

||| The list has exactly this many elements.
public export
data HasLength : Nat -> List a -> Type where
  Z : HasLength Z []
  S : HasLength n xs -> HasLength (S n) (x :: xs)

export
hasLength : (xs : List a) -> HasLength (length xs) xs
hasLength [] = Z
hasLength (_ :: rest) = S (hasLength rest)

export
take : (n : Nat) -> (xs : Stream a) -> HasLength n (take n xs)
take Z _ = Z
take (S n) (_ :: rest) = S (take n rest)

export
hasLengthUnique : HasLength m xs -> HasLength n xs -> m === n
hasLengthUnique Z Z = Refl
hasLengthUnique (S first) (S second) = cong S (hasLengthUnique first second)

export
hasLengthAppend : HasLength m xs -> HasLength n ys -> HasLength (m + n) (xs ++ ys)
hasLengthAppend Z back = back
hasLengthAppend (S front) back = S (hasLengthAppend front back)

reversedOnto : HasLength m done -> HasLength n xs -> HasLength (m + n) (reverseOnto done xs)
reversedOnto soFar Z = rewrite plusZeroRightNeutral m in soFar
reversedOnto {n = S k} soFar (S rest) = rewrite sym (plusSuccRightSucc m k) in reversedOnto (S soFar) rest

export
hasLengthReverse : HasLength m acc -> HasLength m (reverse acc)
hasLengthReverse counted = reversedOnto Z counted

export
map : (f : a -> b) -> HasLength n xs -> HasLength n (map f xs)
map _ Z = Z
map func (S rest) = S (map func rest)

export
sucR : HasLength n xs -> HasLength (S n) (snoc xs x)
sucR Z = S Z
sucR (S rest) = S (sucR rest)

namespace SubsetView
  ||| A length with erased evidence, seen as zero or a successor.
  public export
  data View : (xs : List a) -> Subset Nat (flip HasLength xs) -> Type where
    Z : View [] (Element Z Z)
    S : (p : Subset Nat (flip HasLength xs)) -> View (x :: xs) (Element (S (fst p)) (S (snd p)))

  export
  view : (p : Subset Nat (flip HasLength xs)) -> View xs p
  view (Element Z Z) = Z
  view (Element (S n) (S rest)) = S (Element n rest)

namespace CurriedView
  ||| The same view, with the length and the evidence apart.
  public export
  data View : (xs : List a) -> (n : Nat) -> HasLength n xs -> Type where
    Z : View [] Z Z
    S : (n : Nat) -> (0 p : HasLength n xs) -> View (x :: xs) (S n) (S p)

  export
  view : (n : Nat) -> (0 p : HasLength n xs) -> View xs n p
  view Z Z = Z
  view (S n) (S rest) = S n rest
