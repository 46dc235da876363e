||| How the Boolean and the propositional order on natural numbers agree, and how arithmetic respects it.
module Data.Nat.Order.Properties

import Data.Nat
import Data.Bool.Decidable

%default total

export
LTESuccInjectiveMonotone : (m, n : Nat) -> Reflects (LTE m n) b -> Reflects (LTE (S m) (S n)) b
LTESuccInjectiveMonotone _ _ (RTrue below) = RTrue (LTESucc below)
LTESuccInjectiveMonotone _ _ (RFalse refute) = RFalse (\below => refute (fromLteSucc below))

export
lteReflection : (a, b : Nat) -> Reflects (LTE a b) (lte a b)
lteReflection Z _ = RTrue LTEZero
lteReflection (S _) Z = RFalse succNotLTEzero
lteReflection (S x) (S y) = LTESuccInjectiveMonotone x y (lteReflection x y)

export
ltReflection : (a, b : Nat) -> Reflects (LT a b) (lt a b)
ltReflection x y = lteReflection (S x) y

export
lteIsLTE : (a, b : Nat) -> lte a b = True -> LTE a b
lteIsLTE = lteReflectsLTE

export
ltIsLT : (a, b : Nat) -> lt a b = True -> LT a b
ltIsLT = ltReflectsLT

export
LteIslte : (a, b : Nat) -> LTE a b -> lte a b = True
LteIslte x y below = reflect {c = True} (lteReflection x y) below

export
notlteIsNotLTE : (a, b : Nat) -> lte a b = False -> Not (LTE a b)
notlteIsNotLTE x y fails below = absurd (trans (sym fails) (LteIslte x y below))

export
notltIsNotLT : (a, b : Nat) -> lt a b = False -> Not (LT a b)
notltIsNotLT x y = notlteIsNotLTE (S x) y

export
notlteIsLT : (a, b : Nat) -> lte a b = False -> LT b a
notlteIsLT x y fails = notLTEImpliesGT (notlteIsNotLTE x y fails)

export
notltIsGTE : (a, b : Nat) -> lt a b === False -> GTE a b
notltIsGTE x y fails = notLTImpliesGTE (notltIsNotLT x y fails)

export
notLteIsnotlte : (a, b : Nat) -> Not (LTE a b) -> lte a b = False
notLteIsnotlte x y refute = reflect {c = False} (lteReflection x y) refute

export
GTIsnotlte : (a, b : Nat) -> LT b a -> lte a b = False
GTIsnotlte x y above = notLteIsnotlte x y (LTImpliesNotGTE above)

export
minusLTE : (a, b : Nat) -> LTE (minus b a) b
minusLTE _ Z = LTEZero
minusLTE Z (S _) = reflexive {rel = LTE}
minusLTE (S taken) (S whole) = lteSuccRight (minusLTE taken whole)

export
minusPosLT : (a, b : Nat) -> LT 0 a -> LTE a b -> LT (minus b a) b
minusPosLT (S taken) (S whole) (LTESucc _) (LTESucc _) = LTESucc (minusLTE taken whole)

export
multLteMonotoneRight : (l, a, b : Nat) -> LTE a b -> LTE (l * a) (l * b)
multLteMonotoneRight Z _ _ _ = LTEZero
multLteMonotoneRight (S times) x y below = plusLteMonotone below (multLteMonotoneRight times x y below)

export
multLteMonotoneLeft : (a, b, r : Nat) -> LTE a b -> LTE (a * r) (b * r)
multLteMonotoneLeft Z _ _ LTEZero = LTEZero
multLteMonotoneLeft (S x) (S y) z (LTESucc below) =
  plusLteMonotoneLeft z (x * z) (y * z) (multLteMonotoneLeft x y z below)

export
lteNotLtEq : (a, b : Nat) -> LTE a b -> Not (LT a b) -> a = b
lteNotLtEq _ _ atMost notLess = antisymmetric {rel = LTE} atMost (notLTImpliesGTE notLess)

export
decomposeLte : (a, b : Nat) -> LTE a b -> Either (LT a b) (a = b)
decomposeLte x y atMost =
  case isLT x y of
    Yes less => Left less
    No notLess => Right (lteNotLtEq x y atMost notLess)
