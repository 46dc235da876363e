||| The everyday functions on lists.
module Data.List

export infix 7 \\
export infixr 6 `zip`

public export isNil, isCons : List a -> Bool
isNil items = null items
isCons items = not (null items)
public export singleton : a -> List a
singleton x = [x]
public export snoc : List a -> a -> List a
snoc items x = items ++ [x]
public export take, drop : Nat -> List a -> List a
take (S n) (x :: rest) = x :: take n rest
take _ _ = []
drop (S n) (_ :: rest) = drop n rest
drop _ items = items
public export splitAt : Nat -> List a -> (List a, List a)
splitAt n items = (take n items, drop n items)
public export replicate : Nat -> a -> List a
replicate Z _ = []
replicate (S n) x = x :: replicate n x
public export takeWhile, dropWhile : (a -> Bool) -> List a -> List a
takeWhile _ [] = []
takeWhile holds (x :: rest) = if holds x then x :: takeWhile holds rest else []
dropWhile _ [] = []
dropWhile holds items@(x :: rest) = if holds x then dropWhile holds rest else items
public export span, break, partition : (a -> Bool) -> List a -> (List a, List a)
span _ [] = ([], [])
span holds items@(x :: rest) = if holds x then mapFst (x ::) (span holds rest) else ([], items)
break holds items = span (not . holds) items
partition holds items = foldr (\x, (yes, no) => if holds x then (x :: yes, no) else (yes, x :: no)) ([], []) items
public export unfoldr : (b -> Maybe (a, b)) -> b -> List a
unfoldr step seed = case step seed of { Just (x, next) => x :: unfoldr step next; Nothing => [] }
public export find : (a -> Bool) -> List a -> Maybe a
find _ [] = Nothing
find holds (x :: rest) = if holds x then Just x else find holds rest
public export lookupBy : (a -> b -> Bool) -> a -> List (b, v) -> Maybe v
lookupBy _ _ [] = Nothing
lookupBy same wanted ((key, value) :: rest) = if same wanted key then Just value else lookupBy same wanted rest
public export lookup : Eq a => a -> List (a, b) -> Maybe b
lookup wanted entries = lookupBy (==) wanted entries
public export nubBy : (a -> a -> Bool) -> List a -> List a
nubBy same items = reverse (foldl (\kept, x => if elemBy same x kept then kept else x :: kept) [] items)
public export nub : Eq a => List a -> List a
nub items = nubBy (==) items
public export deleteBy : (a -> b -> Bool) -> a -> List b -> List b
deleteBy _ _ [] = []
deleteBy same unwanted (x :: rest) = if same unwanted x then rest else x :: deleteBy same unwanted rest
public export delete : Eq a => a -> List a -> List a
delete unwanted items = deleteBy (==) unwanted items
public export (\\) : Eq a => List a -> List a -> List a
items \\ unwanted = foldl (flip delete) items unwanted
public export union, intersect : Eq a => List a -> List a -> List a
union left right = left ++ (nub right \\ left)
intersect left right = filter (\x => elem x right) left
public export head', last' : List a -> Maybe a
head' items = getAt Z items
last' items = foldl (\_, x => Just x) Nothing items
public export tail', init' : List a -> Maybe (List a)
tail' items = case items of { _ :: rest => Just rest; [] => Nothing }
init' items = map reverse (tail' (reverse items))
public export uncons' : List a -> Maybe (a, List a)
uncons' items = case items of { x :: rest => Just (x, rest); [] => Nothing }
public export inits, tails : List a -> List (List a)
inits items = [] :: (case items of { x :: rest => map (x ::) (inits rest); [] => [] })
tails items = items :: maybe [] tails (tail' items)
public export intersperse : a -> List a -> List a
intersperse separator (x :: rest@(_ :: _)) = x :: separator :: intersperse separator rest
intersperse _ short = short
public export intercalate : List a -> List (List a) -> List a
intercalate separator pieces = concat (intersperse separator pieces)
public export catMaybes : List (Maybe a) -> List a
catMaybes items = mapMaybe id items
public export replaceOn : Eq a => a -> a -> List a -> List a
replaceOn old new items = map (\x => if x == old then new else x) items
public export zipWith : (a -> b -> c) -> List a -> List b -> List c
zipWith combine (x :: xs) (y :: ys) = combine x y :: zipWith combine xs ys
zipWith _ _ _ = []
public export zip : List a -> List b -> List (a, b)
zip xs ys = zipWith MkPair xs ys
public export zipWith3 : (a -> b -> c -> d) -> List a -> List b -> List c -> List d
zipWith3 combine xs ys zs = zipWith apply (zipWith combine xs ys) zs
public export zip3 : List a -> List b -> List c -> List (a, b, c)
zip3 xs ys zs = zip xs (zip ys zs)
public export unzip : List (a, b) -> (List a, List b)
unzip pairs = (map fst pairs, map snd pairs)
public export mergeBy : (a -> a -> Ordering) -> List a -> List a -> List a
mergeBy order left@(x :: xs) right@(y :: ys) = case order x y of
  GT => y :: mergeBy order left ys
  _ => x :: mergeBy order xs right
mergeBy _ left right = left ++ right
public export merge : Ord a => List a -> List a -> List a
merge left right = mergeBy compare left right
public export sortBy : (a -> a -> Ordering) -> List a -> List a
sortBy order items = rounds (map singleton items)
  where
    pairUp : List (List a) -> List (List a)
    pairUp (first :: second :: rest) = mergeBy order first second :: pairUp rest
    pairUp short = short
    rounds : List (List a) -> List a
    rounds [] = []
    rounds [only] = only
    rounds runs = rounds (pairUp runs)
public export sort : Ord a => List a -> List a
sort items = sortBy compare items
public export isPrefixOf, isSuffixOf, isInfixOf : Eq a => List a -> List a -> Bool
isPrefixOf (x :: xs) (y :: ys) = x == y && isPrefixOf xs ys
isPrefixOf part _ = null part
isSuffixOf part whole = isPrefixOf (reverse part) (reverse whole)
isInfixOf part whole = any (isPrefixOf part) (tails whole)
