||| Applying a function of known type: implicit arguments, the order of checking, and `Force`.
module Elab.Term.Application

import Core.Scope
import Data.List
import Elab.Search
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Unify.Convert

%default covering

export
positional : Argument -> Maybe Raw
positional (Positional raw) = Just raw
positional _ = Nothing

||| The argument that a binder takes, if one is given, and the others.
export
pickArgument : Label -> Plicity -> List Argument -> Maybe (Raw, List Argument)
pickArgument binder how arguments = case (how, arguments) of
  (Explicit, [Positional raw]) => Just (raw, [])
  _ => case (extract named arguments, how) of
    (Nothing, Explicit) => extract positional arguments
    (Nothing, Auto) => extract given arguments
    (found, _) => found
  where
    extract : (Argument -> Maybe Raw) -> List Argument -> Maybe (Raw, List Argument)
    extract _ [] = Nothing
    extract wanted (argument :: rest) = case wanted argument of
      Just raw => Just (raw, rest)
      Nothing => case extract wanted rest of
        Just (raw, others) => Just (raw, argument :: others)
        Nothing => Nothing

    named : Argument -> Maybe Raw
    named (Named _ text raw) = if text == binder then Just raw else Nothing
    named _ = Nothing

    given : Argument -> Maybe Raw
    given (Instance raw) = Just raw
    given _ = Nothing

export
isPositional : Argument -> Bool
isPositional (Positional _) = True
isPositional _ = False

export
isAllNamed : Argument -> Bool
isAllNamed (AllNamed _) = True
isAllNamed _ = False

||| Refuses an argument for which the function has no binder.
export
leftOver : Elab -> Context -> Value -> Argument -> IO a
leftOver elab _ _ (Named span text _) = refuse elab span (NoSuchArgument text)
leftOver elab _ _ (View raw) = refuse elab (spanOf raw) NoEnclosingWith
leftOver elab _ _ (AllNamed span) = refuse elab span OnlyInPatterns
leftOver elab around type (Positional raw) = shown elab around type >>= refuse elab (spanOf raw) . NotAFunction
leftOver elab around type (Instance raw) = shown elab around type >>= refuse elab (spanOf raw) . NotAFunction

||| Fits a term to the type expected of it, forcing it if it is lazy.
export
coerce : Elab -> Scope -> Span -> Origin -> Term -> (found : Value) -> (expected : Value) -> IO Term
coerce elab scope span origin term found expected = do
  VLazy _ inner <- whnf elab.machine found
    | _ => do expect elab scope span origin expected found
              pure term
  whenReady elab scope span Structure expected $ \pressure => do
    (wanted, blockers) <- whnfBlocked elab.machine expected
    case wanted of
      VLazy _ _ => do
        expect elab scope span origin expected found
        pure (Ready term)
      _ => whilePatient pressure blockers (map Ready (coerce elab scope span origin (Forced term) inner expected))

||| Whether, of two function types, one has `Lazy` for an argument or the result where the other has `Inf`.
differInLaziness : Machine -> Value -> Value -> IO Bool
differInLaziness engine left right = case (!(whnf engine left), !(whnf engine right)) of
  (VPi _ _ Explicit leftDomain leftEnv leftRest, VPi _ _ Explicit rightDomain rightEnv rightRest) => do
    leftResult <- eval engine (Extend VAbsent leftEnv) leftRest
    rightResult <- eval engine (Extend VAbsent rightEnv) rightRest
    anyHolds id
      [differ leftDomain rightDomain, differ leftResult rightResult, differInLaziness engine leftResult rightResult]
  _ => pure False
  where
    differ : Value -> Value -> IO Bool
    differ one other = pure $ case (!(whnf engine one), !(whnf engine other)) of
      (VLazy first _, VLazy second _) => first /= second
      _ => False

||| A function under a lambda that applies it, so that its argument and its result are each fitted to their types.
expanded : Elab -> Scope -> Span -> Origin -> Term -> (found : Value) -> (expected : Value) -> IO Term
expanded elab scope span origin function found expected = do
  annotation <- termIn elab scope found
  extended <- define scope.context (Machine "function") Many found function
  let call = RApp span (plain span (Machine "function")) [Positional (plain span (Machine "argument"))]
  map (Let Many (Machine "function") annotation function) $
    elab.checkEntryPoint elab (nameLevel (Machine "function") scope.context.size ({ context := extended } scope)) origin
      (RLam span (MkBinder span Nothing RExplicit (Machine "argument") (RWild span)) call) expected

||| An argument on which the rest of the type does not depend, so that it can be checked later.
record Deferred where
  constructor MkDeferred
  deferredQuantity : Quantity
  deferredOrigin : Origin
  deferredRaw : Raw
  deferredType : Value
  deferredTerm : IORef Term

data Piece = Known Quantity Term | Later Deferred | Forcing

||| An application in the making. The lists hold the latest first.
record Call where
  constructor MkCall
  pieces : List Piece
  unchecked : List Deferred
  goals : List (Quantity, MetaId, Value)
  ||| The rest of the type has mentioned the answer to one of them.
  dependsOnGoal : Bool
  position : Int
  ||| How many arguments are known already, most of them implicit.
  supplied : Level

||| Arguments that can be checked only against a known type go after those that may reveal it.
needsType : Raw -> Bool
needsType (RLam _ _ _) = True
needsType (RCase _ _ _ _) = True
needsType (RLet _ _ _ _) = True
needsType (RLocal _ _ _) = True
needsType (RRewrite _ _ _) = True
needsType (ROverloaded _ _) = True
needsType (RSearch _) = True
needsType _ = False

assemble : Term -> List Piece -> IO Term
assemble function [] = pure function
assemble function (piece :: earlier) = do
  inner <- assemble function earlier
  case piece of
    Known quantity term => pure (App quantity inner term)
    Later deferred => map (App deferred.deferredQuantity inner) (readIORef deferred.deferredTerm)
    Forcing => pure (Forced inner)

checkArgument : Elab -> Scope -> Quantity -> Origin -> Raw -> Value -> IO Term
checkArgument elab scope quantity origin raw type = case (scope.probe, raw) of
  (Nothing, _) => within scope
  (_, RVar _ _) => within ({ probe := Just 0 } scope)
  (_, RLiteral _ _) => within scope
  (_, ROverloaded _ _) => within ({ probe := Just 0 } scope)
  (Just 0, _) => map fst (freshMeta elab scope (spanOf raw) Inferred type)
  (Just depth, _) => within ({ probe := Just (depth - 1) } scope)
  where
    within : Scope -> IO Term
    within inner = elab.checkEntryPoint elab (scopeAt quantity inner) origin raw type

checkDeferred : Elab -> Scope -> List Deferred -> IO ()
checkDeferred _ _ [] = pure ()
checkDeferred elab scope (MkDeferred quantity origin raw type result :: rest) = do
  checkArgument elab scope quantity origin raw type >>= writeIORef result
  checkDeferred elab scope rest

startGoals : Elab -> Scope -> Span -> List (Quantity, MetaId, Value) -> IO ()
startGoals _ _ _ [] = pure ()
startGoals elab scope span ((quantity, meta, goal) :: earlier) = do
  startGoals elab scope span earlier
  searchFor elab (scopeAt quantity scope) span meta goal

||| The type of a call, if it depends neither on the last `skipped` variables nor on the arguments to come.
resultAhead : Machine -> (skipped : Int) -> Env -> Term -> List Argument -> IO (Maybe Value)
resultAhead engine skipped env (Pi _ binder how _ codomain) arguments = case (pickArgument binder how arguments, how) of
  (Nothing, Explicit) => pure Nothing
  (found, _) => resultAhead engine (skipped + 1) (Extend VAbsent env) codomain (maybe arguments snd found)
resultAhead engine skipped env result [] =
  if anyUse (\_, index => index.distance < skipped) result
    then pure Nothing
    else map Just (eval engine env result)
resultAhead _ _ _ _ _ = pure Nothing

||| Checks a function, called `label` in messages, applied to arguments.
|||
||| The result type meets the expected type before the arguments are checked, so that they are checked
||| against as much as is known. A result that is a bare metavariable waits for the arguments that can be
||| inferred, since one of them may show it to be lazy or a function.
export
applyTo : Elab -> Scope -> Span -> Origin -> Label -> Term -> Value -> List Argument -> Value -> IO Term
applyTo elab scope span origin label function functionType given expected =
  walk (MkCall [] [] [] False 1 0) functionType given
  where
    walk : Call -> Value -> List Argument -> IO Term

    flush : Call -> IO Call
    flush call = do
      let (late, early) = partition (needsType . deferredRaw) (reverse call.unchecked)
      checkDeferred elab scope early
      startGoals elab scope span call.goals
      wake elab
      checkDeferred elab scope late
      pure ({ unchecked := [], goals := [] } call)

    conclude : Call -> Value -> IO Term
    conclude call type = do
      term <- assemble function call.pieces
      result <- coerce elab scope span origin term type expected
      wake elab
      pure result

    finishAs : Call -> Value -> Value -> IO Term

    finish : Call -> Value -> Value -> IO Term
    finish call type (VLazy _ _) = flush call >>= \done => conclude done type
    finish call type normal@(VPi One binder Explicit domain outer codomain) = do
      (Nothing, VPi Many _ Explicit _ _ _) <- map (\wanted => (scope.probe, wanted)) (whnf elab.machine expected)
        | _ => finishAs call type normal
      -- A linear function will do for an unrestricted one, under a lambda.
      term <- finishAs call (VPi Many binder Explicit domain outer codomain) normal
      pure (Lam Many binder (App One (weaken 1 term) (Var (MkIndex 0))))
    finish call type normal = finishAs call type normal

    ||| The arguments that may reveal the result. One whose type awaits a search cannot: it would be guessed at.
    revealing : Call -> IO (List Deferred, List Deferred)
    revealing call = map (mapHom (map snd) . partition fst) $ for (reverse call.unchecked) $ \deferred => do
      unknown <- if call.dependsOnGoal then unsolvedIn elab.machine deferred.deferredType else pure []
      pure (not (needsType deferred.deferredRaw || any (\(_, meta, _) => elem meta unknown) call.goals), deferred)

    finishAs call type normal = do
      known <- map (not . isFlexible) (resolve elab.machine expected)
      (early@(_ :: _), late) <- case (normal, known) of
                                  (VMeta _ _ Bare, True) => revealing call
                                  _ => pure ([], [])
        | _ => unify elab.machine Cautious scope.context.size type expected >>= \case
          Holds => do
            done <- flush call
            wake elab
            assemble function done.pieces
          Fails => do
            True <- differInLaziness elab.machine normal expected
              | False => conclude call type
            done <- flush call
            assemble function done.pieces >>= \term => expanded elab scope span origin term type expected
          Blocked _ => do
            done <- flush call
            -- The arguments may have shown that the result takes further implicit ones.
            (False, VPi _ _ _ _ _ _) <- map (isFunctionType normal,) (whnf elab.machine type)
              | _ => conclude done type
            walk done type []
      checkDeferred elab scope early
      walk ({ unchecked := reverse late } call) type []

    supply : Call -> Quantity -> Term -> Value -> Env -> Term -> List Argument -> IO Term
    supply call quantity term value outer codomain arguments = do
      rest <- eval elab.machine (Extend value outer) codomain
      when (call.supplied >= binderLimit) (refuse elab span (LimitReached Unfoldings))
      walk ({ pieces := Known quantity term :: call.pieces, supplied $= (+ 1) } call) rest arguments

    ||| An argument on which others depend cannot wait for the result, so the result is looked at ahead of it.
    learnFromResult : Value -> Env -> Term -> List Argument -> IO ()
    learnFromResult domain outer codomain arguments = do
      _ :: _ <- unsolvedIn elab.machine domain
        | [] => pure ()
      Just result@(VCon _ _) <- resultAhead elab.machine 1 (Extend VAbsent outer) codomain arguments
        | _ => pure ()
      VCon _ _ <- whnf elab.machine expected
        | _ => pure ()
      ignore (tentatively elab.machine (unify elab.machine Cautious scope.context.size result expected))

    pass : Call -> Quantity -> Origin -> Raw -> Value -> Env -> Term -> List Argument -> IO Term
    pass call quantity from raw domain outer codomain arguments =
      if usesInnermost codomain
        then do
          learnFromResult domain outer codomain arguments
          term <- checkArgument elab scope quantity from raw domain
          value <- valueIn elab scope term
          supply call quantity term value outer codomain arguments
        else do
          result <- newIORef Absent
          rest <- eval elab.machine (Extend VAbsent outer) codomain
          let deferred = MkDeferred quantity from raw domain result
          walk ({ pieces := Later deferred :: call.pieces, unchecked := deferred :: call.unchecked } call)
               rest arguments

    ||| Such as `?m Int`, which will not turn out to be a function type.
    isAppliedFormer : Value -> IO Bool
    isAppliedFormer (VMeta meta _ (Applied _ _ _)) = do
      Invertible <- map metaKind (metaEntry elab.machine meta)
        | _ => pure False
      pure True
    isAppliedFormer _ = pure False

    ||| The type is not a function type as it stands, and arguments remain.
    notAFunction : Call -> Value -> List Argument -> Argument -> IO Term
    notAFunction call type arguments argument = case (call.unchecked, call.goals) of
      ([], []) => do
        wake elab
        (normal, blockers) <- whnfBlocked elab.machine type
        applied <- isAppliedFormer normal
        case (normal, if applied then [] else blockers, argument) of
          (VPi _ _ _ _ _ _, _, _) => walk call normal arguments
          (VLazy _ _, _, _) => walk call normal arguments
          (_, _ :: _, Positional _) => do
            domain <- freshType elab scope span
            codomain <- map fst (freshMeta elab scope span SomeType VUniverse)
            let guess = VPi Many "_" Explicit domain scope.context.env (weaken 1 codomain)
            expect elab scope span Unspecified guess normal
            walk call guess arguments
          _ => leftOver elab scope.context type argument
      _ => flush call >>= \done => notAFunction done type arguments argument

    walk call type arguments = do
      normal <- whnf elab.machine type
      case (normal, arguments) of
        (VPi quantity binder how domain outer codomain, _) => case (pickArgument binder how arguments, how) of
          (Just (raw, rest), Explicit) =>
            pass ({ position := call.position + 1 } call) quantity (ArgumentOf call.position label) raw domain outer
                 codomain rest
          (found, Pinned term) => do
            value <- eval elab.machine outer term
            argument <- case found of
              Nothing => termIn elab scope value
              Just (raw, _) => do
                stated <- checkArgument elab scope quantity Unspecified raw domain
                valueIn elab scope stated >>= expect elab scope (spanOf raw) Unspecified value
                pure stated
            supply call quantity argument value outer codomain (maybe arguments snd found)
          (Just (RWild _, rest), Auto) => walk call normal rest
          (Just (raw, rest), Auto) => do
            term <- checkArgument elab scope quantity Unspecified raw domain
            value <- valueIn elab scope term
            supply call quantity term value outer codomain rest
          (Just (raw, rest), _) => pass call quantity Unspecified raw domain outer codomain rest
          (Nothing, Explicit) => case (arguments, any isAllNamed arguments) of
            ([], _) => finish call type normal
            (_, True) => walk call normal (Positional (RWild span) :: arguments)
            (argument :: _, _) => leftOver elab scope.context type argument
          (Nothing, Auto) => do
            meta <- newMeta elab scope.context Flexible span Inferred domain
            markInvertible elab.machine domain
            let waiting = { goals $= ((quantity, meta, domain) ::)
                          , dependsOnGoal := call.dependsOnGoal || usesInnermost codomain } call
            supply waiting quantity (Meta meta unchanged) (VMeta meta scope.context.env Bare) outer codomain arguments
          (Nothing, Default term) => do
            value <- eval elab.machine outer term
            argument <- termIn elab scope value
            supply call quantity argument value outer codomain arguments
          (Nothing, _) => case (origin, arguments) of
            (LetValue, []) => finish call type normal
            _ => do
              (term, value) <- freshMeta elab scope span (ImplicitArgument binder) domain
              supply call quantity term value outer codomain arguments
        (_, []) => finish call type normal
        (_, [AllNamed _]) => finish call type normal
        (VLazy _ inner, _) => walk ({ pieces := Forcing :: call.pieces } call) inner arguments
        (_, argument :: _) => notAFunction call type arguments argument

warnIfDeprecated : Elab -> Span -> Name -> IO ()
warnIfDeprecated elab span name = do
  entry <- definition elab name
  when entry.attributes.isDeprecated (warn elab span (DeprecatedName name))

||| Checks a global applied to arguments.
export
applyGlobal : Elab -> Scope -> Span -> Origin -> Span -> Name -> List Argument -> Value -> IO Term
applyGlobal elab scope span origin nameSpan name arguments expected = do
  (term, type) <- globalTerm elab scope name
  warnIfDeprecated elab nameSpan name
  sightGlobal elab scope nameSpan name
  applyTo elab scope span origin name.label (At nameSpan term) type arguments expected
