||| Opening and closing files.
module System.File.Handle

import public System.File.Error
import public System.File.Mode
import public System.File.Types
import System.Outcome

%default total

%foreign "gaian:OpenFile"
prim__open : (path, mode : String) -> PrimIO (Outcome FilePtr)

%foreign "gaian:CloseFile"
prim__close : FilePtr -> PrimIO (Outcome ())

||| Opens the file at a path.
export
openFile : HasIO io => (f : String) -> (m : Mode) -> io (Either FileError File)
openFile path mode = liftIO (map (map FHandle) (attempt (prim__open path (modeStr mode))))

||| Writes what is buffered, and closes the file.
export
closeFile : HasIO io => (fh : File) -> io ()
closeFile (FHandle file) = ignore (attempt (prim__close file))

||| Opens a file, works on it and closes it.
export
withFile : HasIO io => (filename : String) -> Mode -> (onError : FileError -> io a) ->
           (onOpen : File -> io (Either a b)) -> io (Either a b)
withFile path mode onError onOpen = do
  Right file <- openFile path mode
    | Left problem => map Left (onError problem)
  result <- onOpen file
  closeFile file
  pure result
