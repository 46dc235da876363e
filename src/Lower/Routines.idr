||| The table of a program's routines. Each is made once, under a key that says what it is.
module Lower.Routines

import Core.Globals
import Core.Term
import Data.IORef
import Lower.Code
import Support.Escape
import Support.Table

%default covering

public export
record Routines where
  constructor MkRoutines
  definitions : Globals
  ||| The number of arguments of each foreign function that the runtime has.
  runtimeFunctions : Table Int
  routineCount : IORef Int
  byKey : Table Routine
  identifiers : Table ()
  ||| What `Lower.Optimise.Evaluate` found for a call.
  evaluated : Table (Maybe Operand)
  ||| How much more code specialisation may copy.
  allowance : IORef Int

||| Each function that is erased adds to the allowance; this is what it starts from.
initialAllowance : Int
initialAllowance = 100000

export
newRoutines : Globals -> (runtimeFunctions : Table Int) -> IO Routines
newRoutines globals offered = do
  count <- newIORef 0
  keyed <- newTable
  taken <- newTable
  results <- newTable
  budget <- newIORef initialAllowance
  pure (MkRoutines globals offered count keyed taken results budget)

%foreign "gaian:HashString"
hashText : String -> Int

||| A few lower-case letters that depend on all of a text.
export
digest : String -> String
digest text = pack (letters 4 (hashText text `mod` 1000003))
  where
    letters : Int -> Int -> List Char
    letters count hash = if count == 0 then [] else chr (97 + hash `mod` 26) :: letters (count - 1) (hash `div` 26)

symbolWords : List (Char, String)
symbolWords =
  [ ('+', "Plus"), ('-', "Minus"), ('*', "Star"), ('/', "Slash"), ('<', "Less"), ('>', "More"), ('=', "Equal")
  , ('|', "Bar"), ('&', "And"), ('$', "Dollar"), (':', "Colon"), ('!', "Bang") ]

||| As much of a name as can stand in a Go identifier or a file name.
export
readable : String -> String
readable text = fastConcat (map spell (takeFirst 48 (unpack text)))
  where
    spell : Char -> String
    spell char =
      if ord char < 128 && isAlphaNum char
        then pack [char]
        else foldl (\other, (symbol, word) => if symbol == char then word else other) "_" symbolWords

||| A text that is not in the table yet, and is put there.
export
claim : Table () -> String -> IO String
claim taken wanted = do
  found <- lookupTable taken wanted
  case found of
    Just _ => claim taken (wanted ++ "x")
    Nothing => do
      insertTable taken wanted ()
      pure wanted

export
newRoutine : Routines -> (key : String) -> (stem : String) -> (arity : Int) -> Origin -> IO Routine
newRoutine routines key name count source = do
  position <- draw routines.routineCount
  unique <- claim routines.identifiers ("F_" ++ name ++ "_" ++ digest key)
  erasure <- newIORef Nothing
  simplification <- newIORef NotStarted
  recurs <- newIORef False
  waits <- newIORef NotStarted
  isQuiet <- newIORef NotStarted
  let routine = MkRoutine position unique name count source erasure simplification recurs waits isQuiet
  insertTable routines.byKey key routine
  pure routine

export
findRoutine : Routines -> (key : String) -> IO (Maybe Routine)
findRoutine routines key = lookupTable routines.byKey key

export
internRoutine : Routines -> (key : String) -> (stem : String) -> (arity : Int) -> Origin -> IO Routine
internRoutine routines key name count source = do
  found <- findRoutine routines key
  case found of
    Just routine => pure routine
    Nothing => newRoutine routines key name count source

||| The erased body of a routine that is neither a variant nor a datum.
export
originalOf : Routine -> IO Original
originalOf routine = case routine.origin of
  Lifted original => pure original
  Defined _ erase => do
    Nothing <- readIORef routine.erased
      | Just original => pure original
    original <- erase
    writeIORef routine.erased (Just original)
    pure original
  _ => internalError (routine.identifier ++ " has no source")

mutual
  ||| Tells operands apart, taking all variables as one.
  export
  operandKey : Operand -> String
  operandKey (Number value) = show value
  operandKey (Huge value) = "h" ++ show value
  operandKey (Floating value) = "d" ++ show value
  operandKey (Chars text) = "s" ++ show (prim__strLength text) ++ ":" ++ text
  operandKey (Build tag fields) = "b" ++ show tag ++ operandsKey fields
  operandKey (Closure _ routine held missing) = routine.identifier ++ "+" ++ show missing ++ operandsKey held
  operandKey (Static routine _) = routine.identifier
  operandKey _ = "_"

  export
  operandsKey : List Operand -> String
  operandsKey operands = fastConcat ("(" :: foldr (\operand, rest => operandKey operand :: " " :: rest) [")"] operands)

datum : Routines -> (holds : Bool) -> List Operand -> Operand -> IO Operand
datum routines holds parts shape = do
  let depth = 1 + foldl (\deepest, part => max deepest (staticDepth part)) 0 parts
  routine <- internRoutine routines ("datum " ++ operandKey shape) "data" 0 (Datum depth holds shape)
  pure (Static routine shape)

||| Makes a constant of a constructor or closure whose parts are constants. Any other operand stays as it is.
export
freeze : Routines -> Operand -> IO Operand
freeze routines shape@(Build _ fields) =
  if allConstant fields then datum routines (any holdsFunction fields) fields shape else pure shape
freeze _ (Closure _ routine [] missing) = pure (Closure False routine [] missing)
freeze routines shape@(Closure _ routine held missing) =
  if allConstant held then datum routines True held (Closure False routine held missing) else pure shape
freeze _ operand = pure operand

||| The routine that does what `routine` does with these arguments. Its parameters are their variables, which
||| are numbered from 0 in order.
export
variantOf : Routines -> Routine -> List Operand -> (holes : Int) -> List (Int, List String) -> IO Routine
variantOf routines routine patterns holes lineage =
  internRoutine routines (routine.identifier ++ operandsKey patterns) routine.stem holes
    (Variant routine patterns lineage)

||| How many arguments beyond its arity a routine may be given at once.
export
raisingLimit : Int
raisingLimit = 4

||| The routine that takes more arguments, and applies the result of `routine` to them.
export
raised : Routines -> Routine -> (arguments : Int) -> IO Routine
raised routines routine count =
  if count == routine.arity then pure routine else variantOf routines routine (map Local (countUp 0 count)) count []
