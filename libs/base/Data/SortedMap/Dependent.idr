||| Ordered maps in which the type of a value depends on its key.
module Data.SortedMap.Dependent

import Data.DPair
import Data.SortedMap.Tree
import Decidable.Equality

%default total

||| A finite map, which keeps the order that it was made with.
export
data SortedDMap : (k : Type) -> (v : k -> Type) -> Type where
  Ordered : (order : k -> k -> Ordering) -> SearchTree k v -> SortedDMap k v

||| The map with no entry.
export
empty : Ord k => SortedDMap k v
empty = Ordered compare Tip

||| Whether there is no entry.
export
null : SortedDMap k v -> Bool
null (Ordered _ Tip) = True
null _ = False

||| The entry whose key compares equal.
export
lookup : (x : k) -> SortedDMap k v -> Maybe (y : k ** v y)
lookup key (Ordered order tree) = findEntry order key tree

public export %inline
lookup' : SortedDMap k v -> (x : k) -> Maybe (y : k ** v y)
lookup' = \entries, key => lookup key entries

||| The value of the entry whose key is the very same.
export
lookupPrecise : {0 v : k -> Type} -> DecEq k => (x : k) -> SortedDMap k v -> Maybe (v x)
lookupPrecise key entries = do
  (found ** value) <- lookup key entries
  case decEq found key of
    Yes same => Just (replace {p = v} same value)
    No _ => Nothing

public export %inline
lookupPrecise' : {0 v : k -> Type} -> DecEq k => SortedDMap k v -> (x : k) -> Maybe (v x)
lookupPrecise' entries key = lookupPrecise key entries

||| Adds an entry, in the place of any with that key.
export
insert : {0 v : k -> Type} -> (x : k) -> v x -> SortedDMap k v -> SortedDMap k v
insert key value (Ordered order tree) = Ordered order (addEntry order key value tree)

public export %inline
insert' : SortedDMap k v -> (x : k ** v x) -> SortedDMap k v
insert' entries (key ** value) = insert key value entries

||| The map with one entry.
export
singleton : {0 v : k -> Type} -> Ord k => (x : k) -> v x -> SortedDMap k v
singleton key value = insert key value Dependent.empty

||| Adds each entry in turn.
export
insertFrom : {0 v : k -> Type} -> Foldable f => f (x : k ** v x) -> SortedDMap k v -> SortedDMap k v
insertFrom added entries = foldl insert' entries added

public export %inline
insertFrom' : Foldable f => SortedDMap k v -> f (x : k ** v x) -> SortedDMap k v
insertFrom' = \entries, added => insertFrom added entries

||| Takes out the entry with a key, if there is one.
export
delete : k -> SortedDMap k v -> SortedDMap k v
delete key (Ordered order tree) = Ordered order (dropEntry order key tree)

public export %inline
delete' : SortedDMap k v -> k -> SortedDMap k v
delete' = \entries, key => delete key entries

||| Adds, changes or takes out the entry with a key.
export
update : {0 v : k -> Type} -> DecEq k => (x : k) -> (Maybe (v x) -> Maybe (v x)) -> SortedDMap k v -> SortedDMap k v
update key change entries =
  case change (lookupPrecise key entries) of
    Just value => insert key value entries
    Nothing => delete key entries

public export %inline
update' : DecEq k => SortedDMap k v -> (x : k ** (Maybe (v x) -> Maybe (v x))) -> SortedDMap k v
update' entries (key ** change) = update key change entries

||| Changes the entry with a key, if there is one.
export
updateExisting : {0 v : k -> Type} -> DecEq k => (x : k) -> (v x -> v x) -> SortedDMap k v -> SortedDMap k v
updateExisting key change entries =
  case lookupPrecise key entries of
    Just value => insert key (change value) entries
    Nothing => entries

public export %inline
updateExisting' : DecEq k => SortedDMap k v -> (x : k ** (v x -> v x)) -> SortedDMap k v
updateExisting' entries (key ** change) = updateExisting key change entries

||| The map of these entries. Of two with one key, the later counts.
export
fromList : {0 v : k -> Type} -> Ord k => List (x : k ** v x) -> SortedDMap k v
fromList entries = insertFrom entries Dependent.empty

||| The entries, in the order of their keys.
export
toList : SortedDMap k v -> List (x : k ** v x)
toList (Ordered _ tree) = foldDown (\key, value, later => (key ** value) :: later) [] tree

||| Another name for `toList`.
public export %inline
kvList : SortedDMap k v -> List (x : k ** v x)
kvList = Dependent.toList

||| The keys, in order.
export
keys : SortedDMap k v -> List k
keys (Ordered _ tree) = foldDown (\key, _, later => key :: later) [] tree

||| The values, each with the key that its type needs.
export
values : SortedDMap k v -> List (x : k ** v x)
values = Dependent.toList

||| Changes each value.
export
map : {0 v, w : k -> Type} -> ({x : k} -> v x -> w x) -> SortedDMap k v -> SortedDMap k w
map func (Ordered order tree) = Ordered order (mapEntries (\key, value => func {x = key} value) tree)

||| Combines the entries from the least up.
export
foldl : {0 v : k -> Type} -> (acc -> (x : k ** v x) -> acc) -> acc -> SortedDMap k v -> acc
foldl func start (Ordered _ tree) = foldUp (\soFar, key, value => func soFar (key ** value)) start tree

||| Combines the entries from the greatest down.
export
foldr : {0 v : k -> Type} -> ((x : k ** v x) -> acc -> acc) -> acc -> SortedDMap k v -> acc
foldr func start (Ordered _ tree) = foldDown (\key, value, soFar => func (key ** value) soFar) start tree

||| `foldl` with an effectful step.
export
foldlM : {0 v : k -> Type} -> Monad m => (acc -> (x : k ** v x) -> m acc) -> acc -> SortedDMap k v -> m acc
foldlM func start entries = Prelude.foldlM func start (Dependent.toList entries)

||| Maps each entry into a monoid, and combines the results.
export
foldMap : {0 v : k -> Type} -> Monoid m => (f : (x : k) -> v x -> m) -> SortedDMap k v -> m
foldMap func (Ordered _ tree) = foldDown (\key, value, later => func key value <+> later) neutral tree

||| Runs an action on each value, from the least key up.
export
traverse : {0 v, w : k -> Type} -> Applicative f =>
           ({x : k} -> v x -> f (w x)) -> SortedDMap k v -> f (SortedDMap k w)
traverse action (Ordered order tree) =
  Prelude.map (Ordered order) (traverseEntries {w} (\key, value => action {x = key} value) tree)

||| `traverse`, with the map first.
public export %inline
for : {0 v, w : k -> Type} -> Applicative f => SortedDMap k v -> ({x : k} -> v x -> f (w x)) -> f (SortedDMap k w)
for = \entries, action => Dependent.traverse {v} {w} action entries

||| The entries of both maps. Where both have a key, the function combines the first value with the second.
export
mergeWith : {0 v : k -> Type} -> DecEq k =>
            ({x : k} -> v x -> v x -> v x) -> SortedDMap k v -> SortedDMap k v -> SortedDMap k v
mergeWith combine first (Ordered _ second) = foldUp add first second
  where
    add : SortedDMap k v -> (key : k) -> v key -> SortedDMap k v
    add merged key new =
      case lookupPrecise key first of
        Just old => insert key (combine {x = key} old new) merged
        Nothing => insert key new merged

||| `mergeWith` the values' own `<+>`.
export
merge : {0 v : k -> Type} -> DecEq k => (joins : {x : k} -> Semigroup (v x)) =>
        SortedDMap k v -> SortedDMap k v -> SortedDMap k v
merge = mergeWith {v} joined
  where
    joined : {x : k} -> v x -> v x -> v x
    joined = (<+>) @{joins {x}}

||| The entries of both maps. Where both have a key, the first counts.
export
mergeLeft : DecEq k => SortedDMap k v -> SortedDMap k v -> SortedDMap k v
mergeLeft = mergeWith {v} const

||| The last entry whose key is at most this one, and the first whose key is greater.
export
lookupBetween : k -> SortedDMap k v -> (Maybe (x : k ** v x), Maybe (x : k ** v x))
lookupBetween wanted (Ordered order tree) = neighbours (\key => order wanted key == LT) Nothing Nothing tree

||| The entry with the least key.
export
leftMost : SortedDMap k v -> Maybe (x : k ** v x)
leftMost (Ordered _ tree) = Builtin.snd (neighbours (\_ => True) Nothing Nothing tree)

||| The entry with the greatest key.
export
rightMost : SortedDMap k v -> Maybe (x : k ** v x)
rightMost (Ordered _ tree) = Builtin.fst (neighbours (\_ => False) Nothing Nothing tree)

||| The entry with the least key, and the map without it.
export
pop : SortedDMap k v -> Maybe ((x : k ** v x), SortedDMap k v)
pop (Ordered order tree) = Prelude.map (mapSnd (Ordered order)) (takeLeast tree)

export
{0 v : k -> Type} -> (Show k, {x : k} -> Show (v x)) => Show (SortedDMap k v) where
  show entries = "fromList " ++ show (Dependent.toList entries)

export
{0 v : k -> Type} -> (DecEq k, {x : k} -> Eq (v x)) => Eq (SortedDMap k v) where
  first == second = Dependent.toList first == Dependent.toList second

||| Whether every entry of the first map is in the second.
export
strictSubmap : {0 v : k -> Type} -> DecEq k => (equal : {x : k} -> Eq (v x)) =>
               (sub : SortedDMap k v) -> (sup : SortedDMap k v) -> Bool
strictSubmap part whole = all inWhole (Dependent.toList part)
  where
    inWhole : DPair k v -> Bool
    inWhole (key ** value) = maybe False ((==) @{equal {x = key}} value) (lookupPrecise key whole)

export
{0 v : k -> Type} -> DecEq k => ({x : k} -> Semigroup (v x)) => Semigroup (SortedDMap k v) where
  (<+>) = merge

export
{0 v : k -> Type} -> DecEq k => Ord k => ({x : k} -> Semigroup (v x)) => Monoid (SortedDMap k v) where
  neutral = Dependent.empty
