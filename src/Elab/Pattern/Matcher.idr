||| A left-hand side in the making, and the step that splits one of its variables.
module Elab.Pattern.Matcher

import Data.List
import Elab.State
import Elab.State.Names
import Elab.Term.Application
import Unify.Refine

%default covering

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
  patternNames : List Label
  ||| Patterns that must be equal to what the others force.
  forcedPatterns : List (Level, Raw)

public export
data Progress
  = Advanced Matcher (List (Level, Pattern))
  | ||| The type of the variable does not tell yet what the pattern means.
    Unclear (List MetaId) Failure
  | ||| No value matches, or the pattern has the wrong type; the steps end with the one that showed it.
    Absurd (List Step) Failure

export
startMatcher : Scope -> List Step -> Matcher
startMatcher scope earlier = MkMatcher scope earlier [] [] []

export
withContext : Context -> Matcher -> Matcher
withContext new matcher = { matchScope := { context := new } matcher.matchScope } matcher

export
nameVariable : Span -> Label -> Level -> Matcher -> Matcher
nameVariable span text level matcher =
  let renamed =
        withContext (changeLocal matcher.matchScope.context level (\local => { localName := text } local)) matcher in
  { matchScope := boundIn span text (nameLevel text level renamed.matchScope)
  , patternNames := text :: matcher.patternNames } renamed

export
forced : Level -> Raw -> Matcher -> Progress
forced level raw matcher = Advanced ({ forcedPatterns := (level, raw) :: matcher.forcedPatterns } matcher) []

||| Matches a variable against a head, and makes problems of its fields.
export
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
        let fields = levelsBetween before.size after.size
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
assignPatterns : List (Level, Label, Plicity) -> List Argument -> (List (Level, Pattern), List Argument, Bool)
assignPatterns [] arguments = ([], filter (not . isAllNamed) arguments, False)
assignPatterns ((level, binder, how) :: binders) arguments = case pickArgument binder how arguments of
  Just (raw, rest) =>
    let (assigned, extra, short) = assignPatterns binders rest in ((level, Source raw) :: assigned, extra, short)
  Nothing =>
    let (assigned, extra, short) = assignPatterns binders arguments in
    case how of
      Explicit => (assigned, extra, short || not (any isAllNamed arguments))
      _ => (assigned, extra, short)

fieldBinders : Term -> List Level -> List (Level, Label, Plicity)
fieldBinders (Pi _ binder how _ codomain) (level :: rest) = (level, binder, how) :: fieldBinders codomain rest
fieldBinders _ _ = []

export
splitConstructor : Elab -> Matcher -> Span -> Level -> Name -> List Argument -> IO Progress
splitConstructor elab matcher span level name arguments = do
  Advanced next fields <- split elab matcher span level (HeadName name) (pure . map (, Source (RWild span)))
    | other => pure other
  entry <- definition elab name
  captured <- capturedBy matcher.matchScope name
  case assignPatterns (drop (length captured) (fieldBinders entry.signature (map fst fields))) arguments of
    (_, Named at text _ :: _, _) => refuse elab at (NoSuchArgument text)
    (subpatterns, [], False) => pure (Advanced next subpatterns)
    _ => pure (Absurd (reverse next.taken) (MkFailure span (ConstructorArity name)))

export
leaf : List Level -> IO (List (Level, Pattern))
leaf _ = pure []

export
sources : List Raw -> List Level -> IO (List (Level, Pattern))
sources raws fields = pure (zip fields (map Source raws))
