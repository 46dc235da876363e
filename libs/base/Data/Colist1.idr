||| Lists that have an element, and may or may not end.
module Data.Colist1

import Data.Colist
import Data.List
import Data.List1
import Data.Nat
import Data.Stream
import public Data.Zippable

%default total

||| A first element, and the others.
public export
data Colist1 : (a : Type) -> Type where
  (:::) : a -> Colist a -> Colist1 a

||| The elements of a non-empty list.
public export
fromList1 : List1 a -> Colist1 a
fromList1 (first ::: rest) = first ::: Colist.fromList rest

||| The elements of a stream.
public export
fromStream : Stream a -> Colist1 a
fromStream (first :: rest) = first ::: Colist.fromStream rest

||| The same elements, if there are any.
public export
fromColist : Colist a -> Maybe (Colist1 a)
fromColist [] = Nothing
fromColist (first :: rest) = Just (first ::: Force rest)

||| The elements of a list, if there are any.
public export
fromList : List a -> Maybe (Colist1 a)
fromList = fromColist . Colist.fromList

||| Just one element.
public export
singleton : a -> Colist1 a
singleton x = x ::: []

||| The element, for ever.
public export
repeat : a -> Colist1 a
repeat x = x ::: Colist.repeat x

||| The element, `n` times over.
public export
replicate : (n : Nat) -> {auto 0 prf : IsSucc n} -> a -> Colist1 a
replicate (S more) x = x ::: Colist.replicate more x

||| The elements of a non-empty list, over and over.
public export
cycle : List1 a -> Colist1 a
cycle (first ::: rest) = first ::: Colist.cycle (rest ++ [first])

||| A start, and each value that repeated steps lead to.
public export
iterate : (f : a -> a) -> a -> Colist1 a
iterate step x = x ::: Colist.iterate step (step x)

||| `iterate`, until there is no value.
public export
iterateMaybe : (f : a -> Maybe a) -> a -> Colist1 a
iterateMaybe step x = x ::: Colist.iterateMaybe step (step x)

||| An element, and then those that `f` draws from a changing state.
public export
unfold : (f : s -> Maybe (s, a)) -> s -> a -> Colist1 a
unfold step state x = x ::: Colist.unfold step state

||| The same elements, without the promise of one.
public export
forget : Colist1 a -> Colist a
forget (first ::: rest) = first :: rest

||| `forget`, under a delay.
public export
forgetInf : Inf (Colist1 a) -> Inf (Colist a)
forgetInf (first ::: rest) = first :: rest

||| Adds an element at the front.
public export
cons : (x : a) -> (xs : Colist1 a) -> Colist1 a
cons x rest = x ::: Colist1.forget rest

||| One and then, if it ends, the other.
public export
append : Colist1 a -> Colist1 a -> Colist1 a
append (first ::: rest) back = first ::: Colist.append rest (Colist1.forget back)

||| Adds a list at the front.
public export
lappend : List a -> Colist1 a -> Colist1 a
lappend [] back = back
lappend (first :: rest) back = first ::: Colist.lappend rest (Colist1.forget back)

||| Adds a list at the back.
public export
appendl : Colist1 a -> List a -> Colist1 a
appendl (first ::: rest) back = first ::: Colist.appendl rest back

||| The first element and the others.
public export
uncons : Colist1 a -> (a, Colist a)
uncons (first ::: rest) = (first, rest)

||| The first element.
public export
head : Colist1 a -> a
head (first ::: _) = first

||| All but the first element.
public export
tail : Colist1 a -> Colist a
tail (_ ::: rest) = rest

||| The first `n` elements, or all if there are fewer.
public export
take : (n : Nat) -> {auto 0 prf : IsSucc n} -> Colist1 a -> List1 a
take (S more) (first ::: rest) = first ::: Colist.take more rest

||| The elements up to and including the first that passes the test.
public export
takeUntil : (p : a -> Bool) -> Colist1 a -> Colist1 a
takeUntil stop (first ::: rest) = if stop first then first ::: [] else first ::: Colist.takeUntil stop rest

||| The elements before the first that passes the test.
public export
takeBefore : (p : a -> Bool) -> Colist1 a -> Colist a
takeBefore stop = Colist.takeBefore stop . Colist1.forget

||| The leading elements that pass the test.
public export
takeWhile : (p : a -> Bool) -> Colist1 a -> Colist a
takeWhile test = Colist.takeWhile test . Colist1.forget

||| The values before the first that is absent.
public export
takeWhileJust : Colist1 (Maybe a) -> Colist a
takeWhileJust = Colist.takeWhileJust . Colist1.forget

||| What follows the first `n` elements.
public export
drop : (n : Nat) -> Colist1 a -> Colist a
drop n = Colist.drop n . Colist1.forget

||| The element at a position, if there is one.
public export
index : (n : Nat) -> Colist1 a -> Maybe a
index n = Colist.index n . Colist1.forget

||| The left fold of every prefix.
export
scanl : (f : a -> b -> a) -> (acc : a) -> (xs : Colist1 b) -> Colist1 a
scanl func start (first ::: rest) = start ::: Colist.scanl func (func start first) rest

public export
Semigroup (Colist1 a) where
  (<+>) = Colist1.append

public export
Functor Colist1 where
  map func (first ::: rest) = func first ::: map func rest

public export
Applicative Colist1 where
  pure = Colist1.repeat
  (func ::: functions) <*> (first ::: rest) = func first ::: (functions <*> rest)

public export %hint %inline
ZippableColist1 : Zippable Colist1
ZippableColist1 = FromApplicative

||| Gives the head of each open row, and then opens one more.
public export
zig : List1 (Colist1 a) -> Colist (Colist1 a) -> Colist a

||| Gives the listed elements, and then goes on with `zig`.
public export
zag : List1 a -> List (Colist1 a) -> Colist (Colist1 a) -> Colist a

zig opened = Colist1.zag (map Colist1.head opened) (mapMaybe (fromColist . Colist1.tail) (List1.forget opened))

zag (x ::: []) [] [] = [x]
zag (x ::: []) (row :: rows) [] = x :: Colist1.zig (row ::: rows) []
zag (x ::: []) opened (next :: unopened) = x :: Colist1.zig (next ::: opened) unopened
zag (x ::: (y :: ys)) opened unopened = x :: Colist1.zag (y ::: ys) opened unopened

||| Every element of every row, diagonal by diagonal.
public export
cantor : Colist1 (Colist1 a) -> Colist1 a
cantor (only ::: []) = only
cantor ((corner ::: rest) ::: (second :: unopened)) =
  corner ::: Colist1.zig (second ::: toList (fromColist rest)) unopened

namespace Colist
  ||| `cantor` for finitely many rows, which may be empty.
  public export
  cantor : List (Colist a) -> Colist a
  cantor rows =
    case mapMaybe fromColist rows of
      [] => []
      first :: others => Colist1.forget (Data.Colist1.cantor (first ::: Data.Colist.fromList others))

namespace DPair
  ||| Combines each element with every element of the row that it leads to.
  public export
  planeWith : {0 p : a -> Type} -> ((x : a) -> p x -> c) -> Colist1 a -> ((x : a) -> Colist1 (p x)) -> Colist1 c
  planeWith combine xs row = Data.Colist1.cantor (map (\x => map (combine x) (row x)) xs)

  ||| Pairs each element with every element of the row that it leads to.
  public export
  plane : {0 p : a -> Type} -> Colist1 a -> ((x : a) -> Colist1 (p x)) -> Colist1 (x : a ** p x)
  plane = Colist1.DPair.planeWith {p} (\x, y => MkDPair x y)

namespace Pair
  ||| `DPair.planeWith`, for one type of second element.
  public export
  planeWith : (a -> b -> c) -> Colist1 a -> (a -> Colist1 b) -> Colist1 c
  planeWith combine xs row = Data.Colist1.cantor (map (\x => map (combine x) (row x)) xs)

  ||| `DPair.plane`, for one type of second element.
  public export
  plane : Colist1 a -> (a -> Colist1 b) -> Colist1 (a, b)
  plane = Colist1.Pair.planeWith MkPair
