||| The end of a top-level declaration: what it has defined becomes finished core, in order.
module Elab.Finish

import Data.List
import Data.Maybe
import Elab.Lift
import Elab.State
import Elab.Telescope
import Elab.Usage
import Support.Escape
import Support.Vector

%default covering

finishSignature : Elab -> Name -> IO ()
finishSignature elab name = do
  entry <- definition elab name
  type <- finishTerm elab entry.definedAt 0 entry.signature
  setDefinition elab.machine.globals ({ signature := type } entry)

runtimeFields : Term -> List Term
runtimeFields (Pi Zero _ _ _ codomain) = runtimeFields codomain
runtimeFields (Pi _ _ _ domain codomain) = domain :: runtimeFields codomain
runtimeFields _ = []

isNatShaped : Name -> List Term -> Bool
isNatShaped former [zero, successor] = case (runtimeFields zero, map (fst . unapply) (runtimeFields successor)) of
  ([], [Global field]) => field == former
  _ => False
isNatShaped _ _ = False

finishItem : Elab -> Unfinished -> IO ()
finishItem elab item = do
  entry <- definition elab subject
  withSettings elab (\current => { owner := subject.base, ownerTotality := entry.required } current) $ case item of
    ItsSignature name => do
      finishSignature elab name
      remember elab elab.emitted (Declare name)
    ItsConstructors name => do
      makers <- map (fromMaybe []) (constructorsOf elab.machine name)
      traverse_ (finishSignature elab) makers
      types <- traverse (map signature . definition elab) makers
      let info = MkDataInfo makers (isNatShaped name types)
      setDefinition elab.machine.globals ({ body := TypeConstructor (Just info) } entry)
      remember elab elab.emitted (Define name)
    ItsClauses name span drafts absurd => do
      counted <- if isErased entry.availability then pure (map draftClause drafts) else traverse (checkUsage elab) drafts
      clauses <- traverse (finishClause elab) counted
      completeFunction elab name span clauses absurd
    ItsBody name => remember elab elab.emitted (Define name)
  where
    subject : Name
    subject = case item of
      ItsSignature name => name
      ItsConstructors name => name
      ItsClauses name _ _ _ => name
      ItsBody name => name

finishHole : Elab -> OpenHole -> IO ()
finishHole elab hole = do
  spent <- readIORef hole.spentLevels
  listed <- for (levelsBetween 0 around.size) $ \level => do
    let local = localAt around level
    type <- typeAt elab.machine around level >>= displayed
    value <- case local.standing of
      Solved _ => map Just (displayed (valueAt around level))
      _ => pure Nothing
    pure (if any (names level) hole.holeScope.inScope then local.localName else "_",
          if elem level spent then Zero else local.localQuantity, type, value)
  goal <- displayed hole.holeGoal
  remember elab elab.holeGoals (MkHoleGoal hole.holeName hole.holeSpan listed goal)
  where
    around : Context
    around = hole.holeScope.context

    names : Level -> Binding -> Bool
    names wanted (Variable _ level) = level == wanted
    names _ _ = False

    ||| What is still unknown in the type of a hole is shown as such.
    displayed : Value -> IO Term
    displayed value = do
      term <- quote elab.machine around.size value
      catch elab.failure (finishTerm elab hole.holeSpan around.size term) (\_ => pure Absent)

||| Forgets the working state of a declaration, unless an enclosing attempt may still roll it back.
export
clearDeclaration : Elab -> IO ()
clearDeclaration elab = do
  assign elab.machine elab.unfinished []
  assign elab.machine elab.openHoles []
  assign elab.machine elab.created []
  assign elab.machine elab.machine.woken []
  refuel elab.machine
  speculating <- readIORef elab.machine.speculations
  when (speculating == 0) $ do
    shrinkTo elab.machine.metas 0
    shrinkTo elab.machine.blocks 0
    shrinkTo elab.blockInfos 0
    shrinkTo elab.problems 0

export
finishDeclaration : Elab -> IO ()
finishDeclaration elab = do
  readIORef elab.unfinished >>= traverse_ (finishItem elab) . reverse
  readIORef elab.openHoles >>= traverse_ (finishHole elab) . reverse
