||| Adding failure without a reason to a monad.
module Control.Monad.Maybe

import Control.Monad.Trans
import Data.Maybe

%default total

||| An action of `m` that may give no result.
public export
data MaybeT : (m : Type -> Type) -> (a : Type) -> Type where
  MkMaybeT : m (Maybe a) -> MaybeT m a

||| The action, with its failure as a result.
public export %inline
runMaybeT : MaybeT m a -> m (Maybe a)
runMaybeT (MkMaybeT action) = action

||| Whether the action fails.
public export %inline
isNothingT : Functor m => MaybeT m a -> m Bool
isNothingT = \action => map isNothing (runMaybeT action)

||| Whether the action succeeds.
public export %inline
isJustT : Functor m => MaybeT m a -> m Bool
isJustT = \action => map isJust (runMaybeT action)

||| Runs the action, and goes on according to its outcome.
public export %inline
maybeT : Monad m => m b -> (a -> m b) -> MaybeT m a -> m b
maybeT onFailure onSuccess action = runMaybeT action >>= maybe onFailure onSuccess

||| Runs the action, and a fallback if it fails.
public export %inline
fromMaybeT : Monad m => m a -> MaybeT m a -> m a
fromMaybeT fallback action = maybeT fallback pure action

||| Runs the action, and keeps its result only if the condition holds.
public export %inline
toMaybeT : Functor m => Bool -> m a -> MaybeT m a
toMaybeT keep action = MkMaybeT (map (\value => toMaybe keep value) action)

||| Changes the action underneath.
public export %inline
mapMaybeT : (m (Maybe a) -> n (Maybe a')) -> MaybeT m a -> MaybeT n a'
mapMaybeT change = \action => MkMaybeT (change (runMaybeT action))

||| Succeeds.
public export %inline
just : Applicative m => a -> MaybeT m a
just = \value => MkMaybeT (pure (Just value))

||| Fails.
public export %inline
nothing : Applicative m => MaybeT m a
nothing = MkMaybeT (pure Nothing)

public export
Eq (m (Maybe a)) => Eq (MaybeT m a) where
  (==) = \first, second => runMaybeT first == runMaybeT second

public export
Ord (m (Maybe a)) => Ord (MaybeT m a) where
  compare = comparing runMaybeT

public export
Show (m (Maybe a)) => Show (MaybeT m a) where
  showPrec d (MkMaybeT action) = showCon d "MkMaybeT" (showArg action)

public export
Monad m => Semigroup (MaybeT m a) where
  MkMaybeT first <+> MkMaybeT second = MkMaybeT $ first >>= \case
    Nothing => second
    found => pure found

public export
Monad m => Monoid (MaybeT m a) where
  neutral = nothing

public export %inline
Functor m => Functor (MaybeT m) where
  map func action = MkMaybeT (map (map func) (runMaybeT action))

public export
Foldable m => Foldable (MaybeT m) where
  foldr func start (MkMaybeT outcomes) = foldr (\outcome, rest => foldr func rest outcome) start outcomes
  null (MkMaybeT outcomes) = null outcomes

public export
Traversable m => Traversable (MaybeT m) where
  traverse action (MkMaybeT outcomes) = map MkMaybeT (traverse (traverse action) outcomes)

public export %inline
Applicative m => Applicative (MaybeT m) where
  pure = just
  MkMaybeT first <*> MkMaybeT second = MkMaybeT (map (\func, value => func <*> value) first <*> second)

public export %inline
Monad m => Monad (MaybeT m) where
  MkMaybeT action >>= next = MkMaybeT $ action >>= \case
    Nothing => pure Nothing
    Just value => runMaybeT (next value)

public export
Monad m => Alternative (MaybeT m) where
  empty = nothing
  MkMaybeT first <|> second = MkMaybeT $ first >>= \case
    Nothing => runMaybeT (force second)
    found => pure found

public export %inline
MonadTrans MaybeT where
  lift = \action => MkMaybeT (map Just action)

public export %inline
HasIO m => HasIO (MaybeT m) where
  liftIO action = MkMaybeT (liftIO (map Just action))
