||| Relations that are orders, with proofs of their laws.
module Control.Order

import Control.Relation

%default total

||| Reflexive and transitive.
public export
interface (Reflexive ty rel, Transitive ty rel) => Preorder (0 ty : Type) (0 rel : ty -> ty -> Type) where

||| An antisymmetric preorder.
public export
interface (Preorder ty rel, Antisymmetric ty rel) => PartialOrder (0 ty : Type) (0 rel : ty -> ty -> Type) where

||| Any two different values are related one way or the other.
public export
interface Connex (0 ty : Type) (0 rel : ty -> ty -> Type) where
  connex : {x, y : ty} -> Not (x = y) -> Either (rel x y) (rel y x)

||| Any two values are related one way or the other.
public export
interface StronglyConnex (0 ty : Type) (0 rel : ty -> ty -> Type) where
  order : (x, y : ty) -> Either (rel x y) (rel y x)

||| A connex partial order.
public export
interface (PartialOrder ty rel, Connex ty rel) => LinearOrder (0 ty : Type) (0 rel : ty -> ty -> Type) where

public export
[EP] Equivalence ty rel => Preorder ty rel where

||| Whichever of two values stands on the left of the relation.
public export
leftmost : (0 rel : ty -> ty -> Type) -> StronglyConnex ty rel => ty -> ty -> ty
leftmost rel x y = either (const x) (const y) (order {rel} x y)

||| Whichever of two values stands on the right of the relation.
public export
rightmost : (0 rel : ty -> ty -> Type) -> StronglyConnex ty rel => ty -> ty -> ty
rightmost rel x y = either (const y) (const x) (order {rel} x y)

||| Proves something of a chosen value by proving it of both candidates.
byChoice : (0 goal : ty -> Type) -> (0 x, y : ty) -> (side : Either l r) ->
           (l -> goal x) -> (r -> goal y) -> goal (either (const x) (const y) side)
byChoice _ _ _ (Left reason) onLeft _ = onLeft reason
byChoice _ _ _ (Right reason) _ onRight = onRight reason

export
leftmostRelL : (0 rel : ty -> ty -> Type) -> Reflexive ty rel => StronglyConnex ty rel =>
               (x, y : ty) -> rel (leftmost rel x y) x
leftmostRelL rel x y = byChoice (\m => rel m x) x y (order {rel} x y) (\_ => reflexive {rel}) id

export
leftmostRelR : (0 rel : ty -> ty -> Type) -> Reflexive ty rel => StronglyConnex ty rel =>
               (x, y : ty) -> rel (leftmost rel x y) y
leftmostRelR rel x y = byChoice (\m => rel m y) x y (order {rel} x y) id (\_ => reflexive {rel})

export
leftmostPreserves : (0 rel : ty -> ty -> Type) -> StronglyConnex ty rel =>
                    (x, y : ty) -> Either (leftmost rel x y = x) (leftmost rel x y = y)
leftmostPreserves rel x y =
  byChoice (\m => Either (m === x) (m === y)) x y (order {rel} x y) (\_ => Left Refl) (\_ => Right Refl)

export
leftmostIsRightmostLeft : (0 rel : ty -> ty -> Type) -> StronglyConnex ty rel =>
                          (x, y : ty) -> (z : ty) -> rel z x -> rel z y -> rel z (leftmost rel x y)
leftmostIsRightmostLeft rel x y z toX toY = byChoice (rel z) x y (order {rel} x y) (\_ => toX) (\_ => toY)

export
rightmostRelL : (0 rel : ty -> ty -> Type) -> Reflexive ty rel => StronglyConnex ty rel =>
                (x, y : ty) -> rel x (rightmost rel x y)
rightmostRelL rel x y = byChoice (rel x) y x (order {rel} x y) id (\_ => reflexive {rel})

export
rightmostRelR : (0 rel : ty -> ty -> Type) -> Reflexive ty rel => StronglyConnex ty rel =>
                (x, y : ty) -> rel y (rightmost rel x y)
rightmostRelR rel x y = byChoice (rel y) y x (order {rel} x y) (\_ => reflexive {rel}) id

export
rightmostPreserves : (0 rel : ty -> ty -> Type) -> StronglyConnex ty rel =>
                     (x, y : ty) -> Either (rightmost rel x y = x) (rightmost rel x y = y)
rightmostPreserves rel x y =
  byChoice (\m => Either (m === x) (m === y)) y x (order {rel} x y) (\_ => Right Refl) (\_ => Left Refl)

export
rightmostIsLeftmostRight : (0 rel : ty -> ty -> Type) -> StronglyConnex ty rel =>
                           (x, y : ty) -> (z : ty) -> rel x z -> rel y z -> rel (leftmost rel x y) z
rightmostIsLeftmostRight rel x y z fromX fromY =
  byChoice (\m => rel m z) x y (order {rel} x y) (\_ => fromX) (\_ => fromY)
