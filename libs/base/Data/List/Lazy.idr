||| Finite lists whose later elements are computed only when they are needed.
module Data.List.Lazy

import Data.Fuel
import Data.Stream
import Data.Colist
import Data.Colist1

%default total

||| No element, or one and a delayed rest.
public export
data LazyList : Type -> Type where
  Nil : LazyList a
  (::) : (x : a) -> (xs : Lazy (LazyList a)) -> LazyList a

||| A right fold that may stop early.
public export
foldrLazy : (func : a -> Lazy acc -> acc) -> (init : Lazy acc) -> (input : LazyList a) -> acc
foldrLazy _ start [] = Force start
foldrLazy func start (x :: rest) = func x (foldrLazy func start rest)

||| One list and then another.
public export
(++) : LazyList a -> Lazy (LazyList a) -> LazyList a
(++) = \front, back => foldrLazy Lazy.(::) back front

||| Joins the lists that a function gives for each element.
public export
bindLazy : (a -> LazyList b) -> LazyList a -> LazyList b
bindLazy next = foldrLazy (\x, later => Lazy.(++) (next x) later) (Delay [])

||| Joins the alternatives with `<|>`, looking no further than it must.
public export
choice : Alternative f => LazyList (f a) -> f a
choice = foldrLazy (<|>) (Delay empty)

||| `choice` over what a function makes of each element.
public export
choiceMap : Alternative f => (a -> f b) -> LazyList a -> f b
choiceMap option = foldrLazy (\x, later => option x <|> later) (Delay empty)

||| Whether some element passes the test. It stops at the first that does.
public export
any : (a -> Bool) -> LazyList a -> Bool
any test = foldrLazy (\x, later => test x || later) False

||| Whether every element passes the test. It stops at the first that does not.
public export
all : (a -> Bool) -> LazyList a -> Bool
all test = foldrLazy (\x, later => test x && later) True

public export
Eq a => Eq (LazyList a) where
  [] == [] = True
  (x :: xs) == (y :: ys) = x == y && Force xs == Force ys
  _ == _ = False

public export
Ord a => Ord (LazyList a) where
  compare [] [] = EQ
  compare [] (_ :: _) = LT
  compare (_ :: _) [] = GT
  compare (x :: xs) (y :: ys) =
    case compare x y of
      EQ => compare (Force xs) (Force ys)
      decided => decided

public export
Semigroup (LazyList a) where
  front <+> back = Lazy.(++) front back

public export
Monoid (LazyList a) where
  neutral = []

public export
Foldable LazyList where
  foldr _ start [] = start
  foldr func start (x :: rest) = func x (foldr func start (Force rest))

  foldl _ soFar [] = soFar
  foldl func soFar (x :: rest) = foldl func (func soFar x) (Force rest)

  foldlM func start xs = foldrLazy (\x, continue, soFar => func soFar x >>= force continue) (Delay pure) xs start

  null [] = True
  null (_ :: _) = False

  foldMap _ [] = neutral
  foldMap func (x :: rest) = func x <+> foldMap func (Force rest)

export
Show a => Show (LazyList a) where
  show xs = show (toList xs)

public export
Functor LazyList where
  map _ [] = []
  map func (x :: rest) = func x :: map func (Force rest)

public export
Applicative LazyList where
  pure x = [x]
  functions <*> xs = bindLazy (\func => map func xs) functions

public export
Alternative LazyList where
  empty = []
  (<|>) = Lazy.(++)

public export
Monad LazyList where
  xs >>= next = bindLazy next xs

||| Runs an action on each element, looking at the next only if the monad goes on.
public export
traverse : Monad f => (a -> f b) -> LazyList a -> f (List b)
traverse _ [] = pure []
traverse action (x :: rest) = action x >>= \y => map (Basics.(::) y) (Lazy.traverse action rest)

||| `traverse`, with the list first.
public export %inline
for : Monad f => LazyList a -> (a -> f b) -> f (List b)
for = flip Lazy.traverse

||| Runs each action, and collects the results.
public export %inline
sequence : Monad f => LazyList (f a) -> f (List a)
sequence = Lazy.traverse id

||| `traverse`, for the effects alone.
public export
traverse_ : Monad m => (a -> m b) -> LazyList a -> m Unit
traverse_ action = foldrLazy (\x, later => action x >>= \_ => Force later) (Delay (pure ()))

||| `traverse_`, with the list first.
public export %inline
for_ : Monad m => LazyList a -> (a -> m b) -> m Unit
for_ = flip Lazy.traverse_

||| Runs each action, for its effect alone.
public export %inline
sequence_ : Monad m => LazyList (m a) -> m Unit
sequence_ = Lazy.traverse_ id

public export
Zippable LazyList where
  zipWith _ [] _ = []
  zipWith _ _ [] = []
  zipWith func (x :: xs) (y :: ys) = func x y :: zipWith func (Force xs) (Force ys)

  zipWith3 _ [] _ _ = []
  zipWith3 _ _ [] _ = []
  zipWith3 _ _ _ [] = []
  zipWith3 func (x :: xs) (y :: ys) (z :: zs) = func x y z :: zipWith3 func (Force xs) (Force ys) (Force zs)

  unzip pairs = (map fst pairs, map snd pairs)
  unzipWith = \func, xs => (map (\x => fst (func x)) xs, map (\x => snd (func x)) xs)

  unzip3 triples = (map fst triples, map (\t => fst (snd t)) triples, map (\t => snd (snd t)) triples)
  unzipWith3 = \func, xs =>
    (map (\x => fst (func x)) xs, map (\x => fst (snd (func x))) xs, map (\x => snd (snd (func x))) xs)

||| The elements of a list.
public export
fromList : List a -> LazyList a
fromList [] = []
fromList (first :: rest) = first :: Lazy.fromList rest

||| A start and each value that `f` leads to, until it gives nothing.
public export covering
iterate : (f : a -> Maybe a) -> (x : a) -> LazyList a
iterate step x = x :: Delay (case step x of
                               Nothing => []
                               Just next => Lazy.iterate step next)

||| The elements that a function draws from a changing state, until it gives nothing.
public export covering
unfoldr : (b -> Maybe (a, b)) -> b -> LazyList a
unfoldr step state =
  case step state of
    Nothing => []
    Just (x, next) => x :: Lazy.unfoldr step next

||| So many of `x`, `f x`, `f (f x)` and so on.
public export
iterateN : Nat -> (a -> a) -> a -> LazyList a
iterateN Z _ _ = []
iterateN (S n) step x = x :: Lazy.iterateN n step (step x)

||| The element, `n` times over.
public export
replicate : (n : Nat) -> (x : a) -> LazyList a
replicate Z _ = []
replicate (S n) x = x :: Lazy.replicate n x

||| The first element, if there is one.
public export
head' : LazyList a -> Maybe a
head' [] = Nothing
head' (first :: _) = Just first

||| All but the first element, if there is one.
public export
tail' : LazyList a -> Maybe (LazyList a)
tail' [] = Nothing
tail' (_ :: rest) = Just (Force rest)

||| So many leading elements, or all if there are fewer.
public export
take : Nat -> LazyList a -> LazyList a
take (S n) (x :: rest) = x :: Lazy.take n rest
take _ _ = []

||| What follows so many leading elements.
public export
drop : Nat -> LazyList a -> LazyList a
drop Z whole = whole
drop (S _) [] = []
drop (S n) (_ :: rest) = Lazy.drop n rest

||| The leading elements that pass the test.
public export
takeWhile : (a -> Bool) -> LazyList a -> LazyList a
takeWhile _ [] = []
takeWhile test (x :: rest) = if test x then x :: Lazy.takeWhile test rest else []

||| What follows the leading elements that pass the test.
public export
dropWhile : (a -> Bool) -> LazyList a -> LazyList a
dropWhile _ [] = []
dropWhile test (x :: rest) = if test x then Lazy.dropWhile test rest else x :: rest

||| The elements that pass the test.
public export
filter : (a -> Bool) -> LazyList a -> LazyList a
filter _ [] = []
filter keep (x :: rest) = if keep x then x :: Lazy.filter keep rest else Lazy.filter keep rest

||| The results that are present.
public export
mapMaybe : (a -> Maybe b) -> LazyList a -> LazyList b
mapMaybe _ [] = []
mapMaybe func (x :: rest) =
  case func x of
    Nothing => Lazy.mapMaybe func rest
    Just y => y :: Lazy.mapMaybe func rest

namespace Stream
  ||| One element of a stream for each unit of fuel.
  public export
  take : Fuel -> Stream a -> LazyList a
  take Dry _ = []
  take (More fuel) (x :: rest) = x :: Lazy.Stream.take fuel rest

namespace Colist
  ||| At most one element for each unit of fuel.
  public export
  take : Fuel -> Colist a -> LazyList a
  take Dry _ = []
  take _ [] = []
  take (More fuel) (x :: rest) = x :: Lazy.Colist.take fuel rest

namespace Colist1
  ||| At most one element for each unit of fuel.
  public export
  take : Fuel -> Colist1 a -> LazyList a
  take fuel xs = Lazy.Colist.take fuel (Colist1.forget xs)

||| Puts a separator before each element.
public export
mergeReplicate : a -> LazyList a -> LazyList a
mergeReplicate _ [] = []
mergeReplicate separator (x :: rest) = separator :: x :: Lazy.mergeReplicate separator rest

||| Puts a separator between neighbouring elements.
public export
intersperse : a -> LazyList a -> LazyList a
intersperse _ [] = []
intersperse separator (x :: rest) = x :: Lazy.mergeReplicate separator rest

||| Joins lists, with a separator between neighbours.
public export
intercalate : (sep : LazyList a) -> (xss : LazyList (LazyList a)) -> LazyList a
intercalate separator pieces = bindLazy id (Lazy.intersperse separator pieces)

||| The same elements, without the promise of an end.
public export
toColist : LazyList a -> Colist a
toColist [] = []
toColist (first :: rest) = first :: toColist rest
