||| Testing values for equality and putting them in order.
module Prelude.EqOrd

import Builtin
import Prelude.Basics
import Prelude.Ops

%default total

||| Types whose values can be tested for equality. Define either method.
public export
interface Eq ty where
  constructor MkEq
  total
  (==) : ty -> ty -> Bool
  total
  (/=) : ty -> ty -> Bool

  left == right = not (left /= right)
  left /= right = not (left == right)

public export
Eq Void where
  _ == _ impossible

public export
Eq () where
  _ == _ = True

public export
Eq Bool where
  True == True = True
  False == False = True
  _ == _ = False

public export
Eq Int where
  a == b = intToBool (prim__eq_Int a b)

public export
Eq Integer where
  a == b = intToBool (prim__eq_Integer a b)

public export
Eq Bits8 where
  a == b = intToBool (prim__eq_Bits8 a b)

public export
Eq Bits16 where
  a == b = intToBool (prim__eq_Bits16 a b)

public export
Eq Bits32 where
  a == b = intToBool (prim__eq_Bits32 a b)

public export
Eq Bits64 where
  a == b = intToBool (prim__eq_Bits64 a b)

public export
Eq Int8 where
  a == b = intToBool (prim__eq_Int8 a b)

public export
Eq Int16 where
  a == b = intToBool (prim__eq_Int16 a b)

public export
Eq Int32 where
  a == b = intToBool (prim__eq_Int32 a b)

public export
Eq Int64 where
  a == b = intToBool (prim__eq_Int64 a b)

public export
Eq Double where
  a == b = intToBool (prim__eq_Double a b)

public export
Eq Char where
  a == b = intToBool (prim__eq_Char a b)

public export
Eq String where
  a == b = intToBool (prim__eq_String a b)

public export
Eq a => Eq b => Eq (a, b) where
  (a1, b1) == (a2, b2) = a1 == a2 && b1 == b2

||| The outcome of a comparison: less, equal or greater.
public export
data Ordering = LT | EQ | GT

||| The outcome with the two sides exchanged.
public export
contra : Ordering -> Ordering
contra LT = GT
contra EQ = EQ
contra GT = LT

public export
Eq Ordering where
  LT == LT = True
  EQ == EQ = True
  GT == GT = True
  _ == _ = False

||| Totally ordered types. Define `compare` or `<`.
public export
interface Eq ty => Ord ty where
  constructor MkOrd
  total
  compare : ty -> ty -> Ordering
  compare a b = if a < b then LT else if a == b then EQ else GT

  total
  (<) : ty -> ty -> Bool
  a < b = compare a b == LT

  total
  (>) : ty -> ty -> Bool
  a > b = compare a b == GT

  total
  (<=) : ty -> ty -> Bool
  a <= b = compare a b /= GT

  total
  (>=) : ty -> ty -> Bool
  a >= b = compare a b /= LT

  total
  max : ty -> ty -> ty
  max a b = if a > b then a else b

  total
  min : ty -> ty -> ty
  min a b = if a < b then a else b

||| Compares two values by a key.
export
comparing : Ord a => (b -> a) -> b -> b -> Ordering
comparing key left right = compare (key left) (key right)

||| The opposite order.
public export
[Reverse] (fwd : Ord a) => Ord a where
  compare left right = contra (compare @{fwd} left right)

public export
Ord Void where
  compare _ _ impossible

public export
Ord () where
  compare _ _ = EQ

public export
Ord Bool where
  compare False False = EQ
  compare False True = LT
  compare True False = GT
  compare True True = EQ

public export
Ord Int where
  a < b = intToBool (prim__lt_Int a b)
  a <= b = intToBool (prim__lte_Int a b)
  a > b = intToBool (prim__gt_Int a b)
  a >= b = intToBool (prim__gte_Int a b)

public export
Ord Integer where
  a < b = intToBool (prim__lt_Integer a b)
  a <= b = intToBool (prim__lte_Integer a b)
  a > b = intToBool (prim__gt_Integer a b)
  a >= b = intToBool (prim__gte_Integer a b)

public export
Ord Bits8 where
  a < b = intToBool (prim__lt_Bits8 a b)
  a <= b = intToBool (prim__lte_Bits8 a b)
  a > b = intToBool (prim__gt_Bits8 a b)
  a >= b = intToBool (prim__gte_Bits8 a b)

public export
Ord Bits16 where
  a < b = intToBool (prim__lt_Bits16 a b)
  a <= b = intToBool (prim__lte_Bits16 a b)
  a > b = intToBool (prim__gt_Bits16 a b)
  a >= b = intToBool (prim__gte_Bits16 a b)

public export
Ord Bits32 where
  a < b = intToBool (prim__lt_Bits32 a b)
  a <= b = intToBool (prim__lte_Bits32 a b)
  a > b = intToBool (prim__gt_Bits32 a b)
  a >= b = intToBool (prim__gte_Bits32 a b)

public export
Ord Bits64 where
  a < b = intToBool (prim__lt_Bits64 a b)
  a <= b = intToBool (prim__lte_Bits64 a b)
  a > b = intToBool (prim__gt_Bits64 a b)
  a >= b = intToBool (prim__gte_Bits64 a b)

public export
Ord Int8 where
  a < b = intToBool (prim__lt_Int8 a b)
  a <= b = intToBool (prim__lte_Int8 a b)
  a > b = intToBool (prim__gt_Int8 a b)
  a >= b = intToBool (prim__gte_Int8 a b)

public export
Ord Int16 where
  a < b = intToBool (prim__lt_Int16 a b)
  a <= b = intToBool (prim__lte_Int16 a b)
  a > b = intToBool (prim__gt_Int16 a b)
  a >= b = intToBool (prim__gte_Int16 a b)

public export
Ord Int32 where
  a < b = intToBool (prim__lt_Int32 a b)
  a <= b = intToBool (prim__lte_Int32 a b)
  a > b = intToBool (prim__gt_Int32 a b)
  a >= b = intToBool (prim__gte_Int32 a b)

public export
Ord Int64 where
  a < b = intToBool (prim__lt_Int64 a b)
  a <= b = intToBool (prim__lte_Int64 a b)
  a > b = intToBool (prim__gt_Int64 a b)
  a >= b = intToBool (prim__gte_Int64 a b)

public export
Ord Double where
  a < b = intToBool (prim__lt_Double a b)
  a <= b = intToBool (prim__lte_Double a b)
  a > b = intToBool (prim__gt_Double a b)
  a >= b = intToBool (prim__gte_Double a b)

public export
Ord Char where
  a < b = intToBool (prim__lt_Char a b)
  a <= b = intToBool (prim__lte_Char a b)
  a > b = intToBool (prim__gt_Char a b)
  a >= b = intToBool (prim__gte_Char a b)

public export
Ord String where
  a < b = intToBool (prim__lt_String a b)
  a <= b = intToBool (prim__lte_String a b)
  a > b = intToBool (prim__gt_String a b)
  a >= b = intToBool (prim__gte_String a b)

||| `compare` on integers.
public export
compareInteger : (x, y : Integer) -> Ordering
compareInteger = compare

public export
Ord a => Ord b => Ord (a, b) where
  compare (a1, b1) (a2, b2) = if a1 /= a2 then compare a1 a2 else compare b1 b2
