||| Properties that a binary relation may have.
module Control.Relation

%default total

||| A relation between values of one type.
public export
Rel : Type -> Type
Rel ty = ty -> ty -> Type

||| Everything is related to itself.
public export
interface Reflexive (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkReflexive
  reflexive : {x : ty} -> rel x x

||| Two steps in a row make one.
public export
interface Transitive (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkTransitive
  transitive : {x, y, z : ty} -> rel x y -> rel y z -> rel x z

||| Every step can be taken backwards.
public export
interface Symmetric (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkSymmetric
  symmetric : {x, y : ty} -> rel x y -> rel y x

||| Only equal values are related both ways.
public export
interface Antisymmetric (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkAntisymmetric
  antisymmetric : {x, y : ty} -> rel x y -> rel y x -> x = y

||| Every step can be split in two.
public export
interface Dense (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkDense
  dense : {x, y : ty} -> rel x y -> (z : ty ** (rel x z, rel z y))

||| A step leads on from every value.
public export
interface Serial (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkSerial
  serial : {x : ty} -> (y : ty ** rel x y)

||| Two steps from one value have related ends.
public export
interface Euclidean (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where
  constructor MkEuclidean
  euclidean : {x, y, z : ty} -> rel x y -> rel x z -> rel y z

||| Reflexive and symmetric.
public export
interface (Reflexive ty rel, Symmetric ty rel) => Tolerance (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where

||| Transitive and symmetric.
public export
interface (Transitive ty rel, Symmetric ty rel) =>
          PartialEquivalence (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where

||| Reflexive, transitive and symmetric.
public export
interface (Reflexive ty rel, Transitive ty rel, Symmetric ty rel) =>
          Equivalence (0 ty : Type) (0 rel : ty -> ty -> Type) | rel where

public export
(self : Reflexive ty rel) => Dense ty rel where
  dense {x} step = MkDPair x (reflexive @{self} {x}, step)

public export
(self : Reflexive ty rel) => Serial ty rel where
  serial {x} = MkDPair x (reflexive @{self} {x})

public export
(Transitive ty rel, Symmetric ty rel, Serial ty rel) => Reflexive ty rel where
  reflexive {x} =
    case serial {rel} {x} of
      MkDPair y out => transitive {rel} {x} {y} {z = x} out (symmetric {rel} {x} {y} out)

public export
[RES] (Reflexive ty rel, Euclidean ty rel) => Symmetric ty rel where
  symmetric {x} step = euclidean {rel} {x} step (reflexive {rel} {x})

public export
[RET] (Reflexive ty rel, Euclidean ty rel) => Transitive ty rel using RES where
  transitive {x} {y} first second = euclidean {rel} {x = y} (euclidean {rel} {x} first (reflexive {rel} {x})) second

public export
[TSE] (Transitive ty rel, Symmetric ty rel) => Euclidean ty rel where
  euclidean {x} left right = transitive {rel} {y = x} (symmetric {rel} left) right

public export
Reflexive ty Equal where
  reflexive = Refl

public export
Symmetric ty Equal where
  symmetric same = sym same

public export
Transitive ty Equal where
  transitive first second = trans first second

public export
Euclidean ty Equal where
  euclidean = \left, right => trans (sym left) right

public export
Tolerance ty Equal where

public export
PartialEquivalence ty Equal where

public export
Equivalence ty Equal where
