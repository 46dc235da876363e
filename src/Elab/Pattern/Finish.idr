||| The end of a left-hand side: its forced patterns, and whether it can match at all.
module Elab.Pattern.Finish

import Data.List
import Elab.Pattern.Erased
import Elab.Pattern.Matcher
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Elab.Term.Unbound
import Support.Escape
import Unify.Refine

%default covering

||| Checks a forced pattern. A name that it alone mentions names the variable that stands in its place.
checkForced : Elab -> Matcher -> (Level, Raw) -> IO Matcher
checkForced elab matcher (level, raw) = do
  let scope = matcher.matchScope
  let span = spanOf raw
  -- Behind a dot, a name that is in scope keeps its meaning.
  mentioned <- case raw of
    RDot _ _ => unboundIn scope raw
    _ => pure (unboundWords raw)
  let fresh = filter (\text => not (elem text matcher.patternNames)) (map fst mentioned)
  type <- typeAt elab.machine scope.context level
  first <- nextProblem elab
  inner <- foldlM (unknown span) (erasedScope scope) fresh
  given <- check elab inner (withoutMarks raw) type >>= valueIn elab inner
  let actual = valueAt scope.context level
  let mismatch = do
        cause <- aboutBoth elab inner.context NotForced given actual
        refuse elab span cause
  equateOr elab inner.context span actual given mismatch
  catch elab.failure (settle elab first) $ \case
    MkFailure _ (Unresolved _ _) => mismatch
    other => throw elab.failure other
  foldlM (adopt inner) matcher (filter (\(text, _) => elem text fresh) mentioned)
  where
    unknown : Span -> Scope -> Label -> IO Scope
    unknown span outer text = do
      type <- freshType elab outer span
      (_, value) <- freshMeta elab outer span (ImplicitArgument text) type
      pure (nameLevel text outer.context.size
              ({ context := bindSolved outer.context text Zero Implicit type value } outer))

    withoutMarks : Raw -> Raw
    withoutMarks (RDot _ inner) = withoutMarks inner
    withoutMarks (RAs _ _ inner) = withoutMarks inner
    withoutMarks (RApp span function arguments) = RApp span function (map unmarked arguments)
      where
        unmarked : Argument -> Argument
        unmarked (Positional inner) = Positional (withoutMarks inner)
        unmarked other = other
    withoutMarks other = other

    adopt : Scope -> Matcher -> (Label, Span) -> IO Matcher
    adopt inner current (text, place) = do
      AVariable standIn <- meaningOf elab inner (MkWritten Unqualified text)
        | _ => pure current
      VVar actual Bare <- resolve elab.machine (valueAt inner.context standIn)
        | _ => pure current
      for_ current.matchScope.inScope $ \case
        Variable other at _ =>
          when (at == actual && elem other current.patternNames) (refuse elab (spanOf raw) (TwoNames text other))
        _ => pure ()
      pure (nameVariable place text actual current)

||| Ends a left-hand side: the equations that matching left stuck must hold, and so must forced patterns.
export
finishMatch : Elab -> Span -> Matcher -> IO Matcher
finishMatch elab span matcher = do
  let around = matcher.matchScope.context
  for_ around.stuck $ \(left, right) => equateOr elab around span left right $ do
    cause <- aboutBoth elab around Unresolved left right
    refuse elab span cause
  let noted = { matchScope := { leftSides $= ((matcher.taken, around) ::) } matcher.matchScope } matcher
  done <- foldlM (checkForced elab) (withContext ({ stuck := [] } around) noted) (reverse matcher.forcedPatterns)
  sightBinders elab done.matchScope done.patternNames $> done

||| Whether some variable bound from the given level on has a type that no constructor can build.
hasEmptyVariable : Elab -> Context -> Level -> IO Bool
hasEmptyVariable elab around level = if level >= around.size then pure False else do
  type <- typeAt elab.machine around level >>= whnf elab.machine
  makers <- case type of
    VCon former _ => constructorsOf elab.machine former
    _ => pure Nothing
  vacant <- maybe (pure False) (allHold conflicts) makers
  if vacant then pure True else hasEmptyVariable elab around (level + 1)
  where
    conflicts : Name -> IO Bool
    conflicts name = supposing elab.machine (matchHead elab.machine around level (HeadName name)) <&> \case
      Conflict _ _ _ => True
      _ => False

||| Confirms that no value matches an `impossible` clause, and gives its steps for the coverage check.
export
confirmImpossible : Elab -> Span -> Progress -> IO (List Step)
confirmImpossible _ _ (Absurd found _) = pure found
confirmImpossible elab _ (Unclear _ (MkFailure span cause)) = refuse elab span cause
confirmImpossible elab span (Advanced matcher _) = do
  False <- hasEmptyVariable elab matcher.matchScope.context 0
    | True => pure (reverse matcher.taken)
  -- Running code could not take such a clause; whether the others cover is still checked.
  False <- if matcher.matchScope.erased then pure False else needsTag elab matcher
    | True => pure (reverse matcher.taken)
  Left (MkFailure _ (NotForced _ _)) <- trial elab OwnProblems (const False) (finishMatch elab span matcher)
    | _ => refuse elab span PossibleClause
  pure (reverse matcher.taken)

||| The left-hand side of a clause that has a body.
export
confirmPossible : Elab -> Span -> Progress -> IO Matcher
confirmPossible elab span (Advanced matcher _) = finishMatch elab span matcher
confirmPossible elab _ (Unclear _ (MkFailure span cause)) = refuse elab span cause
confirmPossible elab _ (Absurd _ (MkFailure span cause)) = refuse elab span cause

export
draftOf : Span -> Matcher -> Term -> Draft
draftOf span matcher term =
  let around = matcher.matchScope.context in
  MkDraft (MkClause span (reverse matcher.taken) (reverse (localNames around)) term) around
