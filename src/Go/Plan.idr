||| What the call graph decides about each routine: its package, and how it is called.
module Go.Plan

import Core.Definition
import Core.Term
import Data.List
import Go.Loop
import Lower.Code
import Lower.Link
import Lower.Optimise.Measure
import Support.Array
import Support.IntMap

%default covering

||| Each array is indexed by serial number.
public export
record Plan where
  constructor MkPlan
  passedParameters : Array (List Bool)
  ||| The position of the module in whose package the routine stands.
  packageOf : Array Int
  ||| Whether it may return a pending call.
  mayPend : Array Bool
  ||| Whether it tests the depth of the stack. One routine in every cycle of calls does.
  isGuarded : Array Bool
  ||| The routines whose tail call from it closes a cycle, and so must not always use the stack.
  bounces : Array (List Int)

||| For each routine, the serial numbers of some others.
Graph : Type
Graph = Array (List Int)

graphOf : Executable -> (Linked -> List Routine) -> IO Graph
graphOf executable successors = do
  graph <- newArray executable.serialLimit []
  eachIO (\member => writeArray graph member.linkedRoutine.serial (map serial (successors member))) executable.members
  pure graph

serialsOf : Executable -> List Int
serialsOf executable = map (\member => member.linkedRoutine.serial) executable.members

reversed : Executable -> Graph -> IO Graph
reversed executable graph = do
  result <- newArray executable.serialLimit []
  eachIO (\from => readArray graph from >>= eachIO (\to => prepend result to from)) (serialsOf executable)
  pure result
  where
    prepend : Graph -> Int -> Int -> IO ()
    prepend result node other = readArray result node >>= writeArray result node . (other ::)

||| Reports a set of edges that has one from every cycle.
breakCycles : Executable -> Graph -> (Int -> Int -> IO ()) -> IO ()
breakCycles executable graph report = do
  states <- newArray executable.serialLimit NotStarted
  eachIO (\node => visit states node node) (reverse (serialsOf executable))
  where
    visit : Array (Progress ()) -> Int -> Int -> IO ()
    visit states from node = do
      NotStarted <- readArray states node
        | Underway => report from node
        | Finished _ => pure ()
      writeArray states node Underway
      readArray graph node >>= eachIO (visit states node)
      writeArray states node (Finished ())

calleesIn : List Code -> List Routine
calleesIn [] = []
calleesIn (Call routine _ :: rest) = routine :: calleesIn rest
calleesIn (_ :: rest) = calleesIn rest

||| The routines that one calls in tail position. A call of itself is a loop, and a constant is always finished.
tailCallees : Linked -> List Routine
tailCallees (MkLinked routine source) =
  filter (\callee => callee.serial /= routine.serial && not (isMemoised callee))
    (calleesIn (tailSteps source.statements []))

endsWithInvoke : Linked -> Bool
endsWithInvoke member = any isInvoke (tailSteps member.linkedBody.statements [])
  where
    isInvoke : Code -> Bool
    isInvoke (Invoke _ _) = True
    isInvoke _ = False

||| Marks a routine, and all that the graph leads to from it.
spread : Array Bool -> Graph -> Int -> IO ()
spread marks graph node = do
  marked <- readArray marks node
  when (not marked) $ do
    writeArray marks node True
    readArray graph node >>= eachIO (spread marks graph)

||| The module that defines a routine, unless it was made for its users.
homeOf : IntMap Int -> Routine -> Maybe Int
homeOf homes routine = case routine.origin of
  Defined (Just name) _ => lookupMap name.number homes
  Variant general _ [] => homeOf homes general
  _ => Nothing

||| A routine stands in its own module's package or, having none, in that of its first user. It moves to a later
||| package if it mentions something there, as when a function is declared in one module and defined in another.
placeRoutines : Executable -> (modules : List (List Item)) -> Routine -> IO (Array Int)
placeRoutines executable modules entry = do
  let homes = foldl (\table, (position, items) => foldl (note position) table items) emptyMap (numbered 0 modules)
  graph <- graphOf executable (\member => routinesIn member.linkedBody.statements)
  users <- reversed executable graph
  places <- newArray executable.serialLimit (-1)
  let homed = (lengthOf modules - 1, entry.serial) :: mapMaybe (withHome homes . linkedRoutine) executable.members
  eachIO (\(home, node) => writeArray places node home) homed
  eachIO (\(home, node) => readArray graph node >>= eachIO (adopt places graph home)) (sort homed)
  eachIO (\node => readArray places node >>= \place => readArray users node >>= eachIO (float places users place))
    (serialsOf executable)
  pure places
  where
    note : Int -> IntMap Int -> Item -> IntMap Int
    note position table (Define name) = insertMap name.number position table
    note _ table (Declare _) = table

    withHome : IntMap Int -> Routine -> Maybe (Int, Int)
    withHome homes routine = map (\home => (home, routine.serial)) (homeOf homes routine)

    adopt : Array Int -> Graph -> Int -> Int -> IO ()
    adopt places graph home node = do
      place <- readArray places node
      when (place < 0) $ do
        writeArray places node home
        readArray graph node >>= eachIO (adopt places graph home)

    float : Array Int -> Graph -> Int -> Int -> IO ()
    float places users least node = do
      place <- readArray places node
      when (place < least) $ do
        writeArray places node least
        readArray users node >>= eachIO (float places users least)

||| Records the calls that take stack. Those that become turns of a loop take none.
noteCalls : Array Bool -> Graph -> Linked -> IO ()
noteCalls pending calls member@(MkLinked routine source) = do
  pends <- readArray pending routine.serial
  let (own, others) = partition (== routine.serial) (map serial (calleesIn (innerSteps source.statements [])))
  let looped = if pends then 0 else maybe 0 snd (carriedBy routine source.statements)
  writeArray calls routine.serial (map serial (tailCallees member) ++ dropFirst looped own ++ others)

export
makePlan : Executable -> (modules : List (List Item)) -> (entry : Routine) -> IO Plan
makePlan executable modules entry = do
  places <- placeRoutines executable modules entry
  tailCalls <- graphOf executable tailCallees
  tailCallers <- reversed executable tailCalls
  pending <- newArray executable.serialLimit False
  closing <- newArray executable.serialLimit []
  breakCycles executable tailCalls $ \from, to => do
    readArray closing from >>= writeArray closing from . (to ::)
    spread pending tailCallers from
  eachIO (\member => spread pending tailCallers member.linkedRoutine.serial) (filter endsWithInvoke executable.members)
  calls <- newArray executable.serialLimit []
  eachIO (noteCalls pending calls) executable.members
  guarded <- newArray executable.serialLimit False
  breakCycles executable calls (\_, to => writeArray guarded to True)
  pure (MkPlan executable.liveParameters places pending guarded closing)
