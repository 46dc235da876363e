||| Finding `auto` arguments: among local variables, implementations, hints and constructors.
module Elab.Search

import Core.Convert
import Core.Scope
import Data.List
import Data.Maybe
import Elab.Names
import Elab.Problem
import Elab.State
import Support.Table
import Support.Vector

%default covering

||| How many candidates one search may try.
export
searchStepLimit : Int
searchStepLimit = 10000

||| A longer circle of goals is ended by the depth of the search instead.
circleLength : Nat
circleLength = 8

||| Where hints that belong to no type are filed.
everywhere : String
everywhere = ""

hintKey : Hint -> String
hintKey hint = case hint.hintKind of
  Direct => fullName hint.hintType
  Parent => "<" ++ fullName hint.hintType
  Fallback => "?" ++ fullName hint.hintType
  Everywhere => everywhere

hintsUnder : Elab -> String -> IO (List Hint)
hintsUnder elab key = map (fromMaybe []) (lookupTable elab.hintsByType key)

export
fileHint : Elab -> Hint -> IO ()
fileHint elab hint = do
  earlier <- hintsUnder elab (hintKey hint)
  onUndo elab.machine (insertTable elab.hintsByType (hintKey hint) earlier)
  insertTable elab.hintsByType (hintKey hint) (hint :: earlier)

localHintsUnder : String -> List Binding -> IO (List Hint)
localHintsUnder _ [] = pure []
localHintsUnder key (Variable _ _ :: outer) = localHintsUnder key outer
localHintsUnder key (Enclosing frame :: outer) = do
  own <- readIORef frame.frameHints
  map (filter (\hint => hintKey hint == key) own ++) (localHintsUnder key outer)

||| The implementations and hints for a type that are in force here, local ones first.
export
hintsFor : Elab -> Scope -> Name -> IO (List Name)
hintsFor elab scope former = do
  own <- localHintsUnder (fullName former) scope.inScope
  map (map hintName . (own ++)) (hintsUnder elab (fullName former))

record Searcher where
  constructor MkSearcher
  state : Elab
  origin : Span
  stepsLeft : IORef Int
  ||| The goals that this one serves, to notice a circle.
  above : List Value
  depthLeft : Int
  ||| Older metavariables belong to the caller, and are not searched for.
  firstMeta : Int

||| A way to a goal: a term and its type, whose arguments are still to be found.
data Candidate = FromLocal (IO (Term, Value)) | FromGlobal Name

||| Whether a global's result could be the goal, going by the heads of their arguments.
couldGive : Elab -> List Value -> Name -> IO Bool
couldGive elab wanted name = do
  entry <- definition elab name
  case unapply (resultOf entry.signature) of
    (Global former, arguments) => do
      TypeConstructor _ <- map body (definition elab former)
        | _ => pure True
      agree (map snd arguments) wanted
    _ => pure True
  where
    clash : Term -> Value -> IO Bool
    clash (ScalarType own) (VScalar other) = pure (own /= other)
    clash (ScalarType _) (VCon _ _) = pure True
    clash (ScalarType _) (VVar _ _) = pure True
    clash (Global own) value = do
      entry <- definition elab own
      pure (case (entry.body, value) of
              (TypeConstructor _, VCon other _) => own /= other
              (TypeConstructor _, VScalar _) => True
              (TypeConstructor _, VVar _ Bare) => True
              (DataConstructor _, VCon other _) => own /= other
              _ => False)
    clash _ _ = pure False

    agree : List Term -> List Value -> IO Bool
    agree (term :: terms) (value :: values) = do
      False <- clash (fst (unapply term)) value
        | True => pure False
      agree terms values
    agree _ _ = pure True

keepIf : (a -> IO Bool) -> List a -> IO (List a)
keepIf _ [] = pure []
keepIf wanted (item :: rest) = do
  keep <- wanted item
  map (\others => if keep then item :: others else others) (keepIf wanted rest)

||| Applies a projection to the value that it takes apart, given the arguments of that value's type.
project : Elab -> Scope -> Name -> List Value -> Term -> IO (Term, Value)
project elab scope name indices whole = do
  entry <- definition elab name
  go (Global name) Empty entry.signature indices
  where
    go : Term -> Env -> Term -> List Value -> IO (Term, Value)
    go function given (Pi quantity _ _ _ codomain) (value :: rest) = do
      argument <- termIn elab scope value
      go (App quantity function argument) (Extend value given) codomain rest
    go function given (Pi quantity _ _ _ codomain) [] = do
      value <- valueIn elab scope whole
      type <- eval elab.machine (Extend value given) codomain
      pure (App quantity function whole, type)
    go function _ _ _ = pure (function, VAbsent)

||| The projections that search follows out of a value of this type.
partsOf : Elab -> Name -> IO (List Name)
partsOf elab former =
  if former.base == "Pair"
    then do
      current <- readIORef elab.settings
      traverse (intern elab.machine.globals (fromMaybe former.space (lookup "pair" current.roleNames))) ["fst", "snd"]
        >>= keepIf (map isJust . findDefinition elab.machine.globals)
    else map (map hintName . reverse) (hintsUnder elab ("<" ++ fullName former))

sameFormer : Value -> Value -> Bool
sameFormer (VCon left _) (VCon right _) = left == right
sameFormer (VCon _ _) _ = False
sameFormer _ (VCon _ _) = False
sameFormer _ (VMeta _ _ _) = False
sameFormer _ _ = True

||| The local variables that might give the goal, and then their parts.
localCandidates : Elab -> Scope -> Value -> IO (List Candidate, List Candidate)
localCandidates elab scope goal = do
  (direct, parts) <- walk (scope.context.size - 1) scope.context.locals [] []
  pure (reverse direct, reverse parts)
  where
    endOf : Value -> IO Value
    endOf (VPi _ _ _ _ given codomain) = eval elab.machine (Extend VAbsent given) codomain >>= whnf elab.machine >>= endOf
    endOf type = pure type

    inside : Int -> IO (Term, Value) -> Value -> List Candidate -> IO (List Candidate)
    inside fuelLeft whole (VCon former _) found = do
      projections@(_ :: _) <- partsOf elab former
        | [] => pure found
      (term, type) <- whole
      VCon _ spine <- whnf elab.machine type
        | _ => pure found
      foldlM (\earlier, projection => do
                part <- project elab scope projection (spineArguments spine) term
                partType <- whnf elab.machine (snd part)
                result <- endOf partType
                let more = if sameFormer goal result then FromLocal (pure part) :: earlier else earlier
                if fuelLeft > 0 then inside (fuelLeft - 1) (pure part) partType more else pure more)
             found projections
    inside _ _ _ found = pure found

    fetch : Level -> Local -> IO (Term, Value)
    fetch level local = do
      type <- currentType elab.machine scope.context local
      term <- variableTerm elab scope level
      pure (term, type)

    ||| Most variables are ruled out by the head of their type alone.
    mayHelp : Value -> IO Bool
    mayHelp type@(VCon former _) =
      if sameFormer goal type || former.base == "Pair" then pure True else map isInterface (definition elab former)
    mayHelp type@(VScalar _) = pure (sameFormer goal type)
    mayHelp _ = pure True

    walk : Level -> List Local -> List Candidate -> List Candidate -> IO (List Candidate, List Candidate)
    walk _ [] direct parts = pure (direct, parts)
    walk level (local :: outer) direct parts =
      if isErased local.localQuantity && not scope.erased then walk (level - 1) outer direct parts else do
        stale <- whnf elab.machine local.localType
        True <- mayHelp stale
          | False => walk (level - 1) outer direct parts
        type <- case stale of
          VCon _ _ => pure stale
          _ => currentType elab.machine scope.context local >>= whnf elab.machine
        result <- endOf type
        more <- inside 30 (fetch level local) type parts
        walk (level - 1) outer (if sameFormer goal result then FromLocal (fetch level local) :: direct else direct) more

||| As in Idris 2, the module that declares a type tries its last constructor first.
inSearchOrder : Elab -> Name -> List Name -> IO (List Name)
inSearchOrder elab former makers@(_ :: _ :: _) = do
  own <- readIORef elab.ownNames
  pure (if any (\entry => fst entry == former) own then reverse makers else makers)
inSearchOrder _ _ makers = pure makers

||| The candidates for a goal, in groups. The flag says that only one of the group may succeed.
candidatesFor : Elab -> Scope -> Value -> IO (List (Bool, List Candidate))
candidatesFor elab scope goal = do
  (nearby, parts) <- localCandidates elab scope goal
  lastResorts <- localHintsUnder everywhere scope.inScope
  general <- map (map (FromGlobal . hintName) . (lastResorts ++)) (hintsUnder elab everywhere)
  VCon former spine <- pure goal
    | _ => pure [(False, nearby ++ parts ++ general)]
  entry <- definition elab former
  current <- readIORef elab.settings
  arguments <- traverse (whnf elab.machine) (spineArguments spine)
  own <- localHintsUnder (fullName former) scope.inScope
  filed <- hintsUnder elab (fullName former)
  chosen <- keepIf (gives former) scope.preferred
  let makers = case (entry.body, hasAttribute excludesConstructors entry) of
                 (TypeConstructor (Just info), False) => info.constructors
                 _ => []
  let usable = \names => map (map FromGlobal) (keepIf (couldGive elab arguments) names >>= keepIf (reachable current))
  first <- usable (chosen ++ map hintName own)
  second <- usable (reverse (map hintName filed))
  third <- inSearchOrder elab former makers >>= usable
  let unique = hasAttribute wantsUnique entry
  defaults <- hintsUnder elab ("?" ++ fullName former) >>= usable . map hintName
  pure [(unique, nearby), (False, parts ++ first), (unique, second ++ third), (False, general ++ defaults)]
  where
    excludesConstructors : Attribute -> Bool
    excludesConstructors NoHints = True
    excludesConstructors _ = False

    wantsUnique : Attribute -> Bool
    wantsUnique UniqueSearch = True
    wantsUnique _ = False

    gives : Name -> Name -> IO Bool
    gives former name = do
      entry <- definition elab name
      pure (case fst (unapply (resultOf entry.signature)) of
              Global result => result == former && isImplementation entry
              _ => False)

    reachable : Options -> Name -> IO Bool
    reachable current name = do
      entry <- definition elab name
      pure (visibleFrom current.currentSpace name entry.visibility && (scope.erased || not (isErased entry.availability)))

||| The arguments of a goal that must be known before it is searched for.
determining : Elab -> Value -> IO (List Value)
determining elab (VCon former spine) = do
  entry <- definition elab former
  let arguments = spineArguments spine
  pure (case mapMaybe positions entry.attributes of
          [] => arguments
          wanted :: _ => map snd (filter (\argument => elem (fst argument) wanted) (numbered 0 arguments)))
  where
    positions : Attribute -> Maybe (List Int)
    positions (Determining wanted) = Just wanted
    positions _ = Nothing

    numbered : Int -> List Value -> List (Int, Value)
    numbered _ [] = []
    numbered next (value :: rest) = (next, value) :: numbered (next + 1) rest
determining _ _ = pure []

||| The metavariables that hide the goal's own head, or that of a determining argument.
headBlockers : Elab -> Value -> IO (List Int)
headBlockers elab given = do
  (goal, []) <- whnfBlocked elab.machine given
    | (_, blockers) => pure blockers
  arguments <- determining elab goal
  map concat (traverse (map snd . whnfBlocked elab.machine) arguments)

isInterfaceGoal : Elab -> Value -> IO Bool
isInterfaceGoal elab goal = do
  VCon former _ <- whnf elab.machine goal
    | _ => pure False
  map isInterface (definition elab former)

solveGoal : Searcher -> Scope -> Value -> IO (Maybe Term)

||| An argument of a candidate that has to be found.
data Premise = MkPremise Quantity Value Value

||| Finds premises. One whose determining arguments are unknown goes last, as the others may settle them.
solvePremises : Searcher -> Scope -> Bool -> List Premise -> List Premise -> IO Bool
solvePremises _ _ _ [] [] = pure True
solvePremises searcher scope _ [] putOff = solvePremises searcher scope False (reverse putOff) []
solvePremises searcher scope patient (premise@(MkPremise quantity meta type) :: rest) putOff = do
  let elab = searcher.state
  VMeta number _ _ <- resolve elab.machine meta
    | _ => solvePremises searcher scope patient rest putOff
  True <- pure (number >= searcher.firstMeta)
    | False => solvePremises searcher scope patient rest putOff
  unknown <- map (not . null) (headBlockers elab type)
  False <- pure (unknown && patient)
    | True => solvePremises searcher scope patient rest (premise :: putOff)
  False <- if unknown then isInterfaceGoal elab type else pure False
    | True => pure False
  Just term <- solveGoal searcher (scopeAt quantity scope) type
    | Nothing => pure False
  Holds <- valueIn elab scope term >>= unify elab.machine Ordinary scope.context.size meta
    | _ => pure False
  solvePremises searcher scope patient rest putOff

useCandidate : Searcher -> Scope -> Value -> Candidate -> IO (Maybe Term)
useCandidate searcher scope goal candidate = do
  let elab = searcher.state
  left <- readIORef searcher.stepsLeft
  when (left <= 0) (refuse elab searcher.origin (LimitReached SearchSteps))
  writeIORef searcher.stepsLeft (left - 1)
  (term, type) <- case candidate of
    FromLocal fetch => fetch
    FromGlobal name => globalTerm elab scope name
  go term type [] []
  where
    go : Term -> Value -> List Premise -> List Premise -> IO (Maybe Term)
    go term type premises indices = do
      let elab = searcher.state
      VPi quantity _ how domain given codomain <- whnf elab.machine type
        | result => do
            Holds <- unify elab.machine Guessing scope.context.size result goal
              | _ => pure Nothing
            found <- solvePremises searcher scope True (reverse premises ++ indices) []
            pure (if found then Just term else Nothing)
      meta <- newMetaEntry elab.machine Invertible scope.context.size
      let value = VMeta meta scope.context.env Bare
      rest <- eval elab.machine (Extend value given) codomain
      let premise = MkPremise quantity value domain
      let applied = App quantity term (Meta meta unchanged)
      case (how, usesInnermost codomain) of
        (Auto, _) => go applied rest (premise :: premises) indices
        (_, False) => go applied rest (premise :: premises) indices
        _ => go applied rest premises (premise :: indices)

firstOf : Searcher -> Scope -> Value -> List (Bool, List Candidate) -> IO (Maybe Term)
firstOf _ _ _ [] = pure Nothing
firstOf searcher scope goal ((_, []) :: groups) = firstOf searcher scope goal groups
firstOf searcher scope goal ((unique, candidate :: others) :: groups) = do
  let elab = searcher.state
  point <- checkpoint elab.machine
  Just term <- useCandidate searcher scope goal candidate
    | Nothing => do rollback elab.machine point
                    firstOf searcher scope goal ((unique, others) :: groups)
  commit elab.machine point
  rivals@(_ :: _) <- if unique then keepIf (givesOtherThan term) others else pure []
    | [] => pure (Just term)
  printed <- shown elab scope.context goal
  refuse elab searcher.origin (ManySolutions printed (mapMaybe nameOf (candidate :: rivals)))
  where
    givesOtherThan : Term -> Candidate -> IO Bool
    givesOtherThan term rival = do
      let elab = searcher.state
      point <- checkpoint elab.machine
      found <- useCandidate searcher scope goal rival
      differs <- case (found, rival) of
        (Just other, FromLocal _) => do
          first <- valueIn elab scope term
          map not (valueIn elab scope other >>= convertible elab.machine scope.context.size first)
        _ => pure (isJust found)
      rollback elab.machine point
      pure differs

    nameOf : Candidate -> Maybe Name
    nameOf (FromGlobal name) = Just name
    nameOf _ = Nothing

solveGoal searcher scope given = do
  let elab = searcher.state
  goal <- whnf elab.machine given
  case goal of
    VPi quantity name how domain outer codomain => do
      let inner = { context := bind scope.context name quantity how domain } scope
      rest <- eval elab.machine (Extend (rigid scope.context.size) outer) codomain
      map (map (Lam quantity name)) (solveGoal searcher inner rest)
    VLazy _ inner => map (map Delayed) (solveGoal searcher scope inner)
    VMeta _ _ _ => pure Nothing
    VUniverse => pure Nothing
    _ => do
      circles <- keepIf (convertible elab.machine scope.context.size goal) (take circleLength searcher.above)
      if searcher.depthLeft <= 0 || not (null circles) then pure Nothing else do
        groups <- candidatesFor elab scope goal
        firstOf ({ above := goal :: searcher.above, depthLeft := searcher.depthLeft - 1 } searcher) scope goal groups

newSearcher : Elab -> Span -> IO Searcher
newSearcher elab span = do
  current <- readIORef elab.settings
  budget <- newIORef searchStepLimit
  map (MkSearcher elab span budget [] current.searchDepth) (vectorSize elab.machine.metas)

||| The `%defaulthint`s that decide a goal whose determining arguments nothing else has.
byDefault : Elab -> Scope -> Span -> Value -> IO (Maybe Term)
byDefault elab scope span given = do
  goal@(VCon former _) <- whnf elab.machine given
    | _ => pure Nothing
  defaults <- hintsUnder elab ("?" ++ fullName former)
  searcher <- newSearcher elab span
  firstOf searcher scope goal [(False, map (FromGlobal . hintName) defaults)]

attemptSearch : Elab -> Scope -> Span -> Value -> Pressure -> IO (Answer Term)
attemptSearch elab scope span goal pressure = do
  hidden <- headBlockers elab goal
  case (hidden, pressure) of
    ([], _) => do
      normal <- whnf elab.machine goal
      arguments <- determining elab normal
      unknown <- case normal of
        VCon _ _ => map concat (traverse (unsolvedIn elab.machine) arguments)
        _ => unsolvedIn elab.machine normal
      case (unknown, pressure) of
        ([], _) => do
          Nothing <- run
            | Just term => pure (Ready term)
          others <- if isFinal pressure then pure [] else unsolvedIn elab.machine normal
          overloaded <- isInterfaceGoal elab normal
          if null others || overloaded then failWith NotFound else pure (Waiting others)
        (_, Patient) => do
          groups <- candidatesFor elab scope normal
          overloaded <- isInterfaceGoal elab normal
          inTrial <- map (> 0) (readIORef elab.nestedTrials)
          case (normal, concatMap snd groups, overloaded && not inTrial) of
            (VCon _ _, [], _) => failWith NotFound
            (_, [_], True) => map (maybe (Waiting unknown) Ready) run
            _ => pure (Waiting unknown)
        (_, Final) => run >>= maybe (failWith NotFound) (pure . Ready)
        (_, Pressed) => pure (Waiting unknown)
        _ => map (maybe (Waiting unknown) Ready) run
    (_, Defaulting) => map (maybe (Waiting hidden) Ready) (byDefault elab scope span goal)
    (_, Final) => do
      overloaded <- isInterfaceGoal elab goal
      found <- if overloaded then pure Nothing else run
      maybe (failWith Undetermined) (pure . Ready) found
    _ => pure (Waiting hidden)
  where
    run : IO (Maybe Term)
    run = do
      searcher <- newSearcher elab span
      solveGoal searcher scope goal

    failWith : (Excerpt -> Cause) -> IO (Answer Term)
    failWith cause = shown elab scope.context goal >>= refuse elab span . cause

||| Solves a metavariable of the scope by search, as soon as its type is known well enough.
export
searchFor : Elab -> Scope -> Span -> Int -> Value -> IO ()
searchFor elab scope span meta goal = do
  Waiting blockers <- go Patient
    | Ready _ => pure ()
  postpone elab (meta :: blockers) (MkProblem Goal go)
  where
    go : Pressure -> IO (Answer ())
    go pressure = do
      current <- resolve elab.machine (VMeta meta scope.context.env Bare)
      VMeta _ _ _ <- pure current
        | _ => pure (Ready ())
      Ready term <- attemptSearch elab scope span goal pressure
        | Waiting blockers => pure (Waiting blockers)
      entry <- metaEntry elab.machine meta
      case (entry.solution, entry.forbidden) of
        (Nothing, []) => setSolution elab.machine meta term
        _ => valueIn elab scope term >>= expect elab scope span Unspecified current
      pure (Ready ())

export
search : Elab -> Scope -> Span -> Value -> IO Term
search elab scope span goal = do
  meta <- newMeta elab scope.context Flexible span "" goal
  searchFor elab scope span meta goal
  pure (Meta meta unchanged)
