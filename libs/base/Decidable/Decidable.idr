||| Looking at decisions, and relations that can be decided.
module Decidable.Decidable

import Data.Rel
import Data.Fun

%default total

||| Whether the decision is a refutation.
public export
isNo : Dec a -> Bool
isNo (Yes _) = False
isNo (No _) = True

||| Whether the decision is a proof.
public export
isYes : Dec a -> Bool
isYes (Yes _) = True
isYes (No _) = False

export
Injective (Yes {prop}) where
  injective Refl = Refl

export
Injective (No {prop}) where
  injective Refl = Refl

||| Evidence that a decision is a proof.
public export
data IsYes : Dec a -> Type where
  ItIsYes : IsYes (Yes prf)

public export
{0 contra : Not a} -> Uninhabited (IsYes (No contra)) where
  uninhabited ItIsYes impossible

||| Decides whether a decision is a proof.
public export
isItYes : (v : Dec a) -> Dec (IsYes v)
isItYes (Yes _) = Yes ItIsYes
isItYes (No _) = No uninhabited

||| The type of functions that decide a relation.
public export
IsDecidable : (k : Nat) -> (ts : Vect k Type) -> Data.Rel.Rel ts -> Type
IsDecidable _ ts relation = liftRel ts relation Dec

||| Relations between `k` values that can be decided.
public export
interface Decidable (0 k : Nat) (0 ts : Vect k Type) (0 p : Data.Rel.Rel ts) where
  total
  decide : IsDecidable k ts p

||| `decide`, with the relation named.
public export
decision : (ts : Vect k Type) -> (p : Data.Rel.Rel ts) -> Decidable k ts p => liftRel ts p Dec
decision ts relation = decide {k} {ts} {p = relation}
