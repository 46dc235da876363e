||| Natural numbers whose predecessors are linear.
module Data.Linear.LNat

import Data.Linear.Bifunctor
import Data.Linear.Notation
import Data.Linear.Interface

%default total

||| A number that must be counted down to zero to be used up.
public export
data LNat : Type where
  Zero : LNat
  Succ : LNat -@ LNat

||| The same number as a `Nat`, for use in types.
public export
0 toNat : LNat -@ Nat
toNat Zero = Z
toNat (Succ n) = S (toNat n)

export
Consumable LNat where
  consume Zero = ()
  consume (Succ n) = consume n

export
Duplicable LNat where
  duplicate Zero = [Zero, Zero]
  duplicate (Succ n) = Succ <$> duplicate n

||| The sum.
export
add : LNat -@ LNat -@ LNat
add Zero right = right
add (Succ left) right = Succ (add left right)

||| The product, which needs `n` copies of the other factor.
export
mult : (1 n : LNat) -> (0 l : LNat) -> {auto 1 ls : toNat n `Copies` l} -> LNat
mult Zero l {ls = []} = Zero
mult (Succ n) l {ls = l :: others} = add l (mult n l {ls = others})

||| The square, which needs as many further copies of the number as it counts.
export
square : (1 v : LNat) -> {auto 1 vs : toNat v `Copies` v} -> LNat
square v = mult v v {ls = vs}
