||| Ordered maps. Each primed function is its namesake with the map first.
module Data.SortedMap

import Data.SortedMap.Dependent
import Data.Zippable

%default total

||| A finite map, which keeps the order that it was made with.
export
record SortedMap k v where
  constructor M
  unM : SortedDMap k (const v)

%inline
plain : DPair k (const v) -> (k, v)
plain (key ** value) = (key, value)

||| The map with no entry.
export
empty : Ord k => SortedMap k v
empty = M Dependent.empty

||| The value for a key.
export
lookup : k -> SortedMap k v -> Maybe v
lookup key (M entries) =
  case Dependent.lookup key entries of
    Just (_ ** value) => Just value
    Nothing => Nothing

public export %inline
lookup' : SortedMap k v -> k -> Maybe v
lookup' = flip SortedMap.lookup

||| Adds an entry, in the place of any with that key.
export
insert : k -> v -> SortedMap k v -> SortedMap k v
insert key value (M entries) = M (Dependent.insert key value entries)

||| Adds an entry. If the key has a value, the function combines the new with the old.
export
insertWith : (v -> v -> v) -> k -> v -> SortedMap k v -> SortedMap k v
insertWith combine key new entries =
  case SortedMap.lookup key entries of
    Just old => SortedMap.insert key (combine new old) entries
    Nothing => SortedMap.insert key new entries

public export %inline
insert' : SortedMap k v -> (k, v) -> SortedMap k v
insert' = \entries, (key, value) => SortedMap.insert key value entries

||| The map with one entry.
export
singleton : Ord k => k -> v -> SortedMap k v
singleton key value = SortedMap.insert key value SortedMap.empty

||| Adds each entry in turn.
export
insertFrom : Foldable f => f (k, v) -> SortedMap k v -> SortedMap k v
insertFrom added entries = Prelude.foldl SortedMap.insert' entries added

public export %inline
insertFrom' : Foldable f => SortedMap k v -> f (k, v) -> SortedMap k v
insertFrom' = flip SortedMap.insertFrom

||| `insertWith` for each entry in turn.
export
insertFromWith : Foldable f => (v -> v -> v) -> f (k, v) -> SortedMap k v -> SortedMap k v
insertFromWith combine added entries =
  Prelude.foldl (\soFar, (key, value) => insertWith combine key value soFar) entries added

||| Takes out the entry with a key, if there is one.
export
delete : k -> SortedMap k v -> SortedMap k v
delete key (M entries) = M (Dependent.delete key entries)

public export %inline
delete' : SortedMap k v -> k -> SortedMap k v
delete' = flip SortedMap.delete

||| Adds, changes or takes out the entry with a key.
export
update : (Maybe v -> Maybe v) -> k -> SortedMap k v -> SortedMap k v
update change key entries =
  case change (SortedMap.lookup key entries) of
    Just value => SortedMap.insert key value entries
    Nothing => SortedMap.delete key entries

public export %inline
update' : SortedMap k v -> (Maybe v -> Maybe v) -> k -> SortedMap k v
update' entries change key = SortedMap.update change key entries

||| Changes the entry with a key, if there is one.
export
updateExisting : (v -> v) -> k -> SortedMap k v -> SortedMap k v
updateExisting change key entries =
  case SortedMap.lookup key entries of
    Just value => SortedMap.insert key (change value) entries
    Nothing => entries

public export %inline
updateExisting' : SortedMap k v -> (v -> v) -> k -> SortedMap k v
updateExisting' entries change key = SortedMap.updateExisting change key entries

||| The map of these entries. Of two with one key, the later counts.
export
fromList : Ord k => List (k, v) -> SortedMap k v
fromList entries = SortedMap.insertFrom entries SortedMap.empty

||| The map of these entries. The function combines a later value with an earlier one for the same key.
export
fromListWith : Ord k => (v -> v -> v) -> List (k, v) -> SortedMap k v
fromListWith combine entries = insertFromWith combine entries SortedMap.empty

||| The entries, in the order of their keys.
export
toList : SortedMap k v -> List (k, v)
toList (M entries) = Dependent.foldr (\entry, later => plain entry :: later) [] entries

||| Another name for `toList`, that `Foldable` does not share.
public export %inline
kvList : SortedMap k v -> List (k, v)
kvList = SortedMap.toList

||| The keys, in order.
export
keys : SortedMap k v -> List k
keys (M entries) = Dependent.keys entries

||| The values, in the order of their keys.
export
values : SortedMap k v -> List v
values (M entries) = Dependent.foldr (\entry, later => snd (plain entry) :: later) [] entries

export
Functor (SortedMap k) where
  map func (M entries) = M (Dependent.map func entries)

export
Foldable (SortedMap k) where
  foldr func start (M entries) = Dependent.foldr (\entry, soFar => func (snd (plain entry)) soFar) start entries
  foldl func start (M entries) = Dependent.foldl (\soFar, entry => func soFar (snd (plain entry))) start entries
  null (M entries) = Dependent.null entries

export
Traversable (SortedMap k) where
  traverse action (M entries) = Prelude.map M (Dependent.traverse {w = const b} action entries)

export
Ord k => Zippable (SortedMap k) where
  zipWith func first second = SortedMap.fromList (mapMaybe paired (kvList first))
    where
      paired : (k, a) -> Maybe (k, c)
      paired (key, x) = Prelude.map (\y => (key, func x y)) (SortedMap.lookup key second)

  unzipWith func entries = let pairs = Prelude.map func entries in (Prelude.map fst pairs, Prelude.map snd pairs)

||| The entries of both maps. Where both have a key, the function combines the first value with the second.
export
mergeWith : (v -> v -> v) -> SortedMap k v -> SortedMap k v -> SortedMap k v
mergeWith combine first second = insertFromWith (flip combine) (kvList second) first

||| `mergeWith` the values' own `<+>`.
export
merge : Semigroup v => SortedMap k v -> SortedMap k v -> SortedMap k v
merge = SortedMap.mergeWith (<+>)

||| The entries of both maps. Where both have a key, the first counts.
export
mergeLeft : SortedMap k v -> SortedMap k v -> SortedMap k v
mergeLeft = SortedMap.mergeWith const

||| The last entry whose key is at most this one, and the first whose key is greater.
export
lookupBetween : key -> SortedMap key val -> (Maybe (key, val), Maybe (key, val))
lookupBetween wanted (M entries) =
  case Dependent.lookupBetween wanted entries of
    (below, above) => (Prelude.map plain below, Prelude.map plain above)

||| The entry with the least key.
export
leftMost : SortedMap key val -> Maybe (key, val)
leftMost (M entries) = Prelude.map plain (Dependent.leftMost entries)

||| The entry with the greatest key.
export
rightMost : SortedMap key val -> Maybe (key, val)
rightMost (M entries) = Prelude.map plain (Dependent.rightMost entries)

||| The entry with the least key, and the map without it.
export
pop : SortedMap k v -> Maybe ((k, v), SortedMap k v)
pop (M entries) = Prelude.map (\(least, others) => (plain least, M others)) (Dependent.pop entries)

export
(Show k, Show v) => Show (SortedMap k v) where
  show entries = "fromList " ++ show (kvList entries)

export
(Eq k, Eq v) => Eq (SortedMap k v) where
  first == second = kvList first == kvList second

export
Semigroup v => Semigroup (SortedMap k v) where
  (<+>) = SortedMap.merge

export
(Ord k, Semigroup v) => Monoid (SortedMap k v) where
  neutral = SortedMap.empty

export %inline
Cast (SortedDMap k (const v)) (SortedMap k v) where
  cast = M

export %inline
Cast (SortedMap k v) (SortedDMap k (const v)) where
  cast = unM
