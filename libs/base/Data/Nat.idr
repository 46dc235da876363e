||| Order and division on natural numbers, and the laws of their arithmetic. Programs name all of these by this
||| module, so they share one file.
module Data.Nat

import Data.So
import public Control.Relation
import public Control.Ord
import public Control.Order
import public Control.Function
-- Fixities pass through any import, and programs rely on getting these from here.
import Syntax.PreorderReasoning.Ops

%default total

||| Whether the number is zero.
public export
isZero : Nat -> Bool
isZero Z = True
isZero (S _) = False

||| Whether the number is more than zero.
public export
isSucc : Nat -> Bool
isSucc Z = False
isSucc (S _) = True

||| Evidence that a number is more than zero.
public export
data IsSucc : (n : Nat) -> Type where
  ItIsSucc : IsSucc (S n)

export
Uninhabited (IsSucc Z) where
  uninhabited ItIsSucc impossible

||| Decides whether a number is more than zero.
public export
isItSucc : (n : Nat) -> Dec (IsSucc n)
isItSucc Z = No uninhabited
isItSucc (S _) = Yes ItIsSucc

||| Another name for `IsSucc`.
public export
0 NonZero : Nat -> Type
NonZero = IsSucc

||| Use `ItIsSucc`.
public export %inline %deprecate
SIsNonZero : NonZero (S n)
SIsNonZero = ItIsSucc

||| The first number to the power of the second.
public export
power : Nat -> Nat -> Nat
power _ Z = S Z
power base (S times) = base * power base times

||| The hyperoperation of a given rank: successor, sum, product, power and so on.
public export
hyper : Nat -> Nat -> Nat -> Nat
hyper Z _ times = S times
hyper (S Z) base Z = base
hyper (S (S Z)) _ Z = Z
hyper _ _ Z = S Z
hyper (S rank) base (S times) = hyper rank base (hyper (S rank) base times)

||| One less, stopping at zero.
public export
pred : Nat -> Nat
pred Z = Z
pred (S n) = n

export
compareNatDiag : (k : Nat) -> compareNat k k === EQ
compareNatDiag Z = Refl
compareNatDiag (S n) = compareNatDiag n

export
compareNatFlip : (m, n : Nat) -> flip Prelude.compareNat m n === contra (compareNat m n)
compareNatFlip Z Z = Refl
compareNatFlip Z (S _) = Refl
compareNatFlip (S _) Z = Refl
compareNatFlip (S x) (S y) = compareNatFlip x y

||| Evidence that one of two numbers is more than zero.
public export
data NotBothZero : (n, m : Nat) -> Type where
  LeftIsNotZero : NotBothZero (S n) m
  RightIsNotZero : NotBothZero n (S m)

export
Uninhabited (NotBothZero 0 0) where
  uninhabited LeftIsNotZero impossible
  uninhabited RightIsNotZero impossible

-- Order

||| Evidence that `n` is at most `m`.
public export
data LTE : (n, m : Nat) -> Type where
  LTEZero : LTE Z right
  LTESucc : LTE left right -> LTE (S left) (S right)

export
succNotLTEzero : Not (LTE (S m) Z)
succNotLTEzero LTEZero impossible

export
fromLteSucc : LTE (S m) (S n) -> LTE m n
fromLteSucc (LTESucc below) = below

export
Uninhabited (LTE (S n) Z) where
  uninhabited = succNotLTEzero

export
(smaller : Uninhabited (LTE m n)) => Uninhabited (LTE (S m) (S n)) where
  uninhabited (LTESucc below) = uninhabited @{smaller} below

public export
Reflexive Nat LTE where
  reflexive {x = Z} = LTEZero
  reflexive {x = S n} = LTESucc (reflexive {rel = LTE} {x = n})

public export
Transitive Nat LTE where
  transitive LTEZero _ = LTEZero
  transitive (LTESucc first) (LTESucc second) = LTESucc (transitive {rel = LTE} first second)

public export
Antisymmetric Nat LTE where
  antisymmetric LTEZero LTEZero = Refl
  antisymmetric (LTESucc up) (LTESucc down) = cong S (antisymmetric {rel = LTE} up down)

public export
Connex Nat LTE where
  connex {x = Z} _ = Left LTEZero
  connex {y = Z} _ = Right LTEZero
  connex {x = S m} {y = S n} differ =
    case connex {rel = LTE} {x = m} {y = n} (\same => differ (cong S same)) of
      Left up => Left (LTESucc up)
      Right down => Right (LTESucc down)

public export
Preorder Nat LTE where

public export
PartialOrder Nat LTE where

public export
LinearOrder Nat LTE where

||| The first number is at least the second.
public export
GTE : Nat -> Nat -> Type
GTE left right = LTE right left

||| The first number is less than the second.
public export
LT : Nat -> Nat -> Type
LT left right = LTE (S left) right

namespace LT
  ||| A strict bound, seen as if `LT` had constructors of its own.
  public export
  data View : LT m n -> Type where
    LTZero : {0 n : Nat} -> View (LTESucc (LTEZero {right = n}))
    LTSucc : (lt : LT m n) -> View (LTESucc lt)

  export
  view : (lt : LT m n) -> View lt
  view (LTESucc LTEZero) = LTZero
  view (LTESucc (LTESucc below)) = LTSucc (LTESucc below)

  export
  ltZero : LT Z (S m)
  ltZero = LTESucc LTEZero

||| The first number is more than the second.
public export
GT : Nat -> Nat -> Type
GT left right = LT right left

export
succNotLTEpred : Not (LTE (S x) x)
succNotLTEpred (LTESucc below) = succNotLTEpred below

||| Decides `LTE`.
public export
isLTE : (m, n : Nat) -> Dec (LTE m n)
isLTE Z _ = Yes LTEZero
isLTE (S _) Z = No succNotLTEzero
isLTE (S m) (S n) =
  case isLTE m n of
    Yes below => Yes (LTESucc below)
    No refute => No (\below => refute (fromLteSucc below))

||| Decides `GTE`.
public export
isGTE : (m, n : Nat) -> Dec (GTE m n)
isGTE m n = isLTE n m

||| Decides `LT`.
public export
isLT : (m, n : Nat) -> Dec (LT m n)
isLT m n = isLTE (S m) n

||| Decides `GT`.
public export
isGT : (m, n : Nat) -> Dec (GT m n)
isGT m n = isLTE (S n) m

export
lteSuccRight : LTE n m -> LTE n (S m)
lteSuccRight LTEZero = LTEZero
lteSuccRight (LTESucc below) = LTESucc (lteSuccRight below)

export
lteSuccLeft : LTE (S n) m -> LTE n m
lteSuccLeft (LTESucc below) = lteSuccRight below

export
lteAddRight : (n : Nat) -> LTE n (n + m)
lteAddRight Z = LTEZero
lteAddRight (S k) = LTESucc (lteAddRight {m} k)

export
notLTEImpliesGT : {a, b : Nat} -> Not (LTE a b) -> GT a b
notLTEImpliesGT {a = Z} refute = void (refute LTEZero)
notLTEImpliesGT {a = S _} {b = Z} _ = LTESucc LTEZero
notLTEImpliesGT {a = S x} {b = S y} refute =
  LTESucc (notLTEImpliesGT {a = x} {b = y} (\below => refute (LTESucc below)))

export
LTEImpliesNotGT : LTE a b -> Not (GT a b)
LTEImpliesNotGT LTEZero above = succNotLTEzero above
LTEImpliesNotGT (LTESucc below) above = LTEImpliesNotGT below (fromLteSucc above)

export
notLTImpliesGTE : {a, b : Nat} -> Not (LT a b) -> GTE a b
notLTImpliesGTE refute = fromLteSucc (notLTEImpliesGT {a = S a} {b} refute)

export
LTImpliesNotGTE : LT a b -> Not (GTE a b)
LTImpliesNotGTE less atLeast = LTEImpliesNotGT atLeast less

||| Whether the first number is at most the second.
%foreign "gaian:NatAtMost"
public export
lte : Nat -> Nat -> Bool
lte Z _ = True
lte _ Z = False
lte (S m) (S n) = lte m n

||| Whether the first number is at least the second.
public export
gte : Nat -> Nat -> Bool
gte m n = lte n m

||| Whether the first number is less than the second.
public export
lt : Nat -> Nat -> Bool
lt m n = lte (S m) n

||| Whether the first number is more than the second.
public export
gt : Nat -> Nat -> Bool
gt m n = lt n m

export
lteReflectsLTE : (k : Nat) -> (n : Nat) -> lte k n === True -> LTE k n
lteReflectsLTE Z _ _ = LTEZero
lteReflectsLTE (S _) Z Refl impossible
lteReflectsLTE (S k) (S n) holds = LTESucc (lteReflectsLTE k n holds)

export
gteReflectsGTE : (k : Nat) -> (n : Nat) -> gte k n === True -> GTE k n
gteReflectsGTE k n holds = lteReflectsLTE n k holds

export
ltReflectsLT : (k : Nat) -> (n : Nat) -> lt k n === True -> LT k n
ltReflectsLT k n holds = lteReflectsLTE (S k) n holds

public export
ltOpReflectsLT : (m, n : Nat) -> So (m < n) -> LT m n
ltOpReflectsLT Z (S _) _ = LTESucc LTEZero
ltOpReflectsLT (S m) (S n) holds = LTESucc (ltOpReflectsLT m n holds)
ltOpReflectsLT (S _) Z holds = absurd {t = So False} holds
ltOpReflectsLT Z Z holds = absurd {t = So False} holds

export
gtReflectsGT : (k : Nat) -> (n : Nat) -> gt k n === True -> GT k n
gtReflectsGT k n holds = lteReflectsLTE (S n) k holds

||| The lesser of two numbers, by recursion on both.
public export
minimum : Nat -> Nat -> Nat
minimum Z _ = Z
minimum (S _) Z = Z
minimum (S x) (S y) = S (minimum x y)

||| The greater of two numbers, by recursion on both.
public export
maximum : Nat -> Nat -> Nat
maximum Z y = y
maximum (S x) Z = S x
maximum (S x) (S y) = S (maximum x y)

export
eqSucc : (0 left, right : Nat) -> left = right -> S left = S right
eqSucc _ _ same = cong S same

export
Injective S where
  injective Refl = Refl

export
SIsNotZ : Not (S x = Z)
SIsNotZ Refl impossible

export
Uninhabited (Z = S n) where
  uninhabited Refl impossible

export
Uninhabited (S n = Z) where
  uninhabited Refl impossible

export
{0 a, b : Nat} -> (smaller : Uninhabited (a = b)) => Uninhabited (S a = S b) where
  uninhabited same = uninhabited @{smaller} (cong pred same)

-- Division

||| The remainder by one more than the last argument, in at most as many subtractions as the first.
public export
mod' : Nat -> Nat -> Nat -> Nat
mod' Z rest _ = rest
mod' (S fuel) rest limit = if lte rest limit then rest else mod' fuel (minus rest (S limit)) limit

||| The remainder by a divisor that is not zero.
%foreign "gaian:NatRemainder"
public export
modNatNZ : Nat -> (y : Nat) -> (0 _ : NonZero y) -> Nat
modNatNZ _ Z positive = void (uninhabited {t = IsSucc Z} positive)
modNatNZ whole (S limit) _ = mod' whole whole limit

||| The remainder. A zero divisor stops the program.
export partial
modNat : Nat -> Nat -> Nat
modNat whole (S limit) = modNatNZ whole (S limit) ItIsSucc

||| The quotient that goes with `mod'`.
public export
div' : Nat -> Nat -> Nat -> Nat
div' Z _ _ = Z
div' (S fuel) rest limit = if lte rest limit then Z else S (div' fuel (minus rest (S limit)) limit)

||| The quotient, rounded down, by a divisor that is not zero.
%foreign "gaian:NatQuotient"
public export
divNatNZ : Nat -> (y : Nat) -> (0 _ : NonZero y) -> Nat
divNatNZ whole (S limit) _ = div' whole whole limit

||| The quotient, rounded down. A zero divisor stops the program.
export partial
divNat : Nat -> Nat -> Nat
divNat whole (S limit) = divNatNZ whole (S limit) ItIsSucc

||| The quotient, rounded up, by a divisor that is not zero.
export
divCeilNZ : Nat -> (y : Nat) -> (0 _ : NonZero y) -> Nat
divCeilNZ whole divisor positive = divNatNZ (whole + pred divisor) divisor positive

||| The quotient, rounded up. A zero divisor stops the program.
export partial
divCeil : Nat -> Nat -> Nat
divCeil whole (S limit) = divCeilNZ whole (S limit) ItIsSucc

||| `div'` and `mod'` together.
public export
divmod' : Nat -> Nat -> Nat -> (Nat, Nat)
divmod' Z rest _ = (Z, rest)
divmod' (S fuel) rest limit =
  if lte rest limit
    then (Z, rest)
    else let inner = divmod' fuel (minus rest (S limit)) limit in (S (fst inner), snd inner)

||| The quotient and remainder by a divisor that is not zero.
%foreign "gaian:NatDivide"
public export
divmodNatNZ : Nat -> (y : Nat) -> (0 _ : NonZero y) -> (Nat, Nat)
divmodNatNZ whole (S limit) _ = divmod' whole whole limit

-- `Integral` declares its methods partial, and a zero divisor stops the program here as for `Integer`.
public export
Integral Nat where
  div = assert_total divNat
  mod = assert_total modNat

||| The greatest common divisor.
export covering
gcd : (a : Nat) -> (b : Nat) -> {auto 0 ok : NotBothZero a b} -> Nat
gcd a Z = a
gcd a (S b) = gcd (S b) (modNatNZ a (S b) ItIsSucc) {ok = LeftIsNotZero}

||| The least common multiple.
export partial
lcm : Nat -> Nat -> Nat
lcm Z _ = Z
lcm (S a) b = divNat (S a * b) (gcd (S a) b {ok = LeftIsNotZero})

||| How two numbers compare, and by how much they differ.
public export
data CmpNat : Nat -> Nat -> Type where
  CmpLT : (y : Nat) -> CmpNat x (x + S y)
  CmpEQ : CmpNat x x
  CmpGT : (x : Nat) -> CmpNat (y + S x) y

raiseBoth : CmpNat m n -> CmpNat (S m) (S n)
raiseBoth (CmpLT gap) = CmpLT {x = S m} gap
raiseBoth CmpEQ = CmpEQ
raiseBoth (CmpGT gap) = CmpGT {y = S n} gap

||| Compares two numbers, with evidence.
export
cmp : (x, y : Nat) -> CmpNat x y
cmp Z Z = CmpEQ
cmp Z (S gap) = CmpLT {x = Z} gap
cmp (S gap) Z = CmpGT {y = Z} gap
cmp (S x) (S y) = raiseBoth (cmp x y)

-- Addition

export
plusZeroLeftNeutral : (right : Nat) -> 0 + right = right
plusZeroLeftNeutral _ = Refl

export
plusZeroRightNeutral : (left : Nat) -> left + 0 = left
plusZeroRightNeutral Z = Refl
plusZeroRightNeutral (S x) = cong S (plusZeroRightNeutral x)

export
plusSuccRightSucc : (left, right : Nat) -> S (left + right) = left + (S right)
plusSuccRightSucc Z y = Refl
plusSuccRightSucc (S x) y = cong S (plusSuccRightSucc x y)

export
plusCommutative : (left, right : Nat) -> left + right = right + left
plusCommutative Z y = sym (plusZeroRightNeutral y)
plusCommutative (S x) y = trans (cong S (plusCommutative x y)) (plusSuccRightSucc y x)

export
plusAssociative : (left, centre, right : Nat) -> left + (centre + right) = (left + centre) + right
plusAssociative Z y z = Refl
plusAssociative (S x) y z = cong S (plusAssociative x y z)

export
plusConstantRight : (left, right, c : Nat) -> left = right -> left + c = right + c
plusConstantRight x y c same = cong (\n => plus n c) same

export
plusConstantLeft : (left, right, c : Nat) -> left = right -> c + left = c + right
plusConstantLeft x y c same = cong (plus c) same

export
plusOneSucc : (right : Nat) -> 1 + right = S right
plusOneSucc _ = Refl

export
plusLeftCancel : (left, right, right' : Nat) -> left + right = left + right' -> right = right'
plusLeftCancel Z y z same = same
plusLeftCancel (S x) y z same = plusLeftCancel x y z (inj S same)

export
plusRightCancel : (left, left', right : Nat) -> left + right = left' + right -> left = left'
plusRightCancel x y z same = plusLeftCancel z x y (trans (plusCommutative z x) (trans same (plusCommutative y z)))

export
plusLeftLeftRightZero : (left, right : Nat) -> left + right = left -> right = Z
plusLeftLeftRightZero x y same = plusLeftCancel x y Z (trans same (sym (plusZeroRightNeutral x)))

||| Modules under `Data.Nat` know this lemma and the next by name.
zeroPlusLeftZero : (a, b : Nat) -> 0 = a + b -> a = 0
zeroPlusLeftZero Z _ _ = Refl
zeroPlusLeftZero (S _) _ Refl impossible

zeroPlusRightZero : (a, b : Nat) -> 0 = a + b -> b = 0
zeroPlusRightZero x y nothing = zeroPlusLeftZero y x (trans nothing (plusCommutative x y))

export
plusLteMonotoneRight : (p, q, r : Nat) -> LTE q r -> LTE (q + p) (r + p)
plusLteMonotoneRight p Z r LTEZero = replace {p = LTE p} (plusCommutative p r) (lteAddRight {m = r} p)
plusLteMonotoneRight p (S q) (S r) (LTESucc below) = LTESucc (plusLteMonotoneRight p q r below)

export
plusLteMonotoneLeft : (p, q, r : Nat) -> LTE q r -> LTE (p + q) (p + r)
plusLteMonotoneLeft Z q r below = below
plusLteMonotoneLeft (S p) q r below = LTESucc (plusLteMonotoneLeft p q r below)

export
plusLteMonotone : {m, n, p, q : Nat} -> LTE m n -> LTE p q -> LTE (m + p) (n + q)
plusLteMonotone lefts rights =
  transitive {rel = LTE} (plusLteMonotoneRight p m n lefts) (plusLteMonotoneLeft n p q rights)

-- Multiplication

export
multZeroLeftZero : (right : Nat) -> Z * right = Z
multZeroLeftZero _ = Refl

export
multZeroRightZero : (left : Nat) -> left * Z = Z
multZeroRightZero Z = Refl
multZeroRightZero (S x) = multZeroRightZero x

exchangeFirstTwo : (x, y, z : Nat) -> x + (y + z) = y + (x + z)
exchangeFirstTwo Z y z = Refl
exchangeFirstTwo (S x) y z = trans (cong S (exchangeFirstTwo x y z)) (plusSuccRightSucc y (x + z))

export
multRightSuccPlus : (left, right : Nat) -> left * (S right) = left + (left * right)
multRightSuccPlus Z y = Refl
multRightSuccPlus (S x) y = cong S (trans (cong (plus y) (multRightSuccPlus x y)) (exchangeFirstTwo y x (x * y)))

export
multLeftSuccPlus : (left, right : Nat) -> (S left) * right = right + (left * right)
multLeftSuccPlus _ _ = Refl

export
multCommutative : (left, right : Nat) -> left * right = right * left
multCommutative Z y = sym (multZeroRightZero y)
multCommutative (S x) y = trans (cong (plus y) (multCommutative x y)) (sym (multRightSuccPlus y x))

export
multDistributesOverPlusLeft : (left, centre, right : Nat) ->
                              (left + centre) * right = (left * right) + (centre * right)
multDistributesOverPlusLeft Z y z = Refl
multDistributesOverPlusLeft (S x) y z =
  trans (cong (plus z) (multDistributesOverPlusLeft x y z)) (plusAssociative z (x * z) (y * z))

export
multDistributesOverPlusRight : (left, centre, right : Nat) ->
                               left * (centre + right) = (left * centre) + (left * right)
multDistributesOverPlusRight x y z =
  trans (multCommutative x (y + z))
        (trans (multDistributesOverPlusLeft y z x) (cong2 plus (multCommutative y x) (multCommutative z x)))

export
multAssociative : (left, centre, right : Nat) -> left * (centre * right) = (left * centre) * right
multAssociative Z y z = Refl
multAssociative (S x) y z =
  trans (cong (plus (y * z)) (multAssociative x y z)) (sym (multDistributesOverPlusLeft y (x * y) z))

export
multOneLeftNeutral : (right : Nat) -> 1 * right = right
multOneLeftNeutral y = plusZeroRightNeutral y

export
multOneRightNeutral : (left : Nat) -> left * 1 = left
multOneRightNeutral Z = Refl
multOneRightNeutral (S x) = cong S (multOneRightNeutral x)

export
zeroMultEitherZero : (a, b : Nat) -> a * b = 0 -> Either (a = 0) (b = 0)
zeroMultEitherZero Z _ _ = Left Refl
zeroMultEitherZero (S _) Z _ = Right Refl
zeroMultEitherZero (S _) (S _) Refl impossible

-- Subtraction

export
minusSuccSucc : (left, right : Nat) -> minus (S left) (S right) = minus left right
minusSuccSucc _ _ = Refl

export
minusZeroLeft : (right : Nat) -> minus 0 right = Z
minusZeroLeft _ = Refl

export
minusZeroRight : (left : Nat) -> minus left 0 = left
minusZeroRight Z = Refl
minusZeroRight (S _) = Refl

export
minusZeroN : (n : Nat) -> Z = minus n n
minusZeroN Z = Refl
minusZeroN (S x) = minusZeroN x

export
minusOneSuccN : (n : Nat) -> S Z = minus (S n) n
minusOneSuccN Z = Refl
minusOneSuccN (S x) = minusOneSuccN x

export
minusSuccOne : (n : Nat) -> minus (S n) 1 = n
minusSuccOne x = minusZeroRight x

export
minusPlusZero : (n, m : Nat) -> minus n (n + m) = Z
minusPlusZero Z y = Refl
minusPlusZero (S x) y = minusPlusZero x y

export
minusPos : LT m n -> LT Z (minus n m)
minusPos (LTESucc LTEZero) = LTESucc LTEZero
minusPos (LTESucc (LTESucc below)) = minusPos (LTESucc below)

export
minusLteMonotone : {p : Nat} -> LTE m n -> LTE (minus m p) (minus n p)
minusLteMonotone LTEZero = LTEZero
minusLteMonotone {p = Z} (LTESucc below) = LTESucc below
minusLteMonotone {p = S q} (LTESucc below) = minusLteMonotone {p = q} below

export
minusLtMonotone : LT m n -> LT p n -> LT (minus m p) (minus n p)
minusLtMonotone (LTESucc LTEZero) taken = minusPos taken
minusLtMonotone (LTESucc (LTESucc below)) (LTESucc LTEZero) = LTESucc (LTESucc below)
minusLtMonotone (LTESucc (LTESucc below)) (LTESucc (LTESucc taken)) = minusLtMonotone (LTESucc below) (LTESucc taken)

public export
minusPlus : (m : Nat) -> minus (plus m n) m === n
minusPlus Z = irrelevantEq (minusZeroRight n)
minusPlus (S x) = minusPlus {n} x

export
plusMinusLte : (n, m : Nat) -> LTE n m -> (minus m n) + n = m
plusMinusLte Z y _ = trans (plusZeroRightNeutral (minus y Z)) (minusZeroRight y)
plusMinusLte (S x) (S y) (LTESucc below) =
  trans (sym (plusSuccRightSucc (minus y x) x)) (cong S (plusMinusLte x y below))

export
minusMinusMinusPlus : (left, centre, right : Nat) -> minus (minus left centre) right = minus left (centre + right)
minusMinusMinusPlus Z y z = Refl
minusMinusMinusPlus (S x) Z z = Refl
minusMinusMinusPlus (S x) (S y) z = minusMinusMinusPlus x y z

export
plusMinusLeftCancel : (left, right : Nat) -> (right' : Nat) ->
                      minus (left + right) (left + right') = minus right right'
plusMinusLeftCancel Z y z = Refl
plusMinusLeftCancel (S x) y z = plusMinusLeftCancel x y z

export
multDistributesOverMinusLeft : (left, centre, right : Nat) ->
                               (minus left centre) * right = minus (left * right) (centre * right)
multDistributesOverMinusLeft Z y z = Refl
multDistributesOverMinusLeft (S x) Z z = sym (minusZeroRight (S x * z))
multDistributesOverMinusLeft (S x) (S y) z =
  trans (multDistributesOverMinusLeft x y z) (sym (plusMinusLeftCancel z (x * z) (y * z)))

export
multDistributesOverMinusRight : (left, centre, right : Nat) ->
                                left * (minus centre right) = minus (left * centre) (left * right)
multDistributesOverMinusRight x y z =
  trans (multCommutative x (minus y z))
        (trans (multDistributesOverMinusLeft y z x) (cong2 minus (multCommutative y x) (multCommutative z x)))

-- Greatest and least

export
maximumAssociative : (l, c, r : Nat) -> maximum l (maximum c r) = maximum (maximum l c) r
maximumAssociative Z y z = Refl
maximumAssociative (S x) Z z = Refl
maximumAssociative (S x) (S y) Z = Refl
maximumAssociative (S x) (S y) (S z) = cong S (maximumAssociative x y z)

export
maximumZeroNLeft : (left : Nat) -> maximum left Z = left
maximumZeroNLeft Z = Refl
maximumZeroNLeft (S _) = Refl

export
maximumCommutative : (l, r : Nat) -> maximum l r = maximum r l
maximumCommutative Z y = sym (maximumZeroNLeft y)
maximumCommutative (S x) Z = Refl
maximumCommutative (S x) (S y) = cong S (maximumCommutative x y)

export
maximumIdempotent : (n : Nat) -> maximum n n = n
maximumIdempotent Z = Refl
maximumIdempotent (S x) = cong S (maximumIdempotent x)

export
maximumLeftUpperBound : (m, n : Nat) -> LTE m (maximum m n)
maximumLeftUpperBound Z y = LTEZero
maximumLeftUpperBound (S x) Z = reflexive {rel = LTE}
maximumLeftUpperBound (S x) (S y) = LTESucc (maximumLeftUpperBound x y)

export
maximumRightUpperBound : (m, n : Nat) -> LTE n (maximum m n)
maximumRightUpperBound x y = replace {p = LTE y} (maximumCommutative y x) (maximumLeftUpperBound y x)

export
minimumAssociative : (l, c, r : Nat) -> minimum l (minimum c r) = minimum (minimum l c) r
minimumAssociative Z y z = Refl
minimumAssociative (S x) Z z = Refl
minimumAssociative (S x) (S y) Z = Refl
minimumAssociative (S x) (S y) (S z) = cong S (minimumAssociative x y z)

export
minimumZeroZeroLeft : (left : Nat) -> minimum left 0 = Z
minimumZeroZeroLeft Z = Refl
minimumZeroZeroLeft (S _) = Refl

export
minimumCommutative : (l, r : Nat) -> minimum l r = minimum r l
minimumCommutative Z y = sym (minimumZeroZeroLeft y)
minimumCommutative (S x) Z = Refl
minimumCommutative (S x) (S y) = cong S (minimumCommutative x y)

export
minimumIdempotent : (n : Nat) -> minimum n n = n
minimumIdempotent Z = Refl
minimumIdempotent (S x) = cong S (minimumIdempotent x)

export
minimumSuccSucc : (left, right : Nat) -> minimum (S left) (S right) = S (minimum left right)
minimumSuccSucc _ _ = Refl

export
maximumSuccSucc : (left, right : Nat) -> S (maximum left right) = maximum (S left) (S right)
maximumSuccSucc _ _ = Refl

export
sucMaxL : (l : Nat) -> maximum (S l) l = (S l)
sucMaxL Z = Refl
sucMaxL (S x) = cong S (sucMaxL x)

export
sucMaxR : (l : Nat) -> maximum l (S l) = (S l)
sucMaxR x = trans (maximumCommutative x (S x)) (sucMaxL x)

export
sucMinL : (l : Nat) -> minimum (S l) l = l
sucMinL Z = Refl
sucMinL (S x) = cong S (sucMinL x)

export
sucMinR : (l : Nat) -> minimum l (S l) = l
sucMinR x = trans (minimumCommutative x (S x)) (sucMinL x)

namespace Monoid
  ||| Keeps the greater number.
  public export
  [Maximum] Monoid Nat using Semigroup.Maximum where
    neutral = Z
