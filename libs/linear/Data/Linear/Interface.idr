||| Types whose linear values can still be dropped or copied.
module Data.Linear.Interface

import Data.Linear.Notation
import Data.Linear.Bifunctor
import public Data.Linear.Copies

%default total

||| Values that can be used up with no result.
public export
interface Consumable a where
  consume : a -@ ()

export
Consumable Void where
  consume _ impossible

export
Consumable () where
  consume () = ()

export
Consumable Bool where
  consume False = ()
  consume True = ()

export
Consumable (!* a) where
  consume (MkBang _) = ()

-- A primitive cannot be used up by matching, and holds no resource.
export
Consumable Int where
  consume = assert_linear (\_ => ())

export infixr 5 `seq`

||| Uses up the first value, and gives the second.
export
seq : Consumable a => a -@ b -@ b
seq spent kept = case consume spent of () => kept

||| Values that can be turned into two.
public export
interface Duplicable a where
  duplicate : (1 v : a) -> Copies 2 v

export
Duplicable Void where
  duplicate _ impossible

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

||| Values that can be both used up and turned into two.
public export
interface Comonoid a where
  counit : a -@ ()
  comult : a -@ LPair a a

export
[AutoComonoid] Consumable a => Duplicable a => Comonoid a where
  counit = consume
  comult value = pair (duplicate value)

export
Comonoid (!* a) where
  counit (MkBang _) = ()
  comult (MkBang content) = MkBang content # MkBang content
