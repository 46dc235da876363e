||| Lists that may or may not end.
module Data.Colist

import Data.List
import Data.List1
import public Data.Zippable

%default total

||| No element, or one and then perhaps more.
public export
data Colist : (a : Type) -> Type where
  Nil : Colist a
  (::) : a -> Inf (Colist a) -> Colist a

||| The elements of a list.
public export
fromList : List a -> Colist a
fromList [] = []
fromList (first :: rest) = first :: Colist.fromList rest

||| The elements of a stream.
public export
fromStream : Stream a -> Colist a
fromStream (first :: rest) = first :: fromStream rest

||| Just one element.
public export
singleton : a -> Colist a
singleton x = [x]

||| The element, for ever.
public export
repeat : a -> Colist a
repeat x = x :: repeat x

||| The element, so many times over.
public export
replicate : Nat -> a -> Colist a
replicate Z _ = []
replicate (S n) x = x :: Colist.replicate n x

||| The elements of a list, over and over.
public export
cycle : List a -> Colist a
cycle [] = []
cycle (first :: others) = from (first :: others)
  where
    from : List a -> Colist a
    from [] = first :: from others
    from (x :: rest) = x :: from rest

||| A start, and each value that repeated steps lead to.
public export
iterate : (a -> a) -> a -> Colist a
iterate step x = x :: Colist.iterate step (step x)

||| `iterate`, until there is no value.
public export
iterateMaybe : (f : a -> Maybe a) -> Maybe a -> Colist a
iterateMaybe _ Nothing = []
iterateMaybe step (Just x) = x :: iterateMaybe step (step x)

||| The elements that `f` draws from a changing state, until it gives nothing.
public export
unfold : (f : s -> Maybe (s, a)) -> s -> Colist a
unfold step state =
  case step state of
    Nothing => []
    Just (next, x) => x :: unfold step next

||| Whether there is no element.
public export
isNil : Colist a -> Bool
isNil [] = True
isNil _ = False

||| Whether there is an element.
public export
isCons : Colist a -> Bool
isCons [] = False
isCons _ = True

||| One and then, if it ends, the other.
public export
append : Colist a -> Colist a -> Colist a
append [] back = back
append (x :: front) back = x :: append front back

||| Adds a list at the front.
public export
lappend : List a -> Colist a -> Colist a
lappend front = append (Colist.fromList front)

||| Adds a list at the back.
public export
appendl : Colist a -> List a -> Colist a
appendl front = \back => append front (Colist.fromList back)

||| The first element and the others, if there are any.
public export
uncons : Colist a -> Maybe (a, Colist a)
uncons [] = Nothing
uncons (first :: rest) = Just (first, Force rest)

||| The first element, if there is one.
public export
head : Colist a -> Maybe a
head [] = Nothing
head (first :: _) = Just first

||| All but the first element, if there is one.
public export
tail : Colist a -> Maybe (Colist a)
tail [] = Nothing
tail (_ :: rest) = Just (Force rest)

||| The first `n` elements, or all if there are fewer.
public export
take : (n : Nat) -> Colist a -> List a
take Z _ = []
take (S _) [] = []
take (S n) (x :: rest) = x :: Colist.take n rest

||| The elements up to and including the first that passes the test.
public export
takeUntil : (p : a -> Bool) -> Colist a -> Colist a
takeUntil _ [] = []
takeUntil stop (x :: rest) = if stop x then [x] else x :: Colist.takeUntil stop rest

||| The elements before the first that passes the test.
public export
takeBefore : (a -> Bool) -> Colist a -> Colist a
takeBefore _ [] = []
takeBefore stop (x :: rest) = if stop x then [] else x :: Colist.takeBefore stop rest

||| The leading elements that pass the test.
public export
takeWhile : (a -> Bool) -> Colist a -> Colist a
takeWhile test = Colist.takeBefore (not . test)

||| The values before the first that is absent.
public export
takeWhileJust : Colist (Maybe a) -> Colist a
takeWhileJust [] = []
takeWhileJust (Nothing :: _) = []
takeWhileJust (Just x :: rest) = x :: takeWhileJust rest

||| What follows the first `n` elements.
public export
drop : (n : Nat) -> Colist a -> Colist a
drop _ [] = []
drop Z whole = whole
drop (S n) (_ :: rest) = Colist.drop n rest

||| The element at a position, if there is one.
public export
index : (n : Nat) -> Colist a -> Maybe a
index _ [] = Nothing
index Z (x :: _) = Just x
index (S n) (_ :: rest) = Colist.index n rest

||| The left fold of every prefix.
public export
scanl : (f : a -> b -> a) -> (acc : a) -> (xs : Colist b) -> Colist a
scanl _ soFar [] = [soFar]
scanl func soFar (x :: rest) = soFar :: scanl func (func soFar x) rest

||| Evidence that there is an element at position `k`.
public export
data InBounds : (k : Nat) -> (xs : Colist a) -> Type where
  InFirst : {0 xs : Inf (Colist a)} -> Colist.InBounds Z (x :: xs)
  InLater : {0 xs : Inf (Colist a)} -> Colist.InBounds k (Force xs) -> Colist.InBounds (S k) (x :: xs)

public export
Uninhabited (Colist.InBounds {a} k []) where
  uninhabited InFirst impossible
  uninhabited (InLater _) impossible

export
{0 xs : Colist a} -> (later : Uninhabited (Colist.InBounds k xs)) => Uninhabited (Colist.InBounds (S k) (x :: xs)) where
  uninhabited (InLater inside) = uninhabited @{later} inside

||| Decides whether there is an element at position `k`.
public export
inBounds : (k : Nat) -> (xs : Colist a) -> Dec (Colist.InBounds k xs)
inBounds _ [] = No uninhabited
inBounds Z (_ :: _) = Yes InFirst
inBounds (S k) (_ :: rest) =
  case Colist.inBounds k rest of
    Yes inside => Yes (InLater inside)
    No refute => No (\(InLater inside) => refute inside)

||| The element at a position that is proved to exist.
public export
index' : (k : Nat) -> (xs : Colist a) -> {auto 0 ok : Colist.InBounds k xs} -> a
index' Z (x :: _) = x
index' (S k) (_ :: rest) = Colist.index' k rest {ok = case ok of InLater inside => inside}

public export
Semigroup (Colist a) where
  (<+>) = append

public export
Monoid (Colist a) where
  neutral = []

public export
Functor Colist where
  map _ [] = []
  map func (x :: rest) = func x :: map func rest

public export
Applicative Colist where
  pure = repeat
  [] <*> _ = []
  _ <*> [] = []
  (func :: functions) <*> (x :: rest) = func x :: (Force functions <*> Force rest)

public export %hint %inline
ZippableColist : Zippable Colist
ZippableColist = FromApplicative
