||| The order of bounded numbers, as a relation.
module Data.Fin.Order

import Control.Relation
import Control.Order
import Data.Fin
import Data.Fun
import Data.Rel
import Data.Nat
import Decidable.Decidable

%default total

||| The first number is at most the second.
public export
data FinLTE : Fin k -> Fin k -> Type where
  FromNatPrf : {m, n : Fin k} -> LTE (finToNat m) (finToNat n) -> FinLTE m n

public export
Reflexive (Fin k) FinLTE where
  reflexive = FromNatPrf (reflexive {rel = LTE})

public export
Transitive (Fin k) FinLTE where
  transitive (FromNatPrf first) (FromNatPrf second) = FromNatPrf (transitive {rel = LTE} first second)

public export
Preorder (Fin k) FinLTE where

public export
Antisymmetric (Fin k) FinLTE where
  antisymmetric (FromNatPrf up) (FromNatPrf down) = inj finToNat (antisymmetric {rel = LTE} up down)

public export
PartialOrder (Fin k) FinLTE where

public export
Connex (Fin k) FinLTE where
  connex {x} {y} differ =
    case connex {rel = LTE} {x = finToNat x} {y = finToNat y} (\same => differ (inj finToNat same)) of
      Left up => Left (FromNatPrf up)
      Right down => Right (FromNatPrf down)

public export
Decidable 2 [Fin bound, Fin bound] FinLTE where
  decide i j =
    case isLTE (finToNat i) (finToNat j) of
      Yes below => Yes (FromNatPrf below)
      No refute => No (\(FromNatPrf below) => refute below)
