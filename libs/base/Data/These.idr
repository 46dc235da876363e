||| One value, another, or both.
module Data.These

import Control.Function
import Data.Zippable

%default total

||| An inclusive "or" of two types.
public export
data These a b = This a | That b | Both a b

||| An exclusive "or" is also an inclusive one.
public export
fromEither : Either a b -> These a b
fromEither = either This That

||| The left value, if there is one.
public export
fromThis : These a b -> Maybe a
fromThis (This left) = Just left
fromThis (That _) = Nothing
fromThis (Both left _) = Just left

||| The right value, if there is one.
public export
fromThat : These a b -> Maybe b
fromThat (This _) = Nothing
fromThat (That right) = Just right
fromThat (Both _ right) = Just right

||| Both values, with a fallback for each.
public export
fromBoth : (defaultL : Lazy a) -> (defaultR : Lazy b) -> These a b -> (a, b)
fromBoth _ fallback (This left) = (left, Force fallback)
fromBoth fallback _ (That right) = (Force fallback, right)
fromBoth _ _ (Both left right) = (left, right)

||| Takes the value apart, given what to do in each case.
public export
these : (a -> c) -> (b -> c) -> (a -> b -> c) -> These a b -> c
these onThis _ _ (This left) = onThis left
these _ onThat _ (That right) = onThat right
these _ _ onBoth (Both left right) = onBoth left right

||| Combines both values, with a fallback for each.
public export
these' : (defualtL : Lazy a) -> (defaultR : Lazy b) -> (a -> b -> c) -> These a b -> c
these' _ fallback combine (This left) = combine left (Force fallback)
these' fallback _ combine (That right) = combine (Force fallback) right
these' _ _ combine (Both left right) = combine left right

||| Exchanges the sides.
public export
swap : These a b -> These b a
swap (This left) = That left
swap (That right) = This right
swap (Both left right) = Both right left

export
Injective (This {a} {b}) where
  injective Refl = Refl

export
Injective (That {a} {b}) where
  injective Refl = Refl

export
{x : a} -> Injective (Both {b} x) where
  injective Refl = Refl

export
{y : b} -> Injective (\left => Both {a} left y) where
  injective Refl = Refl

export
Biinjective (Both {a} {b}) where
  biinjective Refl = (Refl, Refl)

public export
(Show a, Show b) => Show (These a b) where
  showPrec d (This left) = showCon d "This" (showArg left)
  showPrec d (That right) = showCon d "That" (showArg right)
  showPrec d (Both left right) = showCon d "Both" (showArg left ++ showArg right)

public export
Eq a => Eq b => Eq (These a b) where
  This a1 == This a2 = a1 == a2
  That b1 == That b2 = b1 == b2
  Both a1 b1 == Both a2 b2 = a1 == a2 && b1 == b2
  _ == _ = False

public export
Semigroup a => Semigroup b => Semigroup (These a b) where
  This a1 <+> This a2 = This (a1 <+> a2)
  This a1 <+> That b2 = Both a1 b2
  This a1 <+> Both a2 b2 = Both (a1 <+> a2) b2
  That b1 <+> This a2 = Both a2 b1
  That b1 <+> That b2 = That (b1 <+> b2)
  That b1 <+> Both a2 b2 = Both a2 (b1 <+> b2)
  Both a1 b1 <+> This a2 = Both (a1 <+> a2) b1
  Both a1 b1 <+> That b2 = Both a1 (b1 <+> b2)
  Both a1 b1 <+> Both a2 b2 = Both (a1 <+> a2) (b1 <+> b2)

public export %inline
Bifunctor These where
  bimap onLeft _ (This left) = This (onLeft left)
  bimap _ onRight (That right) = That (onRight right)
  bimap onLeft onRight (Both left right) = Both (onLeft left) (onRight right)

public export %inline
Bifoldable These where
  bifoldr onLeft _ start (This left) = onLeft left start
  bifoldr _ onRight start (That right) = onRight right start
  bifoldr onLeft onRight start (Both left right) = onLeft left (onRight right start)

  bifoldl onLeft _ start (This left) = onLeft start left
  bifoldl _ onRight start (That right) = onRight start right
  bifoldl onLeft onRight start (Both left right) = onRight (onLeft start left) right

  binull _ = False

public export %inline
Bitraversable These where
  bitraverse onLeft _ (This left) = map This (onLeft left)
  bitraverse _ onRight (That right) = map That (onRight right)
  bitraverse onLeft onRight (Both left right) = pure Both <*> onLeft left <*> onRight right

public export %inline
Functor (These e) where
  map = mapSnd

||| Combines whichever values there are.
public export
bifold : Semigroup m => These m m -> m
bifold (This left) = left
bifold (That right) = right
bifold (Both left right) = left <+> right

public export
Semigroup e => Applicative (These e) where
  pure = That

  This e1 <*> That _ = This e1
  This e1 <*> This e2 = This (e1 <+> e2)
  This e1 <*> Both e2 _ = This (e1 <+> e2)
  That func <*> That x = That (func x)
  That _ <*> This e2 = This e2
  That func <*> Both e2 x = Both e2 (func x)
  Both e1 _ <*> This e2 = This (e1 <+> e2)
  Both e1 func <*> That x = Both e1 (func x)
  Both e1 func <*> Both e2 x = Both (e1 <+> e2) (func x)

public export
Foldable (These e) where
  foldr _ start (This _) = start
  foldr func start (That right) = func right start
  foldr func start (Both _ right) = func right start

  foldl _ start (This _) = start
  foldl func start (That right) = func start right
  foldl func start (Both _ right) = func start right

  null (This _) = True
  null (That _) = False
  null (Both _ _) = False

public export
Traversable (These e) where
  traverse _ (This left) = pure (This left)
  traverse action (That right) = map That (action right)
  traverse action (Both left right) = map (Both left) (action right)

public export
Semigroup e => Zippable (These e) where
  zipWith func first second = pure func <*> first <*> second
  zipWith3 func first second third = pure func <*> first <*> second <*> third

  unzipWith _ (This left) = (This left, This left)
  unzipWith func (That whole) = case func whole of (x, y) => (That x, That y)
  unzipWith func (Both left whole) = case func whole of (x, y) => (Both left x, Both left y)

  unzipWith3 _ (This left) = (This left, This left, This left)
  unzipWith3 func (That whole) = case func whole of (x, y, z) => (That x, That y, That z)
  unzipWith3 func (Both left whole) = case func whole of (x, y, z) => (Both left x, Both left y, Both left z)
