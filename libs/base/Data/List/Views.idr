||| Matching on lists from the middle and from the back.
module Data.List.Views

import Control.Relation
import Control.WellFounded
import Data.List
import Data.Nat

%default total

||| A list, seen as two halves if it has enough elements.
public export
data Split : List a -> Type where
  SplitNil : Split []
  SplitOne : (x : a) -> Split [x]
  SplitPair : (x : a) -> (xs : List a) -> (y : a) -> (ys : List a) -> Split (x :: xs ++ y :: ys)

inFront : (x : a) -> Split (y :: ys) -> Split (x :: y :: ys)
inFront new (SplitOne only) = SplitPair new [] only []
inFront new (SplitPair first lefts middle rights) = SplitPair new (first :: lefts) middle rights

||| Moves the cut one place right for every two elements of the counter.
cutAfter : (x : a) -> (xs : List a) -> (counter : List a) -> Split (x :: xs)
cutAfter only [] _ = SplitOne only
cutAfter first (next :: rest) (_ :: _ :: counter) = inFront first (cutAfter next rest counter)
cutAfter first (next :: rest) _ = SplitPair first [] next rest

export
split : (xs : List a) -> Split xs
split [] = SplitNil
split (first :: rest) = cutAfter first rest rest

||| `Split`, all the way down to single elements.
public export
data SplitRec : List a -> Type where
  SplitRecNil : SplitRec []
  SplitRecOne : (x : a) -> SplitRec [x]
  SplitRecPair : (lefts, rights : List a) -> (lrec : Lazy (SplitRec lefts)) -> (rrec : Lazy (SplitRec rights)) ->
                 SplitRec (lefts ++ rights)

frontIsShorter : (xs : List a) -> LT (length xs) (length (xs ++ y :: ys))
frontIsShorter [] = LTESucc LTEZero
frontIsShorter (_ :: rest) = LTESucc (frontIsShorter rest)

backIsNoLonger : (xs, ys : List a) -> LTE (length ys) (length (xs ++ ys))
backIsNoLonger [] _ = reflexive
backIsNoLonger (_ :: rest) back = lteSuccRight (backIsNoLonger rest back)

public export
splitRec : (xs : List a) -> SplitRec xs
splitRec whole = descend (Views.split whole) (sizeAccessible whole)
  where
    descend : {0 part : List a} -> Split part -> (0 _ : SizeAccessible part) -> SplitRec part
    descend SplitNil _ = SplitRecNil
    descend (SplitOne only) _ = SplitRecOne only
    descend (SplitPair first lefts middle rights) (Access below) =
      SplitRecPair (first :: lefts) (middle :: rights)
        (descend (Views.split (first :: lefts)) (below _ (LTESucc (frontIsShorter lefts))))
        (descend (Views.split (middle :: rights)) (below _ (LTESucc (backIsNoLonger lefts (middle :: rights)))))

||| A list, seen as its final element and what comes before.
public export
data SnocList : List a -> Type where
  Empty : Views.SnocList []
  Snoc : (x : a) -> (xs : List a) -> (rec : Views.SnocList xs) -> Views.SnocList (xs ++ [x])

extended : (front : List a) -> Views.SnocList front -> (back : List a) -> Views.SnocList (front ++ back)
extended front seen [] = rewrite appendNilRightNeutral front in seen
extended front seen (next :: back) =
  rewrite appendAssociative front [next] back in extended (front ++ [next]) (Snoc next front seen) back

export
snocList : (xs : List a) -> Views.SnocList xs
snocList whole = extended [] Empty whole
