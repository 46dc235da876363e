||| Lists of linear values.
module Data.Linear.LList

import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation
import Data.Linear.LNat

%default total

||| `List`, holding its elements linearly.
public export
data LList : Type -> Type where
  Nil : LList a
  (::) : a -@ LList a -@ LList a

%name LList xs, ys, zs, ws

||| Counts the elements, using them up.
export
length : Consumable a => LList a -@ LNat
length [] = Zero
length (first :: rest) = seq first (Succ (length rest))

export
Consumable a => Consumable (LList a) where
  consume [] = ()
  consume (first :: rest) = seq first (consume rest)

export
Duplicable a => Duplicable (LList a) where
  duplicate [] = [[], []]
  duplicate (first :: rest) = LList.(::) <$> duplicate first <*> duplicate rest
