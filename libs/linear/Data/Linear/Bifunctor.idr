||| Mapping over linear pairs.
module Data.Linear.Bifunctor

import Data.Linear.Notation

%default total

||| Maps both halves.
public export
bimap : (a -@ x) -@ (b -@ y) -@ (LPair a b) -@ (LPair x y)
bimap onLeft onRight (left # right) = onLeft left # onRight right

||| Maps the left half.
public export
mapFst : (a -@ x) -@ LPair a b -@ LPair x b
mapFst onLeft = bimap onLeft Notation.id

||| Maps the right half.
public export
mapSnd : (b -@ y) -@ LPair a b -@ LPair a y
mapSnd = bimap Notation.id
