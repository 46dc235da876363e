||| Mutable cells inside pure code.
module Control.Monad.ST

import Data.IORef

%default total

||| A cell that only the computation `s` can reach.
export
data STRef : Type -> Type -> Type where
  MkSTRef : IORef a -> STRef s a

||| A computation whose only effects are on its own cells.
export
data ST : Type -> Type -> Type where
  MkST : IO a -> ST s a

%inline
effects : ST s a -> IO a
effects (MkST action) = action

||| The result. No cell can be part of it, so the effects cannot be seen.
export
runST : (forall s . ST s a) -> a
runST computation = unsafePerformIO (effects (computation {s = ()}))

export %inline
Functor (ST s) where
  map func action = MkST (map func (effects action))

export %inline
Applicative (ST s) where
  pure value = MkST (pure value)
  first <*> second = MkST (effects first <*> effects second)

export %inline
Monad (ST s) where
  action >>= next = MkST (effects action >>= \value => effects (next value))

||| A new cell with this value.
export %inline
newSTRef : a -> ST s (STRef s a)
newSTRef value = MkST (map MkSTRef (newIORef value))

||| The value that the cell holds now.
export %inline
readSTRef : STRef s a -> ST s a
readSTRef (MkSTRef cell) = MkST (readIORef cell)

||| Puts a value in the cell.
export %inline
writeSTRef : STRef s a -> (val : a) -> ST s ()
writeSTRef (MkSTRef cell) val = MkST (writeIORef cell val)

||| Applies a function to the cell's value.
export %inline
modifySTRef : STRef s a -> (a -> a) -> ST s ()
modifySTRef (MkSTRef cell) change = MkST (modifyIORef cell change)
