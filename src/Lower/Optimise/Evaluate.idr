||| Running closed calls at compile time. This is how dictionaries become constants.
module Lower.Optimise.Evaluate

import Data.IORef
import Lower.Code
import Lower.Optimise.Fold
import Lower.Routines
import Support.IntMap
import Support.Lists
import Support.Table

%default covering

||| The most calls that one evaluation may make.
evaluationFuel : Int
evaluationFuel = 400

record Evaluator where
  constructor MkEvaluator
  table : Routines
  fuel : IORef Int

record Frame where
  constructor MkFrame
  values : IntMap Operand
  labels : IntMap (List Binder, Code)

assign : List Binder -> List Operand -> Frame -> Frame
assign (binder :: binders) (first :: rest) frame = assign binders rest ({ values $= insertMap binder.slot first } frame)
assign _ _ frame = frame

||| Goes on with a result, if there is one. An effect, a failure or a lack of fuel leaves none.
andThen : IO (Maybe a) -> (a -> IO (Maybe b)) -> IO (Maybe b)
andThen action continue = do
  Just result <- action
    | Nothing => pure Nothing
  continue result

constantOnly : Operand -> Maybe Operand
constantOnly operand = if isConstant operand then Just operand else Nothing

mutual
  valueOf : Routines -> Frame -> Operand -> IO (Maybe Operand)
  valueOf _ frame (Local place) = pure (lookupMap place frame.values)
  valueOf routines frame (Build tag fields) =
    andThen (valuesOf routines frame fields) (\parts => map Just (freeze routines (Build tag parts)))
  valueOf routines frame (Closure _ routine held missing) =
    andThen (valuesOf routines frame held) (\parts => map Just (freeze routines (Closure False routine parts missing)))
  valueOf routines frame (Operate primitive arguments) =
    andThen (valuesOf routines frame arguments) (pure . constantOnly . operate primitive)
  valueOf _ _ constant = pure (Just constant)

  valuesOf : Routines -> Frame -> List Operand -> IO (Maybe (List Operand))
  valuesOf _ _ [] = pure (Just [])
  valuesOf routines frame (first :: rest) =
    andThen (valueOf routines frame first) (\value => map (map (value ::)) (valuesOf routines frame rest))

mutual
  run : Evaluator -> Frame -> Code -> IO (Maybe Operand)
  run evaluator frame (Return operand) = valueOf evaluator.table frame operand
  run evaluator frame (Bind binder value rest) =
    andThen (run evaluator frame value) (\result => run evaluator (assign [binder] [result] frame) rest)
  run evaluator frame (Call routine arguments) =
    andThen (valuesOf evaluator.table frame arguments) (call evaluator routine)
  run evaluator frame (Invoke function arguments) = andThen (valueOf evaluator.table frame function) $ \closure =>
    andThen (valuesOf evaluator.table frame arguments) (invoke evaluator closure)
  run evaluator frame (Select subject branches fallback) = andThen (valueOf evaluator.table frame subject) $ \value =>
    case headOf (shapeOf value) of
      Just (key, fields) =>
        let (binders, code) = chooseBranch key branches fallback in run evaluator (assign binders fields frame) code
      Nothing => pure Nothing
  run evaluator frame (Join label binders target rest) =
    run evaluator ({ labels $= insertMap label.slot (binders, target) } frame) rest
  run evaluator frame (Jump label arguments) = case lookupMap label frame.labels of
    Just (binders, target) =>
      andThen (valuesOf evaluator.table frame arguments) (\passed => run evaluator (assign binders passed frame) target)
    Nothing => pure Nothing
  run _ _ _ = pure Nothing

  invoke : Evaluator -> Operand -> List Operand -> IO (Maybe Operand)
  invoke _ value [] = pure (Just value)
  invoke evaluator function arguments = case shapeOf function of
    Closure _ routine held missing =>
      let left = missing - lengthOf arguments in
      if left > 0
        then map Just (freeze evaluator.table (Closure False routine (held ++ arguments) left))
        else call evaluator routine (held ++ arguments)
    other => maybe (pure Nothing) (\delayed => invoke evaluator delayed arguments) (insideOnce other)

  call : Evaluator -> Routine -> List Operand -> IO (Maybe Operand)
  call evaluator routine arguments = do
    let own = takeFirst routine.arity arguments
    let result = if routine.arity == 0 then evaluateCall evaluator.table routine [] else enter evaluator routine own
    andThen result (\value => invoke evaluator value (dropFirst routine.arity arguments))

  ||| A recursive routine is left for run time, where it is a loop; evaluating it would only unroll it.
  enter : Evaluator -> Routine -> List Operand -> IO (Maybe Operand)
  enter evaluator routine arguments = do
    left <- readIORef evaluator.fuel
    original <- originalOf routine
    if left == 0 || original.callsItself then pure Nothing else do
      writeIORef evaluator.fuel (left - 1)
      let MkProcedure binders code _ = original.procedure
      run evaluator (assign binders arguments (MkFrame emptyMap emptyMap)) code

  ||| The constant that a routine gives for as many constants as its arity, if that is quick to find. A call that
  ||| needs its own result has none.
  evaluateCall : Routines -> Routine -> List Operand -> IO (Maybe Operand)
  evaluateCall routines routine arguments = do
    let key = routine.identifier ++ operandsKey arguments
    Nothing <- lookupTable routines.evaluated key
      | Just known => pure known
    insertTable routines.evaluated key Nothing
    tank <- newIORef evaluationFuel
    result <- enter (MkEvaluator routines tank) routine arguments
    insertTable routines.evaluated key result
    pure result

||| The value of a constant that is delayed, if that is quick to find.
export
constantForce : Routines -> Operand -> IO (Maybe Operand)
constantForce routines delayed = case (isConstant delayed, shapeOf delayed) of
  (True, Closure _ routine held 1) => evaluateCall routines routine (held ++ [unit])
  _ => pure Nothing

||| Whether operands are constants, or tuples of them such as several constraints make.
areClosed : List Operand -> Bool
areClosed [] = True
areClosed (Build 0 fields :: rest) = areClosed fields && areClosed rest
areClosed (first :: rest) = isConstant first && areClosed rest

||| The value of a call that looks like a constant or the building of a dictionary, if it is one.
export
constantCall : Routines -> Routine -> List Operand -> IO (Maybe Operand)
constantCall routines routine [] = evaluateCall routines routine []
constantCall routines routine arguments =
  if not (areClosed arguments) then pure Nothing else
    andThen (valuesOf routines (MkFrame emptyMap emptyMap) arguments) $ \constants =>
      if any holdsFunction constants then evaluateCall routines routine constants else pure Nothing
