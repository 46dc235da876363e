||| Conversion and unification. Folded forms are compared first.
module Unify.Convert

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Primitive
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Cost
import Eval.Machine
import Eval.Reduce
import Support.Escape
import Unify.Blocks
import public Unify.Comparer
import Unify.Indices
import public Unify.Solve

%default covering

compareValues : Comparer -> Level -> Value -> Value -> IO Outcome

compareSpines : Comparer -> Level -> Spine -> Spine -> IO Outcome
compareSpines _ _ Bare Bare = pure Holds
compareSpines comparer size (Applied left _ leftValue) (Applied right _ rightValue) =
  both (compareSpines comparer size left right) (compareValues comparer size leftValue rightValue)
compareSpines comparer size (ForcedSpine left) (ForcedSpine right) = compareSpines comparer size left right
compareSpines _ _ _ _ = pure Fails

compareEnvs : Comparer -> Level -> Env -> Env -> IO Outcome
compareEnvs comparer size (Extend left leftRest) right =
  both (compareEnvs comparer size leftRest (dropEntries 1 right))
       (compareValues comparer size left (entryAt right (MkIndex 0)))
compareEnvs comparer size left@(Own _ _ _) right@(Extend _ _) = compareEnvs comparer size right left
compareEnvs _ _ _ _ = pure Holds

||| Whether two applications have the same head, and so compare by their arguments.
sameHead : Comparer -> Level -> Value -> Value -> IO Outcome
sameHead comparer size (VCall left leftSpine _) (VCall right rightSpine _) =
  if left == right then compareSpines comparer size leftSpine rightSpine else pure Fails
sameHead comparer size (VLet left _ leftSpine) (VLet right _ rightSpine) =
  if left == right then compareSpines comparer size leftSpine rightSpine else pure Fails
sameHead comparer size (VPrim left leftSpine) (VPrim right rightSpine) =
  if primitiveName left == primitiveName right then compareSpines comparer size leftSpine rightSpine else pure Fails
sameHead comparer size (VBlock left leftEnv leftSpine) (VBlock right rightEnv rightSpine) =
  if left == right
    then both (compareEnvs comparer size leftEnv rightEnv) (compareSpines comparer size leftSpine rightSpine)
    else pure Fails
sameHead _ _ _ _ = pure Fails

||| The quantity of the next argument of a call that has fewer than its clauses take.
awaitedArgument : Machine -> Value -> IO (Maybe Quantity)
awaitedArgument machine (VCall name spine _) = do
  definition <- definitionOf machine.globals name
  Function (clause :: _) _ <- pure definition.body
    | _ => pure Nothing
  let given = length (spineArguments spine)
  transparent <- isTransparent machine definition
  pure (if transparent && given < length (filter takesArgument clause.steps)
          then Just (fromMaybe Many (head' (drop given (binderQuantities definition.signature))))
          else Nothing)
awaitedArgument _ _ = pure Nothing

compareEta : Comparer -> Level -> Quantity -> Value -> Value -> IO Outcome
compareEta comparer size quantity left right = do
  leftValue <- applyValue comparer.engine left quantity (rigid size)
  rightValue <- applyValue comparer.engine right quantity (rigid size)
  compareValues comparer (size + 1) leftValue rightValue

||| Two stuck calls of one function, in all arguments but its indices.
sameButForIndices : Comparer -> Level -> Value -> Value -> IO Outcome
sameButForIndices comparer size (VCall left leftSpine _) (VCall right rightSpine _) = do
  True <- pure (left == right)
    | False => pure Fails
  entry <- definitionOf comparer.engine.globals left
  let count = cast (length (spineArguments leftSpine))
  indices@(_ :: _) <- indexPositions comparer.engine.globals entry.signature count
    | [] => pure Fails
  compareSpines comparer size (without indices (count - 1) leftSpine) (without indices (count - 1) rightSpine)
  where
    without : List Int -> (last : Int) -> Spine -> Spine
    without indices last (Applied spine quantity value) =
      Applied (without indices (last - 1) spine) quantity (if elem last indices then VAbsent else value)
    without indices last (ForcedSpine spine) = ForcedSpine (without indices last spine)
    without _ _ Bare = Bare
sameButForIndices _ _ _ _ = pure Fails

||| Two values that will not unfold, unless one of the blockers is solved.
compareStuck : Comparer -> Level -> List MetaId -> Value -> Value -> IO Outcome
compareStuck comparer size blockers left right = do
  let converting = { effort := Converting } comparer
  let guarded = if null blockers || atLeast Ordinary comparer.effort then comparer else converting
  outcome <- tentatively comparer.engine (sameHead guarded size left right)
  final <- case outcome of
    Fails => do
      awaited <- map catMaybes (traverse (awaitedArgument comparer.engine) [left, right])
      tentatively comparer.engine $ case awaited of
        quantity :: _ => compareEta guarded size quantity left right
        [] => tentatively comparer.engine (alikeBlocks compareValues guarded size left right) >>= \case
          -- An unknown argument has a type that spells out its own index, and so cannot be the other one.
          Fails => sameButForIndices (if null blockers then guarded else converting) size left right
          alike => pure alike
    _ => pure outcome
  pure (case (final, blockers) of
          (Fails, _ :: _) => Blocked blockers
          (Blocked more, _) => Blocked (more ++ blockers)
          _ => final)

compareUnfolding : Comparer -> Level -> Value -> Value -> IO Outcome
compareUnfolding comparer size left right = do
  let machine = comparer.engine
  folded <- sameHead ({ effort := Folded } comparer) size left right
  case (folded, comparer.effort) of
    (Holds, _) => pure Holds
    (_, Folded) => pure Fails
    _ => do
      chargeForComparison machine
      writeIORef machine.stuckOn []
      leftNext <- unfold machine left
      rightNext <- case (leftNext, left, right) of
        (Just _, VLet _ _ _, VCall _ _ _) => pure Nothing
        _ => unfold machine right
      case (leftNext, rightNext) of
        (Nothing, Nothing) => do
          blockers <- readIORef machine.stuckOn
          compareStuck comparer size blockers left right
        (Just leftValue, Just rightValue) => do
          -- A cast can unfold to a metavariable of another type, which must not be solved with a cast.
          newLeft <- inStepWith rightValue leftValue
          inStepWith leftValue rightValue >>= compareValues comparer size newLeft
        _ => orFolded (compareValues comparer size (fromMaybe left leftNext) (fromMaybe right rightNext))
  where
    ||| One call of a function computes and the other is stuck, as with `length [a, b] = length ?xs`.
    orFolded : Lazy (IO Outcome) -> IO Outcome
    orFolded unfolded = case (comparer.effort, left, right) of
      (Insisting, VCall one _ _, VCall other _ _) => if one /= other then unfolded else do
        outcome@(Blocked _) <- unfolded
          | decided => pure decided
        alike <- trying comparer.engine holds (sameHead comparer size left right)
        pure (if holds alike then Holds else outcome)
      _ => unfolded

    inStepWith : Value -> Value -> IO Value
    inStepWith other value = do
      VMeta _ _ _ <- resolve comparer.engine other
        | _ => pure value
      whnf comparer.engine value

||| An application less its last argument, and that argument.
lastArgument : Machine -> Value -> IO (Maybe (Value, Value))
lastArgument _ (VCon name (Applied spine _ argument)) = pure (Just (VCon name spine, argument))
lastArgument _ (VVar level (Applied spine _ argument)) = pure (Just (VVar level spine, argument))
lastArgument _ (VMeta meta env (Applied spine _ argument)) = pure (Just (VMeta meta env spine, argument))
lastArgument _ (VCall name (Applied spine _ argument) _) = do
  memo <- newIORef Nothing
  pure (Just (VCall name spine memo, argument))
lastArgument machine value@(VNumeral _ _) = do
  VCon name (Applied spine _ argument) <- openNumeral machine value
    | _ => pure Nothing
  pure (Just (VCon name spine, argument))
lastArgument _ _ = pure Nothing

||| Whether an application stays one of the same function, whatever its blockers are solved with.
keepsItsShape : Machine -> Effort -> Value -> (blockers : List MetaId) -> IO Bool
keepsItsShape _ _ (VCall _ _ _) blockers = pure (null blockers)
keepsItsShape machine effort (VMeta meta _ _) _ = do
  Invertible <- map metaKind (metaEntry machine meta)
    | _ => pure (atLeast Guessing effort)
  pure True
keepsItsShape _ _ _ _ = pure True

||| What is forced, if that is the last thing done to a value.
beforeForce : Value -> IO (Maybe Value)
beforeForce (VVar level (ForcedSpine spine)) = pure (Just (VVar level spine))
beforeForce (VMeta meta env (ForcedSpine spine)) = pure (Just (VMeta meta env spine))
beforeForce (VCall name (ForcedSpine spine) _) = map (Just . VCall name spine) (newIORef Nothing)
beforeForce _ = pure Nothing

||| `Force ?m = Force x` as `?m = x`. Against anything else, `?m` is a `Delay`.
compareForced : Comparer -> Level -> MetaId -> (lazy : Value) -> Value -> IO Outcome
compareForced comparer size meta lazy other = do
  value <- whnf comparer.engine other
  Nothing <- beforeForce value
    | Just inner => compareValues comparer size lazy inner
  if atLeast Guessing comparer.effort then compareValues comparer size lazy (VDelay other) else pure (Blocked [meta])

||| `?f a = g b` as `?f = g` and `a = b`.
firstOrder : Comparer -> Level -> MetaId -> Value -> Value -> IO Outcome
firstOrder comparer size meta flexible other = do
  let machine = comparer.engine
  (value, blockers) <- whnfBlocked machine other
  Just (function, argument) <- lastArgument machine flexible
    | Nothing => pure (Blocked [meta])
  found <- lastArgument machine value
  fixed <- keepsItsShape machine comparer.effort value blockers
  case (found, fixed, blockers) of
    (_, False, _) => pure (Blocked (meta :: blockers))
    (Just (otherFunction, otherArgument), _, _) => do
      outcome <- tentatively machine (both (compareValues comparer size function otherFunction)
                                           (compareValues comparer size argument otherArgument))
      case (outcome, atLeast Guessing comparer.effort) of
        (Fails, True) => pure Fails
        (Fails, _) => pure (Blocked (meta :: blockers))
        _ => pure outcome
    (Nothing, _, []) => pure (if atLeast Guessing comparer.effort then Fails else Blocked [meta])
    (Nothing, _, _) => pure (Blocked (meta :: blockers))

||| Lets unification take apart the applications of the metavariables in a type that search is about.
export
markInvertible : Machine -> Value -> IO ()
markInvertible machine given = do
  value <- resolve machine given
  case value of
    VMeta meta _ _ => makeInvertible machine meta
    VCon _ spine => traverse_ (markInvertible machine) (spineArguments spine)
    _ => pure ()

compareFlexible : Comparer -> Level -> MetaId -> Env -> Spine -> Value -> IO Outcome
compareFlexible comparer size meta env spine other = do
  let machine = comparer.engine
  entry <- metaEntry machine meta
  case (entry.metaKind, atLeast Cautious comparer.effort) of
    (Reserved, _) => pure (Blocked [meta])
    (_, False) => pure (Blocked [meta])
    (kind, _) => do
      False <- isPattern machine meta env spine
        | True => solvePattern kind
      Nothing <- beforeForce (VMeta meta env spine)
        | Just lazy => compareForced comparer size meta lazy other
      case (kind, atLeast Guessing comparer.effort) of
        (Invertible, _) => firstOrder comparer size meta (VMeta meta env spine) other
        (_, True) => do
          Holds <- firstOrder comparer size meta (VMeta meta env spine) other
            | _ => constant
          pure Holds
        _ => pure (Blocked [meta])
  where
    constant : IO Outcome
    constant = do
      let machine = comparer.engine
      solved <- isSolved machine meta
      if solved
        then compareValues comparer size (VMeta meta env spine) other
        else solve machine True size meta env spine other

    solvePattern : MetaKind -> IO Outcome
    solvePattern kind = do
      let machine = comparer.engine
      case kind of
        Invertible => markInvertible machine other
        _ => pure ()
      Fails <- solve machine (atLeast Guessing comparer.effort) size meta env spine other
        | outcome => pure outcome
      -- The metavariable may occur only because the other side unfolds to it.
      value <- whnf machine other
      case (other, value) of
        (VMeta _ _ _, _) => pure Fails
        (_, VMeta _ _ _) => compareValues comparer size (VMeta meta env spine) value
        _ => pure Fails

compareMetas : Comparer -> Level -> MetaId -> Env -> Spine -> MetaId -> Env -> Spine -> IO Outcome
compareMetas comparer size left leftEnv leftSpine right rightEnv rightSpine = do
  leftEntry <- metaEntry comparer.engine left
  rightEntry <- metaEntry comparer.engine right
  if left == right then same leftEntry.metaKind else
    if (leftEntry.metaScope, left) > (rightEntry.metaScope, right)
      then eitherWay (solveLeft ()) (solveRight ())
      else eitherWay (solveRight ()) (solveLeft ())
  where
    same : MetaKind -> IO Outcome
    same kind = do
      let strict = if atLeast Converting comparer.effort then { effort := Converting } comparer else comparer
      let lenient = case (kind, atLeast Guessing comparer.effort) of
                      (Invertible, _) => comparer
                      (_, True) => comparer
                      _ => strict
      outcome <- both (compareEnvs strict size leftEnv rightEnv) (compareSpines lenient size leftSpine rightSpine)
      pure (case outcome of
              Holds => Holds
              Fails => Blocked [left]
              Blocked blockers => Blocked (left :: blockers))

    solveLeft : () -> IO Outcome
    solveLeft _ = compareFlexible comparer size left leftEnv leftSpine (VMeta right rightEnv rightSpine)

    solveRight : () -> IO Outcome
    solveRight _ = compareFlexible comparer size right rightEnv rightSpine (VMeta left leftEnv leftSpine)

    eitherWay : IO Outcome -> IO Outcome -> IO Outcome
    eitherWay first second = do
      outcome <- first
      leftSolved <- isSolved comparer.engine left
      rightSolved <- isSolved comparer.engine right
      case outcome of
        Holds => pure Holds
        _ => if leftSolved || rightSolved
          then compareValues comparer size (VMeta left leftEnv leftSpine) (VMeta right rightEnv rightSpine)
          else do
            Holds <- second
              | Blocked blockers => pure (Blocked (left :: right :: blockers))
              | Fails => pure (Blocked [left, right])
            pure Holds

compareUnder : Comparer -> Level -> Env -> Term -> Env -> Term -> IO Outcome
compareUnder comparer size leftEnv left rightEnv right = do
  when (size >= comparer.largestScope) (throw comparer.engine.outOfFuel ())
  leftValue <- eval comparer.engine (Extend (rigid size) leftEnv) left
  rightValue <- eval comparer.engine (Extend (rigid size) rightEnv) right
  compareValues comparer (size + 1) leftValue rightValue

samePlicity : Plicity -> Plicity -> Bool
samePlicity Explicit Explicit = True
samePlicity Implicit Implicit = True
samePlicity Auto Auto = True
samePlicity (Default _) (Default _) = True
samePlicity (Pinned _) (Pinned _) = True
samePlicity _ _ = False

||| Default values need not agree, but one that is unknown is taken to be the other.
shareDefaults : Comparer -> Level -> Env -> Plicity -> Env -> Plicity -> IO ()
shareDefaults comparer size leftEnv (Default left) rightEnv (Default right) = do
  leftValue <- eval comparer.engine leftEnv left
  rightValue <- eval comparer.engine rightEnv right
  ignore (tentatively comparer.engine (compareValues comparer size leftValue rightValue))
shareDefaults _ _ _ _ _ _ = pure ()

||| Looking at a shared solution again on both sides would take exponential time.
isSameMeta : Value -> Value -> Bool
isSameMeta (VMeta left leftEnv Bare) (VMeta right rightEnv Bare) = left == right && isOwn leftEnv && isOwn rightEnv
isSameMeta _ _ = False

compareResolved : Comparer -> Level -> Value -> Value -> IO Outcome
compareResolved comparer size (VCon left leftSpine) (VCon right rightSpine) =
  if left == right then compareSpines comparer size leftSpine rightSpine else pure Fails
compareResolved comparer size (VMeta left leftEnv leftSpine) (VMeta right rightEnv rightSpine) =
  compareMetas comparer size left leftEnv leftSpine right rightEnv rightSpine
compareResolved comparer size (VMeta meta env spine) right = compareFlexible comparer size meta env spine right
compareResolved comparer size left (VMeta meta env spine) = compareFlexible comparer size meta env spine left
compareResolved comparer size (VVar left leftSpine) (VVar right rightSpine) =
  if left == right then compareSpines comparer size leftSpine rightSpine else pure Fails
compareResolved _ _ (VScalar left) (VScalar right) = holdsIf (left == right)
compareResolved _ _ VUniverse VUniverse = pure Holds
compareResolved comparer size (VPi leftQuantity _ leftHow leftDomain leftEnv left)
                              (VPi rightQuantity _ rightHow rightDomain rightEnv right) =
  if leftQuantity /= rightQuantity || not (samePlicity leftHow rightHow) then pure Fails else do
    shareDefaults comparer size leftEnv leftHow rightEnv rightHow
    both (compareValues comparer size leftDomain rightDomain) (compareUnder comparer size leftEnv left rightEnv right)
compareResolved comparer size left@(VLam quantity _ _ _) right = compareEta comparer size quantity left right
compareResolved comparer size left right@(VLam quantity _ _ _) = compareEta comparer size quantity left right
compareResolved _ _ (VLit left) (VLit right) = holdsIf (left == right)
compareResolved _ _ (VNumeral _ left) (VNumeral _ right) = holdsIf (left == right)
compareResolved comparer size left@(VNumeral _ _) right@(VCon _ _) = do
  opened <- openNumeral comparer.engine left
  compareResolved comparer size opened right
compareResolved comparer size left@(VCon _ _) right@(VNumeral _ _) = compareResolved comparer size right left
compareResolved comparer size (VLazy leftKind left) (VLazy rightKind right) =
  if leftKind == rightKind then compareValues comparer size left right else pure Fails
compareResolved comparer size (VDelay left) (VDelay right) = compareValues comparer size left right
compareResolved comparer size (VHole left leftSpine) (VHole right rightSpine) =
  if left == right then compareSpines comparer size leftSpine rightSpine else pure Fails
compareResolved _ _ VAbsent VAbsent = pure Holds
compareResolved comparer size left right = compareUnfolding comparer size left right

compareValues comparer size left right = if isSameMeta left right then pure Holds else do
  leftValue <- resolve comparer.engine left
  rightValue <- resolve comparer.engine right
  compareResolved comparer size leftValue rightValue

||| Makes two values equal, in a scope of the given size. Solutions found on the way stay, even if it fails.
export
unify : Machine -> Effort -> Level -> Value -> Value -> IO Outcome
unify machine chosen size left right = compareValues (MkComparer machine chosen 8 (size + binderLimit)) size left right

||| Whether two values are equal as they stand.
export
convertible : Machine -> Level -> Value -> Value -> IO Bool
convertible machine size left right = map holds (unify machine Converting size left right)
