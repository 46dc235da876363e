||| Elaborating left-hand sides. Each pattern meets a variable; a constructor splits that variable, and
||| unification refines the rest of the context.
module Elab.Pattern

import Data.List
import Data.Maybe
import Elab.Pattern.Erased
import public Elab.Pattern.Finish
import public Elab.Pattern.Matcher
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Elab.Term.Application
import Elab.Term.Sugar
import Unify.Refine

%default covering

||| The largest number that a pattern may spell out in constructors.
export
numeralPatternLimit : Integer
numeralPatternLimit = 5000

||| Takes a type that is not known yet to be the one that a constructor belongs to.
assumeFamily : Elab -> Scope -> Span -> Name -> Value -> IO ()
assumeFamily elab scope span name type = do
  entry <- definition elab name
  wanted <- case entry.body of
    DataConstructor info => do
      (term, kind) <- globalTerm elab scope info.family
      saturate term kind
    _ => pure VUniverse
  expect elab scope span Unspecified type wanted
  where
    saturate : Term -> Value -> IO Value
    saturate term (VPi quantity binder _ domain outer codomain) = do
      (argument, value) <- freshMeta elab scope span (ImplicitArgument binder) domain
      eval elab.machine (Extend value outer) codomain >>= saturate (App quantity term argument)
    saturate term _ = valueIn elab scope term

||| The data and type constructors among some names, each with the type that it builds.
constructorsAmong : Elab -> List Name -> IO (List (Name, Maybe Name))
constructorsAmong elab names = map catMaybes $ for names $ \name => do
  entry <- definition elab name
  pure (case entry.body of
          DataConstructor info => Just (name, Just info.family)
          TypeConstructor _ => Just (name, Nothing)
          _ => Nothing)

||| Whether matching on this type could teach anything about its arguments.
export
isIndexed : Elab -> Name -> IO Bool
isIndexed elab former = do
  makers <- map (fromMaybe []) (constructorsOf elab.machine former)
  map (any (\entry => constrains entry.signature || storesIndex entry.signature)) (traverse (definition elab) makers)
  where
    indexOf : (Quantity, Term) -> Int
    indexOf (_, Var (MkIndex index)) = index
    indexOf _ = -1

    storesIndex : Term -> Bool
    storesIndex type =
      any (\level => take 1 (drop (cast level) (binderQuantities type)) /= [Zero]) (parameterPositions type)

    constrains : Term -> Bool
    constrains (Pi _ _ _ _ codomain) = constrains codomain
    constrains result =
      let indices = map indexOf (snd (unapply result)) in elem (-1) indices || length (nub indices) < length indices

matchValue : Elab -> Matcher -> Span -> Level -> Value -> IO Progress
matchValue elab matcher span level given = do
  value <- seeingAll elab.machine (whnf elab.machine given)
  case value of
    VNumeral _ count => when (count > numeralPatternLimit) (refuse elab span (LimitReached NumeralPattern))
    _ => pure ()
  opened <- openNumeral elab.machine value
  case opened of
    VCon name spine => split elab matcher span level (HeadName name) (\fields => pure (present fields spine []))
    VLit literal => split elab matcher span level (HeadLiteral literal) leaf
    _ => refuse elab span NotAPattern
  where
    present : List Level -> Spine -> List (Quantity, Value) -> List (Level, Pattern)
    present fields (Applied spine quantity value) later = present fields spine ((quantity, value) :: later)
    present fields _ arguments =
      map (\(field, _, value) => (field, Evaluated span value))
          (filter (\(_, quantity, _) => not (isErased quantity)) (zip fields arguments))

||| Takes one step on a pattern that is not a variable. Under pressure, it guesses a type that is unknown.
matchStructure : Elab -> Pressure -> Matcher -> Level -> Raw -> (Value, List MetaId) -> IO Progress
matchStructure elab pressure matcher level raw (type, blockers) = case (raw, type) of
  (RDelay span inner, _) => split elab matcher span level HeadDelay (sources [inner])
  (_, VLazy _ _) => split elab matcher (spanOf raw) level HeadDelay (sources [raw])
  (RVar span written, _) => named span written []
  (RApp span (RVar _ written) arguments, _) => named span written arguments
  (RUnit span, VUniverse) => sugar span "Builtin" "Unit" []
  (RUnit span, _) => sugar span "Builtin" "MkUnit" []
  (RPair span left right, VUniverse) => sugar span "Builtin" "Pair" [left, right]
  (RPair span left right, _) => sugar span "Builtin" "MkPair" [left, right]
  (RDependentPair span left Nothing right, _) => sugar span "Builtin.DPair" "MkDPair" [left, right]
  (ROverloaded span literal, VScalar scalar) =>
    split elab matcher span level (HeadLiteral (fromMaybe literal (literalOfScalar scalar literal))) leaf
  (ROverloaded span literal, VMeta _ _ _) =>
    if insist then ofType span (VScalar (literalType literal)) (HeadLiteral literal) leaf else unclear span
  (ROverloaded span _, VCon _ _) => do
    first <- nextProblem elab
    outcome <- trial elab OwnProblems (const True) $ do
      term <- check elab (erasedScope scope) raw type
      settle elab first
      valueIn elab scope term
    either (pure . Absurd (reverse matcher.taken)) (matchValue elab matcher span level) outcome
  (ROverloaded span _, _) => unclear span
  (RLiteral span literal, _) => ofType span (VScalar (literalType literal)) (HeadLiteral literal) leaf
  (RScalar span scalar, _) => ofType span VUniverse (HeadScalar scalar) leaf
  (RUniverse span, _) => ofType span VUniverse HeadUniverse leaf
  (RPi span (MkBinder _ Nothing RExplicit _ domain) codomain, _) => case codomain of
    RApp _ function [Positional _] => ofType span VUniverse HeadPi (sources [domain, function])
    _ => ofType span VUniverse HeadPi (sources [domain, codomain])
  _ => pure (forced level raw matcher)
  where
    scope : Scope
    scope = matcher.matchScope

    insist : Bool
    insist = case pressure of
      Defaulting => True
      Final => True
      _ => False

    unclear : Span -> IO Progress
    unclear span = map (Unclear blockers . MkFailure span . UnknownPatternType) (shown elab scope.context type)

    ofType : Span -> Value -> Head -> (List Level -> IO (List (Level, Pattern))) -> IO Progress
    ofType span wanted found subpatterns = do
      when (isFlexible type) (expect elab scope span Unspecified type wanted)
      case type of
        VVar _ _ => unclear span
        VCall _ _ _ => unclear span
        _ => split elab matcher span level found subpatterns

    sugar : Span -> Space -> Label -> List Raw -> IO Progress
    sugar span home text parts = do
      expanded <- builtinCall elab span home text parts
      pure (Advanced matcher [(level, Source expanded)])

    construct : Span -> Name -> List Argument -> IO Progress
    construct span name arguments =
      sightHead elab scope name raw >> splitConstructor elab matcher span level name arguments

    guessing : Span -> List Argument -> Name -> IO Progress
    guessing span arguments name = do
      assumeFamily elab scope span name type
      VCon _ _ <- whnf elab.machine type
        | VUniverse => construct span name arguments
        | _ => unclear span
      construct span name arguments

    named : Span -> Written -> List Argument -> IO Progress
    named span written arguments = do
      SomeGlobals names@(_ :: _) <- meaningOf elab scope written
        | SomeGlobals [] => undefinedName elab scope span written
        | _ => pure (forced level raw matcher)
      candidates@((first, _) :: others) <- constructorsAmong elab names
        | [] => pure (forced level raw matcher)
      let building = \former => case filter (\candidate => snd candidate == former) candidates of
            (name, _) :: _ => construct span name arguments
            [] => if length candidates < length names then pure (forced level raw matcher)
                                                      else construct span first arguments
      case type of
        VCon former _ => do
          -- Matching would solve an unknown index, for every alternative at once.
          let belongs = elem (Just former) (map snd candidates)
          unknown@(_ :: _) <- if isPatient pressure && belongs then unsolvedIn elab.machine type else pure []
            | [] => building (Just former)
          True <- isIndexed elab former
            | False => building (Just former)
          map (Unclear unknown . MkFailure span . UnknownPatternType) (shown elab scope.context type)
        VUniverse => building Nothing
        VScalar _ => building Nothing
        VPi _ _ _ _ _ _ => pure (forced level raw matcher)
        VVar typeLevel Bare => case (candidates, (localAt scope.context typeLevel).localQuantity, insist) of
          ([(_, Just former)], Many, True) =>
            split elab matcher span typeLevel (HeadName former) (\_ => pure [(level, Source raw)])
          _ => unclear span
        VMeta _ _ _ =>
          if (null others && not (isPatient pressure)) || insist then guessing span arguments first else unclear span
        _ => unclear span

matchOne : Elab -> Pressure -> Matcher -> Level -> Pattern -> IO Progress
matchOne elab _ matcher level (Evaluated span value) = matchValue elab matcher span level value
matchOne elab pressure matcher level (Source raw) = case raw of
  RWild _ => pure (Advanced matcher [])
  RInfer _ => pure (Advanced matcher [])
  RAs at text inner => pure (Advanced (nameVariable at text level matcher) [(level, Source inner)])
  RDot _ _ => pure (forced level raw matcher)
  RVar at (MkWritten Unqualified text) =>
    if not (isVariableWord text) then structured else
      pure (if elem text matcher.patternNames
              then forced level raw matcher
              else Advanced (nameVariable at text level matcher) [])
  _ => structured
  where
    structured : IO Progress
    structured = do
      type <- typeAt elab.machine matcher.matchScope.context level >>= whnfBlocked elab.machine
      matchStructure elab pressure matcher level raw type

||| Works through patterns from left to right, coming back to those whose type was not known.
export
matchAll : Elab -> Pressure -> Matcher -> List (Level, Pattern) -> IO Progress
matchAll elab pressure start given = go Patient start given [] False
  where
    go : Pressure -> Matcher -> List (Level, Pattern) -> List (Progress, Level, Pattern) -> Bool -> IO Progress
    go _ matcher [] [] _ =
      let solutions = matcher.matchScope.context.epoch - start.matchScope.context.epoch
          ownSolutions = cast (length matcher.splits) - cast (length start.splits) in
      map (\done => Advanced done []) $
        if solutions > ownSolutions then needsTag elab matcher >>= \always => recoverErased elab always 0 matcher
                                    else pure matcher
    go guess matcher [] putOff@((why, _) :: _) moved =
      if moved then go Patient matcher (reverse (map snd putOff)) [] False else
        if isPatient guess && not (isPatient pressure)
          then go pressure matcher (reverse (map snd putOff)) [] False
          else pure why
    go guess matcher ((level, pattern) :: rest) putOff moved = do
      progress <- matchOne elab guess matcher level pattern
      case progress of
        Advanced next subpatterns => go Patient next (subpatterns ++ rest) putOff True
        Unclear _ _ => go guess matcher rest ((progress, level, pattern) :: putOff) moved
        Absurd _ _ => pure progress
