||| Searching, cutting, sorting and grouping lists, and the laws of their basic operations. Programs name all of
||| these by this module, so they share one file.
module Data.List

import public Control.Function
import Data.Nat
import Data.List1
import Data.Fin
import public Data.Zippable

%default total

||| Whether the list is empty.
public export
isNil : List a -> Bool
isNil [] = True
isNil _ = False

||| Whether the list has an element.
public export
isCons : List a -> Bool
isCons [] = False
isCons _ = True

||| Adds an element at the back, in linear time.
public export
snoc : List a -> a -> List a
snoc xs x = xs ++ [x]

||| Just one element.
public export
singleton : a -> List a
singleton x = [x]

||| The element, `n` times over.
public export
replicate : (n : Nat) -> (x : a) -> List a
replicate Z _ = []
replicate (S n) x = x :: replicate n x

-- Positions

||| The first `n` elements, or all if there are fewer.
public export
take : (n : Nat) -> (xs : List a) -> List a
take (S n) (x :: rest) = x :: take n rest
take _ _ = []

||| What follows the first `n` elements.
public export
drop : (n : Nat) -> (xs : List a) -> List a
drop Z xs = xs
drop (S _) [] = []
drop (S n) (_ :: rest) = drop n rest

||| `take` and `drop` together.
public export
splitAt : (n : Nat) -> (xs : List a) -> (List a, List a)
splitAt Z xs = ([], xs)
splitAt (S _) [] = ([], [])
splitAt (S n) (x :: rest) = case splitAt n rest of (front, back) => (x :: front, back)

||| Evidence that a list has an element at position `k`.
public export
data InBounds : (k : Nat) -> (xs : List a) -> Type where
  InFirst : {0 xs : List a} -> InBounds Z (x :: xs)
  InLater : {0 xs : List a} -> InBounds k xs -> InBounds (S k) (x :: xs)

public export
Uninhabited (InBounds {a} k []) where
  uninhabited InFirst impossible
  uninhabited (InLater _) impossible

export
{0 xs : List a} -> (later : Uninhabited (InBounds k xs)) => Uninhabited (InBounds (S k) (x :: xs)) where
  uninhabited (InLater inside) = uninhabited @{later} inside

||| Decides whether a list has an element at position `k`.
public export
inBounds : (k : Nat) -> (xs : List a) -> Dec (InBounds k xs)
inBounds _ [] = No uninhabited
inBounds Z (_ :: _) = Yes InFirst
inBounds (S k) (_ :: rest) =
  case inBounds k rest of
    Yes inside => Yes (InLater inside)
    No refute => No (\(InLater inside) => refute inside)

||| The element at a position that is proved to exist.
public export
index : (n : Nat) -> (xs : List a) -> {auto 0 ok : InBounds n xs} -> a
index Z (x :: _) = x
index (S n) (_ :: rest) = index n rest {ok = case ok of InLater inside => inside}

||| The element at a position that is bounded by the length.
public export
index' : (xs : List a) -> Fin (length xs) -> a
index' (x :: _) FZ = x
index' (_ :: rest) (FS i) = index' rest i

||| Puts an element in, so that it has the given position.
public export
insertAt : (idx : Nat) -> (x : a) -> (xs : List a) -> {auto 0 ok : LTE idx (length xs)} -> List a
insertAt Z new xs = new :: xs
insertAt (S n) new (x :: rest) = x :: insertAt n new rest {ok = case ok of LTESucc inside => inside}

||| Takes out the element at a position.
public export
deleteAt : (idx : Nat) -> (xs : List a) -> {auto 0 prf : InBounds idx xs} -> List a
deleteAt Z (_ :: rest) = rest
deleteAt (S n) (x :: rest) = x :: deleteAt n rest {prf = case prf of InLater inside => inside}

||| Changes the element at a position.
public export
replaceAt : (idx : Nat) -> a -> (xs : List a) -> {auto 0 ok : InBounds idx xs} -> List a
replaceAt Z new (_ :: rest) = new :: rest
replaceAt (S n) new (x :: rest) = x :: replaceAt n new rest {ok = case ok of InLater inside => inside}

-- Generating

||| A start and each value that `f` leads to, until it gives nothing.
public export covering
iterate : (f : a -> Maybe a) -> (x : a) -> List a
iterate step x = x :: (case step x of
                         Nothing => []
                         Just next => iterate step next)

||| The elements that `f` draws from a changing state, until it gives nothing.
public export covering
unfoldr : (f : b -> Maybe (a, b)) -> b -> List a
unfoldr step state =
  case step state of
    Nothing => []
    Just (x, next) => x :: unfoldr step next

||| The first `n` of `x`, `f x`, `f (f x)` and so on.
public export
iterateN : (n : Nat) -> (f : a -> a) -> (x : a) -> List a
iterateN Z _ _ = []
iterateN (S n) step x = x :: iterateN n step (step x)

-- Searching

||| The first element that passes the test.
public export
find : (p : a -> Bool) -> (xs : List a) -> Maybe a
find _ [] = Nothing
find test (x :: rest) = if test x then Just x else find test rest

||| The position of the first element that passes the test.
public export
findIndex : (a -> Bool) -> (xs : List a) -> Maybe (Fin (length xs))
findIndex _ [] = Nothing
findIndex test (x :: rest) = if test x then Just FZ else map FS (findIndex test rest)

||| The positions of all elements that pass the test.
public export
findIndices : (a -> Bool) -> List a -> List Nat
findIndices test = from Z
  where
    from : Nat -> List a -> List Nat
    from _ [] = []
    from here (x :: rest) = if test x then here :: from (S here) rest else from (S here) rest

||| The value of the first entry whose key matches.
public export
lookupBy : (a -> b -> Bool) -> a -> List (b, v) -> Maybe v
lookupBy _ _ [] = Nothing
lookupBy matches wanted ((key, value) :: rest) = if matches wanted key then Just value else lookupBy matches wanted rest

||| The value of the first entry with this key.
public export
lookup : Eq a => a -> List (a, b) -> Maybe b
lookup = lookupBy (==)

-- Lists as sets

||| Drops each element that matches an earlier one that was kept.
public export
nubBy : (p : a -> a -> Bool) -> (xs : List a) -> List a
nubBy = unseen []
  where
    unseen : List a -> (a -> a -> Bool) -> List a -> List a
    unseen _ _ [] = []
    unseen seen matches (x :: rest) =
      if elemBy matches x seen then unseen seen matches rest else x :: unseen (x :: seen) matches rest

||| Keeps the first of each set of equal elements.
public export
nub : Eq a => List a -> List a
nub = nubBy (==)

||| Drops the first element that matches.
public export
deleteBy : (a -> b -> Bool) -> a -> List b -> List b
deleteBy _ _ [] = []
deleteBy matches unwanted (x :: rest) = if matches unwanted x then rest else x :: deleteBy matches unwanted rest

||| Drops the first element that is equal.
public export
delete : Eq a => a -> List a -> List a
delete = deleteBy (==)

||| Drops one matching element for each that is unwanted.
public export
deleteFirstsBy : (p : a -> b -> Bool) -> (source : List b) -> (undesirables : List a) -> List b
deleteFirstsBy matches = foldl (\kept, unwanted => deleteBy matches unwanted kept)

export infix 7 \\

||| Drops one equal element from the left list for each in the right.
public export
(\\) : Eq a => List a -> List a -> List a
(\\) = deleteFirstsBy (==)

||| The first list, and then the distinct elements of the second that it lacks.
public export
unionBy : (a -> a -> Bool) -> List a -> List a -> List a
unionBy matches xs ys = xs ++ deleteFirstsBy matches (nubBy matches ys) xs

||| `unionBy` with equality.
public export
union : Eq a => List a -> List a -> List a
union = unionBy (==)

||| The elements of the first list that match one in the second.
export
intersectBy : (a -> a -> Bool) -> List a -> List a -> List a
intersectBy matches xs ys = filter (\x => elemBy matches x ys) xs

||| `intersectBy` with equality.
export
intersect : Eq a => List a -> List a -> List a
intersect = intersectBy (==)

||| The elements of the first list that match one in every other.
export
intersectAllBy : (eq : a -> a -> Bool) -> (ls : List (List a)) -> List a
intersectAllBy _ [] = []
intersectAllBy matches (first :: others) = foldl (intersectBy matches) first others

||| `intersectAllBy` with equality.
export
intersectAll : Eq a => (ls : List (List a)) -> List a
intersectAll = intersectAllBy (==)

-- Cutting

||| The leading elements that pass the test.
public export
takeWhile : (p : a -> Bool) -> (xs : List a) -> List a
takeWhile _ [] = []
takeWhile test (x :: rest) = if test x then x :: takeWhile test rest else []

||| What follows the leading elements that pass the test.
public export
dropWhile : (p : a -> Bool) -> (xs : List a) -> List a
dropWhile _ [] = []
dropWhile test (x :: rest) = if test x then dropWhile test rest else x :: rest

||| The results for the leading elements that have one, and the other elements.
public export
spanBy : (a -> Maybe b) -> List a -> (List b, List a)
spanBy _ [] = ([], [])
spanBy convert (x :: rest) =
  case convert x of
    Nothing => ([], x :: rest)
    Just y => case spanBy convert rest of (front, back) => (y :: front, back)

||| `takeWhile` and `dropWhile` together.
public export
span : (a -> Bool) -> List a -> (List a, List a)
span _ [] = ([], [])
span test (x :: rest) =
  if test x then (case span test rest of (front, back) => (x :: front, back)) else ([], x :: rest)

||| Cuts just before the first element that passes the test.
public export
break : (a -> Bool) -> List a -> (List a, List a)
break test xs = span (not . test) xs

||| The pieces between the elements that pass the test.
public export
split : (a -> Bool) -> List a -> List1 (List a)
split separates xs =
  case break separates xs of
    (piece, []) => piece ::: []
    (piece, _ :: rest) => piece ::: forget (split separates (assert_smaller xs rest))

||| The pieces between the occurrences of an element.
public export
splitOn : Eq a => a -> List a -> List1 (List a)
splitOn separator = split (== separator)

||| The elements that pass the test, and those that fail it.
public export
partition : (p : a -> Bool) -> (xs : List a) -> (List a, List a)
partition _ [] = ([], [])
partition test (x :: rest) =
  case partition test rest of
    (passed, failed) => if test x then (x :: passed, failed) else (passed, x :: failed)

||| Every prefix, shortest first.
public export
inits : List a -> List (List a)
inits xs = [] :: (case xs of
                    [] => []
                    x :: rest => map (x ::) (inits rest))

||| Every suffix, longest first.
public export
tails : List a -> List (List a)
tails xs = xs :: (case xs of
                    [] => []
                    _ :: rest => tails rest)

||| Puts `b` in the place of each element that passes the test.
public export
replaceWhen : (p : a -> Bool) -> (b : a) -> (l : List a) -> List a
replaceWhen test new xs = map (\x => if test x then new else x) xs

||| Puts `b` in the place of each `e`.
public export
replaceOn : Eq a => (e : a) -> (b : a) -> (l : List a) -> List a
replaceOn old = replaceWhen (== old)

public export
Zippable List where
  zipWith _ [] _ = []
  zipWith _ _ [] = []
  zipWith func (x :: xs) (y :: ys) = func x y :: zipWith func xs ys

  zipWith3 _ [] _ _ = []
  zipWith3 _ _ [] _ = []
  zipWith3 _ _ _ [] = []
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

-- The ends of a list

||| Evidence that a list has an element.
public export
data NonEmpty : (xs : List a) -> Type where
  IsNonEmpty : {0 xs : List a} -> NonEmpty (x :: xs)

export
Uninhabited (NonEmpty {a} []) where
  uninhabited IsNonEmpty impossible

||| The first element.
public export
head : (l : List a) -> {auto 0 ok : NonEmpty l} -> a
head [] {ok = IsNonEmpty} impossible
head (x :: _) = x

||| All but the first element.
public export
tail : (l : List a) -> {auto 0 ok : NonEmpty l} -> List a
tail [] {ok = IsNonEmpty} impossible
tail (_ :: rest) = rest

||| The final element.
public export
last : (l : List a) -> {auto 0 ok : NonEmpty l} -> a
last [] {ok = IsNonEmpty} impossible
last [x] = x
last (_ :: next :: rest) = Data.List.last (next :: rest)

||| All but the final element.
public export
init : (l : List a) -> {auto 0 ok : NonEmpty l} -> List a
init [] {ok = IsNonEmpty} impossible
init [_] = []
init (x :: next :: rest) = x :: Data.List.init (next :: rest)

||| The least element.
public export
minimum : Ord a => (xs : List a) -> {auto 0 _ : NonEmpty xs} -> a
minimum (first :: rest) = foldl min first rest

||| The first element and the others, if there are any.
public export
uncons' : List a -> Maybe (a, List a)
uncons' [] = Nothing
uncons' (first :: rest) = Just (first, rest)

||| The first element, if there is one.
public export
head' : List a -> Maybe a
head' = \xs => map fst (uncons' xs)

||| All but the first element, if there is one.
export
tail' : List a -> Maybe (List a)
tail' [] = Nothing
tail' (_ :: rest) = Just rest

||| The final element, if there is one.
export
last' : List a -> Maybe a
last' [] = Nothing
last' (first :: rest) = Just (Data.List.last (first :: rest))

||| All but the final element, if there is one.
export
init' : List a -> Maybe (List a)
init' [] = Nothing
init' (first :: rest) = Just (Data.List.init (first :: rest))

||| A right fold that starts from the final element, converted by `map`.
public export
foldr1By : (func : a -> b -> b) -> (map : a -> b) -> (l : List a) -> {auto 0 ok : NonEmpty l} -> b
foldr1By _ _ [] {ok = IsNonEmpty} impossible
foldr1By _ start [x] = start x
foldr1By func start (x :: next :: rest) = func x (Data.List.foldr1By func start (next :: rest))

||| A left fold that starts from the first element, converted by `map`.
public export
foldl1By : (func : b -> a -> b) -> (map : a -> b) -> (l : List a) -> {auto 0 ok : NonEmpty l} -> b
foldl1By _ _ [] {ok = IsNonEmpty} impossible
foldl1By func start (first :: rest) = foldl func (start first) rest

||| A right fold that starts from the final element.
public export
foldr1 : (a -> a -> a) -> (l : List a) -> {auto 0 ok : NonEmpty l} -> a
foldr1 func xs = Data.List.foldr1By func id xs {ok}

||| A left fold that starts from the first element.
public export
foldl1 : (a -> a -> a) -> (l : List a) -> {auto 0 ok : NonEmpty l} -> a
foldl1 func xs = Data.List.foldl1By func id xs {ok}

||| The same elements, with the evidence built into the type.
export
toList1 : (l : List a) -> {auto 0 ok : NonEmpty l} -> List1 a
toList1 [] {ok = IsNonEmpty} impossible
toList1 (first :: rest) = first ::: rest

||| The same elements, if there are any.
public export
toList1' : (l : List a) -> Maybe (List1 a)
toList1' [] = Nothing
toList1' (first :: rest) = Just (first ::: rest)

-- Joining

||| Takes from the two lists in turn.
public export
interleave : (xs, ys : List a) -> List a
interleave [] other = other
interleave (x :: rest) other = x :: interleave other rest

||| Puts a separator before each element.
public export
mergeReplicate : (sep : a) -> (xs : List a) -> List a
mergeReplicate _ [] = []
mergeReplicate separator (x :: rest) = separator :: x :: mergeReplicate separator rest

||| Puts a separator between neighbouring elements.
public export
intersperse : (sep : a) -> (xs : List a) -> List a
intersperse _ [] = []
intersperse separator (x :: rest) = x :: mergeReplicate separator rest

||| Joins lists, with a separator between neighbours.
export
intercalate : (sep : List a) -> (xss : List (List a)) -> List a
intercalate separator pieces = foldr List.(++) [] (intersperse separator pieces)

||| The values that are present.
public export
catMaybes : List (Maybe a) -> List a
catMaybes = mapMaybe id

||| Turns rows into columns. A short row is missing from the later columns.
export
transpose : List (List a) -> List (List a)
transpose [] = []
transpose (row :: rows) = onTop row (transpose rows)
  where
    onTop : List a -> List (List a) -> List (List a)
    onTop [] columns = columns
    onTop (cell :: cells) [] = [cell] :: onTop cells []
    onTop (cell :: cells) (column :: columns) = (cell :: column) :: onTop cells columns

-- Sorting

||| Whether no element is less than the one before it.
export
sorted : Ord a => List a -> Bool
sorted [] = True
sorted [_] = True
sorted (first :: next :: rest) = first <= next && sorted (next :: rest)

||| Merges two sorted lists. Of equal elements, those of the second list come first.
export
mergeBy : (a -> a -> Ordering) -> List a -> List a -> List a
mergeBy _ [] right = right
mergeBy _ left [] = left
mergeBy ordering left@(x :: xs) right@(y :: ys) =
  case ordering x y of
    LT => x :: mergeBy ordering xs right
    _ => y :: mergeBy ordering left ys

||| `mergeBy` with the type's own order.
export
merge : Ord a => List a -> List a -> List a
merge left right = mergeBy compare left right

||| Cuts a list into sorted runs of two.
sortedPairs : (a -> a -> Ordering) -> List a -> List (List a)
sortedPairs ordering (x :: y :: rest) =
  case ordering y x of
    LT => [y, x] :: sortedPairs ordering rest
    _ => [x, y] :: sortedPairs ordering rest
sortedPairs _ short = [short]

||| Halves the number of runs. The earlier run of each pair goes second, so that it wins ties.
mergeNeighbours : (a -> a -> Ordering) -> List (List a) -> List (List a)
mergeNeighbours ordering (earlier :: later :: rest) = mergeBy ordering later earlier :: mergeNeighbours ordering rest
mergeNeighbours _ short = short

mergeRuns : (a -> a -> Ordering) -> List (List a) -> List a
mergeRuns _ [] = []
mergeRuns _ [run] = run
mergeRuns ordering runs = mergeRuns ordering (assert_smaller runs (mergeNeighbours ordering runs))

||| A stable merge sort.
export
sortBy : (cmp : a -> a -> Ordering) -> (xs : List a) -> List a
sortBy ordering xs = mergeRuns ordering (sortedPairs ordering xs)

||| `sortBy` with the type's own order.
export
sort : Ord a => List a -> List a
sort xs = sortBy compare xs

-- Sublists

||| If `left` matches the start of `right`: the matches, and the rest of `right`.
public export
prefixOfBy : (match : a -> b -> Maybe m) -> (left : List a) -> (right : List b) -> Maybe (List m, List b)
prefixOfBy match = walk Lin
  where
    walk : SnocList m -> List a -> List b -> Maybe (List m, List b)
    walk found [] rest = Just (found <>> [], rest)
    walk _ _ [] = Nothing
    walk found (x :: xs) (y :: ys) =
      case match x y of
        Nothing => Nothing
        Just one => walk (found :< one) xs ys

||| Whether `left` matches the start of `right`.
public export
isPrefixOfBy : (eq : a -> b -> Bool) -> (left : List a) -> (right : List b) -> Bool
isPrefixOfBy _ [] _ = True
isPrefixOfBy _ _ [] = False
isPrefixOfBy matches (x :: xs) (y :: ys) = matches x y && isPrefixOfBy matches xs ys

||| Whether the second list starts with the first.
public export
isPrefixOf : Eq a => List a -> List a -> Bool
isPrefixOf = isPrefixOfBy (==)

||| If `left` matches the end of `right`: the rest of `right`, and the matches.
public export
suffixOfBy : (match : a -> b -> Maybe m) -> (left : List a) -> (right : List b) -> Maybe (List b, List m)
suffixOfBy match left right =
  case prefixOfBy match (reverse left) (reverse right) of
    Nothing => Nothing
    Just (found, before) => Just (reverse before, reverse found)

||| Whether `left` matches the end of `right`.
public export
isSuffixOfBy : (eq : a -> b -> Bool) -> (left : List a) -> (right : List b) -> Bool
isSuffixOfBy matches left right = isPrefixOfBy matches (reverse left) (reverse right)

||| Whether the second list ends with the first.
public export
isSuffixOf : Eq a => List a -> List a -> Bool
isSuffixOf = isSuffixOfBy (==)

||| At the first place where `left` matches inside `right`: what comes before, the matches, and what comes after.
public export
infixOfBy : (match : a -> b -> Maybe m) -> (left : List a) -> (right : List b) -> Maybe (List b, List m, List b)
infixOfBy _ [] right = Just ([], [], right)
infixOfBy match left@(_ :: _) right = scan Lin right
  where
    scan : SnocList b -> List b -> Maybe (List b, List m, List b)
    scan _ [] = Nothing
    scan passed (y :: ys) =
      case prefixOfBy match left (y :: ys) of
        Just (found, after) => Just (passed <>> [], found, after)
        Nothing => scan (passed :< y) ys

||| Whether `left` matches anywhere inside `right`.
public export
isInfixOfBy : (eq : a -> b -> Bool) -> (left : List a) -> (right : List b) -> Bool
isInfixOfBy matches left right = any (isPrefixOfBy matches left) (tails right)

||| Whether the first list occurs, unbroken, in the second.
public export
isInfixOf : Eq a => List a -> List a -> Bool
isInfixOf = isInfixOfBy (==)

-- Grouping

||| Cuts between each two neighbours that are not related.
public export
groupBy : (a -> a -> Bool) -> List a -> List (List1 a)
groupBy _ [] = []
groupBy related (first :: rest) = forget (from first rest)
  where
    from : a -> List a -> List1 (List1 a)
    from x [] = (x ::: []) ::: []
    from x (next :: later) =
      case from next later of
        run ::: runs => if related x next then cons x run ::: runs else (x ::: []) ::: (run :: runs)

||| The runs of equal elements.
public export
group : Eq a => List a -> List (List1 a)
group = groupBy (==)

||| The runs of elements with equal keys.
public export
groupWith : Eq b => (a -> b) -> List a -> List (List1 a)
groupWith key = groupBy (\x, y => key x == key y)

||| All the elements with each key, in the order of the keys.
public export
groupAllWith : Ord b => (a -> b) -> List a -> List (List1 a)
groupAllWith key = \xs => groupWith key (sortBy (comparing key) xs)

||| Pieces of `n` elements. The final piece may be shorter.
public export
grouped : (n : Nat) -> {auto 0 p : IsSucc n} -> List a -> List (List a)
grouped _ [] = []
grouped (S more) (first :: rest) = fill (Lin :< first) more rest
  where
    fill : SnocList a -> Nat -> List a -> List (List a)
    fill piece _ [] = [piece <>> []]
    fill piece Z (x :: later) = (piece <>> []) :: fill (Lin :< x) more later
    fill piece (S room) (x :: later) = fill (piece :< x) room later

-- Laws

export
{0 x : a} -> {0 xs : List a} -> Uninhabited ([] === x :: xs) where
  uninhabited Refl impossible

export
{0 x : a} -> {0 xs : List a} -> Uninhabited (x :: xs === []) where
  uninhabited Refl impossible

export
{0 x, y : a} -> {0 xs, ys : List a} ->
  Either (Uninhabited (x === y)) (Uninhabited (xs === ys)) => Uninhabited (x :: xs === y :: ys) where
    uninhabited @{Left heads} Refl = uninhabited @{heads} Refl
    uninhabited @{Right rests} Refl = uninhabited @{rests} Refl

export
Biinjective (Basics.(::) {a}) where
  biinjective Refl = (Refl, Refl)

export
consInjective : {0 x : a} -> {0 xs : List a} -> {0 y : b} -> {0 ys : List b} ->
                the (List a) (x :: xs) ~=~ the (List b) (y :: ys) -> (x ~=~ y, xs ~=~ ys)
consInjective Refl = (Refl, Refl)

reverseTwice : (done, xs : List a) -> List.reverse (List.reverseOnto done xs) = List.reverseOnto xs done
reverseTwice done [] = Refl
reverseTwice done (x :: rest) = reverseTwice (x :: done) rest

export
reverseInvolutive : (xs : List a) -> reverse (reverse xs) = xs
reverseInvolutive xs = reverseTwice [] xs

export
appendNilRightNeutral : (l : List a) -> l ++ [] = l
appendNilRightNeutral [] = Refl
appendNilRightNeutral (x :: rest) = cong (x ::) (appendNilRightNeutral rest)

export
appendAssociative : (l, c, r : List a) -> l ++ (c ++ r) = (l ++ c) ++ r
appendAssociative [] ys zs = Refl
appendAssociative (x :: rest) ys zs = cong (x ::) (appendAssociative rest ys zs)

reverseOntoThen : (done, xs, more : List a) -> List.reverseOnto done xs ++ more = List.reverseOnto (done ++ more) xs
reverseOntoThen done [] more = Refl
reverseOntoThen done (x :: rest) more = reverseOntoThen (x :: done) rest more

||| Modules under `Data.List` know this lemma by name.
revOnto : (xs, vs : List a) -> List.reverseOnto xs vs = List.reverse vs ++ xs
revOnto done xs = sym (reverseOntoThen [] xs done)

reverseOntoBoth : (done, xs, ys : List a) ->
                  List.reverseOnto (List.reverseOnto done xs) ys = List.reverseOnto done (xs ++ ys)
reverseOntoBoth done [] ys = Refl
reverseOntoBoth done (x :: rest) ys = reverseOntoBoth (x :: done) rest ys

export
revAppend : (vs, ns : List a) -> reverse ns ++ reverse vs = reverse (vs ++ ns)
revAppend front back = trans (sym (revOnto (reverse front) back)) (reverseOntoBoth [] front back)

dropInTurn : (first, second : Nat) -> (xs : List t) -> drop second (drop first xs) = drop (first + second) xs
dropInTurn Z _ _ = Refl
dropInTurn (S _) Z [] = Refl
dropInTurn (S _) (S _) [] = Refl
dropInTurn (S first) second (_ :: rest) = dropInTurn first second rest

export
dropFusion : (n, m : Nat) -> (l : List t) -> drop n (drop m l) = drop (n + m) l
dropFusion n m xs = trans (dropInTurn m n xs) (cong (\both => drop both xs) (plusCommutative m n))

export
lengthMap : {0 f : a -> b} -> (xs : List a) -> List.length (map f xs) = List.length xs
lengthMap [] = Refl
lengthMap (_ :: rest) = cong S (lengthMap {f} rest)

export
lengthReplicate : {0 x : a} -> (n : Nat) -> List.length (replicate n x) = n
lengthReplicate Z = Refl
lengthReplicate (S n) = cong S (lengthReplicate {x} n)

export
foldlAppend : (f : acc -> a -> acc) -> (init : acc) -> (xs : List a) -> (ys : List a) ->
              foldl f init (xs ++ ys) = foldl f (foldl f init xs) ys
foldlAppend f start [] ys = Refl
foldlAppend f start (x :: rest) ys = foldlAppend f (f start x) rest ys

export
filterAppend : (f : a -> Bool) -> (xs, ys : List a) -> filter f (xs ++ ys) = filter f xs ++ filter f ys
filterAppend keep [] ys = Refl
filterAppend keep (x :: rest) ys with (keep x)
  _ | True = cong (x ::) (Data.List.filterAppend keep rest ys)
  _ | False = Data.List.filterAppend keep rest ys

export
mapMaybeFusion : (g : b -> Maybe c) -> (f : a -> Maybe b) -> (xs : List a) ->
                 mapMaybe g (mapMaybe f xs) = mapMaybe (f >=> g) xs
mapMaybeFusion second first [] = Refl
mapMaybeFusion second first (x :: rest) with (first x)
  _ | Nothing = mapMaybeFusion second first rest
  _ | Just y with (second y)
    _ | Nothing = mapMaybeFusion second first rest
    _ | Just z = cong (z ::) (mapMaybeFusion second first rest)

export
mapMaybeAppend : (f : a -> Maybe b) -> (xs, ys : List a) -> mapMaybe f (xs ++ ys) = mapMaybe f xs ++ mapMaybe f ys
mapMaybeAppend func [] ys = Refl
mapMaybeAppend func (x :: rest) ys with (func x)
  _ | Nothing = Data.List.mapMaybeAppend func rest ys
  _ | Just y = cong (y ::) (Data.List.mapMaybeAppend func rest ys)

export
mapFusion : (g : b -> c) -> (f : a -> b) -> (xs : List a) -> map g (map f xs) = map (g . f) xs
mapFusion second first [] = Refl
mapFusion second first (x :: rest) = cong (second (first x) ::) (mapFusion second first rest)

export
mapAppend : (f : a -> b) -> (xs, ys : List a) -> map f (xs ++ ys) = map f xs ++ map f ys
mapAppend func [] ys = Refl
mapAppend func (x :: rest) ys = cong (func x ::) (Data.List.mapAppend func rest ys)
