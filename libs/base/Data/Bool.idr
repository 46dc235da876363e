||| The laws of Boolean algebra.
module Data.Bool

%default total

export
notInvolutive : (x : Bool) -> not (not x) = x
notInvolutive False = Refl
notInvolutive True = Refl

export
andSameNeutral : (x : Bool) -> x && x = x
andSameNeutral False = Refl
andSameNeutral True = Refl

export
andFalseFalse : (x : Bool) -> x && False = False
andFalseFalse False = Refl
andFalseFalse True = Refl

export
andTrueNeutral : (x : Bool) -> x && True = x
andTrueNeutral False = Refl
andTrueNeutral True = Refl

export
andAssociative : (x, y, z : Bool) -> x && (y && z) = (x && y) && z
andAssociative False y z = Refl
andAssociative True y z = Refl

export
andCommutative : (x, y : Bool) -> x && y = y && x
andCommutative False y = sym (andFalseFalse y)
andCommutative True y = sym (andTrueNeutral y)

export
andNotFalse : (x : Bool) -> x && not x = False
andNotFalse False = Refl
andNotFalse True = Refl

export
orSameNeutral : (x : Bool) -> x || x = x
orSameNeutral False = Refl
orSameNeutral True = Refl

export
orFalseNeutral : (x : Bool) -> x || False = x
orFalseNeutral False = Refl
orFalseNeutral True = Refl

export
orTrueTrue : (x : Bool) -> x || True = True
orTrueTrue False = Refl
orTrueTrue True = Refl

export
orAssociative : (x, y, z : Bool) -> x || (y || z) = (x || y) || z
orAssociative False y z = Refl
orAssociative True y z = Refl

export
orCommutative : (x, y : Bool) -> x || y = y || x
orCommutative False y = sym (orFalseNeutral y)
orCommutative True y = sym (orTrueTrue y)

export
orNotTrue : (x : Bool) -> x || not x = True
orNotTrue False = Refl
orNotTrue True = Refl

leftOfFalseOr : (x, y : Bool) -> x || y = False -> x = False
leftOfFalseOr False _ _ = Refl
leftOfFalseOr True _ neither = neither

export
orBothFalse : {0 x, y : Bool} -> (0 prf : x || y = False) -> (x = False, y = False)
orBothFalse prf =
  (irrelevantEq (leftOfFalseOr x y prf), irrelevantEq (leftOfFalseOr y x (trans (orCommutative y x) prf)))

export
orSameAndRightNeutral : (x, y : Bool) -> x || (x && y) = x
orSameAndRightNeutral False y = Refl
orSameAndRightNeutral True y = Refl

export
andDistribOrR : (x, y, z : Bool) -> x && (y || z) = (x && y) || (x && z)
andDistribOrR False y z = Refl
andDistribOrR True y z = Refl

export
orDistribAndR : (x, y, z : Bool) -> x || (y && z) = (x || y) && (x || z)
orDistribAndR False y z = Refl
orDistribAndR True y z = Refl

export
notAndIsOr : (x, y : Bool) -> not (x && y) = not x || not y
notAndIsOr False y = Refl
notAndIsOr True y = Refl

export
notOrIsAnd : (x, y : Bool) -> not (x || y) = not x && not y
notOrIsAnd False y = Refl
notOrIsAnd True y = Refl

export
notTrueIsFalse : {1 x : Bool} -> Not (x = True) -> x = False
notTrueIsFalse {x = False} _ = Refl
notTrueIsFalse {x = True} refute = void (refute Refl)

export
notFalseIsTrue : {1 x : Bool} -> Not (x = False) -> x = True
notFalseIsTrue {x = False} refute = void (refute Refl)
notFalseIsTrue {x = True} _ = Refl

||| Different truth values are opposites.
public export
invertContraBool : (a, b : Bool) -> Not (a = b) -> (not a = b)
invertContraBool False False differ = void (differ Refl)
invertContraBool False True _ = Refl
invertContraBool True False _ = Refl
invertContraBool True True differ = void (differ Refl)
