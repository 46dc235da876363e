||| Ordered sets. Each primed function is its namesake with the set first.
module Data.SortedSet

import Data.Maybe
import Data.SortedMap
import Data.SortedMap.Dependent

%default total

||| A finite set, which keeps the order that it was made with.
export
data SortedSet k = SetWrapper (SortedMap k ())

||| The map from each member to `()`.
export %inline
toSortedMap : SortedSet k -> SortedMap k ()
toSortedMap (SetWrapper members) = members

||| The keys of a map to `()`.
export %inline
fromSortedMap : SortedMap k () -> SortedSet k
fromSortedMap = SetWrapper

||| The set with no member.
export
empty : Ord k => SortedSet k
empty = SetWrapper SortedMap.empty

||| Adds a member.
export
insert : k -> SortedSet k -> SortedSet k
insert member (SetWrapper members) = SetWrapper (SortedMap.insert member () members)

public export %inline
insert' : SortedSet k -> k -> SortedSet k
insert' = flip SortedSet.insert

||| The set with one member.
export
singleton : Ord k => k -> SortedSet k
singleton member = SortedSet.insert member SortedSet.empty

||| Takes a member out, if it is there.
export
delete : k -> SortedSet k -> SortedSet k
delete member (SetWrapper members) = SetWrapper (SortedMap.delete member members)

public export %inline
delete' : SortedSet k -> k -> SortedSet k
delete' = flip SortedSet.delete

||| Whether a value is a member.
export
contains : k -> SortedSet k -> Bool
contains member (SetWrapper members) = isJust (SortedMap.lookup member members)

public export %inline
contains' : SortedSet k -> k -> Bool
contains' = flip contains

||| The set of these values.
export
fromList : Ord k => List k -> SortedSet k
fromList members = Prelude.foldl SortedSet.insert' SortedSet.empty members

export
Foldable SortedSet where
  foldr func start (SetWrapper members) = Prelude.foldr func start (SortedMap.keys members)
  foldl func start (SetWrapper members) = Prelude.foldl func start (SortedMap.keys members)
  null (SetWrapper members) = Prelude.null members
  toList (SetWrapper members) = SortedMap.keys members

||| Use the `toList` of `Foldable`.
public export %inline %deprecate
toList : SortedSet k -> List k
toList = Prelude.toList

||| The members of either set.
export
union : (x, y : SortedSet k) -> SortedSet k
union first second = Prelude.foldl SortedSet.insert' first second

||| The members of the first set that the second lacks.
export
difference : (x, y : SortedSet k) -> SortedSet k
difference first second = Prelude.foldl SortedSet.delete' first second

||| The members of exactly one set.
export
symDifference : (x, y : SortedSet k) -> SortedSet k
symDifference first second = union (difference first second) (difference second first)

||| The members of both sets.
export
intersection : (x, y : SortedSet k) -> SortedSet k
intersection first second = difference first (difference first second)

||| The least member.
export
leftMost : SortedSet k -> Maybe k
leftMost (SetWrapper members) = Prelude.map fst (SortedMap.leftMost members)

||| The greatest member.
export
rightMost : SortedSet k -> Maybe k
rightMost (SetWrapper members) = Prelude.map fst (SortedMap.rightMost members)

||| The least member, and the set without it.
export
pop : SortedSet k -> Maybe (k, SortedSet k)
pop (SetWrapper members) = Prelude.map (\(least, others) => (fst least, SetWrapper others)) (SortedMap.pop members)

export
Ord k => Semigroup (SortedSet k) where
  (<+>) = union

export
Ord k => Monoid (SortedSet k) where
  neutral = SortedSet.empty

export
Eq k => Eq (SortedSet k) where
  first == second = Prelude.toList first == Prelude.toList second

export
Show k => Show (SortedSet k) where
  show members = "fromList " ++ show (Prelude.toList members)

||| The keys of a map.
export
keySet : SortedMap k v -> SortedSet k
keySet entries = SetWrapper (ignore entries)

namespace Dependent
  ||| The keys of a dependent map.
  export
  keySet : SortedDMap k v -> SortedSet k
  keySet entries = SetWrapper (cast (Dependent.map {w = const ()} (\_ => ()) entries))

||| The entries whose keys are not in the set.
export
differenceMap : SortedMap k v -> SortedSet k -> SortedMap k v
differenceMap entries unwanted = Prelude.foldl SortedMap.delete' entries unwanted

||| The entries whose keys are in the set.
export
intersectionMap : SortedMap k v -> SortedSet k -> SortedMap k v
intersectionMap entries wanted = differenceMap entries (difference (SortedSet.keySet entries) wanted)
