||| Collecting the code that a program can reach, and dropping the parameters that nothing needs.
module Lower.Link

import Basic.Work
import Data.IORef
import Data.List
import Lower.Code
import Lower.Optimise.Measure
import Lower.Optimise.Specialise
import Lower.Optimise.Tidy
import Lower.Routines
import Support.Array
import Support.IntMap
import Support.Lists
import Support.Vector

%default covering

public export
record Linked where
  constructor MkLinked
  linkedRoutine : Routine
  linkedBody : Procedure

public export
record Executable where
  constructor MkExecutable
  ||| Each routine comes after those that it mentions, cycles aside.
  members : List Linked
  ||| Every serial number is below this.
  serialLimit : Int
  ||| For each serial number, which parameters are passed.
  liveParameters : Array (List Bool)

reachable : (Routine -> IO Procedure) -> Routine -> IO (List Linked)
reachable bodyOf entry = do
  seen <- newIORef emptyMap
  found <- newVector
  visit seen found entry
  vectorToList found
  where
    visit : IORef (IntMap ()) -> Vector Linked -> Routine -> IO ()
    visit seen found routine = do
      visited <- readIORef seen
      case lookupMap routine.serial visited of
        Just _ => pure ()
        Nothing => do
          writeIORef seen (insertMap routine.serial () visited)
          workingOn (Compiling routine.stem)
          finished <- bodyOf routine
          eachIO (visit seen found) (reverse (routinesIn finished.statements))
          ignore (push found (MkLinked routine finished))

||| A parameter is live if its routine uses it other than by passing it on, or passes it to a live parameter.
data Liveness = Live | PassedFrom (List (Int, Int))

||| For each routine, the liveness of each parameter.
Flows : Type
Flows = Array (Array Liveness)

enliven : Flows -> (Int, Int) -> IO ()
enliven flows (owner, position) = do
  row <- readArray flows owner
  PassedFrom sources <- readArray row position
    | Live => pure ()
  writeArray row position Live
  eachIO (enliven flows) sources

traceFlows : Flows -> Linked -> IO ()
traceFlows flows (MkLinked routine source) =
  eachIO inStep (foldSteps (\steps, step => step :: steps) [] source.statements)
  where
    positionOf : Int -> Int -> List Binder -> Maybe Int
    positionOf _ _ [] = Nothing
    positionOf place position (binder :: rest) =
      if binder.slot == place then Just position else positionOf place (position + 1) rest

    pass : Routine -> Int -> List Operand -> IO ()

    use : Operand -> IO ()
    use (Local place) = case positionOf place 0 source.inputs of
      Just position => enliven flows (routine.serial, position)
      Nothing => pure ()
    use (Closure _ callee held _) = pass callee 0 held
    use (Build _ fields) = eachIO use fields
    use (Operate _ arguments) = eachIO use arguments
    use _ = pure ()

    pass _ _ [] = pure ()
    pass callee target (first :: rest) = do
      row <- readArray flows callee.serial
      liveness <- readArray row target
      case (first, liveness) of
        (Local place, PassedFrom sources) => case positionOf place 0 source.inputs of
          Just position => writeArray row target (PassedFrom ((routine.serial, position) :: sources))
          Nothing => pure ()
        _ => use first
      pass callee (target + 1) rest

    inStep : Code -> IO ()
    inStep (Call callee arguments) = pass callee 0 arguments
    inStep step = eachIO use (operandsOf step)

mutual
  ||| Puts a unit in place of each argument that is not passed.
  blankArguments : Array (List Bool) -> Routine -> List Operand -> IO (List Operand)
  blankArguments live routine arguments = do
    mask <- readArray live routine.serial
    mapIO (\(isLive, argument) => if isLive then blankOperand live argument else pure unit) (zip mask arguments)

  blankOperand : Array (List Bool) -> Operand -> IO Operand
  blankOperand live (Closure alone routine held missing) =
    map (\parts => Closure alone routine parts missing) (blankArguments live routine held)
  blankOperand live (Build tag fields) = map (Build tag) (mapIO (blankOperand live) fields)
  blankOperand live (Operate primitive arguments) = map (Operate primitive) (mapIO (blankOperand live) arguments)
  blankOperand _ atom = pure atom

blank : Array (List Bool) -> Code -> IO Code
blank live (Return value) = map Return (blankOperand live value)
blank live (Call routine arguments) = map (Call routine) (blankArguments live routine arguments)
blank live (Bind binder value rest) = do
  first <- blank live value
  map (Bind binder first) (blank live rest)
blank live (Invoke function arguments) = do
  callee <- blankOperand live function
  map (Invoke callee) (mapIO (blankOperand live) arguments)
blank live (Select subject branches fallback) = do
  value <- blankOperand live subject
  changed <- mapBranches (blank live) branches
  map (Select value changed) (maybeIO (blank live) fallback)
blank live (Join label binders target rest) = do
  after <- blank live target
  map (Join label binders after) (blank live rest)
blank live (External name arguments) = map (External name) (mapIO (blankOperand live) arguments)
blank live (Perform primitive arguments) = map (Perform primitive) (mapIO (blankOperand live) arguments)
blank live (Jump label arguments) = map (Jump label) (mapIO (blankOperand live) arguments)
blank live (Stop message) = map Stop (blankOperand live message)

findLiveParameters : Int -> List Linked -> IO (Array (List Bool))
findLiveParameters limit linked = do
  none <- newArray 0 Live
  flows <- newArray limit none
  eachIO (\(MkLinked routine _) => newArray routine.arity (PassedFrom []) >>= writeArray flows routine.serial) linked
  eachIO (traceFlows flows) linked
  live <- newArray limit []
  eachIO (\(MkLinked routine _) => maskOf flows routine >>= writeArray live routine.serial) linked
  pure live
  where
    isLive : Liveness -> Bool
    isLive Live = True
    isLive _ = False

    maskOf : Flows -> Routine -> IO (List Bool)
    maskOf flows routine = do
      row <- readArray flows routine.serial
      map (map isLive) (arrayPrefix row routine.arity)

export
linkProgram : Routines -> (optimise : Bool) -> (entry : Routine) -> IO Executable
linkProgram routines optimise entry = do
  linked <- reachable (if optimise then specialisedBody routines else map procedure . originalOf) entry
  limit <- readIORef routines.routineCount
  live <- findLiveParameters limit linked
  tidier <- newTidier False
  bodies <- newArray limit (MkProcedure [] unreachable 0)
  eachIO (\(MkLinked routine source) => writeArray bodies routine.serial source) linked
  -- What was mentioned only in an argument that is no longer passed is now out of reach.
  pruned <- reachable (\routine => readArray bodies routine.serial >>= prune live tidier) entry
  workingOn Unspecific
  pure (MkExecutable pruned limit live)
  where
    prune : Array (List Bool) -> Tidier -> Procedure -> IO Procedure
    prune live tidier (MkProcedure binders code slots) = do
      blanked <- blank live code
      tidyProcedure tidier (MkProcedure binders blanked slots)
