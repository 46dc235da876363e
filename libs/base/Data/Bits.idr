||| Whole numbers as rows of bits.
module Data.Bits

import public Data.Fin
import Data.Vect
import Data.Bits.Count

%default total

export infixl 5 .|.
export infixl 6 `xor`
export infixl 7 .&.
export infixl 8 `shiftL`, `shiftR`

||| Types with operations bit by bit. Define `complement` or `oneBits`.
public export
interface Bits a where
  ||| The position of a bit, from the lowest.
  0 Index : Type

  (.&.) : a -> a -> a
  (.|.) : a -> a -> a
  xor : a -> a -> a
  shiftL : a -> Index -> a

  ||| A signed type keeps its sign.
  shiftR : a -> Index -> a

  ||| Only this bit set.
  bit : (i : Index) -> a

  zeroBits : a

  complement : a -> a
  complement = xor oneBits

  oneBits : a
  oneBits = complement zeroBits

  complementBit : (x : a) -> (i : Index) -> a
  complementBit x i = xor x (bit i)

  clearBit : (x : a) -> (i : Index) -> a
  clearBit x i = xor x (bit i .&. x)

  testBit : a -> Index -> Bool

  setBit : a -> (i : Index) -> a
  setBit x i = x .|. bit i

public export %inline
Bits Bits8 where
  Index = Fin 8
  (.&.) = \a, b => prim__and_Bits8 a b
  (.|.) = \a, b => prim__or_Bits8 a b
  xor = \a, b => prim__xor_Bits8 a b
  shiftL a = \i => prim__shl_Bits8 a (prim__cast_IntegerBits8 (finToInteger i))
  shiftR a = \i => prim__shr_Bits8 a (prim__cast_IntegerBits8 (finToInteger i))
  bit = \i => prim__shl_Bits8 1 (prim__cast_IntegerBits8 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = 0xff

public export %inline
Bits Bits16 where
  Index = Fin 16
  (.&.) = \a, b => prim__and_Bits16 a b
  (.|.) = \a, b => prim__or_Bits16 a b
  xor = \a, b => prim__xor_Bits16 a b
  shiftL a = \i => prim__shl_Bits16 a (prim__cast_IntegerBits16 (finToInteger i))
  shiftR a = \i => prim__shr_Bits16 a (prim__cast_IntegerBits16 (finToInteger i))
  bit = \i => prim__shl_Bits16 1 (prim__cast_IntegerBits16 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = 0xffff

public export %inline
Bits Bits32 where
  Index = Fin 32
  (.&.) = \a, b => prim__and_Bits32 a b
  (.|.) = \a, b => prim__or_Bits32 a b
  xor = \a, b => prim__xor_Bits32 a b
  shiftL a = \i => prim__shl_Bits32 a (prim__cast_IntegerBits32 (finToInteger i))
  shiftR a = \i => prim__shr_Bits32 a (prim__cast_IntegerBits32 (finToInteger i))
  bit = \i => prim__shl_Bits32 1 (prim__cast_IntegerBits32 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = 0xffffffff

public export %inline
Bits Bits64 where
  Index = Fin 64
  (.&.) = \a, b => prim__and_Bits64 a b
  (.|.) = \a, b => prim__or_Bits64 a b
  xor = \a, b => prim__xor_Bits64 a b
  shiftL a = \i => prim__shl_Bits64 a (prim__cast_IntegerBits64 (finToInteger i))
  shiftR a = \i => prim__shr_Bits64 a (prim__cast_IntegerBits64 (finToInteger i))
  bit = \i => prim__shl_Bits64 1 (prim__cast_IntegerBits64 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = 0xffffffffffffffff

public export %inline
Bits Int where
  Index = Fin 64
  (.&.) = \a, b => prim__and_Int a b
  (.|.) = \a, b => prim__or_Int a b
  xor = \a, b => prim__xor_Int a b
  shiftL a = \i => prim__shl_Int a (prim__cast_IntegerInt (finToInteger i))
  shiftR a = \i => prim__shr_Int a (prim__cast_IntegerInt (finToInteger i))
  bit = \i => prim__shl_Int 1 (prim__cast_IntegerInt (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = -1

public export %inline
Bits Int8 where
  Index = Fin 8
  (.&.) = \a, b => prim__and_Int8 a b
  (.|.) = \a, b => prim__or_Int8 a b
  xor = \a, b => prim__xor_Int8 a b
  shiftL a = \i => prim__shl_Int8 a (prim__cast_IntegerInt8 (finToInteger i))
  shiftR a = \i => prim__shr_Int8 a (prim__cast_IntegerInt8 (finToInteger i))
  bit = \i => prim__shl_Int8 1 (prim__cast_IntegerInt8 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = -1

public export %inline
Bits Int16 where
  Index = Fin 16
  (.&.) = \a, b => prim__and_Int16 a b
  (.|.) = \a, b => prim__or_Int16 a b
  xor = \a, b => prim__xor_Int16 a b
  shiftL a = \i => prim__shl_Int16 a (prim__cast_IntegerInt16 (finToInteger i))
  shiftR a = \i => prim__shr_Int16 a (prim__cast_IntegerInt16 (finToInteger i))
  bit = \i => prim__shl_Int16 1 (prim__cast_IntegerInt16 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = -1

public export %inline
Bits Int32 where
  Index = Fin 32
  (.&.) = \a, b => prim__and_Int32 a b
  (.|.) = \a, b => prim__or_Int32 a b
  xor = \a, b => prim__xor_Int32 a b
  shiftL a = \i => prim__shl_Int32 a (prim__cast_IntegerInt32 (finToInteger i))
  shiftR a = \i => prim__shr_Int32 a (prim__cast_IntegerInt32 (finToInteger i))
  bit = \i => prim__shl_Int32 1 (prim__cast_IntegerInt32 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = -1

public export %inline
Bits Int64 where
  Index = Fin 64
  (.&.) = \a, b => prim__and_Int64 a b
  (.|.) = \a, b => prim__or_Int64 a b
  xor = \a, b => prim__xor_Int64 a b
  shiftL a = \i => prim__shl_Int64 a (prim__cast_IntegerInt64 (finToInteger i))
  shiftR a = \i => prim__shr_Int64 a (prim__cast_IntegerInt64 (finToInteger i))
  bit = \i => prim__shl_Int64 1 (prim__cast_IntegerInt64 (finToInteger i))
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = -1

public export %inline
Bits Integer where
  Index = Nat
  (.&.) = \a, b => prim__and_Integer a b
  (.|.) = \a, b => prim__or_Integer a b
  xor = \a, b => prim__xor_Integer a b
  shiftL a = \i => prim__shl_Integer a (natToInteger i)
  shiftR a = \i => prim__shr_Integer a (natToInteger i)
  bit = \i => prim__shl_Integer 1 (natToInteger i)
  testBit a i = (a .&. bit i) /= 0
  zeroBits = 0
  oneBits = -1

||| Types with a fixed number of bits.
public export
interface Bits a => FiniteBits a where
  bitSize : Nat

  bitsToIndex : Fin bitSize -> Index {a}

  ||| The number of bits that are set.
  popCount : a -> Nat

  ||| Shifts right, bringing the bits that fall off back in on the left.
  rotR : a -> Fin bitSize -> a
  rotR x i = shiftR x (bitsToIndex i) .|. shiftL x (bitsToIndex (finS (Fin.complement i)))

  ||| Shifts left, bringing the bits that fall off back in on the right.
  rotL : a -> Fin bitSize -> a
  rotL x i = shiftL x (bitsToIndex i) .|. shiftR x (bitsToIndex (finS (Fin.complement i)))

||| The bits, highest first.
public export
asBitVector : FiniteBits a => a -> Vect (bitSize {a}) Bool
asBitVector x = Vect.reverse (map (\i => testBit x (bitsToIndex {a} i)) (Vect.allFins (bitSize {a})))

||| The bits as binary digits, highest first.
public export
asString : FiniteBits a => a -> String
asString = \x => pack (map (\set => if set then '1' else '0') (toList (asBitVector x)))

public export %inline
FiniteBits Bits8 where
  bitSize = 8
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Bits8Bits64 a)

public export %inline
FiniteBits Bits16 where
  bitSize = 16
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Bits16Bits64 a)

public export %inline
FiniteBits Bits32 where
  bitSize = 32
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Bits32Bits64 a)

public export %inline
FiniteBits Bits64 where
  bitSize = 64
  bitsToIndex = id
  popCount a = countSetBits a

public export %inline
FiniteBits Int where
  bitSize = 64
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_IntBits64 a)
  rotR a i = prim__cast_Bits64Int (rotR (prim__cast_IntBits64 a) i)
  rotL a i = prim__cast_Bits64Int (rotL (prim__cast_IntBits64 a) i)

public export %inline
FiniteBits Int8 where
  bitSize = 8
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Bits8Bits64 (prim__cast_Int8Bits8 a))
  rotR a i = prim__cast_Bits8Int8 (rotR (prim__cast_Int8Bits8 a) i)
  rotL a i = prim__cast_Bits8Int8 (rotL (prim__cast_Int8Bits8 a) i)

public export %inline
FiniteBits Int16 where
  bitSize = 16
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Bits16Bits64 (prim__cast_Int16Bits16 a))
  rotR a i = prim__cast_Bits16Int16 (rotR (prim__cast_Int16Bits16 a) i)
  rotL a i = prim__cast_Bits16Int16 (rotL (prim__cast_Int16Bits16 a) i)

public export %inline
FiniteBits Int32 where
  bitSize = 32
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Bits32Bits64 (prim__cast_Int32Bits32 a))
  rotR a i = prim__cast_Bits32Int32 (rotR (prim__cast_Int32Bits32 a) i)
  rotL a i = prim__cast_Bits32Int32 (rotL (prim__cast_Int32Bits32 a) i)

public export %inline
FiniteBits Int64 where
  bitSize = 64
  bitsToIndex = id
  popCount a = countSetBits (prim__cast_Int64Bits64 a)
  rotR a i = prim__cast_Bits64Int64 (rotR (prim__cast_Int64Bits64 a) i)
  rotL a i = prim__cast_Bits64Int64 (rotL (prim__cast_Int64Bits64 a) i)
