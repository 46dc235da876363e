||| Literals, tuples and equations, whose meaning depends on the type expected of them.
module Elab.Term.Sugar

import Core.Primitive
import Data.List
import Elab.State
import Elab.State.Names
import Elab.State.Problem

%default covering

||| A literal as one of a primitive type, if that type has such literals.
export
literalOfScalar : Scalar -> Literal -> Maybe Literal
literalOfScalar IntType (Whole _ count) = Just (Whole IntType (wrapWhole IntType count))
literalOfScalar DoubleType (Whole _ count) = Just (Real (cast count))
literalOfScalar scalar (Whole _ count) =
  if elem scalar wholeScalars then Just (Whole scalar (wrapWhole scalar count)) else Nothing
literalOfScalar scalar literal = if literalType literal == scalar then Just literal else Nothing

export
isNat : Name -> Bool
isNat name = name.base == "Nat" && name.space == "Prelude.Types"

export
checkPlainLiteral : Elab -> Scope -> Span -> Origin -> Literal -> Value -> IO Term
checkPlainLiteral elab scope span origin literal expected = do
  expect elab scope span origin expected (VScalar (literalType literal))
  pure (Lit literal)

||| The conversions in view for a literal that take nothing else, and so give one fixed type.
fixedConversions : Elab -> Scope -> Literal -> IO (List Name)
fixedConversions elab scope literal = do
  Just conversion <- map (lookup (Converts (literalType literal)) . roleNames) (readIORef elab.settings)
    | Nothing => pure []
  SomeGlobals names <- meaningOf elab scope (MkWritten Unqualified conversion)
    | _ => pure []
  flip keepIf names $ \name => do
    (_, VPi _ _ Explicit _ _ codomain) <- globalTerm elab scope name
      | _ => pure False
    pure (null (binderQuantities codomain))

||| A literal of a primitive type or of `Nat` is built at once; any other goes through its conversion.
export
checkLiteral : Elab -> Scope -> Span -> Origin -> Literal -> Value -> IO Term
checkLiteral elab scope span origin literal expected = whenReady elab scope span kind expected $ \pressure => do
  (wanted, blockers) <- whnfBlocked elab.machine expected
  case (wanted, literal) of
    (VScalar scalar, _) => map Ready (maybe converted (pure . Lit) (literalOfScalar scalar literal))
    (VCon former _, Whole _ count) =>
      map Ready (if isNat former then pure (Numeral former (max 0 count)) else converted)
    (VLazy _ _, _) => map Ready (check elab scope (ROverloaded span literal) expected)
    _ => if null blockers then map Ready converted else
      whilePatient pressure blockers (map Ready (fixedConversions elab scope literal >>= byDefault))
  where
    kind : ProblemKind
    kind = case literal of
      Whole _ _ => WholeLiteral
      _ => OtherLiteral

    ||| Where nothing decides the type, the one conversion that names its own is preferred, if the uses agree.
    byDefault : List Name -> IO Term
    byDefault [conversion] = do
      Left _ <- trial elab AllProblems (const True) $ do
                  term <- elab.checkEntryPoint elab scope origin
                            (RApp span (exactly span conversion) [Positional (RLiteral span literal)]) expected
                  map (const term) (wake elab)
        | Right term => pure term
      byDefault []
    byDefault _ = checkPlainLiteral elab scope span origin literal expected

    converted : IO Term
    converted = do
      current <- readIORef elab.settings
      case lookup (Converts (literalType literal)) current.roleNames of
        Nothing => checkPlainLiteral elab scope span origin literal expected
        Just conversion => do
          let inner = { probe := map (+ 1) scope.probe } scope
          elab.checkEntryPoint elab inner origin
            (RApp span (plain span conversion) [Positional (RLiteral span literal)])
                               expected

export
builtinCall : Elab -> Span -> Space -> Label -> List Raw -> IO Raw
builtinCall elab span home text arguments = do
  function <- builtin elab span home text
  pure (applyRaw span function (map Positional arguments))

||| Whether an expression is plainly a value and not a type.
isPlainValue : Elab -> Scope -> Raw -> IO Bool
isPlainValue _ _ (ROverloaded _ _) = pure True
isPlainValue elab scope (RVar _ written) = do
  AVariable level <- meaningOf elab scope written
    | _ => pure False
  type <- typeAt elab.machine scope.context level >>= whnf elab.machine
  pure (case type of
          VCon _ _ => True
          VScalar _ => True
          VVar _ _ => True
          _ => False)
isPlainValue _ _ _ = pure False

||| Brackets stand for a type where a type is expected, and otherwise for a value.
typeOrValue : Elab -> Scope -> Span -> Origin -> List Raw -> IO Raw -> IO Raw -> Value -> IO Term
typeOrValue elab scope span origin parts asType asValue expected =
  whenReady elab scope span Structure expected $ \pressure => do
    (wanted, blockers) <- whnfBlocked elab.machine expected
    evident <- if null blockers then pure True else anyHolds (isPlainValue elab scope) parts
    case wanted of
      VUniverse => asType >>= go
      _ => whilePatient pressure (if evident then [] else blockers) (asValue >>= go)
  where
    go : Raw -> IO (Answer pressure Term)
    go raw = map Ready (elab.checkEntryPoint elab scope origin raw expected)

export
checkUnit : Elab -> Scope -> Span -> Origin -> Value -> IO Term
checkUnit elab scope span origin =
  typeOrValue elab scope span origin [] (builtin elab span "Builtin" "Unit") (builtin elab span "Builtin" "MkUnit")

export
checkPair : Elab -> Scope -> Span -> Origin -> Raw -> Raw -> Value -> IO Term
checkPair elab scope span origin left right =
  typeOrValue elab scope span origin [left, right] (builtinCall elab span "Builtin" "Pair" [left, right])
              (builtinCall elab span "Builtin" "MkPair" [left, right])

export
checkDependentPair : Elab -> Scope -> Span -> Origin -> Raw -> Maybe Raw -> Raw -> Value -> IO Term
checkDependentPair elab scope span origin first annotation second expected = case (first, annotation) of
  (RVar at (MkWritten Unqualified text), Just type) => asType at text type >>= \raw => check elab scope raw expected
  (RWild at, Just type) => asType at "_" type >>= \raw => check elab scope raw expected
  (RVar at (MkWritten Unqualified text), Nothing) => untyped at text
  (RWild at, Nothing) => untyped at Unnamed
  _ => asValue >>= \raw => elab.checkEntryPoint elab scope origin raw expected
  where
    asType : Span -> Label -> Raw -> IO Raw
    asType at text type =
      builtinCall elab span "Builtin.DPair" "DPair"
        [type, RLam span (MkBinder at Nothing RExplicit text (RWild at)) second]

    asValue : IO Raw
    asValue = builtinCall elab span "Builtin.DPair" "MkDPair" [first, second]

    untyped : Span -> Label -> IO Term
    untyped at text = do
      type <- map (\current => if current.defersPairs then RInfer at else RWild at) (readIORef elab.settings)
      typeOrValue elab scope span origin [] (asType at text type) asValue expected

||| `a = b` is homogeneous unless the two types are known to differ.
export
checkEquation : Elab -> Scope -> Span -> Origin -> Raw -> Raw -> Value -> IO Term
checkEquation elab scope span origin left right expected = do
  same <- builtinCall elab span "Builtin" "===" [left, right]
  mixed <- builtinCall elab span "Builtin" "~=~" [left, right]
  Left (MkFailure at cause) <- attemptAs same
    | Right term => pure term
  Left _ <- attemptAs mixed
    | Right term => pure term
  -- A guess that was only tried out may be what failed.
  trial elab OwnProblems (const True) (checked same) >>= either (\_ => refuse elab at cause) pure
  where
    checked : Raw -> IO Term
    checked raw = elab.checkEntryPoint elab scope origin raw expected

    ||| A reading that leaves problems behind is taken only if they look as if they can be solved.
    attemptAs : Raw -> IO (Either Failure Term)
    attemptAs raw = trial elab OwnProblems (const True) $ do
      first <- nextProblem elab
      term <- checked raw
      Left (MkFailure at cause) <- trial elab AllProblems (const False) (press elab first)
        | Right _ => pure term
      refuse elab at cause
