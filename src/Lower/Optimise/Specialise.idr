||| The last pass over a routine: each call and closure gets its variant, and closed values become constants.
module Lower.Optimise.Specialise

import Data.IORef
import Lower.Code
import Lower.Delay
import Lower.Optimise
import Lower.Optimise.Facts
import Lower.Optimise.Tidy
import Lower.Optimise.Variant
import Lower.Routines
import Support.IntMap
import Support.Lists

%default covering

record Specialiser where
  constructor MkSpecialiser
  table : Routines
  caller : Routine
  nextSlot : IORef Int

||| Stands for an argument that a closure has yet to get.
awaited : Int -> List Operand
awaited count = map (const (Local (-1))) (countUp 0 count)

||| Gives variants to the closures in a settled operand.
lower : Specialiser -> Facts -> Operand -> IO Operand
lower specialiser facts (Build tag fields) = map (Build tag) (mapIO (lower specialiser facts) fields)
lower specialiser facts (Operate primitive arguments) =
  map (Operate primitive) (mapIO (lower specialiser facts) arguments)
lower specialiser facts (Closure alone routine held missing) = do
  longer <- canWait specialiser.table specialiser.caller facts routine (held ++ awaited missing)
  if longer then lower specialiser facts (Closure alone routine held (missing + 1)) else do
    (variant, operands) <- chooseVariant specialiser.table specialiser.caller facts routine (held ++ awaited missing)
    parts <- mapIO (lower specialiser facts) (takeFirst (variant.arity - missing) operands)
    pure (Closure False variant parts missing)
lower _ _ atom = pure atom

finishOperand : Specialiser -> Facts -> Operand -> IO Operand
finishOperand specialiser facts operand = settle specialiser.table facts operand >>= lower specialiser facts

||| A call with settled arguments.
callVariant : Specialiser -> Facts -> Routine -> List Operand -> IO Code
callVariant specialiser facts routine arguments = do
  let direct = routine.arity + (if routine.arity == 0 then 0 else raisingLimit)
  (variant, operands) <- chooseVariant specialiser.table specialiser.caller facts routine (takeFirst direct arguments)
  code <- map (Call variant) (mapIO (lower specialiser facts) operands)
  case dropFirst direct arguments of
    [] => pure code
    others => do
      place <- draw specialiser.nextSlot
      map (Bind (binderAt place) code . Invoke (Local place)) (mapIO (lower specialiser facts) others)

||| Settles a step. A call that can wait becomes a closure, and applying a known closure becomes a call.
settleStep : Specialiser -> Facts -> Code -> IO Code
settleStep specialiser facts (Return value) = map Return (settle specialiser.table facts value)
settleStep specialiser facts (Call routine arguments) = do
  settled <- mapIO (settle specialiser.table facts) arguments
  later <- canWait specialiser.table specialiser.caller facts routine settled
  pure (if later then Return (Closure False routine settled 1) else Call routine settled)
settleStep specialiser facts step@(Invoke function arguments) = case shapeOf (seenThrough facts function) of
  Closure _ routine held missing =>
    if lengthOf arguments >= missing then settleStep specialiser facts (Call routine (held ++ arguments)) else pure step
  _ => pure step
settleStep _ _ code = pure code

mutual
  specialise : Specialiser -> Facts -> Code -> IO Code
  specialise specialiser facts code = settleStep specialiser facts code >>= lowerStep specialiser facts

  specialiseBranch : Specialiser -> Facts -> (subject : Operand) -> Branch -> IO Branch
  specialiseBranch specialiser facts subject (MkBranch key fields code) =
    map (MkBranch key fields) (specialise specialiser (learnFields subject key fields facts) code)

  lowerStep : Specialiser -> Facts -> Code -> IO Code
  lowerStep specialiser facts (Return value) = map Return (lower specialiser facts value)
  lowerStep specialiser facts (Call routine arguments) = callVariant specialiser facts routine arguments
  lowerStep specialiser facts (Bind binder value rest) = do
    settled <- settleStep specialiser facts value
    lowered <- lowerStep specialiser facts settled
    let inner = case settled of
          Return operand => learn binder operand facts
          _ => facts
    map (Bind binder lowered) (specialise specialiser inner rest)
  lowerStep specialiser facts (Select subject branches fallback) = do
    value <- finishOperand specialiser facts subject
    changed <- mapIO (specialiseBranch specialiser facts value) branches
    map (Select value changed) (maybeIO (specialise specialiser facts) fallback)
  lowerStep specialiser facts (Join label binders target rest) = do
    before <- specialise specialiser facts rest
    after <- specialise specialiser facts target
    pure (Join label binders after before)
  lowerStep specialiser facts (Invoke function arguments) = do
    callee <- finishOperand specialiser facts function
    map (Invoke callee) (mapIO (finishOperand specialiser facts) arguments)
  lowerStep specialiser facts (External name arguments) =
    map (External name) (mapIO (finishOperand specialiser facts) arguments)
  lowerStep specialiser facts (Perform primitive arguments) =
    map (Perform primitive) (mapIO (finishOperand specialiser facts) arguments)
  lowerStep specialiser facts (Jump label arguments) =
    map (Jump label) (mapIO (finishOperand specialiser facts) arguments)
  lowerStep specialiser facts (Stop message) = map Stop (finishOperand specialiser facts message)

||| How often calls are put off in one routine. Doing so may inline code that has more of them.
delayLimit : Int
delayLimit = 4

delayAndSimplify : Routines -> Routine -> Int -> Procedure -> IO Procedure
delayAndSimplify routines routine left source = do
  Just delayed <- if left > 0 then delayCalls routines routine source else pure Nothing
    | Nothing => pure source
  simplifyAgain routines delayed >>= delayAndSimplify routines routine (left - 1)

||| The optimised body of a routine. That of a datum returns its shape.
export
specialisedBody : Routines -> Routine -> IO Procedure
specialisedBody routines routine = case routine.origin of
  Datum _ _ shape => do
    counter <- newIORef 0
    lowered <- lower (MkSpecialiser routines routine counter) emptyMap shape
    pure (MkProcedure [] (Return lowered) 0)
  _ => do
    MkProcedure binders code slots <- optimisedBody routines routine >>= delayAndSimplify routines routine delayLimit
    counter <- newIORef slots
    specialised <- specialise (MkSpecialiser routines routine counter) emptyMap code
    used <- readIORef counter
    tidier <- newTidier False
    tidyProcedure tidier (MkProcedure binders specialised used)
