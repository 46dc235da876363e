||| Evidence that a property holds of some, or of every, element of a non-empty list.
module Data.List1.Quantifiers

import Data.DPair
import Data.Fin
import Data.List1
import Data.List1.Elem
import Data.List.Quantifiers

%default total

namespace Any
  ||| The property holds of the head, or somewhere in the tail.
  public export
  data Any : (0 p : a -> Type) -> List1 a -> Type where
    Here : {0 xs : List a} -> p x -> Any p (x ::: xs)
    There : {0 xs : List a} -> List.Quantifiers.Any.Any p xs -> Any p (x ::: xs)

namespace All
  ||| The property holds of the head, and everywhere in the tail.
  public export
  data All : (0 p : a -> Type) -> List1 a -> Type where
    (:::) : {0 xs : List a} -> p x -> List.Quantifiers.All.All p xs -> All p (x ::: xs)

namespace Any
  export
  {0 xs : List1 a} -> All (Uninhabited . p) xs => Uninhabited (Any p xs) where
    uninhabited @{refute ::: _} (Here holds) = uninhabited @{refute} holds
    uninhabited @{_ ::: others} (There further) = uninhabited further

  ||| Weakens the property.
  export
  mapProperty : {l : List1 a} -> (f : {0 x : a} -> p x -> q x) -> Any p l -> Any q l
  mapProperty weaken (Here holds) = Here (weaken holds)
  mapProperty weaken (There further) = There (mapProperty {p} {q} weaken further)

  ||| Decides whether the property holds somewhere.
  public export
  any : (dec : (x : a) -> Dec (p x)) -> (xs : List1 a) -> Dec (Any p xs)
  any test (first ::: rest) with (List.Quantifiers.Any.any test (first :: rest))
    _ | Yes (Here holds) = Yes (Here holds)
    _ | Yes (There further) = Yes (There further)
    _ | No nowhere = No $ \case
      Here holds => nowhere (Here holds)
      There further => nowhere (There further)

  ||| The element, with its evidence.
  public export
  toDPair : {xs : List1 a} -> Any p xs -> DPair a p
  toDPair {xs = first ::: _} (Here holds) = (first ** holds)
  toDPair {xs = _ ::: _} (There further) = toDPair further

  ||| The evidence, with the element erased.
  export
  toExists : {0 xs : List1 a} -> Any p xs -> Exists p
  toExists (Here holds) = Evidence _ holds
  toExists (There further) = toExists further

  ||| The place, as a number.
  public export
  anyToFin : {0 xs : List1 a} -> Any p xs -> Fin (length xs)
  anyToFin (Here _) = FZ
  anyToFin (There further) = FS (anyToFin further)

  ||| Moves an effect from the evidence to the outside.
  public export
  pushOut : Functor p => {0 xs : List1 a} -> Any (p . q) xs -> p (Any q xs)
  pushOut (Here action) = map Here action
  pushOut (There further) = map There (List.Quantifiers.Any.pushOut further)

  export
  {0 xs : List1 a} -> All (Show . p) xs => Show (Any p xs) where
    showPrec @{shown ::: _} d (Here holds) = showCon d "Here" (showArg @{shown} holds)
    showPrec @{_ ::: others} d (There further) = showCon d "There" (showArg further)

  export
  {0 xs : List1 a} -> All (Eq . p) xs => Eq (Any p xs) where
    (==) @{equal ::: _} (Here left) (Here right) = (==) @{equal} left right
    (==) @{_ ::: others} (There left) (There right) = left == right
    _ == _ = False

namespace All
  ||| Weakens the property.
  export
  mapProperty : {l : List1 a} -> (f : {0 x : a} -> p x -> q x) -> All p l -> All q l
  mapProperty weaken (holds ::: others) = weaken holds ::: mapProperty {p} {q} weaken others

  ||| `mapProperty`, for a function that needs an interface at each element.
  public export
  imapProperty : (0 i : Type -> Type) -> (f : {0 a : Type} -> i a => p a -> q a) ->
                 {0 types : List1 Type} -> All i types => All p types -> All q types
  imapProperty i weaken @{here ::: elsewhere} (holds ::: others) =
    weaken @{here} holds ::: imapProperty {p} {q} i weaken @{elsewhere} others

  ||| Evidence that ignores the elements is just a list.
  public export
  forget : {types : List1 a} -> All (const type) types -> List1 type
  forget (value ::: others) = value ::: forget others

  ||| Decides whether the property holds everywhere.
  public export
  all : (dec : (x : a) -> Dec (p x)) -> (xs : List1 a) -> Dec (All p xs)
  all test (first ::: rest) with (List.Quantifiers.All.all test (first :: rest))
    _ | Yes (holds :: others) = Yes (holds ::: others)
    _ | No refute = No (\(holds ::: others) => refute (holds :: others))

  ||| Combines two properties place by place.
  export
  zipPropertyWith : {xs : List1 a} -> (f : {0 x : a} -> p x -> q x -> r x) -> All p xs -> All q xs -> All r xs
  zipPropertyWith both (left ::: lefts) (right ::: rights) =
    both left right ::: zipPropertyWith {p} {q} {r} both lefts rights

  ||| One value of each of these types.
  public export
  HList1 : List1 Type -> Type
  HList1 = All id

  ||| Gives each element its own evidence.
  public export
  pushIn : (xs : List1 a) -> (0 _ : All p xs) -> List1 (Subset a p)
  pushIn (first ::: rest) (holds ::: others) = Element first holds ::: pushIn rest others

  ||| Gathers the evidence of the elements.
  public export
  pullOut : (xs : List1 (Subset a p)) -> Subset (List1 a) (All p)
  pullOut (Element first holds ::: rest) =
    let gathered = List.Quantifiers.All.pullOut rest in Element (first ::: gathered.fst) (holds ::: gathered.snd)

  export
  pushInOutInverse : (xs : List1 a) -> (0 prf : All p xs) -> pullOut (pushIn xs prf) = Element xs prf
  pushInOutInverse (_ ::: rest) (_ ::: others) = rewrite List.Quantifiers.All.pushInOutInverse rest others in Refl

  export
  pushOutInInverse : (xs : List1 (Subset a p)) -> Subset.uncurry (List1.Quantifiers.All.pushIn {p}) (pullOut xs) = xs
  pushOutInInverse (Element first holds ::: rest) =
    cong (Element first holds :::) (List.Quantifiers.All.pushOutInInverse rest)

  ||| The evidence for an element.
  public export
  indexAll : {xs : List1 a} -> Elem x xs -> All p xs -> p x
  indexAll Here (holds ::: _) = holds
  indexAll (There further) (_ ::: others) = indexAll further others

  ||| Moves the effects from the evidence to the outside.
  public export
  pushOut : Applicative p => {0 xs : List1 a} -> All (p . q) xs -> p (All q xs)
  pushOut (action ::: others) = pure (:::) <*> action <*> List.Quantifiers.All.pushOut others

||| What holds nowhere fails everywhere.
export
negAnyAll : {xs : List1 a} -> Not (Any p xs) -> All (Not . p) xs
negAnyAll {xs = _ ::: _} nowhere = (nowhere . Here) ::: negAnyAll (nowhere . There)

||| What fails somewhere does not hold everywhere.
export
anyNegAll : {xs : List1 a} -> Any (Not . p) xs -> Not (All p xs)
anyNegAll (Here refute) (holds ::: _) = refute holds
anyNegAll (There further) (_ ::: others) = anyNegAll further others

||| What fails everywhere holds nowhere.
export
allNegAny : {xs : List1 a} -> All (Not . p) xs -> Not (Any p xs)
allNegAny (refute ::: _) (Here holds) = refute holds
allNegAny (_ ::: others) (There further) = allNegAny others further

||| One piece of evidence for each place.
public export
allAnies : {0 xs : List1 a} -> All p xs -> List1 (Any p xs)
allAnies (holds ::: others) = Here holds ::: map There (allAnies others)

||| Joins the alternatives at all places with `<|>`.
export
altAll : {0 xs : List1 a} -> Alternative p => All (p . q) xs -> p (Any q xs)
altAll (option ::: others) = map Here option <|> map There (List.Quantifiers.altAll others)
