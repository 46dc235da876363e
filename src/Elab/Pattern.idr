||| Elaborating left-hand sides. Each pattern meets a variable; a constructor splits that variable, and
||| unification refines the rest of the context.
module Elab.Pattern

import Core.Convert
import Core.Refine
import Data.List
import Data.Maybe
import Elab.Application
import Elab.Names
import Elab.Problem
import Elab.State
import Elab.Sugar
import Elab.Unbound
import Support.Escape

%default covering

||| The largest number that a pattern may spell out in constructors.
export
numeralPatternLimit : Integer
numeralPatternLimit = 5000

public export
data Pattern
  = Source Raw
  | ||| What a literal of a data type evaluates to.
    Evaluated Span Value

||| A left-hand side so far.
public export
record Matcher where
  constructor MkMatcher
  matchScope : Scope
  ||| The latest first.
  taken : List Step
  ||| The variables that have been split, with their fields. A `with` clause starts from its parent's.
  splits : List (Level, Head, List Level)
  patternNames : List String
  ||| Patterns that must be equal to what the others force.
  forcedPatterns : List (Level, Raw)

public export
data Progress
  = Advanced Matcher (List (Level, Pattern))
  | ||| The type of the variable does not tell yet what the pattern means.
    Unclear (List Int) Failure
  | ||| No value matches; the steps end with the one that showed it.
    Absurd (List Step) Failure

export
startMatcher : Scope -> List Step -> Matcher
startMatcher scope earlier = MkMatcher scope earlier [] [] []

export
withContext : Context -> Matcher -> Matcher
withContext new matcher = { matchScope := { context := new } matcher.matchScope } matcher

nameVariable : String -> Level -> Matcher -> Matcher
nameVariable text level matcher =
  let renamed = withContext (changeLocal matcher.matchScope.context level (\local => { localName := text } local)) matcher in
  { matchScope := nameLevel text level renamed.matchScope, patternNames := text :: matcher.patternNames } renamed

forced : Level -> Raw -> Matcher -> Progress
forced level raw matcher = Advanced ({ forcedPatterns := (level, raw) :: matcher.forcedPatterns } matcher) []

||| Matches a variable against a head, and makes problems of its fields.
split : Elab -> Matcher -> Span -> Level -> Head -> (List Level -> IO (List (Level, Pattern))) -> IO Progress
split elab matcher span level wanted subpatterns = case lookup level matcher.splits of
  Just (known, fields) =>
    if known == wanted then map (Advanced matcher) (subpatterns fields)
                       else pure (Absurd (reverse matcher.taken) (MkFailure span DiffersFromParent))
  Nothing => do
    let before = matcher.matchScope.context
    let more = Match level wanted :: matcher.taken
    refinement <- matchHead elab.machine before level wanted
    case refinement of
      Refined after => do
        let fields = if after.size > before.size then [before.size .. after.size - 1] else []
        let next = { taken := more, splits := (level, wanted, fields) :: matcher.splits } (withContext after matcher)
        map (Advanced next) (subpatterns fields)
      Conflict inner left right => do
        cause <- aboutBoth elab inner Contradiction left right
        pure (Absurd (reverse more) (MkFailure span cause))
      Mistyped => do
        type <- typeAt elab.machine before level >>= shown elab before
        pure (Absurd (reverse matcher.taken) (MkFailure span (WrongConstructor type)))

||| Pairs arguments with the binders that they are for. Gives also the arguments that no binder took, and
||| whether an explicit binder went without.
export
assignPatterns : List (Level, String, Plicity) -> List Argument -> (List (Level, Pattern), List Argument, Bool)
assignPatterns [] arguments = ([], filter (not . isAllNamed) arguments, False)
assignPatterns ((level, binder, how) :: binders) arguments = case pickArgument binder how arguments of
  Just (raw, rest) =>
    let (assigned, extra, short) = assignPatterns binders rest in ((level, Source raw) :: assigned, extra, short)
  Nothing =>
    let (assigned, extra, short) = assignPatterns binders arguments in
    case how of
      Explicit => (assigned, extra, short || not (any isAllNamed arguments))
      _ => (assigned, extra, short)

fieldBinders : Term -> List Level -> List (Level, String, Plicity)
fieldBinders (Pi _ binder how _ codomain) (level :: rest) = (level, binder, how) :: fieldBinders codomain rest
fieldBinders _ _ = []

splitConstructor : Elab -> Matcher -> Span -> Level -> Name -> List Argument -> IO Progress
splitConstructor elab matcher span level name arguments = split elab matcher span level (HeadName name) $ \fields => do
  entry <- definition elab name
  captured <- capturedBy matcher.matchScope name
  case assignPatterns (drop (length captured) (fieldBinders entry.signature fields)) arguments of
    (_, Named at text _ :: _, _) => refuse elab at (NoSuchArgument text)
    (subpatterns, [], False) => pure subpatterns
    _ => refuse elab span (ConstructorArity name)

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
      (argument, value) <- freshMeta elab scope span binder domain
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

leaf : List Level -> IO (List (Level, Pattern))
leaf _ = pure []

sources : List Raw -> List Level -> IO (List (Level, Pattern))
sources raws fields = pure (zip fields (map Source raws))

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
matchStructure : Elab -> Pressure -> Matcher -> Level -> Raw -> (Value, List Int) -> IO Progress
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
    outcome <- speculate elab (const True) $ do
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

    sugar : Span -> String -> String -> List Raw -> IO Progress
    sugar span home text parts = do
      expanded <- builtinCall elab span home text parts
      pure (Advanced matcher [(level, Source expanded)])

    guessing : Span -> List Argument -> Name -> IO Progress
    guessing span arguments name = do
      assumeFamily elab scope span name type
      VCon _ _ <- whnf elab.machine type
        | VUniverse => splitConstructor elab matcher span level name arguments
        | _ => unclear span
      splitConstructor elab matcher span level name arguments

    named : Span -> Written -> List Argument -> IO Progress
    named span written arguments = do
      SomeGlobals names@(_ :: _) <- meaningOf elab scope written
        | SomeGlobals [] => undefinedName elab scope span written
        | _ => pure (forced level raw matcher)
      candidates@((first, _) :: others) <- constructorsAmong elab names
        | [] => pure (forced level raw matcher)
      let building = \former => case filter (\candidate => snd candidate == former) candidates of
            (name, _) :: _ => splitConstructor elab matcher span level name arguments
            [] => if length candidates < length names then pure (forced level raw matcher)
                                                      else splitConstructor elab matcher span level first arguments
      case type of
        VCon former _ => do
          -- Matching would solve an unknown index, for every alternative at once.
          unknown@(_ :: _) <- if isPatient pressure then unsolvedIn elab.machine type else pure []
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
        VMeta _ _ _ => if (null others && not (isPatient pressure)) || insist then guessing span arguments first else unclear span
        _ => unclear span

matchOne : Elab -> Pressure -> Matcher -> Level -> Pattern -> IO Progress
matchOne elab _ matcher level (Evaluated span value) = matchValue elab matcher span level value
matchOne elab pressure matcher level (Source raw) = case raw of
  RWild _ => pure (Advanced matcher [])
  RInfer _ => pure (Advanced matcher [])
  RAs _ text inner => pure (Advanced (nameVariable text level matcher) [(level, Source inner)])
  RDot _ inner => pure (forced level inner matcher)
  RVar _ (MkWritten "" text) =>
    if not (isVariableWord text) then structured else
      pure (if elem text matcher.patternNames then forced level raw matcher else Advanced (nameVariable text level matcher) [])
  _ => structured
  where
    structured : IO Progress
    structured = do
      type <- typeAt elab.machine matcher.matchScope.context level >>= whnfBlocked elab.machine
      matchStructure elab pressure matcher level raw type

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
needsTag : Elab -> Matcher -> IO Bool
needsTag elab matcher = map (any id) $ for matcher.splits $ \(level, wanted, _) =>
  case ((localAt matcher.matchScope.context level).localQuantity, wanted) of
    (Zero, HeadName name) => do
      DataConstructor info <- map body (definition elab name)
        | _ => pure False
      map (maybe False (\makers => length makers > 1)) (constructorsOf elab.machine info.family)
    _ => pure False

||| Unification can solve a run-time variable, as `n` with `S k`. Matching it too makes `k` available, and
||| may tell running code which constructor an erased value has.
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
        if isPatient guess && not (isPatient pressure) then go pressure matcher (reverse (map snd putOff)) [] False else pure why
    go guess matcher ((level, pattern) :: rest) putOff moved = do
      progress <- matchOne elab guess matcher level pattern
      case progress of
        Advanced next subpatterns => go Patient next (subpatterns ++ rest) putOff True
        Unclear _ _ => go guess matcher rest ((progress, level, pattern) :: putOff) moved
        Absurd _ _ => pure progress

||| Checks a forced pattern. A name that it alone mentions names the variable that stands in its place.
checkForced : Elab -> Matcher -> (Level, Raw) -> IO Matcher
checkForced elab matcher (level, raw) = do
  let scope = matcher.matchScope
  let span = spanOf raw
  let fresh = filter (\text => not (elem text matcher.patternNames)) (map fst (unboundWords raw))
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
  foldlM (adopt inner) matcher fresh
  where
    unknown : Span -> Scope -> String -> IO Scope
    unknown span outer text = do
      type <- freshType elab outer span
      (_, value) <- freshMeta elab outer span text type
      pure (nameLevel text outer.context.size ({ context := bindSolved outer.context text Zero Implicit type value } outer))

    withoutMarks : Raw -> Raw
    withoutMarks (RDot _ inner) = withoutMarks inner
    withoutMarks (RAs _ _ inner) = withoutMarks inner
    withoutMarks (RApp span function arguments) = RApp span function (map unmarked arguments)
      where
        unmarked : Argument -> Argument
        unmarked (Positional inner) = Positional (withoutMarks inner)
        unmarked other = other
    withoutMarks other = other

    adopt : Scope -> Matcher -> String -> IO Matcher
    adopt inner current text = do
      AVariable standIn <- meaningOf elab inner (MkWritten "" text)
        | _ => pure current
      VVar actual Bare <- resolve elab.machine (valueAt inner.context standIn)
        | _ => pure current
      for_ current.matchScope.inScope $ \case
        Variable other at => when (at == actual && elem other current.patternNames) (refuse elab (spanOf raw) (TwoNames text other))
        _ => pure ()
      pure (nameVariable text actual current)

||| Ends a left-hand side: the equations that matching left stuck must hold, and so must forced patterns.
export
finishMatch : Elab -> Span -> Matcher -> IO Matcher
finishMatch elab span matcher = do
  let around = matcher.matchScope.context
  for_ around.stuck $ \(left, right) => equateOr elab around span left right $ do
    cause <- aboutBoth elab around Unresolved left right
    refuse elab span cause
  let noted = { matchScope := { leftSides $= ((matcher.taken, around) ::) } matcher.matchScope } matcher
  foldlM (checkForced elab) (withContext ({ stuck := [] } around) noted) (reverse matcher.forcedPatterns)

||| Whether some variable bound from the given level on has a type that no constructor can build.
hasEmptyVariable : Elab -> Context -> Level -> IO Bool
hasEmptyVariable elab around level = if level >= around.size then pure False else do
  type <- typeAt elab.machine around level >>= whnf elab.machine
  makers <- case type of
    VCon former _ => constructorsOf elab.machine former
    _ => pure Nothing
  vacant <- maybe (pure False) (map (all id) . traverse conflicts) makers
  if vacant then pure True else hasEmptyVariable elab around (level + 1)
  where
    conflicts : Name -> IO Bool
    conflicts name = do
      point <- checkpoint elab.machine
      refinement <- matchHead elab.machine around level (HeadName name)
      rollback elab.machine point
      pure (case refinement of
              Conflict _ _ _ => True
              _ => False)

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
  Left (MkFailure _ (NotForced _ _)) <- speculate elab (const False) (finishMatch elab span matcher)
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
