||| Sums and products of bounded numbers, under the tightest bounds. Each law is that of the numbers underneath.
module Data.Fin.Arith

import public Data.Fin
import Data.Fin.Properties

%default total

||| The sum, which cannot overflow.
public export
(+) : {m, n : Nat} -> Fin m -> Fin (S n) -> Fin (m + n)
(+) {m = S top} FZ j = coerce (cong S (plusCommutative n top)) (weakenN top j)
(+) {m = S _} (FS i) j = FS (Arith.(+) i j)

||| The product, which cannot overflow.
public export
(*) : {m, n : Nat} -> Fin (S m) -> Fin (S n) -> Fin (S (m * n))
(*) FZ _ = FZ
(*) {m = S _} (FS i) j = Arith.(+) j (Arith.(*) i j)

rebuilt : (l : Fin n) -> (0 _ : k ~~~ l) -> k ~~~ l
rebuilt FZ FZ = FZ
rebuilt (FS j) (FS same) = FS (rebuilt j same)

||| Numbers with one value are pointwise equal. Only the right one need exist at run time.
byValue : {0 k : Fin m} -> {l : Fin n} -> (0 _ : finToNat k = finToNat l) -> k ~~~ l
byValue same = rebuilt l (finToNatEqualityAsPointwise k l same)

export
finToNatPlusHomo : {m, n : Nat} -> (x : Fin m) -> (y : Fin (S n)) ->
                   finToNat (Arith.(+) x y) = plus (finToNat x) (finToNat y)
finToNatPlusHomo {m = S top} FZ j =
  trans (finToNatQuotient (coerceEq {k = weakenN top j} (cong S (Data.Nat.plusCommutative n top))))
        (finToNatWeakenNNeutral top j)
finToNatPlusHomo {m = S _} (FS i) j = cong S (finToNatPlusHomo i j)

export
finToNatMultHomo : {m, n : Nat} -> (x : Fin (S m)) -> (y : Fin (S n)) ->
                   finToNat (Arith.(*) x y) = mult (finToNat x) (finToNat y)
finToNatMultHomo FZ _ = Refl
finToNatMultHomo {m = S _} (FS i) j =
  trans (finToNatPlusHomo j (Arith.(*) i j)) (cong (plus (finToNat j)) (finToNatMultHomo i j))

||| The value of a sum, from the values of its terms.
sumOf : {m, n : Nat} -> (i : Fin m) -> (j : Fin (S n)) -> (0 _ : finToNat i = a) -> (0 _ : finToNat j = b) ->
        finToNat (Arith.(+) i j) = plus a b
sumOf i j left right = trans (finToNatPlusHomo i j) (cong2 plus left right)

export
plusPreservesLast : (m, n : Nat) -> Arith.(+) (Fin.last {n = m}) (Fin.last {n}) = Fin.last {n = plus m n}
plusPreservesLast m n =
  inj finToNat (trans (sumOf (Fin.last {n = m}) (Fin.last {n}) (finToNatLastIsBound {n = m}) (finToNatLastIsBound {n}))
                      (sym (finToNatLastIsBound {n = plus m n})))

export
multPreservesLast : (m, n : Nat) -> Arith.(*) (Fin.last {n = m}) (Fin.last {n}) = Fin.last {n = mult m n}
multPreservesLast m n =
  inj finToNat (trans (finToNatMultHomo (Fin.last {n = m}) (Fin.last {n}))
                      (trans (cong2 mult (finToNatLastIsBound {n = m}) (finToNatLastIsBound {n}))
                             (sym (finToNatLastIsBound {n = mult m n}))))

export
plusSuccRightSucc : {m, n : Nat} -> (left : Fin m) -> (right : Fin (S n)) ->
                    FS (Arith.(+) left right) ~~~ Arith.(+) left (FS right)
plusSuccRightSucc i j =
  byValue (trans (cong S (finToNatPlusHomo i j))
                 (trans (Data.Nat.plusSuccRightSucc (finToNat i) (finToNat j)) (sym (finToNatPlusHomo i (FS j)))))

export
shiftAsPlus : {m, n : Nat} -> (k : Fin (S m)) -> shift n k ~~~ Arith.(+) (Fin.last {n}) k
shiftAsPlus i = byValue (trans (finToNatShift n i) (sym (sumOf (Fin.last {n}) i (finToNatLastIsBound {n}) Refl)))

export
plusZeroLeftNeutral : (k : Fin (S n)) -> Arith.(+) (Fin.FZ {k = m}) k ~~~ k
plusZeroLeftNeutral i = byValue (finToNatPlusHomo (Fin.FZ {k = m}) i)

export
plusZeroRightNeutral : (k : Fin m) -> Arith.(+) k (Fin.FZ {k = n}) ~~~ k
plusZeroRightNeutral i =
  byValue (trans (finToNatPlusHomo i (Fin.FZ {k = n})) (Data.Nat.plusZeroRightNeutral (finToNat i)))

export
weakenNAsPlusFZ : {m, n : Nat} -> (k : Fin n) -> weakenN m k = Arith.(+) k (the (Fin (S m)) FZ)
weakenNAsPlusFZ i =
  inj finToNat (trans (finToNatWeakenNNeutral m i) (sym (finToNatQuotient (Arith.plusZeroRightNeutral {n = m} i))))

export
weakenNPlusHomo : {0 m, n : Nat} -> (k : Fin p) -> weakenN n (weakenN m k) ~~~ weakenN (plus m n) k
weakenNPlusHomo i =
  byValue (trans (finToNatWeakenNNeutral n (weakenN m i))
                 (trans (finToNatWeakenNNeutral m i) (sym (finToNatWeakenNNeutral (plus m n) i))))

export
weakenNOfPlus : {m, n : Nat} -> (k : Fin m) -> (l : Fin (S n)) ->
                weakenN w (Arith.(+) k l) ~~~ Arith.(+) (weakenN w k) l
weakenNOfPlus i j =
  Equality.symmetric
    (byValue (trans (sumOf (weakenN w i) j (finToNatWeakenNNeutral w i) Refl)
                    (sym (trans (finToNatWeakenNNeutral w (Arith.(+) i j)) (finToNatPlusHomo i j)))))

export
congPlusLeft : {m, n, p : Nat} -> {k : Fin m} -> {l : Fin n} -> (c : Fin (S p)) ->
               k ~~~ l -> Arith.(+) k c ~~~ Arith.(+) l c
congPlusLeft c same = byValue (trans (sumOf k c (finToNatQuotient same) Refl) (sym (finToNatPlusHomo l c)))

export
congPlusRight : {m, n, p : Nat} -> {k : Fin (S n)} -> {l : Fin (S p)} -> (c : Fin m) ->
                k ~~~ l -> Arith.(+) c k ~~~ Arith.(+) c l
congPlusRight c same = byValue (trans (sumOf c k Refl (finToNatQuotient same)) (sym (finToNatPlusHomo c l)))

export
plusCommutative : {m, n : Nat} -> (left : Fin (S m)) -> (right : Fin (S n)) ->
                  Arith.(+) left right ~~~ Arith.(+) right left
plusCommutative i j =
  byValue (trans (finToNatPlusHomo i j)
                 (trans (Data.Nat.plusCommutative (finToNat i) (finToNat j)) (sym (finToNatPlusHomo j i))))

export
plusAssociative : {m, n, p : Nat} -> (left : Fin m) -> (centre : Fin (S n)) -> (right : Fin (S p)) ->
                  Arith.(+) left (Arith.(+) centre right) ~~~ Arith.(+) (Arith.(+) left centre) right
plusAssociative i j k =
  byValue (trans (sumOf i (Arith.(+) j k) Refl (finToNatPlusHomo j k))
                 (trans (Data.Nat.plusAssociative (finToNat i) (finToNat j) (finToNat k))
                        (sym (sumOf (Arith.(+) i j) k (finToNatPlusHomo i j) Refl))))
