||| Telling the errors that merely follow from an earlier one, so that each cause is reported once.
module Elab.Declare.Aftermath

import Check.Totality.Types
import Core.Scope
import Data.List
import Data.Maybe
import Elab.State

%default covering

||| The words that a declaration gives a meaning or a definition to.
export
wordsOf : Declaration -> List Label
wordsOf (DClaim claim) = [claim.claimName]
wordsOf (DClauses _ written _) = [written.word]
wordsOf (DData source) = source.dataName :: maybe [] (map claimName) source.dataConstructors
wordsOf (DRecord source) =
  let fields = maybe [] (map (binderName . snd)) source.recordFields in
  source.recordName :: toList source.recordConstructor ++ fields ++ map postfix fields
wordsOf (DInterface source) =
  source.interfaceName :: toList source.interfaceConstructor ++ concatMap wordsOf source.members
wordsOf (DImplementation source) = toList source.implementationName
wordsOf (DMutual inner) = concatMap wordsOf inner
wordsOf (DNamespace _ _ inner) = concatMap wordsOf inner
wordsOf (DParameters _ _ inner) = concatMap wordsOf inner
wordsOf (DUsing _ _ inner) = concatMap wordsOf inner
wordsOf (DLost _ words) = words
wordsOf _ = []

||| Whether a failure is about one of the words whose declarations have failed.
export
followsFrom : (lost : List Label) -> Failure -> Bool
followsFrom lost (MkFailure _ cause) = case cause of
  Undefined written _ => elem written.word lost
  NoDeclaration written => elem written.word lost
  NoOverload written failures => elem written.word lost || any (followsFrom lost . snd) failures
  Mismatch _ expected found Nothing => isStuck expected || isStuck found
  Mismatch _ _ _ (Just (expected, found)) => isStuck expected || isStuck found
  Unresolved left right => isStuck left || isStuck right
  NotFound goal _ _ => mentionsLost goal
  NotAFunction type => isStuck type
  UnknownPatternType type => isStuck type
  NotARecord type => isStuck type
  _ => False
  where
    isLost : Term -> Bool
    isLost (Global name) = elem name.label lost
    isLost _ = False

    isStuck : Excerpt -> Bool
    isStuck (MkExcerpt _ term) = isLost (fst (unapply term))

    mentionsLost : Excerpt -> Bool
    mentionsLost (MkExcerpt names term) =
      isStuck (MkExcerpt names term) || any (mentionsLost . MkExcerpt names . snd) (snd (unapply term))

||| Whether two terms differ at a call that, through this module's definitions, leads to one that was lost.
export
waitsOnLost : Elab -> (lost : List Label) -> Failure -> IO Bool
waitsOnLost elab lost (MkFailure _ (Mismatch _ expected found parts)) = do
  let (first, second) = fromMaybe (expected, found) parts
  calls <- keepIf isCall (map (\(MkExcerpt _ term) => term) ([first, second]))
  finds next (concatMap namesIn calls)
  where
    isCall : Term -> IO Bool
    isCall term = case fst (unapply term) of
      Global name => map (any (not . null . clausesOf)) (findDefinition elab.machine.globals name)
      Prim _ => pure True
      _ => pure False

    namesIn : Term -> List Name
    namesIn (Global name) = [name]
    namesIn term = concatMap namesIn (partsOf term)

    next : Name -> IO (Maybe (List Name))
    next name = do
      Just entry <- if encloses elab.unit.moduleSpace name.space then findDefinition elab.machine.globals name
                                                                 else pure Nothing
        | Nothing => pure (Just [])
      case entry.body of
        Declared => pure (if elem name.label lost || buildsDictionary entry then Nothing else Just [])
        _ => pure (Just (concatMap (namesIn . rightSide) (clausesOf entry)))
waitsOnLost _ _ _ = pure False

||| Whether a failure may be for want of a type that an earlier failure has left unknown.
export
needsTypes : Failure -> Bool
needsTypes (MkFailure _ (NotFound _ _ _)) = True
needsTypes (MkFailure _ (NoOverload _ _)) = True
needsTypes (MkFailure _ (Mismatch _ (MkExcerpt _ expected) _ _)) = isUnfinished expected
needsTypes _ = False

||| Whether a failure may have the same cause as an earlier one of its declaration.
export
repeats : Failure -> (earlier : Failure) -> Bool
repeats later@(MkFailure at cause) (MkFailure before earlier) = at == before || case (cause, earlier) of
  (Undefined one _, Undefined other _) => one.word == other.word
  (Mismatch _ _ _ _, Mismatch _ _ _ _) => contains at before
  (_, NoOverload _ failures) => any (repeats later . snd) failures
  _ => False

||| Whether a failure stands whatever the unknowns around it are. Any other may be due to a subterm that is set aside.
export
isDefinite : Failure -> Bool
isDefinite (MkFailure _ cause) = case cause of
  NoOverload _ failures => all (isDefinite . snd) failures
  NotFound (MkExcerpt _ goal) _ _ => not (isUnfinished goal)
  NotAFunction (MkExcerpt _ type) => not (isUnfinished (fst (unapply type)))
  Undefined _ _ => True
  Invisible _ => True
  AlreadyDefined _ => True
  NoDeclaration _ => True
  Mismatch _ _ _ _ => True
  NoSuchArgument _ => True
  LambdaQuantity _ _ => True
  OnlyInPatterns => True
  ConstructorArity _ => True
  WrongConstructor _ => True
  Contradiction _ _ => True
  NoSuchField _ _ => True
  RepeatedField _ => True
  RepeatedHole _ => True
  _ => False
