||| Evidence that a property holds of some, or of every, element of a list.
module Data.List.Quantifiers

import Data.DPair
import Data.Fin
import Data.List
import Data.List.Elem

%default total

namespace Any
  ||| The property holds at one place, counted from the first element.
  public export
  data Any : (0 p : a -> Type) -> List a -> Type where
    Here : {0 xs : List a} -> p x -> Any p (x :: xs)
    There : {0 xs : List a} -> Any p xs -> Any p (x :: xs)

namespace All
  ||| The property holds at every place.
  public export
  data All : (0 p : a -> Type) -> List a -> Type where
    Nil : All p Nil
    (::) : {0 xs : List a} -> p x -> All p xs -> All p (x :: xs)

namespace Any
  export
  All (Uninhabited . p) xs => Uninhabited (Any p xs) where
    uninhabited @{refute :: _} (Here holds) = uninhabited @{refute} holds
    uninhabited @{_ :: others} (There further) = uninhabited further

  ||| Weakens the property.
  export
  mapProperty : (f : {0 x : a} -> p x -> q x) -> Any p l -> Any q l
  mapProperty weaken (Here holds) = Here (weaken holds)
  mapProperty weaken (There further) = There (mapProperty {p} {q} weaken further)

  ||| Decides whether the property holds somewhere.
  public export
  any : (dec : (x : a) -> Dec (p x)) -> (xs : List a) -> Dec (Any p xs)
  any _ [] = No (\case Here _ impossible)
  any test (x :: rest) with (test x)
    _ | Yes holds = Yes (Here holds)
    _ | No notHere =
      case any test rest of
        Yes further => Yes (There further)
        No notThere => No $ \case
          Here holds => notHere holds
          There further => notThere further

  ||| The element, with its evidence.
  public export
  toDPair : {xs : List a} -> Any p xs -> DPair a p
  toDPair {xs = x :: _} (Here holds) = (x ** holds)
  toDPair {xs = _ :: _} (There further) = toDPair further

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

  export
  anyToFinCorrect : (witness : Any p xs) -> p (index' xs (anyToFin witness))
  anyToFinCorrect (Here holds) = holds
  anyToFinCorrect (There further) = anyToFinCorrect further

  ||| The place as a number, with the evidence for the element there.
  public export
  anyToFinV : Any p xs -> (idx : Fin (length xs) ** p (index' xs idx))
  anyToFinV (Here holds) = (FZ ** holds)
  anyToFinV (There further) = let (i ** holds) = anyToFinV further in (FS i ** holds)

  ||| Moves an effect from the evidence to the outside.
  public export
  pushOut : Functor p => Any (p . q) xs -> p (Any q xs)
  pushOut (Here action) = map Here action
  pushOut (There further) = map There (pushOut further)

  export
  All (Show . p) xs => Show (Any p xs) where
    showPrec @{shown :: _} d (Here holds) = showCon d "Here" (showArg @{shown} holds)
    showPrec @{_ :: others} d (There further) = showCon d "There" (showArg further)

  export
  All (Eq . p) xs => Eq (Any p xs) where
    (==) @{equal :: _} (Here left) (Here right) = (==) @{equal} left right
    (==) @{_ :: others} (There left) (There right) = left == right
    _ == _ = False

namespace All
  ||| The evidence for the first element.
  public export
  head : All p (x :: xs) -> p x
  head (holds :: _) = holds

  ||| The evidence for the other elements.
  public export
  tail : All p (x :: xs) -> All p xs
  tail (_ :: others) = others

  export
  Either (Uninhabited (p x)) (Uninhabited (All p xs)) => Uninhabited (All p (x :: xs)) where
    uninhabited @{Left refute} (holds :: _) = uninhabited @{refute} holds
    uninhabited @{Right refute} (_ :: others) = uninhabited @{refute} others

  ||| Decides whether the property holds everywhere.
  public export
  all : (dec : (x : a) -> Dec (p x)) -> (xs : List a) -> Dec (All p xs)
  all _ [] = Yes []
  all test (x :: rest) with (test x)
    _ | No refute = No (refute . head)
    _ | Yes holds =
      case all test rest of
        Yes others => Yes (holds :: others)
        No refute => No (refute . tail)

  ||| Weakens the property.
  export
  mapProperty : (f : {0 x : a} -> p x -> q x) -> All p l -> All q l
  mapProperty _ [] = []
  mapProperty weaken (holds :: others) = weaken holds :: mapProperty {p} {q} weaken others

  ||| `mapProperty`, for a function that needs an interface at each element.
  public export
  imapProperty : {0 a : Type} -> {0 p, q : a -> Type} -> (0 i : a -> Type) -> (f : {0 x : a} -> i x => p x -> q x) ->
                 {0 as : List a} -> All i as => All p as -> All q as
  imapProperty _ _ [] = []
  imapProperty i weaken @{here :: elsewhere} (holds :: others) =
    weaken @{here} holds :: imapProperty {p} {q} i weaken @{elsewhere} others

  ||| Evidence that ignores the elements is just a list.
  public export
  forget : All (const type) types -> List type
  forget [] = []
  forget (value :: others) = value :: forget others

  ||| Combines two properties place by place.
  export
  zipPropertyWith : (f : {0 x : a} -> p x -> q x -> r x) -> All p xs -> All q xs -> All r xs
  zipPropertyWith _ [] [] = []
  zipPropertyWith both (left :: lefts) (right :: rights) =
    both left right :: zipPropertyWith {p} {q} {r} both lefts rights

  ||| The evidence for one list and then for another.
  public export
  (++) : All p xs -> All p ys -> All p (xs ++ ys)
  [] ++ back = back
  (holds :: front) ++ back = holds :: (front ++ back)

  shownEach : All (Show . p) xs -> All p xs -> List String
  shownEach [] [] = []
  shownEach (shown :: later) (holds :: others) = ", " :: show @{shown} holds :: shownEach later others

  export
  (shown : All (Show . p) xs) => Show (All p xs) where
    show each = "[" ++ fastConcat (List.drop 1 (shownEach shown each)) ++ "]"

  export
  All (Eq . p) xs => Eq (All p xs) where
    [] == [] = True
    (==) @{equal :: others} (left :: lefts) (right :: rights) = (==) @{equal} left right && lefts == rights

  %hint
  eachEq : All (Ord . p) xs => All (Eq . p) xs
  eachEq @{[]} = []
  eachEq @{ordered :: others} = %search :: eachEq @{others}

  export
  All (Ord . p) xs => Ord (All p xs) where
    compare [] [] = EQ
    compare @{ordered :: others} (left :: lefts) (right :: rights) =
      case compare @{ordered} left right of
        EQ => compare lefts rights
        decided => decided

  export
  All (Semigroup . p) xs => Semigroup (All p xs) where
    [] <+> [] = []
    (<+>) @{joins :: others} (left :: lefts) (right :: rights) = (<+>) @{joins} left right :: (lefts <+> rights)

  %hint
  eachSemigroup : All (Monoid . p) xs => All (Semigroup . p) xs
  eachSemigroup @{[]} = []
  eachSemigroup @{monoid :: others} = %search :: eachSemigroup @{others}

  export
  All (Monoid . p) xs => Monoid (All p xs) where
    neutral @{[]} = []
    neutral @{monoid :: others} = neutral @{monoid} :: neutral

  ||| One value of each of these types.
  public export
  HList : List Type -> Type
  HList = All id

  ||| Undoes `++`.
  export
  splitAt : (xs : List a) -> All p (xs ++ ys) -> (All p xs, All p ys)
  splitAt [] back = ([], back)
  splitAt (_ :: rest) (holds :: others) = mapFst (holds ::) (splitAt rest others)

  ||| The evidence for the front list.
  export
  take : (xs : List a) -> All p (xs ++ ys) -> All p xs
  take front both = fst (splitAt {ys} front both)

  ||| The evidence for the back list.
  export
  drop : (xs : List a) -> All p (xs ++ ys) -> All p ys
  drop front both = snd (splitAt front both)

  ||| The evidence for what follows the first `l` elements, if anything does.
  export
  drop' : (l : Nat) -> All p xs -> All p (drop l xs)
  drop' Z each = each
  drop' (S _) [] = []
  drop' (S n) (_ :: others) = drop' n others

  ||| The evidence at a numbered place.
  public export
  index : (idx : Fin (length xs)) -> All p xs -> p (index' xs idx)
  index FZ (holds :: _) = holds
  index (FS i) (_ :: others) = index i others

  ||| The evidence for an element.
  public export
  indexAll : Elem x xs -> All p xs -> p x
  indexAll Here (holds :: _) = holds
  indexAll (There further) (_ :: others) = indexAll further others

  ||| Gives each element its own evidence.
  public export
  pushIn : (xs : List a) -> (0 _ : All p xs) -> List (Subset a p)
  pushIn [] [] = []
  pushIn (x :: rest) (holds :: others) = Element x holds :: pushIn rest others

  ||| Gathers the evidence of the elements.
  public export
  pullOut : (xs : List (Subset a p)) -> Subset (List a) (All p)
  pullOut [] = Element [] []
  pullOut (Element x holds :: rest) =
    let gathered = pullOut rest in Element (x :: gathered.fst) (holds :: gathered.snd)

  export
  pushInOutInverse : (xs : List a) -> (0 prf : All p xs) -> pullOut (pushIn xs prf) = Element xs prf
  pushInOutInverse [] [] = Refl
  pushInOutInverse (x :: rest) (holds :: others) = rewrite pushInOutInverse rest others in Refl

  export
  pushOutInInverse : (xs : List (Subset a p)) -> Subset.uncurry (All.pushIn {p}) (pullOut xs) = xs
  pushOutInInverse [] = Refl
  pushOutInInverse (Element x holds :: rest) = cong (\others => Element x holds :: others) (pushOutInInverse rest)

  ||| Moves the effects from the evidence to the outside.
  public export
  pushOut : Applicative p => All (p . q) xs -> p (All q xs)
  pushOut [] = pure []
  pushOut (action :: others) = pure (::) <*> action <*> pushOut others

||| What holds nowhere fails everywhere.
export
negAnyAll : {xs : List a} -> Not (Any p xs) -> All (Not . p) xs
negAnyAll {xs = []} _ = []
negAnyAll {xs = _ :: _} nowhere = (nowhere . Here) :: negAnyAll (nowhere . There)

||| What fails somewhere does not hold everywhere.
export
anyNegAll : Any (Not . p) xs -> Not (All p xs)
anyNegAll (Here refute) (holds :: _) = refute holds
anyNegAll (There further) (_ :: others) = anyNegAll further others

||| What fails everywhere holds nowhere.
export
allNegAny : All (Not . p) xs -> Not (Any p xs)
allNegAny (refute :: _) (Here holds) = refute holds
allNegAny (_ :: others) (There further) = allNegAny others further

||| One piece of evidence for each place.
public export
allAnies : All p xs -> List (Any p xs)
allAnies [] = []
allAnies (holds :: others) = Here holds :: map There (allAnies others)

||| Joins the alternatives at all places with `<|>`.
export
altAll : Alternative p => All (p . q) xs -> p (Any q xs)
altAll [] = empty
altAll (option :: others) = map Here option <|> map There (altAll others)

||| Either the first property holds everywhere, or the second somewhere.
public export
decide : ((x : a) -> Either (p x) (q x)) -> (xs : List a) -> Either (All p xs) (Any q xs)
decide _ [] = Left []
decide test (x :: rest) =
  case test x of
    Left holds => bimap (\others => holds :: others) There (decide test rest)
    Right other => Right (Here other)

||| Evidence that the third list is a shuffle of the first two that keeps the order of each.
public export
data Interleaving : (xs, ys, xys : List a) -> Type where
  Nil : Interleaving [] [] []
  Left : Interleaving xs ys xys -> Interleaving (x :: xs) ys (x :: xys)
  Right : Interleaving xs ys xys -> Interleaving xs (y :: ys) (y :: xys)

||| A list, sorted out by whether a property holds.
public export
record Split {a : Type} (p : a -> Type) (xys : List a) where
  constructor MkSplit
  {ayes, naws : List a}
  {auto interleaving : Interleaving ayes naws xys}
  prfs : All p ayes
  contras : All (Not . p) naws

||| Sorts more elements onto the front of a `Split`, one by one.
public export
splitOnto : (dec : (x : a) -> Dec (p x)) -> (xs : List a) -> (a : Split p acc) -> Split p (reverseOnto acc xs)
splitOnto _ [] done = done
splitOnto test (x :: rest) (MkSplit {interleaving} passed failed) =
  case test x of
    Yes holds => splitOnto test rest (MkSplit {interleaving = Left interleaving} (holds :: passed) failed)
    No refute => splitOnto test rest (MkSplit {interleaving = Right interleaving} passed (refute :: failed))

||| Sorts out a list, reversing it.
public export
split : (dec : (x : a) -> Dec (p x)) -> (xs : List a) -> Split p (reverse xs)
split test xs = splitOnto test xs (MkSplit {interleaving = []} [] [])
