||| Deciding the order of natural numbers, and properties of all numbers under a bound.
module Data.Nat.Order

import Data.Nat
import Data.Fun
import Data.Rel
import Decidable.Decidable

%default total

public export
zeroNeverGreater : Not (LTE (S n) Z)
zeroNeverGreater LTEZero impossible
zeroNeverGreater (LTESucc _) impossible

public export
zeroAlwaysSmaller : {n : Nat} -> LTE Z n
zeroAlwaysSmaller = LTEZero

public export
ltesuccinjective : {0 n, m : Nat} -> Not (LTE n m) -> Not (LTE (S n) (S m))
ltesuccinjective refute (LTESucc below) = refute below

||| Decides whether a property holds of every number less than a bound.
public export
decideLTBounded : {0 p : Nat -> Type} -> ((n : Nat) -> Dec (p n)) -> (n : Nat) -> Dec ((k : Nat) -> LT k n -> p k)
decideLTBounded _ Z = Yes (\_, below => absurd below)
decideLTBounded test (S bound) =
  case test Z of
    No refute => No (\always => refute (always Z (LTESucc LTEZero)))
    Yes atZero =>
      case decideLTBounded {p = \k => p (S k)} (\k => test (S k)) bound of
        No refute => No (\always => refute (\k, below => always (S k) (LTESucc below)))
        Yes later => Yes (together atZero later)
  where
    together : p Z -> ((k : Nat) -> LT k bound -> p (S k)) -> (k : Nat) -> LT k (S bound) -> p k
    together atZero _ Z _ = atZero
    together _ later (S k) (LTESucc below) = later k below

||| Decides whether a property holds of every number up to a bound.
public export
decideLTEBounded : {0 p : Nat -> Type} -> ((n : Nat) -> Dec (p n)) -> (n : Nat) -> Dec ((k : Nat) -> LTE k n -> p k)
decideLTEBounded test bound =
  case decideLTBounded {p} test (S bound) of
    Yes always => Yes (\k, within => always k (LTESucc within))
    No refute => No (\always => refute (\k, below => always k (fromLteSucc below)))

public export
Decidable 2 [Nat, Nat] LTE where
  decide = isLTE

public export
Decidable 2 [Nat, Nat] LT where
  decide m = isLTE (S m)

||| Decides `LTE`.
public export
lte : (m : Nat) -> (n : Nat) -> Dec (LTE m n)
lte m n = isLTE m n

||| Adds one to both sides.
public export
shift : (m : Nat) -> (n : Nat) -> LTE m n -> LTE (S m) (S n)
shift _ _ below = LTESucc below
