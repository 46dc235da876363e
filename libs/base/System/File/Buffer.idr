||| Reading and writing files as bytes.
module System.File.Buffer

import public System.File.Error
import System.File.Handle
import System.File.Meta
import System.File.Mode
import public System.File.Types
import System.Outcome
import Data.Buffer

%default total

%foreign "gaian:FileReadBytes"
prim__readBytes : FilePtr -> Buffer -> (offset, size : Int) -> PrimIO (Outcome Int)

%foreign "gaian:FileWriteBytes"
prim__writeBytes : FilePtr -> Buffer -> (offset, size : Int) -> PrimIO (Outcome ())

%foreign "gaian:FileFlush"
prim__flush : FilePtr -> PrimIO (Outcome ())

||| Reads at most `maxbytes` into the buffer at `offset`, and gives how many there were.
export
readBufferData : HasIO io => (fh : File) -> (buf : Buffer) -> (offset : Int) -> (maxbytes : Int) ->
                 io (Either FileError Int)
readBufferData (FHandle file) buffer offset most =
  liftIO (map (mapFst (const FileReadError)) (attempt (prim__readBytes file buffer offset most)))

asWriteError : Either FileError () -> Either FileError ()
asWriteError = mapFst (const FileWriteError)

||| A failure, with no byte known to have been written.
noneWritten : Either FileError () -> Either (FileError, Int) ()
noneWritten = mapFst (\problem => (problem, 0))

||| Writes `size` bytes of the buffer, from `offset`. A failure comes with how many are known to be written.
export
writeBufferData : HasIO io => (fh : File) -> (buf : Buffer) -> (offset : Int) -> (size : Int) ->
                  io (Either (FileError, Int) ())
writeBufferData (FHandle file) buffer offset size =
  liftIO (map (noneWritten . asWriteError) (attempt (prim__writeBytes file buffer offset size)))

||| Makes the first `size` bytes of the buffer all that the file at a path holds.
export
writeBufferToFile : HasIO io => (fn : String) -> (buf : Buffer) -> (size : Int) -> io (Either (FileError, Int) ())
writeBufferToFile path buffer size =
    liftIO (map noneWritten (withFile path WriteTruncate pure (map asWriteError . write)))
  where
    write : File -> IO (Either FileError ())
    write (FHandle file) = do
      Right () <- attempt (prim__writeBytes file buffer 0 size)
        | Left problem => pure (Left problem)
      attempt (prim__flush file)

readWhole : File -> IO (Either FileError Buffer)
readWhole file = do
  Right size <- fileSize file
    | Left problem => pure (Left problem)
  Just buffer <- newBuffer size
    | Nothing => pure (Left FileReadError)
  Right got <- readBufferData file buffer 0 size
    | Left problem => pure (Left problem)
  pure (if got == size then Right buffer else Left FileReadError)

||| A new buffer with the bytes of the file at a path.
export
createBufferFromFile : HasIO io => (fn : String) -> io (Either FileError Buffer)
createBufferFromFile path = liftIO (withFile path Read pure readWhole)
