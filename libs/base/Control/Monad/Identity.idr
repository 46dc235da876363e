||| The monad with no effect.
module Control.Monad.Identity

import Data.Bits

%default total

||| Just a value.
public export
record Identity (a : Type) where
  constructor Id
  runIdentity : a

public export %inline
Functor Identity where
  map func (Id value) = Id (func value)

public export %inline
Applicative Identity where
  pure value = Id value
  Id func <*> Id value = Id (func value)

public export %inline
Monad Identity where
  Id value >>= next = next value

public export
Foldable Identity where
  foldr func start (Id value) = func value start
  foldl func start (Id value) = func start value
  null _ = False
  foldlM func start (Id value) = func start value
  toList (Id value) = [value]
  foldMap func (Id value) = func value

public export
Traversable Identity where
  traverse action (Id value) = map Id (action value)

public export
Show a => Show (Identity a) where
  showPrec d (Id value) = showCon d "Id" (showArg value)

public export
Eq a => Eq (Identity a) where
  Id left == Id right = left == right

public export
Ord a => Ord (Identity a) where
  compare (Id left) (Id right) = compare left right

public export
Semigroup a => Semigroup (Identity a) where
  left <+> right = Id (runIdentity left <+> runIdentity right)

public export
Monoid a => Monoid (Identity a) where
  neutral = Id neutral

public export
Num a => Num (Identity a) where
  Id left + Id right = Id (left + right)
  Id left * Id right = Id (left * right)
  fromInteger = \n => Id (Num.fromInteger n)

public export
Neg a => Neg (Identity a) where
  negate (Id value) = Id (negate value)
  Id left - Id right = Id (left - right)

public export
Abs a => Abs (Identity a) where
  abs (Id value) = Id (abs value)

public export
Fractional a => Fractional (Identity a) where
  recip (Id value) = Id (recip value)
  Id left / Id right = Id (left / right)

public export
Integral a => Integral (Identity a) where
  div (Id left) (Id right) = Id (div left right)
  mod (Id left) (Id right) = Id (mod left right)

public export
Bits a => Bits (Identity a) where
  Index = Index {a}
  Id left .&. Id right = Id (left .&. right)
  Id left .|. Id right = Id (left .|. right)
  xor (Id left) (Id right) = Id (xor left right)
  shiftL (Id value) i = Id (shiftL value i)
  shiftR (Id value) i = Id (shiftR value i)
  bit = \i => Id (bit i)
  zeroBits = Id zeroBits
  complement (Id value) = Id (Bits.complement value)
  oneBits = Id oneBits
  complementBit (Id value) i = Id (complementBit value i)
  clearBit (Id value) i = Id (clearBit value i)
  testBit (Id value) i = testBit value i
  setBit (Id value) i = Id (setBit value i)

public export
FromString a => FromString (Identity a) where
  fromString = \text => Id (fromString text)
