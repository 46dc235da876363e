||| Mutable cells.
module Data.IORef

export data IORef : Type -> Type where [external]

%foreign "gaian:NewRef"
prim__newRef : a -> PrimIO (IORef a)
%foreign "gaian:ReadRef"
prim__readRef : IORef a -> PrimIO a
%foreign "gaian:WriteRef"
prim__writeRef : IORef a -> a -> PrimIO ()

public export %inline newIORef : a -> IO (IORef a)
newIORef x = primIO (prim__newRef x)
public export %inline readIORef : IORef a -> IO a
readIORef cell = primIO (prim__readRef cell)
public export %inline writeIORef : IORef a -> a -> IO ()
writeIORef cell x = primIO (prim__writeRef cell x)
public export %inline modifyIORef : IORef a -> (a -> a) -> IO ()
modifyIORef cell change = readIORef cell >>= \old => writeIORef cell (change old)
