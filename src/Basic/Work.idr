||| Saying what a thread is working on, so that running out of memory, stack or time can be blamed on it.
module Basic.Work

import Basic.Span

%default total

public export
data Work
  = ||| Nothing that has a place or a name.
    Unspecific
  | ||| The declaration at a place in the module.
    Checking Span
  | ||| The function of this name.
    Compiling String

%foreign "gaian:Supervise"
primSupervise : (Work -> String -> PrimIO ()) -> Work -> PrimIO a -> PrimIO a

||| Runs an action. If its work exhausts the process, the first function is given that work and the cause, and the
||| process then ends with status 1. It runs on another thread, beside this one, so it must read no cell.
export
supervised : (Work -> (cause : String) -> IO ()) -> IO a -> IO a
supervised complain action =
  primIO (primSupervise (\work, cause => toPrim (complain work cause)) Unspecific (toPrim action))

%foreign "gaian:NoteWork"
primNoteWork : Work -> PrimIO ()

export
workingOn : Work -> IO ()
workingOn work = primIO (primNoteWork work)
