||| Lists whose length is part of their type. Programs name all these operations by this module, so they share one
||| file.
module Data.Vect

import Data.DPair
import Data.List
import Data.Nat
import public Data.Fin
import public Data.Zippable
import Control.Function
import Decidable.Equality

%default total

||| Exactly `len` elements.
public export
data Vect : (len : Nat) -> (elem : Type) -> Type where
  Nil : Vect Z elem
  (::) : (x : elem) -> (xs : Vect len elem) -> Vect (S len) elem

%name Vect xs, ys, zs, ws

||| The number of elements, counted at run time.
public export
length : (xs : Vect len elem) -> Nat
length [] = Z
length (_ :: rest) = S (Vect.length rest)

export
lengthCorrect : (xs : Vect len elem) -> length xs = len
lengthCorrect [] = Refl
lengthCorrect (_ :: rest) = cong S (lengthCorrect rest)

export
{x : a} -> Injective (Vect.(::) {len} x) where
  injective Refl = Refl

export
{xs : Vect n a} -> Injective (\first => Vect.(::) first xs) where
  injective Refl = Refl

export
Biinjective (Vect.(::) {len} {elem = a}) where
  biinjective Refl = (Refl, Refl)

public export
Functor (Vect n) where
  map _ [] = []
  map func (x :: rest) = func x :: map func rest

-- Positions

||| All but the first element.
public export
tail : Vect (S len) elem -> Vect len elem
tail (_ :: rest) = rest

||| The first element.
public export
head : Vect (S len) elem -> elem
head (x :: _) = x

export
invertVectZ : (xs : Vect Z a) -> xs === []
invertVectZ [] = Refl

export
invertVectS : (xs : Vect (S n) a) -> xs === Vect.head xs :: Vect.tail xs
invertVectS (_ :: _) = Refl

||| The final element.
public export
last : Vect (S len) elem -> elem
last [x] = x
last (_ :: next :: rest) = Vect.last (next :: rest)

||| All but the final element.
public export
init : Vect (S len) elem -> Vect len elem
init [_] = []
init (x :: next :: rest) = x :: Vect.init (next :: rest)

||| The first `n` elements.
public export
take : (n : Nat) -> (xs : Vect (n + m) type) -> Vect n type
take Z _ = []
take (S n) (x :: rest) = x :: Vect.take {m} n rest

namespace Stream
  ||| The first `n` elements of a stream.
  public export
  take : (n : Nat) -> (xs : Stream a) -> Vect n a
  take Z _ = []
  take (S n) (x :: rest) = x :: Vect.Stream.take n rest

||| What follows the first `n` elements.
public export
drop : (n : Nat) -> Vect (n + m) elem -> Vect m elem
drop Z xs = xs
drop (S n) (_ :: rest) = Vect.drop n rest

||| What follows the first `n` elements, if anything does.
public export
drop' : (n : Nat) -> Vect l elem -> Vect (minus l n) elem
drop' Z xs = replace {p = \size => Vect size elem} (sym (minusZeroRight l)) xs
drop' (S _) [] = []
drop' (S n) (_ :: rest) = drop' n rest

||| `take` and `drop` together.
public export
splitAt : (n : Nat) -> (xs : Vect (n + m) elem) -> (Vect n elem, Vect m elem)
splitAt Z xs = ([], xs)
splitAt (S n) (x :: rest) = case Vect.splitAt {m} n rest of (front, back) => (x :: front, back)

||| Every number under the bound, ascending.
public export
allFins : (n : Nat) -> Vect n (Fin n)
allFins Z = []
allFins (S n) = FZ :: map FS (Vect.allFins n)

||| The element at a position.
public export
index : Fin len -> Vect len elem -> elem
index FZ (x :: _) = x
index (FS i) (_ :: rest) = Vect.index i rest

||| Puts an element in, so that it has the given position.
public export
insertAt : (idx : Fin (S len)) -> (x : elem) -> (xs : Vect len elem) -> Vect (S len) elem
insertAt FZ new xs = new :: xs
insertAt (FS i) new (x :: rest) = x :: Vect.insertAt i new rest

||| Takes out the element at a position.
public export
deleteAt : Fin (S len) -> Vect (S len) elem -> Vect len elem
deleteAt FZ (_ :: rest) = rest
deleteAt (FS i) [_] = absurd i
deleteAt (FS i) (x :: next :: rest) = x :: Vect.deleteAt i (next :: rest)

||| Changes the element at a position.
public export
replaceAt : Fin len -> elem -> Vect len elem -> Vect len elem
replaceAt FZ new (_ :: rest) = new :: rest
replaceAt (FS i) new (x :: rest) = x :: Vect.replaceAt i new rest

||| Applies a function to the element at a position.
public export
updateAt : (i : Fin len) -> (f : elem -> elem) -> (xs : Vect len elem) -> Vect len elem
updateAt FZ change (x :: rest) = change x :: rest
updateAt (FS i) change (x :: rest) = x :: updateAt i change rest

export
replaceAtSameIndex : (xs : Vect n a) -> (i : Fin n) -> (0 y : a) -> index i (replaceAt i y xs) = y
replaceAtSameIndex (_ :: _) FZ _ = Refl
replaceAtSameIndex (_ :: rest) (FS i) new = replaceAtSameIndex rest i new

export
replaceAtDiffIndexPreserves : (xs : Vect n a) -> (i, j : Fin n) -> Not (i = j) -> (0 y : a) ->
                              index i (replaceAt j y xs) = index i xs
replaceAtDiffIndexPreserves (_ :: _) FZ FZ differ _ = void (differ Refl)
replaceAtDiffIndexPreserves (_ :: _) FZ (FS _) _ _ = Refl
replaceAtDiffIndexPreserves (_ :: _) (FS _) FZ _ _ = Refl
replaceAtDiffIndexPreserves (_ :: rest) (FS i) (FS j) differ new =
  replaceAtDiffIndexPreserves rest i j (\same => differ (cong FS same)) new

||| The elements at the given positions.
export
permute : (v : Vect len a) -> (p : Vect len (Fin len)) -> Vect len a
permute xs positions = map (\i => Vect.index i xs) positions

-- Building

||| One vector and then another.
public export
(++) : (xs : Vect m elem) -> (ys : Vect n elem) -> Vect (m + n) elem
[] ++ back = back
(x :: front) ++ back = x :: Vect.(++) front back

||| Adds an element at the back.
public export
snoc : (xs : Vect n a) -> (v : a) -> Vect (S n) a
snoc [] final = [final]
snoc (x :: rest) final = x :: Vect.snoc rest final

||| `init` and `last` together.
public export
unsnoc : (xs : Vect (S n) a) -> (Vect n a, a)
unsnoc [x] = ([], x)
unsnoc (x :: next :: rest) = case Vect.unsnoc (next :: rest) of (front, final) => (x :: front, final)

||| The element, `len` times over.
public export
replicate : (len : Nat) -> (x : elem) -> Vect len elem
replicate Z _ = []
replicate (S n) x = x :: Vect.replicate n x

resize : (0 _ : m = n) -> Vect m a -> Vect n a
resize Refl xs = xs

||| Merges two sorted vectors. Of equal elements, those of the second come first.
export
mergeBy : (elem -> elem -> Ordering) -> (xs : Vect n elem) -> (ys : Vect m elem) -> Vect (n + m) elem
mergeBy _ [] right = right
mergeBy _ left [] = resize (sym (plusZeroRightNeutral n)) left
mergeBy {n = S i} {m = S j} ordering (x :: xs) (y :: ys) =
  case ordering x y of
    LT => x :: Vect.mergeBy ordering xs (y :: ys)
    _ => y :: resize (plusSuccRightSucc i j) (Vect.mergeBy ordering (x :: xs) ys)

||| `mergeBy` with the type's own order.
export
merge : Ord elem => Vect n elem -> Vect m elem -> Vect (n + m) elem
merge left right = Vect.mergeBy compare left right

||| The second vector backwards, and then the first.
public export
reverseOnto : Vect n elem -> Vect m elem -> Vect (n + m) elem
reverseOnto done [] = replace {p = \size => Vect size elem} (sym (plusZeroRightNeutral n)) done
reverseOnto {m = S k} done (x :: rest) =
  replace {p = \size => Vect size elem} (plusSuccRightSucc n k) (Vect.reverseOnto (x :: done) rest)

||| The elements in the opposite order.
public export
reverse : (xs : Vect len elem) -> Vect len elem
reverse = Vect.reverseOnto {n = Z} []

separatorBeforeEach : a -> Vect n a -> Vect (n + n) a
separatorBeforeEach _ [] = []
separatorBeforeEach {n = S k} separator (x :: rest) =
  separator :: resize (plusSuccRightSucc k k) (x :: separatorBeforeEach separator rest)

||| Puts a separator between neighbouring elements.
export
intersperse : (sep : elem) -> (xs : Vect len elem) -> Vect (len + pred len) elem
intersperse _ [] = []
intersperse separator (x :: rest) = x :: separatorBeforeEach separator rest

||| The elements of a list, if there are exactly `n`.
public export
toVect : (n : Nat) -> List a -> Maybe (Vect n a)
toVect Z [] = Just []
toVect (S n) (x :: rest) = map (Vect.(::) x) (toVect n rest)
toVect _ _ = Nothing

||| The list backwards, and then the vector.
public export
fromList' : (xs : Vect len elem) -> (l : List elem) -> Vect (length l + len) elem
fromList' done [] = done
fromList' done (x :: rest) =
  replace {p = \size => Vect size elem} (sym (plusSuccRightSucc (length rest) len)) (fromList' (x :: done) rest)

||| The elements of a list.
public export
fromList : (xs : List elem) -> Vect (length xs) elem
fromList [] = []
fromList (x :: rest) = x :: Vect.fromList rest

||| The same vector, if its length is `len`.
export
exactLength : {m : Nat} -> (len : Nat) -> (xs : Vect m a) -> Maybe (Vect len a)
exactLength len xs =
  case decEq m len of
    Yes same => Just (resize same xs)
    No _ => Nothing

||| The same vector with its excess over `len`, if it is at least that long.
export
overLength : {m : Nat} -> (len : Nat) -> (xs : Vect m a) -> Maybe (p ** Vect (plus p len) a)
overLength len xs =
  case isLTE len m of
    Yes fits => Just (minus m len ** resize (sym (plusMinusLte len m fits)) xs)
    No _ => Nothing

public export
Eq a => Eq (Vect n a) where
  [] == [] = True
  (x :: xs) == (y :: ys) = x == y && xs == ys

public export
DecEq a => DecEq (Vect n a) where
  decEq [] [] = Yes Refl
  decEq (x :: xs) (y :: ys) = decEqCong2 {f = Vect.(::)} (decEq x y) (decEq xs ys)

public export
Ord a => Ord (Vect len a) where
  compare [] [] = EQ
  compare (x :: xs) (y :: ys) =
    case compare x y of
      EQ => compare xs ys
      decided => decided

-- Folding

||| A right fold, whose result is passed to the function before the vector.
public export
foldrImpl : (t -> acc -> acc) -> acc -> (acc -> acc) -> Vect n t -> acc
foldrImpl _ start finish [] = finish start
foldrImpl func start finish (x :: rest) = foldrImpl func start (finish . func x) rest

finishOutside : (func : a -> b -> b) -> (start : b) -> (outer, inner : b -> b) -> (xs : Vect n a) ->
                outer (foldrImpl func start inner xs) === foldrImpl func start (outer . inner) xs
finishOutside func start outer inner [] = Refl
finishOutside func start outer inner (x :: rest) = finishOutside func start outer (inner . func x) rest

export
foldrImplGoLemma : (x : a) -> (xs : Vect n a) -> (f : a -> b -> b) -> (e : b) -> (go : b -> b) ->
                   go (foldrImpl f e (f x) xs) === foldrImpl f e (go . (f x)) xs
foldrImplGoLemma x xs func start finish = finishOutside func start finish (func x) xs

public export
Foldable (Vect n) where
  foldr func start xs = foldrImpl func start id xs

  foldl _ soFar [] = soFar
  foldl func soFar (x :: rest) = foldl func (func soFar x) rest

  null [] = True
  null _ = False

  foldMap func = foldl (\soFar, x => soFar <+> func x) neutral

||| The rows, one after another.
public export
concat : (xss : Vect m (Vect n elem)) -> Vect (m * n) elem
concat [] = []
concat (row :: rows) = Vect.(++) row (Vect.concat rows)

||| A right fold that starts from the final element.
public export
foldr1 : (t -> t -> t) -> Vect (S n) t -> t
foldr1 _ [x] = x
foldr1 func (x :: next :: rest) = func x (Vect.foldr1 func (next :: rest))

||| A left fold that starts from the first element.
public export
foldl1 : (t -> t -> t) -> Vect (S n) t -> t
foldl1 func (first :: rest) = foldl func first rest

||| The right fold of every suffix.
public export
scanr : (elem -> res -> res) -> res -> Vect len elem -> Vect (S len) res
scanr _ start [] = [start]
scanr func start (x :: rest) = let later = scanr func start rest in func x (Vect.head later) :: later

||| `foldr1` of every suffix that has an element.
public export
scanr1 : (elem -> elem -> elem) -> Vect len elem -> Vect len elem
scanr1 _ [] = []
scanr1 func (x :: rest) = scanr func (Vect.last (x :: rest)) (Vect.init (x :: rest))

||| The left fold of every prefix.
public export
scanl : (res -> elem -> res) -> res -> Vect len elem -> Vect (S len) res
scanl _ soFar [] = [soFar]
scanl func soFar (x :: rest) = soFar :: scanl func (func soFar x) rest

||| `foldl1` of every prefix that has an element.
public export
scanl1 : (elem -> elem -> elem) -> Vect len elem -> Vect len elem
scanl1 _ [] = []
scanl1 func (first :: rest) = scanl func first rest

-- Searching

||| The value of the first entry whose key matches.
public export
lookupBy : (p : key -> key -> Bool) -> (e : key) -> (xs : Vect n (key, val)) -> Maybe val
lookupBy _ _ [] = Nothing
lookupBy matches wanted ((label, value) :: rest) =
  if matches wanted label then Just value else Vect.lookupBy matches wanted rest

||| The value of the first entry with this key.
public export
lookup : Eq key => key -> Vect n (key, val) -> Maybe val
lookup = Vect.lookupBy (==)

||| Whether some element of the second vector matches one of the first.
public export
hasAnyBy : (p : elem -> elem -> Bool) -> (elems : Vect m elem) -> (xs : Vect len elem) -> Bool
hasAnyBy _ _ [] = False
hasAnyBy matches wanted (x :: rest) = elemBy matches x wanted || hasAnyBy matches wanted rest

||| Whether the vectors share an element.
public export
hasAny : Eq elem => Vect m elem -> Vect len elem -> Bool
hasAny = hasAnyBy (==)

||| The first element that passes the test.
public export
find : (p : elem -> Bool) -> (xs : Vect len elem) -> Maybe elem
find _ [] = Nothing
find test (x :: rest) = if test x then Just x else Vect.find test rest

||| The position of the first element that passes the test.
public export
findIndex : (elem -> Bool) -> Vect len elem -> Maybe (Fin len)
findIndex _ [] = Nothing
findIndex test (x :: rest) = if test x then Just FZ else map FS (Vect.findIndex test rest)

||| The positions of all elements that pass the test.
public export
findIndices : (elem -> Bool) -> Vect m elem -> List (Fin m)
findIndices _ [] = []
findIndices test (x :: rest) =
  if test x then FZ :: map FS (Vect.findIndices test rest) else map FS (Vect.findIndices test rest)

||| The position of the first element that matches.
public export
elemIndexBy : (elem -> elem -> Bool) -> elem -> Vect m elem -> Maybe (Fin m)
elemIndexBy matches wanted = Vect.findIndex (matches wanted)

||| The position of the first element that is equal.
public export
elemIndex : Eq elem => elem -> Vect m elem -> Maybe (Fin m)
elemIndex = elemIndexBy (==)

||| The positions of all elements that match.
public export
elemIndicesBy : (elem -> elem -> Bool) -> elem -> Vect m elem -> List (Fin m)
elemIndicesBy matches wanted = Vect.findIndices (matches wanted)

||| The positions of all elements that are equal.
public export
elemIndices : Eq elem => elem -> Vect m elem -> List (Fin m)
elemIndices = elemIndicesBy (==)

||| Whether the first vector matches the start of the second.
public export
isPrefixOfBy : (elem -> elem -> Bool) -> Vect m elem -> Vect len elem -> Bool
isPrefixOfBy _ [] _ = True
isPrefixOfBy _ _ [] = False
isPrefixOfBy matches (x :: xs) (y :: ys) = matches x y && Vect.isPrefixOfBy matches xs ys

||| Whether the second vector starts with the first.
public export
isPrefixOf : Eq elem => Vect m elem -> Vect len elem -> Bool
isPrefixOf = Vect.isPrefixOfBy (==)

||| Whether the first vector matches the end of the second.
public export
isSuffixOfBy : (elem -> elem -> Bool) -> Vect m elem -> Vect len elem -> Bool
isSuffixOfBy matches part whole = Vect.isPrefixOfBy matches (Vect.reverse part) (Vect.reverse whole)

||| Whether the second vector ends with the first.
public export
isSuffixOf : Eq elem => Vect m elem -> Vect len elem -> Bool
isSuffixOf = Vect.isSuffixOfBy (==)

-- Selecting, with a length that is known only afterwards

||| The results that are present.
export
mapMaybe : (f : a -> Maybe b) -> (xs : Vect len a) -> (m : Nat ** Vect m b)
mapMaybe _ [] = (Z ** [])
mapMaybe func (x :: rest) =
  let (size ** kept) = Vect.mapMaybe func rest
  in case func x of
       Just y => (S size ** y :: kept)
       Nothing => (size ** kept)

||| The elements that pass the test.
public export
filter : (elem -> Bool) -> Vect len elem -> (p ** Vect p elem)
filter _ [] = (Z ** [])
filter keep (x :: rest) =
  let (size ** kept) = Vect.filter keep rest
  in if keep x then (S size ** x :: kept) else (size ** kept)

||| `nubBy`, given the elements already seen.
public export
nubByImpl : Vect m elem -> (elem -> elem -> Bool) -> Vect len elem -> (p ** Vect p elem)
nubByImpl _ _ [] = (Z ** [])
nubByImpl seen matches (x :: rest) =
  if elemBy matches x seen
    then nubByImpl seen matches rest
    else let (size ** kept) = nubByImpl (x :: seen) matches rest in (S size ** x :: kept)

||| Drops each element that matches an earlier one that was kept.
public export
nubBy : (elem -> elem -> Bool) -> Vect len elem -> (p ** Vect p elem)
nubBy = nubByImpl []

||| Keeps the first of each set of equal elements.
public export
nub : Eq elem => Vect len elem -> (p ** Vect p elem)
nub = Vect.nubBy (==)

||| Drops the first element that matches.
public export
deleteBy : {len : Nat} -> (elem -> elem -> Bool) -> elem -> Vect len elem -> (p ** Vect p elem)
deleteBy _ _ [] = (Z ** [])
deleteBy {len = S others} matches unwanted (x :: rest) =
  if matches unwanted x
    then (others ** rest)
    else let (size ** kept) = Vect.deleteBy matches unwanted rest in (S size ** x :: kept)

||| Drops the first element that is equal.
public export
delete : {len : Nat} -> Eq elem => elem -> Vect len elem -> (p ** Vect p elem)
delete = Vect.deleteBy (==)

||| The elements that pass the test, and those that fail it.
public export
partition : (elem -> Bool) -> Vect len elem -> ((p ** Vect p elem), (q ** Vect q elem))
partition _ [] = ((Z ** []), (Z ** []))
partition test (x :: rest) =
  let ((passes ** passed), (fails ** failed)) = Vect.partition test rest
  in if test x
       then ((S passes ** x :: passed), (fails ** failed))
       else ((passes ** passed), (S fails ** x :: failed))

||| A vector of no element or one.
public export
maybeToVect : Maybe elem -> (p ** Vect p elem)
maybeToVect Nothing = (Z ** [])
maybeToVect (Just x) = (S Z ** [x])

||| The first element, if there is one.
public export
vectToMaybe : Vect len elem -> Maybe elem
vectToMaybe [] = Nothing
vectToMaybe (x :: _) = Just x

||| The values that are present.
public export
catMaybes : (xs : Vect n (Maybe elem)) -> (p ** Vect p elem)
catMaybes [] = (Z ** [])
catMaybes (Nothing :: rest) = Vect.catMaybes rest
catMaybes (Just x :: rest) = let (size ** kept) = Vect.catMaybes rest in (S size ** x :: kept)

-- Tables

namespace Fin
  ||| The function's value at each position.
  public export
  tabulate : {len : Nat} -> (Fin len -> a) -> Vect len a
  tabulate {len = Z} _ = []
  tabulate {len = S _} at = at FZ :: tabulate (at . FS)

  ||| Each position.
  public export
  range : {len : Nat} -> Vect len (Fin len)
  range = tabulate id

namespace Subset
  ||| The function's value at each number that is proved to be under the length.
  public export
  tabulate : {len : Nat} -> (Subset Nat (`LT` len) -> a) -> Vect len a
  tabulate {len = Z} _ = []
  tabulate {len = S others} at =
    at (Element Z (LTESucc LTEZero)) :: Subset.tabulate {len = others} (\i => at (Element (S i.fst) (LTESucc i.snd)))

  ||| Each number under the length, with the proof.
  public export
  range : {len : Nat} -> Vect len (Subset Nat (`LT` len))
  range = Subset.tabulate id

public export
Zippable (Vect k) where
  zipWith _ [] [] = []
  zipWith func (x :: xs) (y :: ys) = func x y :: zipWith func xs ys

  zipWith3 _ [] [] [] = []
  zipWith3 func (x :: xs) (y :: ys) (z :: zs) = func x y z :: zipWith3 func xs ys zs

  unzipWith _ [] = ([], [])
  unzipWith func (whole :: rest) =
    let (x, y) = func whole
        (xs, ys) = unzipWith func rest
    in (x :: xs, y :: ys)

  unzipWith3 _ [] = ([], [], [])
  unzipWith3 func (whole :: rest) =
    let (x, y, z) = func whole
        (xs, ys, zs) = unzipWith3 func rest
    in (x :: xs, y :: ys, z :: zs)

export
zipWithIndexLinear : (0 f : a -> a -> b) -> (xs, ys : Vect n a) -> (i : Fin n) ->
                     index i (zipWith f xs ys) = f (index i xs) (index i ys)
zipWithIndexLinear _ (_ :: _) (_ :: _) FZ = Refl
zipWithIndexLinear func (_ :: xs) (_ :: ys) (FS i) = zipWithIndexLinear func xs ys i

export
zipWith3IndexLinear : (0 f : a -> a -> a -> b) -> (xs, ys, zs : Vect n a) -> (i : Fin n) ->
                      index i (zipWith3 f xs ys zs) = f (index i xs) (index i ys) (index i zs)
zipWith3IndexLinear _ (_ :: _) (_ :: _) (_ :: _) FZ = Refl
zipWith3IndexLinear func (_ :: xs) (_ :: ys) (_ :: zs) (FS i) = zipWith3IndexLinear func xs ys zs i

||| The diagonal of a square table.
public export
diag : Vect len (Vect len elem) -> Vect len elem
diag [] = []
diag ((corner :: _) :: rows) = corner :: diag (map Vect.tail rows)

||| Turns rows into columns.
public export
transpose : {n : Nat} -> (array : Vect m (Vect n elem)) -> Vect n (Vect m elem)
transpose [] = Vect.replicate n []
transpose (row :: rows) = zipWith Vect.(::) row (Vect.transpose rows)

||| Cuts a vector into `k` consecutive pieces.
public export
kSplits : (k, n : Nat) -> Vect (k * n) a -> Vect k (Vect n a)
kSplits Z _ _ = []
kSplits (S k) n xs = case Vect.splitAt {m = k * n} n xs of (piece, rest) => piece :: kSplits k n rest

||| Deals a vector out into `n` piles.
public export
nSplits : (k, n : Nat) -> Vect (k * n) a -> Vect n (Vect k a)
nSplits k n = \xs => Vect.transpose (kSplits k n xs)

public export
{k : Nat} -> Applicative (Vect k) where
  pure = Vect.replicate k
  functions <*> xs = zipWith apply functions xs

public export
{k : Nat} -> Monad (Vect k) where
  xs >>= next = diag (map next xs)

public export
Traversable (Vect k) where
  traverse _ [] = pure []
  traverse action (x :: rest) = pure Vect.(::) <*> action x <*> traverse action rest

public export
Semigroup a => Semigroup (Vect k a) where
  (<+>) = zipWith (<+>)

public export
{k : Nat} -> Monoid a => Monoid (Vect k a) where
  neutral = Vect.replicate k neutral

export
Show a => Show (Vect len a) where
  show xs = show (toList xs)
