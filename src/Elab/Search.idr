||| Finding `auto` arguments: when to search for one, and when to wait.
module Elab.Search

import Data.List
import Elab.Search.Candidates
import Elab.Search.Solve
import Elab.State
import Elab.State.Names
import Elab.State.Problem

%default covering

||| Refuses a goal, with the types of the hints and constructors that were tried for it.
notFound : Elab -> Scope -> Span -> Value -> (deadEnd : Maybe Excerpt) -> IO a
notFound elab scope span goal deadEnd = do
  groups <- whnf elab.machine goal >>= candidatesFor elab True scope
  tried <- for (mapMaybe globalOf (concatMap candidates groups)) $ \name =>
    globalTerm elab scope name >>= shown elab scope.context . snd
  printed <- shown elab scope.context goal
  refuse elab span (NotFound printed tried deadEnd)

||| Searches if enough of the goal is known, and otherwise waits for as long as the pressure allows.
attemptSearch : Elab -> Scope -> Span -> Value -> (pressure : Pressure) -> IO (Answer pressure Term)
attemptSearch elab scope span given pressure = do
  hidden <- headBlockers elab given
  goal <- whnf elab.machine given
  overloaded <- isInterfaceGoal elab goal
  if not (null hidden) then undetermined pressure goal overloaded hidden else do
    unknown <- case goal of
      VCon _ _ => determining elab goal >>= map concat . traverse (unsolvedIn elab.machine)
      _ => unsolvedIn elab.machine goal
    if null unknown then determined pressure goal overloaded else partlyKnown pressure goal overloaded unknown
  where
    orFail : IO (Answer urge Term)
    orFail = findValue elab scope span given >>= either (notFound elab scope span given) (pure . Ready)

    orWait : {auto 0 _ : MayWait urge} -> List MetaId -> IO (Answer urge Term)
    orWait blockers = map (either (const (Waiting blockers)) Ready) (findValue elab scope span given)

    undetermined : (urge : Pressure) -> Value -> (overloaded : Bool) -> List MetaId -> IO (Answer urge Term)
    undetermined Defaulting goal@(VMeta _ _ (Applied _ _ _)) _ hidden =
      map (maybe (Waiting hidden) Ready) (byConstraint elab scope span goal)
    undetermined Defaulting goal _ hidden = do
      Nothing <- byDefault elab scope span goal
        | Just term => pure (Ready term)
      Just maker <- tupleConstructor elab goal
        | Nothing => pure (Waiting hidden)
      -- Each half is a goal of its own, which may be further on than the whole.
      map Ready (check elab scope (RApp span (exactly span maker) (replicate 2 (Positional (RSearch span)))) goal)
    undetermined urge goal overloaded hidden = untilFinal urge hidden $ do
      Right term <- if overloaded then pure (Left Nothing) else findValue elab scope span goal
        | Left _ => shown elab scope.context given >>= refuse elab span . Undetermined
      pure (Ready term)

    ||| The arguments that do not determine it may be unknown. They choose among local constraints, if they can.
    determined : (urge : Pressure) -> Value -> (overloaded : Bool) -> IO (Answer urge Term)
    determined Final _ _ = orFail
    determined urge goal overloaded = do
      others@(_ :: _) <- unsolvedIn elab.machine goal
        | [] => orFail
      undecided <- if isPatient urge then hasLocalChoice elab scope span goal else pure False
      whilePatient urge (if undecided then others else []) $ if overloaded then orFail else
        findValue elab scope span given >>= either (\_ => untilFinal urge others orFail) (pure . Ready)

    partlyKnown : (urge : Pressure) -> Value -> (overloaded : Bool) -> List MetaId -> IO (Answer urge Term)
    partlyKnown Patient goal overloaded unknown = do
      groups <- candidatesFor elab True scope goal
      inTrial <- map (> 0) (readIORef elab.work.nestedTrials)
      case (goal, concatMap candidates groups, overloaded && not inTrial) of
        (VCon _ _, [], _) => notFound elab scope span given Nothing
        (_, [_], True) => orWait unknown
        _ => pure (Waiting unknown)
    partlyKnown Pressed _ _ unknown = pure (Waiting unknown)
    partlyKnown Defaulting goal _ unknown = byDefault elab scope span goal >>= maybe (orWait unknown) (pure . Ready)
    partlyKnown Final _ _ _ = orFail

||| Solves a metavariable of the scope by search, as soon as its type is known well enough.
export
searchFor : Elab -> Scope -> Span -> MetaId -> Value -> IO ()
searchFor elab scope span meta goal = do
  Waiting blockers <- go Patient
    | Ready _ => pure ()
  postpone elab (meta :: blockers) (MkProblem Goal go)
  where
    go : (pressure : Pressure) -> IO (Answer pressure ())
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
  meta <- newMeta elab scope.context Flexible span Inferred goal
  searchFor elab scope span meta goal
  pure (Meta meta unchanged)
