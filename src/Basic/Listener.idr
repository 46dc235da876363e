||| How work on a project tells of its diagnostics and its progress. A front end prints them, or keeps them.
module Basic.Listener

import public Basic.Diagnostic
import public Basic.Span
import Basic.Timing
import Support.Escape

%default covering

||| A diagnostic together with its file.
public export
record Report where
  constructor MkReport
  ||| Empty where no file is to blame.
  reportPath : String
  ||| The text of the file; empty if there is none to show.
  reportSource : String
  reported : Diagnostic

export
faultIn : Diagnosable problem => (path : String) -> (source : String) -> Span -> problem -> Report
faultIn path source at found = MkReport path source (diagnose found at)

export
placeless : Diagnosable problem => problem -> Report
placeless = faultIn "" "" nowhere

public export
data Milestone
  = ||| The name and the path.
    CheckingModule String String
  | CompilingWithGo
  | InstalledIn String

public export
record Listener where
  constructor MkListener
  hear : List Report -> IO ()
  ||| The process has run out of memory, stack or time, and ends after this.
  hearLast : Report -> IO ()
  ||| Any thread may call it.
  progress : Milestone -> IO ()
  stopwatch : Maybe Stopwatch
  ||| Adds to the reports on one source what only a view of the whole project can tell.
  advise : List Report -> IO (List Report)
  ||| Taken when the work cannot go on, after the reason has been told. Only the thread that began it takes it.
  failure : Escape ()

export
tellAll : Listener -> List Report -> IO ()
tellAll listener reports = listener.advise reports >>= listener.hear

export
tell : Listener -> Report -> IO ()
tell listener report = tellAll listener [report]

||| Ends the work. Its faults have been told.
export
giveUp : Listener -> IO a
giveUp listener = throw listener.failure ()

export
refuse : Listener -> Report -> IO a
refuse listener report = tell listener report >> giveUp listener

export
timed : Listener -> (phase : String) -> IO a -> IO a
timed listener phase action = maybe action (\watch => measure watch phase action) listener.stopwatch
