||| Evidence that a property holds of some, or of every, element of a vector.
module Data.Vect.Quantifiers

import Data.DPair
import Data.Fin
import Data.List
import Data.Vect
import Data.Vect.Elem
import Decidable.Equality

%default total

namespace Any
  ||| The property holds at one place, counted from the first element.
  public export
  data Any : (0 p : a -> Type) -> Vect n a -> Type where
    Here : {0 xs : Vect n a} -> p x -> Any p (x :: xs)
    There : {0 xs : Vect n a} -> Any p xs -> Any p (x :: xs)

namespace All
  ||| The property holds at every place.
  public export
  data All : (0 p : a -> Type) -> Vect n a -> Type where
    Nil : All p Nil
    (::) : {0 xs : Vect n a} -> p x -> All p xs -> All p (x :: xs)

namespace Any
  export
  All (Uninhabited . p) xs => Uninhabited (Any p xs) where
    uninhabited @{refute :: _} (Here holds) = uninhabited @{refute} holds
    uninhabited @{_ :: others} (There further) = uninhabited further

  ||| Takes the evidence apart, given what to do in each case.
  public export
  anyElim : {0 xs : Vect n a} -> {0 p : a -> Type} -> (Any p xs -> b) -> (p x -> b) -> Any p (x :: xs) -> b
  anyElim _ onHere (Here holds) = onHere holds
  anyElim onThere _ (There further) = onThere further

  ||| Weakens the property.
  export
  mapProperty : (f : {0 x : a} -> p x -> q x) -> Any p l -> Any q l
  mapProperty weaken (Here holds) = Here (weaken holds)
  mapProperty weaken (There further) = There (mapProperty {p} {q} weaken further)

  ||| Decides whether the property holds somewhere.
  public export
  any : (dec : (x : a) -> Dec (p x)) -> (xs : Vect n a) -> Dec (Any p xs)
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
  toDPair : {xs : Vect n a} -> Any p xs -> DPair a p
  toDPair {xs = x :: _} (Here holds) = (x ** holds)
  toDPair {xs = _ :: _} (There further) = toDPair further

  ||| The evidence, with the element erased.
  export
  toExists : Any p xs -> Exists p
  toExists (Here holds) = Evidence _ holds
  toExists (There further) = toExists further

  ||| The place, as a number.
  public export
  anyToFin : {0 xs : Vect n a} -> Any p xs -> Fin n
  anyToFin (Here _) = FZ
  anyToFin (There further) = FS (anyToFin further)

  export
  anyToFinCorrect : {0 xs : Vect n a} -> (witness : Any p xs) -> p (index (anyToFin witness) xs)
  anyToFinCorrect (Here holds) = holds
  anyToFinCorrect (There further) = anyToFinCorrect further

  ||| The place as a number, with the evidence for the element there.
  public export
  anyToFinV : Any {n} p xs -> (idx : Fin n ** p (index idx xs))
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
  notAllHere : {0 p : a -> Type} -> {xs : Vect n a} -> Not (p x) -> Not (All p (x :: xs))
  notAllHere refute (holds :: _) = refute holds

  export
  notAllThere : {0 p : a -> Type} -> {xs : Vect n a} -> Not (All p xs) -> Not (All p (x :: xs))
  notAllThere refute (_ :: others) = refute others

  export
  Either (Uninhabited (p x)) (Uninhabited (All p xs)) => Uninhabited (All p (x :: xs)) where
    uninhabited @{Left refute} (holds :: _) = uninhabited @{refute} holds
    uninhabited @{Right refute} (_ :: others) = uninhabited @{refute} others

  ||| Decides whether the property holds everywhere.
  public export
  all : (dec : (x : a) -> Dec (p x)) -> (xs : Vect n a) -> Dec (All p xs)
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

  ||| `mapProperty`, for a function that looks at the element.
  export
  mapPropertyRelevant : {xs : Vect n a} -> (f : (x : a) -> p x -> q x) -> (ps : All p xs) -> All q xs
  mapPropertyRelevant _ [] = []
  mapPropertyRelevant {xs = x :: _} weaken (holds :: others) = weaken x holds :: mapPropertyRelevant weaken others

  ||| `mapProperty`, for a function that needs an interface at each element.
  public export
  imapProperty : {0 a : Type} -> {0 p, q : a -> Type} -> (0 i : a -> Type) -> (f : {0 x : a} -> i x => p x -> q x) ->
                 {0 as : Vect n a} -> All i as => All p as -> All q as
  imapProperty _ _ [] = []
  imapProperty i weaken @{here :: elsewhere} (holds :: others) =
    weaken @{here} holds :: imapProperty {p} {q} i weaken @{elsewhere} others

  ||| Evidence that ignores the elements is just a vector.
  public export
  forget : All (const p) {n} xs -> Vect n p
  forget [] = []
  forget (value :: others) = value :: forget others

  ||| A vector, as evidence about itself.
  public export
  remember : (xs : Vect n ty) -> All (const ty) xs
  remember [] = []
  remember (value :: others) = value :: remember others

  export
  forgetRememberId : (xs : Vect n ty) -> forget (remember xs) = xs
  forgetRememberId [] = Refl
  forgetRememberId (value :: others) = cong (value ::) (forgetRememberId others)

  ||| Evidence that ignores the elements fits any vector of that length.
  public export
  castAllConst : {0 xs, ys : Vect n a} -> All (const ty) xs -> All (const ty) ys
  castAllConst {ys = []} [] = []
  castAllConst {ys = _ :: _} (value :: others) = value :: castAllConst others

  export
  rememberForgetId : (vs : All (const ty) xs) -> castAllConst (remember (forget vs)) === vs
  rememberForgetId [] = Refl
  rememberForgetId (value :: others) = cong (value ::) (rememberForgetId others)

  ||| Combines two properties place by place.
  export
  zipPropertyWith : (f : {0 x : a} -> p x -> q x -> r x) -> All p xs -> All q xs -> All r xs
  zipPropertyWith _ [] [] = []
  zipPropertyWith both (left :: lefts) (right :: rights) =
    both left right :: zipPropertyWith {p} {q} {r} both lefts rights

  ||| `mapProperty` with effects.
  export
  traverseProperty : Applicative f => {0 xs : Vect n a} -> (forall x. p x -> f (q x)) -> All p xs -> f (All q xs)
  traverseProperty _ [] = pure []
  traverseProperty action (holds :: others) = map (::) (action holds) <*> traverseProperty {p} {q} action others

  ||| `mapPropertyRelevant` with effects.
  export
  traversePropertyRelevant : Applicative f => {xs : Vect n a} -> ((x : a) -> p x -> f (q x)) -> All p xs -> f (All q xs)
  traversePropertyRelevant _ [] = pure []
  traversePropertyRelevant {xs = x :: _} action (holds :: others) =
    map (::) (action x holds) <*> traversePropertyRelevant action others

  export
  consInjective : {0 xs, ys : All p ts} -> {0 x, y : p a} -> (All.(::) {p} {x = a} x xs = y :: ys) -> (x = y, xs = ys)
  consInjective Refl = (Refl, Refl)

  ||| The evidence that a function gives for each place.
  public export
  tabulate : {n : Nat} -> {0 xs : Vect n a} -> (f : (ix : Fin n) -> p (index ix xs)) -> All p {n} xs
  tabulate {n = Z} {xs = []} _ = []
  tabulate {n = S _} {xs = _ :: _} at = at FZ :: tabulate (\i => at (FS i))

  ||| The evidence for one vector and then for another.
  public export
  (++) : (axs : All p xs) -> (ays : All p ys) -> All p (xs ++ ys)
  [] ++ back = back
  (holds :: front) ++ back = holds :: (front ++ back)

  shownEach : All (Show . p) xs -> All p xs -> List String
  shownEach [] [] = []
  shownEach (shown :: later) (holds :: others) = ", " :: show @{shown} holds :: shownEach later others

  export
  (shown : All (Show . p) xs) => Show (All p xs) where
    show each = "[" ++ fastConcat (List.drop 1 (shownEach shown each)) ++ "]"

  export
  All (DecEq . p) xs => DecEq (All p xs) where
    decEq [] [] = Yes Refl
    decEq @{decides :: later} (left :: lefts) (right :: rights) =
      case decEq @{decides} left right of
        No differ => No (\same => differ (cong head same))
        Yes Refl =>
          case decEq lefts rights of
            No differ => No (\same => differ (cong tail same))
            Yes Refl => Yes Refl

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
  HVect : Vect n Type -> Type
  HVect = All id

  ||| The evidence for what follows the first `n` elements.
  export
  drop : {0 m : Nat} -> (n : Nat) -> {0 xs : Vect (n + m) a} -> All p xs -> All p (the (Vect m a) (Vect.drop n xs))
  drop Z each = each
  drop (S n) (_ :: others) = All.drop n others

  transported : {0 xs : Vect j a} -> (0 same : j = k) -> All p xs -> All p (replace {p = \size => Vect size a} same xs)
  transported Refl each = each

  ||| The evidence for what follows the first `l` elements, if anything does.
  export
  drop' : {0 k : Nat} -> {0 xs : Vect k a} -> (l : Nat) -> All p xs -> All p (Vect.drop' l xs)
  drop' Z each = transported (sym (minusZeroRight k)) each
  drop' (S _) [] = []
  drop' (S n) (_ :: others) = drop' n others

  ||| The evidence at a numbered place.
  export
  index : (i : Fin k) -> All p ts -> p (index i ts)
  index FZ (holds :: _) = holds
  index (FS i) (_ :: others) = index i others

  ||| The evidence for an element.
  export
  get : All p ts -> Elem x ts -> p x
  get (holds :: _) Here = holds
  get (_ :: others) (There further) = get others further

  ||| Takes out the evidence at a numbered place.
  export
  deleteAt : (i : Fin (S l)) -> All p ts -> All p (deleteAt i ts)
  deleteAt FZ (_ :: others) = others
  deleteAt (FS i) [_] = absurd i
  deleteAt (FS i) (holds :: next :: others) = holds :: deleteAt i (next :: others)

  ||| Changes the evidence at a numbered place, and so the element that it is about.
  export
  updateAt : (i : Fin k) -> (p (index i ts) -> p t) -> All p ts -> All p (replaceAt i t ts)
  updateAt FZ change (holds :: others) = change holds :: others
  updateAt (FS i) change (holds :: others) = holds :: updateAt {t} i change others

  ||| `updateAt`, without looking at the old evidence.
  export
  replaceAt : (i : Fin k) -> (x : p t) -> All p ts -> All p (Vect.replaceAt i t ts)
  replaceAt i new each = All.updateAt {t} i (const new) each

  ||| Changes the evidence for an element, and so the element.
  public export
  updateElem : {0 p : a -> Type} -> (p t -> p t') -> All p ts -> (e : Elem t ts) -> All p (replaceByElem ts e t')
  updateElem change (holds :: others) Here = change holds :: others
  updateElem change (holds :: others) (There further) = holds :: updateElem {t'} change others further

  ||| `updateElem`, without looking at the old evidence.
  export
  replaceElem : All p ts -> (e : Elem t ts) -> p t' -> All p (replaceByElem ts e t')
  replaceElem each place new = updateElem {t'} (const new) each place

  ||| Gives each element its own evidence.
  public export
  pushIn : (xs : Vect n a) -> (0 _ : All p xs) -> Vect n (Subset a p)
  pushIn [] [] = []
  pushIn (x :: rest) (holds :: others) = Element x holds :: pushIn rest others

  ||| Gathers the evidence of the elements.
  public export
  pullOut : (xs : Vect n (Subset a p)) -> Subset (Vect n a) (All p)
  pullOut [] = Element [] []
  pullOut (Element x holds :: rest) =
    let gathered = pullOut rest in Element (x :: gathered.fst) (holds :: gathered.snd)

  export
  pushInOutInverse : (xs : Vect n a) -> (0 prf : All p xs) -> pullOut (pushIn xs prf) = Element xs prf
  pushInOutInverse [] [] = Refl
  pushInOutInverse (x :: rest) (holds :: others) = rewrite pushInOutInverse rest others in Refl

  export
  pushOutInInverse : (xs : Vect n (Subset a p)) -> Subset.uncurry (All.pushIn {p}) (pullOut xs) = xs
  pushOutInInverse [] = Refl
  pushOutInInverse (Element x holds :: rest) = cong (\others => Element x holds :: others) (pushOutInInverse rest)

  ||| Moves the effects from the evidence to the outside.
  public export
  pushOut : Applicative p => All (p . q) xs -> p (All q xs)
  pushOut [] = pure []
  pushOut (action :: others) = pure (::) <*> action <*> pushOut others

||| What holds nowhere fails everywhere.
export
negAnyAll : {xs : Vect n a} -> Not (Any p xs) -> All (Not . p) xs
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
allAnies : {xs : Vect n a} -> All p xs -> Vect n (Any p xs)
allAnies [] = []
allAnies (holds :: others) = Here holds :: map There (allAnies others)

||| Joins the alternatives at all places with `<|>`.
public export
altAll : Alternative p => All (p . q) xs -> p (Any q xs)
altAll [] = empty
altAll (option :: others) = map Here option <|> map There (altAll others)
