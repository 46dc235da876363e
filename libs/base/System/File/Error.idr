||| Why an operation on a file failed.
module System.File.Error

import System.Errno
import public System.File.Types

%default total

||| The common causes by name, and any other by its error number.
public export
data FileError
  = GenericFileError Int
  | FileReadError
  | FileWriteError
  | FileNotFound
  | PermissionDenied
  | FileExists

||| The run-time system makes these, by their order.
data Cause = Other | Absent | Forbidden | Taken

%foreign "gaian:ErrnoCause"
causeOf : (errno : Int) -> Cause

fromErrno : Int -> FileError
fromErrno errno = case causeOf errno of
  Absent => FileNotFound
  Forbidden => PermissionDenied
  Taken => FileExists
  Other => GenericFileError errno

||| Fails with the cause of this thread's latest failure.
export
returnError : HasIO io => io (Either FileError a)
returnError = liftIO (map (\errno => Left (fromErrno errno)) getErrno)

export
Show FileError where
  show (GenericFileError errno) = strerror errno
  show FileReadError = "File Read Error"
  show FileWriteError = "File Write Error"
  show FileNotFound = "File Not Found"
  show PermissionDenied = "Permission Denied"
  show FileExists = "File Exists"

%foreign "gaian:FileFailed"
prim__failed : FilePtr -> PrimIO Bool

||| Whether a read or write on the file has failed.
export
fileError : HasIO io => File -> io Bool
fileError (FHandle file) = primIO (prim__failed file)
