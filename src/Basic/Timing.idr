||| What `--timing` measures, and the table that it prints.
module Basic.Timing

import Data.String
import Support.System

%default total

||| Something that took time, and how many nanoseconds.
Lap : Type
Lap = (String, Int)

record Laps where
  constructor MkLaps
  ||| Each phase's total, in the order in which they first ended.
  phases : List Lap
  ||| Slowest first.
  declarations : List Lap

export
record Stopwatch where
  constructor MkStopwatch
  startedAt : Int
  ||| It holds one value, so threads take turns with it.
  laps : Channel Laps

export
newStopwatch : IO Stopwatch
newStopwatch = do
  now <- nanoseconds
  channel <- newChannel
  send channel (MkLaps [] [])
  pure (MkStopwatch now channel)

change : Stopwatch -> (Laps -> Laps) -> IO ()
change watch update = receive watch.laps >>= send watch.laps . update

||| Adds the time of an action to the total of a phase.
export
measure : Stopwatch -> (phase : String) -> IO a -> IO a
measure watch phase action = do
  before <- nanoseconds
  result <- action
  after <- nanoseconds
  change watch { phases $= add (after - before) }
  pure result
  where
    add : Int -> List Lap -> List Lap
    add spent [] = [(phase, spent)]
    add spent ((name, sofar) :: rest) =
      if name == phase then (name, sofar + spent) :: rest else (name, sofar) :: add spent rest

slowest : List (a, Int) -> List (a, Int)
slowest entries = take 10 (sortBy (\left, right => compare (snd right) (snd left)) entries)

||| Records how long the declarations of a file took, each given by its first line.
export
noteDeclarations : Stopwatch -> (path : String) -> (source : String) -> List (Int, Int) -> IO ()
noteDeclarations watch path source durations = do
  let rows = lines source
  let found = map (mapFst (describe rows)) (slowest durations)
  change watch { declarations $= slowest . (found ++) }
  where
    describe : List String -> Int -> String
    describe rows line =
      "\{path}:\{show line}: " ++ concatMap (strSubstr 0 50 . trim) (take 1 (drop (cast (line - 1)) rows))

row : Lap -> String
row (title, spent) =
  let tenths = spent `div` 100000 in
  padLeft 7 ' ' (show (tenths `div` 10)) ++ "." ++ show (tenths `mod` 10) ++ " ms  " ++ title

export
timingTable : Stopwatch -> IO String
timingTable watch = do
  now <- nanoseconds
  found <- receive watch.laps
  send watch.laps found
  pure $ unlines $ concat
    [ section "Phases, summed over threads:" found.phases
    , section "Slowest declarations:" found.declarations
    , section "In all:" [("from start to end", now - watch.startedAt)]
    ]
  where
    section : String -> List Lap -> List String
    section _ [] = []
    section title entries = title :: map row entries
