||| Reading clocks, and arithmetic on times.
module System.Clock

import Data.Nat
import Data.String

%default total

||| What a time is measured from.
public export
data ClockType
  = ||| Real time since the start of 1970.
    UTC
  | ||| Real time that never jumps.
    Monotonic
  | ||| The difference of two times.
    Duration
  | ||| Processor time of the whole program.
    Process
  | ||| Processor time as well. Threads share their processors, so they have no time of their own.
    Thread
  | ||| Processor time spent collecting garbage.
    GCCPU
  | ||| Real time for which collecting garbage has held the program up.
    GCReal

export
Show ClockType where
  show UTC = "UTC"
  show Monotonic = "monotonic"
  show Duration = "duration"
  show Process = "process"
  show Thread = "thread"
  show GCCPU = "gcCPU"
  show GCReal = "gcReal"

||| A reading of a clock.
public export
data Clock : (type : ClockType) -> Type where
  MkClock : {type : ClockType} -> (seconds : Integer) -> (nanoseconds : Integer) -> Clock type

public export
Eq (Clock type) where
  MkClock whole1 part1 == MkClock whole2 part2 = whole1 == whole2 && part1 == part2

public export
Ord (Clock type) where
  compare (MkClock whole1 part1) (MkClock whole2 part2) = compare whole1 whole2 <+> compare part1 part2

public export
Show (Clock kind) where
  show (MkClock {type = source} whole part) = show source ++ ": " ++ show whole ++ "s " ++ show part ++ "ns"

||| The whole seconds.
public export
seconds : Clock type -> Integer
seconds (MkClock whole _) = whole

||| The nanoseconds beyond the whole seconds.
public export
nanoseconds : Clock type -> Integer
nanoseconds (MkClock _ part) = part

||| A time in seconds, with at least `s` digits before the point and exactly `ns` after it.
export
showTime : (s, ns : Nat) -> (clk : Clock type) -> String
showTime before after time =
  let whole = padLeft before '0' (show (seconds time))
      part = padRight after '0' (substr 0 after (padLeft 9 '0' (show (nanoseconds time))))
  in if after == 0 then whole ++ "s" else whole ++ "." ++ part ++ "s"

||| A length of time, from seconds and nanoseconds.
public export
makeDuration : (s : Integer) -> (ns : Integer) -> Clock Duration
makeDuration = MkClock

||| The whole time in nanoseconds.
public export
toNano : Clock type -> Integer
toNano (MkClock whole part) = whole * 1000000000 + part

||| The time of so many nanoseconds.
public export
fromNano : {type : ClockType} -> (n : Integer) -> Clock type
fromNano n = assert_total (MkClock (div n 1000000000) (mod n 1000000000))

||| Whether every system has a clock.
export
data ClockTypeMandatory = Mandatory | Optional

||| Only the garbage collector's clocks may be missing.
public export
isClockMandatory : ClockType -> ClockTypeMandatory
isClockMandatory GCCPU = Optional
isClockMandatory GCReal = Optional
isClockMandatory _ = Mandatory

||| What reading a clock gives.
public export
clockTimeReturnType : (typ : ClockType) -> Type
clockTimeReturnType typ =
  case isClockMandatory typ of
    Optional => Maybe (Clock typ)
    Mandatory => Clock typ

%foreign "gaian:ClockNanoseconds"
prim__clock : Int -> PrimIO Int

readClock : {type : ClockType} -> (source : Int) -> IO (Clock type)
readClock source = map (\n => fromNano (prim__cast_IntInteger n)) (fromPrim (prim__clock source))

||| Reads a clock.
public export
clockTime : (typ : ClockType) -> IO (clockTimeReturnType typ)
clockTime UTC = readClock 0
clockTime Monotonic = readClock 1
clockTime Duration = readClock 1
clockTime Process = readClock 2
clockTime Thread = readClock 2
clockTime GCCPU = map Just (readClock 4)
clockTime GCReal = map Just (readClock 5)

||| How long after the second time the first is.
public export
timeDifference : Clock type -> Clock type -> Clock Duration
timeDifference later earlier = fromNano (toNano later - toNano earlier)

||| The time that is so much later.
public export
addDuration : {type : ClockType} -> Clock type -> Clock Duration -> Clock type
addDuration time gap = fromNano (toNano time + toNano gap)

||| The time that is so much earlier.
public export
subtractDuration : {type : ClockType} -> Clock type -> Clock Duration -> Clock type
subtractDuration time gap = fromNano (toNano time - toNano gap)
