||| Monads with a state, however deep in a stack of layers.
module Control.Monad.State.Interface

import Control.Monad.Error.Either
import Control.Monad.Maybe
import Control.Monad.RWS.CPS
import Control.Monad.Reader.Reader
import Control.Monad.State.State
import Control.Monad.Trans
import Control.Monad.Writer.CPS

%default total

||| Monads whose actions can read and replace a state.
public export
interface Monad m => MonadState (0 stateType : Type) (0 m : Type -> Type) | m where
  ||| The state.
  get : m stateType

  ||| Replaces the state.
  put : stateType -> m ()

  ||| Takes one step from the state to the next, with a result.
  state : (stateType -> (stateType, a)) -> m a
  state step = do
    old <- get
    let (new, value) = step old
    put new
    pure value

||| Applies a function to the state.
public export %inline
modify : MonadState stateType m => (stateType -> stateType) -> m ()
modify change = get >>= \old => put (change old)

||| A part of the state.
public export %inline
gets : MonadState stateType m => (stateType -> a) -> m a
gets part = get >>= \current => pure (part current)

public export %inline
Monad m => MonadState stateType (StateT stateType m) where
  get = ST (\current => pure (current, current))
  put new = ST (\_ => pure (new, ()))
  state step = ST (\old => pure (step old))

public export %inline
MonadState s m => MonadState s (EitherT e m) where
  get = lift get
  put = \new => lift (put new)
  state = \step => lift (state step)

public export %inline
MonadState s m => MonadState s (MaybeT m) where
  get = lift get
  put = \new => lift (put new)
  state = \step => lift (state step)

public export %inline
Monad m => MonadState s (RWST r w s m) where
  get = MkRWST (\_, current, output => pure (current, current, output))
  put new = MkRWST (\_, _, output => pure ((), new, output))
  state step = MkRWST (\_, old, output => case step old of (new, value) => pure (value, new, output))

public export %inline
MonadState s m => MonadState s (ReaderT r m) where
  get = lift get
  put = \new => lift (put new)
  state = \step => lift (state step)

public export %inline
MonadState s m => MonadState s (WriterT w m) where
  get = lift get
  put = \new => lift (put new)
  state = \step => lift (state step)
