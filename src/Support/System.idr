||| The operating system, as the runtime offers it: the console, files, processes and threads.
module Support.System

import Support.Path

%default total

||| A result, or the system's error number and its words for it.
public export
Try : Type -> Type
Try a = Either (Int, String) a

export
data Channel : Type -> Type where [external]

data Thread : Type where [external]

data Handle : Type where [external]

export %foreign "gaian:PutError"
putError : String -> IO ()

%foreign "gaian:FileIsTerminal"
primFileIsTerminal : Handle -> PrimIO Bool

%foreign "gaian:StandardFile"
standardHandle : Int -> Handle

export
errorsReachTerminal : IO Bool
errorsReachTerminal = primIO (primFileIsTerminal (standardHandle 2))

||| In lower-case hexadecimal.
export %foreign "gaian:Sha256"
sha256 : String -> String

||| The program's name, then its arguments.
export %foreign "gaian:GetArgs"
commandLine : IO (List String)

export %foreign "gaian:Exit"
exitWithStatus : Int -> IO a

%foreign "gaian:GetEnv"
primGetEnv : String -> PrimIO (Maybe String)

||| An empty variable counts as unset.
export
environmentVariable : String -> IO (Maybe String)
environmentVariable name = do
  found <- primIO (primGetEnv name)
  pure (if found == Just "" then Nothing else found)

||| A hash of the running program's own code.
export %foreign "gaian:ProgramHash"
programHash : IO String

%foreign "gaian:ExecutablePath"
primExecutablePath : PrimIO (Try String)

export
executablePath : IO (Try String)
executablePath = map (map tidyPath) (primIO primExecutablePath)

export %foreign "gaian:FindProgram"
findProgram : String -> IO (Maybe String)

||| Go's names for this machine's system and processor.
export %foreign "gaian:Platform"
hostPlatform : IO (String, String)

||| How many threads can run at once.
export %foreign "gaian:CPUCount"
threadLimit : IO Int

%foreign "gaian:ClockNanoseconds"
primClockNanoseconds : Int -> PrimIO Int

||| Counted from a moment of no meaning.
export
nanoseconds : IO Int
nanoseconds = primIO (primClockNanoseconds 1)

||| How long this process has worked, so that other load on the machine does not count.
export
workMilliseconds : IO Int
workMilliseconds = map (`div` 1000000) (primIO (primClockNanoseconds 3))

||| Gives the exit status. The settings, each `NAME=value`, are added to the environment.
export %foreign "gaian:RunProcess"
runProcess : (command : List String) -> (settings : List String) -> (directory : String) -> IO (Try Int)

||| Gives the exit status of the system's shell, or -1 if a signal ended it.
export %foreign "gaian:RunShell"
runShell : (line : String) -> (directory : String) -> IO (Try Int)

||| Gives the exit status, the standard output and the standard error.
export %foreign "gaian:CaptureProcess"
captureProcess : (command : List String) -> (settings : List String) -> (directory : String)
               -> IO (Try (Int, String, String))

export %foreign "gaian:ReadTextFile"
readTextFile : String -> IO (Try String)

||| The text, or the line and column where it stops being Unicode.
export %foreign "gaian:ReadSourceFile"
readSourceFile : String -> IO (Try (Either (Int, Int) String))

||| A reader sees the old content or the new, never a part.
export %foreign "gaian:WriteFileAtomic"
replaceFile : (path : String) -> String -> IO (Try ())

export %foreign "gaian:CopyFile"
copyFile : (original : String) -> (copy : String) -> IO (Try ())

%foreign "gaian:PathKind"
primPathKind : String -> PrimIO Int

export
isFile : String -> IO Bool
isFile path = map (== 1) (primIO (primPathKind path))

export
isDirectory : String -> IO Bool
isDirectory path = map (== 2) (primIO (primPathKind path))

||| Whether two paths lead to one file or directory, through whatever links.
export %foreign "gaian:SameFile"
sameFile : String -> String -> IO Bool

%foreign "gaian:ListDirectory"
primListDirectory : String -> PrimIO (Try (List String))

||| The names in order; none if there is no such directory.
export
listDirectory : String -> IO (List String)
listDirectory path = map (either (const []) id) (primIO (primListDirectory path))

export %foreign "gaian:MakeDirectories"
makeDirectories : String -> IO (Try ())

export %foreign "gaian:MakeTemporaryDirectory"
makeTemporaryDirectory : (parent : String) -> IO (Try String)

||| Removes a file or an empty directory.
export %foreign "gaian:RemovePath"
removePath : String -> IO (Try ())

export %foreign "gaian:RemoveTree"
removeTree : String -> IO (Try ())

export %foreign "gaian:RenamePath"
renamePath : (old : String) -> (new : String) -> IO (Try ())

%foreign "gaian:AbsolutePath"
primAbsolutePath : String -> PrimIO (Try String)

export
absolutePath : String -> IO String
absolutePath path = map (either (const path) tidyPath) (primIO (primAbsolutePath path))

%foreign "gaian:Fork"
primFork : PrimIO () -> PrimIO Thread

export
inBackground : IO () -> IO ()
inBackground action = ignore (primIO (primFork (toPrim action)))

%foreign "gaian:ForkApart"
primForkApart : PrimIO () -> PrimIO Thread

||| Like `inBackground`, for an action that shares no reference or array with another thread while either writes it.
||| That spares every access a lock.
export
apart : IO () -> IO ()
apart action = ignore (primIO (primForkApart (toPrim action)))

||| A queue without a bound.
export %foreign "gaian:NewChannel"
newChannel : IO (Channel a)

export %foreign "gaian:ChannelPut"
send : Channel a -> a -> IO ()

||| Waits until there is a value.
export %foreign "gaian:ChannelGet"
receive : Channel a -> IO a

||| Lets the program allocate at least this many bytes between collections.
export %foreign "gaian:RaiseHeapFloor"
raiseHeapFloor : Int -> IO ()
