||| Checking an expression against a type. Inference is checking against a metavariable.
module Elab.Term.Expression

import Core.Primitive
import Core.Scope
import Data.Maybe
import Elab.Search
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Elab.Term.Application
import Elab.Term.Case
import Elab.Term.Overload
import Elab.Term.Rewrite
import Elab.Term.Signature
import Elab.Term.Sugar
import Elab.Term.Unbound
import Elab.Term.WithCall
import Unify.Convert

%default covering

export
checkExpression : Elab -> Scope -> Origin -> Raw -> Value -> IO Term

plicityOf : Elab -> Scope -> RawPlicity -> Value -> IO Plicity
plicityOf _ _ RExplicit _ = pure Explicit
plicityOf _ _ RImplicit _ = pure Implicit
plicityOf _ _ RAuto _ = pure Auto
plicityOf elab scope (RDefault raw) type = map Default (check elab scope raw type)

||| A : Type and, given x : A, B : Type make (x : A) -> B a type.
checkPi : Elab -> Scope -> Binder -> Raw -> IO Term
checkPi elab scope binder rawCodomain = do
  domain <- check elab scope binder.binderType VUniverse
  type <- valueIn elab scope domain
  how <- plicityOf elab scope binder.plicity type
  let quantity = fromMaybe Many binder.statedQuantity
  extended <- introduce elab binder (bindVariable scope binder.binderName Many how type)
  codomain <- check elab extended rawCodomain VUniverse
  pure (Pi quantity binder.binderName how domain codomain)

||| Given x : A, a body of type B makes a function of type (x : A) -> B.
checkLambda : Elab -> Scope -> Span -> Origin -> Binder -> Raw -> Value -> IO Term
checkLambda elab scope span origin binder inner expected = whenReady elab scope span Structure expected $ \urge => do
  (wanted, blockers) <- whnfBlocked elab.machine expected
  case wanted of
    -- It has waited for its type, which turns out to call for a `Delay` or an implicit lambda.
    VLazy _ _ => adapted
    VPi quantity _ how given outer codomain => if isExplicitBinder binder && not (isExplicit how) then adapted else do
      domain <- resolve elab.machine given
      for_ binder.statedQuantity $ \stated =>
        when (stated /= quantity) (refuse elab binder.binderSpan (LambdaQuantity quantity stated))
      case binder.binderType of
        RWild _ => pure ()
        raw => checkType elab scope raw >>= valueIn elab scope >>= expect elab scope (spanOf raw) Unspecified domain
      goal <- eval elab.machine (Extend (rigid scope.context.size) outer) codomain
      extended <- introduce elab binder (bindVariable scope binder.binderName quantity how domain)
      term <- check elab extended inner goal
      pure (Ready (lambda quantity term))
    VMeta _ _ Bare => map Ready inferred
    -- A type that is computed says more than the lambda does, so a search that would let it compute goes first.
    _ => whilePatient urge blockers $ do
      True <- if isFlexible wanted then pure False else hurryGoals elab blockers
        | False => map Ready inferred
      adapted
  where
    lambda : Quantity -> Term -> Term
    lambda One term = At binder.binderSpan (Lam One binder.binderName term)
    lambda quantity term = Lam quantity binder.binderName term

    adapted : IO (Answer pressure Term)
    adapted = map Ready (elab.checkEntryPoint elab scope origin (RLam span binder inner) expected)

    inferred : IO Term
    inferred = do
      domain <- checkType elab scope binder.binderType >>= valueIn elab scope
      how <- plicityOf elab scope binder.plicity domain
      let quantity = fromMaybe Many binder.statedQuantity
      extended <- introduce elab binder (bindVariable scope binder.binderName quantity how domain)
      (codomain, goal) <- freshMeta elab extended span SomeType VUniverse
      expect elab scope span origin expected (VPi quantity binder.binderName how domain scope.context.env codomain)
      map (lambda quantity) (check elab extended inner goal)

||| The value of a `let`. A call keeps the implicit arguments after its last given one, and so stays polymorphic.
inferBound : Elab -> Scope -> Raw -> IO (Term, Value)
inferBound elab scope raw = do
  True <- isCall raw
    | False => inferKeepingLazy elab scope raw
  type <- freshType elab scope (spanOf raw)
  map (\term => (term, type)) (checkExpression elab scope LetValue raw type)
  where
    isCall : Raw -> IO Bool
    isCall (RApp _ function _) = isCall function
    isCall (RVar _ written) = meaningOf elab scope written >>= \case
      SomeGlobals [_] => pure True
      AVariable level => do
        VPi _ _ _ _ _ _ <- typeAt elab.machine scope.context level >>= whnf elab.machine
          | _ => pure False
        pure True
      _ => pure False
    isCall _ = pure False

||| A `let` with no stated quantity is `Many` here; the usage check lowers it if its value is linear.
checkLet : Elab -> Scope -> Origin -> Binder -> Raw -> Raw -> Value -> IO Term
checkLet elab scope origin binder rawValue inner expected = do
  let quantity = fromMaybe Many binder.statedQuantity
  (annotation, type, value) <- case binder.binderType of
    RWild _ => do
      (value, type) <- inferBound elab (scopeAt quantity scope) rawValue
      annotation <- quoteShared elab.machine scope.context.size type
      pure (annotation, type, value)
    raw => do
      annotation <- checkType elab scope raw
      type <- valueIn elab scope annotation
      value <- check elab (scopeAt quantity scope) rawValue type
      pure (annotation, type, value)
  extended <-
    define scope.context binder.binderName (fromMaybe (likelyQuantity scope value) binder.statedQuantity) type value
  named <- introduce elab binder (nameLevel binder.binderName scope.context.size ({ context := extended } scope))
  term <- checkExpression elab named origin inner expected
  pure (At binder.binderSpan (Let quantity binder.binderName annotation value term))

applyName : Elab -> Scope -> Span -> Origin -> Span -> Written -> List Argument -> Value -> IO Term
applyName elab scope span origin nameSpan written arguments expected = do
  meaning <- meaningOf elab scope written
  case meaning of
    AVariable level => do
      sightVariable elab scope nameSpan written.word
      term <- variableTerm elab scope level
      type <- typeAt elab.machine scope.context level
      applyTo elab scope span origin written.word (At nameSpan term) type arguments expected
    APrimitive primitive => do
      type <- eval elab.machine Empty (primitiveType primitive)
      applyTo elab scope span origin written.word (Prim primitive) type arguments expected
    SomeGlobals [] => undefinedName elab scope nameSpan written
    SomeGlobals [name] => applyGlobal elab scope span origin nameSpan name arguments expected
    SomeGlobals names => applyOverloaded elab scope span origin nameSpan written names arguments expected

||| A function that is not a name is bound by a `let`, which gives the kernel its type.
applyExpression : Elab -> Scope -> Span -> Origin -> Raw -> List Argument -> Value -> IO Term
applyExpression elab scope span origin function arguments expected = case (function, arguments) of
  (RPrefer at names inner, _) =>
    checkExpression elab scope origin (RPrefer at names (applyRaw span inner arguments)) expected
  (RWild at, _) => do
    type <- freshType elab scope at
    (term, _) <- freshMeta elab scope at Wildcard type
    applyTo elab scope span origin "_" term type arguments expected
  (RLam _ binder@(MkBinder _ _ RExplicit _ _) (RUpdate at updates (RVar _ _)), [Positional argument]) =>
    if isWritable binder.binderName then general else checkUpdate elab scope at updates argument expected
  (RLam _ binder@(MkBinder _ Nothing RExplicit _ _) inner, [Positional argument]) =>
    checkLet elab scope origin binder argument inner expected
  _ => general
  where
    general : IO Term
    general = checkLet elab scope origin (MkBinder span Nothing RExplicit (Machine "function") (RWild span)) function
                       (RApp span (plain (spanOf function) (Machine "function")) arguments) expected

checkHole : Elab -> Scope -> Span -> String -> Value -> IO Term
checkHole elab scope span text expected = do
  earlier <- readIORef elab.work.openHoles
  finished <- readIORef elab.unit.holeGoals
  current <- readIORef elab.settings
  defined <- globalsNamed elab (MkWritten (Under current.currentSpace.spacePath) (User text))
  when (elem text (map holeName earlier ++ map goalName finished)) (refuse elab span (RepeatedHole text))
  for_ (filter (\name => name.space == current.currentSpace) defined)
    (\name => the (IO ()) (refuse elab span (AlreadyDefined name)))
  spent <- newIORef []
  meta <- newMeta elab scope.context Flexible span Inferred expected
  inside <- intern elab.machine.globals current.currentSpace current.owner
  remember elab elab.work.openHoles (MkOpenHole text span meta scope expected inside spent)
  pure (Meta meta unchanged)

checkDelay : Elab -> Scope -> Span -> Origin -> Raw -> Value -> IO Term
checkDelay elab scope span origin inner expected = whenReady elab scope span Structure expected $ \pressure => do
  (wanted, blockers) <- whnfBlocked elab.machine expected
  case wanted of
    VLazy _ type => map (Ready . Delayed) (check elab scope inner type)
    _ => whilePatient pressure blockers $ do
      type <- freshType elab scope span
      expect elab scope span origin expected (VLazy Inductive type)
      map (Ready . Delayed) (check elab scope inner type)

checkForce : Elab -> Scope -> Span -> Origin -> Raw -> Value -> IO Term
checkForce elab scope span origin inner expected = do
  (term, type) <- inferKeepingLazy elab scope inner
  VLazy _ result <- whnf elab.machine type
    | _ => do expect elab scope (spanOf inner) Unspecified (VLazy Inductive expected) type
              pure (Forced term)
  coerce elab scope span origin (Forced term) result expected

||| While an overloading is tried out, the bodies of `let` and `case` are not looked at.
isOpaqueToProbes : Raw -> Bool
isOpaqueToProbes (RCase _ _ _ _) = True
isOpaqueToProbes (RLet _ _ _ _) = True
isOpaqueToProbes (RLocal _ _ _) = True
isOpaqueToProbes (RRewrite _ _ _) = True
isOpaqueToProbes (RUpdate _ _ _) = True
isOpaqueToProbes _ = False

byForm : Elab -> Scope -> Origin -> Raw -> Value -> IO Term
byForm elab scope origin raw expected = case raw of
  RVar span written => applyName elab scope span origin span written [] expected
  RApp span (RVar nameSpan written) arguments =>
    if any isWithValue arguments then applyWith elab scope span origin written arguments expected
                                 else applyName elab scope span origin nameSpan written arguments expected
  RApp span function arguments => applyExpression elab scope span origin function arguments expected
  RPi _ binder codomain => aType (checkPi elab scope binder codomain)
  RLam span binder inner => checkLambda elab scope span origin binder inner expected
  RLet _ binder value inner => checkLet elab scope origin binder value inner expected
  RCase span stated scrutinee clauses => checkCase elab scope span origin stated scrutinee clauses expected
  RLocal _ declarations inner => do
    extended <- elab.localEntryPoint elab scope declarations
    checkExpression elab extended origin inner expected
  RUpdate span updates inner => checkUpdate elab scope span updates inner expected
  RUnit span => checkUnit elab scope span origin expected
  RPair span left right => checkPair elab scope span origin left right expected
  RDependentPair span first annotation second =>
    checkDependentPair elab scope span origin first annotation second expected
  REquation span left right => checkEquation elab scope span origin left right expected
  ROverloaded span literal => checkLiteral elab scope span origin literal expected
  RLiteral span literal => checkPlainLiteral elab scope span origin literal expected
  RUniverse _ => aType (pure Universe)
  RScalar _ scalar => aType (pure (ScalarType scalar))
  RLazy _ laziness inner => aType (map (LazyType laziness) (check elab scope inner VUniverse))
  RDelay span inner => checkDelay elab scope span origin inner expected
  RForce span inner => checkForce elab scope span origin inner expected
  RRewrite span rule inner => checkRewrite elab scope span rule inner expected
  RPrefer span names inner => do
    chosen <- traverse (uniqueGlobal elab scope span) names
    checkExpression elab ({ preferred := chosen ++ scope.preferred } scope) origin inner expected
  RAs span _ _ => refuse elab span OnlyInPatterns
  RDot span _ => refuse elab span OnlyInPatterns
  RHole span text => checkHole elab scope span text expected
  RWild span => map (At span . fst) (freshMeta elab scope span Wildcard expected)
  RInfer span => map (At span . fst) (freshMeta elab scope span Inferred expected)
  RSearch span => map (At span) (search elab scope span expected)
  RGeneralised _ inner => aType (checkSignature elab scope inner)
  where
    aType : IO Term -> IO Term
    aType elaborate = do
      expect elab scope (spanOf raw) origin expected VUniverse
      elaborate

||| Where a lazy type is expected, a `Delay` at the end of a `let`, `where` or `case` speaks for the whole.
decisiveForm : (expected : Value) -> Raw -> Raw
decisiveForm (VLazy _ _) raw = fromMaybe raw (finalDelay raw)
  where
    finalDelay : Raw -> Maybe Raw
    finalDelay found@(RDelay _ _) = Just found
    finalDelay (RLet _ _ _ inner) = finalDelay inner
    finalDelay (RLocal _ _ inner) = finalDelay inner
    finalDelay (RRewrite _ _ inner) = finalDelay inner
    finalDelay (RCase _ _ _ clauses) = choiceMap (\case Equals _ _ _ right => finalDelay right; _ => Nothing) clauses
    finalDelay _ = Nothing
decisiveForm _ raw = raw

||| Whether an expression takes a lazy or implicit function type as it comes.
isNeutralForm : Raw -> Bool
isNeutralForm (RWild _) = True
isNeutralForm (RInfer _) = True
isNeutralForm _ = False

||| A variable that has just the implicit function type that is expected needs no lambda around it.
variableOfType : Elab -> Scope -> Raw -> Value -> IO (Maybe Term)
variableOfType elab scope (RVar span written) expected = do
  AVariable level <- meaningOf elab scope written
    | _ => pure Nothing
  type <- typeAt elab.machine scope.context level
  VPi _ _ _ _ _ _ <- whnf elab.machine type
    | _ => pure Nothing
  Holds <- trying elab.machine holds (unify elab.machine Cautious scope.context.size type expected)
    | _ => pure Nothing
  sightVariable elab scope span written.word
  map (Just . At span) (variableTerm elab scope level)
variableOfType _ _ _ _ = pure Nothing

||| Whether it is an unbound implicit at its first use, from which it takes its type, lazy or not.
isUntypedImplicit : Elab -> Scope -> Raw -> IO Bool
isUntypedImplicit elab scope (RVar _ written) = do
  AVariable level <- meaningOf elab scope written
    | _ => pure False
  (Zero, Implicit) <- let local = localAt scope.context level in pure (local.localQuantity, local.localPlicity)
    | _ => pure False
  map isFlexible (typeAt elab.machine scope.context level >>= resolve elab.machine)
isUntypedImplicit _ _ _ = pure False

||| The type of a variable or a global, applied to arguments.
typeOfCall : Elab -> Scope -> Term -> IO (Maybe Value)
typeOfCall elab scope (At _ inner) = typeOfCall elab scope inner
typeOfCall elab scope (Var index) =
  map Just (typeAt elab.machine scope.context (levelOf scope.context.size index))
typeOfCall elab _ (Global name) = definition elab name >>= map Just . eval elab.machine Empty . signature
typeOfCall elab scope (App _ function argument) = do
  Just (VPi _ _ _ _ outer codomain) <- typeOfCall elab scope function >>= traverse (whnf elab.machine)
    | _ => pure Nothing
  value <- if usesInnermost codomain then valueIn elab scope argument else pure VAbsent
  map Just (eval elab.machine (Extend value outer) codomain)
typeOfCall _ _ _ = pure Nothing

||| What takes the place of an expression that is not checked against its type.
unknownIn : Elab -> Scope -> Raw -> Value -> IO Term
unknownIn elab scope raw type = map fst (freshMeta elab scope (spanOf raw) Inferred type)

||| Inserts what the expected type calls for: a `Delay`, or a lambda for an implicit argument.
checkAdapting : Elab -> (inserted : Level) -> Scope -> Origin -> Raw -> Value -> IO Term
checkAdapting elab inserted scope origin raw expected =
  if isJust scope.probe && isOpaqueToProbes raw then unknownIn elab scope raw expected else do
    wanted <- whnf elab.machine expected
    case (wanted, decisiveForm wanted raw) of
      (VPi _ _ Explicit _ _ _, _) => asItIs
      (VPi _ _ Implicit _ _ _, RLam _ (MkBinder _ _ RImplicit _ _) _) => asItIs
      (VPi _ _ Auto _ _ _, RLam _ (MkBinder _ _ RAuto _ _) _) => asItIs
      (VPi quantity text how domain outer codomain, _) => if isNeutralForm raw then asItIs else do
        when (inserted >= binderLimit) (refuse elab (spanOf raw) (LimitReached Unfoldings))
        Nothing <- variableOfType elab scope raw expected
          | Just term => pure term
        goal <- eval elab.machine (Extend (rigid scope.context.size) outer) codomain
        taken <- isBoundLocally scope text
        let inner = { context := bind scope.context text quantity how domain } scope
        let named = if taken then inner else nameLevel text scope.context.size inner
        map (Lam quantity text) (checkAdapting elab (inserted + 1) named origin raw goal)
      (VLazy _ _, RDelay _ _) => asItIs
      (VLazy _ _, RHole _ _) => asItIs
      (VLazy laziness inner, _) => if isNeutralForm raw then asItIs else do
        False <- isUntypedImplicit elab scope raw
          | True => asItIs
        term@(Forced lazy) <- checkExpression elab scope origin raw inner
          | term => pure (Delayed term)
        -- What is lazy in the same way already is passed as it is.
        Just (VLazy found _) <- typeOfCall elab scope lazy >>= traverse (whnf elab.machine)
          | _ => pure (Delayed term)
        pure (if found == laziness then lazy else Delayed term)
      _ => asItIs
  where
    asItIs : IO Term
    asItIs = byForm elab scope origin raw expected

||| What the head of a call that has been dropped means, if that is clear without its arguments.
sightDropped : Elab -> Scope -> Raw -> IO ()
sightDropped elab scope (RApp _ function _) = sightDropped elab scope function
sightDropped elab scope (RVar span written) = meaningOf elab scope written >>= \case
  AVariable _ => sightVariable elab scope span written.word
  SomeGlobals [name] => sightGlobal elab scope span name
  _ => pure ()
sightDropped _ _ _ = pure ()

checkExpression elab scope origin raw expected = do
  sightScope elab scope raw
  Just treatment <- treatmentOf elab (subtermOf raw)
    | Nothing => checkAdapting elab 0 scope origin raw expected
  sightDropped elab scope raw
  case (treatment, raw) of
    (Detached, _) => freshType elab scope (spanOf raw) >>= ignore . checkAdapting elab 0 scope Unspecified raw
    (Dropped, RApp _ _ arguments) => traverse_ (infer elab scope) (concatMap argumentValue arguments)
    _ => pure ()
  unknownIn elab scope raw expected
