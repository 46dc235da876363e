||| `with`: a helper function whose type is the clause's context and goal, generalised over a value.
module Elab.Declare.With

import Core.Scope
import Data.List
import Data.Maybe
import Elab.Pattern
import Elab.State
import Elab.State.Problem
import Elab.State.Telescope
import Elab.Term.Case
import Elab.Term.Rewrite

%default covering

||| What the clauses of a function start from.
public export
record Subject where
  constructor MkSubject
  subjectMatcher : Matcher
  subjectGoal : Value
  ||| The arguments taken so far, which the patterns of a `with` clause meet again.
  argumentBinders : List (Level, Label, Plicity)
  ||| The variables that stand for the values of the enclosing `with`s.
  withLevels : List Level

||| A context in which some values have become variables.
record Generalised where
  constructor MkGeneralised
  widened : Context
  widenedGoal : Value
  ||| The variables that must come before the rest, in order.
  leading : List Level
  ||| What the call passes for each new variable.
  passed : List (Level, Term)
  retyped : List Level

describeIn : Elab -> Context -> Level -> IO Parameter
describeIn elab around = parameterAt elab around (alwaysPinned elab)

||| The type of `value = the new variable`, and its proof at the call.
proofOf : Elab -> Scope -> Value -> Value -> Level -> IO (Value, Term)
proofOf elab scope type value level = do
  equal <- intern elab.machine.globals "Builtin" "Equal"
  reflexive <- intern elab.machine.globals "Builtin" "Refl"
  quantities <- map (binderQuantities . signature) (definition elab equal)
  arguments <- traverse (termIn elab scope) [type, value]
  let spine = foldl (\earlier, (quantity, argument) => Applied earlier quantity argument) Bare
                    (zip quantities [type, type, value, rigid level])
  pure (VCon equal spine, applyTerm (Global reflexive) (map (\term => (Zero, term)) arguments))

generalise : Elab -> Scope -> Generalised -> (WithValue, Term, Value) -> IO Generalised
generalise elab scope earlier (source, term, type) = do
  value <- valueIn elab scope term
  mentioned <- map (concatMap (freeLevels scope.context.size)) (traverse (termIn elab scope) [value, type])
  needed <-
    map (map parameterLevel) (sortParameters 0 earlier.widened.size (describeIn elab earlier.widened) (sort mentioned))
  let level = earlier.widened.size
  let quantity = if source.withQuantity == Many then likelyQuantity scope term else source.withQuantity
  let around = bind earlier.widened "_" quantity Explicit type
  let others = filter (\other => not (elem other needed)) (levelsBetween 0 level)
  (retyped, levels) <- foldlM (retype value level) (around, earlier.retyped) (filter (isPlain around) others)
  -- What is built from those variables loses its value, and so is generalised as they are.
  (changed, _) <- keepIf (isBuiltFrom levels around) others >>= foldlM (retype value level) (retyped, [])
  goal <- abstractOver elab around.size value level earlier.widenedGoal
            >>= maybe (pure earlier.widenedGoal) (eval elab.machine around.env)
  let result = MkGeneralised changed goal (needed ++ [level]) ((level, term) :: earlier.passed) levels
  case source.withProof of
    Nothing => pure result
    Just (proofQuantity, text) => do
      (equation, evidence) <- proofOf elab scope type value level
      pure ({ widened := bind changed text proofQuantity Explicit equation, leading := result.leading ++ [level + 1]
            , passed := (level + 1, evidence) :: result.passed } result)
  where
    isBuiltFrom : List Level -> Context -> Level -> IO Bool
    isBuiltFrom changed around level = case ((localAt around level).standing, changed) of
      (Solved _, _ :: _) =>
        map (any (`elem` changed) . freeLevels around.size) (quote elab.machine around.size (valueAt around level))
      _ => pure False

    retype : Value -> Level -> (Context, List Level) -> Level -> IO (Context, List Level)
    retype value hole unchangedSoFar@(around, levels) level = do
      Just new <- typeAt elab.machine around level >>= abstractOver elab around.size value hole
        | Nothing => pure unchangedSoFar
      newType <- eval elab.machine around.env new
      pure (changeLocal around level (\local => { localType := newType, localEpoch := around.epoch } local),
            level :: levels)

||| Builds the helper of a `with`. Gives its type, the arguments of its call, and where its clauses start.
export
withHelper : Elab -> Subject -> List WithValue -> IO (Term, List (Quantity, Term), Subject)
withHelper elab parent values = do
  first <- nextProblem elab
  typed <- for values $ \source => do
    (term, type) <- infer elab (scopeAt source.withQuantity scope) source.withExpression
    pure (source, term, type)
  ignore (press elab first)
  general <- foldlM (generalise elab scope) (MkGeneralised scope.context parent.subjectGoal [] [] []) typed
  let around = general.widened
  let spent = map fst matcher.splits ++ concatMap (runtimeLevels . snd) general.passed
  sorted <- sortParameters 0 around.size (map (adjust spent general.retyped around.size) . describeIn elab around)
                           (general.leading ++ levelsBetween 0 around.size)
  (binders, goal) <- quote elab.machine around.size general.widenedGoal >>= rebind elab emptyContext around.size sorted
  let added = levelsBetween scope.context.size around.size
  let named = foldl (\outer, level => nameLevel (localAt around level).localName level outer) scope added
  inner <- scopeInside elab named binders
  innerGoal <- valueIn elab inner goal
  let moved = positionIn (positionsOf 0 binders)
  let start = { splits := map (\(level, wanted, fields) => (moved level, wanted, map moved fields)) matcher.splits }
                (startMatcher inner (map (const Take) binders))
  let call = map (\parameter => (parameter.parameterQuantity,
                    fromMaybe (variable scope.context.size parameter.parameterLevel)
                              (lookup parameter.parameterLevel general.passed)))
                 binders
  pure (abstractPi binders goal, call,
        MkSubject start innerGoal (map (\(level, binder) => (moved level, binder)) parent.argumentBinders)
                  (map moved (parent.withLevels ++ filter (\level => (localAt around level).localName == "_") added)))
  where
    matcher : Matcher
    matcher = parent.subjectMatcher

    scope : Scope
    scope = parent.subjectMatcher.matchScope

    runtimeLevels : Term -> List Level
    runtimeLevels = map snd . filter (not . isErased . fst) . usesOf scope.context.size

    ||| A linear variable that is used up is passed erased. A variable's value is dropped if it is built from
    ||| variables whose types have changed, as it may no longer have its own.
    adjust : List Level -> List Level -> Level -> Parameter -> Parameter
    adjust spent changed count parameter =
      let left = if parameter.parameterQuantity == One && elem parameter.parameterLevel spent
                   then { parameterQuantity := Zero } parameter
                   else parameter in
      case parameter.parameterPlicity of
        Pinned term =>
          if any (\level => elem level changed) (freeLevels count term)
            then { parameterPlicity := Implicit } left
            else left
        _ => left
