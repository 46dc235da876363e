||| The functor that ignores its parameter.
module Control.Applicative.Const

import Data.Contravariant
import Data.Bits

%default total

||| A value of `a`, posing as a container of `b`.
public export
record Const (a : Type) (b : Type) where
  constructor MkConst
  runConst : a

export
Show a => Show (Const a b) where
  showPrec d (MkConst value) = showCon d "MkConst" (showArg value)

public export
Eq a => Eq (Const a b) where
  (==) = (==) `on` runConst

public export
Ord a => Ord (Const a b) where
  compare = compare `on` runConst

public export
Semigroup a => Semigroup (Const a b) where
  MkConst left <+> MkConst right = MkConst (left <+> right)

public export
Monoid a => Monoid (Const a b) where
  neutral = MkConst neutral

public export
Num a => Num (Const a b) where
  MkConst left + MkConst right = MkConst (left + right)
  MkConst left * MkConst right = MkConst (left * right)
  fromInteger = \n => MkConst (Num.fromInteger n)

public export
Neg a => Neg (Const a b) where
  negate (MkConst value) = MkConst (negate value)
  MkConst left - MkConst right = MkConst (left - right)

public export
Abs a => Abs (Const a b) where
  abs (MkConst value) = MkConst (abs value)

public export
Fractional a => Fractional (Const a b) where
  recip (MkConst value) = MkConst (recip value)
  MkConst left / MkConst right = MkConst (left / right)

public export
Integral a => Integral (Const a b) where
  div (MkConst left) (MkConst right) = MkConst (div left right)
  mod (MkConst left) (MkConst right) = MkConst (mod left right)

public export
Bits a => Bits (Const a b) where
  Index = Index {a}
  MkConst left .&. MkConst right = MkConst (left .&. right)
  MkConst left .|. MkConst right = MkConst (left .|. right)
  xor (MkConst left) (MkConst right) = MkConst (xor left right)
  shiftL (MkConst value) i = MkConst (shiftL value i)
  shiftR (MkConst value) i = MkConst (shiftR value i)
  bit = \i => MkConst (bit i)
  zeroBits = MkConst zeroBits
  complement (MkConst value) = MkConst (Bits.complement value)
  oneBits = MkConst oneBits
  complementBit (MkConst value) i = MkConst (complementBit value i)
  clearBit (MkConst value) i = MkConst (clearBit value i)
  testBit (MkConst value) i = testBit value i
  setBit (MkConst value) i = MkConst (setBit value i)

public export
FromString a => FromString (Const a b) where
  fromString = \text => MkConst (fromString text)

public export
Functor (Const r) where
  map _ (MkConst value) = MkConst value

public export
Contravariant (Const r) where
  contramap _ (MkConst value) = MkConst value

public export
Monoid r => Applicative (Const r) where
  pure _ = MkConst neutral
  MkConst left <*> MkConst right = MkConst (left <+> right)

public export
Foldable (Const r) where
  foldr _ start _ = start
  foldl _ start _ = start
  null _ = True
  toList _ = []
  foldMap _ _ = neutral

public export
Traversable (Const r) where
  traverse _ (MkConst value) = pure (MkConst value)

public export
Bifunctor Const where
  bimap func _ (MkConst value) = MkConst (func value)

public export
Bifoldable Const where
  bifoldr func _ start (MkConst value) = func value start
  bifoldl func _ start (MkConst value) = func start value
  binull _ = False

public export
Bitraversable Const where
  bitraverse action _ (MkConst value) = map MkConst (action value)
