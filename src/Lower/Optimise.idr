||| Simplifying each routine once, when it is first wanted, and deciding what is worth inlining.
module Lower.Optimise

import Core.Definition
import Core.Globals
import Data.IORef
import Data.List
import Data.Maybe
import Lower.Code
import Lower.Optimise.Identity
import Lower.Optimise.Measure
import Lower.Optimise.Simplify
import Lower.Optimise.Tidy
import Lower.Routines
import Support.Escape
import Support.Lists

%default covering

||| The most passes over one routine. Each one after the first follows up what tidying has exposed.
roundLimit : Int
roundLimit = 8

||| A routine that is heavier than this is not even simplified to see whether it could be inlined.
weightLimit : Int
weightLimit = 200

||| The most that a call may cost to inline: if it is given a function, or a value that it selects on; if it gives a
||| constructor that is selected on; and otherwise.
promisingLimit : Int
promisingLimit = 60

selectedLimit : Int
selectedLimit = 36

plainLimit : Int
plainLimit = 14

||| The budget of a routine of some weight.
budgetFor : Int -> IO Budget
budgetFor size = do
  copies <- newIORef (4000 + 40 * size)
  moves <- newIORef 300
  pure (MkBudget copies moves)

limitFor : Procedure -> List Operand -> (selected : Bool) -> Int
limitFor (MkProcedure binders code _) arguments selected =
  if any helps (zip binders arguments) then promisingLimit
  else if selected && any constructs (tailSteps code []) then selectedLimit
  else plainLimit
  where
    helps : (Binder, Operand) -> Bool
    helps (_, Local _) = False
    helps (_, Operate _ _) = False
    helps (binder, argument) =
      isUsed binder && (holdsFunction argument || any (\(place, _) => place == binder.slot) (subjectsOf code []))

    constructs : Code -> Bool
    constructs (Return value) = isJust (headOf (shapeOf value))
    constructs _ = False

||| What `%inline` and `%noinline` make of a limit.
hintedLimit : Routines -> Routine -> Int -> IO Int
hintedLimit routines routine limit = case routine.origin of
  Defined (Just name) _ => do
    definition <- definitionOf routines.definitions name
    pure $ case definition.attributes.inlining of
      Inline => max limit promisingLimit
      NoInline => 0
      AsItPays => limit
  _ => pure limit

||| A lambda that only passes atoms on, as the fields of a dictionary do. It must not be what breaks a cycle, or a
||| method that calls itself through its dictionary would be no loop.
isForwarder : Routine -> Original -> Bool
isForwarder routine original = case (routine.origin, original.procedure.statements) of
  (Lifted _, Call _ arguments) => all isAtom arguments
  _ => False

holesUpTo : Int -> List Operand
holesUpTo count = map Local (countUp 0 count)

mutual
  inlinable : Routines -> Inliner
  inlinable routines routine arguments selected = do
    original <- originalOf routine
    if original.callsItself || original.weight > weightLimit then pure Nothing
      else if isForwarder routine original then pure (Just (original.procedure, original.weight))
      else measured routines routine arguments selected

  measured : Routines -> Inliner
  measured routines routine arguments selected = do
    let count = lengthOf arguments
    candidate <- raised routines routine (min count (routine.arity + raisingLimit))
    Just (MkSimplified result (Just cost)) <- simplifiedOf routines candidate
      | _ => pure Nothing
    let isClear = cost <= plainLimit || cost > count + promisingLimit
    let usual = if isClear then plainLimit else limitFor result arguments selected
    limit <- hintedLimit routines routine (count + usual)
    pure (if cost <= limit then Just (result, cost) else Nothing)

  rounds : Routines -> Budget -> Int -> Procedure -> List Operand -> (holes : Int) -> IO Procedure
  rounds routines budget left source patterns holes = do
    result <- simplifyProcedure routines (inlinable routines) budget source patterns holes
    tidier <- newTidier True
    tidied <- tidyProcedure tidier result
    again <- isPromising tidier
    if again && left > 1 then rounds routines budget (left - 1) tidied (holesUpTo holes) holes else pure tidied

  ||| The simplified body of a routine, or `Nothing` while it is being made.
  export
  simplifiedOf : Routines -> Routine -> IO (Maybe Simplified)
  simplifiedOf routines routine = do
    NotStarted <- readIORef routine.simplified
      | Underway => writeIORef routine.breaksCycle True >> pure Nothing
      | Finished result => pure (Just result)
    writeIORef routine.simplified Underway
    let (source, patterns) = case routine.origin of
          Variant general arguments _ => (general, arguments)
          _ => (routine, holesUpTo routine.arity)
    original <- originalOf source
    budget <- budgetFor (original.weight + operandsSize patterns)
    plain <- rounds routines budget roundLimit original.procedure patterns routine.arity
    let result = if routine.serial == source.serial then shortCutIdentity routine plain else plain
    recurs <- readIORef routine.breaksCycle
    let cost = if recurs || mentions source result.statements then Nothing else Just (codeSize result.statements)
    writeIORef routine.simplified (Finished (MkSimplified result cost))
    pure (Just (MkSimplified result cost))

||| The simplified body of a routine, for a later pass.
export
optimisedBody : Routines -> Routine -> IO Procedure
optimisedBody routines routine = do
  Just result <- simplifiedOf routines routine
    | Nothing => internalError (routine.identifier ++ " is wanted while it is being simplified")
  pure result.optimised

||| Simplifies a body that a later pass has changed.
export
simplifyAgain : Routines -> Procedure -> IO Procedure
simplifyAgain routines source = do
  budget <- budgetFor 0
  let count = lengthOf source.inputs
  rounds routines budget roundLimit source (holesUpTo count) count
