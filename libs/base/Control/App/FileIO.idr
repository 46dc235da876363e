||| Files for applications, with failures thrown as `IOError`.
module Control.App.FileIO

import Control.App
import System.File

%default covering

||| Lists of errors under which files can be used.
public export
interface Has [Exception IOError] e => FileIO (0 e : List Error) where
  ||| Opens a file, works on it and closes it.
  withFile : String -> Mode -> (onError : IOError -> App e a) -> (onOpen : File -> App e a) -> App e a

  ||| The next line, with its line end.
  fGetStr : File -> App e String

  fGetChars : File -> Int -> App e String
  fGetChar : File -> App e Char
  fPutStr : File -> String -> App e ()
  fPutStrLn : File -> String -> App e ()
  fflush : File -> App e ()
  fEOF : File -> App e Bool

readLines : FileIO e => File -> SnocList String -> App e String
readLines file earlier = do
  False <- fEOF file
    | True => pure (fastConcat (earlier <>> []))
  line <- fGetStr file
  readLines file (earlier :< line)

||| All the text of the file at a path.
export
readFile : FileIO e => String -> App e String
readFile path = FileIO.withFile path Read throw (\file => readLines file Lin)

asIOError : FileError -> IOError
asIOError (GenericFileError errno) = FileErr (GenericFileEx errno)
asIOError FileReadError = FileErr FileReadError
asIOError FileWriteError = FileErr FileWriteError
asIOError FileNotFound = FileErr FileNotFound
asIOError PermissionDenied = FileErr PermissionDenied
asIOError FileExists = FileErr FileExists

orThrow : Control.App.PrimIO e => HasErr IOError e => IO (Either FileError a) -> App e a
orThrow operation = either (throw . asIOError) pure !(primIO operation)

export
Has [App.PrimIO, Exception IOError] e => FileIO e where
  withFile path mode onError onOpen = do
    Right file <- primIO (openFile path mode)
      | Left problem => onError (asIOError problem)
    catch (onOpen file) onError <* primIO (closeFile file)

  fGetStr file = orThrow (fGetLine file)
  fGetChars file most = orThrow (ReadWrite.fGetChars file most)
  fGetChar file = orThrow (ReadWrite.fGetChar file)
  fPutStr file text = orThrow (ReadWrite.fPutStr file text)
  fPutStrLn file text = orThrow (ReadWrite.fPutStrLn file text)
  fflush file = App.primIO (Process.fflush file)
  fEOF file = App.primIO (ReadWrite.fEOF file)

||| Runs an action that uses files, and goes on according to its outcome.
export
withFileIO : Has [App.PrimIO] e => App (IOError :: e) a -> (ok : a -> App e b) -> (err : IOError -> App e b) -> App e b
withFileIO act onSuccess onFailure = handle act onSuccess onFailure
