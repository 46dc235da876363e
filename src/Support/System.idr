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

%foreign "gaian:PutError"
primPutError : String -> PrimIO ()

export
putError : String -> IO ()
putError text = primIO (primPutError text)

%foreign "gaian:FileIsTerminal"
primFileIsTerminal : Handle -> PrimIO Bool

%foreign "gaian:StandardFile"
standardHandle : Int -> Handle

export
errorsReachTerminal : IO Bool
errorsReachTerminal = primIO (primFileIsTerminal (standardHandle 2))

||| In lower-case hexadecimal.
export
%foreign "gaian:Sha256"
sha256 : String -> String

%foreign "gaian:GetArgs"
primGetArgs : PrimIO (List String)

||| The program's name, then its arguments.
export
commandLine : IO (List String)
commandLine = primIO primGetArgs

%foreign "gaian:Exit"
primExit : Int -> PrimIO a

export
exitWithStatus : Int -> IO a
exitWithStatus status = primIO (primExit status)

%foreign "gaian:GetEnv"
primGetEnv : String -> PrimIO (Maybe String)

||| An empty variable counts as unset.
export
environmentVariable : String -> IO (Maybe String)
environmentVariable name = do
  found <- primIO (primGetEnv name)
  pure (if found == Just "" then Nothing else found)

%foreign "gaian:ProgramHash"
primProgramHash : PrimIO String

||| A hash of the running program's own code.
export
programHash : IO String
programHash = primIO primProgramHash

%foreign "gaian:ExecutablePath"
primExecutablePath : PrimIO (Try String)

export
executablePath : IO (Try String)
executablePath = map (map tidyPath) (primIO primExecutablePath)

%foreign "gaian:FindProgram"
primFindProgram : String -> PrimIO (Maybe String)

export
findProgram : String -> IO (Maybe String)
findProgram name = primIO (primFindProgram name)

%foreign "gaian:Platform"
primPlatform : PrimIO (String, String)

||| Go's names for this machine's system and processor.
export
hostPlatform : IO (String, String)
hostPlatform = primIO primPlatform

%foreign "gaian:CPUCount"
primCPUCount : PrimIO Int

||| How many threads can run at once.
export
threadLimit : IO Int
threadLimit = primIO primCPUCount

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

%foreign "gaian:RunProcess"
primRunProcess : List String -> List String -> String -> PrimIO (Try Int)

||| Gives the exit status. The settings, each `NAME=value`, are added to the environment.
export
runProcess : (command : List String) -> (settings : List String) -> (directory : String) -> IO (Try Int)
runProcess command settings directory = primIO (primRunProcess command settings directory)

%foreign "gaian:RunShell"
primRunShell : String -> String -> PrimIO (Try Int)

||| Gives the exit status of the system's shell, or -1 if a signal ended it.
export
runShell : (line : String) -> (directory : String) -> IO (Try Int)
runShell line directory = primIO (primRunShell line directory)

%foreign "gaian:CaptureProcess"
primCaptureProcess : List String -> List String -> String -> PrimIO (Try (Int, String, String))

||| Gives the exit status, the standard output and the standard error.
export
captureProcess : (command : List String) -> (settings : List String) -> (directory : String)
               -> IO (Try (Int, String, String))
captureProcess command settings directory = primIO (primCaptureProcess command settings directory)

%foreign "gaian:ReadTextFile"
primReadTextFile : String -> PrimIO (Try String)

export
readTextFile : String -> IO (Try String)
readTextFile path = primIO (primReadTextFile path)

%foreign "gaian:ReadSourceFile"
primReadSourceFile : String -> PrimIO (Try (Either (Int, Int) String))

||| The text, or the line and column where it stops being Unicode.
export
readSourceFile : String -> IO (Try (Either (Int, Int) String))
readSourceFile path = primIO (primReadSourceFile path)

%foreign "gaian:WriteFileAtomic"
primWriteFileAtomic : String -> String -> PrimIO (Try ())

||| A reader sees the old content or the new, never a part.
export
replaceFile : (path : String) -> String -> IO (Try ())
replaceFile path text = primIO (primWriteFileAtomic path text)

%foreign "gaian:CopyFile"
primCopyFile : String -> String -> PrimIO (Try ())

export
copyFile : (original : String) -> (copy : String) -> IO (Try ())
copyFile original copy = primIO (primCopyFile original copy)

%foreign "gaian:PathKind"
primPathKind : String -> PrimIO Int

export
isFile : String -> IO Bool
isFile path = map (== 1) (primIO (primPathKind path))

export
isDirectory : String -> IO Bool
isDirectory path = map (== 2) (primIO (primPathKind path))

%foreign "gaian:SameFile"
primSameFile : String -> String -> PrimIO Bool

||| Whether two paths lead to one file or directory, through whatever links.
export
sameFile : String -> String -> IO Bool
sameFile one other = primIO (primSameFile one other)

%foreign "gaian:ListDirectory"
primListDirectory : String -> PrimIO (Try (List String))

||| The names in order; none if there is no such directory.
export
listDirectory : String -> IO (List String)
listDirectory path = map (either (const []) id) (primIO (primListDirectory path))

%foreign "gaian:MakeDirectories"
primMakeDirectories : String -> PrimIO (Try ())

export
makeDirectories : String -> IO (Try ())
makeDirectories path = primIO (primMakeDirectories path)

%foreign "gaian:MakeTemporaryDirectory"
primMakeTemporaryDirectory : String -> PrimIO (Try String)

export
makeTemporaryDirectory : (parent : String) -> IO (Try String)
makeTemporaryDirectory parent = primIO (primMakeTemporaryDirectory parent)

%foreign "gaian:RemovePath"
primRemovePath : String -> PrimIO (Try ())

||| Removes a file or an empty directory.
export
removePath : String -> IO (Try ())
removePath path = primIO (primRemovePath path)

%foreign "gaian:RemoveTree"
primRemoveTree : String -> PrimIO (Try ())

export
removeTree : String -> IO (Try ())
removeTree path = primIO (primRemoveTree path)

%foreign "gaian:RenamePath"
primRenamePath : String -> String -> PrimIO (Try ())

export
renamePath : (old : String) -> (new : String) -> IO (Try ())
renamePath old new = primIO (primRenamePath old new)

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

%foreign "gaian:NewChannel"
primNewChannel : PrimIO (Channel a)

||| A queue without a bound.
export
newChannel : IO (Channel a)
newChannel = primIO primNewChannel

%foreign "gaian:ChannelPut"
primChannelPut : Channel a -> a -> PrimIO ()

export
send : Channel a -> a -> IO ()
send channel value = primIO (primChannelPut channel value)

%foreign "gaian:ChannelGet"
primChannelGet : Channel a -> PrimIO a

||| Waits until there is a value.
export
receive : Channel a -> IO a
receive channel = primIO (primChannelGet channel)

%foreign "gaian:RaiseHeapFloor"
primRaiseHeapFloor : Int -> PrimIO ()

||| Lets the program allocate at least this many bytes between collections.
export
raiseHeapFloor : Int -> IO ()
raiseHeapFloor bytes = primIO (primRaiseHeapFloor bytes)
