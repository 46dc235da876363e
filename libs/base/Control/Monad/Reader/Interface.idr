||| Monads with an environment, however deep in a stack of layers.
module Control.Monad.Reader.Interface

import Control.Monad.Error.Either
import Control.Monad.Maybe
import Control.Monad.RWS.CPS
import Control.Monad.Reader.Reader
import Control.Monad.State.State
import Control.Monad.Trans
import Control.Monad.Writer.CPS

%default total

||| Monads whose actions can read an environment.
public export
interface Monad m => MonadReader (0 stateType : Type) (0 m : Type -> Type) | m where
  ||| The environment.
  ask : m stateType

  ||| Runs an action in a changed environment.
  local : (stateType -> stateType) -> m a -> m a

||| A part of the environment.
public export
asks : MonadReader stateType m => (stateType -> a) -> m a
asks part = map part ask

public export %inline
Monad m => MonadReader stateType (ReaderT stateType m) where
  ask = MkReaderT pure
  local change (MkReaderT action) = MkReaderT (action . change)

public export %inline
Monad m => MonadReader r (RWST r w s m) where
  ask = MkRWST (\env, current, output => pure (env, current, output))
  local change action = MkRWST (\env => unRWST action (change env))

public export %inline
MonadReader r m => MonadReader r (EitherT e m) where
  ask = lift ask
  local = \change, action => MkEitherT (local change (runEitherT action))

public export %inline
MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local = \change, action => MkMaybeT (local change (runMaybeT action))

public export %inline
MonadReader r m => MonadReader r (StateT s m) where
  ask = lift ask
  local = \change, action => ST (\old => local change (runStateT old action))

public export %inline
MonadReader r m => MonadReader r (WriterT w m) where
  ask = lift ask
  local change (MkWriterT action) = MkWriterT (\before => local change (action before))
