||| Monads with an output, however deep in a stack of layers.
module Control.Monad.Writer.Interface

import Control.Monad.Error.Either
import Control.Monad.Maybe
import Control.Monad.RWS.CPS
import Control.Monad.Reader.Reader
import Control.Monad.State.State
import Control.Monad.Trans
import Control.Monad.Writer.CPS

%default total

||| Monads whose actions can add to an output. Define `writer` or `tell`, and the other two.
public export
interface (Monoid w, Monad m) => MonadWriter (0 w : Type) (0 m : Type -> Type) | m where
  ||| Gives a result and adds to the output.
  writer : (a, w) -> m a
  writer (value, added) = tell added >> pure value

  ||| Adds to the output.
  tell : w -> m ()
  tell added = writer ((), added)

  ||| Runs an action, and also gives what it added.
  listen : m a -> m (a, w)

  ||| Runs an action, and lets its second result change what it added.
  pass : m (a, w -> w) -> m a

||| `listen` for a part of the output.
public export
listens : MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens part = \action => map (\(value, added) => (value, part added)) (listen {w} action)

||| Changes what an action adds.
public export
censor : MonadWriter w m => (w -> w) -> m a -> m a
censor change = \action => pass (map (\value => (value, change)) action)

public export %inline
(Monoid w, Monad m) => MonadWriter w (WriterT w m) where
  writer = \outcome => MkWriterT (\before => pure (fst outcome, before <+> snd outcome))
  tell added = MkWriterT (\before => pure ((), before <+> added))
  listen action = writerT (map (\(value, added) => ((value, added), added)) (runWriterT action))
  pass action = writerT (map (\((value, change), added) => (value, change added)) (runWriterT action))

public export %inline
(Monoid w, Monad m) => MonadWriter w (RWST r w s m) where
  writer (value, added) = MkRWST (\_, current, before => pure (value, current, before <+> added))
  tell added = MkRWST (\_, current, before => pure ((), current, before <+> added))
  listen action =
    rwsT (\env, old => map (\(value, new, added) => ((value, added), new, added)) (runRWST env old action))
  pass action =
    rwsT (\env, old => map (\((value, change), new, added) => (value, new, change added)) (runRWST env old action))

public export %inline
MonadWriter w m => MonadWriter w (EitherT e m) where
  writer = \outcome => lift (writer outcome)
  tell = \added => lift (tell added)
  listen = \action => MkEitherT $ do
    (outcome, added) <- listen {w} (runEitherT action)
    pure (map (\value => (value, added)) outcome)
  pass = \action => MkEitherT $ pass {w} $ runEitherT action >>= \case
    Left problem => pure (Left problem, id)
    Right (value, change) => pure (Right value, change)

public export %inline
MonadWriter w m => MonadWriter w (MaybeT m) where
  writer = \outcome => lift (writer outcome)
  tell = \added => lift (tell added)
  listen = \action => MkMaybeT $ do
    (outcome, added) <- listen {w} (runMaybeT action)
    pure (map (\value => (value, added)) outcome)
  pass = \action => MkMaybeT $ pass {w} $ runMaybeT action >>= \case
    Nothing => pure (Nothing, id)
    Just (value, change) => pure (Just value, change)

public export %inline
MonadWriter w m => MonadWriter w (ReaderT r m) where
  writer = \outcome => lift (writer outcome)
  tell = \added => lift (tell added)
  listen = \action => MkReaderT (\env => listen (runReaderT env action))
  pass = \action => MkReaderT (\env => pass (runReaderT env action))

public export %inline
MonadWriter w m => MonadWriter w (StateT s m) where
  writer = \outcome => lift (writer outcome)
  tell = \added => lift (tell added)
  listen (ST action) = ST $ \old => do
    ((new, value), added) <- listen {w} (action old)
    pure (new, value, added)
  pass (ST action) = ST $ \old => pass {w} $ do
    (new, value, change) <- action old
    pure ((new, value), change)
