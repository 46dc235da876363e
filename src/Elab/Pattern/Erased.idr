||| Matching more than a clause says, so that running code has what the clause only learns from types.
module Elab.Pattern.Erased

import Data.List
import Elab.Pattern.Matcher
import Elab.State

%default covering

||| Whether matching a value at run time would give a variable that is otherwise erased.
holdsErased : Elab -> Context -> Value -> IO Bool
holdsErased elab around given = do
  VCon _ spine <- resolve elab.machine given
    | _ => pure False
  inFields spine
  where
    inFields : Spine -> IO Bool
    inFields (Applied rest Zero _) = inFields rest
    inFields (Applied rest _ field) = do
      value <- resolve elab.machine field
      found <- case value of
        VVar level Bare => pure (isErased (localAt around level).localQuantity)
        _ => holdsErased elab around value
      if found then pure True else inFields rest
    inFields _ = pure False

||| Whether some step picks one of several constructors for an erased variable.
export
needsTag : Elab -> Matcher -> IO Bool
needsTag elab matcher = flip anyHolds matcher.splits $ \(level, wanted, _) =>
  case ((localAt matcher.matchScope.context level).localQuantity, wanted) of
    (Zero, HeadName name) => do
      DataConstructor info <- map body (definition elab name)
        | _ => pure False
      map (maybe False (\makers => length makers > 1)) (constructorsOf elab.machine info.family)
    _ => pure False

||| Unification can solve a run-time variable, as `n` with `S k`. Matching it too makes `k` available, and
||| may tell running code which constructor an erased value has.
export
recoverErased : Elab -> (always : Bool) -> Level -> Matcher -> IO Matcher
recoverErased elab always level matcher = if level >= around.size then pure matcher else do
  (MkLocal _ Many _ _ _ (Solved _) _, Nothing) <- pure (localAt around level, lookup level matcher.splits)
    | _ => onward matcher
  value@(VCon name _) <- resolve elab.machine (valueAt around level) >>= smallNumeral
    | _ => onward matcher
  True <- map (\holds => always || holds) (holdsErased elab around value)
    | False => onward matcher
  DataConstructor _ <- map body (definition elab name)
    | _ => onward matcher
  Advanced next _ <- split elab matcher nowhere level (HeadName name) leaf
    | _ => onward matcher
  onward next
  where
    around : Context
    around = matcher.matchScope.context

    onward : Matcher -> IO Matcher
    onward = recoverErased elab always (level + 1)

    smallNumeral : Value -> IO Value
    smallNumeral value@(VNumeral _ count) = if count < 16 then openNumeral elab.machine value else pure value
    smallNumeral value = pure value
