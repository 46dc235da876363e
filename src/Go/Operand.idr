||| Go expressions for operands and for calls of routines.
module Go.Operand

import Core.Term
import Data.IORef
import Data.String
import Go.Plan
import Go.Primitive
import Lower.Builtin
import Lower.Code
import Support.Array
import Support.IntMap
import Support.Vector

%default covering

||| A Go package that is being written.
public export
record Writer where
  constructor MkWriter
  plan : Plan
  ||| The name of each package. The last holds the foreign functions that are not the runtime's.
  packageNames : Vector String
  ownPackage : Int
  importedPackages : IORef (IntMap ())
  pieces : Vector String
  ||| Numbers the extra variables and labels of the function that is being written.
  temporaries : IORef Int

export
line : Writer -> String -> IO ()
line writer text = do
  _ <- push writer.pieces text
  _ <- push writer.pieces "\n"
  pure ()

||| Gives a new variable the value of an expression.
export
temporary : Writer -> String -> IO String
temporary writer text = do
  position <- draw writer.temporaries
  let name = "c" ++ show position
  line writer (name ++ " := " ++ text)
  pure name

export
variableName : Int -> String
variableName place = "v" ++ show place

export
qualified : Writer -> Routine -> IO String
qualified writer routine = do
  home <- readArray writer.plan.packageOf routine.serial
  if home == writer.ownPackage then pure routine.identifier else do
    modifyIORef writer.importedPackages (insertMap home ())
    name <- readAt writer.packageNames home
    pure (name ++ "." ++ routine.identifier)

export
externalGo : Writer -> (function : String) -> IO String
externalGo writer function =
  if not (isOutside function) then pure ("r." ++ function) else do
    count <- vectorSize writer.packageNames
    modifyIORef writer.importedPackages (insertMap (count - 1) ())
    pure ("foreign." ++ function)

export
passedMask : Writer -> Routine -> IO (List Bool)
passedMask writer routine = readArray writer.plan.passedParameters routine.serial

||| The head of a Go function with the thread and these parameters.
export
signatureGo : List String -> String
signatureGo [] = "(t *T) V"
signatureGo names = "(t *T, " ++ joinBy ", " names ++ " V) V"

||| The most arguments that a closure takes without a slice.
export
directArity : Int
directArity = 4

||| Makes a value of a Go function that takes so many arguments.
export
functionValue : Int -> String -> String
functionValue count function =
  if count <= directArity then "r.Func" ++ show count ++ "(" ++ function ++ ")"
  else "r.FuncN(" ++ show count ++ ", " ++ function ++ ")"

appendedParts : Operand -> List Operand -> List Operand
appendedParts (Operate StrAppend [left, right]) later = appendedParts left (appendedParts right later)
appendedParts operand later = operand :: later

export
constructorGo : Int -> List String -> String
constructorGo tag fields =
  "(V{P: P(&[" ++ show (lengthOf fields) ++ "]V{" ++ joinBy ", " fields ++ "}), N: " ++ show tag ++ "})"

mutual
  export
  expression : Writer -> Operand -> IO Expression
  expression _ (Local place) = pure (OfValue (variableName place))
  expression _ (Number value) = pure (Constant value)
  expression _ (Huge value) = pure (integerLiteral value)
  expression _ (Floating value) = pure (doubleLiteral value)
  expression _ (Chars text) = pure (stringLiteral text)
  expression writer (Static routine _) = map OfValue (qualified writer routine)
  expression writer (Build outer [Build inner fields@[_, _]]) =
    map (\values => OfValue (callGo "r.Wrapped" (show outer :: show inner :: values))) (valuesGo writer fields)
  expression writer (Build tag fields) =
    map (OfValue . (if tag == onceTag then callGo "r.Once" else constructorGo tag)) (valuesGo writer fields)
  expression writer operand@(Operate StrAppend _) =
    map (primitiveExpression StrAppend) (mapIO (expression writer) (appendedParts operand []))
  expression writer (Operate primitive arguments) =
    map (primitiveExpression primitive) (mapIO (expression writer) arguments)
  expression writer (Closure _ routine held missing) = do
    mask <- passedMask writer routine
    name <- qualified writer routine
    let kept = masked mask held
    let awaitedMask = dropFirst (lengthOf held) mask
    case (kept, all id awaitedMask && missing <= directArity) of
      ([], True) => pure (OfValue (functionValue missing name))
      _ => do
        captured <- mapIO (capture writer) kept
        let nameOf = \position => if missing <= directArity then "a" ++ show position else "a[\{show position}]"
        let names = map nameOf (countUp 0 missing)
        let header = if missing <= directArity then signatureGo names else "(t *T, a []V) V"
        let entry = callGo name ("t" :: captured ++ masked awaitedMask names)
        pure (OfValue (functionValue missing ("func" ++ header ++ " { return " ++ entry ++ " }")))

  ||| A closure's body may mention only atoms, or it would compute the rest each time that it ran.
  capture : Writer -> Operand -> IO String
  capture writer operand =
    if isAtom operand then valueGo writer operand else valueGo writer operand >>= temporary writer

  export
  valueGo : Writer -> Operand -> IO String
  valueGo writer operand = map asValue (expression writer operand)

  export
  valuesGo : Writer -> List Operand -> IO (List String)
  valuesGo writer operands = mapIO (valueGo writer) operands

||| A direct call, whose result may be pending.
export
callRoutine : Writer -> Routine -> List Operand -> IO String
callRoutine writer routine arguments = do
  name <- qualified writer routine
  mask <- passedMask writer routine
  passed <- valuesGo writer (masked mask arguments)
  pure $ if isMemoised routine then name ++ "_value.Get(t, " ++ name ++ ")" else callGo name ("t" :: passed)
