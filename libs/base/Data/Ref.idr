||| One interface to the mutable cells of several monads.
module Data.Ref

import public Data.IORef
import public Control.Monad.ST
import Control.Monad.State.Interface

%default total

||| Monads `m` with cells of type `r`.
public export
interface Monad m => Ref (0 m : Type -> Type) (0 r : Type -> Type) | m where
  newRef : {0 a : Type} -> a -> m (r a)
  readRef : {0 a : Type} -> r a -> m a
  writeRef : r a -> a -> m ()

  ||| Applies a function to the cell's value, and gives the value from before.
  modifyRef : (a -> a) -> r a -> m a
  modifyRef change cell = do
    old <- readRef cell
    writeRef cell (change old)
    pure old

||| `modifyRef`, without a result.
public export
modifyRef_ : Ref m r => (a -> a) -> r a -> m ()
modifyRef_ = \change, cell => ignore (modifyRef change cell)

export
HasIO io => Ref io IORef where
  newRef = newIORef
  readRef = readIORef
  writeRef = writeIORef

export
Ref (ST s) (STRef s) where
  newRef = newSTRef
  readRef = readSTRef
  writeRef = writeSTRef

namespace MonadState
  [InCell] {cell : r a} -> (cells : Ref m r) => MonadState a m where
    get = readRef @{cells} cell
    put new = writeRef @{cells} cell new

  ||| Keeps a monad's state in a cell.
  export
  ForRef : Ref m r => Monad m => r a -> MonadState a m
  ForRef cell = InCell {m} {r} {cell}
