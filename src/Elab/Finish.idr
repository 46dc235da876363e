||| The end of a top-level declaration: what it has defined becomes finished core, in order.
module Elab.Finish

import Data.List
import Data.Maybe
import Elab.Finish.Findings
import Elab.Finish.Lift
import Elab.Finish.Usage
import Elab.State
import Elab.State.Problem
import Support.Escape
import Support.IntMap
import Support.Vector

%default covering

finishSignature : Elab -> Name -> IO ()
finishSignature elab name = do
  entry <- definition elab name
  type <- finishTerm elab entry.definedAt 0 entry.signature
  setDefinition elab.machine.globals ({ signature := type } entry)

export
isNatShaped : Name -> List Term -> Bool
isNatShaped former [zero, successor] = case (runtimeDomains zero, map (fst . unapply) (runtimeDomains successor)) of
  ([], [Global field]) => field == former
  _ => False
isNatShaped _ _ = False

finishItem : Elab -> Unfinished -> IO ()
finishItem elab item = do
  entry <- definition elab subject
  withSettings elab (\current => { owner := subject.label, ownerTotality := entry.required } current) $ case item of
    ItsSignature name => do
      finishSignature elab name
      remember elab elab.unit.emitted (Declare name)
    ItsConstructors name => do
      makers <- map (fromMaybe []) (constructorsOf elab.machine name)
      traverse_ (finishSignature elab) makers
      types <- traverse (map signature . definition elab) makers
      let info = MkDataInfo makers (isNatShaped name types)
      setDefinition elab.machine.globals ({ body := TypeConstructor (Just info) } entry)
      remember elab elab.unit.emitted (Define name)
    ItsClauses name span drafts absurd => do
      counted <-
        if isErased entry.availability then pure (map draftClause drafts) else traverse (checkUsage elab) drafts
      clauses <- traverse (finishClause elab) counted
      completeFunction elab name span clauses absurd
    ItsBody name => remember elab elab.unit.emitted (Define name)
  where
    subject : Name
    subject = case item of
      ItsSignature name => name
      ItsConstructors name => name
      ItsClauses name _ _ _ => name
      ItsBody name => name

||| Makes a hole that unification has left alone a hole of the core.
sealHole : Elab -> OpenHole -> IO (Maybe OpenHole)
sealHole elab hole = do
  VMeta meta _ Bare <- resolve elab.machine (VMeta hole.holeMeta hole.holeScope.context.env Bare)
    | _ => pure Nothing
  setSolution elab.machine meta (Hole hole.holeName)
  pure (Just hole)

||| What is unknown only because a hole says nothing of its own type is part of that hole.
sealUnknowns : Elab -> OpenHole -> IO ()
sealUnknowns elab hole =
  unsolvedIn elab.machine hole.holeGoal >>= traverse_ (\meta => setSolution elab.machine meta (Hole "_")) . nub

finishHole : Elab -> OpenHole -> IO HoleGoal
finishHole elab hole = do
  spent <- readIORef hole.spentLevels
  listed <- for (levelsBetween 0 around.size) $ \level => do
    let local = localAt around level
    type <- typeAt elab.machine around level >>= displayed
    value <- case local.standing of
      Solved _ => map Just (displayed (valueAt around level))
      _ => pure Nothing
    pure (MkHoleVariable (fromMaybe local.localName (lookup level named)) (isJust (lookup level named))
                         (drop 1 (map snd (filter ((== level) . fst) named)))
                         (if elem level spent then Zero else local.localQuantity) local.localPlicity type value)
  goal <- displayed hole.holeGoal
  value <- displayed (VMeta hole.holeMeta around.env Bare)
  pure (MkHoleGoal hole.holeName hole.holeSpan hole.holeOwner hole.holeScope.erased listed goal value
                   hole.holeScope.leftSides)
  where
    around : Context
    around = hole.holeScope.context

    naming : Binding -> Maybe (Level, Label)
    naming (Variable text level _) = Just (level, text)
    naming _ = Nothing

    named : List (Level, Label)
    named = nubBy (\left, right => snd left == snd right) (mapMaybe naming hole.holeScope.inScope)

    ||| What is still unknown in the type of a hole is shown as such.
    displayed : Value -> IO Term
    displayed value = do
      term <- quote elab.machine around.size value
      catch elab.failure (finishTerm elab hole.holeSpan around.size term) (\_ => pure Absent)

||| Forgets the working state of a declaration, unless an enclosing attempt may still roll it back.
export
clearDeclaration : Elab -> IO ()
clearDeclaration elab = do
  assign elab.machine elab.work.unfinished []
  assign elab.machine elab.work.openHoles []
  assign elab.machine elab.work.created []
  assign elab.machine elab.work.sightings []
  assign elab.machine elab.work.sharedSolutions emptyMap
  assign elab.machine elab.machine.woken []
  refuel elab.machine
  speculating <- readIORef elab.machine.speculations
  when (speculating == 0) $ do
    shrinkTo elab.machine.metas 0
    shrinkTo elab.machine.blocks 0
    shrinkTo elab.work.blockInfos 0
    shrinkTo elab.work.problems 0

||| The holes of a declaration that cannot be finished. Whatever else is unknown in it is shown as such.
export
unfinishedHoles : Elab -> IO (List HoleGoal)
unfinishedHoles elab = do
  holes <- readIORef elab.work.openHoles
  traverse_ (sealHole elab) (reverse holes)
  next <- nextMeta elab.machine
  for_ (filter (< next) (map MkMetaId [0 .. next.serial])) $ \meta =>
    unless !(isSolved elab.machine meta) (setSolution elab.machine meta (Hole "_"))
  traverse (finishHole elab) holes

export
finishDeclaration : Elab -> IO ()
finishDeclaration elab = do
  holes <- readIORef elab.work.openHoles >>= map catMaybes . traverse (sealHole elab) . reverse
  traverse_ (sealUnknowns elab) holes
  readIORef elab.work.unfinished >>= traverse_ (finishItem elab) . reverse
  readIORef elab.work.openHoles >>= traverse_ (finishHole elab >=> remember elab elab.unit.holeGoals) . reverse
  findingsOf elab >>= keepFindings elab
