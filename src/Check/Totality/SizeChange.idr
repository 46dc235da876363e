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

||| How often two sequences of calls from one function are compared. One with many arcs counts as several.
export
callSequenceLimit : Int
callSequenceLimit = 2000000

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
          remaining = left - (1 + lengthOf earlier) * (1 + div (lengthOf graph * lengthOf graph) 128)
          extended = \call => MkSequence call.callee (call.callee :: path) (compose graph call.arcs)
      in if left <= 0 then TooManySequences start
         else if any (\other => isWeaker other graph) earlier then go remaining kept rest later
         else if end == start && not (descends graph) then Loops start (reverse path)
         else go remaining (insertMap end.number (graph :: filter (\other => not (isWeaker graph other)) earlier) kept)
                 rest (foldl (\waiting, call => extended call :: waiting) later (callsOf end))

||| A parameter of a function, as a key.
slot : Name -> Int -> Int
slot name position = name.number * 65536 + position + 1

||| The parameters that a strict arc leads to, directly or through other arcs.
afterDescent : List (Name, List Call) -> IntMap ()
afterDescent group =
  let links = concatMap (\(name, calls) => concatMap (linksOf name) calls) group
  in spread (foldl addLink emptyMap links) emptyMap (mapMaybe (\(_, to, strict) => toMaybe strict to) links)
  where
    linksOf : Name -> Call -> List (Int, Int, Bool)
    linksOf name call =
      map (\arc => (slot name arc.fromParameter, slot call.callee arc.toArgument, arc.isStrict)) call.arcs

    addLink : IntMap (List Int) -> (Int, Int, Bool) -> IntMap (List Int)
    addLink table (from, to, _) = insertMap from (to :: fromMaybe [] (lookupMap from table)) table

    spread : IntMap (List Int) -> IntMap () -> List Int -> IntMap ()
    spread _ reached [] = reached
    spread table reached (next :: rest) =
      if isJust (lookupMap next reached)
        then spread table reached rest
        else spread table (insertMap next () reached) (fromMaybe [] (lookupMap next table) ++ rest)

||| The calls by caller, less the arcs that no descent can pass through, which would only multiply the graphs.
relevantCalls : List (Name, List Call) -> IntMap (List Call)
relevantCalls group =
  let reached = afterDescent group
  in foldl (\table, (name, calls) => insertMap name.number (map (thinned reached name) calls) table) emptyMap group
  where
    thinned : IntMap () -> Name -> Call -> Call
    thinned reached name (MkCall called graph) =
      MkCall called (filter (\arc => isJust (lookupMap (slot name arc.fromParameter) reached)) graph)

||| Decides a group of functions, given the calls among them. Once the loops through a function are
||| known to descend, it is left out of the search for the others.
export
checkDescent : List (Name, List Call) -> Descent
checkDescent group = go (relevantCalls group) group
  where
    go : IntMap (List Call) -> List (Name, List Call) -> Descent
    go _ [] = Descends
    go calls ((name, _) :: rest) = case loopsThrough calls name of
      Descends => go (deleteMap name.number calls) rest
      fault => fault
