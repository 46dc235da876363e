||| Adding an environment, an output and a state to a monad, in one layer.
module Control.Monad.RWS.CPS

import Control.Monad.Identity
import Control.Monad.Trans

%default total

||| An action of `m` that reads an `r`, adds to a `w` and changes an `s`.
public export
record RWST (r : Type) (w : Type) (s : Type) (m : Type -> Type) (a : Type) where
  constructor MkRWST
  unRWST : r -> s -> w -> m (a, s, w)

||| The result, the final state and the whole output.
public export %inline
runRWST : Monoid w => r -> s -> RWST r w s m a -> m (a, s, w)
runRWST env start action = unRWST action env start neutral

||| Makes an action from a function that gives only its own output.
public export %inline
rwsT : Semigroup w => Functor m => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT step = MkRWST (\env, old, before => map (\(value, new, added) => (value, new, before <+> added)) (step env old))

||| The result and the output.
public export %inline
evalRWST : Monoid w => Functor m => r -> s -> RWST r w s m a -> m (a, w)
evalRWST env start action = map (\(value, _, output) => (value, output)) (runRWST env start action)

||| The final state and the output.
public export %inline
execRWST : Monoid w => Functor m => r -> s -> RWST r w s m a -> m (s, w)
execRWST env start action = map snd (runRWST env start action)

||| Changes the action underneath, with its state and output.
public export %inline
mapRWST : (Functor n, Monoid w, Semigroup w') =>
          (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST change action = rwsT (\env, old => change (runRWST env old action))

||| Changes the environment and state that an action starts with.
public export %inline
withRWST : (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST prepare action = MkRWST (\env, old => uncurry (unRWST action) (prepare env old))

||| These three effects and no other.
public export
RWS : (r : Type) -> (w : Type) -> (s : Type) -> (a : Type) -> Type
RWS r w s = RWST r w s Identity

||| The result, the final state and the whole output.
public export %inline
runRWS : Monoid w => r -> s -> RWS r w s a -> (a, s, w)
runRWS env start = \action => runIdentity (runRWST env start action)

||| Makes an action from a function that gives only its own output.
public export %inline
rws : Semigroup w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = rwsT (\env, old => Id (step env old))

||| The result and the output.
public export %inline
evalRWS : Monoid w => r -> s -> RWS r w s a -> (a, w)
evalRWS env start action = runIdentity (evalRWST env start action)

||| The final state and the output.
public export %inline
execRWS : Monoid w => r -> s -> RWS r w s a -> (s, w)
execRWS env start action = snd (runRWS env start action)

||| Changes the result, the state and the output.
public export %inline
mapRWS : (Monoid w, Semigroup w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS change = \action => rws (\env, old => change (runRWS env old action))

||| Changes the environment and state that an action starts with.
public export %inline
withRWS : (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

public export %inline
Functor m => Functor (RWST r w s m) where
  map func action =
    MkRWST (\env, old, before => map (\(value, rest) => (func value, rest)) (unRWST action env old before))

public export %inline
Monad m => Applicative (RWST r w s m) where
  pure value = MkRWST (\_, current, output => pure (value, current, output))
  MkRWST first <*> MkRWST second = MkRWST $ \env, old, before => do
    (func, current, output) <- first env old before
    (value, rest) <- second env current output
    pure (func value, rest)

public export %inline
(Monad m, Alternative m) => Alternative (RWST r w s m) where
  empty = MkRWST (\_, _, _ => empty)
  MkRWST first <|> second = MkRWST (\env, old, before => first env old before <|> unRWST (force second) env old before)

public export %inline
Monad m => Monad (RWST r w s m) where
  action >>= next = MkRWST $ \env, old, before => do
    (value, new, after) <- unRWST action env old before
    unRWST (next value) env new after

public export %inline
MonadTrans (RWST r w s) where
  lift action = MkRWST (\_, current, output => map (\value => (value, current, output)) action)

public export %inline
HasIO m => HasIO (RWST r w s m) where
  liftIO = \action => MkRWST (\_, current, output => liftIO (map (\value => (value, current, output)) action))
