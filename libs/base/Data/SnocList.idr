||| Operations on lists that grow at the back, and how they agree with those on ordinary lists.
module Data.SnocList

import Data.List
import Data.Fin

%default total

public export
Cast (SnocList a) (List a) where
  cast sx = sx <>> []

public export
Cast (List a) (SnocList a) where
  cast xs = Lin <>< xs

||| The elements from last to first.
public export
asList : SnocList type -> List type
asList = \sx => List.reverse (sx <>> [])

export
{0 sx : SnocList a} -> {0 x : a} -> Uninhabited (Lin === sx :< x) where
  uninhabited Refl impossible

export
{0 sx : SnocList a} -> {0 x : a} -> Uninhabited (sx :< x === Lin) where
  uninhabited Refl impossible

||| Whether there is no element.
public export
isLin : SnocList a -> Bool
isLin Lin = True
isLin (_ :< _) = False

||| Whether there is an element.
public export
isSnoc : SnocList a -> Bool
isSnoc Lin = False
isSnoc (_ :< _) = True

||| The other elements, and the results for the trailing elements that have one.
public export
spanBy : (a -> Maybe b) -> SnocList a -> (SnocList a, SnocList b)
spanBy _ Lin = (Lin, Lin)
spanBy convert (sx :< x) =
  case convert x of
    Nothing => (sx :< x, Lin)
    Just y => case Data.SnocList.spanBy convert sx of (front, back) => (front, back :< y)

export
Show a => Show (SnocList a) where
  show sx = "[< " ++ fastConcat (intersperse ", " (map show (sx <>> []))) ++ "]"

||| `map` on snoc lists.
public export
mapImpl : (a -> b) -> SnocList a -> SnocList b
mapImpl _ Lin = Lin
mapImpl func (sx :< x) = Data.SnocList.mapImpl func sx :< func x

public export %inline
Functor SnocList where
  map = Data.SnocList.mapImpl

public export
Semigroup (SnocList a) where
  (<+>) = SnocList.(++)

public export
Monoid (SnocList a) where
  neutral = Lin

public export
Foldable SnocList where
  foldr _ after Lin = after
  foldr func after (sx :< x) = foldr func (func x after) sx

  foldl _ start Lin = start
  foldl func start (sx :< x) = func (foldl func start sx) x

  null Lin = True
  null (_ :< _) = False

  toList = \sx => sx <>> []

  foldMap func = foldr (\x, later => func x <+> later) neutral

-- Appending copies its right side, so joining from the right would take quadratic time.
%transform "concatMap to snoc lists"
  concatMap {t = SnocList} {m = SnocList item} @{%search} @{%search} func items =
    foldl (\soFar, x => SnocList.(++) soFar (func x)) Lin items

public export
Applicative SnocList where
  pure = \x => Lin :< x
  functions <*> sx = concatMap (\func => map func sx) functions

public export
Monad SnocList where
  sx >>= next = concatMap next sx

public export
Traversable SnocList where
  traverse _ Lin = pure Lin
  traverse action (sx :< x) = pure (:<) <*> traverse action sx <*> action x

public export
Alternative SnocList where
  empty = Lin
  sx <|> sy = SnocList.(++) sx (Force sy)

export %hint
SnocBiinjective : Biinjective ((:<) {a})
SnocBiinjective = MkBiinjective parts
  where
    parts : {0 sx, sy : SnocList a} -> {0 x, y : a} -> sx :< x = sy :< y -> (sx = sy, x = y)
    parts Refl = (Refl, Refl)

||| The last element that passes the test.
public export
find : (a -> Bool) -> SnocList a -> Maybe a
find _ Lin = Nothing
find test (sx :< x) = if test x then Just x else Data.SnocList.find test sx

||| Evidence that there is an element `k` places from the back.
public export
data InBounds : (k : Nat) -> (xs : SnocList a) -> Type where
  InFirst : {0 xs : SnocList a} -> Data.SnocList.InBounds Z (xs :< x)
  InLater : {0 xs : SnocList a} -> Data.SnocList.InBounds k xs -> Data.SnocList.InBounds (S k) (xs :< x)

||| How far from the back the last element that passes the test is.
public export
findIndex : (a -> Bool) -> (xs : SnocList a) -> Maybe (Fin (length xs))
findIndex _ Lin = Nothing
findIndex test (sx :< x) = if test x then Just FZ else map FS (Data.SnocList.findIndex test sx)

public export
Zippable SnocList where
  zipWith _ Lin _ = Lin
  zipWith _ _ Lin = Lin
  zipWith func (sx :< x) (sy :< y) = zipWith func sx sy :< func x y

  zipWith3 _ Lin _ _ = Lin
  zipWith3 _ _ Lin _ = Lin
  zipWith3 _ _ _ Lin = Lin
  zipWith3 func (sx :< x) (sy :< y) (sz :< z) = zipWith3 func sx sy sz :< func x y z

  unzipWith _ Lin = (Lin, Lin)
  unzipWith func (rest :< whole) =
    let (sx, sy) = unzipWith func rest
        (x, y) = func whole
    in (sx :< x, sy :< y)

  unzipWith3 _ Lin = (Lin, Lin, Lin)
  unzipWith3 func (rest :< whole) =
    let (sx, sy, sz) = unzipWith3 func rest
        (x, y, z) = func whole
    in (sx :< x, sy :< y, sz :< z)

||| Adds an element at the front, in linear time.
public export
cons : a -> SnocList a -> SnocList a
cons x sx = (Lin :< x) ++ sx

-- Appending and converting

export
appendAssociative : (l, c, r : SnocList a) -> l ++ (c ++ r) = (l ++ c) ++ r
appendAssociative sx sy Lin = Refl
appendAssociative sx sy (sz :< z) = cong (:< z) (Data.SnocList.appendAssociative sx sy sz)

export
appendLinLeftNeutral : (sx : SnocList a) -> [<] ++ sx = sx
appendLinLeftNeutral Lin = Refl
appendLinLeftNeutral (rest :< x) = cong (:< x) (appendLinLeftNeutral rest)

fishAfter : (sx, sy : SnocList a) -> (zs : List a) -> (sx ++ sy) <>< zs = sx ++ (sy <>< zs)
fishAfter sx sy [] = Refl
fishAfter sx sy (z :: zs) = fishAfter sx (sy :< z) zs

export
fishAsSnocAppend : (xs : SnocList a) -> (ys : List a) -> xs <>< ys = xs ++ cast {to = SnocList a} ys
fishAsSnocAppend sx ys = fishAfter sx Lin ys

chipsBefore : (sx : SnocList a) -> (ys, zs : List a) -> sx <>> (ys ++ zs) = (sx <>> ys) ++ zs
chipsBefore Lin ys zs = Refl
chipsBefore (sx :< x) ys zs = chipsBefore sx (x :: ys) zs

export
chipsAsListAppend : (xs : SnocList a) -> (ys : List a) -> xs <>> ys = cast {to = List a} xs ++ ys
chipsAsListAppend sx ys = chipsBefore sx [] ys

chipsInTurn : (sx, sy : SnocList a) -> (zs : List a) -> (sx ++ sy) <>> zs = sx <>> (sy <>> zs)
chipsInTurn sx Lin zs = Refl
chipsInTurn sx (sy :< y) zs = chipsInTurn sx sy (y :: zs)

export
toListAppend : (sx, sy : SnocList a) -> toList (sx ++ sy) = toList sx ++ toList sy
toListAppend sx sy = trans (chipsInTurn sx sy []) (chipsBefore sx [] (sy <>> []))

fishInTurn : (sx : SnocList a) -> (ys, zs : List a) -> sx <>< (ys ++ zs) = (sx <>< ys) <>< zs
fishInTurn sx [] zs = Refl
fishInTurn sx (y :: ys) zs = fishInTurn (sx :< y) ys zs

export
castListAppend : (xs, ys : List a) ->
                 cast {to = SnocList a} (xs ++ ys) === cast {to = SnocList a} xs ++ cast {to = SnocList a} ys
castListAppend xs ys = trans (fishInTurn Lin xs ys) (fishAfter (Lin <>< xs) Lin ys)

fishUndoesChips : (sx : SnocList a) -> (ys : List a) -> Lin <>< (sx <>> ys) = sx <>< ys
fishUndoesChips Lin ys = Refl
fishUndoesChips (sx :< x) ys = fishUndoesChips sx (x :: ys)

export
castToList : (sx : SnocList a) -> cast {to = SnocList a} (toList sx) === sx
castToList sx = fishUndoesChips sx []

chipsUndoesFish : (sx : SnocList a) -> (ys : List a) -> (sx <>< ys) <>> [] = sx <>> ys
chipsUndoesFish sx [] = Refl
chipsUndoesFish sx (y :: ys) = chipsUndoesFish (sx :< y) ys

export
toListCast : (xs : List a) -> toList (cast {to = SnocList a} xs) === xs
toListCast xs = chipsUndoesFish Lin xs

||| Two functions that agree across `toList` also agree across `cast`.
agreeAcrossCast : (onSnoc : SnocList a -> SnocList b) -> (onList : List a -> List b) ->
                  ((sx : SnocList a) -> onSnoc sx <>> [] = onList (sx <>> [])) ->
                  (xs : List a) -> onSnoc (Lin <>< xs) = Lin <>< onList xs
agreeAcrossCast onSnoc onList agree xs =
  trans (sym (fishUndoesChips (onSnoc (Lin <>< xs)) []))
        (cong (Lin <><) (trans (agree (Lin <>< xs)) (cong onList (chipsUndoesFish Lin xs))))

-- Folding

export
foldAppend : (f : acc -> a -> acc) -> (init : acc) -> (sx, sy : SnocList a) ->
             foldl f init (sx ++ sy) = foldl f (foldl f init sx) sy
foldAppend func start sx Lin = Refl
foldAppend func start sx (sy :< y) = cong (\soFar => func soFar y) (foldAppend func start sx sy)

foldAcrossChips : (func : acc -> a -> acc) -> (start : acc) -> (sx : SnocList a) -> (ys : List a) ->
                  foldl func (foldl func start sx) ys = foldl func start (sx <>> ys)
foldAcrossChips func start Lin ys = Refl
foldAcrossChips func start (sx :< x) ys = foldAcrossChips func start sx (x :: ys)

export
snocFoldlAsListFoldl : (f : acc -> a -> acc) -> (init : acc) -> (xs : SnocList a) ->
                       foldl f init xs = foldl f init (toList xs)
snocFoldlAsListFoldl func start sx = foldAcrossChips func start sx []

-- Filtering

export
filterAppend : (f : a -> Bool) -> (sx, sy : SnocList a) -> filter f (sx ++ sy) = filter f sx ++ filter f sy
filterAppend keep sx Lin = Refl
filterAppend keep sx (sy :< y) with (keep y)
  _ | True = cong (:< y) (Data.SnocList.filterAppend keep sx sy)
  _ | False = Data.SnocList.filterAppend keep sx sy

filterOne : (keep : a -> Bool) -> (sx : SnocList a) -> (x : a) -> (ys : List a) ->
            filter keep (sx :< x) <>> filter keep ys = filter keep sx <>> List.filter keep (x :: ys)
filterOne keep sx x ys with (keep x)
  _ | True = Refl
  _ | False = Refl

filterAcrossChips : (keep : a -> Bool) -> (sx : SnocList a) -> (ys : List a) ->
                    filter keep sx <>> filter keep ys = filter keep (sx <>> ys)
filterAcrossChips keep Lin ys = Refl
filterAcrossChips keep (sx :< x) ys = trans (filterOne keep sx x ys) (filterAcrossChips keep sx (x :: ys))

export
toListFilter : (f : a -> Bool) -> (sx : SnocList a) -> toList (filter f sx) = filter f (toList sx)
toListFilter keep sx = filterAcrossChips keep sx []

export
filterCast : (f : a -> Bool) -> (xs : List a) ->
             filter f (cast {to = SnocList a} xs) = cast {to = SnocList a} (filter f xs)
filterCast keep xs = agreeAcrossCast (filter keep) (filter keep) (toListFilter keep) xs

-- Mapping

export
mapFusion : (g : b -> c) -> (f : a -> b) -> (sx : SnocList a) -> map g (map f sx) = map (g . f) sx
mapFusion second first Lin = Refl
mapFusion second first (sx :< x) = cong (:< second (first x)) (Data.SnocList.mapFusion second first sx)

export
mapAppend : (f : a -> b) -> (sx, sy : SnocList a) -> map f (sx ++ sy) = map f sx ++ map f sy
mapAppend func sx Lin = Refl
mapAppend func sx (sy :< y) = cong (:< func y) (Data.SnocList.mapAppend func sx sy)

mapAcrossChips : (func : a -> b) -> (sx : SnocList a) -> (ys : List a) ->
                 map func sx <>> map func ys = map func (sx <>> ys)
mapAcrossChips func Lin ys = Refl
mapAcrossChips func (sx :< x) ys = mapAcrossChips func sx (x :: ys)

export
toListMap : (f : a -> b) -> (sx : SnocList a) -> toList (map f sx) = map f (toList sx)
toListMap func sx = mapAcrossChips func sx []

export
mapCast : (f : a -> b) -> (xs : List a) -> map f (cast {to = SnocList a} xs) = cast {to = SnocList b} (map f xs)
mapCast func xs = agreeAcrossCast (map func) (map func) (toListMap func) xs

export
mapMaybeFusion : (g : b -> Maybe c) -> (f : a -> Maybe b) -> (sx : SnocList a) ->
                 mapMaybe g (mapMaybe f sx) = mapMaybe (f >=> g) sx
mapMaybeFusion second first Lin = Refl
mapMaybeFusion second first (sx :< x) with (first x)
  _ | Nothing = Data.SnocList.mapMaybeFusion second first sx
  _ | Just y with (second y)
    _ | Nothing = Data.SnocList.mapMaybeFusion second first sx
    _ | Just z = cong (:< z) (Data.SnocList.mapMaybeFusion second first sx)

export
mapMaybeAppend : (f : a -> Maybe b) -> (sx, sy : SnocList a) -> mapMaybe f (sx ++ sy) = mapMaybe f sx ++ mapMaybe f sy
mapMaybeAppend func sx Lin = Refl
mapMaybeAppend func sx (sy :< y) with (func y)
  _ | Nothing = Data.SnocList.mapMaybeAppend func sx sy
  _ | Just z = cong (:< z) (Data.SnocList.mapMaybeAppend func sx sy)

mapMaybeOne : (func : a -> Maybe b) -> (sx : SnocList a) -> (x : a) -> (ys : List a) ->
              mapMaybe func (sx :< x) <>> mapMaybe func ys = mapMaybe func sx <>> List.mapMaybe func (x :: ys)
mapMaybeOne func sx x ys with (func x)
  _ | Nothing = Refl
  _ | Just _ = Refl

mapMaybeAcrossChips : (func : a -> Maybe b) -> (sx : SnocList a) -> (ys : List a) ->
                      mapMaybe func sx <>> mapMaybe func ys = mapMaybe func (sx <>> ys)
mapMaybeAcrossChips func Lin ys = Refl
mapMaybeAcrossChips func (sx :< x) ys = trans (mapMaybeOne func sx x ys) (mapMaybeAcrossChips func sx (x :: ys))

export
toListMapMaybe : (f : a -> Maybe b) -> (sx : SnocList a) -> toList (mapMaybe f sx) = mapMaybe f (toList sx)
toListMapMaybe func sx = mapMaybeAcrossChips func sx []

export
mapMaybeCast : (f : a -> Maybe b) -> (xs : List a) ->
               mapMaybe f (cast {to = SnocList a} xs) = cast {to = SnocList b} (mapMaybe f xs)
mapMaybeCast func xs = agreeAcrossCast (mapMaybe func) (mapMaybe func) (toListMapMaybe func) xs

-- Reversing

reverseTwice : (done, sx : SnocList a) -> reverse (reverseOnto done sx) = reverseOnto sx done
reverseTwice done Lin = Refl
reverseTwice done (sx :< x) = reverseTwice (done :< x) sx

export
reverseInvolutive : (sx : SnocList a) -> reverse (reverse sx) = sx
reverseInvolutive sx = reverseTwice Lin sx

reverseOntoAfter : (front, done, sx : SnocList a) -> reverseOnto (front ++ done) sx = front ++ reverseOnto done sx
reverseOntoAfter front done Lin = Refl
reverseOntoAfter front done (sx :< x) = reverseOntoAfter front (done :< x) sx

export
revOnto : (xs, vs : SnocList a) -> reverseOnto xs vs = xs ++ reverse vs
revOnto front sx = reverseOntoAfter front Lin sx
