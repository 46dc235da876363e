||| Decidable equality for the standard types.
module Decidable.Equality

import Control.Function
import Data.Maybe
import Data.Either
import Data.Nat
import Data.List
import Data.List1
import Data.List1.Properties
import Data.SnocList
import Data.These
import public Decidable.Equality.Core as Decidable.Equality

%default total

public export
DecEq () where
  decEq () () = Yes Refl

public export
DecEq Bool where
  decEq False False = Yes Refl
  decEq False True = No uninhabited
  decEq True False = No uninhabited
  decEq True True = Yes Refl

public export
DecEq Nat where
  decEq Z Z = Yes Refl
  decEq Z (S _) = No uninhabited
  decEq (S _) Z = No uninhabited
  decEq (S left) (S right) = decEqCong {f = S} (decEq left right)

public export
DecEq t => DecEq (Maybe t) where
  decEq Nothing Nothing = Yes Refl
  decEq Nothing (Just _) = No uninhabited
  decEq (Just _) Nothing = No uninhabited
  decEq (Just left) (Just right) = decEqCong {f = Just} (decEq left right)

public export
(DecEq t, DecEq s) => DecEq (Either t s) where
  decEq (Left a1) (Left a2) = decEqCong {f = Left} (decEq a1 a2)
  decEq (Left _) (Right _) = No uninhabited
  decEq (Right _) (Left _) = No uninhabited
  decEq (Right b1) (Right b2) = decEqCong {f = Right} (decEq b1 b2)

public export
DecEq t => DecEq s => DecEq (These t s) where
  decEq (This a1) (This a2) = decEqCong {f = This} (decEq a1 a2)
  decEq (This _) (That _) = No (\case Refl impossible)
  decEq (This _) (Both _ _) = No (\case Refl impossible)
  decEq (That _) (This _) = No (\case Refl impossible)
  decEq (That b1) (That b2) = decEqCong {f = That} (decEq b1 b2)
  decEq (That _) (Both _ _) = No (\case Refl impossible)
  decEq (Both _ _) (This _) = No (\case Refl impossible)
  decEq (Both _ _) (That _) = No (\case Refl impossible)
  decEq (Both a1 b1) (Both a2 b2) = decEqCong2 {f = Both} (decEq a1 a2) (decEq b1 b2)

public export
(DecEq a, DecEq b) => DecEq (a, b) where
  decEq (a1, b1) (a2, b2) = decEqCong2 {f = MkPair} (decEq a1 a2) (decEq b1 b2)

public export
DecEq a => DecEq (List a) where
  decEq [] [] = Yes Refl
  decEq [] (_ :: _) = No uninhabited
  decEq (_ :: _) [] = No uninhabited
  decEq (x :: xs) (y :: ys) = decEqCong2 {f = Basics.(::)} (decEq x y) (decEq xs ys)

public export
DecEq a => DecEq (List1 a) where
  decEq (x ::: xs) (y ::: ys) = decEqCong2 {f = (:::)} (decEq x y) (decEq xs ys)

public export
DecEq a => DecEq (SnocList a) where
  decEq Lin Lin = Yes Refl
  decEq Lin (_ :< _) = No uninhabited
  decEq (_ :< _) Lin = No uninhabited
  decEq (sx :< x) (sy :< y) = decEqCong2 {f = (:<)} (decEq sx sy) (decEq x y)

-- Primitive values have no constructors to reason with, so the outcome of `==` is taken on trust.
||| Takes `==` to be propositional equality. That is sound only if it is.
public export
[FromEq] Eq a => DecEq a where
  decEq left right =
    if left == right
      then Yes (believe_me (Refl {x = left}))
      else No (\same => believe_me same)

public export
DecEq Int where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Bits8 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Bits16 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Bits32 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Bits64 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Int8 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Int16 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Int32 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Int64 where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Char where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq Integer where
  decEq = \left, right => decEq @{FromEq} left right

public export
DecEq String where
  decEq = \left, right => decEq @{FromEq} left right
