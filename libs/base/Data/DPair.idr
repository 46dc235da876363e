||| Dependent pairs, and their variants with one half erased.
module Data.DPair

import Decidable.Equality

%default total

namespace Pair
  ||| A witness for each value makes a function that picks witnesses.
  public export
  choice : {0 p : a -> b -> Type} -> ((x : a) -> (y : b ** p x y)) -> (f : (a -> b) ** ((x : a) -> p x (f x)))
  choice pick = MkDPair (\x => (pick x).fst) (\x => (pick x).snd)

namespace DPair
  ||| `choice`, where the type of the witness depends on the value.
  public export
  choice : {0 b : a -> Type} -> {0 p : (x : a) -> b x -> Type} ->
           ((x : a) -> (y : b x ** p x y)) -> (f : ((x : a) -> b x) ** ((x : a) -> p x (f x)))
  choice pick = MkDPair (\x => (pick x).fst) (\x => (pick x).snd)

  public export
  curry : {0 p : a -> Type} -> ((x : a ** p x) -> c) -> ((x : a) -> p x -> c)
  curry func value evidence = func (value ** evidence)

  public export
  uncurry : {0 p : a -> Type} -> ((x : a) -> p x -> c) -> ((x : a ** p x) -> c)
  uncurry func pair = func pair.fst pair.snd

  ||| Maps both halves.
  public export
  bimap : {0 p : a -> Type} -> {0 q : b -> Type} -> (f : a -> b) -> (prf : forall x. p x -> q (f x)) ->
          (x : a ** p x) -> (y : b ** q y)
  bimap func carry (value ** evidence) = (func value ** carry {x = value} evidence)

  public export
  {0 v : k -> Type} -> DecEq k => (values : {x : k} -> Eq (v x)) => Eq (DPair k v) where
    (key1 ** value1) == (key2 ** value2) =
      case decEq key1 key2 of
        Yes same => (==) @{values {x = key2}} (replace {p = v} same value1) value2
        No _ => False

namespace Exists
  ||| A dependent pair whose first half is erased.
  public export
  record Exists {0 type : Type} (this : type -> Type) where
    constructor Evidence
    0 fst : type
    snd : this fst

  public export
  curry : {0 p : a -> Type} -> (Exists p -> c) -> ({0 x : a} -> p x -> c)
  curry func = \evidence => func (Evidence _ evidence)

  public export
  uncurry : {0 p : a -> Type} -> ({0 x : a} -> p x -> c) -> Exists p -> c
  uncurry func pair = func {x = pair.fst} pair.snd

  export
  evidenceInjectiveFst : {0 this : a -> Type} -> {0 p : this x} -> {0 q : this y} ->
                         Evidence {this} x p === Evidence {this} y q -> x = y
  evidenceInjectiveFst Refl = Refl

  export
  evidenceInjectiveSnd : {0 this : a -> Type} -> {0 p, q : this x} ->
                         Evidence {this} x p === Evidence {this} x q -> p = q
  evidenceInjectiveSnd Refl = Refl

  ||| Maps both halves.
  public export
  bimap : {0 p : a -> Type} -> {0 q : b -> Type} -> (0 f : a -> b) -> (forall x. p x -> q (f x)) ->
          Exists {type = a} p -> Exists {type = b} q
  bimap func carry (Evidence value evidence) = Evidence (func value) (carry {x = value} evidence)

namespace Subset
  ||| A dependent pair whose second half is erased.
  public export
  record Subset (type : Type) (pred : type -> Type) where
    constructor Element
    fst : type
    0 snd : pred fst

  public export
  curry : {0 p : a -> Type} -> (Subset a p -> c) -> (x : a) -> (0 _ : p x) -> c
  curry func value evidence = func (Element value evidence)

  public export
  uncurry : {0 p : a -> Type} -> ((x : a) -> (0 _ : p x) -> c) -> Subset a p -> c
  uncurry func pair = func pair.fst pair.snd

  export
  elementInjectiveFst : {0 holds : a -> Type} -> {0 p : holds x} -> {0 q : holds y} ->
                        Element {pred = holds} x p === Element {pred = holds} y q -> x = y
  elementInjectiveFst Refl = Refl

  export
  elementInjectiveSnd : {0 holds : a -> Type} -> {0 p, q : holds x} ->
                        Element {pred = holds} x p === Element {pred = holds} x q -> p = q
  elementInjectiveSnd Refl = Refl

  ||| Maps both halves.
  public export
  bimap : {0 p : a -> Type} -> {0 q : b -> Type} -> (f : a -> b) -> (0 _ : forall x. p x -> q (f x)) ->
          Subset a p -> Subset b q
  bimap func carry (Element value evidence) = Element (func value) (carry {x = value} evidence)

  public export
  Eq type => Eq (Subset type holds) where
    (==) = \left, right => left.fst == right.fst

  public export
  Ord type => Ord (Subset type holds) where
    compare = \left, right => compare left.fst right.fst

  export
  Show type => Show (Subset type holds) where
    showPrec d (Element value _) = showCon d "Element" (showArg value ++ " _")
