||| The operating system's error numbers.
module System.Errno

%default total

%foreign "gaian:GetErrno"
prim__getErrno : PrimIO Int

||| Why this thread's latest failed operation failed.
export
getErrno : HasIO io => io Int
getErrno = primIO prim__getErrno

||| What an error number means.
%foreign "gaian:ErrnoText"
export
strerror : Int -> String
