||| Finding the recursive calls that can run as turns of a loop.
module Go.Loop

import Data.List
import Lower.Code
import Lower.Lists
import Lower.Measure

%default covering

||| Whether a routine calls itself in tail position.
export
callsInTail : Routine -> Code -> Bool
callsInTail routine code = not (isMemoised routine) && any isOwnCall (tailSteps code [])
  where
    isOwnCall : Code -> Bool
    isOwnCall (Call callee _) = callee.serial == routine.serial
    isOwnCall _ = False

||| A recursive call whose result only becomes a field of the routine's own result. The constructor can be built
||| first, and the next turn of the loop can fill that field in.
public export
record OpenCell where
  constructor MkOpenCell
  nextArguments : List Operand
  cellTag : Int
  cellFields : List Operand
  openPosition : Int

export
underConstructor : Routine -> Code -> Maybe OpenCell
underConstructor routine (Bind (MkBinder result 1) (Call callee arguments) (Return (Build tag fields))) =
  if callee.serial == routine.serial && not (isMemoised callee)
    then map (MkOpenCell arguments tag fields . fst) (find (isResult . snd) (numbered 0 fields))
    else Nothing
  where
    isResult : Operand -> Bool
    isResult (Local other) = other == result
    isResult _ = False
underConstructor _ _ = Nothing

export
openCells : Routine -> Code -> List OpenCell -> List OpenCell
openCells routine code@(Bind _ _ rest) later = case underConstructor routine code of
  Just cell => cell :: later
  Nothing => openCells routine rest later
openCells routine (Join _ _ target rest) later = openCells routine rest (openCells routine target later)
openCells routine (Select _ branches fallback) later = foldr (openCells routine) later (alternatives branches fallback)
openCells _ _ later = later

||| Whether a cell has one element, and then its tail.
export
isListCell : OpenCell -> Bool
isListCell (MkOpenCell _ _ [_, _] 1) = True
isListCell _ = False
