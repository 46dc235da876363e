||| Matching on vectors from the middle.
module Data.Vect.Views

import Control.WellFounded
import Data.Vect
import Data.Nat

%default total

||| A vector, seen as two halves if it has enough elements.
public export
data Split : Vect n a -> Type where
  SplitNil : Split []
  SplitOne : Split [x]
  SplitPair : {n : Nat} -> {m : Nat} -> (x : a) -> (xs : Vect n a) -> (y : a) -> (ys : Vect m a) ->
              Split (x :: xs ++ y :: ys)

inFront : (x, y : a) -> Split (y :: ys) -> Split (x :: y :: ys)
inFront new only SplitOne = SplitPair new [] only []
inFront new first (SplitPair first lefts middle rights) = SplitPair new (first :: lefts) middle rights

||| Moves the cut one place right for every two of the counter.
cutAfter : {n : Nat} -> (x : a) -> (xs : Vect n a) -> (counter : Nat) -> Split (x :: xs)
cutAfter _ [] _ = SplitOne
cutAfter {n = S _} first (next :: rest) (S (S counter)) = inFront first next (cutAfter next rest counter)
cutAfter {n = S _} first (next :: rest) _ = SplitPair first [] next rest

export
split : {n : Nat} -> (xs : Vect n a) -> Split xs
split [] = SplitNil
split {n = S others} (first :: rest) = cutAfter first rest others

||| `Split`, all the way down to single elements.
public export
data SplitRec : Vect k a -> Type where
  SplitRecNil : SplitRec []
  SplitRecOne : SplitRec [x]
  SplitRecPair : {n : Nat} -> {m : Nat} -> {xs : Vect (S n) a} -> {ys : Vect (S m) a} ->
                 (lrec : Lazy (SplitRec xs)) -> (rrec : Lazy (SplitRec ys)) -> SplitRec (xs ++ ys)

public export
splitRec : {k : Nat} -> (xs : Vect k a) -> SplitRec xs
splitRec whole = descend (split whole) (sizeAccessible k)
  where
    descend : {0 part : Vect size a} -> Split part -> (0 _ : Accessible LT size) -> SplitRec part
    descend SplitNil _ = SplitRecNil
    descend SplitOne _ = SplitRecOne
    descend (SplitPair {n} {m} first lefts middle rights) (Access below) =
      SplitRecPair {xs = first :: lefts} {ys = middle :: rights}
        (descend (split (first :: lefts))
                 (below (S n) (LTESucc (rewrite sym (plusSuccRightSucc n m) in LTESucc (lteAddRight n)))))
        (descend (split (middle :: rights)) (below (S m) (LTESucc (plusLteMonotoneRight (S m) Z n LTEZero))))
