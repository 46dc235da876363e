||| A choice between two linear values.
module Data.Linear.LEither

import Data.Linear.Bifunctor
import Data.Linear.Interface
import Data.Linear.Notation

%default total

||| One of two values, held linearly.
public export
data LEither : (a, b : Type) -> Type where
  Left : a -@ LEither a b
  Right : b -@ LEither a b

export
(Consumable a, Consumable b) => Consumable (LEither a b) where
  consume (Left value) = consume value
  consume (Right value) = consume value

export
(Duplicable a, Duplicable b) => Duplicable (LEither a b) where
  duplicate (Left value) = LEither.Left <$> duplicate value
  duplicate (Right value) = LEither.Right <$> duplicate value
