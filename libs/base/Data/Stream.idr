||| Building, combining and flattening endless lists.
module Data.Stream

import Data.List
import Data.List1
import public Data.Zippable

%default total

||| What follows the first `n` elements.
public export
drop : (n : Nat) -> Stream a -> Stream a
drop Z xs = xs
drop (S n) (_ :: rest) = Data.Stream.drop n rest

||| The element, for ever.
public export
repeat : a -> Stream a
repeat x = x :: repeat x

||| `x`, `f x`, `f (f x)` and so on.
public export
iterate : (f : a -> a) -> (x : a) -> Stream a
iterate step x = x :: Data.Stream.iterate step (step x)

||| The elements that a function draws from a changing state.
public export
unfoldr : (b -> (a, b)) -> b -> Stream a
unfoldr step state = let drawn = step state in fst drawn :: Data.Stream.unfoldr step (snd drawn)

||| Zero, one, two and so on.
public export
nats : Stream Nat
nats = Data.Stream.iterate S Z

||| The element at a position.
public export
index : Nat -> Stream a -> a
index Z (x :: _) = x
index (S n) (_ :: rest) = Data.Stream.index n rest

public export
Zippable Stream where
  zipWith func (x :: xs) (y :: ys) = func x y :: zipWith func xs ys
  zipWith3 func (x :: xs) (y :: ys) (z :: zs) = func x y z :: zipWith3 func xs ys zs

  unzipWith func xs = (map (\x => fst (func x)) xs, map (\x => snd (func x)) xs)
  unzip pairs = (map fst pairs, map snd pairs)

  unzipWith3 func xs =
    (map (\x => fst (func x)) xs, map (\x => fst (snd (func x))) xs, map (\x => snd (snd (func x))) xs)
  unzip3 triples = (map fst triples, map (\t => fst (snd t)) triples, map (\t => snd (snd t)) triples)

export
zipWithIndexLinear : (0 f : a -> a -> b) -> (xs, ys : Stream a) -> (i : Nat) ->
                     index i (zipWith f xs ys) = f (index i xs) (index i ys)
zipWithIndexLinear _ (_ :: _) (_ :: _) Z = Refl
zipWithIndexLinear func (_ :: xs) (_ :: ys) (S i) = zipWithIndexLinear func xs ys i

export
zipWith3IndexLinear : (0 f : a -> a -> a -> b) -> (xs, ys, zs : Stream a) -> (i : Nat) ->
                      index i (zipWith3 f xs ys zs) = f (index i xs) (index i ys) (index i zs)
zipWith3IndexLinear _ (_ :: _) (_ :: _) (_ :: _) Z = Refl
zipWith3IndexLinear func (_ :: xs) (_ :: ys) (_ :: zs) (S i) = zipWith3IndexLinear func xs ys zs i

||| The first element of the first stream, the second of the second, and so on.
export
diag : Stream (Stream a) -> Stream a
diag ((corner :: _) :: rows) = corner :: diag (map Types.tail rows)

||| The left fold of every prefix.
export
scanl : (f : a -> b -> a) -> (acc : a) -> (xs : Stream b) -> Stream a
scanl func soFar (x :: rest) = soFar :: scanl func (func soFar x) rest

||| The elements of a list, over and over.
export
cycle : (xs : List a) -> {auto 0 ok : NonEmpty xs} -> Stream a
cycle (first :: others) = from (first :: others)
  where
    from : List a -> Stream a
    from [] = first :: from others
    from (x :: rest) = x :: from rest

||| Gives the head of each open stream, and then opens one more.
public export
zig : List1 (Stream a) -> Stream (Stream a) -> Stream a

||| Gives the listed elements, and then goes on with `zig`.
public export
zag : List1 a -> List1 (Stream a) -> Stream (Stream a) -> Stream a

zig opened = zag (map Types.head opened) (map Types.tail opened)

zag (x ::: []) opened (next :: unopened) = x :: zig (cons next opened) unopened
zag (x ::: (y :: ys)) opened unopened = x :: zag (y ::: ys) opened unopened

||| Every element of every stream, diagonal by diagonal.
public export
cantor : Stream (Stream a) -> Stream a
cantor (first :: others) = zig (first ::: []) others

namespace DPair
  ||| Combines each element with every element of the stream that it leads to.
  public export
  planeWith : {0 p : a -> Type} -> ((x : a) -> p x -> c) -> Stream a -> ((x : a) -> Stream (p x)) -> Stream c
  planeWith combine xs row = cantor (map (\x => map (combine x) (row x)) xs)

  ||| Pairs each element with every element of the stream that it leads to.
  public export
  plane : {0 p : a -> Type} -> Stream a -> ((x : a) -> Stream (p x)) -> Stream (x : a ** p x)
  plane = planeWith {p} (\x, y => MkDPair x y)

namespace Pair
  ||| `DPair.planeWith`, for one type of second element.
  public export
  planeWith : (a -> b -> c) -> Stream a -> (a -> Stream b) -> Stream c
  planeWith combine xs row = cantor (map (\x => map (combine x) (row x)) xs)

  ||| `DPair.plane`, for one type of second element.
  public export
  plane : Stream a -> (a -> Stream b) -> Stream (a, b)
  plane = Pair.planeWith MkPair

export
Applicative Stream where
  pure = repeat
  (<*>) = zipWith apply

export
Monad Stream where
  xs >>= next = diag (map next xs)
