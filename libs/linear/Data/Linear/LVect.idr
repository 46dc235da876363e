||| Vectors of linear values.
module Data.Linear.LVect

import Data.Fin
import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation
import Data.Linear.LNat
import Data.Linear.LList

%default total

||| `Vect`, holding its elements linearly.
public export
data LVect : Nat -> Type -> Type where
  Nil : LVect Z a
  (::) : a -@ LVect n a -@ LVect (S n) a

%name LVect xs, ys, zs, ws

||| Takes out the element at a position.
export
lookup : Fin (S n) -@ LVect (S n) a -@ LPair a (LVect n a)
lookup FZ (first :: rest) = first # rest
lookup (FS i) (first :: next :: rest) = let (found # others) = lookup i (next :: rest) in found # (first :: others)

||| Puts an element in, so that it has the given position.
export
insertAt : Fin (S n) -@ a -@ LVect n a -@ LVect (S n) a
insertAt FZ new rest = new :: rest
insertAt (FS i) new (first :: rest) = first :: insertAt i new rest

||| Makes a linear function of two arguments take a pair.
export
uncurry : (a -@ b -@ c) -@ (LPair a b -@ c)
uncurry func (left # right) = func left right

export
lookupInsertAtIdentity : (k : Fin (S n)) -> (vs : LVect (S n) a) -> uncurry (insertAt k) (lookup k vs) === vs
lookupInsertAtIdentity FZ (_ :: _) = Refl
lookupInsertAtIdentity (FS i) (first :: next :: rest) with (lookupInsertAtIdentity i (next :: rest))
  _ | restored with (lookup i (next :: rest))
    _ | (_ # _) = cong (\others => first :: others) restored

export
insertAtLookupIdentity : (k : Fin (S n)) -> (w : a) -> (vs : LVect n a) -> lookup k (insertAt k w vs) === (w # vs)
insertAtLookupIdentity FZ _ _ = Refl
insertAtLookupIdentity (FS i) new (_ :: rest) with (insertAtLookupIdentity i new rest)
  _ | recovered with (insertAt i new rest)
    _ | (_ :: _) = rewrite recovered in Refl

||| Applies a function to each element.
export
(<$>) : (f : a -@ b) -> LVect n a -@ LVect n b
_ <$> [] = []
func <$> (first :: rest) = func first :: (func <$> rest)

||| An unrestricted value at every position.
export
pure : {n : Nat} -> a -> LVect n a
pure {n = Z} _ = []
pure {n = S _} value = value :: pure value

||| Applies the functions to the elements at matching positions.
export
(<*>) : LVect n (a -@ b) -@ LVect n a -@ LVect n b
[] <*> [] = []
(func :: functions) <*> (first :: rest) = func first :: (functions <*> rest)

||| Pairs the elements at matching positions.
export
zip : LVect n a -@ LVect n b -@ LVect n (LPair a b)
zip [] [] = []
zip (left :: lefts) (right :: rights) = (left # right) :: zip lefts rights

||| Undoes `zip`.
export
unzip : LVect n (LPair a b) -@ LPair (LVect n a) (LVect n b)
unzip [] = [] # []
unzip ((left # right) :: rest) = let (lefts # rights) = unzip rest in (left :: lefts) # (right :: rights)

||| The first `m` elements, and the others.
export
splitAt : (1 m : Nat) -> LVect (m + n) a -@ LPair (LVect m a) (LVect n a)
splitAt Z back = [] # back
splitAt (S m) (first :: rest) = let (front # back) = splitAt m rest in (first :: front) # back

||| One vector and then another.
export
(++) : LVect m a -@ LVect n a -@ LVect (m + n) a
[] ++ back = back
(first :: front) ++ back = first :: (front ++ back)

||| A right fold whose type follows the number of elements seen.
export
lfoldr : (0 p : Nat -> Type) -> (forall n. a -@ p n -@ p (S n)) -> p Z -@ LVect n a -@ p n
lfoldr _ _ start [] = start
lfoldr motive step start (first :: rest) = step first (lfoldr motive step start rest)

||| A left fold whose type follows the number of elements seen.
export
lfoldl : (0 p : Nat -> Type) -> (forall n. a -@ p n -@ p (S n)) -> p Z -@ LVect n a -@ p n
lfoldl _ _ soFar [] = soFar
lfoldl motive step soFar (first :: rest) = lfoldl (\seen => motive (S seen)) step (step first soFar) rest

||| The elements in the opposite order.
export
reverse : LVect m a -@ LVect m a
reverse = lfoldl (\seen => LVect seen a) (::) []

export
Consumable a => Consumable (LVect n a) where
  consume [] = ()
  consume (first :: rest) = seq first (consume rest)

export
Duplicable a => Duplicable (LVect n a) where
  duplicate [] = [[], []]
  duplicate (first :: rest) = Copies.(<*>) (Copies.(<$>) LVect.(::) (duplicate first)) (duplicate rest)

||| Applies a linear function to each element, given a copy of it for each.
export
map : (0 f : a -@ b) -> {auto 1 fns : Copies n f} -> LVect n a -@ LVect n b
map _ {fns = []} [] = []
map func {fns = func :: others} (first :: rest) = func first :: map func {fns = others} rest

||| Counts the elements, using them up.
export
length : Consumable a => LVect n a -@ LNat
length [] = Zero
length (first :: rest) = seq first (Succ (length rest))

||| A left fold by a linear function, given a copy of it for each element.
export
foldl : (0 f : acc -@ a -@ acc) -> {auto 1 fns : Copies n f} -> acc -@ (LVect n a) -@ acc
foldl _ {fns = []} soFar [] = soFar
foldl func {fns = func :: others} soFar (first :: rest) = foldl func {fns = others} (func soFar first) rest

||| The copies of a value, as a vector.
export
copiesToVect : {0 v : a} -> Copies n v -@ LVect n a
copiesToVect [] = []
copiesToVect (one :: others) = one :: copiesToVect others

||| `copiesToVect`, with the copies found by search.
export
replicate : (1 n : LNat) -> (0 v : a) -> {auto 1 vs : Copies (toNat n) v} -> LVect (toNat n) a
replicate times _ = seq times (copiesToVect vs)

||| Joins the vectors that a linear function gives for each element, given a copy of it for each.
export
(>>=) : LVect n a -@ ((0 f : a -@ LVect m b) -> {1 fns : Copies n f} -> LVect (n * m) b)
(>>=) [] _ {fns = []} = []
(>>=) (first :: rest) func {fns = func :: others} = func first ++ LVect.(>>=) rest func {fns = others}
