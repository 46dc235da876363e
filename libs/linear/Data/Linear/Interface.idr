||| Interfaces for the types whose linear values can be dropped or copied after all.
module Data.Linear.Interface

import Data.Linear.Notation
import Data.Linear.Bifunctor
import public Data.Linear.Copies

%default total

||| Types whose values can be used up with nothing to show for it.
public export
interface Consumable a where
  consume : a -@ ()

export
Consumable Void where
  consume absurdity impossible

export
Consumable () where
  consume unit = unit

export
Consumable Bool where
  consume False = ()
  consume True = ()

export
Consumable (!* a) where
  consume (MkBang _) = ()

-- A number holds no resource, but it has no constructor whose match would count as its use.
export
Consumable Int where
  consume number = assert_linear (\_ => ()) number

export infixr 5 `seq`

||| Uses up the first value and gives the second.
export
seq : Consumable a => a -@ b -@ b
seq spent result = case consume spent of () => result

||| Types whose values can be taken apart and built twice.
public export
interface Duplicable a where
  duplicate : (1 v : a) -> 2 `Copies` v

export
Duplicable Void where
  duplicate absurdity impossible

export
Duplicable () where
  duplicate () = [(), ()]

export
Duplicable Bool where
  duplicate False = [False, False]
  duplicate True = [True, True]

export
Duplicable (!* a) where
  duplicate (MkBang content) = [MkBang content, MkBang content]

||| Dropping and copying together, with no proof that the copies equal the original.
public export
interface Comonoid a where
  counit : a -@ ()
  comult : a -@ LPair a a

||| The comonoid of a type that is both consumable and duplicable.
export
[AutoComonoid] Consumable a => Duplicable a => Comonoid a where
  counit value = consume value
  comult value = pair (duplicate value)

export
Comonoid (!* a) where
  counit (MkBang _) = ()
  comult (MkBang content) = MkBang content # MkBang content
