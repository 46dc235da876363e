||| Lists with at least one element.
module Data.List1

import public Data.Zippable
import public Control.Function

%default total

export infixr 7 :::

||| A first element, and the others.
public export
record List1 a where
  constructor (:::)
  head : a
  tail : List a

%name List1 xs, ys, zs

||| The same elements, if there are any.
public export
fromList : List a -> Maybe (List1 a)
fromList [] = Nothing
fromList (first :: rest) = Just (first ::: rest)

||| Just one element.
public export
singleton : (x : a) -> List1 a
singleton x = x ::: []

||| The same elements, as an ordinary list.
public export
forget : List1 a -> List a
forget (first ::: rest) = first :: rest

||| All but the final element, and the final element.
public export
unsnoc : (xs : List1 a) -> (List a, a)
unsnoc (first ::: rest) = walk first rest
  where
    walk : a -> List a -> (List a, a)
    walk current [] = ([], current)
    walk current (next :: later) = case walk next later of (front, final) => (current :: front, final)

||| The final element.
export
last : List1 a -> a
last (first ::: rest) = foldl (\_, x => x) first rest

||| All but the final element.
export
init : List1 a -> List a
init xs = fst (unsnoc xs)

||| A right fold that starts from the final element, converted by `map`.
public export
foldr1By : (func : a -> b -> b) -> (map : a -> b) -> (l : List1 a) -> b
foldr1By func start (first ::: rest) = walk first rest
  where
    walk : a -> List a -> b
    walk current [] = start current
    walk current (next :: later) = func current (walk next later)

||| A left fold that starts from the first element, converted by `map`.
public export
foldl1By : (func : b -> a -> b) -> (map : a -> b) -> (l : List1 a) -> b
foldl1By func start (first ::: rest) = foldl func (start first) rest

||| A right fold that starts from the final element.
public export
foldr1 : (func : a -> a -> a) -> (l : List1 a) -> a
foldr1 func = foldr1By func id

||| A left fold that starts from the first element.
public export
foldl1 : (func : a -> a -> a) -> (l : List1 a) -> a
foldl1 func = foldl1By func id

||| The number of elements.
public export
length : List1 a -> Nat
length (_ ::: rest) = S (List.length rest)

||| Adds an ordinary list at the back.
public export
appendl : (xs : List1 a) -> (ys : List a) -> List1 a
appendl (first ::: rest) ys = first ::: (rest ++ ys)

||| One list and then another.
public export
(++) : (xs, ys : List1 a) -> List1 a
xs ++ ys = appendl xs (forget ys)

||| Adds an ordinary list at the front.
public export
lappend : (xs : List a) -> (ys : List1 a) -> List1 a
lappend [] ys = ys
lappend (first :: rest) ys = appendl (first ::: rest) (forget ys)

||| Adds an element at the front.
public export
cons : (x : a) -> (xs : List1 a) -> List1 a
cons x xs = x ::: forget xs

||| Adds an element at the back.
public export
snoc : (xs : List1 a) -> (x : a) -> List1 a
snoc xs x = appendl xs [x]

||| The second list backwards, and then the first.
public export
reverseOnto : (acc : List1 a) -> (xs : List a) -> List1 a
reverseOnto done [] = done
reverseOnto done (first :: rest) = List1.reverseOnto (cons first done) rest

||| The elements in the opposite order.
public export
reverse : (xs : List1 a) -> List1 a
reverse (first ::: rest) = List1.reverseOnto (singleton first) rest

public export
Semigroup (List1 a) where
  (<+>) = List1.(++)

public export
Functor List1 where
  map func (first ::: rest) = func first ::: map func rest

public export
Applicative List1 where
  pure x = singleton x
  (first ::: rest) <*> xs = appendl (map first xs) (rest <*> forget xs)

public export
Monad List1 where
  (first ::: rest) >>= next = appendl (next first) (rest >>= \x => forget (next x))

public export
Foldable List1 where
  foldr func start (first ::: rest) = func first (foldr func start rest)
  foldl func start (first ::: rest) = foldl func (func start first) rest
  null _ = False
  toList = forget
  foldMap func (first ::: rest) = func first <+> foldMap func rest

public export
Traversable List1 where
  traverse action (first ::: rest) = pure (:::) <*> action first <*> traverse action rest

export
Show a => Show (List1 a) where
  show xs = show (forget xs)

public export
Eq a => Eq (List1 a) where
  (x ::: xs) == (y ::: ys) = x == y && xs == ys

public export
Ord a => Ord (List1 a) where
  compare xs ys = compare (forget xs) (forget ys)

public export
Zippable List1 where
  zipWith func (x ::: xs) (y ::: ys) = func x y ::: others xs ys
    where
      others : List a -> List b -> List c
      others [] _ = []
      others _ [] = []
      others (u :: us) (v :: vs) = func u v :: others us vs

  zipWith3 func (x ::: xs) (y ::: ys) (z ::: zs) = func x y z ::: others xs ys zs
    where
      others : List a -> List b -> List c -> List d
      others (u :: us) (v :: vs) (w :: ws) = func u v w :: others us vs ws
      others _ _ _ = []

  unzipWith func (x ::: xs) =
    let pairs = func x ::: map func xs
    in (map fst pairs, map snd pairs)

  unzipWith3 func (x ::: xs) =
    let triples = func x ::: map func xs
    in (map fst triples, map (\t => fst (snd t)) triples, map (\t => snd (snd t)) triples)

export
Uninhabited a => Uninhabited (List1 a) where
  uninhabited (first ::: _) = uninhabited first

||| The elements that pass the test, if any do.
public export %inline
filter : (a -> Bool) -> List1 a -> Maybe (List1 a)
filter keep = \xs => fromList (List.filter keep (forget xs))
