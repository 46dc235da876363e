||| Evidence that a snoc list has a given length.
module Data.SnocList.HasLength

import Data.Nat
import Data.SnocList
import Data.List.HasLength as L

%default total

||| The same evidence for ordinary lists.
public export
LHasLength : Nat -> List a -> Type
LHasLength = L.HasLength

%hide L.HasLength

||| The snoc list has exactly this many elements.
public export
data HasLength : Nat -> SnocList a -> Type where
  Z : HasLength Z [<]
  S : HasLength n sa -> HasLength (S n) (sa :< a)

export
hasLength : HasLength n sx -> length sx === n
hasLength Z = Refl
hasLength (S rest) = cong S (hasLength rest)

export
mkHasLength : (sx : SnocList a) -> HasLength (length sx) sx
mkHasLength [<] = Z
mkHasLength (rest :< _) = S (mkHasLength rest)

export
map : (f : a -> b) -> HasLength n xs -> HasLength n (map f xs)
map _ Z = Z
map func (S rest) = S (map func rest)

export
sucL : HasLength n sx -> HasLength (S n) ([<x] ++ sx)
sucL Z = S Z
sucL (S rest) = S (sucL rest)

export
sucR : HasLength n sx -> HasLength (S n) (sx ++ [<x])
sucR counted = S counted

export
hlAppend : HasLength m sx -> HasLength n sy -> HasLength (n + m) (sx ++ sy)
hlAppend front Z = front
hlAppend front (S back) = S (hlAppend front back)

export
hlFish : HasLength m sx -> LHasLength n ys -> HasLength (n + m) (sx <>< ys)
hlFish front Z = front
hlFish {n = S k} front (S back) = rewrite plusSuccRightSucc k m in hlFish (S front) back

export
hlChips : HasLength m sx -> LHasLength n ys -> LHasLength (m + n) (sx <>> ys)
hlChips Z back = back
hlChips {m = S k} (S front) back = rewrite plusSuccRightSucc k n in hlChips front (S back)

export
cast : {sy : SnocList b} -> (0 _ : SnocList.length sx = SnocList.length sy) -> HasLength m sx -> HasLength m sy
cast same counted = replace {p = \size => HasLength size sy} (trans (sym same) (hasLength counted)) (mkHasLength sy)

reversedOnto : HasLength m done -> HasLength n sx -> HasLength (m + n) (reverseOnto done sx)
reversedOnto soFar Z = rewrite plusZeroRightNeutral m in soFar
reversedOnto {n = S k} soFar (S rest) = rewrite sym (plusSuccRightSucc m k) in reversedOnto (S soFar) rest

export
hlReverse : HasLength m acc -> HasLength m (reverse acc)
hlReverse counted = reversedOnto Z counted
