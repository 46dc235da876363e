||| Natural numbers that are used linearly.
module Data.Linear.LNat

import Data.Linear.Bifunctor
import Data.Linear.Notation
import Data.Linear.Interface

%default total

||| `Nat`, holding its predecessor linearly.
public export
data LNat : Type where
  Zero : LNat
  Succ : LNat -@ LNat

||| The same number, for use in types.
public export
0 toNat : LNat -@ Nat
toNat Zero = Z
toNat (Succ previous) = S (toNat previous)

export
Consumable LNat where
  consume Zero = ()
  consume (Succ previous) = consume previous

export
Duplicable LNat where
  duplicate Zero = [Zero, Zero]
  duplicate (Succ previous) = Succ <$> duplicate previous

||| The sum.
export
add : LNat -@ LNat -@ LNat
add Zero right = right
add (Succ left) right = Succ (add left right)

||| The product, given as many copies of the second number as the first says.
export
mult : (1 n : LNat) -> (0 l : LNat) -> {auto 1 ls : Copies (toNat n) l} -> LNat
mult Zero _ {ls = []} = Zero
mult (Succ times) term {ls = term :: others} = add term (mult times term {ls = others})

||| The square, given as many copies of the number as it says.
export
square : (1 v : LNat) -> {auto 1 vs : Copies (toNat v) v} -> LNat
square side = mult side side {ls = vs}
