||| The end of a declaration's part of the survey: the types of its variables are read off, while they can be.
module Elab.Finish.Findings

import Core.Scope
import Data.List
import Data.Maybe
import Elab.Finish.Lift
import Elab.State
import Elab.State.Names
import Support.Vector

%default covering

||| A type with more parts than this is cut short.
typeSizeLimit : Int
typeSizeLimit = 2000

||| Unlike `finishTerm` this defines nothing, so a survey does not change the module.
lasting : Elab -> Term -> IO Term
lasting elab term = case unapply term of
  (Meta _ _, _) => pure (Hole "_")
  (Block block substitution, arguments) => do
    Just _ <- readAt elab.work.blockInfos block.serial >>= readIORef . lifted
      | Nothing => pure (Hole "_")
    blockCall elab block substitution arguments >>= lasting elab
  _ => traverseSubterms (\_ => lasting elab) term

||| Innermost first. A variable with no name in the text takes that of one which matching has made equal to it.
namesIn : Scope -> List Label
namesIn scope = zipWith called (reverse (levelsBetween 0 scope.context.size)) scope.context.locals
  where
    standsFor : Binding -> Maybe (Level, Label)
    standsFor (Variable text level _) = case valueAt scope.context level of
      VVar other Bare => toMaybe (isWritable text) (other, text)
      _ => Nothing
    standsFor _ = Nothing

    called : Level -> Local -> Label
    called level local = case map snd (filter ((== level) . fst) (mapMaybe standsFor scope.inScope)) of
      texts@(first :: _) => if elem local.localName texts then local.localName else first
      [] => if local.localName == Unnamed then "arg" else local.localName

excerptOf : Elab -> Scope -> Value -> IO Excerpt
excerptOf elab scope type = do
  parts <- newIORef 0
  let expose = \_, value => do
        modifyIORef parts (+ 1)
        if !(readIORef parts) > typeSizeLimit then pure (VHole "_" Bare) else resolve elab.machine value
  map (MkExcerpt (namesIn scope)) (readBack elab.machine expose scope.context.size type >>= lasting elab)

||| The clauses of a method's body mention the method of the interface.
implemented : Elab -> Name -> IO Name
implemented elab name = case unnumbered name.label of
  Method _ word => methodCalled word
  PartOf DefaultBody word => methodCalled word
  _ => pure name
  where
    isMethod : Name -> IO Bool
    isMethod other = definition elab other >>= maybe (pure False) (map isInterface . definition elab) . projectedFrom

    methodCalled : Label -> IO Name
    methodCalled word = do
      [only] <- globalsNamed elab (MkWritten Unqualified (ownLabel word)) >>= keepIf isMethod
        | _ => pure name
      pure only

finding : Elab -> Sighting -> IO (Maybe Finding)
finding _ (ScopeSeen region) = pure (Just (OfScope region))
finding elab (VariableSeen mention scope level) = do
  type <- typeAt elab.machine scope.context level >>= excerptOf elab scope
  pure (Just (OfName ({ localType := Just type } mention)))
finding elab (GlobalSeen span binds scope seen) = do
  name <- implemented elab seen
  Just entry <- findDefinition elab.machine.globals name
    | Nothing => pure Nothing
  type <- if isWritable name.label then pure Nothing else
    map Just (globalTerm elab scope name >>= excerptOf elab scope . snd)
  let at = entry.definedAt
  pure $ toMaybe (not binds || name == seen) $
    OfName (MkMention (if binds then at else span) (ownLabel name.label) binds (Just name) at type)

export
keepFindings : Elab -> List Finding -> IO ()
keepFindings elab found = readIORef elab.unit.findings >>= assign elab.machine elab.unit.findings . (found ++)

||| The latest first.
export
findingsOf : Elab -> IO (List Finding)
findingsOf elab = map catMaybes (readIORef elab.work.sightings >>= traverse (finding elab))
