||| Talking to other processes through pipes.
module System.File.Process

import public System.Escape
import public System.File.Error
import public System.File.Mode
import public System.File.Types
import System.Outcome

%default total

%foreign "gaian:FileFlush"
prim__flush : FilePtr -> PrimIO (Outcome ())

%foreign "gaian:StartShell"
prim__start : (line : String) -> (pipeInput, pipeOutput : Bool) -> PrimIO (Outcome AnyPtr)

%foreign "gaian:OpenPipe"
prim__openPipe : (line, mode : String) -> PrimIO (Outcome FilePtr)

%foreign "gaian:ClosePipe"
prim__closePipe : FilePtr -> PrimIO Int

%foreign "gaian:ProcessInput"
prim__input : AnyPtr -> PrimIO FilePtr

%foreign "gaian:ProcessOutput"
prim__output : AnyPtr -> PrimIO FilePtr

%foreign "gaian:ProcessID"
prim__number : AnyPtr -> PrimIO Int

%foreign "gaian:WaitProcess"
prim__wait : AnyPtr -> PrimIO Int

||| Writes what is buffered for a file.
export
fflush : HasIO io => (h : File) -> io ()
fflush (FHandle file) = ignore (attempt (prim__flush file))

||| Starts a shell command. The file is its output for the mode `Read`, and its input for `WriteTruncate`. Any other
||| mode is an error.
export
popen : HasIO io => (cmd : String) -> (m : Mode) -> io (Either FileError File)
popen command mode = liftIO (map (map FHandle) (attempt (prim__openPipe command (modeStr mode))))

||| Closes a file from `popen`, waits for the command and gives its exit status.
export
pclose : HasIO io => (fh : File) -> io Int
pclose (FHandle file) = primIO (prim__closePipe file)

||| A running command, with the file that it reads and the one that it writes.
public export
record SubProcess where
  constructor MkSubProcess
  pid : Int
  handler : AnyPtr
  input : File
  output : File

||| Starts a shell command with a pipe in each direction.
export
popen2 : HasIO io => (cmd : String) -> io (Either FileError SubProcess)
popen2 command = liftIO $ do
  Right process <- attempt (prim__start command True True)
    | Left problem => pure (Left problem)
  number <- fromPrim (prim__number process)
  toIt <- fromPrim (prim__input process)
  fromIt <- fromPrim (prim__output process)
  pure (Right (MkSubProcess number process (FHandle toIt) (FHandle fromIt)))

||| Closes the command's input, waits for it and gives its exit status.
export
popen2Wait : HasIO io => SubProcess -> io Int
popen2Wait process = primIO (prim__wait process.handler)

namespace Escaped
  ||| `popen` for a program and its arguments, which the shell does not interpret.
  export
  popen : HasIO io => (cmd : List String) -> (m : Mode) -> io (Either FileError File)
  popen command = Process.popen (escapeCmd command)

  ||| `popen2` for a program and its arguments, which the shell does not interpret.
  export
  popen2 : HasIO io => (cmd : List String) -> io (Either FileError SubProcess)
  popen2 command = Process.popen2 (escapeCmd command)
