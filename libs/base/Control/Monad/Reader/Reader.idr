||| Adding a read-only environment to a monad.
module Control.Monad.Reader.Reader

import Control.Monad.Identity
import Control.Monad.Trans

%default total

||| An action of `m` that depends on an environment.
public export
record ReaderT (stateType : Type) (m : Type -> Type) (a : Type) where
  constructor MkReaderT
  1 runReaderT' : stateType -> m a

||| The action in a given environment.
public export %inline
runReaderT : stateType -> ReaderT stateType m a -> m a
runReaderT environment action = runReaderT' action environment

||| Changes the action underneath.
public export %inline
mapReaderT : (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT change action = MkReaderT (\environment => change (runReaderT environment action))

||| An environment and no other effect.
public export
Reader : (stateType : Type) -> (a : Type) -> Type
Reader s = ReaderT s Identity

||| The result in a given environment.
public export %inline
runReader : stateType -> Reader stateType a -> a
runReader environment = \action => runIdentity (runReaderT environment action)

public export %inline
Functor m => Functor (ReaderT stateType m) where
  map func (MkReaderT action) = MkReaderT (\environment => map func (action environment))

public export %inline
Applicative m => Applicative (ReaderT stateType m) where
  pure value = MkReaderT (\_ => pure value)
  MkReaderT first <*> MkReaderT second = MkReaderT (\environment => first environment <*> second environment)

public export %inline
Monad m => Monad (ReaderT stateType m) where
  MkReaderT action >>= next =
    MkReaderT (\environment => action environment >>= \value => runReaderT environment (next value))

public export %inline
MonadTrans (ReaderT stateType) where
  lift action = MkReaderT (\_ => action)

public export %inline
HasIO m => HasIO (ReaderT stateType m) where
  liftIO action = MkReaderT (\_ => liftIO action)

public export
Alternative m => Alternative (ReaderT stateType m) where
  empty = MkReaderT (\_ => empty)
  MkReaderT first <|> second = MkReaderT (\environment => first environment <|> runReaderT environment (force second))
