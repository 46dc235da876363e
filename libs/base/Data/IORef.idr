||| Mutable cells.
module Data.IORef

import System.Concurrency
import System.Info

%default total

data Mut : Type -> Type where [external]

%foreign "gaian:NewRef"
prim__newIORef : a -> PrimIO (Mut a)

%foreign "gaian:ReadRef"
prim__readIORef : Mut a -> PrimIO a

%foreign "gaian:WriteRef"
prim__writeIORef : Mut a -> (1 val : a) -> PrimIO ()

||| A cell that holds one value at a time.
export
data IORef : Type -> Type where
  MkRef : Mut a -> IORef a

||| A new cell with this value.
export %inline
newIORef : HasIO io => a -> io (IORef a)
newIORef value = liftIO (map MkRef (fromPrim (prim__newIORef value)))

||| The value that the cell holds now.
export %inline
readIORef : HasIO io => IORef a -> io a
readIORef (MkRef cell) = primIO (prim__readIORef cell)

||| Puts a value in the cell.
export %inline
writeIORef : HasIO io => IORef a -> (val : a) -> io ()
writeIORef (MkRef cell) val = primIO (prim__writeIORef cell val)

||| `writeIORef`, using the value exactly once.
export %inline
writeIORef1 : HasLinearIO io => IORef a -> (1 val : a) -> io ()
writeIORef1 (MkRef cell) val = primIO1 (prim__writeIORef cell val)

||| Applies a function to the cell's value. Another thread may come between the read and the write.
export %inline
modifyIORef : HasIO io => IORef a -> (a -> a) -> io ()
modifyIORef (MkRef cell) change =
  liftIO (io_bind (fromPrim (prim__readIORef cell)) (\old => fromPrim (prim__writeIORef cell (change old))))

||| Runs an action while holding a lock.
export
atomically : HasIO io => Mutex -> io () -> io ()
atomically mutex action = do
  mutexAcquire mutex
  action
  mutexRelease mutex
