||| The size-change principle of Lee, Jones and Ben-Amram: functions terminate if every endless sequence of
||| their calls would make some value smaller endlessly.
module Check.Totality.SizeChange

import Core.Term
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

||| An argument of the callee is no larger than a parameter of the caller, or strictly smaller.
public export
record Arc where
  constructor MkArc
  fromParameter : Int
  toArgument : Int
  isStrict : Bool

public export
record Call where
  constructor MkCall
  callee : Name
  arcs : List Arc

implies : Arc -> Arc -> Bool
implies strong weak =
  strong.fromParameter == weak.fromParameter && strong.toArgument == weak.toArgument
    && (strong.isStrict || not weak.isStrict)

||| Whether the first graph says nothing that the second does not.
isWeaker : List Arc -> List Arc -> Bool
isWeaker weak strong = all (\arc => any (\other => implies other arc) strong) weak

compose : List Arc -> List Arc -> List Arc
compose first second = foldl (\found, earlier => foldl (extend earlier) found second) [] first
  where
    extend : Arc -> List Arc -> Arc -> List Arc
    extend earlier found later =
      if earlier.toArgument /= later.fromParameter then found else
        let arc = MkArc earlier.fromParameter later.toArgument (earlier.isStrict || later.isStrict)
        in if any (\other => implies other arc) found
             then found
             else arc :: filter (\other => not (implies arc other)) found

||| Whether going round a loop for ever makes something smaller for ever: a strict arc lies on a cycle.
descends : List Arc -> Bool
descends graph = any (\arc => arc.isStrict && leadsTo arc.fromParameter [] [arc.toArgument]) graph
  where
    successors : Int -> List Int
    successors position = map toArgument (filter (\arc => arc.fromParameter == position) graph)

    leadsTo : Int -> List Int -> List Int -> Bool
    leadsTo _ _ [] = False
    leadsTo goal seen (position :: rest) =
      if position == goal then True
      else if elem position seen then leadsTo goal seen rest
      else leadsTo goal (position :: seen) (successors position ++ rest)

||| How many sequences of calls from one function are examined.
export
callSequenceLimit : Int
callSequenceLimit = 200000

public export
data Descent
  = Descends
  | ||| The calls of a loop that makes nothing smaller. The last is to the function that it starts from.
    Loops Name (List Name)
  | TooManySequences Name

||| A sequence of calls, last first, and what it does to the arguments.
data Sequence = MkSequence Name (List Name) (List Arc)

||| Examines the loops through one function, breadth first. Of two sequences to one place only the
||| weaker is extended, since any loop that the other leads to fares no worse.
loopsThrough : IntMap (List Call) -> Name -> Descent
loopsThrough calls start =
  go callSequenceLimit emptyMap (map (\call => MkSequence call.callee [call.callee] call.arcs) (callsOf start)) []
  where
    callsOf : Name -> List Call
    callsOf name = fromMaybe [] (lookupMap name.number calls)

    go : Int -> IntMap (List (List Arc)) -> List Sequence -> List Sequence -> Descent
    go _ _ [] [] = Descends
    go left kept [] later = go left kept (reverse later) []
    go left kept (MkSequence end path graph :: rest) later =
      let earlier = fromMaybe [] (lookupMap end.number kept)
          extended = \call => MkSequence call.callee (call.callee :: path) (compose graph call.arcs)
      in if left <= 0 then TooManySequences start
         else if any (\other => isWeaker other graph) earlier then go (left - 1) kept rest later
         else if end == start && not (descends graph) then Loops start (reverse path)
         else go (left - 1) (insertMap end.number (graph :: filter (\other => not (isWeaker graph other)) earlier) kept)
                 rest (foldl (\waiting, call => extended call :: waiting) later (callsOf end))

||| Decides a group of functions, given the calls among them. Once the loops through a function are
||| known to descend, it is left out of the search for the others.
export
checkDescent : List (Name, List Call) -> Descent
checkDescent group = go (foldl (\table, entry => insertMap (number (fst entry)) (snd entry) table) emptyMap group) group
  where
    go : IntMap (List Call) -> List (Name, List Call) -> Descent
    go _ [] = Descends
    go calls ((name, _) :: rest) = case loopsThrough calls name of
      Descends => go (deleteMap name.number calls) rest
      fault => fault
