||| The running process: its arguments, environment, children and end.
module System

import public Data.So
import Data.String
import public System.Escape
import System.File
import System.Outcome

%default total

%foreign "gaian:Sleep"
prim__sleep : (microseconds : Int) -> PrimIO ()

%foreign "gaian:GetArgs"
prim__arguments : PrimIO (List String)

%foreign "gaian:GetEnv"
prim__getEnv : String -> PrimIO (Maybe String)

%foreign "gaian:GetEnvironment"
prim__environment : PrimIO (List (String, String))

%foreign "gaian:SetEnv"
prim__setEnv : String -> String -> PrimIO Bool

%foreign "gaian:UnsetEnv"
prim__unsetEnv : String -> PrimIO Bool

%foreign "gaian:RunShell"
prim__shell : (line, directory : String) -> PrimIO (Outcome Int)

%foreign "gaian:StartRawInput"
prim__startRawInput : PrimIO (Outcome ())

%foreign "gaian:StopKeyInput"
prim__stopRawInput : PrimIO ()

%foreign "gaian:ClockNanoseconds"
prim__clock : Int -> PrimIO Int

%foreign "gaian:GetPID"
prim__processNumber : PrimIO Int

%foreign "gaian:Exit"
prim__exit : Int -> PrimIO a

||| Waits for some seconds.
export
sleep : HasIO io => (sec : Int) -> io ()
sleep seconds = primIO (prim__sleep (min seconds 9000000000 * 1000000))

||| Waits for some microseconds.
export
usleep : HasIO io => (usec : Int) -> So (usec >= 0) => io ()
usleep microseconds = primIO (prim__sleep microseconds)

||| The program's name, and then its arguments.
export
getArgs : HasIO io => io (List String)
getArgs = primIO prim__arguments

||| Makes the terminal on standard input pass on each key at once, without showing it.
export
enableRawMode : HasIO io => io (Either FileError ())
enableRawMode = attempt prim__startRawInput

||| Gives the terminal back the settings that it had before `enableRawMode`, as the end of the program also does.
export
resetRawMode : HasIO io => io ()
resetRawMode = primIO prim__stopRawInput

||| Runs an action between `enableRawMode` and `resetRawMode`.
export
withRawMode : HasIO io => (onError : FileError -> io a) -> (onSuccess : () -> io a) -> io a
withRawMode onError onSuccess = do
  Right () <- enableRawMode
    | Left problem => onError problem
  result <- onSuccess ()
  resetRawMode
  pure result

||| The value of an environment variable, if it is set.
export
getEnv : HasIO io => (var : String) -> io (Maybe String)
getEnv name = primIO (prim__getEnv name)

||| Every environment variable, with its value.
export
getEnvironment : HasIO io => io (List (String, String))
getEnvironment = primIO prim__environment

||| Sets an environment variable, unless it is set and must not be overwritten. False means a failure.
export
setEnv : HasIO io => (var : String) -> (val : String) -> (overwrite : Bool) -> io Bool
setEnv name value overwrite = do
  old <- getEnv name
  if overwrite || null old then primIO (prim__setEnv name value) else pure True

||| Removes an environment variable. False means a failure.
export
unsetEnv : HasIO io => (var : String) -> io Bool
unsetEnv name = primIO (prim__unsetEnv name)

||| Runs a shell command and gives its exit status, or -1 if the shell did not start or a signal ended it.
export
system : HasIO io => String -> io Int
system command = liftIO (map (either (const (-1)) id) (attempt (prim__shell command "")))

||| Runs a shell command, and gives its output and its exit status.
export
run : HasIO io => (cmd : String) -> io (String, Int)
run command = do
  Right pipe <- Process.popen command Read
    | Left _ => pure ("", 1)
  written <- fRead pipe
  status <- pclose pipe
  case written of
    Right text => pure (text, status)
    Left _ => pure ("", 1)

||| Says whether every read worked.
covering
forEachLine : HasIO io => (String -> io ()) -> File -> io Bool
forEachLine action file = do
  False <- fEOF file
    | True => pure True
  Right line <- fGetLine file
    | Left _ => pure False
  action line
  forEachLine action file

||| Runs a shell command, passing on each line of its output as it comes, and gives its exit status. The last line is
||| what follows the last line end, so it is often empty.
export covering
runProcessingOutput : HasIO io => (String -> io ()) -> (cmd : String) -> io Int
runProcessingOutput action command = do
  Right pipe <- Process.popen command Read
    | Left _ => pure 1
  whole <- forEachLine action pipe
  status <- pclose pipe
  pure (if whole then status else 1)

namespace Escaped
  ||| `system` for a program and its arguments, which the shell does not interpret.
  export
  system : HasIO io => List String -> io Int
  system command = System.system (escapeCmd command)

  ||| `run` for a program and its arguments.
  export
  run : HasIO io => (cmd : List String) -> io (String, Int)
  run command = System.run (escapeCmd command)

  ||| `runProcessingOutput` for a program and its arguments.
  export covering
  runProcessingOutput : HasIO io => (String -> io ()) -> (cmd : List String) -> io Int
  runProcessingOutput action command = System.runProcessingOutput action (escapeCmd command)

||| The seconds since the start of 1970.
export
time : HasIO io => io Integer
time = do
  nanoseconds <- primIO (prim__clock 0)
  pure (assert_total (div (prim__cast_IntInteger nanoseconds) 1000000000))

||| The operating system's number for this process.
export
getPID : HasIO io => io Int
getPID = primIO prim__processNumber

||| How a program ends.
public export
data ExitCode : Type where
  ExitSuccess : ExitCode
  ExitFailure : (errNo : Int) -> (So (not (errNo == 0))) => ExitCode

export
Cast Int ExitCode where
  cast status =
    case choose (status == 0) of
      Left _ => ExitSuccess
      Right failed => ExitFailure status @{failed}

export
Cast ExitCode Int where
  cast ExitSuccess = 0
  cast (ExitFailure status) = status

||| Ends the program.
export
exitWith : HasIO io => ExitCode -> io a
exitWith code = primIO (prim__exit (cast code))

||| Ends the program with status 1.
export
exitFailure : HasIO io => io a
exitFailure = primIO (prim__exit 1)

||| Ends the program with status 0.
export
exitSuccess : HasIO io => io a
exitSuccess = primIO (prim__exit 0)

||| Writes a line to standard error, and ends the program with status 1.
export
die : HasIO io => String -> io a
die message = do
  ignore (fPutStrLn stderr message)
  exitFailure
