||| Questions about a piece of code: its size, and what it mentions.
module Lower.Optimise.Measure

import Lower.Code

%default covering

||| Visits each step that is not made of other code, with a selection's subject as a `Return`.
export
foldSteps : (a -> Code -> a) -> a -> Code -> a
foldSteps visit before (Bind _ value rest) = foldSteps visit (foldSteps visit before value) rest
foldSteps visit before (Join _ _ target rest) = foldSteps visit (foldSteps visit before rest) target
foldSteps visit before (Select subject branches fallback) = go (visit before (Return subject)) branches
  where
    go : a -> List Branch -> a
    go after (MkBranch _ _ code :: rest) = go (foldSteps visit after code) rest
    go after [] = case fallback of
      Just code => foldSteps visit after code
      Nothing => after
foldSteps visit before step = visit before step

||| The operands of a step.
export
operandsOf : Code -> List Operand
operandsOf (Return value) = [value]
operandsOf (Call _ arguments) = arguments
operandsOf (Invoke function arguments) = function :: arguments
operandsOf (External _ arguments) = arguments
operandsOf (Perform _ arguments) = arguments
operandsOf (Jump _ arguments) = arguments
operandsOf (Stop message) = [message]
operandsOf _ = []

||| Visits operands and all their parts, except those of a `Static`.
foldParts : (a -> Operand -> a) -> a -> List Operand -> a
foldParts _ before [] = before
foldParts visit before (first :: rest) = case first of
  Build _ fields => foldParts visit (foldParts visit (visit before first) fields) rest
  Closure _ _ held _ => foldParts visit (foldParts visit (visit before first) held) rest
  Operate _ arguments => foldParts visit (foldParts visit (visit before first) arguments) rest
  _ => foldParts visit (visit before first) rest

export
foldOperands : (a -> Operand -> a) -> a -> Code -> a
foldOperands visit start code = foldSteps (\before, step => foldParts visit before (operandsOf step)) start code

addPart : Int -> Operand -> Int
addPart size (Closure _ routine _ _) = case routine.origin of
  Lifted original => size + 1 + original.weight
  _ => size + 1
addPart size _ = size + 1

||| A lambda counts with its body.
export
operandsSize : List Operand -> Int
operandsSize operands = foldParts addPart 0 operands

export
codeSize : Code -> Int
codeSize code = foldSteps (\size, step => foldParts addPart (size + 1) (operandsOf step)) 0 code

||| Whether the code calls a routine, or makes a closure of it.
export
mentions : Routine -> Code -> Bool
mentions wanted code = foldSteps inStep False code
  where
    inPart : Bool -> Operand -> Bool
    inPart False (Closure _ routine _ _) = routine.serial == wanted.serial
    inPart found _ = found

    inStep : Bool -> Code -> Bool
    inStep True _ = True
    inStep _ (Call routine arguments) = foldParts inPart (routine.serial == wanted.serial) arguments
    inStep _ step = foldParts inPart False (operandsOf step)

||| The steps in tail position, before the given ones. A jump is not one: its label's body has them.
export
tailSteps : Code -> List Code -> List Code
tailSteps (Bind _ _ rest) later = tailSteps rest later
tailSteps (Join _ _ target rest) later = tailSteps rest (tailSteps target later)
tailSteps (Select _ branches fallback) later = foldr tailSteps later (alternatives branches fallback)
tailSteps (Jump _ _) later = later
tailSteps step later = step :: later

||| The steps that are not in tail position, before the given ones.
export
innerSteps : Code -> List Code -> List Code
innerSteps (Bind _ value rest) later = foldSteps (\steps, step => step :: steps) (innerSteps rest later) value
innerSteps (Join _ _ target rest) later = innerSteps rest (innerSteps target later)
innerSteps (Select _ branches fallback) later = foldr innerSteps later (alternatives branches fallback)
innerSteps _ later = later

||| The variables that are selected on, once for each time, with whether the selection has only one outcome.
export
subjectsOf : Code -> List (Int, Bool) -> List (Int, Bool)
subjectsOf (Bind _ value rest) later = subjectsOf value (subjectsOf rest later)
subjectsOf (Join _ _ target rest) later = subjectsOf rest (subjectsOf target later)
subjectsOf (Select (Local place) [MkBranch _ _ code] Nothing) later = (place, True) :: subjectsOf code later
subjectsOf (Select (Local place) branches fallback) later =
  (place, False) :: foldr subjectsOf later (alternatives branches fallback)
subjectsOf (Select _ branches fallback) later = foldr subjectsOf later (alternatives branches fallback)
subjectsOf _ later = later

||| The routines that the code calls, or holds in a closure or a `Static`, with repeats.
export
routinesIn : Code -> List Routine
routinesIn code = foldSteps inStep [] code
  where
    inPart : List Routine -> Operand -> List Routine
    inPart found (Closure _ routine _ _) = routine :: found
    inPart found (Static routine _) = routine :: found
    inPart found _ = found

    inStep : List Routine -> Code -> List Routine
    inStep found (Call routine arguments) = foldParts inPart (routine :: found) arguments
    inStep found step = foldParts inPart found (operandsOf step)
