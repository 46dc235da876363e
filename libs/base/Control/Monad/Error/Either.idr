||| Adding failure with a reason to a monad.
module Control.Monad.Error.Either

import Control.Monad.Trans

%default total

||| An action of `m` that may fail with an `e`.
public export
data EitherT : (e : Type) -> (m : Type -> Type) -> (a : Type) -> Type where
  MkEitherT : m (Either e a) -> EitherT e m a

||| The action, with its failure as a result.
public export %inline
runEitherT : EitherT e m a -> m (Either e a)
runEitherT (MkEitherT action) = action

||| Runs the action, and goes on according to its outcome.
public export
eitherT : Monad m => (a -> m c) -> (b -> m c) -> EitherT a m b -> m c
eitherT onFailure onSuccess action = runEitherT action >>= either onFailure onSuccess

||| Changes the action underneath.
public export %inline
mapEitherT : (m (Either e a) -> n (Either e' a')) -> EitherT e m a -> EitherT e' n a'
mapEitherT change = \action => MkEitherT (change (runEitherT action))

||| Changes both the failure and the result.
public export
bimapEitherT : Functor m => (a -> c) -> (b -> d) -> EitherT a m b -> EitherT c m d
bimapEitherT onFailure onSuccess action = MkEitherT (map (bimap onFailure onSuccess) (runEitherT action))

||| Fails.
public export %inline
left : Applicative m => e -> EitherT e m a
left = \problem => MkEitherT (pure (Left problem))

||| Succeeds.
public export %inline
right : Applicative m => a -> EitherT e m a
right = \value => MkEitherT (pure (Right value))

||| Exchanges failure and success.
public export
swapEitherT : Functor m => EitherT e m a -> EitherT a m e
swapEitherT = \action => MkEitherT (map (either Right Left) (runEitherT action))

||| Another name for `left`.
public export %inline
throwE : Applicative m => e -> EitherT e m a
throwE = left

||| Goes on after a failure.
public export
catchE : Monad m => EitherT e m a -> (e -> EitherT e' m a) -> EitherT e' m a
catchE action handler = MkEitherT $ runEitherT action >>= \case
  Left problem => runEitherT (handler problem)
  Right value => pure (Right value)

public export
Eq (m (Either e a)) => Eq (EitherT e m a) where
  (==) = \first, second => runEitherT first == runEitherT second

public export
Ord (m (Either e a)) => Ord (EitherT e m a) where
  compare = comparing runEitherT

public export
Show (m (Either e a)) => Show (EitherT e m a) where
  showPrec d (MkEitherT action) = showCon d "MkEitherT" (showArg action)

public export
Monad m => Semigroup (EitherT e m a) where
  MkEitherT first <+> MkEitherT second = catchE (MkEitherT first) (\_ => MkEitherT second)

public export %inline
Functor m => Functor (EitherT e m) where
  map func action = MkEitherT (map (map func) (runEitherT action))

public export
Foldable m => Foldable (EitherT e m) where
  foldr func start (MkEitherT outcomes) = foldr (\outcome, rest => foldr func rest outcome) start outcomes
  null (MkEitherT outcomes) = null outcomes

public export
Traversable m => Traversable (EitherT e m) where
  traverse action (MkEitherT outcomes) = map MkEitherT (traverse (traverse action) outcomes)

public export %inline
Applicative m => Applicative (EitherT e m) where
  pure = right
  first <*> second = MkEitherT (map (\func, value => func <*> value) (runEitherT first) <*> runEitherT second)

public export %inline
Monad m => Monad (EitherT e m) where
  action >>= next = MkEitherT $ runEitherT action >>= \case
    Left problem => pure (Left problem)
    Right value => runEitherT (next value)

public export
(Monad m, Monoid e) => Alternative (EitherT e m) where
  empty = left neutral
  MkEitherT first <|> second = catchE (MkEitherT first) (\problem => bimapEitherT (problem <+>) id (force second))

public export %inline
MonadTrans (EitherT e) where
  lift = \action => MkEitherT (map Right action)

public export %inline
HasIO m => HasIO (EitherT e m) where
  liftIO action = MkEitherT (liftIO (map Right action))
