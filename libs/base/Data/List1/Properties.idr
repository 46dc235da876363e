||| Laws of non-empty lists.
module Data.List1.Properties

import Control.Function
import public Data.Maybe
import Data.List
import Data.List1

%default total

export
consInjective : {0 x, y : a} -> (x ::: xs) === (y ::: ys) -> (x === y, xs === ys)
consInjective Refl = (Refl, Refl)

export
Biinjective ((:::) {a}) where
  biinjective Refl = (Refl, Refl)

export
{x : a} -> Injective (x :::) where
  injective Refl = Refl

export
{ys : List a} -> Injective (::: ys) where
  injective Refl = Refl

export
listLength : (xs : List1 a) -> length xs = length (forget xs)
listLength (_ ::: _) = Refl

export
appendlNilRightNeutral : (l : List1 a) -> appendl l [] = l
appendlNilRightNeutral (first ::: rest) = cong (first :::) (appendNilRightNeutral rest)

export
lappendNilLeftNeutral : (l : List1 a) -> lappend [] l = l
lappendNilLeftNeutral _ = Refl

export
appendAssociative : (l, c, r : List1 a) -> l ++ (c ++ r) = (l ++ c) ++ r
appendAssociative (x ::: xs) (y ::: ys) zs = cong (x :::) (Data.List.appendAssociative xs (y :: ys) (forget zs))

export
toListAppendl : (xs : List1 a) -> (ys : List a) -> toList (appendl xs ys) = forget xs ++ ys
toListAppendl (_ ::: _) _ = Refl

export
toListLappend : (xs : List a) -> (ys : List1 a) -> toList (lappend xs ys) = xs ++ forget ys
toListLappend [] _ = Refl
toListLappend (_ :: _) _ = Refl

export
toListAppend : (xs, ys : List1 a) -> toList (xs ++ ys) = toList xs ++ toList ys
toListAppend (_ ::: _) _ = Refl

export
fromListAppend : (xs, ys : List a) -> fromList (xs ++ ys) = (<+>) @{Semigroup.Deep} (fromList xs) (fromList ys)
fromListAppend [] [] = Refl
fromListAppend [] (_ :: _) = Refl
fromListAppend (first :: rest) [] = cong (\others => Just (first ::: others)) (appendNilRightNeutral rest)
fromListAppend (_ :: _) (_ :: _) = Refl
