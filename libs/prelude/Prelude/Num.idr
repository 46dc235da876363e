||| Arithmetic, and its implementations for the primitive number types.
module Prelude.Num

import Builtin
import Prelude.Basics
import Prelude.EqOrd
import Prelude.Ops

%default total

%integerLit fromInteger

||| Types with addition, multiplication and integer literals.
public export
interface Num ty where
  constructor MkNum
  (+) : ty -> ty -> ty
  (*) : ty -> ty -> ty
  fromInteger : Integer -> ty

%allow_overloads fromInteger

||| Numbers with negation and subtraction.
public export
interface Num ty => Neg ty where
  constructor MkNeg
  negate : ty -> ty
  (-) : ty -> ty -> ty

||| Takes the first number from the second.
export
subtract : Neg ty => ty -> ty -> ty
subtract amount from = from - amount

||| Numbers with an absolute value.
public export
interface Num ty => Abs ty where
  constructor MkAbs
  abs : ty -> ty

||| Numbers with exact division.
public export
interface Num ty => Fractional ty where
  constructor MkFractional
  partial
  (/) : ty -> ty -> ty

  partial
  recip : ty -> ty
  recip x = 1 / x

||| Numbers with a quotient and a remainder. On primitive types the remainder is never negative, and a zero
||| divisor stops the program.
public export
interface Num ty => Integral ty where
  constructor MkIntegral
  partial
  div : ty -> ty -> ty
  partial
  mod : ty -> ty -> ty

public export %inline
Num Integer where
  (+) = \a, b => prim__add_Integer a b
  (*) = \a, b => prim__mul_Integer a b
  fromInteger = \n => n

||| An integer literal of otherwise unknown type is an `Integer`.
public export %defaulthint %inline
defaultInteger : Num Integer
defaultInteger = %search

public export %inline
Neg Integer where
  negate a = prim__sub_Integer 0 a
  (-) = \a, b => prim__sub_Integer a b

public export
Abs Integer where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Integer where
  div a b = assert_total (prim__div_Integer a b)
  mod a b = assert_total (prim__mod_Integer a b)

public export %inline
Num Int where
  (+) = \a, b => prim__add_Int a b
  (*) = \a, b => prim__mul_Int a b
  fromInteger = \n => prim__cast_IntegerInt n

public export %inline
Neg Int where
  negate a = prim__sub_Int 0 a
  (-) = \a, b => prim__sub_Int a b

public export
Abs Int where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Int where
  div a b = assert_total (prim__div_Int a b)
  mod a b = assert_total (prim__mod_Int a b)

public export %inline
Num Bits8 where
  (+) = \a, b => prim__add_Bits8 a b
  (*) = \a, b => prim__mul_Bits8 a b
  fromInteger = \n => prim__cast_IntegerBits8 n

public export %inline
Neg Bits8 where
  negate a = prim__sub_Bits8 0 a
  (-) = \a, b => prim__sub_Bits8 a b

public export
Abs Bits8 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Bits8 where
  div a b = assert_total (prim__div_Bits8 a b)
  mod a b = assert_total (prim__mod_Bits8 a b)

public export %inline
Num Bits16 where
  (+) = \a, b => prim__add_Bits16 a b
  (*) = \a, b => prim__mul_Bits16 a b
  fromInteger = \n => prim__cast_IntegerBits16 n

public export %inline
Neg Bits16 where
  negate a = prim__sub_Bits16 0 a
  (-) = \a, b => prim__sub_Bits16 a b

public export
Abs Bits16 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Bits16 where
  div a b = assert_total (prim__div_Bits16 a b)
  mod a b = assert_total (prim__mod_Bits16 a b)

public export %inline
Num Bits32 where
  (+) = \a, b => prim__add_Bits32 a b
  (*) = \a, b => prim__mul_Bits32 a b
  fromInteger = \n => prim__cast_IntegerBits32 n

public export %inline
Neg Bits32 where
  negate a = prim__sub_Bits32 0 a
  (-) = \a, b => prim__sub_Bits32 a b

public export
Abs Bits32 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Bits32 where
  div a b = assert_total (prim__div_Bits32 a b)
  mod a b = assert_total (prim__mod_Bits32 a b)

public export %inline
Num Bits64 where
  (+) = \a, b => prim__add_Bits64 a b
  (*) = \a, b => prim__mul_Bits64 a b
  fromInteger = \n => prim__cast_IntegerBits64 n

public export %inline
Neg Bits64 where
  negate a = prim__sub_Bits64 0 a
  (-) = \a, b => prim__sub_Bits64 a b

public export
Abs Bits64 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Bits64 where
  div a b = assert_total (prim__div_Bits64 a b)
  mod a b = assert_total (prim__mod_Bits64 a b)

public export %inline
Num Int8 where
  (+) = \a, b => prim__add_Int8 a b
  (*) = \a, b => prim__mul_Int8 a b
  fromInteger = \n => prim__cast_IntegerInt8 n

public export %inline
Neg Int8 where
  negate a = prim__sub_Int8 0 a
  (-) = \a, b => prim__sub_Int8 a b

public export
Abs Int8 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Int8 where
  div a b = assert_total (prim__div_Int8 a b)
  mod a b = assert_total (prim__mod_Int8 a b)

public export %inline
Num Int16 where
  (+) = \a, b => prim__add_Int16 a b
  (*) = \a, b => prim__mul_Int16 a b
  fromInteger = \n => prim__cast_IntegerInt16 n

public export %inline
Neg Int16 where
  negate a = prim__sub_Int16 0 a
  (-) = \a, b => prim__sub_Int16 a b

public export
Abs Int16 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Int16 where
  div a b = assert_total (prim__div_Int16 a b)
  mod a b = assert_total (prim__mod_Int16 a b)

public export %inline
Num Int32 where
  (+) = \a, b => prim__add_Int32 a b
  (*) = \a, b => prim__mul_Int32 a b
  fromInteger = \n => prim__cast_IntegerInt32 n

public export %inline
Neg Int32 where
  negate a = prim__sub_Int32 0 a
  (-) = \a, b => prim__sub_Int32 a b

public export
Abs Int32 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Int32 where
  div a b = assert_total (prim__div_Int32 a b)
  mod a b = assert_total (prim__mod_Int32 a b)

public export %inline
Num Int64 where
  (+) = \a, b => prim__add_Int64 a b
  (*) = \a, b => prim__mul_Int64 a b
  fromInteger = \n => prim__cast_IntegerInt64 n

public export %inline
Neg Int64 where
  negate a = prim__sub_Int64 0 a
  (-) = \a, b => prim__sub_Int64 a b

public export
Abs Int64 where
  abs a = if a < 0 then negate a else a

public export %inline
Integral Int64 where
  div a b = assert_total (prim__div_Int64 a b)
  mod a b = assert_total (prim__mod_Int64 a b)

public export %inline
Num Double where
  (+) = \a, b => prim__add_Double a b
  (*) = \a, b => prim__mul_Double a b
  fromInteger = \n => prim__cast_IntegerDouble n

public export %inline
Neg Double where
  negate a = prim__negate_Double a
  (-) = \a, b => prim__sub_Double a b

public export
Abs Double where
  abs a = if a < 0 then negate a else a

public export %inline
Fractional Double where
  (/) = \a, b => assert_total (prim__div_Double a b)
