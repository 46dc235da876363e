||| Reading and writing text files.
module System.File.ReadWrite

import public Data.Fuel
import Data.SnocList
import System.File.Handle
import public System.File.Error
import public System.File.Types
import System.Outcome

%default total

%foreign "gaian:FileReadLine"
prim__readLine : FilePtr -> PrimIO (Outcome String)

%foreign "gaian:FileReadText"
prim__readText : FilePtr -> (bytes : Int) -> PrimIO (Outcome String)

%foreign "gaian:FileReadByte"
prim__readByte : FilePtr -> PrimIO (Outcome Char)

%foreign "gaian:FileReadAll"
prim__readAll : FilePtr -> PrimIO (Outcome String)

%foreign "gaian:FileWrite"
prim__write : FilePtr -> String -> PrimIO (Outcome ())

%foreign "gaian:FileFlush"
prim__flush : FilePtr -> PrimIO (Outcome ())

%foreign "gaian:FileAtEnd"
prim__atEnd : FilePtr -> PrimIO Bool

%foreign "gaian:RemovePath"
prim__remove : String -> PrimIO (Outcome ())

||| The next line with its line end, or `""` at the end of the file.
export
fGetLine : HasIO io => (h : File) -> io (Either FileError String)
fGetLine (FHandle file) = attempt (prim__readLine file)

||| Skips a line.
export
fSeekLine : HasIO io => (h : File) -> io (Either FileError ())
fSeekLine file = liftIO (map ignore (fGetLine file))

||| The text at a pointer that reading a file gave. The null pointer is the end of the file, or else a failure.
export
getStringAndFree : HasIO io => File -> Ptr String -> io (Either FileError String)
getStringAndFree file pointer =
  if prim__nullPtr pointer == 0
    then pure (Right (prim__getString pointer))
    else do
      failed <- fileError file
      if failed then returnError else pure (Right "")

||| The text of the next bytes, at most `max` of them.
export
fGetChars : HasIO io => (h : File) -> (max : Int) -> io (Either FileError String)
fGetChars (FHandle file) most = attempt (prim__readText file most)

||| The next byte, or `'\NUL'` at the end of the file.
export
fGetChar : HasIO io => (h : File) -> io (Either FileError Char)
fGetChar (FHandle file) = attempt (prim__readByte file)

||| Writes text.
export
fPutStr : HasIO io => (h : File) -> (str : String) -> io (Either FileError ())
fPutStr (FHandle file) text = attempt (prim__write file text)

||| Writes text and a line end.
export
fPutStrLn : HasIO io => (fh : File) -> (str : String) -> io (Either FileError ())
fPutStrLn file text = fPutStr file (text ++ "\n")

||| Whether a read has met the end of the file.
export
fEOF : HasIO io => (h : File) -> io Bool
fEOF (FHandle file) = primIO (prim__atEnd file)

||| All the text that is left.
export
fRead : HasIO io => (h : File) -> io (Either FileError String)
fRead (FHandle file) = attempt (prim__readAll file)

||| Deletes the file at a path.
export
removeFile : HasIO io => (fname : String) -> io (Either FileError ())
removeFile path = attempt (prim__remove path)

readPage : File -> (skip : Nat) -> Fuel -> SnocList String -> IO (Either FileError (Bool, List String))
readPage _ _ Dry page = pure (Right (False, page <>> []))
readPage file skip (More fuel) page = do
  False <- fEOF file
    | True => pure (Right (True, page <>> []))
  Right line <- fGetLine file
    | Left problem => pure (Left problem)
  case skip of
    Z => readPage file Z fuel (page :< line)
    S fewer => readPage file fewer (More fuel) page

||| Skips `offset` lines and reads one for each unit of fuel. Also says whether that met the end of the file.
export
readFilePage : HasIO io => (offset : Nat) -> (until : Fuel) -> (fname : String) ->
               io (Either FileError (Bool, List String))
readFilePage offset fuel path = liftIO (withFile path Read pure (\file => readPage file offset fuel Lin))

||| All the text of the file at a path.
export
readFile : HasIO io => (fname : String) -> io (Either FileError String)
readFile path = liftIO (withFile path Read pure fRead)

||| Flushes as well, since closing a file reports no failure.
writeThrough : String -> File -> IO (Either FileError ())
writeThrough text (FHandle file) = do
  Right () <- attempt (prim__write file text)
    | Left problem => pure (Left problem)
  attempt (prim__flush file)

||| Makes the text all that the file at a path holds.
export
writeFile : HasIO io => (filePath : String) -> (contents : String) -> io (Either FileError ())
writeFile path contents = liftIO (withFile path WriteTruncate pure (writeThrough contents))

||| Adds text at the end of the file at a path, which need not exist.
export
appendFile : HasIO io => (filePath : String) -> (contents : String) -> io (Either FileError ())
appendFile path contents = liftIO (withFile path Append pure (writeThrough contents))
