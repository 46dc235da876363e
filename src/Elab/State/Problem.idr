||| Postponed problems: equations, searches and subterms that wait for a metavariable.
module Elab.State.Problem

import Data.List
import Elab.State
import Support.Escape
import Support.IntMap
import Support.Vector
import Unify.Convert

%default covering

setProblem : Elab -> Int -> Maybe Problem -> IO ()
setProblem elab position problem = do
  old <- readAt elab.work.problems position
  onUndo elab.machine (writeAt elab.work.problems position old)
  writeAt elab.work.problems position problem

waitOn : Elab -> Int -> List MetaId -> IO ()
waitOn elab position blockers = for_ blockers $ \meta => do
  solved <- isSolved elab.machine meta
  if solved then remember elab elab.machine.woken position else
    updateMeta elab.machine meta (\entry => { waiting := position :: entry.waiting } entry)

||| Files a problem that waits for some metavariables.
export
postpone : Elab -> List MetaId -> Problem -> IO ()
postpone elab blockers problem = do
  position <- push elab.work.problems Nothing
  setProblem elab position (Just problem)
  waitOn elab position blockers

||| Tries a problem again, and says whether that finished it.
retry : Elab -> Pressure -> Int -> IO Bool
retry elab pressure position = do
  Just problem <- readAt elab.work.problems position
    | Nothing => pure False
  setProblem elab position Nothing
  Waiting blockers <- problem.attemptAt pressure
    | Ready _ => pure True
  setProblem elab position (Just problem)
  waitOn elab position blockers
  pure False

||| Tries problems again until one is finished, and says whether one was.
anyProblem : Elab -> Pressure -> List Int -> IO Bool
anyProblem elab pressure = anyHolds (retry elab pressure)

||| Retries the problems that new solutions have woken.
export
wake : Elab -> IO ()
wake elab = do
  positions@(_ :: _) <- readIORef elab.machine.woken
    | [] => pure ()
  lowest <- readIORef elab.work.problemFloor
  (ours@(_ :: _), others) <- pure (partition (>= lowest) positions)
    | _ => pure ()
  assign elab.machine elab.machine.woken others
  -- A problem that waits for several metavariables is listed several times, and must be tried just once.
  for_ (mapEntries (foldr (\position => insertMap position ()) emptyMap ours))
    (\entry => ignore (retry elab Patient (fst entry)))
  wake elab

||| Insists on the searches that wait for one of these metavariables, until one succeeds. Says whether one did.
export
hurryGoals : Elab -> List MetaId -> IO Bool
hurryGoals elab blockers = do
  lowest <- readIORef elab.work.problemFloor
  positions <- map (concatMap waiting) (traverse (metaEntry elab.machine) blockers)
  keepIf isGoal (nub (filter (>= lowest) positions)) >>= anyProblem elab Defaulting
  where
    isGoal : Int -> IO Bool
    isGoal position = map (maybe False ((== Goal) . problemKind)) (readAt elab.work.problems position)

||| What to try when nothing is awake, from the safest step to the boldest.
stages : List (List ProblemKind, Pressure)
stages =
  [ ([Choice], Patient), ([Choice], Pressed), ([Structure], Pressed), ([Goal], Pressed)
  , ([OtherLiteral], Pressed), ([WholeLiteral], Pressed), ([Goal], Defaulting), ([Choice], Defaulting)
  , ([Equation], Pressed), ([Structure], Defaulting)
  ]

||| Those that take no default. After an error, a default would fill a gap that the error has left.
certainStages : List (List ProblemKind, Pressure)
certainStages = take 4 stages

export
openFrom : Elab -> Int -> IO (List (Int, ProblemKind))
openFrom elab first = do
  count <- vectorSize elab.work.problems
  go (count - 1) []
  where
    go : Int -> List (Int, ProblemKind) -> IO (List (Int, ProblemKind))
    go position found = if position < first then pure found else do
      slot <- readAt elab.work.problems position
      go (position - 1) (maybe found (\problem => (position, problem.problemKind) :: found) slot)

||| The number that the next problem will have.
export
nextProblem : Elab -> IO Int
nextProblem elab = vectorSize elab.work.problems

||| Takes the problems from the given one on as far as they will go. Gives those that are left.
export
press : Elab -> Int -> IO (List Int)
press elab first = do
  wake elab
  remaining@((lowest, _) :: _) <- openFrom elab first
    | [] => pure []
  moved <- readIORef elab.work.recovery >>= anyStage remaining . maybe stages (const certainStages)
  if moved then press elab lowest else pure (map fst remaining)
  where
    anyStage : List (Int, ProblemKind) -> List (List ProblemKind, Pressure) -> IO Bool
    anyStage _ [] = do
      lowest <- readIORef elab.work.problemFloor
      map (any (>= lowest)) (readIORef elab.machine.woken)
    anyStage remaining ((wanted, pressure) :: later) = do
      False <- anyProblem elab pressure (map fst (filter (\entry => elem (snd entry) wanted) remaining))
        | True => pure True
      anyStage remaining later

||| Solves the problems from the given one on, or reports the likeliest cause of their being stuck.
export
settle : Elab -> Int -> IO ()
settle elab first = do
  _ :: _ <- press elab first
    | [] => pure ()
  Nothing <- readIORef elab.work.recovery
    | Just _ => pure ()
  remaining <- openFrom elab first
  let (choices, others) = partition (\entry => snd entry == Choice) remaining
  (position, _) :: _ <- pure (choices ++ others)
    | [] => pure ()
  readAt elab.work.problems position >>= traverse_ (\problem => do
    setProblem elab position Nothing
    map settled (problem.attemptAt Final))
  settle elab first

||| Which of the open problems a trial may work on.
public export
data Reach = OwnProblems | AllProblems

||| Runs an action that may be taken back. It stays if it succeeds and `keep` approves of its result.
export
trial : Elab -> Reach -> (keep : a -> Bool) -> IO a -> IO (Either Failure a)
trial elab reach keep action = do
  lowest <- readIORef elab.work.problemFloor
  case reach of
    OwnProblems => nextProblem elab >>= writeIORef elab.work.problemFloor
    AllProblems => pure ()
  outcome <- trying elab.machine (either (const False) keep) (attempt elab.failure action)
  map (const outcome) (writeIORef elab.work.problemFloor lowest)

||| Waits for the blockers, if there are any and nothing presses. Otherwise goes on.
export
whilePatient : (pressure : Pressure) -> List MetaId -> Lazy (IO (Answer pressure a)) -> IO (Answer pressure a)
whilePatient Patient blockers@(_ :: _) _ = pure (Waiting blockers)
whilePatient _ _ onward = onward

||| Waits for the blockers, unless this is the final attempt.
export
untilFinal : (pressure : Pressure) -> List MetaId -> Lazy (IO (Answer pressure a)) -> IO (Answer pressure a)
untilFinal Patient blockers _ = pure (Waiting blockers)
untilFinal Pressed blockers _ = pure (Waiting blockers)
untilFinal Defaulting blockers _ = pure (Waiting blockers)
untilFinal Final _ lastResort = lastResort

||| Makes two values equal, now or later. The action reports that they cannot be.
export
equateOr : Elab -> Context -> Span -> Value -> Value -> IO () -> IO ()
equateOr elab around span expected found mismatch = do
  Waiting blockers <- go Patient
    | Ready _ => pure ()
  postpone elab blockers (MkProblem Equation go)
  where
    go : (pressure : Pressure) -> IO (Answer pressure ())
    go pressure = do
      isWary <- readIORef elab.work.forcedOnly
      let effort = case pressure of
                     Patient => if isWary then Cautious else Ordinary
                     _ => Insisting
      outcome <- unify elab.machine effort around.size found expected
      case outcome of
        Holds => pure (Ready ())
        Fails => map Ready mismatch
        Blocked blockers =>
          untilFinal pressure blockers (aboutBoth elab around Unresolved expected found >>= refuse elab span)

||| The first arguments, inside like constructors, at which two values differ, unfolded as far as they go.
differingParts : Machine -> Level -> (depth : Int) -> Value -> Value -> IO (Maybe (Value, Value))
differingParts engine count depth left right = do
  Fails <- unify engine Converting count left right
    | _ => pure Nothing
  leftHead <- whnf engine left
  rightHead <- whnf engine right
  inner <- case (leftHead, rightHead, depth > 0) of
    (VCon leftName leftSpine, VCon rightName rightSpine, True) =>
      let parts = if leftName == rightName then zip (spineArguments leftSpine) (spineArguments rightSpine) else [] in
      firstJust (uncurry (differingParts engine count (depth - 1))) parts
    _ => pure Nothing
  pure (inner <|> Just (leftHead, rightHead))

||| Requires the type found for an expression to be the one expected.
export
expect : Elab -> Scope -> Span -> Origin -> (expected : Value) -> (found : Value) -> IO ()
expect elab scope span origin expected found = equateOr elab scope.context span expected found $ do
  parts <- differingParts elab.machine scope.context.size 20 expected found
  shownParts <- for parts $ \(left, right) => do
    first <- shown elab scope.context left
    map (\second => (first, second)) (shown elab scope.context right)
  aboutBoth elab scope.context (\left, right => Mismatch origin left right shownParts) expected found
    >>= refuse elab span

||| Elaborates a subterm now if it can be, and otherwise leaves a metavariable in its place.
export
whenReady : Elab -> Scope -> Span -> ProblemKind -> Value
         -> ((pressure : Pressure) -> IO (Answer pressure Term)) -> IO Term
whenReady elab scope span kind expected elaborate = do
  Waiting blockers <- elaborate Patient
    | Ready term => pure term
  meta <- newMeta elab scope.context Reserved span Inferred expected
  current <- readIORef elab.settings
  postpone elab blockers $ MkProblem kind $ \pressure => do
    Ready term <- withSettings elab (const current) (elaborate pressure)
      | Waiting more => pure (Waiting more)
    setSolution elab.machine meta term
    pure (Ready ())
  pure (Meta meta unchanged)

export
isPatient : Pressure -> Bool
isPatient Patient = True
isPatient _ = False

||| The unsolved metavariables in a value, looking through solutions but not definitions.
export
unsolvedIn : Machine -> Value -> IO (List MetaId)
unsolvedIn engine given = go given []
  where
    go : Value -> List MetaId -> IO (List MetaId)

    inSpine : Spine -> List MetaId -> IO (List MetaId)
    inSpine Bare found = pure found
    inSpine (Applied spine _ value) found = go value found >>= inSpine spine
    inSpine (ForcedSpine spine) found = inSpine spine found

    go value found = do
      resolved <- resolve engine value
      case resolved of
        VMeta meta _ _ => pure (meta :: found)
        VCon _ spine => inSpine spine found
        VCall _ spine _ => inSpine spine found
        VVar _ spine => inSpine spine found
        VPrim _ spine => inSpine spine found
        VBlock _ _ spine => inSpine spine found
        VPi _ _ _ domain scope codomain => do
          rest <- eval engine (Extend VAbsent scope) codomain
          go domain found >>= go rest
        VLazy _ inner => go inner found
        VDelay inner => go inner found
        _ => pure found
