||| Facts about files, apart from their contents.
module System.File.Meta

import Data.String
import System.File.Handle
import public System.File.Types
import System.Outcome

%default total

%foreign "gaian:CheckReadable"
prim__checkReadable : String -> PrimIO (Outcome ())

%foreign "gaian:FileTimes"
prim__times : FilePtr -> PrimIO (Outcome (Int, Int, Int))

%foreign "gaian:FileStat"
prim__sizeAndTime : FilePtr -> PrimIO (Outcome (Int, Int))

%foreign "gaian:FileReady"
prim__ready : FilePtr -> PrimIO Bool

%foreign "gaian:FileIsTerminal"
prim__isTerminal : FilePtr -> PrimIO Bool

||| Whether there is a file or directory at a path, and it may be read.
export
exists : HasIO io => String -> io Bool
exists path = succeeds (prim__checkReadable path)

||| The first of the paths that exists.
export
firstExists : HasIO io => List String -> io (Maybe String)
firstExists [] = pure Nothing
firstExists (path :: others) = do
  found <- exists path
  if found then pure (Just path) else firstExists others

||| A time since the start of 1970.
public export
record Timestamp where
  constructor MkTimestamp
  sec : Int
  nsec : Int

export
Eq Timestamp where
  left == right = left.sec == right.sec && left.nsec == right.nsec

export
Ord Timestamp where
  compare left right = compare left.sec right.sec <+> compare left.nsec right.nsec

export
Show Timestamp where
  show time = show time.sec ++ "." ++ padLeft 9 '0' (show time.nsec)

||| When a file was last read, written, and changed in any way.
public export
record FileTime where
  constructor MkFileTime
  atime : Timestamp
  mtime : Timestamp
  ctime : Timestamp

timestamp : (nanoseconds : Int) -> Timestamp
timestamp nanoseconds = assert_total (MkTimestamp (div nanoseconds 1000000000) (mod nanoseconds 1000000000))

||| The times of an open file.
export
fileTime : HasIO io => (h : File) -> io (Either FileError FileTime)
fileTime (FHandle file) = do
  Right (accessed, modified, changed) <- attempt (prim__times file)
    | Left problem => pure (Left problem)
  pure (Right (MkFileTime (timestamp accessed) (timestamp modified) (timestamp changed)))

secondsOf : HasIO io => (FileTime -> Timestamp) -> File -> io (Either FileError Int)
secondsOf which file = liftIO (map (map (\times => sec (which times))) (fileTime file))

||| When the file was last read, in seconds.
export
fileAccessTime : HasIO io => (h : File) -> io (Either FileError Int)
fileAccessTime = secondsOf atime

||| When the file was last written, in seconds.
export
fileModifiedTime : HasIO io => (h : File) -> io (Either FileError Int)
fileModifiedTime = secondsOf mtime

||| When the file or its attributes last changed, in seconds.
export
fileStatusTime : HasIO io => (h : File) -> io (Either FileError Int)
fileStatusTime = secondsOf ctime

||| The number of bytes in the file.
export
fileSize : HasIO io => (h : File) -> io (Either FileError Int)
fileSize (FHandle file) = liftIO (map (map fst) (attempt (prim__sizeAndTime file)))

||| Whether there is something to read, waiting a second at most.
export
fPoll : HasIO io => File -> io Bool
fPoll (FHandle file) = primIO (prim__ready file)

||| Whether the file is a terminal.
export
isTTY : HasIO io => (h : File) -> io Bool
isTTY (FHandle file) = primIO (prim__isTerminal file)
