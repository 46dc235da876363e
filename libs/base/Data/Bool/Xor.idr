||| Exclusive "or", and its laws.
module Data.Bool.Xor

import Data.Bool

%default total

||| Whether exactly one is true.
public export
xor : Bool -> Bool -> Bool
xor True True = False
xor False False = False
xor _ _ = True

export
xorSameFalse : (b : Bool) -> xor b b = False
xorSameFalse True = Refl
xorSameFalse False = Refl

export
xorFalseNeutral : (b : Bool) -> xor False b = b
xorFalseNeutral True = Refl
xorFalseNeutral False = Refl

export
xorTrueNot : (b : Bool) -> xor True b = not b
xorTrueNot True = Refl
xorTrueNot False = Refl

export
notXor : (a, b : Bool) -> not (xor a b) = xor (not a) b
notXor True True = Refl
notXor True False = Refl
notXor False True = Refl
notXor False False = Refl

export
notXorCancel : (a, b : Bool) -> xor (not a) (not b) = xor a b
notXorCancel True y = trans (xorFalseNeutral (not y)) (sym (xorTrueNot y))
notXorCancel False True = Refl
notXorCancel False False = Refl

export
xorAssociative : (a, b, c : Bool) -> xor a (xor b c) = xor (xor a b) c
xorAssociative False y z = trans (xorFalseNeutral (xor y z)) (cong (\x => xor x z) (sym (xorFalseNeutral y)))
xorAssociative True y z = trans (xorTrueNot (xor y z)) (trans (notXor y z) (cong (\x => xor x z) (sym (xorTrueNot y))))

export
xorCommutative : (a, b : Bool) -> xor a b = xor b a
xorCommutative True True = Refl
xorCommutative True False = Refl
xorCommutative False True = Refl
xorCommutative False False = Refl

export
xorNotTrue : (a : Bool) -> xor a (not a) = True
xorNotTrue True = Refl
xorNotTrue False = Refl
