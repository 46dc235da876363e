||| Questions about a definition's attributes and body that the checks share.
module Check.Attributes

import Core.Definition
import Core.Term

%default total

||| The one clause of a `%tcinline` function, if it matches nothing.
export
inlinedClause : Definition -> Maybe Clause
inlinedClause definition = case (definition.attributes.isTerminationInline, buildsDictionary definition, definition.body) of
  (True, False, Function [clause] _) => if all takesArgument clause.steps then Just clause else Nothing
  _ => Nothing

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
