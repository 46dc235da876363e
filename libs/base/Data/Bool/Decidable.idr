||| Booleans that say whether a proposition holds.
module Data.Bool.Decidable

import Data.Void

%default total

||| A proof for `True`, or a refutation for `False`.
public export
data Reflects : Type -> Bool -> Type where
  RTrue : p -> Reflects p True
  RFalse : Not p -> Reflects p False

||| An erased proof of a decidable proposition can be had at run time.
public export
recompute : Dec a -> (0 x : a) -> a
recompute (Yes holds) _ = holds
recompute (No refute) erased = void (refute erased)

||| The proof or the refutation.
public export
invert : {0 b : Bool} -> {0 p : Type} -> Reflects p b -> if b then p else Not p
invert (RTrue holds) = holds
invert (RFalse refute) = refute

||| Undoes `invert`.
public export
remember : {b : Bool} -> {0 p : Type} -> (if b then p else Not p) -> Reflects p b
remember {b = True} = RTrue
remember {b = False} = RFalse

||| Only one Boolean reflects a proposition.
public export
reflect : {c : Bool} -> Reflects p b -> (if c then p else Not p) -> b = c
reflect {c = True} (RTrue _) _ = Refl
reflect {c = True} (RFalse refute) holds = void (refute holds)
reflect {c = False} (RTrue holds) refute = void (refute holds)
reflect {c = False} (RFalse _) _ = Refl
