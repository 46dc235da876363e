||| Making, listing and moving between directories.
module System.Directory

import Data.IORef
import public System.File
import System.Outcome

%default total

%foreign "gaian:MakeDirectory"
prim__make : String -> PrimIO (Outcome ())

%foreign "gaian:ChangeDirectory"
prim__change : String -> PrimIO (Outcome ())

%foreign "gaian:CurrentDirectory"
prim__current : PrimIO (Outcome String)

%foreign "gaian:ListDirectory"
prim__list : String -> PrimIO (Outcome (List String))

%foreign "gaian:RemoveDirectory"
prim__remove : String -> PrimIO (Outcome ())

||| A foreign handle on a directory.
public export
DirPtr : Type
DirPtr = AnyPtr

||| A directory that is being read, as it was when it was opened.
export
data Directory : Type where
  MkDir : (unread : IORef (List String)) -> Directory

||| Makes a directory, whose parent must exist.
export
createDir : HasIO io => String -> io (Either FileError ())
createDir path = attempt (prim__make path)

||| Changes the working directory, and says whether that worked.
export
changeDir : HasIO io => String -> io Bool
changeDir path = succeeds (prim__change path)

||| The working directory, as a path without links.
export
currentDir : HasIO io => io (Maybe String)
currentDir = liftIO (map (either (const Nothing) Just) (attempt prim__current))

||| The names in a directory, sorted, without `.` and `..`.
export
listDir : HasIO io => (name : String) -> io (Either FileError (List String))
listDir path = attempt (prim__list path)

||| Starts reading a directory.
export
openDir : HasIO io => String -> io (Either FileError Directory)
openDir path = do
  Right names <- listDir path
    | Left problem => pure (Left problem)
  unread <- newIORef names
  pure (Right (MkDir unread))

||| Stops reading a directory.
export
closeDir : HasIO io => Directory -> io ()
closeDir (MkDir unread) = writeIORef unread []

||| Deletes a directory if it is empty.
export
removeDir : HasIO io => String -> io ()
removeDir path = ignore (attempt (prim__remove path))

||| The next name, if any is left.
export
nextDirEntry : HasIO io => Directory -> io (Either FileError (Maybe String))
nextDirEntry (MkDir unread) = do
  (name :: later) <- readIORef unread
    | [] => pure (Right Nothing)
  writeIORef unread later
  pure (Right (Just name))
