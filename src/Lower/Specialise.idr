||| The last pass over a routine: each call and closure gets its variant, and closed values become constants.
module Lower.Specialise

import Data.IORef
import Lower.Code
import Lower.Lists
import Lower.Measure
import Lower.Optimise
import Lower.Routines
import Lower.Tidy
import Lower.Variant
import Support.Escape
import Support.IntMap

%default covering

record Specialiser where
  constructor MkSpecialiser
  table : Routines
  caller : Routine
  nextSlot : IORef Int

||| What variables stand for: a constant or another variable, which replaces them, or a closure or constructor.
||| Under `parentKey` of a constructor's first field are the variable that it was taken from, and all its fields.
Facts : Type
Facts = IntMap Operand

bodyOf : Routines -> Routine -> IO Procedure
bodyOf routines routine = do
  Just result <- simplifiedOf routines routine
    | Nothing => internalError (routine.identifier ++ " is specialised while it is being simplified")
  pure result.optimised

parentKey : Int -> Int
parentKey firstField = -2 - firstField

sameVariables : List Operand -> List Operand -> Bool
sameVariables (Local left :: lefts) (Local right :: rights) = left == right && sameVariables lefts rights
sameVariables [] [] = True
sameVariables _ _ = False

||| A constructor that only puts together what was taken apart is the value that was taken apart.
reuse : Facts -> Operand -> Operand
reuse facts value@(Build tag fields@(Local first :: _)) = case lookupMap (parentKey first) facts of
  Just (Build parentTag (parent :: taken)) => if tag == parentTag && sameVariables fields taken then parent else value
  _ => value
reuse _ value = value

||| Replaces variables by the atoms that they stand for, and makes constants of closed values.
settle : Routines -> Facts -> Operand -> IO Operand
settle _ facts operand@(Local place) = pure $ case lookupMap place facts of
  Just fact => if isAtom fact then fact else operand
  Nothing => operand
settle routines facts (Build tag fields) = mapIO (settle routines facts) fields >>= freeze routines . reuse facts . Build tag
settle routines facts (Closure alone routine held missing) = do
  parts <- mapIO (settle routines facts) held
  freeze routines (Closure alone routine parts missing)
settle routines facts (Operate primitive arguments) = map (Operate primitive) (mapIO (settle routines facts) arguments)
settle _ _ constant = pure constant

||| Records a settled value, unless using it in place of its variable could repeat work.
learn : Binder -> Operand -> Facts -> Facts
learn binder value@(Closure _ routine held missing) facts =
  if binder.uses == 1 then insertMap binder.slot value facts
  else if all isAtom held then insertMap binder.slot (Closure False routine held missing) facts
  else facts
learn binder value@(Build _ fields) facts =
  if binder.uses == 1 || all isAtom fields then insertMap binder.slot value facts else facts
learn binder value facts = if isAtom value then insertMap binder.slot value facts else facts

withinRaisingLimit : Routine -> Int -> Bool
withinRaisingLimit routine count = count <= routine.arity + raisingLimit

mutual
  ||| Whether all that a routine does is to look at its arguments and make a closure. A call of it may then wait
  ||| until the closure would be applied: nothing can tell, and only a bounded amount of work is repeated.
  waits : Routines -> Routine -> IO Bool
  waits routines routine = do
    NotStarted <- readIORef routine.waiting
      | Underway => pure False
      | Finished answer => pure answer
    writeIORef routine.waiting Underway
    source <- bodyOf routines routine
    answer <- if all mayBeClosure (tailSteps source.statements [])
      then onlyWaits routines routine True emptyMap source.statements
      else pure False
    writeIORef routine.waiting (Finished answer)
    pure answer
    where
      mayBeClosure : Code -> Bool
      mayBeClosure (Return (Number _)) = False
      mayBeClosure (Return (Build _ _)) = False
      mayBeClosure (Return _) = True
      mayBeClosure (Call _ _) = True
      mayBeClosure _ = False

  ||| Whether some code of a routine has no effect and does little; in tail position it must give a closure.
  onlyWaits : Routines -> Routine -> (isTail : Bool) -> Facts -> Code -> IO Bool
  onlyWaits _ _ False _ (Return _) = pure True
  onlyWaits _ _ True facts (Return value) = pure (isClosure (shapeOf (seenThrough facts value)))
    where
      isClosure : Operand -> Bool
      isClosure (Closure _ _ _ _) = True
      isClosure _ = False
  onlyWaits routines routine isTail facts (Bind binder (Return value) rest) = do
    settled <- settle routines facts value
    onlyWaits routines routine isTail (learn binder settled facts) rest
  onlyWaits routines routine isTail facts (Bind _ value rest) = do
    quiet <- onlyWaits routines routine False facts value
    if quiet then onlyWaits routines routine isTail facts rest else pure False
  onlyWaits routines routine isTail facts (Select _ branches fallback) =
    allIO (onlyWaits routines routine isTail facts) (alternatives branches fallback)
  onlyWaits routines routine isTail facts (Join _ _ target rest) =
    allIO (onlyWaits routines routine isTail facts) [rest, target]
  onlyWaits _ _ _ _ (Jump _ _) = pure True
  onlyWaits routines routine isTail facts (Call callee arguments) =
    if callee.arity == 0 || not (withinRaisingLimit callee (lengthOf arguments + 1)) then pure False else do
      settled <- mapIO (settle routines facts) arguments
      (variant, _) <- chooseVariant routines routine facts callee settled
      if variant.serial == routine.serial then pure (not isTail) else waits routines variant
  onlyWaits _ _ _ _ _ = pure False

||| Whether a routine with these settled arguments can take one more before it needs to run.
canWait : Specialiser -> Facts -> Routine -> List Operand -> IO Bool
canWait specialiser facts routine arguments =
  if routine.arity == 0 || not (withinRaisingLimit routine (lengthOf arguments + 1)) then pure False else do
    (variant, _) <- chooseVariant specialiser.table specialiser.caller facts routine arguments
    waits specialiser.table variant

||| Stands for an argument that a closure has yet to get.
awaited : Int -> List Operand
awaited count = map (const (Local (-1))) (countUp 0 count)

||| Gives variants to the closures in a settled operand.
lower : Specialiser -> Facts -> Operand -> IO Operand
lower specialiser facts (Build tag fields) = map (Build tag) (mapIO (lower specialiser facts) fields)
lower specialiser facts (Operate primitive arguments) = map (Operate primitive) (mapIO (lower specialiser facts) arguments)
lower specialiser facts (Closure alone routine held missing) = do
  longer <- canWait specialiser facts routine (held ++ awaited missing)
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
  later <- canWait specialiser facts routine settled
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
    map (MkBranch key fields) (specialise specialiser inner code)
    where
      inner : Facts
      inner = case (subject, key, fields) of
        (Local _, Tag tag, first :: _) => insertMap (parentKey first.slot) (Build tag (subject :: map localOf fields)) facts
        _ => facts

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
  lowerStep specialiser facts (Jump label arguments) = map (Jump label) (mapIO (finishOperand specialiser facts) arguments)
  lowerStep specialiser facts (Stop message) = map Stop (finishOperand specialiser facts message)

||| The optimised body of a routine. That of a datum returns its shape.
export
specialisedBody : Routines -> Routine -> IO Procedure
specialisedBody routines routine = case routine.origin of
  Datum _ _ shape => do
    counter <- newIORef 0
    lowered <- lower (MkSpecialiser routines routine counter) emptyMap shape
    pure (MkProcedure [] (Return lowered) 0)
  _ => do
    MkProcedure binders code slots <- bodyOf routines routine
    counter <- newIORef slots
    specialised <- specialise (MkSpecialiser routines routine counter) emptyMap code
    used <- readIORef counter
    tidier <- newTidier False
    tidyProcedure tidier (MkProcedure binders specialised used)
