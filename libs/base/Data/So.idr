||| A Boolean test as a proposition.
module Data.So

import Data.Bool

%default total

||| Evidence that a test came out true.
public export
data So : Bool -> Type where
  Oh : So True

export
Uninhabited (So False) where
  uninhabited Oh impossible

||| Runs a test, keeping evidence of the outcome.
export
choose : (b : Bool) -> Either (So b) (So (not b))
choose False = Right Oh
choose True = Left Oh

||| Decides whether a test holds.
export
decSo : (b : Bool) -> Dec (So b)
decSo False = No uninhabited
decSo True = Yes Oh

export
eqToSo : b = True -> So b
eqToSo Refl = Oh

export
soToEq : So b -> b = True
soToEq Oh = Refl

export
soToNotSoNot : So b -> Not (So (not b))
soToNotSoNot Oh = \opposite => uninhabited {t = So False} opposite

export
soNotToNotSo : So (not b) -> Not (So b)
soNotToNotSo opposite holds = soToNotSoNot holds opposite

export
soAnd : {a : Bool} -> So (a && b) -> (So a, So b)
soAnd {a = False} both = absurd {t = So False} both
soAnd {a = True} both = (Oh, both)

export
andSo : (So a, So b) -> So (a && b)
andSo (Oh, right) = right

export
soOr : {a : Bool} -> So (a || b) -> Either (So a) (So b)
soOr {a = False} some = Right some
soOr {a = True} _ = Left Oh

export
orSo : {0 b : Bool} -> Either (So a) (So b) -> So (a || b)
orSo (Left Oh) = Oh
orSo (Right Oh) = replace {p = So} (sym (orTrueTrue a)) Oh
