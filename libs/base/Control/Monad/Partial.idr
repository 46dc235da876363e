||| Computations that may not end, as total values.
module Control.Monad.Partial

import Data.Nat

%default total

||| A result now, or one more step.
public export
data Partial : Type -> Type where
  Now : a -> Partial a
  Later : Inf (Partial a) -> Partial a

public export
Functor Partial where
  map func (Now value) = Now (func value)
  map func (Later rest) = Later (map func rest)

public export
Applicative Partial where
  pure = Now
  Now func <*> argument = map func argument
  Later rest <*> argument = Later (Force rest <*> argument)

public export
Monad Partial where
  Now value >>= next = next value
  Later rest >>= next = Later (Force rest >>= next)

||| Steps for ever.
public export
never : Partial a
never = Later never

||| Evidence that a computation ends.
public export
data Total : Partial a -> Type where
  TNow : (x : a) -> Total (Now x)
  TLater : {0 x : Inf (Partial a)} -> Total (Force x) -> Total (Later x)

||| The result of a computation that ends.
public export
runPartial : {x : Partial a} -> (0 _ : Total x) -> a
runPartial {x = Now value} (TNow value) = value
runPartial {x = Later rest} (TLater ends) = runPartial {x = Force rest} ends
