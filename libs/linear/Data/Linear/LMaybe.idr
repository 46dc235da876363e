||| A linear value that may be absent.
module Data.Linear.LMaybe

import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation

%default total

||| `Maybe`, holding its value linearly.
public export
data LMaybe : Type -> Type where
  Nothing : LMaybe a
  Just : a -@ LMaybe a

||| Maps the value, if there is one.
export
(<$>) : (a -@ b) -> LMaybe a -@ LMaybe b
_ <$> Nothing = Nothing
func <$> Just value = Just (func value)

export
Consumable a => Consumable (LMaybe a) where
  consume Nothing = ()
  consume (Just value) = consume value

export
Duplicable a => Duplicable (LMaybe a) where
  duplicate Nothing = [Nothing, Nothing]
  duplicate (Just value) = LMaybe.Just <$> duplicate value
