||| Calling the run-time system's operations that can fail. This is for the `System` modules alone.
module System.Outcome

import System.File.Error

%default total

||| A result, or an error number and its message.
public export
Outcome : Type -> Type
Outcome a = Either (Int, String) a

%foreign "gaian:SetErrno"
prim__setErrno : Int -> PrimIO ()

||| Runs an operation. A failure is also kept for `getErrno`.
export
attempt : HasIO io => PrimIO (Outcome a) -> io (Either FileError a)
attempt operation = liftIO $ do
  Left (errno, _) <- fromPrim operation
    | Right result => pure (Right result)
  fromPrim (prim__setErrno errno)
  returnError

||| Runs an operation, and says only whether it worked.
export
succeeds : HasIO io => PrimIO (Outcome a) -> io Bool
succeeds operation = liftIO (map (either (const False) (const True)) (attempt operation))
