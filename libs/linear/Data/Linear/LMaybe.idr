||| A linear value that may be absent.
module Data.Linear.LMaybe

import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation

%default total

||| Nothing, or one value held linearly.
public export
data LMaybe : Type -> Type where
  Nothing : LMaybe a
  Just : a -@ LMaybe a

||| Applies a function to the value. The function is unrestricted, since there may be no value.
export
(<$>) : (a -@ b) -> LMaybe a -@ LMaybe b
f <$> Nothing = Nothing
f <$> Just value = Just (f value)

export
Consumable a => Consumable (LMaybe a) where
  consume Nothing = ()
  consume (Just value) = consume value

export
Duplicable a => Duplicable (LMaybe a) where
  duplicate Nothing = [Nothing, Nothing]
  duplicate (Just value) = LMaybe.Just <$> duplicate value
