||| Choosing among the globals that share a name.
|||
||| Candidates are first sifted by the heads of their types, then tried on ever more of their arguments,
||| to a fixed depth. Only if that leaves several, and waiting does not help, is each checked in full.
module Elab.Term.Overload

import Data.Either
import Data.List
import Data.Maybe
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.Term.Application
import Support.Escape

%default covering

||| How deeply full trials of ambiguous names may nest.
export
trialLimit : Int
trialLimit = 8

data Fit = Clashes | Generic | Exact

isExact : Fit -> Bool
isExact Exact = True
isExact _ = False

||| Compares the heads of two types in weak head normal form.
headsFit : Value -> Value -> Fit
headsFit (VCon left _) (VCon right _) = if left == right then Exact else Clashes
headsFit (VScalar left) (VScalar right) = if left == right then Exact else Clashes
headsFit VUniverse VUniverse = Exact
headsFit (VPi _ _ _ _ _ _) (VPi _ _ _ _ _ _) = Generic
headsFit own other = if isFormed own && (isFormed other || isRigid other) then Clashes else Generic
  where
    isFormed : Value -> Bool
    isFormed (VCon _ _) = True
    isFormed (VScalar _) = True
    isFormed VUniverse = True
    isFormed (VPi _ _ _ _ _ _) = True
    isFormed _ = False

    isRigid : Value -> Bool
    isRigid (VVar _ _) = True
    isRigid _ = False

throughLazy : Elab -> Value -> IO Value
throughLazy elab (VLazy _ inner) = whnf elab.machine inner
throughLazy _ type = pure type

||| The type of an argument that is just a variable, or failing that nothing in particular.
evidentType : Elab -> Scope -> Raw -> IO (Value, List Int)
evidentType elab scope (RVar _ written) = do
  AVariable level <- meaningOf elab scope written
    | _ => pure (VAbsent, [])
  (type, blockers) <- typeAt elab.machine scope.context level >>= whnfBlocked elab.machine
  pure (case type of
          VPi _ _ _ _ _ _ => (VAbsent, [])
          _ => (type, blockers))
evidentType _ _ _ = pure (VAbsent, [])

||| How well a candidate suits the evident types of the positional arguments and the expected type.
sift : Elab -> Scope -> List Value -> Value -> Name -> IO Fit
sift elab scope evident wanted name = do
  (_, type) <- globalTerm elab scope name
  go type evident
  where
    go : Value -> List Value -> IO Fit
    go type arguments = do
      normal <- whnf elab.machine type
      case (normal, arguments) of
        (VPi _ _ Explicit domain outer codomain, argument :: rest) => do
          parameter <- whnf elab.machine domain >>= throughLazy elab
          case headsFit parameter argument of
            Clashes => pure Clashes
            _ => eval elab.machine (Extend VAbsent outer) codomain >>= \later => go later rest
        (VPi _ _ Explicit _ _ _, []) => pure (headsFit normal wanted)
        (VPi _ _ _ _ outer codomain, _) =>
          eval elab.machine (Extend VAbsent outer) codomain >>= \later => go later arguments
        (_, []) => pure (headsFit normal wanted)
        (VCon _ _, _) => pure Clashes
        (VScalar _, _) => pure Clashes
        _ => pure Generic

isConstrained : Term -> Bool
isConstrained (Pi _ _ Auto _ _) = True
isConstrained (Pi _ _ _ _ codomain) = isConstrained codomain
isConstrained _ = False

||| Checks an overloaded name applied to arguments.
export
applyOverloaded : Elab -> Scope -> Span -> Origin -> Span -> Written -> List Name -> List Argument -> Value -> IO Term
applyOverloaded elab scope span origin nameSpan written names arguments expected =
  whenReady elab scope span Choice expected choose
  where
    use : Scope -> Name -> IO Term
    use inner name = applyGlobal elab inner span origin nameSpan name arguments expected

    chosen : Name -> IO (Answer pressure Term)
    chosen name = map Ready (use scope name)

    ||| A probe leaves arguments out, so it must not guess at what they would have settled.
    probeAt : (depth : Int) -> Name -> IO ()
    probeAt depth name = do
      assign elab.machine elab.forcedOnly True
      ignore (use ({ probe := Just depth } scope) name)

    ||| Keeps the candidates that pass a trial. If none does, that is the error.
    survivors : (Name -> IO ()) -> List Name -> IO (List Name)
    survivors trial candidates = do
      outcomes <-
        for candidates (\name => map (\outcome => (name, outcome)) (speculate elab (const False) (trial name)))
      let failures = mapMaybe (\(name, outcome) => either (\why => Just (name, why)) (const Nothing) outcome) outcomes
      case (filter (\name => isNothing (lookup name failures)) candidates, find (isDecisive . snd) failures) of
        ([], Just (_, why)) => throw elab.failure why
        ([], Nothing) => refuse elab nameSpan (NoOverload written failures)
        (passed, _) => pure passed
      where
        isDecisive : Failure -> Bool
        isDecisive (MkFailure _ (Undefined _ _)) = True
        isDecisive (MkFailure _ (LimitReached _)) = True
        isDecisive _ = False

    deepen : Int -> Int -> List Name -> IO (List Name)
    deepen _ _ [name] = pure [name]
    deepen depth deepest candidates = if depth > deepest then pure candidates else
      survivors (probeAt depth) candidates >>= deepen (depth + 1) deepest

    ||| Counts a full trial, until it is taken back. Gives the number of its first problem.
    enterTrial : IO Int
    enterTrial = do
      nesting <- readIORef elab.nestedTrials
      when (nesting >= trialLimit) (refuse elab nameSpan (LimitReached Overloading))
      assign elab.machine elab.nestedTrials (nesting + 1)
      nextProblem elab

    inFull : (Int -> IO ()) -> List Name -> IO (List Name)
    inFull _ [name] = pure [name]
    inFull afterwards candidates = flip survivors candidates $ \name => do
      first <- enterTrial
      ignore (use scope name)
      afterwards first

    ||| What waits outside the trial can rule a candidate out too.
    wakeAll : Int -> IO ()
    wakeAll _ = writeIORef elab.problemFloor 0 >> wake elab

    ||| Pressure brings guesses, which can fail the right candidate, so it comes second.
    pressAll : Int -> IO ()
    pressAll first = wakeAll first >> ignore (press elab first)

    preferring : (Name -> IO Bool) -> List Name -> IO (List Name)
    preferring wanted candidates = map (\found => if null found then candidates else found) (keepIf wanted candidates)

    isMadeForGoal : Name -> IO Bool
    isMadeForGoal name = do
      wanted <- whnf elab.machine expected
      map isExact (sift elab scope (map (const VAbsent) (filter isPositional arguments)) wanted name)

    ||| The candidates that leave the fewest problems open.
    leastOpen : (isWary : Bool) -> List Name -> IO (List Name)
    leastOpen _ [name] = pure [name]
    leastOpen isWary candidates = do
      counts <- for candidates $ \name => speculate elab (const False) $ do
        first <- enterTrial
        assign elab.machine elab.forcedOnly isWary
        ignore (use scope name)
        map length (openFrom elab first)
      let counted = mapMaybe (\(name, count) => map (MkPair name) (getRight count)) (zip candidates counts)
      pure (case sort (map snd counted) of
              least :: _ => map fst (filter ((== least) . snd) counted)
              [] => candidates)

    ||| Of several that do not fail, the one that leaves least undecided is meant, and then the one that guesses least.
    preferSettled : List Name -> IO (List Name)
    preferSettled candidates =
      catch elab.failure (inFull (settle elab) candidates) (\_ => pure candidates)
        >>= leastOpen False >>= preferring isMadeForGoal >>= leastOpen True

    ||| Under `%allow_overloads`, a function made for the expected type wins over a method that would also do.
    preferExact : List (Name, Fit) -> IO (List Name)
    preferExact fits = do
      roles <- map (map fst . filter ((== written.word) . snd) . roleNames) (readIORef elab.settings)
      let exact = if elem Overloadable roles then map fst (filter (isExact . snd) fits) else []
      let isConversion = any (/= Overloadable) roles
      rivals <- map (map fst) $ flip keepIf fits $ \(name, fit) =>
        if isExact fit then pure True else map (not . isConstrained . signature) (definition elab name)
      if null exact || length rivals == length fits then pure (map fst fits) else do
        trials <- for exact (\name => speculate elab (const False) (probeAt 0 name))
        pure (if any (either (\why => isConversion && isOutOfRange why) (const True)) trials
                then rivals
                else map fst fits)
      where
        ||| A literal that its type's own conversion refuses is an error, and not one for `Num` to wrap around.
        isOutOfRange : Failure -> Bool
        isOutOfRange (MkFailure _ (NotFound _ _ _)) = True
        isOutOfRange _ = False

    ||| A module `A.B` sees the private names of `A`, but does not mean one where another name would do.
    isOffered : Name -> IO Bool
    isOffered name = do
      Private <- map visibility (definition elab name)
        | _ => pure True
      pure (encloses elab.moduleSpace name.space)

    allConstructors : List Name -> IO Bool
    allConstructors [] = pure True
    allConstructors (name :: rest) = do
      DataConstructor _ <- map body (definition elab name)
        | _ => pure False
      allConstructors rest

    ||| What is left of some candidates after the trials that a pressure calls for.
    narrow : Pressure -> List Name -> IO (List Name)
    narrow pressure candidates = do
      plausible <- maybe (deepen 0 2) (\depth => deepen depth depth) scope.probe candidates
      if isPatient pressure || isJust scope.probe then pure plausible else do
        remaining <- foldlM (flip inFull) plausible [\_ => pure (), wakeAll, pressAll] >>= preferring isOffered
        case (pressure, !(readIORef elab.nestedTrials)) of
          (Final, _) => preferSettled remaining
          (Defaulting, 0) => preferSettled remaining
          _ => pure remaining

    among : (pressure : Pressure) -> List Int -> (isUnknown : Bool) -> List Name -> IO (Answer pressure Term)
    among _ _ _ [name] = chosen name
    among pressure blockers isUnknown candidates = do
      constructorsOnly <- allConstructors candidates
      whilePatient pressure (if isUnknown && constructorsOnly then blockers else []) $ do
        [name] <- narrow pressure candidates
          | several => do
              others <- unsolvedIn elab.machine expected
              untilFinal pressure (blockers ++ others) (refuse elab nameSpan (AmbiguousName several))
        chosen name

    choose : (pressure : Pressure) -> IO (Answer pressure Term)
    choose pressure = do
      (wanted, blockers) <- whnfBlocked elab.machine expected
      evident <- traverse (evidentType elab scope) (mapMaybe positional arguments)
      let simple = all isPositional arguments
      fits <- for names $ \name =>
        map (\fit => (name, fit)) (if simple then sift elab scope (map fst evident) wanted name else pure Generic)
      case (wanted, filter (possible . snd) fits) of
        (VLazy _ _, _) => map Ready (check elab scope (applyRaw span (RVar nameSpan written) arguments) expected)
        (_, [(name, _)]) => chosen name
        (_, []) => among pressure blockers False names
        (_, fitting) => preferExact fitting >>= among pressure (blockers ++ concatMap snd evident) (isFlexible wanted)
      where
        possible : Fit -> Bool
        possible Clashes = False
        possible _ = True
