||| A top-level declaration as a whole: it is finished, or else nothing of it remains but the error.
module Elab.Declare.Attempt

import Basic.Diagnostic
import Basic.Work
import Core.Scope
import Data.Either
import Data.List
import Data.Maybe
import Elab.Declare.Aftermath
import Elab.Finish
import Elab.Finish.Findings
import Elab.Report
import Elab.State
import Support.Escape
import Support.System

%default covering

||| Runs an action as a declaration of its own, which stays if `keep` approves. A failure is put into words before
||| the names that it mentions are forgotten, and one with no place of its own is reported at the span.
export
described : Elab -> Span -> (keep : Either (Failure, Diagnostic) a -> Bool) -> IO a
         -> IO (Either (Failure, Diagnostic) a)
described elab span keep action = do
  lowest <- readIORef elab.work.problemFloor
  view <- readIORef elab.machine.viewpoint
  result <- trying elab.machine keep $ do
    Left why <- attempt elab.failure $
                  catch elab.machine.outOfFuel action (\_ => refuse elab span (LimitReached Unfoldings))
      | Right value => pure (Right value)
    refuel elab.machine
    map (\diagnostic => Left (why, diagnostic)) (describe elab.machine.globals why)
  writeIORef elab.work.problemFloor lowest
  writeIORef elab.machine.viewpoint view
  map (const result) (clearDeclaration elab)

||| Elaborates and finishes a declaration, or takes it back and says why.
export
attemptDeclaration : Elab -> Span -> IO a -> IO (Either (Failure, Diagnostic) a)
attemptDeclaration elab span action = do
  workingOn (Checking span)
  before <- nanoseconds
  result <- described elab span isRight (action <* finishDeclaration elab)
  after <- nanoseconds
  modifyIORef elab.unit.durations ((span.startLine, after - before) ::)
  pure result

||| Reports a failure, unless it merely follows from an earlier one.
reportOnce : Elab -> (Failure, Diagnostic) -> IO ()
reportOnce elab (why, diagnostic) = do
  lost <- readIORef elab.unit.lostWords
  follows <- if followsFrom lost why then pure True else waitsOnLost elab lost why
  repeated <- map (\earlier => follows && any isFault earlier) (readIORef elab.unit.reports)
  unless repeated (remember elab elab.unit.reports diagnostic)

||| How many times a declaration that has failed is checked again.
recoveryLimit : Nat
recoveryLimit = 60

||| Sets aside the innermost subterm around a failure that is not dropped yet.
setAside : Recovery -> Span -> IO (Maybe (List (Subterm, Treatment)))
setAside recovery at = do
  around@(latest :: _) <- map (filter isCandidate) (readIORef recovery.visited)
    | [] => pure Nothing
  let innermost = foldl inner latest around
  let treatment = maybe Detached (const Dropped) (lookup innermost recovery.treatments)
  pure (Just ((innermost, treatment) :: recovery.treatments))
  where
    isCandidate : Subterm -> Bool
    isCandidate subterm = contains subterm.subtermSpan at && case lookup subterm recovery.treatments of
      Just Dropped => False
      _ => True

    inner : Subterm -> Subterm -> Subterm
    inner best other = let (outside, inside) = mapHom subtermSpan (best, other) in
      if contains outside inside && outside /= inside then other else best

isKnown : Elab -> Name -> IO Bool
isKnown elab name = map isJust (findDefinition elab.machine.globals name)

||| A term of a declaration that has been taken back, without what only that declared.
known : Elab -> Term -> IO Term
known elab term = case fst (unapply term) of
  Global name => if !(isKnown elab name) then traverseSubterms (\_ => known elab) term else pure Absent
  _ => traverseSubterms (\_ => known elab) term

orphanedFinding : Elab -> Finding -> IO Finding
orphanedFinding elab (OfName mention) = do
  type <- for mention.localType (\(MkExcerpt names term) => map (MkExcerpt names) (known elab term))
  pure (OfName ({ localType := type } mention))
orphanedFinding _ other = pure other

orphaned : Elab -> HoleGoal -> IO HoleGoal
orphaned elab hole = do
  variables <- for hole.goalVariables $ \entry =>
    pure ({ variableType := !(known elab entry.variableType)
          , variableValue := !(traverse (known elab) entry.variableValue) } entry)
  sides <- keepIf (allHold isKnownStep . fst) hole.goalLeftSides
  pure ({ goalVariables := variables, goalType := !(known elab hole.goalType), goalValue := !(known elab hole.goalValue)
        , goalLeftSides := sides } hole)
  where
    isKnownStep : Step -> IO Bool
    isKnownStep (Match _ (HeadName name)) = isKnown elab name
    isKnownStep _ = pure True

isAtLimit : Failure -> Bool
isAtLimit (MkFailure _ (LimitReached _)) = True
isAtLimit _ = False

||| Reports the holes of a declaration and its errors, but for those already blamed. Nothing else of it remains.
|||
||| A failure may come from a trial or from a problem that was put off, where the elaborator cannot go on. So the
||| declaration is checked again and again, each time with one more subterm set aside, until it passes.
export
survey : Elab -> Span -> IO a -> (blamed : List Failure) -> IO ()
survey elab span action = go recoveryLimit []
  where
    go : Nat -> List (Subterm, Treatment) -> List Failure -> IO ()
    go Z _ _ = pure ()
    go (S left) treatments blamed = do
      recovery <- map (MkRecovery treatments (map (\(MkFailure at _) => at) blamed)) (newIORef [])
      writeIORef elab.work.recovery (Just recovery)
      outcome <- described elab span (const False) (action *> [| MkPair (findingsOf elab) (unfinishedHoles elab) |])
      writeIORef elab.work.recovery Nothing
      Left failed@(why@(MkFailure at _), _) <- pure outcome
        | Right (found, holes) => do
            traverse (orphanedFinding elab) found >>= keepFindings elab
            traverse_ (orphaned elab >=> remember elab elab.unit.holeGoals) (reverse holes)
      isBlind <- map (\lost => needsTypes why && any (followsFrom lost) blamed) (readIORef elab.unit.lostWords)
      when (isDefinite why && not isBlind && not (any (repeats why) blamed)) (reportOnce elab failed)
      unless (isAtLimit why) (setAside recovery at >>= traverse_ (\more => go left more (why :: blamed)))

||| Reports the failure of a declaration, and then its other errors and its holes.
export
recover : Elab -> Span -> IO a -> (Failure, Diagnostic) -> IO ()
recover elab span action first@(why, _) =
  reportOnce elab first >> unless (isAtLimit why) (survey elab span action [why])

||| Attempts a declaration, reports its errors, and says whether it succeeded.
export
guarded : Elab -> Span -> IO () -> IO Bool
guarded elab span action =
  attemptDeclaration elab span action >>= either (map (const False) . recover elab span action) (\_ => pure True)

export
stillUnknown : Elab -> List MetaInfo -> IO (List MetaInfo)
stillUnknown elab =
  keepIf (\info => map isFlexible (resolve elab.machine (VMeta info.metaNumber info.metaContext.env Bare)))
