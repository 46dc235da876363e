||| Sending signals, and choosing what those that arrive do.
module System.Signal

import Data.Fuel
import Data.List
import System.Errno
import System.Outcome

%default total

%foreign "gaian:SignalNumber"
prim__number : String -> Int

%foreign "gaian:HandleSignal"
prim__handle : (number, handling : Int) -> PrimIO (Outcome ())

%foreign "gaian:TakeSignal"
prim__take : PrimIO (Maybe Int)

%foreign "gaian:SendSignal"
prim__send : (number, process : Int) -> PrimIO (Outcome ())

%foreign "gaian:GetPID"
prim__processNumber : PrimIO Int

||| The signals that only POSIX systems have.
public export
data PosixSignal = SigHUP | SigQUIT | SigTRAP | SigUser1 | SigUser2

||| The signals that a program can handle.
public export
data Signal = SigINT | SigABRT | SigILL | SigSEGV | SigFPE | SigPosix PosixSignal

nameOf : Signal -> String
nameOf SigINT = "INT"
nameOf SigABRT = "ABRT"
nameOf SigILL = "ILL"
nameOf SigSEGV = "SEGV"
nameOf SigFPE = "FPE"
nameOf (SigPosix SigHUP) = "HUP"
nameOf (SigPosix SigQUIT) = "QUIT"
nameOf (SigPosix SigTRAP) = "TRAP"
nameOf (SigPosix SigUser1) = "USR1"
nameOf (SigPosix SigUser2) = "USR2"

export
Eq PosixSignal where
  left == right = nameOf (SigPosix left) == nameOf (SigPosix right)

export
Eq Signal where
  left == right = nameOf left == nameOf right

||| This system's number for a signal.
export
signalCode : Signal -> Int
signalCode signal = prim__number (nameOf signal)

||| The signal with this number.
export
toSignal : Int -> Maybe Signal
toSignal code =
  find (\signal => signalCode signal == code)
       ([SigINT, SigABRT, SigILL, SigSEGV, SigFPE] ++ map SigPosix [SigHUP, SigQUIT, SigTRAP, SigUser1, SigUser2])

||| A failure, with its error number.
public export
data SignalError = Error Int

signalling : HasIO io => PrimIO (Outcome ()) -> io (Either SignalError ())
signalling operation = do
  False <- succeeds operation
    | True => pure (Right ())
  errno <- getErrno
  pure (Left (Error errno))

||| Makes the signal end the program, as it does at first.
export
defaultSignal : HasIO io => Signal -> io (Either SignalError ())
defaultSignal signal = signalling (prim__handle (signalCode signal) 0)

||| Makes the signal do nothing, here and in the commands that are started from now on.
export
ignoreSignal : HasIO io => Signal -> io (Either SignalError ())
ignoreSignal signal = signalling (prim__handle (signalCode signal) 1)

||| Makes the signal wait for `handleNextCollectedSignal`. While it waits, repeats are dropped.
export
collectSignal : HasIO io => Signal -> io (Either SignalError ())
collectSignal signal = signalling (prim__handle (signalCode signal) 2)

||| Takes the signal with the lowest number of those that wait.
export
handleNextCollectedSignal : HasIO io => io (Maybe Signal)
handleNextCollectedSignal = do
  code <- primIO prim__take
  pure (code >>= toSignal)

||| Takes waiting signals, one for each unit of fuel, in the order of their numbers.
export
handleManyCollectedSignals : HasIO io => Fuel -> io (List Signal)
handleManyCollectedSignals Dry = pure []
handleManyCollectedSignals (More fuel) = do
  Just lowest <- handleNextCollectedSignal
    | Nothing => pure []
  others <- handleManyCollectedSignals fuel
  pure (lowest :: others)

||| Signals this process.
export
raiseSignal : HasIO io => Signal -> io (Either SignalError ())
raiseSignal signal = do
  self <- primIO prim__processNumber
  signalling (prim__send (signalCode signal) self)

namespace Posix
  ||| Signals any process.
  export
  sendSignal : HasIO io => Signal -> (pid : Int) -> io (Either SignalError ())
  sendSignal signal process = signalling (prim__send (signalCode signal) process)
