||| Cutting snoc lists, with the laws of doing so.
module Data.SnocList.Operations

import Data.SnocList
import Data.List
import Data.Nat

%default total

||| The last `n` elements, or all if there are fewer.
public export
takeTail : (n : Nat) -> (sx : SnocList a) -> SnocList a
takeTail (S n) (rest :< x) = takeTail n rest :< x
takeTail _ _ = [<]

||| What comes before the last `n` elements.
public export
dropTail : (n : Nat) -> (sx : SnocList a) -> SnocList a
dropTail Z whole = whole
dropTail (S _) [<] = [<]
dropTail (S n) (rest :< _) = dropTail n rest

public export
concatDropTailTakeTail : (n : Nat) -> (sx : SnocList a) -> dropTail n sx ++ takeTail n sx === sx
concatDropTailTakeTail Z _ = Refl
concatDropTailTakeTail (S _) [<] = Refl
concatDropTailTakeTail (S n) (rest :< x) = cong (:< x) (concatDropTailTakeTail n rest)

||| Moves at most `n` elements from the list to the snoc list.
public export
splitOntoLeft : (n : Nat) -> (sx : SnocList a) -> (xs : List a) -> (SnocList a, List a)
splitOntoLeft (S n) before (x :: after) = splitOntoLeft n (before :< x) after
splitOntoLeft _ before after = (before, after)

||| Moves at most `n` elements from the snoc list to the list.
public export
splitOntoRight : (n : Nat) -> (sx : SnocList a) -> (xs : List a) -> (SnocList a, List a)
splitOntoRight (S n) (before :< x) after = splitOntoRight n before (x :: after)
splitOntoRight _ before after = (before, after)

export
splitOntoRightInvariant : (n : Nat) -> (sx : SnocList a) -> (xs : List a) ->
                          fst (splitOntoRight n sx xs) <>< snd (splitOntoRight n sx xs) === sx <>< xs
splitOntoRightInvariant Z _ _ = Refl
splitOntoRightInvariant (S _) [<] _ = Refl
splitOntoRightInvariant (S n) (before :< x) after = splitOntoRightInvariant n before (x :: after)

export
splitOntoRightSpec : (n : Nat) -> (sx : SnocList a) -> (xs : List a) ->
                     ( fst (splitOntoRight n sx xs) === dropTail n sx
                     , snd (splitOntoRight n sx xs) = takeTail n sx <>> xs )
splitOntoRightSpec Z _ _ = (Refl, Refl)
splitOntoRightSpec (S _) [<] _ = (Refl, Refl)
splitOntoRightSpec (S n) (before :< x) after = splitOntoRightSpec n before (x :: after)

export
splitOntoLeftSpec : (n : Nat) -> (sx : SnocList a) -> (xs : List a) ->
                    (fst (splitOntoLeft n sx xs) === sx <>< take n xs, snd (splitOntoLeft n sx xs) = drop n xs)
splitOntoLeftSpec Z _ _ = (Refl, Refl)
splitOntoLeftSpec (S _) _ [] = (Refl, Refl)
splitOntoLeftSpec (S n) before (x :: after) = splitOntoLeftSpec n (before :< x) after

export
lengthHomomorphism : (sx, sy : SnocList a) -> length (sx ++ sy) === length sx + length sy
lengthHomomorphism front [<] = sym (plusZeroRightNeutral (length front))
lengthHomomorphism front (back :< _) =
  trans (cong S (lengthHomomorphism front back)) (plusSuccRightSucc (length front) (length back))

export
lengthDistributesOverFish : (sx : SnocList a) -> (ys : List a) -> length (sx <>< ys) === length sx + length ys
lengthDistributesOverFish front [] = sym (plusZeroRightNeutral (length front))
lengthDistributesOverFish front (x :: back) =
  trans (lengthDistributesOverFish (front :< x) back) (plusSuccRightSucc (length front) (length back))

||| The first `n` elements, or all if there are fewer.
public export
take : (n : Nat) -> (sx : SnocList a) -> SnocList a
take n whole = dropTail (minus (length whole) n) whole

||| What follows the first `n` elements.
public export
drop : (n : Nat) -> (sx : SnocList a) -> SnocList a
drop n whole = takeTail (minus (length whole) n) whole

||| Evidence that a snoc list has an element.
public export
data NonEmpty : SnocList a -> Type where
  IsSnoc : NonEmpty (sx :< x)

||| The final element.
public export
last : (sx : SnocList a) -> {auto 0 nonEmpty : NonEmpty sx} -> a
last (_ :< final) = final

||| The elements of the first that match one in the second.
public export
intersectBy : (a -> a -> Bool) -> SnocList a -> SnocList a -> SnocList a
intersectBy matches first second = filter (\x => elemBy matches x second) first

||| `intersectBy` with equality.
public export
intersect : Eq a => SnocList a -> SnocList a -> SnocList a
intersect = intersectBy (==)
