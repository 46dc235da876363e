||| Depth-first search for a value of a type.
module Elab.Search.Solve

import Core.Scope
import Data.Either
import Data.List
import Data.Maybe
import Elab.Search.Candidates
import Elab.State
import Elab.State.Hints
import Elab.State.Names
import Elab.State.Problem
import Support.Escape
import Unify.Convert

%default covering

||| How many candidates one search may try.
export
searchStepLimit : Int
searchStepLimit = 10000

||| Going through parents multiplies the candidates, so it is a second search, and a short one.
parentStepLimit : Int
parentStepLimit = 200

||| A longer circle of goals is ended by the depth of the search instead.
circleLength : Nat
circleLength = 8

||| A goal that takes more steps than this, and comes up twice, is solved once and bound by a `let`.
sharingCost : Int
sharingCost = 24

||| How a search notices that it does the same work again.
record Sharing where
  constructor MkSharing
  ||| The size of the scope in which the search began.
  rootSize : Level
  costly : IORef (List Value)
  repeated : Escape Value

record Searcher where
  constructor MkSearcher
  state : Elab
  origin : Span
  stepsLeft : IORef Int
  ||| The goals that this one serves, to notice a circle.
  above : List Value
  depthLeft : Int
  ||| Older metavariables belong to the caller, and are not searched for.
  firstMeta : MetaId
  ||| The first goal below the top that had no solution.
  deadEnd : IORef (Maybe Excerpt)
  ||| Whether a goal may be met as the parent of a hint or an implementation, or by a hint that guesses.
  isLastResort : Bool
  sharing : Maybe Sharing

export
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
  unknown <- headBlockers elab type
  False <- pure (not (null unknown) && patient)
    | True => solvePremises searcher scope patient rest (premise :: putOff)
  -- An implementation must not decide what the caller has left open.
  False <- if any (< searcher.firstMeta) unknown then isInterfaceGoal elab type else pure False
    | True => pure False
  Just term <- solveGoal searcher (scopeAt quantity scope) type
    | Nothing => pure False
  Holds <- valueIn elab scope term >>= unify elab.machine Ordinary scope.context.size meta
    | _ => pure False
  solvePremises searcher scope patient rest putOff

||| Unifies again for as long as that solves what it was blocked on.
unifyFully : Machine -> Level -> Value -> Value -> IO Outcome
unifyFully engine size left right = do
  outcome@(Blocked blockers) <- unify engine Guessing size left right
    | decided => pure decided
  solved <- keepIf (isSolved engine) blockers
  if null solved then pure outcome else unifyFully engine size left right

useCandidate : Searcher -> Scope -> Value -> Candidate -> IO (Maybe Term)
useCandidate searcher scope goal candidate = do
  let elab = searcher.state
  left <- readIORef searcher.stepsLeft
  when (left <= 0) (refuse elab searcher.origin (LimitReached SearchSteps))
  writeIORef searcher.stepsLeft (left - 1)
  (term, type) <- case candidate of
    FromLocal part => part.fetchPart
    FromGlobal name => globalTerm elab scope name
  go term type [] []
  where
    go : Term -> Value -> List Premise -> List Premise -> IO (Maybe Term)
    go term type premises indices = do
      let elab = searcher.state
      VPi quantity _ how domain given codomain <- whnf elab.machine type
        | result => do
            Holds <- unifyFully elab.machine scope.context.size result goal
              | _ => pure Nothing
            True <- solvePremises searcher scope True (reverse premises) []
              | False => pure Nothing
            found <- solvePremises searcher scope True indices []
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

||| Whether it is an error for both candidates to succeed.
areRivals : (exclusive : Bool) -> Candidate -> Candidate -> Bool
areRivals exclusive (FromLocal one) (FromLocal other) =
  (exclusive || (one.isConstraint && other.isConstraint)) && all isDirect [one, other]
  where
    isDirect : LocalPart -> Bool
    isDirect part = part.parentDepth == 0 && part.isKnown
areRivals exclusive _ _ = exclusive

firstOf : Searcher -> Scope -> Value -> List Group -> IO (Maybe Term)
firstOf _ _ _ [] = pure Nothing
firstOf searcher scope goal (MkGroup _ [] :: groups) = firstOf searcher scope goal groups
firstOf searcher scope goal (MkGroup exclusive (candidate :: others) :: groups) = do
  let elab = searcher.state
  Just term <- trying elab.machine isJust (useCandidate searcher scope goal candidate)
    | Nothing => firstOf searcher scope goal (MkGroup exclusive others :: groups)
  rivals@(_ :: _) <- keepIf (givesOtherThan term) (filter (areRivals exclusive candidate) others)
    | [] => pure (Just term)
  printed <- shown elab scope.context goal
  refuse elab searcher.origin (ManySolutions printed (mapMaybe globalOf (candidate :: rivals)))
  where
    givesOtherThan : Term -> Candidate -> IO Bool
    givesOtherThan term rival = supposing searcher.state.machine $ do
      let elab = searcher.state
      case (!(useCandidate searcher scope goal rival), rival) of
        (Just other, FromLocal _) => do
          first <- valueIn elab scope term
          map not (valueIn elab scope other >>= convertible elab.machine scope.context.size first)
        (found, _) => pure (isJust found)

||| Notes a goal that was solved in so many steps, and gives up the search if it is worth sharing.
noteSolved : Searcher -> Scope -> Value -> (steps : Int) -> IO ()
noteSolved searcher scope goal steps = for_ searcher.sharing $ \sharing =>
  when (steps > sharingCost && scope.context.size == sharing.rootSize && not scope.erased) $ do
    let elab = searcher.state
    [] <- unsolvedIn elab.machine goal
      | _ => pure ()
    [] <- readIORef sharing.costly >>= keepIf (convertible elab.machine sharing.rootSize goal)
      | earlier :: _ => throw sharing.repeated earlier
    -- The metavariables in it may be taken back.
    fixed <- termIn elab scope goal >>= valueIn elab scope
    modifyIORef sharing.costly (fixed ::)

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
        groups <- if searcher.isLastResort then candidatesAndParentsFor elab scope goal
                                           else candidatesFor elab False scope goal
        -- A tuple of constraints only groups them, so it adds no depth.
        cost <- map (maybe 1 (const 0)) (tupleConstructor elab goal)
        let deeper = { above := goal :: searcher.above, depthLeft := searcher.depthLeft - cost } searcher
        before <- readIORef searcher.stepsLeft
        Nothing <- firstOf deeper scope goal groups
          | found => readIORef searcher.stepsLeft >>= map (const found) . noteSolved searcher scope goal . (before -)
        (Nothing, _ :: _) <- map (\known => (known, searcher.above)) (readIORef searcher.deadEnd)
          | _ => pure Nothing
        shown elab scope.context goal >>= writeIORef searcher.deadEnd . Just
        pure Nothing

newSearcher : Elab -> Span -> IO Searcher
newSearcher elab span = do
  current <- readIORef elab.settings
  budget <- newIORef searchStepLimit
  MkSearcher elab span budget [] current.searchDepth <$> nextMeta elab.machine <*> newIORef Nothing
    <*> pure False <*> pure Nothing

||| A value of a type. If there is none, gives the goal at which the search first came to a stop, if it got that far.
export
findValue : Elab -> Scope -> Span -> Value -> IO (Either (Maybe Excerpt) Term)
findValue elab scope span goal = do
  searcher <- newSearcher elab span
  overloaded <- isInterfaceGoal elab goal
  sharing <- MkSharing scope.context.size <$> newIORef [] <*> newEscape
  let watchful = { sharing := toMaybe overloaded sharing } searcher
  Right found <- trying elab.machine isRight (attempt sharing.repeated (solveGoal watchful scope goal))
    | Left common => do
        Right shared <- findValue elab scope span common
          | failed => pure failed
        type <- termIn elab scope common
        extended <- define scope.context (Machine "shared") Many common shared
        map (map (Let Many (Machine "shared") type shared)) (findValue elab ({ context := extended } scope) span goal)
  stop <- readIORef searcher.deadEnd
  Nothing <- pure found
    | Just term => pure (Right term)
  writeIORef searcher.stepsLeft (if overloaded then parentStepLimit else searchStepLimit)
  Right (Just term) <- trial elab OwnProblems isJust (solveGoal ({ isLastResort := True } searcher) scope goal)
    | _ => pure (Left stop)
  pure (Right term)

||| Whether several local variables would each do for a goal.
export
hasLocalChoice : Elab -> Scope -> Span -> Value -> IO Bool
hasLocalChoice elab scope span goal = do
  several@(_ :: _ :: _) <- map (uncurry (++)) (localCandidates elab scope goal)
    | _ => pure False
  searcher <- newSearcher elab span
  working <- keepIf (map isJust . supposing elab.machine . useCandidate searcher scope goal) several
  pure (length working > 1)

||| The `%defaulthint`s that decide a goal whose determining arguments nothing else has.
export
byDefault : Elab -> Scope -> Span -> Value -> IO (Maybe Term)
byDefault elab scope span given = do
  goal@(VCon former _) <- whnf elab.machine given
    | _ => pure Nothing
  defaults <- globalHints elab Fallback former
  searcher <- newSearcher elab span
  firstOf searcher scope goal [MkGroup False (map FromGlobal defaults)]

||| The local variable that decides a goal such as `?f a`, which does not even say what family it belongs to. It is
||| the first, of the constraints and then the others, that leaves the waiting problems solvable.
export
byConstraint : Elab -> Scope -> Span -> Value -> IO (Maybe Term)
byConstraint elab scope span goal = do
  (constraints, others) <- map (partition isStated . uncurry (++)) (localCandidates elab scope goal)
  searcher <- newSearcher elab span
  flip firstJust (constraints ++ others) $ \candidate => map (either (const Nothing) id) $
    trial elab AllProblems isJust (useCandidate searcher scope goal candidate >>= traverse (wake elab $>))
  where
    isStated : Candidate -> Bool
    isStated (FromLocal part) = part.isConstraint
    isStated _ = False
