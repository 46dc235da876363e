||| Questions about a definition's attributes and body that the checks share.
module Check.Attributes

import Core.Definition
import Core.Term

%default total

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
  TypeConstructor Nothing => not definition.attributes.isExternal
  _ => False

export
isAssertTotal : Name -> Bool
isAssertTotal name = name.base == "assert_total" && name.space == "Builtin"

export
isAssertSmaller : Name -> Bool
isAssertSmaller name = name.base == "assert_smaller" && name.space == "Builtin"
