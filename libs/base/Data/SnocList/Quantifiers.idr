||| Evidence that a property holds of some, or of every, element of a snoc list.
module Data.SnocList.Quantifiers

import Data.DPair
import Data.Fin
import Data.SnocList
import Data.SnocList.Elem
import Data.List

%default total

namespace Any
  ||| The property holds at one place, counted from the last element.
  public export
  data Any : (0 p : a -> Type) -> SnocList a -> Type where
    Here : {0 xs : SnocList a} -> p x -> Any p (xs :< x)
    There : {0 xs : SnocList a} -> Any p xs -> Any p (xs :< x)

namespace All
  ||| The property holds at every place.
  public export
  data All : (0 p : a -> Type) -> SnocList a -> Type where
    Lin : All p [<]
    (:<) : All p xs -> p x -> All p (xs :< x)

namespace Any
  export
  All (Uninhabited . p) xs => Uninhabited (Any p xs) where
    uninhabited @{_ :< refute} (Here holds) = uninhabited @{refute} holds
    uninhabited @{others :< _} (There further) = uninhabited further

  ||| Weakens the property.
  public export
  mapProperty : (f : {0 x : a} -> p x -> q x) -> Any p l -> Any q l
  mapProperty weaken (Here holds) = Here (weaken holds)
  mapProperty weaken (There further) = There (mapProperty {p} {q} weaken further)

  ||| Decides whether the property holds somewhere.
  public export
  any : (dec : (x : a) -> Dec (p x)) -> (xs : SnocList a) -> Dec (Any p xs)
  any _ [<] = No (\case Here _ impossible)
  any test (rest :< x) with (test x)
    _ | Yes holds = Yes (Here holds)
    _ | No notHere =
      case any test rest of
        Yes further => Yes (There further)
        No notThere => No $ \case
          Here holds => notHere holds
          There further => notThere further

  ||| The element, with its evidence.
  public export
  toDPair : {xs : SnocList a} -> Any p xs -> DPair a p
  toDPair {xs = _ :< x} (Here holds) = (x ** holds)
  toDPair {xs = _ :< _} (There further) = toDPair further

  ||| The evidence, with the element erased.
  export
  toExists : Any p xs -> Exists p
  toExists (Here holds) = Evidence _ holds
  toExists (There further) = toExists further

  ||| The place, as a number.
  public export
  anyToFin : Any p xs -> Fin (length xs)
  anyToFin (Here _) = FZ
  anyToFin (There further) = FS (anyToFin further)

  ||| Moves an effect from the evidence to the outside.
  public export
  pushOut : Functor p => Any (p . q) xs -> p (Any q xs)
  pushOut (Here action) = map Here action
  pushOut (There further) = map There (pushOut further)

  export
  All (Show . p) xs => Show (Any p xs) where
    showPrec @{_ :< shown} d (Here holds) = showCon d "Here" (showArg @{shown} holds)
    showPrec @{others :< _} d (There further) = showCon d "There" (showArg further)

  export
  All (Eq . p) xs => Eq (Any p xs) where
    (==) @{_ :< equal} (Here left) (Here right) = (==) @{equal} left right
    (==) @{others :< _} (There left) (There right) = left == right
    _ == _ = False

namespace All
  ||| The evidence for the last element.
  nearest : All p (xs :< x) -> p x
  nearest (_ :< holds) = holds

  ||| The evidence for the other elements.
  earlier : All p (xs :< x) -> All p xs
  earlier (others :< _) = others

  ||| The number of elements.
  public export
  length : All p xs -> Nat
  length [<] = Z
  length (others :< _) = S (length others)

  export
  lengthUnfold : (pxs : All p xs) -> length pxs === length xs
  lengthUnfold [<] = Refl
  lengthUnfold (others :< _) = cong S (lengthUnfold others)

  export
  Either (Uninhabited (p x)) (Uninhabited (All p xs)) => Uninhabited (All p (xs :< x)) where
    uninhabited @{Left refute} (_ :< holds) = uninhabited @{refute} holds
    uninhabited @{Right refute} (others :< _) = uninhabited @{refute} others

  ||| Decides whether the property holds everywhere.
  public export
  all : (dec : (x : a) -> Dec (p x)) -> (xs : SnocList a) -> Dec (All p xs)
  all _ [<] = Yes [<]
  all test (rest :< x) with (test x)
    _ | No refute = No (refute . nearest)
    _ | Yes holds =
      case all test rest of
        Yes others => Yes (others :< holds)
        No refute => No (refute . earlier)

  ||| Weakens the property.
  public export
  mapProperty : (f : {0 x : a} -> p x -> q x) -> All p l -> All q l
  mapProperty _ [<] = [<]
  mapProperty weaken (others :< holds) = mapProperty {p} {q} weaken others :< weaken holds

  ||| `mapProperty`, for a function that needs an interface at each element.
  public export
  imapProperty : (0 i : Type -> Type) -> (f : {0 a : Type} -> i a => p a -> q a) ->
                 {0 types : SnocList Type} -> All i types => All p types -> All q types
  imapProperty _ _ [<] = [<]
  imapProperty i weaken @{elsewhere :< here} (others :< holds) =
    imapProperty {p} {q} i weaken @{elsewhere} others :< weaken @{here} holds

  ||| Evidence that ignores the elements is just a snoc list.
  public export
  forget : All (const type) types -> SnocList type
  forget [<] = [<]
  forget (others :< value) = forget others :< value

  ||| Combines two properties place by place.
  export
  zipPropertyWith : (f : {0 x : a} -> p x -> q x -> r x) -> All p xs -> All q xs -> All r xs
  zipPropertyWith _ [<] [<] = [<]
  zipPropertyWith both (lefts :< left) (rights :< right) =
    zipPropertyWith {p} {q} {r} both lefts rights :< both left right

  ||| The evidence for one snoc list and then for another.
  public export
  (++) : All p xs -> All p ys -> All p (xs ++ ys)
  front ++ [<] = front
  front ++ (back :< holds) = (front ++ back) :< holds

  shownEach : All Show (map p xs) -> All p xs -> SnocList String
  shownEach _ [<] = [<]
  shownEach shown (others :< holds) = shownEach {p} (earlier shown) others :< show @{nearest shown} holds

  export
  (shown : All Show (map p xs)) => Show (All p xs) where
    show each = "[<" ++ fastConcat (intersperse ", " (shownEach {p} shown each <>> [])) ++ "]"

  export
  All (Eq . p) xs => Eq (All p xs) where
    [<] == [<] = True
    (==) @{others :< equal} (lefts :< left) (rights :< right) = (==) @{equal} left right && lefts == rights

  %hint
  eachEq : All (Ord . p) xs => All (Eq . p) xs
  eachEq @{[<]} = [<]
  eachEq @{others :< ordered} = eachEq @{others} :< %search

  export
  All (Ord . p) xs => Ord (All p xs) where
    compare [<] [<] = EQ
    compare @{others :< ordered} (lefts :< left) (rights :< right) =
      case compare lefts rights of
        EQ => compare @{ordered} left right
        decided => decided

  export
  All (Semigroup . p) xs => Semigroup (All p xs) where
    [<] <+> [<] = [<]
    (<+>) @{others :< joins} (lefts :< left) (rights :< right) = (lefts <+> rights) :< (<+>) @{joins} left right

  %hint
  eachSemigroup : All (Monoid . p) xs => All (Semigroup . p) xs
  eachSemigroup @{[<]} = [<]
  eachSemigroup @{others :< monoid} = eachSemigroup @{others} :< %search

  export
  All (Monoid . p) xs => Monoid (All p xs) where
    neutral @{[<]} = [<]
    neutral @{others :< monoid} = neutral :< neutral @{monoid}

  ||| One value of each of these types.
  public export
  HSnocList : SnocList Type -> Type
  HSnocList = All id

  ||| The evidence for an element.
  public export
  indexAll : Elem x xs -> All p xs -> p x
  indexAll Here (_ :< holds) = holds
  indexAll (There further) (others :< _) = indexAll further others

  ||| Gives each element its own evidence.
  public export
  pushIn : (xs : SnocList a) -> (0 _ : All p xs) -> SnocList (Subset a p)
  pushIn [<] [<] = [<]
  pushIn (rest :< x) (others :< holds) = pushIn rest others :< Element x holds

  ||| Gathers the evidence of the elements.
  public export
  pullOut : (xs : SnocList (Subset a p)) -> Subset (SnocList a) (All p)
  pullOut [<] = Element [<] [<]
  pullOut (rest :< Element x holds) =
    let gathered = pullOut rest in Element (gathered.fst :< x) (gathered.snd :< holds)

  export
  pushInOutInverse : (xs : SnocList a) -> (0 prf : All p xs) -> pullOut (pushIn xs prf) = Element xs prf
  pushInOutInverse [<] [<] = Refl
  pushInOutInverse (rest :< x) (others :< holds) = rewrite pushInOutInverse rest others in Refl

  export
  pushOutInInverse : (xs : SnocList (Subset a p)) -> Subset.uncurry (All.pushIn {p}) (pullOut xs) = xs
  pushOutInInverse [<] = Refl
  pushOutInInverse (rest :< Element x holds) = cong (\others => others :< Element x holds) (pushOutInInverse rest)

  ||| Moves the effects from the evidence to the outside.
  public export
  pushOut : Applicative p => All (p . q) xs -> p (All q xs)
  pushOut [<] = pure [<]
  pushOut (others :< action) = pure (:<) <*> pushOut others <*> action

||| What holds nowhere fails everywhere.
export
negAnyAll : {xs : SnocList a} -> Not (Any p xs) -> All (Not . p) xs
negAnyAll {xs = [<]} _ = [<]
negAnyAll {xs = _ :< _} nowhere = negAnyAll (nowhere . There) :< (nowhere . Here)

||| What fails somewhere does not hold everywhere.
export
anyNegAll : Any (Not . p) xs -> Not (All p xs)
anyNegAll (Here refute) (_ :< holds) = refute holds
anyNegAll (There further) (others :< _) = anyNegAll further others

||| What fails everywhere holds nowhere.
export
allNegAny : All (Not . p) xs -> Not (Any p xs)
allNegAny (_ :< refute) (Here holds) = refute holds
allNegAny (others :< _) (There further) = allNegAny others further

||| One piece of evidence for each place.
public export
allAnies : All p xs -> SnocList (Any p xs)
allAnies [<] = [<]
allAnies (others :< holds) = map There (allAnies others) :< Here holds

||| Joins the alternatives at all places with `<|>`.
export
altAll : Alternative p => All (p . q) xs -> p (Any q xs)
altAll [<] = empty
altAll (others :< option) = map There (altAll others) <|> map Here option

||| Either the first property holds everywhere, or the second somewhere.
public export
decide : ((x : a) -> Either (p x) (q x)) -> (xs : SnocList a) -> Either (All p xs) (Any q xs)
decide _ [<] = Left [<]
decide test (rest :< x) =
  case test x of
    Left holds => bimap (\others => others :< holds) There (decide test rest)
    Right other => Right (Here other)
