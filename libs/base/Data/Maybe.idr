||| Testing, unwrapping and combining optional values.
module Data.Maybe

import Control.Function
import Data.Zippable

%default total

||| Whether the value is absent.
public export
isNothing : Maybe a -> Bool
isNothing Nothing = True
isNothing (Just _) = False

||| Whether the value is present.
public export
isJust : Maybe a -> Bool
isJust Nothing = False
isJust (Just _) = True

||| Evidence that the value is present.
public export
data IsJust : Maybe a -> Type where
  ItIsJust : {0 x : a} -> IsJust (Just x)

export
Uninhabited (IsJust {a} Nothing) where
  uninhabited ItIsJust impossible

||| Decides whether the value is present.
public export
isItJust : (v : Maybe a) -> Dec (IsJust v)
isItJust (Just _) = Yes ItIsJust
isItJust Nothing = No uninhabited

||| The value, or else a fallback.
public export
fromMaybe : Lazy a -> Maybe a -> a
fromMaybe fallback Nothing = Force fallback
fromMaybe _ (Just value) = value

||| The value, given that it is present.
public export
fromJust : (v : Maybe a) -> (0 _ : IsJust v) => a
fromJust (Just value) = value
fromJust Nothing @{ItIsJust} impossible

||| The value, if the condition holds.
public export
toMaybe : Bool -> Lazy a -> Maybe a
toMaybe True value = Just (Force value)
toMaybe False _ = Nothing

export
Injective (Just {ty}) where
  injective Refl = Refl

||| The value, or else `neutral`.
public export
lowerMaybe : Monoid a => Maybe a -> a
lowerMaybe Nothing = neutral
lowerMaybe (Just value) = value

||| The value, unless it is `neutral`.
export
raiseToMaybe : Monoid a => Eq a => a -> Maybe a
raiseToMaybe value = if value == neutral then Nothing else Just value

||| The value, if it passes the test.
public export
filter : (a -> Bool) -> Maybe a -> Maybe a
filter _ Nothing = Nothing
filter keep (Just value) = toMaybe (keep value) value

namespace Semigroup
  ||| Combines the values when both are present.
  public export
  [Deep] Semigroup a => Semigroup (Maybe a) where
    Nothing <+> Nothing = Nothing
    Just left <+> Nothing = Just left
    Nothing <+> Just right = Just right
    Just left <+> Just right = Just (left <+> right)

namespace Monoid
  public export
  [Deep] Semigroup a => Monoid (Maybe a) using Semigroup.Deep where
    neutral = Nothing

public export
Zippable Maybe where
  zipWith func left right = pure func <*> left <*> right
  zipWith3 func left middle right = pure func <*> left <*> middle <*> right

  unzipWith _ Nothing = (Nothing, Nothing)
  unzipWith func (Just whole) = case func whole of (x, y) => (Just x, Just y)

  unzipWith3 _ Nothing = (Nothing, Nothing, Nothing)
  unzipWith3 func (Just whole) = case func whole of (x, y, z) => (Just x, Just y, Just z)
