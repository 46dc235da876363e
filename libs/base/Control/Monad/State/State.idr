||| Adding a changing state to a monad.
module Control.Monad.State.State

import Control.Monad.Identity
import Control.Monad.Trans

%default total

||| An action of `m` that takes a state and gives the next.
public export
record StateT (stateType : Type) (m : Type -> Type) (a : Type) where
  constructor ST
  runStateT' : stateType -> m (stateType, a)

||| The final state and the result, from a first state.
public export %inline
runStateT : stateType -> StateT stateType m a -> m (stateType, a)
runStateT start action = runStateT' action start

||| The result alone.
public export %inline
evalStateT : Functor m => stateType -> StateT stateType m a -> m a
evalStateT start = \action => map snd (runStateT start action)

||| The final state alone.
public export %inline
execStateT : Functor m => stateType -> StateT stateType m a -> m stateType
execStateT start = \action => map fst (runStateT start action)

||| Changes the action underneath.
public export %inline
mapStateT : (m (s, a) -> n (s, b)) -> StateT s m a -> StateT s n b
mapStateT change action = ST (\before => change (runStateT before action))

||| A state and no other effect.
public export
State : (stateType : Type) -> (ty : Type) -> Type
State = \s, a => StateT s Identity a

||| The final state and the result, from a first state.
public export %inline
runState : stateType -> State stateType a -> (stateType, a)
runState start action = runIdentity (runStateT start action)

||| The result alone.
public export %inline
evalState : stateType -> State stateType a -> a
evalState start = \action => snd (runState start action)

||| The final state alone.
public export %inline
execState : stateType -> State stateType a -> stateType
execState start = \action => fst (runState start action)

||| Changes the final state and the result.
public export %inline
mapState : ((s, a) -> (s, b)) -> State s a -> State s b
mapState change = mapStateT {m = Identity} {n = Identity} (map change)

public export %inline
Functor m => Functor (StateT stateType m) where
  map func (ST action) = ST (\before => map (\(after, value) => (after, func value)) (action before))

public export %inline
Monad m => Applicative (StateT stateType m) where
  pure value = ST (\current => pure (current, value))
  ST first <*> ST second = ST $ \before => do
    (between, func) <- first before
    (after, value) <- second between
    pure (after, func value)

public export %inline
Monad m => Monad (StateT stateType m) where
  ST action >>= next = ST (\before => action before >>= \(after, value) => runStateT after (next value))

public export %inline
MonadTrans (StateT stateType) where
  lift action = ST (\current => action >>= \value => pure (current, value))

public export
(Monad m, Alternative m) => Alternative (StateT stateType m) where
  empty = ST (\_ => empty)
  ST first <|> second = ST (\before => first before <|> runStateT before (force second))

public export %inline
HasIO m => HasIO (StateT stateType m) where
  liftIO action = ST (\current => liftIO (map (MkPair current) action))
