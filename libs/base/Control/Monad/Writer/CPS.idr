||| Adding an accumulated output to a monad. The output so far is passed along, so binds do not pile up.
module Control.Monad.Writer.CPS

import Control.Monad.Identity
import Control.Monad.Trans

%default total

||| An action of `m` that adds to an output.
public export
record WriterT (w : Type) (m : Type -> Type) (a : Type) where
  constructor MkWriterT
  unWriterT : w -> m (a, w)

||| Makes an action's second result its output.
public export %inline
writerT : Semigroup w => Functor m => m (a, w) -> WriterT w m a
writerT action = MkWriterT (\before => map (\(value, added) => (value, before <+> added)) action)

||| The result and the whole output.
public export %inline
runWriterT : Monoid w => WriterT w m a -> m (a, w)
runWriterT action = unWriterT action neutral

||| The output alone.
public export %inline
execWriterT : Monoid w => Functor m => WriterT w m a -> m w
execWriterT = \action => map snd (runWriterT action)

||| Changes the action underneath, with its output.
public export %inline
mapWriterT : (Functor n, Monoid w, Semigroup w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change action = writerT (change (runWriterT action))

||| An output and no other effect.
public export
Writer : Type -> Type -> Type
Writer w = WriterT w Identity

||| The result and the whole output.
public export %inline
runWriter : Monoid w => Writer w a -> (a, w)
runWriter = \action => runIdentity (runWriterT action)

||| The output alone.
public export %inline
execWriter : Monoid w => Writer w a -> w
execWriter = \action => snd (runWriter action)

||| Changes the result and the output.
public export %inline
mapWriter : (Monoid w, Semigroup w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change = \action => writerT (Id (change (runWriter action)))

public export %inline
Functor m => Functor (WriterT w m) where
  map func action = MkWriterT (\before => map (\(value, after) => (func value, after)) (unWriterT action before))

public export %inline
Monad m => Applicative (WriterT w m) where
  pure value = MkWriterT (\output => pure (value, output))
  MkWriterT first <*> MkWriterT second = MkWriterT $ \before => do
    (func, between) <- first before
    (value, after) <- second between
    pure (func value, after)

public export %inline
(Monad m, Alternative m) => Alternative (WriterT w m) where
  empty = MkWriterT (\_ => empty)
  MkWriterT first <|> second = MkWriterT (\before => first before <|> unWriterT (force second) before)

public export %inline
Monad m => Monad (WriterT w m) where
  action >>= next = MkWriterT (\before => unWriterT action before >>= \(value, after) => unWriterT (next value) after)

public export %inline
MonadTrans (WriterT w) where
  lift action = MkWriterT (\output => map (\value => (value, output)) action)

public export %inline
HasIO m => HasIO (WriterT w m) where
  liftIO = \action => MkWriterT (\output => liftIO (map (\value => (value, output)) action))
