||| Mapping over the halves of a linear pair.
module Data.Linear.Bifunctor

import Data.Linear.Notation

%default total

||| Applies one function to each half.
public export
bimap : (a -@ x) -@ (b -@ y) -@ (LPair a b) -@ (LPair x y)
bimap f g (left # right) = f left # g right

||| Applies a function to the first half.
public export
mapFst : (a -@ x) -@ LPair a b -@ LPair x b
mapFst f = bimap f Notation.id

||| Applies a function to the second half.
public export
mapSnd : (b -@ y) -@ LPair a b -@ LPair a y
mapSnd = bimap Notation.id
