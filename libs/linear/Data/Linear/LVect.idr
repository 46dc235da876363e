||| Lists of linear values, with their length in their type.
module Data.Linear.LVect

import Data.Fin
import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation
import Data.Linear.LNat
import Data.Linear.LList

%default total

||| So many values, each held linearly.
public export
data LVect : Nat -> Type -> Type where
  Nil : LVect Z a
  (::) : a -@ LVect n a -@ LVect (S n) a

%name LVect xs, ys, zs, ws

||| Puts a value back in front of what a lookup has left.
restore : a -@ LPair a (LVect n a) -@ LPair a (LVect (S n) a)
restore x (found # others) = found # (x :: others)

||| Takes out the element at a position, and gives the others with it.
export
lookup : Fin (S n) -@ LVect (S n) a -@ LPair a (LVect n a)
lookup FZ (x :: xs) = x # xs
lookup (FS FZ) (x :: xs) = restore x (lookup FZ xs)
lookup (FS (FS k)) (x :: xs) = restore x (lookup (FS k) xs)

||| Adds an element so that it has the given position.
export
insertAt : Fin (S n) -@ a -@ LVect n a -@ LVect (S n) a
insertAt FZ new xs = new :: xs
insertAt (FS k) new (x :: xs) = x :: insertAt k new xs

||| Passes the halves of a pair as two arguments.
export
uncurry : (a -@ b -@ c) -@ (LPair a b -@ c)
uncurry f (x # y) = f x y

insertBehind : (0 k : Fin (S n)) -> (0 x : a) -> (taken : LPair a (LVect n a)) ->
               LVect.uncurry (insertAt k) taken === xs ->
               LVect.uncurry (insertAt (FS k)) (restore x taken) === x :: xs
insertBehind k x (found # others) same = cong (\rest => LVect.(::) x rest) same

||| Putting an element back where it was taken from restores the vector.
export
lookupInsertAtIdentity : (k : Fin (S n)) -> (vs : LVect (S n) a) -> uncurry (insertAt k) (lookup k vs) === vs
lookupInsertAtIdentity FZ (x :: xs) = Refl
lookupInsertAtIdentity (FS FZ) (x :: xs) = insertBehind FZ x (lookup FZ xs) (lookupInsertAtIdentity FZ xs)
lookupInsertAtIdentity (FS (FS k)) (x :: xs) =
  insertBehind (FS k) x (lookup (FS k) xs) (lookupInsertAtIdentity (FS k) xs)

||| Looking where an element was put finds it, and leaves the vector as it was.
export
insertAtLookupIdentity : (k : Fin (S n)) -> (w : a) -> (vs : LVect n a) -> lookup k (insertAt k w vs) === (w # vs)
insertAtLookupIdentity FZ w xs = Refl
insertAtLookupIdentity (FS FZ) w (x :: xs) = Refl
insertAtLookupIdentity (FS (FS k)) w (x :: xs) = cong (\taken => restore x taken) (insertAtLookupIdentity (FS k) w xs)

||| Applies an unrestricted function to each element.
export
(<$>) : (f : a -@ b) -> LVect n a -@ LVect n b
f <$> [] = []
f <$> (x :: xs) = f x :: (f <$> xs)

||| Repeats an unrestricted value.
export
pure : {n : Nat} -> a -> LVect n a
pure {n = Z} x = []
pure {n = S n} x = x :: LVect.pure x

||| Applies each function to the element at its position.
export
(<*>) : LVect n (a -@ b) -@ LVect n a -@ LVect n b
[] <*> [] = []
(f :: fs) <*> (x :: xs) = f x :: (fs <*> xs)

||| Pairs the elements at each position.
export
zip : LVect n a -@ LVect n b -@ LVect n (LPair a b)
zip [] [] = []
zip (x :: xs) (y :: ys) = (x # y) :: zip xs ys

||| Parts the first halves from the second.
export
unzip : LVect n (LPair a b) -@ LPair (LVect n a) (LVect n b)
unzip [] = [] # []
unzip ((x # y) :: pairs) = let xs # ys = LVect.unzip pairs in (x :: xs) # (y :: ys)

||| The first `m` elements, and the others.
export
splitAt : (1 m : Nat) -> LVect (m + n) a -@ LPair (LVect m a) (LVect n a)
splitAt Z xs = [] # xs
splitAt (S m) (x :: xs) = let front # back = LVect.splitAt m xs in (x :: front) # back

||| One vector after the other.
export
(++) : LVect m a -@ LVect n a -@ LVect (m + n) a
[] ++ ys = ys
(x :: xs) ++ ys = x :: (xs ++ ys)

||| Folds from the last element, to a type that depends on how many have been seen.
export
lfoldr : (0 p : Nat -> Type) -> (forall n. a -@ p n -@ p (S n)) -> p Z -@ LVect n a -@ p n
lfoldr p step start [] = start
lfoldr p step start (x :: xs) = step x (lfoldr p step start xs)

||| Folds from the first element, to a type that depends on how many have been seen.
export
lfoldl : (0 p : Nat -> Type) -> (forall n. a -@ p n -@ p (S n)) -> p Z -@ LVect n a -@ p n
lfoldl p step start [] = start
lfoldl p step start (x :: xs) = lfoldl (\seen => p (S seen)) step (step x start) xs

||| The elements, last first.
export
reverse : LVect m a -@ LVect m a
reverse xs = lfoldl (\seen => LVect seen a) LVect.(::) [] xs

export
Consumable a => Consumable (LVect n a) where
  consume [] = ()
  consume (x :: xs) = case consume x of () => consume xs

export
Duplicable a => Duplicable (LVect n a) where
  duplicate [] = [[], []]
  duplicate (x :: xs) = Copies.(<*>) (Copies.(<$>) LVect.(::) (duplicate x)) (duplicate xs)

||| Applies a linear function to each element, given a copy of it for each.
export
map : (0 f : a -@ b) -> {auto 1 fns : n `Copies` f} -> LVect n a -@ LVect n b
map f {fns = []} [] = []
map f {fns = f :: others} (x :: xs) = f x :: LVect.map f {fns = others} xs

||| Counts the elements, and uses them up.
export
length : Consumable a => LVect n a -@ LNat
length [] = Zero
length (x :: xs) = x `seq` Succ (length xs)

||| Folds from the first element with a linear function, given a copy of it for each.
export
foldl : (0 f : acc -@ a -@ acc) -> {auto 1 fns : n `Copies` f} -> acc -@ (LVect n a) -@ acc
foldl f {fns = []} sofar [] = sofar
foldl f {fns = f :: others} sofar (x :: xs) = LVect.foldl f {fns = others} (f sofar x) xs

||| Repeats a linear value, given enough copies of it.
export
replicate : (1 n : LNat) -> (0 v : a) -> {auto 1 vs : toNat n `Copies` v} -> LVect (toNat n) a
replicate Zero v {vs = []} = []
replicate (Succ n) v {vs = v :: others} = v :: replicate n v {vs = others}

||| Replaces each element by a vector, given a copy of the function for each.
export
(>>=) : LVect n a -@ ((0 f : a -@ LVect m b) -> {1 fns : n `Copies` f} -> LVect (n * m) b)
(>>=) [] f {fns = []} = []
(>>=) (x :: xs) f {fns = f :: others} = f x ++ LVect.(>>=) xs f {fns = others}

||| The copies as a vector, which forgets that they are equal.
export
copiesToVect : {0 v : a} -> n `Copies` v -@ LVect n a
copiesToVect [] = []
copiesToVect (v :: others) = v :: copiesToVect others
