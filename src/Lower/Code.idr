||| The untyped, first-order language between core and Go. Every lambda is a top-level routine.
module Lower.Code

import Core.Term
import Data.IORef

%default covering

||| A variable or label where it is bound. Slots are unique within a procedure. `Lower.Optimise.Tidy` counts the uses.
public export
record Binder where
  constructor MkBinder
  slot : Int
  uses : Int

||| What a branch looks for: a constructor's tag or a number, or a string.
public export
data Key = Tag Int | Spelling String

public export
data Progress a = NotStarted | Underway | Finished a

mutual
  ||| A value whose computation has no effect and cannot fail, so it may be moved or dropped.
  public export
  data Operand
    = Local Int
    | ||| A fixed-width number, a character, a small `Integer` or a constructor without fields.
      Number Int
    | Huge Integer
    | Floating Double
    | Chars String
    | ||| A constructor's tag and fields.
      Build Int (List Operand)
    | ||| A routine, some arguments, and how many more it waits for. The flag says that nothing else mentions
      ||| the routine, so that inlining it copies nothing.
      Closure Bool Routine (List Operand) Int
    | Operate Primitive (List Operand)
    | ||| A closed constructor or closure that is built once, and its shape.
      Static Routine Operand

  public export
  data Code
    = Return Operand
    | Bind Binder Code Code
    | ||| At least as many arguments as the routine's arity; exactly as many after `Lower.Optimise.Specialise`.
      Call Routine (List Operand)
    | Invoke Operand (List Operand)
    | ||| A function of the runtime.
      External String (List Operand)
    | ||| A primitive that may stop the program.
      Perform Primitive (List Operand)
    | ||| Without a default, one of the branches matches.
      Select Operand (List Branch) (Maybe Code)
    | ||| A label, its parameters and its body, and then the code that jumps to it from tail positions.
      Join Binder (List Binder) Code Code
    | Jump Int (List Operand)
    | ||| Ends the program with a message.
      Stop Operand

  public export
  data Branch = MkBranch Key (List Binder) Code

  public export
  record Procedure where
    constructor MkProcedure
    inputs : List Binder
    statements : Code
    ||| Every slot is below this.
    slotCount : Int

  ||| A procedure as erasure made it.
  public export
  record Original where
    constructor MkOriginal
    procedure : Procedure
    ||| Its size, with that of the lambdas in it.
    weight : Int
    ||| Whether it, or a lambda in it, mentions the function that it is the body of.
    callsItself : Bool

  public export
  data Origin
    = ||| A function of the program, or a constructor or primitive used as one.
      Defined (Maybe Name) (IO Original)
    | Lifted Original
    | ||| A routine applied to these arguments, whose variables are the parameters of the variant. The lineage
      ||| has the serial number and the arguments' keys of each variant that led to this one, latest first.
      Variant Routine (List Operand) (List (Int, List String))
    | ||| A `Static` operand: how deeply it nests, and whether a closure is in it.
      Datum Int Bool Operand

  public export
  record Routine where
    constructor MkRoutine
    ||| Dense, and the same from run to run.
    serial : Int
    ||| Unique, and safe in Go. It depends only on what the routine is.
    identifier : String
    ||| The readable part of the identifier.
    stem : String
    arity : Int
    origin : Origin
    erased : IORef (Maybe Original)
    simplified : IORef (Progress Simplified)
    ||| Whether simplifying it led back to it. Each cycle has such a routine, which is never inlined.
    breaksCycle : IORef Bool
    ||| Whether a call does no more than make a closure.
    waiting : IORef (Progress Bool)
    ||| Whether a call has no effect and cannot stop the program.
    quiet : IORef (Progress Bool)

  public export
  record Simplified where
    constructor MkSimplified
    optimised : Procedure
    ||| What inlining it would copy; `Nothing` if it is recursive.
    inliningCost : Maybe Int

export
unit : Operand
unit = Number 0

export
binderAt : Int -> Binder
binderAt place = MkBinder place 1

export
isUsed : Binder -> Bool
isUsed binder = binder.uses > 0

export
localOf : Binder -> Operand
localOf (MkBinder place _) = Local place

||| A function of the program with no argument at run time is computed once.
export
isMemoised : Routine -> Bool
isMemoised routine = case routine.origin of
  Defined _ _ => routine.arity == 0
  _ => False

||| Whether an operand is closed and costs nothing to repeat.
export
isConstant : Operand -> Bool
isConstant (Local _) = False
isConstant (Build _ _) = False
isConstant (Operate _ _) = False
isConstant (Closure False _ [] _) = True
isConstant (Closure _ _ _ _) = False
isConstant _ = True

export
isAtom : Operand -> Bool
isAtom (Local _) = True
isAtom operand = isConstant operand

export
allConstant : List Operand -> Bool
allConstant [] = True
allConstant (first :: rest) = if isConstant first then allConstant rest else False

||| Whether a constant is a function or a dictionary.
export
holdsFunction : Operand -> Bool
holdsFunction (Closure _ _ _ _) = True
holdsFunction (Static routine _) = case routine.origin of
  Datum _ holds _ => holds
  _ => False
holdsFunction _ = False

export
staticDepth : Operand -> Int
staticDepth (Static routine _) = case routine.origin of
  Datum depth _ _ => depth
  _ => 0
staticDepth _ = 0

export
shapeOf : Operand -> Operand
shapeOf (Static _ shape) = shape
shapeOf operand = operand

export
build : Int -> List Operand -> Operand
build tag [] = Number tag
build tag fields = Build tag fields

||| The tag of no constructor. It marks a delayed value that keeps its result, which is applied like any other.
export
onceTag : Int
onceTag = -1

||| The delayed value inside one that keeps its result.
export
insideOnce : Operand -> Maybe Operand
insideOnce (Build tag [delayed]) = if tag == onceTag then Just delayed else Nothing
insideOnce _ = Nothing

||| A routine applied to any number of arguments.
export
applyRoutine : Routine -> List Operand -> Code
applyRoutine routine arguments =
  let missing = routine.arity - lengthOf arguments in
  if missing > 0 then Return (Closure False routine arguments missing) else Call routine arguments

||| The key and the fields of a value whose head is in view.
export
headOf : Operand -> Maybe (Key, List Operand)
headOf (Number tag) = Just (Tag tag, [])
headOf (Build tag fields) = Just (Tag tag, fields)
headOf (Chars text) = Just (Spelling text, [])
headOf _ = Nothing

export
sameKey : Key -> Key -> Bool
sameKey (Tag left) (Tag right) = left == right
sameKey (Spelling left) (Spelling right) = left == right
sameKey _ _ = False

||| What runs where the types say that nothing can.
export
unreachable : Code
unreachable = Stop (Chars "no case matches a value")

||| The fields and the code of the branch that a key takes.
export
chooseBranch : Key -> List Branch -> Maybe Code -> (List Binder, Code)
chooseBranch _ [] (Just fallback) = ([], fallback)
chooseBranch _ [] Nothing = ([], unreachable)
chooseBranch wanted (MkBranch key fields code :: rest) fallback =
  if sameKey wanted key then (fields, code) else chooseBranch wanted rest fallback

||| One operand for each binder. Only code that cannot run has too few.
export
fitTo : List Binder -> List Operand -> List Operand
fitTo [] _ = []
fitTo (_ :: binders) [] = unit :: fitTo binders []
fitTo (_ :: binders) (first :: rest) = first :: fitTo binders rest

export
mapBranches : (Code -> IO Code) -> List Branch -> IO (List Branch)
mapBranches _ [] = pure []
mapBranches change (MkBranch key fields code :: rest) = do
  changed <- change code
  others <- mapBranches change rest
  pure (MkBranch key fields changed :: others)

||| The code of each branch, and then that of the default.
export
alternatives : List Branch -> Maybe Code -> List Code
alternatives [] Nothing = []
alternatives [] (Just fallback) = [fallback]
alternatives (MkBranch _ _ code :: rest) fallback = code :: alternatives rest fallback

||| Takes the next number from a counter.
export
draw : IORef Int -> IO Int
draw counter = do
  next <- readIORef counter
  writeIORef counter (next + 1)
  pure next
