||| Questions about a definition's attributes and body that the checks share.
module Check.Attributes

import Check.Quantifiers
import Core.Definition
import Core.Term

%default total

marked : (Attribute -> Bool) -> Definition -> Bool
marked test definition = any test definition.attributes

export
isBlock : Definition -> Bool
isBlock = marked (\case IsBlock => True; _ => False)

||| Whether it was lifted out of a `case` or a `with`, and so is part of another function in the source.
export
isLifted : Definition -> Bool
isLifted = marked (\case IsBlock => True; IsWith => True; _ => False)

export
buildsDictionary : Definition -> Bool
buildsDictionary = marked (\case IsImplementation => True; _ => False)

export
unfoldsForTermination : Definition -> Bool
unfoldsForTermination = marked (\case TerminationInline => True; _ => False)

export
isExternalType : Definition -> Bool
isExternalType = marked (\case ExternalType => True; _ => False)

||| The methods of an interface; `Nothing` for anything else.
export
interfaceMethods : Definition -> Maybe (List Name)
interfaceMethods definition = go definition.attributes
  where
    go : List Attribute -> Maybe (List Name)
    go [] = Nothing
    go (Methods names :: _) = Just names
    go (_ :: rest) = go rest

export
defaultOf : Definition -> Maybe Name
defaultOf definition = go definition.attributes
  where
    go : List Attribute -> Maybe Name
    go [] = Nothing
    go (DefaultMethod name :: _) = Just name
    go (_ :: rest) = go rest

||| How many constructors deep the termination check compares the arguments of its calls.
export
totalityDepthOf : Definition -> Int
totalityDepthOf definition = go definition.attributes
  where
    go : List Attribute -> Int
    go [] = 5
    go (ComparedToDepth depth :: _) = depth
    go (_ :: rest) = go rest

export
clausesOf : Definition -> List Clause
clausesOf definition = case definition.body of
  Function clauses _ => clauses
  _ => []

export
isDataType : Definition -> Bool
isDataType definition = case definition.body of
  TypeConstructor _ => True
  _ => False

||| Whether a test holds of a head that its case tree looks for.
export covering
anySplit : (Head -> IO Bool) -> Definition -> IO Bool
anySplit test definition = case definition.body of
  Function _ tree => within tree
  _ => pure False
  where
    within : Tree -> IO Bool
    within (Intro _ rest) = within rest
    within (Split _ branches fallback) =
      anyHolds id [anyHolds (test . fst) branches, anyHolds within (toList fallback ++ map snd branches)]
    within _ = pure False

||| Whether it is declared, and a later module may yet define it.
export
isAwaited : Definition -> Bool
isAwaited definition = case definition.body of
  Declared => True
  TypeConstructor Nothing => not (isExternalType definition)
  _ => False

||| The types of the leading binders of a signature: for a constructor, those of its fields.
export
binderTypes : Term -> List Term
binderTypes (Pi _ _ _ domain codomain) = domain :: binderTypes codomain
binderTypes _ = []

export
isAssertTotal : Name -> Bool
isAssertTotal name = name.base == "assert_total" && name.space == "Builtin"

export
isAssertSmaller : Name -> Bool
isAssertSmaller name = name.base == "assert_smaller" && name.space == "Builtin"
