||| The types and functions that the language's own syntax stands for: tuples, equality and literals.
module Builtin

%default total

||| Tells the totality checker to trust an expression.
public export %inline %unsafe
assert_total : (1 _ : a) -> a
assert_total x = x

||| Tells the totality checker that `y` is structurally smaller than the pattern `x`.
public export %inline %unsafe
assert_smaller : (0 x : a) -> (1 y : b) -> b
assert_smaller x y = y

||| The type with one value. Both are written `()`.
public export
data Unit = MkUnit

||| Two values side by side. Type and value are both written `(a, b)`.
public export
data Pair : Type -> Type -> Type where
  MkPair : {0 a, b : Type} -> (x : a) -> (y : b) -> Pair a b

||| The left half of a pair.
public export
fst : {0 a, b : Type} -> Pair a b -> a
fst (MkPair x y) = x

||| The right half of a pair.
public export
snd : {0 a, b : Type} -> Pair a b -> b
snd (MkPair x y) = y

||| Exchanges the halves of a pair.
public export
swap : Pair a b -> Pair b a
swap (MkPair x y) = MkPair y x

%pair Pair fst snd

export infixr 5 #

||| A pair that holds both halves linearly.
public export
data LPair : Type -> Type -> Type where
  (#) : (1 _ : a) -> (1 _ : b) -> LPair a b

namespace DPair
  ||| A value, and a second whose type depends on it. Written `(x ** p)`.
  public export
  record DPair (a : Type) (p : a -> Type) where
    constructor MkDPair
    fst : a
    snd : p fst

  ||| An unrestricted result, with a linear resource whose type depends on it.
  public export
  data Res : (a : Type) -> (a -> Type) -> Type where
    (#) : {0 a : Type} -> {0 t : a -> Type} -> (val : a) -> (1 r : t val) -> Res a t

||| The type with no value.
public export
data Void : Type where

||| Evidence that two values, of possibly different types, are the same.
public export
data Equal : {0 a, b : Type} -> a -> b -> Type where
  [search a b]
  Refl : {0 a : Type} -> {0 x : a} -> Equal x x

%name Equal prf

export infix 6 ===, ~=~

||| Equality between values of one type.
public export
(===) : (x : a) -> (y : a) -> Type
(===) = Equal

||| Equality between values whose types may differ.
public export
(~=~) : (x : a) -> (y : b) -> Type
(~=~) = Equal

||| What `rewrite rule in val` elaborates to, once the motive `p` is known.
public export %inline
rewrite__impl : {0 a : Type} -> {0 x, y : a} -> (0 p : a -> Type) -> (0 rule : x === y) -> (1 val : p y) -> p x
rewrite__impl p Refl val = val

%rewrite Equal rewrite__impl

||| Carries a value along an equation in its type.
public export %inline
replace : {0 a : Type} -> {0 x, y : a} -> {0 p : a -> Type} -> (0 rule : x === y) -> (1 _ : p x) -> p y
replace Refl val = val

||| Turns an equation round.
public export %inline
sym : {0 a, b : Type} -> {0 x : a} -> {0 y : b} -> (0 rule : x ~=~ y) -> y ~=~ x
sym Refl = Refl

||| Joins two equations end to end.
public export %inline
trans : {0 ty : Type} -> {0 a, b, c : ty} -> (0 l : a === b) -> (0 r : b === c) -> a === c
trans Refl Refl = Refl

||| Equal dependent pairs have equal first halves.
export
mkDPairInjectiveFst : {0 ty : Type} -> {0 p : ty -> Type} -> {0 a, b : ty} -> {0 pa : p a} -> {0 qb : p b} ->
                      MkDPair {p = p} a pa === MkDPair {p = p} b qb -> a === b
mkDPairInjectiveFst Refl = Refl

||| Equal dependent pairs over one first half have equal second halves.
export
mkDPairInjectiveSnd : {0 ty : Type} -> {0 p : ty -> Type} -> {0 a : ty} -> {0 pa, qa : p a} ->
                      MkDPair {p = p} a pa === MkDPair {p = p} a qa -> pa === qa
mkDPairInjectiveSnd Refl = Refl

||| Gives a value any type at all, unchecked. A wrong use can corrupt the running program.
public export %inline %unsafe
believe_me : {0 a, b : Type} -> a -> b
believe_me v = prim__believe_me a b v

||| Treats a function as if it used its argument exactly once, unchecked.
public export %unsafe
assert_linear : {0 a, b : Type} -> (1 f : a -> b) -> (1 val : a) -> b
assert_linear = prim__believe_me ((a -> b) -> a -> b) ((1 f : a -> b) -> (1 val : a) -> b) (\f, val => f val)

||| Stops the program with a message.
export partial %unsafe
idris_crash : {0 a : Type} -> String -> a
idris_crash message = prim__crash a message

||| Wraps a value, already computed, as a lazy one.
public export %inline
delay : a -> Lazy a
delay x = Delay x

||| Computes a lazy value.
public export %inline
force : Lazy a -> a
force x = Force x

%stringLit fromString

||| Types that a string literal can stand for.
public export
interface FromString ty where
  constructor MkFromString
  fromString : String -> ty

%allow_overloads fromString

public export %inline
FromString String where
  fromString s = s

||| A string literal of otherwise unknown type is a `String`.
public export %defaulthint %inline
defaultString : FromString String
defaultString = %search

%charLit fromChar

||| Types that a character literal can stand for.
public export
interface FromChar ty where
  constructor MkFromChar
  fromChar : Char -> ty

%allow_overloads fromChar

public export %inline
FromChar Char where
  fromChar c = c

||| A character literal of otherwise unknown type is a `Char`.
public export %defaulthint %inline
defaultChar : FromChar Char
defaultChar = %search

%doubleLit fromDouble

||| Types that a floating-point literal can stand for.
public export
interface FromDouble ty where
  constructor MkFromDouble
  fromDouble : Double -> ty

%allow_overloads fromDouble

public export %inline
FromDouble Double where
  fromDouble d = d

||| A floating-point literal of otherwise unknown type is a `Double`.
public export %defaulthint %inline
defaultDouble : FromDouble Double
defaultDouble = %search
