||| Writing a routine as a Go function.
module Go.Function

import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Data.String
import Go.Loop
import Go.Operand
import Go.Plan
import Go.Primitive
import Lower.Code
import Lower.Link
import Support.Array
import Support.IntMap
import Support.Lists

%default covering

||| Where the result of some code goes.
data Destination
  = Returned
  | ||| It completes what the earlier turns of the loop have left, and that is returned.
    Completes Carried
  | Assigned String

record Place where
  constructor MkPlace
  writer : Writer
  current : Routine
  ||| The Go parameters, which a tail call of the routine itself assigns.
  loopVariables : List String
  destination : Destination
  ||| The parameters of each label.
  labels : IntMap (List Binder)

emit : Place -> String -> IO ()
emit place text = line place.writer text

finish : Place -> String -> IO ()
finish place text = emit place $ case place.destination of
  Returned => "return " ++ text
  Completes (OpenField _) => "*open = " ++ text ++ "\nreturn first"
  Completes (RunningSum scalar) => "return " ++ callGo ("r.Total" ++ scalarName scalar) ["sum", text]
  Assigned name => name ++ " = " ++ text

assignAll : Place -> List String -> List String -> IO ()
assignAll _ [] _ = pure ()
assignAll place names values = emit place (joinBy ", " names ++ " = " ++ joinBy ", " values)

methodCall : String -> List String -> String
methodCall method arguments =
  let count = lengthOf arguments - 1 in callGo ("t." ++ method ++ (if count <= 3 then show count else "")) arguments

||| The finished result of a step, or `Nothing` for code that needs statements.
stepExpression : Writer -> Code -> Maybe (IO String)
stepExpression writer (Return value) = Just (valueGo writer value)
stepExpression writer (Call routine arguments) = Just $ do
  text <- callRoutine writer routine arguments
  pending <- readArray writer.plan.mayPend routine.serial
  pure (if pending && not (isMemoised routine) then "t.Finish(" ++ text ++ ")" else text)
stepExpression writer (Invoke function arguments) =
  Just (map (methodCall "Apply") (valuesGo writer (function :: arguments)))
stepExpression writer (External name arguments) = Just $ do
  function <- externalGo writer name
  map (\passed => callGo function ("t" :: passed)) (valuesGo writer arguments)
stepExpression writer (Perform primitive arguments) =
  Just (map (asValue . primitiveExpression primitive) (mapIO (expression writer) arguments))
stepExpression writer (Stop message) = Just (map (\text => "r.Crash(" ++ text ++ ")") (valueGo writer message))
stepExpression _ _ = Nothing

loopAgain : Place -> List Operand -> IO ()
loopAgain place arguments = do
  mask <- passedMask place.writer place.current
  passed <- valuesGo place.writer (masked mask arguments)
  assignAll place place.loopVariables passed
  emit place "continue"

||| Returns the call of a Go function on some variables, made as a function value by one of the thread's methods.
indirectCall : Place -> (method : String) -> (function : String) -> List String -> IO ()
indirectCall place method function variables =
  let count = lengthOf variables in
  if count > 0 && count <= directArity
    then emit place ("return " ++ methodCall method (functionValue count function :: variables))
    else do
      copies <- mapIO (temporary place.writer) variables
      let delayed = functionValue 1 ("func(t *T, _ V) V { return " ++ callGo function ("t" :: copies) ++ " }")
      emit place ("return " ++ methodCall method [delayed, "V{}"])

||| A tail call that closes a cycle runs directly while few such calls are open, and is left pending otherwise.
tailCall : Place -> Routine -> List Operand -> IO ()
tailCall place routine arguments = do
  closing <- readArray place.writer.plan.bounces place.current.serial
  if elem routine.serial closing
    then do
      name <- qualified place.writer routine
      mask <- passedMask place.writer routine
      passed <- valuesGo place.writer (masked mask arguments) >>= mapIO (temporary place.writer)
      emit place ("if t.Nest() {\nreturn t.Unnest(" ++ callGo name ("t" :: passed) ++ ")\n}")
      indirectCall place "Tail" name passed
    else callRoutine place.writer routine arguments >>= finish place

fieldGo : String -> (count : Int) -> (position : Int) -> String
fieldGo subject count position = "(*[" ++ show count ++ "]V)(" ++ subject ++ ".P)[" ++ show position ++ "]"

||| Does to what the loop carries what would have been done to the result of a recursive call.
carry : Place -> Carried -> Wrapping -> IO ()
carry place (OpenField True) (InField tag fields _) = do
  element <- valuesGo place.writer (takeFirst 1 fields)
  emit place ("open = " ++ callGo "list.Append" ("open" :: show tag :: element))
carry place _ (InField tag fields position) = do
  filled <- valuesGo place.writer (takeFirst position fields ++ unit :: dropFirst (position + 1) fields)
  cell <- temporary place.writer (constructorGo tag filled)
  emit place ("*open = " ++ cell ++ "\nopen = &" ++ fieldGo cell (lengthOf fields) position)
carry place _ (AddedTo scalar addend) = do
  value <- expression place.writer addend
  emit place ("sum = " ++ asValue (primitiveExpression (Arithmetic Add scalar) [OfValue "sum", value]))

||| Whether code that assigns its result can reach its own end, and does not always jump.
fallsThrough : Code -> Bool
fallsThrough (Jump _ _) = False
fallsThrough (Bind _ _ rest) = fallsThrough rest
fallsThrough (Select _ [] Nothing) = True
fallsThrough (Select _ branches fallback) = any fallsThrough (alternatives branches fallback)
fallsThrough (Join _ _ target rest) = fallsThrough target || fallsThrough rest
fallsThrough _ = True

hasFields : Branch -> Bool
hasFields (MkBranch _ fields _) = any isUsed fields

mutual
  statement : Place -> Code -> IO ()
  statement place code@(Bind binder value rest) = case (place.destination, wrappedCall place.current code) of
    (Completes carried, Just (arguments, wrapping)) => carry place carried wrapping >> loopAgain place arguments
    _ => do
      let name = if isUsed binder then variableName binder.slot else "_"
      case stepExpression place.writer value of
        Just step => do
          text <- step
          emit place (name ++ (if isUsed binder then " := " else " = ") ++ text)
        Nothing => do
          when (isUsed binder) (emit place ("var " ++ name ++ " V"))
          block ({ destination := Assigned name } place) value
      statement place rest
  statement place (Select subject branches fallback) = do
    given <- expression place.writer subject
    held <- if any hasFields branches && not (isAtom subject)
      then map OfValue (temporary place.writer (asValue given))
      else pure given
    choose place held branches fallback
  statement place (Join label binders target rest) = do
    let names = map (variableName . slot) binders
    when (not (null names)) (emit place ("var " ++ joinBy ", " names ++ " V"))
    block ({ labels $= insertMap label.slot binders } place) rest
    case (place.destination, fallsThrough rest) of
      (Assigned _, True) => do
        emit place ("goto E" ++ show label.slot ++ "\nL" ++ show label.slot ++ ":")
        block place target
        emit place ("E" ++ show label.slot ++ ":\n{\n}")
      _ => do
        emit place ("L" ++ show label.slot ++ ":")
        block place target
  statement place (Jump label arguments) = do
    passed <- valuesGo place.writer arguments
    assignAll place (map (variableName . slot) (fromMaybe [] (lookupMap label place.labels))) passed
    emit place ("goto L" ++ show label)
  statement place step = case (place.destination, step) of
    (Assigned _, _) => finishStep place step
    (_, Call routine arguments) =>
      if isMemoised routine then finishStep place step
      else if routine.serial == place.current.serial then loopAgain place arguments
      else tailCall place routine arguments
    (_, Invoke function arguments) => valuesGo place.writer (function :: arguments) >>= finish place . methodCall "Tail"
    _ => finishStep place step

  finishStep : Place -> Code -> IO ()
  finishStep place step = maybe (pure ()) (\text => text >>= finish place) (stepExpression place.writer step)

  block : Place -> Code -> IO ()
  block place code = do
    emit place "{"
    statement place code
    emit place "}"

  branchBody : Place -> Expression -> Branch -> IO ()
  branchBody place subject (MkBranch _ fields code) = do
    let load = \(position, field) =>
          emit place (variableName field.slot ++ " := " ++ fieldGo (asReceiver subject) (lengthOf fields) position)
    eachIO load (filter (isUsed . snd) (numbered 0 fields))
    statement place code

  choose : Place -> Expression -> List Branch -> Maybe Code -> IO ()
  choose place _ [] fallback = statement place (fromMaybe unreachable fallback)
  choose place subject [only] Nothing = branchBody place subject only
  choose place subject [first] (Just fallback) = twoWay place subject first (statement place fallback)
  choose place subject [first, second] Nothing = twoWay place subject first (branchBody place subject second)
  choose place subject branches@(MkBranch key _ _ :: _) fallback = do
    emit place $ case key of
      Tag _ => "switch (" ++ asVariableInt subject ++ ") {"
      Spelling _ => "switch (" ++ asReceiver subject ++ ".Text()) {"
    cases place subject branches fallback
    emit place "}"

  twoWay : Place -> Expression -> Branch -> IO () -> IO ()
  twoWay place subject first@(MkBranch key _ _) second = do
    emit place $ case (key, subject) of
      (Tag 0, OfBool condition) => "if (!" ++ condition ++ ") {"
      (Tag 1, OfBool condition) => "if (" ++ condition ++ ") {"
      (Tag tag, _) => "if (" ++ asInt subject ++ " == " ++ show tag ++ ") {"
      (Spelling text, _) => "if (" ++ asString subject ++ " == " ++ quoteGo text ++ ") {"
    branchBody place subject first
    emit place "} else {"
    second
    emit place "}"

  ||| Without a default, the last branch is one.
  cases : Place -> Expression -> List Branch -> Maybe Code -> IO ()
  cases place _ [] fallback = do
    emit place "default:"
    statement place (fromMaybe unreachable fallback)
  cases place subject [last] Nothing = do
    emit place "default:"
    branchBody place subject last
  cases place subject (first@(MkBranch key _ _) :: rest) fallback = do
    emit place $ case key of
      Tag tag => "case " ++ show tag ++ ":"
      Spelling text => "case " ++ quoteGo text ++ ":"
    branchBody place subject first
    cases place subject rest fallback

declareCarried : Carried -> String
declareCarried (OpenField isList) = "var first V\nopen := &first" ++ (if isList then "\nvar list r.ListBuilder" else "")
declareCarried (RunningSum _) = "var sum V"

||| A loop copies its parameters at each turn, so that Go closures can capture the copies by value.
export
writeFunction : Writer -> Linked -> IO ()
writeFunction output (MkLinked routine (MkProcedure binders code _)) = do
  writeIORef output.temporaries 0
  passed <- map (\mask => masked mask binders) (passedMask output routine)
  pending <- readArray output.plan.mayPend routine.serial
  guarded <- readArray output.plan.isGuarded routine.serial
  let carried = if pending then Nothing else map fst (carriedBy routine code)
  let loops = isJust carried || callsInTail routine code
  let nameOf = \binder => if loops then "p" ++ show binder.slot else variableName binder.slot
  let names = map nameOf passed
  let place = MkPlace output routine names (maybe Returned Completes carried) emptyMap
  when (isMemoised routine) (emit place ("\nvar " ++ routine.identifier ++ "_value r.Constant"))
  emit place ("\nfunc " ++ routine.identifier ++ signatureGo names ++ " {")
  when guarded $ do
    emit place "if t.Deep() {"
    indirectCall place "Apply" routine.identifier names
    emit place "}"
  whenJust carried (emit place . declareCarried)
  when loops $ do
    emit place "for {"
    eachIO (\binder => emit place (variableName binder.slot ++ " := " ++ nameOf binder)) (filter isUsed passed)
  statement place code
  emit place (if loops then "}\n}" else "}")
