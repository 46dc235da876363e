||| Choosing the variant of a routine that suits a call: one that has the call's dictionaries and functions built
||| in, and takes all its arguments at once.
module Lower.Variant

import Data.IORef
import Data.List
import Data.String
import Lower.Code
import Lower.Lists
import Lower.Measure
import Lower.Routines
import Support.IntMap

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

||| How many variants of one routine may lead to each other.
lineageLimit : Int
lineageLimit = 4

hole : Operand
hole = Local 0

isHole : Operand -> Bool
isHole (Local _) = True
isHole _ = False

||| What can be built in of an argument, given the closures that variables stand for, and the operands left over.
patternOf : IntMap Operand -> Int -> Operand -> (Operand, List Operand)
patternOf closures depth operand = case seen of
  Closure alone routine held missing =>
    if depth == 0 then (hole, [operand]) else
      let parts = map (patternOf closures (depth - 1)) held in
      (Closure alone routine (map fst parts) missing, concatMap snd parts)
  other => if holdsFunction other && staticDepth other <= depthLimit then (other, []) else (hole, [operand])
  where
    seen : Operand
    seen = case operand of
      Local place => maybe operand id (lookupMap place closures)
      _ => operand

||| Numbers the holes of patterns in order, from the given number on.
numberHoles : Int -> List Operand -> (Int, List Operand)
numberHoles next [] = (next, [])
numberHoles next (Local _ :: rest) = let (count, others) = numberHoles (next + 1) rest in (count, Local next :: others)
numberHoles next (Closure alone routine held missing :: rest) =
  let (afterHeld, inner) = numberHoles next held
      (count, others) = numberHoles afterHeld rest in
  (count, Closure alone routine inner missing :: others)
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

||| The routine to call instead, and its arguments. There may be more arguments than the routine's arity, up to
||| `raisingLimit`. For a closure, the last ones stand for those that it waits for, and stay last.
export
chooseVariant : Routines -> (caller : Routine) -> IntMap Operand -> Routine -> List Operand -> IO (Routine, List Operand)
chooseVariant routines caller closures routine operands = do
  original <- originalOf routine
  let arguments = consider original.weight original.procedure.inputs operands
  let curbed = case lookup routine.serial (lineageOf caller) of
        Just earlier => zipWith curb arguments earlier ++ dropFirst (lengthOf earlier) arguments
        Nothing => arguments
  variantWith routines caller routine original.weight curbed
  where
    consider : Int -> List Binder -> List Operand -> List Argument
    consider _ _ [] = []
    consider size binders (first :: rest) =
      let (shape, remainder) = patternOf closures nestingLimit first
          isUsed = case binders of
            binder :: _ => binder.uses > 0
            [] => True
          isWorthIt = isUsed && size <= weightLimitFor shape remainder && lengthOf remainder <= spreadLimit in
      (if isWorthIt then MkArgument first shape remainder else plain first) :: consider size (dropFirst 1 binders) rest
