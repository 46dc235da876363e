||| Finding the recursive calls that can run as turns of a loop.
module Go.Loop

import Core.Term
import Data.List
import Lower.Code
import Lower.Optimise.Measure

%default covering

||| Whether a routine calls itself in tail position.
export
callsInTail : Routine -> Code -> Bool
callsInTail routine code = not (isMemoised routine) && any isOwnCall (tailSteps code [])
  where
    isOwnCall : Code -> Bool
    isOwnCall (Call callee _) = callee.serial == routine.serial
    isOwnCall _ = False

||| What is done with the result of a recursive call, where that can be done before the call instead.
public export
data Wrapping
  = ||| It becomes the field at a position of a constructor, which the next turn of the loop can fill in.
    InField Int (List Operand) Int
  | ||| It is added to a whole number, which can join a running sum.
    AddedTo Scalar Operand

||| If some code is such a call and nothing more: its arguments, and what is done with its result.
export
wrappedCall : Routine -> Code -> Maybe (List Operand, Wrapping)
wrappedCall routine (Bind (MkBinder result 1) (Call callee arguments) (Return value)) =
  if callee.serial == routine.serial && not (isMemoised callee)
    then map (\wrapping => (arguments, wrapping)) (wrappingOf value)
    else Nothing
  where
    isResult : Operand -> Bool
    isResult (Local other) = other == result
    isResult _ = False

    wrappingOf : Operand -> Maybe Wrapping
    wrappingOf (Build tag fields) =
      if tag == onceTag then Nothing else map (InField tag fields . fst) (find (isResult . snd) (numbered 0 fields))
    wrappingOf (Operate (Arithmetic Add scalar) [left, right]) =
      if scalar /= IntType && scalar /= IntegerType then Nothing
      else if isResult right then Just (AddedTo scalar left)
      else if isResult left then Just (AddedTo scalar right)
      else Nothing
    wrappingOf _ = Nothing
wrappedCall _ _ = Nothing

wrappingsIn : Routine -> Code -> List Wrapping -> List Wrapping
wrappingsIn routine code@(Bind _ _ rest) later = case wrappedCall routine code of
  Just (_, wrapping) => wrapping :: later
  Nothing => wrappingsIn routine rest later
wrappingsIn routine (Join _ _ target rest) later = wrappingsIn routine rest (wrappingsIn routine target later)
wrappingsIn routine (Select _ branches fallback) later =
  foldr (wrappingsIn routine) later (alternatives branches fallback)
wrappingsIn _ _ later = later

||| What a loop carries from turn to turn, besides its parameters.
public export
data Carried
  = ||| A field to fill in. The flag says that every constructor has one element, and then its tail.
    OpenField Bool
  | RunningSum Scalar

||| What a routine's loop carries, if its wrapped calls agree on that, and how many there are. A routine that may
||| return a pending call must not be asked, since carrying something ends its tail calls.
export
carriedBy : Routine -> Code -> Maybe (Carried, Int)
carriedBy routine code = case wrappingsIn routine code [] of
  [] => Nothing
  found@(AddedTo scalar _ :: _) => if all (adds scalar) found then Just (RunningSum scalar, lengthOf found) else Nothing
  found => if all isField found then Just (OpenField (all isListCell found), lengthOf found) else Nothing
  where
    adds : Scalar -> Wrapping -> Bool
    adds wanted (AddedTo scalar _) = scalar == wanted
    adds _ _ = False

    isField : Wrapping -> Bool
    isField (InField _ _ _) = True
    isField _ = False

    isListCell : Wrapping -> Bool
    isListCell (InField _ [_, _] 1) = True
    isListCell _ = False
