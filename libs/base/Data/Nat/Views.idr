||| Matching on natural numbers by halving.
module Data.Nat.Views

import Control.WellFounded
import Data.Nat

%default total

||| A number, seen as twice another, or one more than that.
public export
data Half : Nat -> Type where
  HalfOdd : (n : Nat) -> Half (S (n + n))
  HalfEven : (n : Nat) -> Half (n + n)

||| `Half`, all the way down to zero.
public export
data HalfRec : Nat -> Type where
  HalfRecZ : HalfRec Z
  HalfRecEven : (n : Nat) -> (rec : Lazy (HalfRec n)) -> HalfRec (n + n)
  HalfRecOdd : (n : Nat) -> (rec : Lazy (HalfRec n)) -> HalfRec (S (n + n))

public export
half : (n : Nat) -> Half n
half Z = HalfEven Z
half (S previous) = next (half previous)
  where
    next : Half m -> Half (S m)
    next (HalfEven k) = HalfOdd k
    next (HalfOdd k) = replace {p = Half} (cong S (sym (plusSuccRightSucc k k))) (HalfEven (S k))

public export
halfRec : (n : Nat) -> HalfRec n
halfRec whole = descend (half whole) (sizeAccessible whole)
  where
    descend : Half m -> (0 _ : Accessible LT m) -> HalfRec m
    descend (HalfEven Z) _ = HalfRecZ
    descend (HalfEven (S k)) (Access below) =
      HalfRecEven (S k) (descend (half (S k)) (below (S k) (LTESucc (plusLteMonotoneRight (S k) Z k LTEZero))))
    descend (HalfOdd k) (Access below) = HalfRecOdd k (descend (half k) (below k (LTESucc (lteAddRight k))))
