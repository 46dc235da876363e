||| Choosing the variant of a routine that suits a call: one that has the call's dictionaries and functions built
||| in, and takes all its arguments at once.
module Lower.Optimise.Variant

import Data.IORef
import Data.Maybe
import Data.String
import Lower.Code
import Lower.Optimise
import Lower.Optimise.Facts
import Lower.Optimise.Measure
import Lower.Routines
import Support.Lists

%default covering

||| The heaviest routine that is copied for a dictionary, for a constant function, and for any other function.
dictionaryLimit : Int
dictionaryLimit = 4000

constantFunctionLimit : Int
constantFunctionLimit = 500

closureLimit : Int
closureLimit = 200

||| Polymorphic recursion makes ever deeper dictionaries. Beyond this depth they are passed at run time.
depthLimit : Int
depthLimit = 12

||| How deeply closures may nest in a pattern, and how many variables one argument may become.
nestingLimit : Int
nestingLimit = 4

spreadLimit : Int
spreadLimit = 10

||| The most fields that a record may be spread into.
fieldLimit : Int
fieldLimit = 4

||| How many variants of one routine may lead to each other.
lineageLimit : Int
lineageLimit = 4

hole : Operand
hole = Local 0

isHole : Operand -> Bool
isHole (Local _) = True
isHole _ = False

||| What can be built in of an argument, and the operands left over.
patternOf : Facts -> Int -> Operand -> (Operand, List Operand)
patternOf facts depth operand = case seenThrough facts operand of
  Closure alone routine held missing =>
    if depth == 0 then (hole, [operand]) else
      let parts = map (patternOf facts (depth - 1)) held in
      (Closure alone routine (map fst parts) missing, concatMap snd parts)
  other => if holdsFunction other && staticDepth other <= depthLimit then (other, []) else (hole, [operand])

||| Numbers the holes of patterns in order, from the given number on.
numberHoles : Int -> List Operand -> (Int, List Operand)
numberHoles next [] = (next, [])
numberHoles next (Local _ :: rest) = let (count, others) = numberHoles (next + 1) rest in (count, Local next :: others)
numberHoles next (Closure alone routine held missing :: rest) =
  let (afterHeld, inner) = numberHoles next held
      (count, others) = numberHoles afterHeld rest in
  (count, Closure alone routine inner missing :: others)
numberHoles next (Build tag fields :: rest) =
  let (afterFields, inner) = numberHoles next fields
      (count, others) = numberHoles afterFields rest in
  (count, Build tag inner :: others)
numberHoles next (constant :: rest) = let (count, others) = numberHoles next rest in (count, constant :: others)

weightLimitFor : Operand -> List Operand -> Int
weightLimitFor (Static _ (Build _ _)) _ = dictionaryLimit
weightLimitFor _ [] = constantFunctionLimit
weightLimitFor _ _ = closureLimit

||| An argument as it was, and as a pattern with the operands for its holes.
record Argument where
  constructor MkArgument
  passed : Operand
  builtIn : Operand
  leftOver : List Operand

plain : Operand -> Argument
plain operand = MkArgument operand hole [operand]

||| An argument that has grown around the one that an earlier variant had would grow for ever.
curb : Argument -> String -> Argument
curb argument earlier =
  let key = operandKey argument.builtIn in
  if earlier /= "_" && key /= earlier && isInfixOf earlier key then plain argument.passed else argument

lineageOf : Routine -> List (Int, List String)
lineageOf routine = case routine.origin of
  Variant _ _ lineage => lineage
  _ => []

generalFor : Routines -> Routine -> List Operand -> IO (Routine, List Operand)
generalFor routines routine operands = do
  variant <- raised routines routine (lengthOf operands)
  pure (variant, operands)

||| The variant for some chosen patterns, unless it would be new and a limit has been reached.
variantWith : Routines -> (caller : Routine) -> Routine -> (weight : Int) -> List Argument -> IO (Routine, List Operand)
variantWith routines caller routine size arguments =
  if all (isHole . builtIn) arguments then generalFor routines routine (map passed arguments) else do
    let (holes, patterns) = numberHoles 0 (map builtIn arguments)
    let operands = concatMap leftOver arguments
    Nothing <- findRoutine routines (routine.identifier ++ operandsKey patterns)
      | Just variant => pure (variant, operands)
    left <- readIORef routines.allowance
    let lineage = lineageOf caller
    if left < 0 || lengthOf (filter (\(ancestor, _) => ancestor == routine.serial) lineage) >= lineageLimit
      then generalFor routines routine (map passed arguments)
      else do
        writeIORef routines.allowance (left - size)
        variant <- variantOf routines routine patterns holes ((routine.serial, map operandKey patterns) :: lineage)
        pure (variant, operands)

chooseArguments : (caller : Routine) -> Facts -> Routine -> Original -> List Operand -> List Argument
chooseArguments caller facts routine original operands =
  let arguments = consider original.weight original.procedure.inputs operands in
  case lookup routine.serial (lineageOf caller) of
    Just earlier => zipWith curb arguments earlier ++ dropFirst (lengthOf earlier) arguments
    Nothing => arguments
  where
    consider : Int -> List Binder -> List Operand -> List Argument
    consider _ _ [] = []
    consider size binders (first :: rest) =
      let (shape, remainder) = patternOf facts nestingLimit first
          isNeeded = all isUsed (takeFirst 1 binders)
          isWorthIt = isNeeded && size <= weightLimitFor shape remainder && lengthOf remainder <= spreadLimit in
      (if isWorthIt then MkArgument first shape remainder else plain first) :: consider size (dropFirst 1 binders) rest

||| Whether a loop only takes a parameter apart, as a record, or passes it to its next turn.
onlyUnpacks : Routine -> Code -> Binder -> Bool
onlyUnpacks routine code binder =
  let unpacked = lengthOf (filter (\(place, single) => single && place == binder.slot) (subjectsOf code [])) in
  unpacked > 0 && foldSteps addPassed unpacked code == binder.uses
  where
    isParameter : Operand -> Bool
    isParameter (Local place) = place == binder.slot
    isParameter _ = False

    addPassed : Int -> Code -> Int
    addPassed count (Call callee arguments) =
      if callee.serial == routine.serial then count + lengthOf (filter isParameter arguments) else count
    addPassed count _ = count

||| The record that an argument is, if it is in view and small enough to pass as its fields.
recordIn : Facts -> Argument -> Maybe Argument
recordIn facts argument = case (argument.builtIn, shapeOf (seenThrough facts argument.passed)) of
  (Local _, Build tag fields) =>
    if lengthOf fields <= fieldLimit then Just (MkArgument argument.passed (Build tag (map (const hole) fields)) fields)
    else Nothing
  _ => Nothing

||| Spreads records over several parameters, where the given body of a loop has no use for them whole.
unpackRecords : Facts -> Routine -> Code -> List Binder -> List Argument -> List Argument
unpackRecords _ _ _ _ [] = []
unpackRecords facts routine code binders (argument :: rest) =
  let later = unpackRecords facts routine code (dropFirst (lengthOf argument.leftOver) binders) rest in
  case (recordIn facts argument, binders) of
    (Just unpacked, binder :: _) => (if onlyUnpacks routine code binder then unpacked else argument) :: later
    _ => argument :: later

||| The routine to call instead, and its arguments, given what some variables stand for. There may be more arguments
||| than the routine's arity, up to `raisingLimit`. Those that a closure has yet to get are variables, and stay last.
export
chooseVariant : Routines -> (caller : Routine) -> Facts -> Routine -> List Operand -> IO (Routine, List Operand)
chooseVariant routines caller facts routine operands = do
  original <- originalOf routine
  let arguments = chooseArguments caller facts routine original operands
  chosen@(variant, _) <- variantWith routines caller routine original.weight arguments
  let mayUnpack = original.weight <= constantFunctionLimit && variant.arity == sumBy (lengthOf . leftOver) 0 arguments
  if not (mayUnpack && any (isJust . recordIn facts) arguments) then pure chosen else do
    Just (MkSimplified (MkProcedure binders code _) Nothing) <- simplifiedOf routines variant
      | _ => pure chosen
    variantWith routines caller routine original.weight (unpackRecords facts routine code binders arguments)
