||| Equality that comes with a proof or a refutation.
module Decidable.Equality.Core

import Control.Function

%default total

||| Types on which propositional equality can be decided.
public export
interface DecEq t where
  decEq : (x1 : t) -> (x2 : t) -> Dec (x1 = x2)

||| Turns an inequality round.
export
negEqSym : {0 a, b : t} -> Not (a = b) -> Not (b = a)
negEqSym differ same = differ (sym same)

||| A value is always found equal to itself.
export
decEqSelfIsYes : DecEq a => {x : a} -> decEq x x = Yes Refl
decEqSelfIsYes = outcome (decEq x x)
  where
    outcome : (decision : Dec (x = x)) -> decision === Yes Refl
    outcome (Yes Refl) = Refl
    outcome (No differ) = void (differ Refl)

||| Different values are always found to differ.
export
decEqContraIsNo : DecEq a => {x, y : a} -> Not (x = y) -> (p : Not (x = y) ** decEq x y = No p)
decEqContraIsNo differ = outcome (decEq x y)
  where
    outcome : (decision : Dec (x = y)) -> (p : Not (x = y) ** decision === No p)
    outcome (Yes same) = void (differ same)
    outcome (No refute) = (refute ** Refl)

||| Decides equality under an injective function.
public export
decEqCong : {0 f : a -> b} -> {0 x, y : a} -> (0 _ : Injective f) => Dec (x = y) -> Dec (f x = f y)
decEqCong (Yes same) = Yes (cong f same)
decEqCong (No differ) = No (\same => differ (inj f same))

||| Decides equality of the arguments of an injective function.
public export
decEqInj : {0 f : a -> b} -> {0 x, y : a} -> (0 _ : Injective f) => Dec (f x = f y) -> Dec (x = y)
decEqInj (Yes same) = Yes (inj f same)
decEqInj (No differ) = No (\same => differ (cong f same))

||| Decides equality under a function that is injective in two arguments.
public export
decEqCong2 : {0 f : a -> b -> c} -> {0 x, y : a} -> {0 v, w : b} ->
             (0 _ : Biinjective f) => Dec (x = y) -> Lazy (Dec (v = w)) -> Dec (f x v = f y w)
decEqCong2 (Yes Refl) second =
  case force second of
    Yes same => Yes (cong (f x) same)
    No differ => No (\same => differ (snd (biinj f same)))
decEqCong2 (No differ) _ = No (\same => differ (fst (biinj f same)))
