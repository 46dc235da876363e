||| Counts the uses of each variable, drops what is unused, and inlines labels that have one jump. It also
||| moves an application into the code that computes its function, which is what raises arities.
module Lower.Optimise.Tidy

import Data.IORef
import Lower.Code
import Lower.Optimise.Measure
import Support.IntMap
import Support.Lists
import Support.Vector

%default covering

data Target
  = ||| The body takes the place of the only jump.
    Spliced (List Binder) Code
  | ||| Which parameters the body uses.
    Kept (List Bool)

export
record Tidier where
  constructor MkTidier
  counts : Vector Int
  mayFuse : Bool
  ||| Whether something changed that the simplifier could take further.
  promising : IORef Bool

export
newTidier : (mayFuse : Bool) -> IO Tidier
newTidier fusing = do
  table <- newVector
  flag <- newIORef False
  pure (MkTidier table fusing flag)

export
isPromising : Tidier -> IO Bool
isPromising tidier = readIORef tidier.promising

reset : Tidier -> List Binder -> IO ()
reset _ [] = pure ()
reset tidier (MkBinder place _ :: rest) = do
  writeAt tidier.counts place 0
  reset tidier rest

counted : Tidier -> List Binder -> IO (List Binder)
counted _ [] = pure []
counted tidier (MkBinder place _ :: rest) = do
  count <- readAt tidier.counts place
  others <- counted tidier rest
  pure (MkBinder place count :: others)

tally : Vector Int -> (change : Int) -> List Operand -> IO ()
tally _ _ [] = pure ()
tally table change (first :: rest) = do
  case first of
    Local place => do
      count <- readAt table place
      writeAt table place (count + change)
    Build _ fields => tally table change fields
    Closure _ _ held _ => tally table change held
    Operate _ arguments => tally table change arguments
    _ => pure ()
  tally table change rest

||| The largest arguments that are copied into each branch of the code that computes a function.
fusionLimit : Int
fusionLimit = 16

||| Applies the result of some code to arguments, unless it ends with a step that cannot take them.
applyTails : List Operand -> Code -> Maybe Code
applyTails arguments (Return function) = Just (Invoke function arguments)
applyTails arguments (Invoke function earlier) = Just (Invoke function (earlier ++ arguments))
applyTails arguments (Call routine earlier) =
  if isMemoised routine then Nothing else Just (Call routine (earlier ++ arguments))
applyTails arguments (Bind binder value rest) = map (Bind binder value) (applyTails arguments rest)
applyTails arguments (Join label binders target rest) = case applyTails arguments target of
  Just changed => map (Join label binders changed) (applyTails arguments rest)
  Nothing => Nothing
applyTails arguments (Select subject branches fallback) = case (traverse inBranch branches, fallback) of
  (Just changed, Nothing) => Just (Select subject changed Nothing)
  (Just changed, Just code) => map (Select subject changed . Just) (applyTails arguments code)
  _ => Nothing
  where
    inBranch : Branch -> Maybe Branch
    inBranch (MkBranch key fields code) = map (MkBranch key fields) (applyTails arguments code)
applyTails _ step@(Jump _ _) = Just step
applyTails _ step@(Stop _) = Just step
applyTails _ _ = Nothing

||| If the first thing that some code does is to apply a variable: the arguments, and the code around that step.
firstApplication : Int -> Code -> Maybe (List Operand, Code -> Code)
firstApplication wanted (Invoke (Local place) arguments) = if place == wanted then Just (arguments, id) else Nothing
firstApplication wanted (Bind binder value@(Return _) rest) =
  map (\(arguments, around) => (arguments, Bind binder value . around)) (firstApplication wanted rest)
firstApplication wanted (Bind binder value@(Invoke _ _) rest) =
  map (\(arguments, _) => (arguments, \step => Bind binder step rest)) (firstApplication wanted value)
firstApplication wanted (Select subject [MkBranch key fields rest] Nothing) =
  map (\(arguments, around) => (arguments, \step => Select subject [MkBranch key fields (around step)] Nothing))
    (firstApplication wanted rest)
firstApplication _ _ = Nothing

||| Whether some code, its labels aside, begins by selecting on a variable.
selectsFirst : Int -> Code -> Bool
selectsFirst place (Join _ _ _ rest) = selectsFirst place rest
selectsFirst place (Select (Local subject) _ _) = place == subject
selectsFirst _ _ = False

isBranching : Code -> Bool
isBranching (Select _ _ _) = True
isBranching (Join _ _ _ _) = True
isBranching (Bind _ _ rest) = isBranching rest
isBranching _ = False

mutual
  tidy : Tidier -> IntMap Target -> Code -> IO Code
  tidy tidier targets (Bind (MkBinder place _) value rest) = do
    writeAt tidier.counts place 0
    after <- tidy tidier targets rest
    count <- readAt tidier.counts place
    case (count, value) of
      (0, Return _) => pure after
      (1, _) => usedOnce tidier targets place value after
      _ => keepBinding tidier targets (MkBinder place count) value after
  tidy tidier targets (Select subject cases fallback) = do
    tidied <- mapIO (tidyBranch tidier targets) cases
    remaining <- maybeIO (tidy tidier targets) fallback
    case (tidied, remaining) of
      ([], Just code) => pure code
      ([MkBranch _ fields code], Nothing) =>
        if any isUsed fields then tallied tidier (Select subject tidied Nothing) [subject] else pure code
      _ => tallied tidier (Select subject tidied remaining) [subject]
  tidy tidier targets (Join (MkBinder label 1) binders target rest) =
    tidy tidier (insertMap label (Spliced binders target) targets) rest
  tidy tidier targets (Join label binders target rest) = do
    reset tidier binders
    after <- tidy tidier targets target
    recounted <- counted tidier binders
    reset tidier [label]
    before <- tidy tidier (insertMap label.slot (Kept (map isUsed recounted)) targets) rest
    jumps <- readAt tidier.counts label.slot
    pure (Join (MkBinder label.slot jumps) (filter isUsed recounted) after before)
  tidy tidier targets (Jump label arguments) = case lookupMap label targets of
    Just (Spliced binders target) => do
      when (not (all isAtom arguments)) (writeIORef tidier.promising True)
      tidy tidier targets (bindAll binders arguments target)
    Just (Kept mask) => let kept = masked mask arguments in tallied tidier (Jump label kept) (Local label :: kept)
    Nothing => tallied tidier (Jump label arguments) arguments
    where
      bindAll : List Binder -> List Operand -> Code -> Code
      bindAll (binder :: binders) (first :: rest) target = Bind binder (Return first) (bindAll binders rest target)
      bindAll _ _ target = target
  tidy tidier _ code = tallied tidier code (operandsOf code)

  tallied : Tidier -> Code -> List Operand -> IO Code
  tallied tidier code operands = do
    tally tidier.counts 1 operands
    pure code

  tidyBranch : Tidier -> IntMap Target -> Branch -> IO Branch
  tidyBranch tidier targets (MkBranch key fields code) = do
    reset tidier fields
    tidied <- tidy tidier targets code
    recounted <- counted tidier fields
    pure (MkBranch key recounted tidied)

  keepBinding : Tidier -> IntMap Target -> Binder -> (value : Code) -> (tidiedRest : Code) -> IO Code
  keepBinding tidier targets binder value rest = do
    tidied <- tidy tidier targets value
    pure (Bind binder tidied rest)

  usedOnce : Tidier -> IntMap Target -> Int -> (value : Code) -> (tidiedRest : Code) -> IO Code
  usedOnce tidier targets place value rest@(Return (Local returned)) =
    if returned == place then tidy tidier targets value else keepBinding tidier targets (binderAt place) value rest
  usedOnce tidier targets place value rest@(Select (Local subject) (_ :: _ :: _) _) =
    selectedOnce tidier targets place subject value rest
  usedOnce tidier targets place value rest@(Select (Local subject) _ (Just _)) =
    selectedOnce tidier targets place subject value rest
  usedOnce tidier targets place value rest@(Join label binders target inner) =
    if selectsFirst place inner
      then map (Join label binders target) (usedOnce tidier targets place value inner)
      else keepBinding tidier targets (binderAt place) value rest
  usedOnce tidier targets place value rest = case fusion of
    Nothing => keepBinding tidier targets (binderAt place) value rest
    Just (arguments, around, applied) => do
      tally tidier.counts (-1) arguments
      writeIORef tidier.promising True
      tidied <- tidy tidier targets applied
      pure (around tidied)
    where
      fusion : Maybe (List Operand, Code -> Code, Code)
      fusion = case if tidier.mayFuse then firstApplication place rest else Nothing of
        Just (arguments, around) =>
          if isBranching value && operandsSize arguments > fusionLimit
            then Nothing
            else map (\applied => (arguments, around, applied)) (applyTails arguments value)
        Nothing => Nothing

  selectedOnce : Tidier -> IntMap Target -> Int -> (subject : Int) -> (value : Code) -> Code -> IO Code
  selectedOnce tidier targets place subject value rest = do
    when (place == subject && isBranching value) (writeIORef tidier.promising True)
    keepBinding tidier targets (binderAt place) value rest

widen : Vector Int -> Int -> IO ()
widen table wanted = do
  size <- vectorSize table
  eachIO (\_ => ignore (push table 0)) (countUp size (wanted - size))

||| A label must have a jump, and come with a count that is not less than their number.
export
tidyProcedure : Tidier -> Procedure -> IO Procedure
tidyProcedure tidier (MkProcedure binders code slots) = do
  widen tidier.counts slots
  reset tidier binders
  tidied <- tidy tidier emptyMap code
  recounted <- counted tidier binders
  pure (MkProcedure recounted tidied slots)
