||| Deciding termination on demand, one group of mutually recursive functions at a time.
module Check.Totality.Termination

import Check.Attributes
import Check.Fault
import Check.Totality.Blame
import Check.Totality.Calls
import Check.Totality.Peeling
import Check.Totality.Positivity
import Check.Totality.References
import Check.Totality.SizeChange
import Check.Totality.Walker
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
  ||| The globals that are total unless a definition still to come says otherwise. Their verdict is not stored.
  provisional : IORef NameSet
  ||| The functions whose check passed a limit, with the limit.
  abandoned : IORef (List (Name, CheckLimit))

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
limitPassed : Search -> Name -> IO (Maybe CheckLimit)
limitPassed search name = map (lookup name) (readIORef search.abandoned)

tableOf : Search -> Globals
tableOf search = search.searchAnalysis.analyser.globals

store : Search -> Name -> Verdict -> IO ()
store search name found = updateDefinition (tableOf search) name (\definition => { verdict := found } definition)

||| The verdict on a data type, which is computed once.
dataVerdict : Search -> Name -> IO Verdict
dataVerdict search name = do
  definition <- definitionOf (tableOf search) name
  waiting <- readIORef search.provisional
  (Unchecked, TypeConstructor (Just info), False) <- pure (definition.verdict, definition.body, isIn waiting name)
    | (Unchecked, _) => pure IsTotal
    | (known, _) => pure known
  positivityOf search.searchAnalysis.analyser definition >>= \case
    Just (MkPositivity mentioned isPositive others mayChange) => do
      for_ others (\other => store search other (NotPositive []))
      case (mentioned, isPositive) of
        (Just path, _) => do
          -- Only the constructors of the type at fault can tie a knot.
          when isPositive (for_ info.constructors (\each => store search each IsTotal))
          settle (NotTerminating path)
        (_, False) => settle (NotPositive [])
        _ => if mayChange then modifyIORef search.provisional (including name) $> IsTotal else settle IsTotal
    Nothing => do
      modifyIORef search.abandoned ((name, UnfoldedParts) ::)
      settle (NotTerminating [name])
  where
    settle : Verdict -> IO Verdict
    settle found = store search name found $> found

||| The verdict on a global that needs no search, or whose search is over.
settledVerdict : Search -> Definition -> IO Verdict
settledVerdict search definition = case (definition.body, definition.verdict) of
  (DataConstructor info, _) => do
    found <- dataVerdict search info.family
    map (\own => case own.verdict of { IsTotal => IsTotal; _ => found })
        (definitionOf (tableOf search) definition.definedName)
  (TypeConstructor _, _) => dataVerdict search definition.definedName
  (_, Unchecked) => pure IsTotal
  (_, known) => pure known

faultPath : Verdict -> Maybe (List Name)
faultPath (NotCovering path) = Just path
faultPath (NotTerminating path) = Just path
faultPath (NotPositive path) = Just path
faultPath _ = Nothing

abandon : Search -> Name -> CheckLimit -> IO (List (Name, List Name))
abandon search name limit = do
  modifyIORef search.abandoned ((name, limit) ::)
  pure [(name, [name])]

||| A call with an arc for how much of an infinite result is asked for, at a position that no parameter has.
||| If nothing peels, code that is handed a result asks for no more of it than is asked of that code.
withDemand : (isNeverPeeled : Bool) -> (Position, Call) -> Call
withDemand isNeverPeeled (at, call) = case (at, isNeverPeeled) of
  (Guarded, _) => { arcs $= (MkArc (-1) (-1) True ::) } call
  (Elsewhere, False) => call
  _ => { arcs $= (MkArc (-1) (-1) False ::) } call

||| Decides a recursive group, or gives the function whose calls are too many to find.
descentIn : Search -> List Name -> (followsHelpers : Bool) -> IO (Either Name Descent)
descentIn search group follows = do
  loop <- map (\memo => MkLoop (nameSet group) memo follows) (newIORef emptyMap)
  Right found <- measureAll loop group
    | Left name => pure (Left name)
  let decide = \isNeverPeeled => checkDescent (map (map (map (withDemand isNeverPeeled))) found)
  (failure@(Loops _ _), True) <- pure (decide False, any (any (\case (Guarded, _) => True; _ => False) . snd) found)
    | (descent, _) => pure (Right descent)
  let machine = search.searchAnalysis.analyser
  Right False <- refuel machine >> attempt machine.outOfFuel (mayPeel machine group)
    | _ => pure (Right failure)
  pure (Right (decide True))
  where
    measureAll : Loop -> List Name -> IO (Either Name (List (Name, List (Position, Call))))
    measureAll _ [] = pure (Right [])
    measureAll loop (name :: rest) = do
      Just calls <- definitionOf (tableOf search) name >>= callsOf search.searchAnalysis (SizesIn loop)
        | Nothing => pure (Left name)
      map (map ((name, calls) ::)) (measureAll loop rest)

||| A function of a recursive group that may loop, if there is one, with the calls of the loop. Helpers are followed
||| only if need be, since that costs more, and makes the verdict depend on their clauses.
loopIn : Search -> List Name -> IO (List (Name, List Name))
loopIn search group = descentIn search group False >>= \case
  Left name => abandon search name VisitedTerms
  Right Descends => pure []
  Right (TooManySequences name) => abandon search name CallSequences
  Right (Loops name path) => map (\case Right Descends => []; _ => [(name, path)]) (descentIn search group True)

||| The global whose verdict stands for this one's.
judged : Definition -> Name
judged definition = case definition.body of
  DataConstructor info => info.family
  _ => definition.definedName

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
  let isProvisional = any isAwaited callees || any (isIn waiting . judged) callees
  let paths = spreadBlame group culprits
  for_ names $ \name => case lookupMap name.number paths of
    Just path => store search name (NotTerminating path)
    Nothing =>
      if isProvisional then modifyIORef search.provisional (including name) else store search name IsTotal

calleesOf : Search -> Definition -> IO (List Name)
calleesOf search definition = do
  Just calls <- callsOf search.searchAnalysis AllCallees definition
    | Nothing => map (const []) (abandon search definition.definedName VisitedTerms)
  pure (namesInOrder (foldl addName noReferences (map (callee . snd) calls)))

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
