||| Deciding termination on demand, one group of mutually recursive functions at a time.
module Check.Totality.Termination

import Check.Totality.Blame
import Check.Totality.Calls
import Check.Totality.Peeling
import Check.Totality.Positivity
import Check.Totality.References
import Check.Totality.SizeChange
import Core.Definition
import Core.Globals
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Machine
import Support.Escape
import Support.IntMap

%default covering

||| A search for strongly connected components, after Tarjan.
export
record Search where
  constructor MkSearch
  searchAnalysis : Analysis
  ||| The order of arrival at each function whose group is not finished.
  arrivals : IORef (IntMap Int)
  arrivalCount : IORef Int
  ||| Those functions with their callees, latest first.
  unfinished : IORef (List (Name, List Name))
  ||| The functions that are total unless a definition still to come says otherwise. Their verdict is not stored.
  provisional : IORef NameSet
  ||| The functions whose check passed a limit, with the limit.
  abandoned : IORef (List (Name, String))

export
newSearch : Machine -> IO Search
newSearch machine = do
  shared <- newAnalysis machine
  order <- newIORef emptyMap
  count <- newIORef 0
  stack <- newIORef []
  waiting <- newIORef emptyMap
  limited <- newIORef []
  pure (MkSearch shared order count stack waiting limited)

||| The limit that the check of a function passed, if it did.
export
limitPassed : Search -> Name -> IO (Maybe String)
limitPassed search name = map (lookup name) (readIORef search.abandoned)

tableOf : Search -> Globals
tableOf search = search.searchAnalysis.analyser.globals

store : Search -> Name -> Verdict -> IO ()
store search name found = updateDefinition (tableOf search) name (\definition => { verdict := found } definition)

||| The verdict on a data type, which is computed once.
dataVerdict : Search -> Name -> IO Verdict
dataVerdict search name = do
  definition <- definitionOf (tableOf search) name
  (Unchecked, TypeConstructor (Just _)) <- pure (definition.verdict, definition.body)
    | (Unchecked, _) => pure IsTotal
    | (known, _) => pure known
  found <- positivityOf search.searchAnalysis.analyser definition >>= \case
    Just decided => pure decided
    Nothing => do
      modifyIORef search.abandoned ((name, show unfoldingLimit ++ " unfolded parts of its fields' types") ::)
      pure (NotTerminating [name])
  store search name found
  pure found

||| The verdict on a global that needs no search, or whose search is over.
settledVerdict : Search -> Definition -> IO Verdict
settledVerdict search definition = case (definition.body, definition.verdict) of
  (DataConstructor info, _) => dataVerdict search info.family
  (TypeConstructor _, _) => dataVerdict search definition.definedName
  (_, Unchecked) => pure IsTotal
  (_, known) => pure known

faultPath : Verdict -> Maybe (List Name)
faultPath (NotCovering path) = Just path
faultPath (NotTerminating path) = Just path
faultPath (NotPositive path) = Just path
faultPath _ = Nothing

abandon : Search -> Name -> String -> IO (List (Name, List Name))
abandon search name limit = do
  modifyIORef search.abandoned ((name, limit) ::)
  pure [(name, [name])]

visitsPassed : String
visitsPassed = show visitLimit ++ " visited terms"

||| A function of a recursive group that may loop, if there is one, with the calls of the loop.
loopIn : Search -> List Name -> IO (List (Name, List Name))
loopIn search group = do
  Right plain <- measureAll (SizesFor (nameSet group) False) group
    | Left name => abandon search name visitsPassed
  let descent = checkDescent plain
  -- A productive loop may hand a result to other code, if none of that takes back what the loop has produced.
  (Loops _ _, True) <- pure (descent, any (any (any lowersDemand . arcs) . snd) plain)
    | _ => culpritsOf descent
  False <- peels
    | True => culpritsOf descent
  measureAll (SizesFor (nameSet group) True) group
    >>= either (\name => abandon search name visitsPassed) (culpritsOf . checkDescent)
  where
    lowersDemand : Arc -> Bool
    lowersDemand arc = arc.isStrict && arc.fromParameter == demandPosition

    peels : IO Bool
    peels = let machine = search.searchAnalysis.analyser in
      map (either (const True) id) (attempt machine.outOfFuel (mayPeel machine group))

    culpritsOf : Descent -> IO (List (Name, List Name))
    culpritsOf Descends = pure []
    culpritsOf (Loops name path) = pure [(name, path)]
    culpritsOf (TooManySequences name) =
      abandon search name (show callSequenceLimit ++ " comparisons of call sequences")

    measureAll : Detail -> List Name -> IO (Either Name (List (Name, List Call)))
    measureAll _ [] = pure (Right [])
    measureAll wanted (name :: rest) = do
      Just calls <- definitionOf (tableOf search) name >>= callsOf search.searchAnalysis wanted
        | Nothing => pure (Left name)
      map (map (\later => (name, calls) :: later)) (measureAll wanted rest)

isUndefined : Definition -> Bool
isUndefined definition = case definition.body of
  Declared => True
  _ => False

||| Gives a verdict to each function of a group, all of whose other callees have one.
finishGroup : Search -> List (Name, List Name) -> IO ()
finishGroup search group = do
  let names = map fst group
  let (inside, outside) = partition (isIn (nameSet names)) (concatMap snd group)
  callees <- traverse (definitionOf (tableOf search)) outside
  verdicts <- traverse (settledVerdict search) callees
  let inherited = mapMaybe (\entry => map (\path => (fst entry, path)) (faultPath (snd entry))) (zip outside verdicts)
  limited <- readIORef search.abandoned
  let unwalked = map (\name => (name, [name])) (filter (\name => isJust (lookup name limited)) names)
  let known = unwalked ++ inherited
  culprits <- if null known && not (null inside) then loopIn search names else pure known
  waiting <- readIORef search.provisional
  let isProvisional = any isUndefined callees || any (isIn waiting) outside
  let paths = spreadBlame group culprits
  for_ names $ \name => case lookupMap name.number paths of
    Just path => store search name (NotTerminating path)
    Nothing =>
      if isProvisional then modifyIORef search.provisional (including name) else store search name IsTotal

calleesOf : Search -> Definition -> IO (List Name)
calleesOf search definition = do
  Just calls <- callsOf search.searchAnalysis CalleesOnly definition
    | Nothing => map (const []) (abandon search definition.definedName visitsPassed)
  pure (namesInOrder (foldl addName noReferences (map callee calls)))

||| Searches from a function. Gives the earliest arrival that it leads back to, if its group is not finished.
visit : Search -> Name -> IO (Maybe Int)
visit search name = do
  definition <- definitionOf (tableOf search) name
  waiting <- readIORef search.provisional
  (Function _ _, Unchecked, False) <- pure (definition.body, definition.verdict, isIn waiting name)
    | _ => pure Nothing
  Nothing <- map (lookupMap name.number) (readIORef search.arrivals)
    | earlier => pure earlier
  own <- readIORef search.arrivalCount
  writeIORef search.arrivalCount (own + 1)
  modifyIORef search.arrivals (insertMap name.number own)
  callees <- calleesOf search definition
  modifyIORef search.unfinished ((name, callees) ::)
  reached <- traverse (visit search) callees
  let earliest = foldl min own (catMaybes reached)
  if earliest < own then pure (Just earliest) else do
    (later, rest) <- map (break (\entry => fst entry == name)) (readIORef search.unfinished)
    writeIORef search.unfinished (drop 1 rest)
    finishGroup search (take 1 rest ++ reverse later)
    pure Nothing

||| The verdict on any global. The machine must see through every definition.
export
searchFrom : Search -> Name -> IO Verdict
searchFrom search name = do
  ignore (visit search name)
  definitionOf (tableOf search) name >>= settledVerdict search
