||| Monads with failure, however deep in a stack of layers.
module Control.Monad.Error.Interface

import Control.Monad.Error.Either
import Control.Monad.Maybe
import Control.Monad.RWS.CPS
import Control.Monad.Reader.Reader
import Control.Monad.State.State
import Control.Monad.Trans
import Control.Monad.Writer.CPS

%default total

||| Monads whose actions can fail with an `e`.
public export
interface Monad m => MonadError (0 e : Type) (0 m : Type -> Type) | m where
  throwError : e -> m a
  catchError : m a -> (e -> m a) -> m a

||| Fails with a left value, or succeeds with a right one.
public export
liftEither : MonadError e m => Either e a -> m a
liftEither = either throwError pure

||| Turns a failure into a result.
public export
tryError : MonadError e m => m a -> m (Either e a)
tryError action = catchError {e} (map Right action) (\problem => pure (Left problem))

||| Changes the failure of an action.
public export
withError : MonadError e m => (e -> e) -> m a -> m a
withError change action = catchError action (\problem => throwError (change problem))

||| `catchError`, with the handler first.
public export
handleError : MonadError e m => (e -> m a) -> m a -> m a
handleError = flip catchError

||| Moves an action, with its failure, into another monad.
public export
mapError : (MonadError e m, MonadError e' n) => (m (Either e a) -> n (Either e' b)) -> m a -> n b
mapError change action = change (tryError action) >>= liftEither

public export
MonadError () Maybe where
  throwError () = Nothing
  catchError Nothing handler = handler ()
  catchError found _ = found

public export
Monad m => MonadError () (MaybeT m) where
  throwError () = nothing
  catchError (MkMaybeT action) handler = MkMaybeT action <|> handler ()

public export
MonadError e (Either e) where
  throwError = Left
  catchError (Left problem) handler = handler problem
  catchError (Right value) _ = Right value

public export
Monad m => MonadError e (EitherT e m) where
  throwError = throwE
  catchError = catchE

public export
MonadError e m => MonadError e (MaybeT m) where
  throwError = \problem => MkMaybeT (throwError problem)
  catchError (MkMaybeT action) handler = MkMaybeT (catchError action (\problem => runMaybeT (handler problem)))

public export
MonadError e m => MonadError e (ReaderT r m) where
  throwError = \problem => MkReaderT (\_ => throwError problem)
  catchError (MkReaderT action) handler =
    MkReaderT (\env => catchError (action env) (\problem => runReaderT env (handler problem)))

public export
MonadError e m => MonadError e (StateT s m) where
  throwError = \problem => ST (\_ => throwError problem)
  catchError (ST action) handler = ST (\old => catchError (action old) (\problem => runStateT old (handler problem)))

public export
MonadError e m => MonadError e (RWST r w s m) where
  throwError = \problem => MkRWST (\_, _, _ => throwError problem)
  catchError (MkRWST action) handler = MkRWST $ \env, old, before =>
    catchError (action env old before) (\problem => unRWST (handler problem) env old before)

public export
MonadError e m => MonadError e (WriterT w m) where
  throwError = \problem => MkWriterT (\_ => throwError problem)
  catchError (MkWriterT action) handler =
    MkWriterT (\before => catchError (action before) (\problem => unWriterT (handler problem) before))
