||| Testing, unwrapping and sorting out values of `Either`.
module Data.Either

import public Control.Function
import Data.List1

%default total

||| The left value, if that is the side.
public export
getLeft : Either a b -> Maybe a
getLeft (Left x) = Just x
getLeft _ = Nothing

||| The right value, if that is the side.
public export
getRight : Either a b -> Maybe b
getRight (Right y) = Just y
getRight _ = Nothing

||| Whether the value is on the left.
public export
isLeft : Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False

||| Whether the value is on the right.
public export
isRight : Either a b -> Bool
isRight (Left _) = False
isRight (Right _) = True

||| Evidence that the value is on the right.
public export
data IsRight : Either a b -> Type where
  ItIsRight : IsRight (Right {a} {b} x)

export
Uninhabited (IsRight (Left {a} {b} x)) where
  uninhabited ItIsRight impossible

||| The right value, given that that is the side.
public export
fromRight : (e : Either l r) -> {auto 0 isRight : IsRight e} -> r
fromRight (Right y) = y
fromRight (Left _) {isRight = ItIsRight} impossible

||| Evidence that the value is on the left.
public export
data IsLeft : Either a b -> Type where
  ItIsLeft : IsLeft (Left {a} {b} x)

export
Uninhabited (IsLeft (Right {a} {b} x)) where
  uninhabited ItIsLeft impossible

||| The left value, given that that is the side.
public export
fromLeft : (e : Either l r) -> {auto 0 isLeft : IsLeft e} -> l
fromLeft (Left x) = x
fromLeft (Right _) {isLeft = ItIsLeft} impossible

||| Gathers neighbours that are on the same side.
export
compress : List (Either a b) -> List (Either (List1 a) (List1 b))
compress = foldr add []
  where
    add : Either a b -> List (Either (List1 a) (List1 b)) -> List (Either (List1 a) (List1 b))
    add (Left x) (Left run :: runs) = Left (cons x run) :: runs
    add (Right y) (Right run :: runs) = Right (cons y run) :: runs
    add (Left x) runs = Left (singleton x) :: runs
    add (Right y) runs = Right (singleton y) :: runs

||| Undoes `compress`.
export
decompress : List (Either (List1 a) (List1 b)) -> List (Either a b)
decompress [] = []
decompress (Left run :: runs) = map Left (forget run) ++ decompress runs
decompress (Right run :: runs) = map Right (forget run) ++ decompress runs

||| The values on the left.
public export
lefts : List (Either a b) -> List a
lefts [] = []
lefts (Left x :: rest) = x :: lefts rest
lefts (Right _ :: rest) = lefts rest

||| The values on the right.
public export
rights : List (Either a b) -> List b
rights [] = []
rights (Left _ :: rest) = rights rest
rights (Right y :: rest) = y :: rights rest

||| `lefts` and `rights` together.
public export
partitionEithers : List (Either a b) -> (List a, List b)
partitionEithers mixed = (lefts mixed, rights mixed)

||| The value, whichever its side.
public export
fromEither : Either a a -> a
fromEither (Left x) = x
fromEither (Right x) = x

||| Moves the value to the other side.
public export
mirror : Either a b -> Either b a
mirror (Left x) = Right x
mirror (Right y) = Left y

public export
Zippable (Either e) where
  zipWith func first second = pure func <*> first <*> second
  zipWith3 func first second third = pure func <*> first <*> second <*> third

  unzipWith _ (Left problem) = (Left problem, Left problem)
  unzipWith func (Right whole) = case func whole of (x, y) => (Right x, Right y)

  unzipWith3 _ (Left problem) = (Left problem, Left problem, Left problem)
  unzipWith3 func (Right whole) = case func whole of (x, y, z) => (Right x, Right y, Right z)

||| Pairs a label with the value, on either side.
export
pushInto : c -> Either a b -> Either (c, a) (c, b)
pushInto label = bimap (MkPair label) (MkPair label)

||| Gives an absent value a reason.
public export
maybeToEither : (def : Lazy e) -> Maybe a -> Either e a
maybeToEither _ (Just y) = Right y
maybeToEither reason Nothing = Left (Force reason)

||| Forgets the reason for a failure.
public export
eitherToMaybe : Either e a -> Maybe a
eitherToMaybe (Left _) = Nothing
eitherToMaybe (Right y) = Just y

export
eitherMapFusion : (f : a -> d) -> (g : c -> d) -> (p : b -> c) -> (e : Either a b) ->
                  either f g (map p e) = either f (g . p) e
eitherMapFusion _ _ _ (Left _) = Refl
eitherMapFusion _ _ _ (Right _) = Refl

export
eitherBimapFusion : (f : a2 -> d) -> (g : b2 -> d) -> (p : a -> a2) -> (q : b -> b2) -> (e : Either a b) ->
                    either f g (bimap p q e) = either (f . p) (g . q) e
eitherBimapFusion _ _ _ _ (Left _) = Refl
eitherBimapFusion _ _ _ _ (Right _) = Refl

export
Injective (Left {a} {b}) where
  injective Refl = Refl

export
Injective (Right {a} {b}) where
  injective Refl = Refl
