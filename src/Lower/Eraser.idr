||| The state of erasing one definition: fresh variables, and the lifting of its lambdas.
module Lower.Eraser

import Data.IORef
import Lower.Code
import Lower.Optimise.Measure
import Lower.Optimise.Tidy
import Lower.Routines
import Support.IntMap
import Support.Lists

%default covering

public export
record Eraser where
  constructor MkEraser
  program : Routines
  ||| The key and the stem of the routine that is being erased.
  ownKey : String
  ownStem : String
  ||| Its full name, for messages.
  ownName : String
  nextSlot : IORef Int
  nextLambda : IORef Int
  mentionsItself : IORef Bool
  tidier : Tidier

export
newEraser : Routines -> (key : String) -> (stem : String) -> (name : String) -> IO Eraser
newEraser routines key readableName name = do
  slots <- newIORef 0
  lambdas <- newIORef 0
  recursive <- newIORef False
  cleaner <- newTidier False
  pure (MkEraser routines key readableName name slots lambdas recursive cleaner)

export
newBinder : Eraser -> IO Binder
newBinder eraser = do
  place <- draw eraser.nextSlot
  pure (binderAt place)

export
newBinders : Eraser -> Int -> IO (List Binder)
newBinders eraser count = mapIO (\_ => newBinder eraser) (countUp 0 count)

||| Gives a variable to the result of some code, and goes on with it.
export
named : Eraser -> Code -> (Operand -> IO Code) -> IO Code
named eraser code continue = do
  binder <- newBinder eraser
  rest <- continue (localOf binder)
  pure (Bind binder code rest)

||| Goes on with the result of some code, which will be used once.
export
withOperand : Eraser -> Code -> (Operand -> IO Code) -> IO Code
withOperand _ (Return operand) continue = continue operand
withOperand eraser code continue = named eraser code continue

||| Goes on with the result of some code, which may be used any number of times.
export
withAtom : Eraser -> Code -> (Operand -> IO Code) -> IO Code
withAtom eraser code@(Return operand) continue = if isAtom operand then continue operand else named eraser code continue
withAtom eraser code continue = named eraser code continue

export
originalFrom : Eraser -> List Binder -> Code -> (recursive : Bool) -> IO Original
originalFrom eraser binders code recursive = do
  slots <- readIORef eraser.nextSlot
  tidied <- tidyProcedure eraser.tidier (MkProcedure binders code slots)
  pure (MkOriginal tidied (codeSize tidied.statements) recursive)

||| Makes a routine of a lambda, whose body is built from its parameters. What it captures comes before them.
export
liftLambda : Eraser -> (count : Int) -> (List Operand -> IO Code) -> IO Code
liftLambda eraser count makeBody = do
  boundary <- readIORef eraser.nextSlot
  position <- draw eraser.nextLambda
  binders <- newBinders eraser count
  code <- makeBody (map localOf binders)
  let captured = map (binderAt . fst) (mapEntries (foldOperands (capture boundary) emptyMap code))
  original <- originalFrom eraser (captured ++ binders) code False
  routine <- newRoutine eraser.program ("lambda " ++ show position ++ " " ++ eraser.ownKey)
    (eraser.ownStem ++ "_lambda") (lengthOf captured + count) (Lifted original)
  pure (Return (Closure True routine (map localOf captured) count))
  where
    capture : Int -> IntMap () -> Operand -> IntMap ()
    capture boundary found (Local place) = if place < boundary then insertMap place () found else found
    capture _ found _ = found

||| Delays some code so that it runs at most once. A value needs nothing to keep it, and a constant keeps its own.
export
delayOnce : Eraser -> IO Code -> IO Code
delayOnce eraser makeBody = do
  isFree <- newIORef False
  delayed <- liftLambda eraser 1 $ \_ => do
    code <- makeBody
    writeIORef isFree $ case code of
      Return operand => isAtom operand
      Call _ [] => True
      _ => False
    pure code
  False <- readIORef isFree
    | True => pure delayed
  withOperand eraser delayed (\closure => pure (Return (Build onceTag [closure])))
