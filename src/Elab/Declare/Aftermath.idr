||| Telling the errors that merely follow from an earlier one, so that each cause is reported once.
module Elab.Declare.Aftermath

import Data.List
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
wordsOf (DInterface source) = source.interfaceName :: concatMap wordsOf source.members
wordsOf (DImplementation source) = toList source.implementationName
wordsOf (DMutual inner) = concatMap wordsOf inner
wordsOf (DNamespace _ _ inner) = concatMap wordsOf inner
wordsOf (DParameters _ _ inner) = concatMap wordsOf inner
wordsOf (DUsing _ _ inner) = concatMap wordsOf inner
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
