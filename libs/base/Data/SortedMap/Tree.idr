||| The balanced search trees under the sorted maps and sets. Sibling subtrees differ in height by one at most.
module Data.SortedMap.Tree

%default total

||| Entries in the order of their keys.
public export
data SearchTree : (k : Type) -> (v : k -> Type) -> Type where
  Tip : SearchTree k v
  Fork : {0 v : k -> Type} -> (height : Int) -> (lesser : SearchTree k v) -> (key : k) -> (value : v key) ->
         (greater : SearchTree k v) -> SearchTree k v

%inline
heightOf : SearchTree k v -> Int
heightOf Tip = 0
heightOf (Fork height _ _ _ _) = height

fork : {0 v : k -> Type} -> SearchTree k v -> (key : k) -> v key -> SearchTree k v -> SearchTree k v
fork lesser key value greater = Fork (1 + max (heightOf lesser) (heightOf greater)) lesser key value greater

||| `fork`, for a left side that is two taller than the right.
rotateRight : {0 v : k -> Type} -> SearchTree k v -> (key : k) -> v key -> SearchTree k v -> SearchTree k v
rotateRight (Fork _ outer key1 value1 inner@(Fork innerHeight before key2 value2 after)) key value greater =
  if innerHeight > heightOf outer
    then fork (fork outer key1 value1 before) key2 value2 (fork after key value greater)
    else fork outer key1 value1 (fork inner key value greater)
rotateRight (Fork _ outer key1 value1 Tip) key value greater = fork outer key1 value1 (fork Tip key value greater)
rotateRight Tip key value greater = fork Tip key value greater

||| `fork`, for a right side that is two taller than the left.
rotateLeft : {0 v : k -> Type} -> SearchTree k v -> (key : k) -> v key -> SearchTree k v -> SearchTree k v
rotateLeft lesser key value (Fork _ inner@(Fork innerHeight before key1 value1 after) key2 value2 outer) =
  if innerHeight > heightOf outer
    then fork (fork lesser key value before) key1 value1 (fork after key2 value2 outer)
    else fork (fork lesser key value inner) key2 value2 outer
rotateLeft lesser key value (Fork _ Tip key2 value2 outer) = fork (fork lesser key value Tip) key2 value2 outer
rotateLeft lesser key value Tip = fork lesser key value Tip

||| `fork`, for sides that differ in height by two at most.
balanced : {0 v : k -> Type} -> SearchTree k v -> (key : k) -> v key -> SearchTree k v -> SearchTree k v
balanced lesser key value greater =
  let left = heightOf lesser
      right = heightOf greater
  in if left > right + 1 then rotateRight lesser key value greater
     else if right > left + 1 then rotateLeft lesser key value greater
     else Fork (1 + max left right) lesser key value greater

||| The entry whose key compares equal.
export
findEntry : (k -> k -> Ordering) -> k -> SearchTree k v -> Maybe (DPair k v)
findEntry _ _ Tip = Nothing
findEntry order wanted (Fork _ lesser key value greater) =
  case order wanted key of
    LT => findEntry order wanted lesser
    EQ => Just (key ** value)
    GT => findEntry order wanted greater

||| Adds an entry, in the place of one whose key compares equal.
export
addEntry : {0 v : k -> Type} -> (k -> k -> Ordering) -> (key : k) -> v key -> SearchTree k v -> SearchTree k v
addEntry _ newKey new Tip = Fork 1 Tip newKey new Tip
addEntry order newKey new (Fork height lesser key value greater) =
  case order newKey key of
    LT => balanced (addEntry order newKey new lesser) key value greater
    EQ => Fork height lesser newKey new greater
    GT => balanced lesser key value (addEntry order newKey new greater)

||| The least entry and the others.
export
takeLeast : SearchTree k v -> Maybe (DPair k v, SearchTree k v)
takeLeast Tip = Nothing
takeLeast (Fork _ lesser key value greater) =
  case takeLeast lesser of
    Nothing => Just ((key ** value), greater)
    Just (least, others) => Just (least, balanced others key value greater)

||| Takes out the entry whose key compares equal.
export
dropEntry : (k -> k -> Ordering) -> k -> SearchTree k v -> SearchTree k v
dropEntry _ _ Tip = Tip
dropEntry order unwanted (Fork _ lesser key value greater) =
  case order unwanted key of
    LT => balanced (dropEntry order unwanted lesser) key value greater
    GT => balanced lesser key value (dropEntry order unwanted greater)
    EQ => case takeLeast greater of
            Nothing => lesser
            Just (next, others) => balanced lesser next.fst next.snd others

||| The last entry whose key fails a monotone test and the first whose key passes it, given the best so far.
export
neighbours : (k -> Bool) -> (below, above : Maybe (DPair k v)) -> SearchTree k v ->
             (Maybe (DPair k v), Maybe (DPair k v))
neighbours _ below above Tip = (below, above)
neighbours isAbove below above (Fork _ lesser key value greater) =
  if isAbove key
    then neighbours isAbove below (Just (key ** value)) lesser
    else neighbours isAbove (Just (key ** value)) above greater

||| Combines the entries from the greatest down.
export
foldDown : {0 v : k -> Type} -> ((key : k) -> v key -> acc -> acc) -> acc -> SearchTree k v -> acc
foldDown _ soFar Tip = soFar
foldDown func soFar (Fork _ lesser key value greater) =
  foldDown func (func key value (foldDown func soFar greater)) lesser

||| Combines the entries from the least up.
export
foldUp : {0 v : k -> Type} -> (acc -> (key : k) -> v key -> acc) -> acc -> SearchTree k v -> acc
foldUp _ soFar Tip = soFar
foldUp func soFar (Fork _ lesser key value greater) = foldUp func (func (foldUp func soFar lesser) key value) greater

||| Changes each value.
export
mapEntries : {0 v, w : k -> Type} -> ((key : k) -> v key -> w key) -> SearchTree k v -> SearchTree k w
mapEntries _ Tip = Tip
mapEntries func (Fork height lesser key value greater) =
  Fork height (mapEntries func lesser) key (func key value) (mapEntries func greater)

||| Runs an action on each value, from the least key up.
export
traverseEntries : {0 v, w : k -> Type} -> Applicative f =>
                  ((key : k) -> v key -> f (w key)) -> SearchTree k v -> f (SearchTree k w)
traverseEntries _ Tip = pure Tip
traverseEntries action (Fork height lesser key value greater) =
  map (\before, new, after => Fork {v = w} height before key new after) (traverseEntries action lesser)
    <*> action key value
    <*> traverseEntries action greater
