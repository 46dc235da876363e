||| The least symmetric relation, and the least preorder, that contain a relation.
module Control.Relation.Closure

import Control.Relation

%default total

||| One step, forwards or backwards.
public export
data SymClosure : Rel ty -> ty -> ty -> Type where
  Fwd : {0 rel : Rel ty} -> {0 x, y : ty} -> rel x y -> SymClosure rel x y
  Bwd : {0 rel : Rel ty} -> {0 x, y : ty} -> rel y x -> SymClosure rel x y

public export
Reflexive ty rel => Reflexive ty (SymClosure rel) where
  reflexive = Fwd (reflexive {rel})

public export
Symmetric ty (SymClosure rel) where
  symmetric (Fwd step) = Bwd step
  symmetric (Bwd step) = Fwd step

||| Any number of steps in a row.
public export
data TransClosure : Rel ty -> ty -> ty -> Type where
  Nil : TransClosure rel x x
  (::) : {0 rel : Rel ty} -> {y : ty} -> rel x y -> TransClosure rel y z -> TransClosure rel x z

public export
Reflexive ty (TransClosure rel) where
  reflexive = []

public export
Symmetric ty rel => Symmetric ty (TransClosure rel) where
  symmetric {x} path = backOnto [] path
    where
      backOnto : {here : ty} -> TransClosure rel here x -> TransClosure rel here there -> TransClosure rel there x
      backOnto done [] = done
      backOnto done (step :: rest) = backOnto (symmetric {rel} step :: done) rest

public export
Transitive ty (TransClosure rel) where
  transitive [] second = second
  transitive (step :: rest) second = step :: transitive {rel = TransClosure rel} rest second

public export
Symmetric ty rel => Euclidean ty (TransClosure rel) where
  euclidean = \left, right => transitive {rel = TransClosure rel} (symmetric {rel = TransClosure rel} left) right

public export
Symmetric ty rel => Tolerance ty (TransClosure rel) where

public export
Symmetric ty rel => PartialEquivalence ty (TransClosure rel) where

public export
Symmetric ty rel => Equivalence ty (TransClosure rel) where
