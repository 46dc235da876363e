||| Choosing among the globals that share a name, by one table of rules that goes from the cheap and certain to the
||| costly and bold.
module Elab.Term.Overload

import Data.Either
import Data.List
import Data.Maybe
import Elab.State
import Elab.State.Problem
import Elab.Term.Application
import Elab.Term.Sift
import Support.Escape

%default covering

||| How deeply full trials of ambiguous names may nest.
export
trialLimit : Int
trialLimit = 8

||| A use of an overloaded name.
record Use where
  constructor MkUse
  elab : Elab
  scope : Scope
  nameSpan : Span
  written : Written
  arguments : List Argument
  expected : Value
  ||| Checks it as a use of one candidate.
  checkAs : Scope -> Name -> IO Term

||| Narrows two or more candidates down to at least one, or else refuses the use.
Narrowing : Type
Narrowing = Use -> List Name -> IO (List Name)

||| Keeps the candidates that pass a test, unless none does.
preferring : (Use -> Name -> IO Bool) -> Narrowing
preferring wanted use names = map (\found => if null found then names else found) (keepIf (wanted use) names)

||| Keeps the candidates on which a trial does not fail. If it fails on all, that is the error.
surviving : (Use -> Name -> IO ()) -> Narrowing
surviving test use names = do
  outcomes <- for names (trial use.elab OwnProblems (const False) . test use)
  let failures = mapMaybe (traverse getLeft) (zip names outcomes)
  case (filter (isNothing . (`lookup` failures)) names, find (isDecisive . snd) failures) of
    ([], Just (_, why)) => throw use.elab.failure why
    ([], Nothing) => refuse use.elab use.nameSpan (NoOverload use.written failures)
    (passed, _) => pure passed
  where
    isDecisive : Failure -> Bool
    isDecisive (MkFailure _ (Undefined _ _)) = True
    isDecisive (MkFailure _ (LimitReached _)) = True
    isDecisive _ = False

evidentTypes : Use -> IO (List (Value, List MetaId))
evidentTypes use = traverse (evidentType use.elab use.scope) (mapMaybe positional use.arguments)

||| The fit of a candidate to the expected type, and to these types of its positional arguments.
fitTo : Use -> List Value -> Name -> IO Fit
fitTo use types name = whnf use.elab.machine use.expected >>= \wanted => sift use.elab use.scope types wanted name

evidentFit : Use -> Name -> IO Fit
evidentFit use name =
  if all isPositional use.arguments then fitTo use (map fst !(evidentTypes use)) name else pure Generic

mayFit : Use -> Name -> IO Bool
mayFit use name = evidentFit use name <&> \case
  Clashes => False
  _ => True

isMadeForGoal : Use -> Name -> IO Bool
isMadeForGoal use = map isExact . fitTo use (map (const VAbsent) (filter isPositional use.arguments))

||| Checks so many applications deep. What is left out must not be guessed at, so only forced solutions are taken.
probeAt : (depth : Int) -> Use -> Name -> IO ()
probeAt depth use name = do
  assign use.elab.machine use.elab.work.forcedOnly True
  ignore (use.checkAs ({ probe := Just depth } use.scope) name)

||| Inside another probe, only the depth that it has left is tried.
probing : (depth : Int) -> Narrowing
probing depth use = let left = fromMaybe depth use.scope.probe in
  if min 2 left == depth then surviving (probeAt left) use else pure

||| Checks a candidate in full, and then does something about the problems that it leaves, given the first's number.
inFull : (Elab -> Int -> IO a) -> Use -> Name -> IO a
inFull afterwards use name = do
  nesting <- readIORef use.elab.work.nestedTrials
  when (nesting >= trialLimit) (refuse use.elab use.nameSpan (LimitReached Overloading))
  assign use.elab.machine use.elab.work.nestedTrials (nesting + 1)
  first <- nextProblem use.elab
  use.checkAs use.scope name *> afterwards use.elab first

wakeAll : Elab -> Int -> IO ()
wakeAll elab _ = writeIORef elab.work.problemFloor 0 >> wake elab

pressAll : Elab -> Int -> IO ()
pressAll elab first = wakeAll elab first >> ignore (press elab first)

||| Keeps the candidates that leave the fewest problems open, when equations may guess or when they may not.
leastOpen : (isWary : Bool) -> Narrowing
leastOpen isWary use names = do
  counts <- for names $ \name => trial use.elab OwnProblems (const False) $ do
    assign use.elab.machine use.elab.work.forcedOnly isWary
    map length (inFull openFrom use name)
  pure (case sort (rights counts) of
          least :: _ => [name | (name, count) <- zip names counts, getRight count == Just least]
          [] => names)

||| Drops the methods if a function that is made for the expected type will do. A literal that such a conversion finds
||| out of range is an error, and not one for `Num` to wrap around.
overridden : Narrowing
overridden use names = do
  roles <- map (map fst . filter ((== use.written.word) . snd) . roleNames) (readIORef use.elab.settings)
  exact@(_ :: _) <- if elem Overloadable roles then keepIf (map isExact . evidentFit use) names else pure []
    | [] => pure names
  rivals <- keepIf (\name => map (\entry => elem name exact || not (isConstrained entry.signature))
                                 (definition use.elab name)) names
  trials <- if rivals == names then pure [] else for exact (trial use.elab OwnProblems (const False) . probeAt 0 use)
  pure (if any (either (\why => any (/= Overloadable) roles && isOutOfRange why) (const True)) trials then rivals
                                                                                                    else names)
  where
    isConstrained : Term -> Bool
    isConstrained (Pi _ _ Auto _ _) = True
    isConstrained (Pi _ _ _ _ codomain) = isConstrained codomain
    isConstrained _ = False

    isOutOfRange : Failure -> Bool
    isOutOfRange (MkFailure _ (NotFound _ _ _)) = True
    isOutOfRange _ = False

isOffered : Use -> Name -> IO Bool
isOffered use name = definition use.elab name <&> \entry => case entry.visibility of
  Private => encloses use.elab.unit.moduleSpace name.space
  _ => True

||| When a rule may be used.
data Stage
  = AtOnce
  | ||| Unless the candidates are all constructors and the expected type may still become known.
    WhenPromising
  | ||| Once nothing else can move, and not within a probe.
    UnderPressure
  | ||| Once defaults are taken.
    AtLast

||| The rules, in order, each with a use that it decides. The first to leave one candidate ends the choice.
||| `testdata/language/overloading_rules.txtar` has a program for each.
rules : List (Stage, Narrowing)
rules =
  [ -- `size name`, where `name : String`: the heads of the result and of variable arguments do not clash.
    (AtOnce, preferring mayFit)
    -- `the (Fin 3) 2`: under `%allow_overloads`, `Fin`'s own `fromInteger` wins over that of `Num`.
  , (AtOnce, overridden)
    -- `size xs`, where `xs : List Nat`, against a `size` for `List Char`: those types agree in full.
  , (WhenPromising, probing 0)
    -- `size (id xs)`: so do those of the arguments, one application deep.
  , (WhenPromising, probing 1)
    -- `size (id (id xs))`: and two deep.
  , (WhenPromising, probing 2)
    -- `size (let ys = xs in ys)`: the whole use checks, with what no probe looks into.
  , (UnderPressure, surviving (inFull (\_, _ => pure ())))
    -- `show blank`, where only one type of `blank` has a `Show`: what waits outside the use agrees.
  , (UnderPressure, surviving (inFull wakeAll))
    -- `size 1`, for `Integral a` against `Fractional a`: it survives the defaults that pressure brings.
  , (UnderPressure, surviving (inFull pressAll))
    -- In module `A.B`, a name that is private to `A` gives way to any other.
  , (UnderPressure, preferring isOffered)
    -- `tag 1`, where the other `tag` needs a `Show a` and nothing decides `a`: it can be finished.
  , (AtLast, \use, names => catch use.elab.failure (surviving (inFull settle) use names) (\_ => pure names))
    -- `size 1`, for `Nat` against any `Num a`: it leaves least to decide.
  , (AtLast, leastOpen False)
    -- `putStrLn (mark "x")`, for `String -> String` against `a -> a`: it is made for the expected type.
  , (AtLast, preferring isMadeForGoal)
    -- `size box`, where `box : Box (twice m)`, for `Box n` against `Box (twice n)`: it need not guess that `n` is `m`.
  , (AtLast, leastOpen True)
  ]

isReached : Use -> Pressure -> List Name -> Stage -> IO Bool
isReached _ _ _ AtOnce = pure True
isReached use Patient names WhenPromising = do
  VMeta _ _ _ <- whnf use.elab.machine use.expected
    | _ => pure True
  map (any (not . isConstructor)) (traverse (definition use.elab) names)
  where
    isConstructor : Definition -> Bool
    isConstructor entry = case entry.body of
      DataConstructor _ => True
      _ => False
isReached _ _ _ WhenPromising = pure True
isReached use pressure _ UnderPressure = pure (not (isPatient pressure) && isNothing use.scope.probe)
isReached _ Final _ AtLast = pure True
isReached use Defaulting _ AtLast = map (== 0) (readIORef use.elab.work.nestedTrials)
isReached _ _ _ AtLast = pure False

narrow : Use -> Pressure -> List (Stage, Narrowing) -> List Name -> IO (List Name)
narrow use pressure ((stage, rule) :: later) names@(_ :: _ :: _) =
  if !(isReached use pressure names stage) then rule use names >>= narrow use pressure later else pure names
narrow _ _ _ names = pure names

||| Checks an overloaded name applied to arguments.
export
applyOverloaded : Elab -> Scope -> Span -> Origin -> Span -> Written -> List Name -> List Argument -> Value -> IO Term
applyOverloaded elab scope span origin nameSpan written names arguments expected =
  whenReady elab scope span Choice expected $ \pressure => do
    let use = MkUse elab scope nameSpan written arguments expected $ \inner, name =>
                applyGlobal elab inner span origin nameSpan name arguments expected
    (wanted, blockers) <- whnfBlocked elab.machine expected
    case wanted of
      VLazy _ _ => map Ready (check elab scope (applyRaw span (RVar nameSpan written) arguments) expected)
      _ => narrow use pressure rules names >>= \case
        [name] => map Ready (use.checkAs scope name)
        several => do
          others <- [| map (concatMap snd) (evidentTypes use) ++ unsolvedIn elab.machine expected |]
          untilFinal pressure (blockers ++ others) (refuse elab nameSpan (AmbiguousName several))
