||| A top-level declaration as a whole: it is finished, or else nothing of it remains but the error.
module Elab.Declare.Attempt

import Basic.Diagnostic
import Elab.Declare.Aftermath
import Elab.Finish
import Elab.Report
import Elab.State
import Support.Escape
import Support.System
import Support.Work

%default covering

||| Elaborates and finishes a declaration, or takes it back and says why.
export
attemptDeclaration : Elab -> Span -> IO a -> IO (Either (Failure, Diagnostic) a)
attemptDeclaration elab span action = do
  workingOn (Checking span)
  before <- nanoseconds
  lowest <- readIORef elab.problemFloor
  point <- checkpoint elab.machine
  outcome <- attempt elab.failure $
    catch elab.machine.outOfFuel (action <* finishDeclaration elab) (\_ => refuse elab span (LimitReached Unfoldings))
  writeIORef elab.problemFloor lowest
  result <- case outcome of
    Right value => map (const (Right value)) (commit elab.machine point)
    Left why => do
      refuel elab.machine
      diagnostic <- describe elab.machine.globals why
      map (const (Left (why, diagnostic))) (rollback elab.machine point)
  clearDeclaration elab
  after <- nanoseconds
  modifyIORef elab.durations ((span.startLine, after - before) ::)
  pure result

||| Reports a failure, unless it merely follows from an earlier one.
export
reportOnce : Elab -> (Failure, Diagnostic) -> IO ()
reportOnce elab (why, diagnostic) = do
  lost <- readIORef elab.lostWords
  repeated <- map (\earlier => followsFrom lost why && any isFault earlier) (readIORef elab.reports)
  unless repeated (remember elab elab.reports diagnostic)

||| Attempts a declaration, reports its failure, and says whether it succeeded.
export
guarded : Elab -> Span -> IO () -> IO Bool
guarded elab span action =
  attemptDeclaration elab span action >>= either (map (const False) . reportOnce elab) (\_ => pure True)

export
stillUnknown : Elab -> List MetaInfo -> IO (List MetaInfo)
stillUnknown elab =
  keepIf (\info => map isFlexible (resolve elab.machine (VMeta info.metaNumber info.metaContext.env Bare)))
