||| Lists of linear values.
module Data.Linear.LList

import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation
import Data.Linear.LNat

%default total

||| A list that holds its head and its tail linearly.
public export
data LList : Type -> Type where
  Nil : LList a
  (::) : a -@ LList a -@ LList a

%name LList xs, ys, zs, ws

||| Counts the elements, and uses them up.
export
length : Consumable a => LList a -@ LNat
length [] = Zero
length (x :: xs) = x `seq` Succ (length xs)

export
Consumable a => Consumable (LList a) where
  consume [] = ()
  consume (x :: xs) = case consume x of () => consume xs

export
Duplicable a => Duplicable (LList a) where
  duplicate [] = [[], []]
  duplicate (x :: xs) = Copies.(<*>) (Copies.(<$>) LList.(::) (duplicate x)) (duplicate xs)
