||| Finding the calls that may be put off until their result is applied, so that no closure need be built.
|||
||| An action such as `traverse f rest` is computed before the action to its left runs. Putting it off must not
||| show, so the call must be quiet: it has no effect and cannot stop the program. Nor may work be repeated, so the
||| result must be applied just once, or the call must do no more than make a closure.
module Lower.Delay

import Data.IORef
import Lower.Code
import Lower.Optimise
import Lower.Optimise.Facts
import Lower.Optimise.Measure
import Lower.Optimise.Variant
import Lower.Routines
import Support.IntMap
import Support.Lists

%default covering

data Property = Quiet | OnlyWaits

verdictCell : Property -> Routine -> IORef (Progress Bool)
verdictCell Quiet routine = routine.quiet
verdictCell OnlyWaits routine = routine.waiting

||| A search for a step that breaks a property. It assumes the property of the routines that it has entered.
record Search where
  constructor MkSearch
  table : Routines
  property : Property
  entered : IORef (List Routine)
  ||| The routines that led here by tail calls alone.
  tailCallers : List Int

mayTakeMore : Routine -> List Operand -> Bool
mayTakeMore routine arguments = routine.arity > 0 && lengthOf arguments < routine.arity + raisingLimit

isClosure : Operand -> Bool
isClosure (Closure _ _ _ _) = True
isClosure _ = False

||| A quick test that spares most routines the search for `OnlyWaits`.
mayGiveClosure : Code -> Bool
mayGiveClosure (Return (Local _)) = True
mayGiveClosure (Return value) = isClosure (shapeOf value)
mayGiveClosure (Call _ _) = True
mayGiveClosure _ = False

mutual
  ||| A cycle of tail calls does any amount of work, so it does not only wait.
  holdsOf : Search -> (isTail : Bool) -> Routine -> IO Bool
  holdsOf search isTail routine = do
    let cell = verdictCell search.property routine
    NotStarted <- readIORef cell
      | Finished answer => pure answer
      | Underway => pure (not (isTail && elem routine.serial search.tailCallers))
    writeIORef cell Underway
    modifyIORef search.entered (routine ::)
    MkProcedure _ code _ <- optimisedBody search.table routine
    answer <- case search.property of
      Quiet => holdsIn search routine False emptyMap code
      OnlyWaits =>
        let inner = { tailCallers := routine.serial :: (if isTail then search.tailCallers else []) } search in
        if all mayGiveClosure (tailSteps code []) then holdsIn inner routine True emptyMap code else pure False
    when (not answer) (writeIORef cell (Finished False))
    pure answer

  ||| The flag says that the code must give a closure.
  holdsIn : Search -> Routine -> (isTail : Bool) -> Facts -> Code -> IO Bool
  holdsIn _ _ isTail facts (Return value) = pure (not isTail || isClosure (shapeOf (seenThrough facts value)))
  holdsIn search routine isTail facts (Bind binder (Return value) rest) = do
    settled <- settle search.table facts value
    holdsIn search routine isTail (learn binder settled facts) rest
  holdsIn search routine isTail facts (Bind _ value rest) = do
    holds <- holdsIn search routine False facts value
    if holds then holdsIn search routine isTail facts rest else pure False
  holdsIn search routine isTail facts (Select _ branches fallback) =
    allHold (holdsIn search routine isTail facts) (alternatives branches fallback)
  holdsIn search routine isTail facts (Join _ _ target rest) =
    allHold (holdsIn search routine isTail facts) [rest, target]
  holdsIn _ _ _ _ (Jump _ _) = pure True
  holdsIn search routine isTail facts (Call callee arguments) = case (search.property, arguments) of
    (Quiet, []) => holdsOf search False callee
    _ => holdsOfCall search routine isTail facts callee arguments
  holdsIn search _ _ _ (External name _) = pure $ case search.property of
    Quiet => elem name ["Pack", "Unpack", "Concat"]
    OnlyWaits => False
  holdsIn _ _ _ _ _ = pure False

  holdsOfCall : Search -> (caller : Routine) -> (isTail : Bool) -> Facts -> Routine -> List Operand -> IO Bool
  holdsOfCall search caller isTail facts callee arguments =
    if not (mayTakeMore callee arguments) then pure False else do
      settled <- mapIO (settle search.table facts) arguments
      (variant, _) <- chooseVariant search.table caller facts callee settled
      holdsOf search isTail variant

||| If the search succeeds, all its assumptions were right. If not, only its failures are known.
decide : Routines -> Property -> (caller : Routine) -> Facts -> Routine -> List Operand -> IO Bool
decide routines wanted caller facts callee arguments = do
  visited <- newIORef []
  answer <- holdsOfCall (MkSearch routines wanted visited []) caller True facts callee arguments
  readIORef visited >>= eachIO (\routine => modifyIORef (verdictCell wanted routine) (conclude answer))
  pure answer
  where
    conclude : Bool -> Progress Bool -> Progress Bool
    conclude answer Underway = if answer then Finished True else NotStarted
    conclude _ known = known

||| Whether all that a call does is to look at its arguments and make a closure, so that it may as well be one.
export
canWait : Routines -> (caller : Routine) -> Facts -> Routine -> List Operand -> IO Bool
canWait routines = decide routines OnlyWaits

addApplied : IntMap () -> Code -> IntMap ()
addApplied found (Invoke (Local place) _) = insertMap place () found
addApplied found _ = found

||| Makes a closure of each quiet call whose result is only applied, once. `Nothing` if there is none.
export
delayCalls : Routines -> Routine -> Procedure -> IO (Maybe Procedure)
delayCalls routines routine (MkProcedure binders code slots) = do
  changed <- newIORef False
  let applied = foldSteps addApplied emptyMap code
  delayed <- if null (mapEntries applied) then pure code else delay applied changed emptyMap code
  map (\found => if found then Just (MkProcedure binders delayed slots) else Nothing) (readIORef changed)
  where
    delay : IntMap () -> IORef Bool -> Facts -> Code -> IO Code
    delay applied changed facts (Bind binder (Return value) rest) = do
      settled <- settle routines facts value
      map (Bind binder (Return value)) (delay applied changed (learn binder settled facts) rest)
    delay applied changed facts (Bind binder value rest) = do
      first <- case (value, binder.uses, lookupMap binder.slot applied) of
        (Call callee arguments, 1, Just _) => do
          isQuiet <- decide routines Quiet routine facts callee arguments
          when isQuiet (writeIORef changed True)
          pure (if isQuiet then Return (Closure False callee arguments 1) else value)
        _ => delay applied changed facts value
      map (Bind binder first) (delay applied changed facts rest)
    delay applied changed facts (Select subject branches fallback) = do
      inner <- mapBranches (delay applied changed facts) branches
      map (Select subject inner) (maybeIO (delay applied changed facts) fallback)
    delay applied changed facts (Join label passed target rest) = do
      after <- delay applied changed facts target
      map (Join label passed after) (delay applied changed facts rest)
    delay _ _ _ step = pure step
