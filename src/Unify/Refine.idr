||| The typed meaning of one step of a left-hand side or case tree: taking an argument, and matching a
||| variable against a head, with first-order unification of the indices.
module Unify.Refine

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Scope
import Core.Term
import Core.Value
import Data.List
import Eval.Context
import Eval.Machine
import Eval.Quote
import Eval.Reduce
import Unify.Convert

%default covering

public export
data Refinement
  = Refined Context
  | ||| These two values, of this context, would have to be equal and cannot be.
    Conflict Context Value Value
  | ||| The head belongs to another type, or the variable's type is not known to be a data type.
    Mistyped

||| Binds the next argument of a function of the given type, and gives the rest of the type.
export
takeArgument : Machine -> Context -> Value -> IO (Maybe (Context, Value))
takeArgument machine context type = do
  VPi quantity name how domain scope codomain <- whnf machine type
    | _ => pure Nothing
  extended <- case how of
    Pinned term => map (bindSolved context name quantity Implicit domain) (eval machine scope term)
    _ => pure (bind context name quantity how domain)
  rest <- eval machine (Extend (valueAt extended context.size) scope) codomain
  pure (Just (extended, rest))

||| Whether a term, in a scope of the given size, mentions a variable, even through a `let`.
mentions : Context -> Level -> Level -> Term -> Bool
mentions context wanted scope term = any leadsThere (nub (freeLevels scope term))
  where
    leadsThere : Level -> Bool
    leadsThere level = level == wanted || (level > wanted && (case valueAt context level of
      VLet own cell _ => mentions context wanted own cell.letTerm
      _ => False))

underConstructors : Machine -> Level -> Value -> IO Bool
underConstructors machine wanted given = do
  value <- whnf machine given
  case value of
    VVar level Bare => pure (level == wanted)
    VCon name spine => do
      definition <- definitionOf machine.globals name
      case definition.body of
        DataConstructor _ => anyHolds (underConstructors machine wanted) (spineArguments spine)
        _ => pure False
    _ => pure False

||| Of two equal variables, the one with the lower rank is solved, so that the other is there at run time.
rank : Context -> Level -> (Int, Level)
rank context level = case (localAt context level).localQuantity of
  Zero => (0, negate level)
  One => (1, negate level)
  Many => (2, negate level)

isCanonical : Value -> Bool
isCanonical (VCon _ _) = True
isCanonical (VLit _) = True
isCanonical (VNumeral _ _) = True
isCanonical (VScalar _) = True
isCanonical VUniverse = True
isCanonical (VPi _ _ _ _ _ _) = True
isCanonical (VLazy _ _) = True
isCanonical (VDelay _) = True
isCanonical _ = False

||| The equations that two canonical values come down to, if their heads agree.
decompose : Machine -> Value -> Value -> IO (Maybe (List (Value, Value)))
decompose _ (VCon left leftSpine) (VCon right rightSpine) =
  pure (if left == right then Just (zip (spineArguments leftSpine) (spineArguments rightSpine)) else Nothing)
decompose _ (VNumeral _ left) (VNumeral _ right) = pure (if left == right then Just [] else Nothing)
decompose machine left@(VNumeral _ _) right@(VCon _ _) = do
  opened <- openNumeral machine left
  decompose machine opened right
decompose machine left@(VCon _ _) right@(VNumeral _ _) = openNumeral machine right >>= decompose machine left
decompose _ (VLit left) (VLit right) = pure (if left == right then Just [] else Nothing)
decompose _ (VScalar left) (VScalar right) = pure (if left == right then Just [] else Nothing)
decompose _ VUniverse VUniverse = pure (Just [])
decompose _ (VPi leftQuantity name _ leftDomain leftEnv left) (VPi rightQuantity _ _ rightDomain rightEnv right) =
  pure (if leftQuantity /= rightQuantity then Nothing else
          Just [(leftDomain, rightDomain), (VLam Many name leftEnv left, VLam Many name rightEnv right)])
decompose _ (VLazy leftKind left) (VLazy rightKind right) =
  pure (if leftKind == rightKind then Just [(left, right)] else Nothing)
decompose _ (VDelay left) (VDelay right) = pure (Just [(left, right)])
decompose _ _ _ = pure Nothing

||| Solves equations in order. Variables from `fresh` up are the fields just bound, which no
||| metavariable can mention.
equate : Machine -> (fresh : Level) -> Context -> List (Value, Value) -> IO Refinement

||| After a solution, goes on with the remaining equations and then the stuck ones.
resume : Machine -> Level -> Context -> List (Value, Value) -> IO Refinement

solveAndResume : Machine -> Level -> Context -> Level -> Value -> List (Value, Value) -> IO Refinement
solveAndResume machine fresh context level value later = do
  solved <- solveVariable machine context level value Nothing
  resume machine fresh solved later

resume machine fresh solved later = do
  equations <- for (later ++ reverse solved.stuck) $ \(left, right) => do
    newLeft <- refresh machine solved left
    newRight <- refresh machine solved right
    pure (newLeft, newRight)
  equate machine fresh ({ stuck := [] } solved) equations

equate _ _ context [] = pure (Refined context)
equate machine fresh context ((givenLeft, givenRight) :: later) = do
  Holds <- unify machine Folded context.size givenLeft givenRight
    | _ => do left <- whnf machine givenLeft
              right <- whnf machine givenRight
              step left right
  equate machine fresh context later
  where
    postpone : Value -> Value -> IO Refinement
    postpone left right = do
      Holds <- unify machine Cautious context.size left right
        | _ => equate machine fresh ({ stuck := (left, right) :: context.stuck } context) later
      equate machine fresh context later

    solving : Level -> Value -> Value -> IO Refinement
    solving level folded value = do
      term <- quote machine context.size folded
      if not (mentions context level context.size term)
        then solveAndResume machine fresh context level folded later
        else do
          normal <- normalise machine context.size value
          cyclic <- underConstructors machine level value
          if cyclic then pure (Conflict context (rigid level) value) else
            if mentions context level context.size normal then postpone (rigid level) value else do
              simpler <- eval machine context.env normal
              solveAndResume machine fresh context level simpler later

    step : Value -> Value -> IO Refinement
    step left@(VVar leftLevel Bare) right@(VVar rightLevel Bare) =
      if leftLevel == rightLevel then equate machine fresh context later else
        if rank context leftLevel < rank context rightLevel
          then solveAndResume machine fresh context leftLevel right later
          else solveAndResume machine fresh context rightLevel left later
    step left@(VVar level Bare) right@(VMeta _ _ _) =
      if level >= fresh then solving level right right else postpone left right
    step left@(VMeta _ _ _) right@(VVar _ Bare) = step right left
    step (VVar level Bare) right = solving level givenRight right
    step left (VVar level Bare) = solving level givenLeft left
    step left right =
      if isCanonical left && isCanonical right
        then do
          Just parts <- decompose machine left right
            | Nothing => pure (Conflict context left right)
          equate machine fresh context (parts ++ later)
        else postpone left right

||| The fields that stand alone as an argument of a constructor's result type, with that argument.
export
determinedFields : Term -> List Value -> List (Level, Value)
determinedFields type indices = go 0 type
  where
    pick : Level -> List (Quantity, Term) -> List Value -> List (Level, Value)
    pick count ((_, Var index) :: arguments) (value :: values) =
      (levelOf count index, value) :: pick count arguments values
    pick count (_ :: arguments) (_ :: values) = pick count arguments values
    pick _ _ _ = []

    go : Level -> Term -> List (Level, Value)
    go count (Pi _ _ _ _ codomain) = go (count + 1) codomain
    go count result = pick count (snd (unapply result)) indices

||| The positions of those fields. For a record they are the parameters of its type.
export
parameterPositions : Term -> List Level
parameterPositions type = map fst (determinedFields type (go type))
  where
    go : Term -> List Value
    go (Pi _ _ _ _ codomain) = go codomain
    go result = map (const VAbsent) (snd (unapply result))

||| For each argument of a constructor's result, whether it is still to be unified with that of the matched type. One
||| that has just given an erased field its value is not.
toUnify : Term -> (outer : Quantity) -> List Bool
toUnify type outer = go [] (map snd (snd (unapply (resultOf type))))
  where
    erased : Term -> List Bool -> List Bool
    erased (Pi _ _ (Pinned _) _ codomain) earlier = erased codomain (False :: earlier)
    erased (Pi own _ _ _ codomain) earlier = erased codomain (isErased (times outer own) :: earlier)
    erased _ fields = fields

    go : (seen : List Int) -> List Term -> List Bool
    go seen (Var index :: rest) =
      (elem index.distance seen || not (variableAt index (erased type []))) :: go (index.distance :: seen) rest
    go seen (_ :: rest) = True :: go seen rest
    go _ [] = []

||| Binds the fields of a constructor. Gives them as a spine, and the result type.
bindFields : Machine -> Quantity -> List (Level, Value) -> Context -> Term -> IO (Context, Spine, Value)
bindFields machine outer determined start type = go start Empty Bare type
  where
    go : Context -> Env -> Spine -> Term -> IO (Context, Spine, Value)
    go context fields spine (Pi own name how domain codomain) = do
      domainValue <- eval machine fields domain
      let quantity = times outer own
      extended <- case (how, isErased quantity, lookup (context.size - start.size) determined) of
        (Pinned term, _, _) => map (bindSolved context name quantity Implicit domainValue) (eval machine fields term)
        (_, True, Just value) => pure (bindSolved context name quantity how domainValue value)
        _ => pure (bind context name quantity how domainValue)
      let field = valueAt extended context.size
      go extended (Extend field fields) (Applied spine own field) codomain
    go context fields spine result = do
      resultValue <- eval machine fields result
      pure (context, spine, resultValue)

||| The pattern `0.0` matches `-0.0` too, so it does not tell the value.
isSignedZero : Literal -> Bool
isSignedZero (Real number) = number == 0
isSignedZero _ = False

||| Matches the variable at a level against a head. The fields are bound from the old `size` upwards.
export
matchHead : Machine -> Context -> Level -> Head -> IO Refinement
matchHead machine context level wanted = do
  type <- typeAt machine context level >>= whnf machine
  let quantity = (localAt context level).localQuantity
  case (wanted, type) of
    (HeadName name, _) => do
      definition <- definitionOf machine.globals name
      case (definition.body, type) of
        (DataConstructor info, VCon actual spine) => if info.family /= actual then pure Mistyped else do
          let indices = spineArguments spine
          (extended, fields, result) <-
            bindFields machine quantity (determinedFields definition.signature indices) context definition.signature
          let stated = case result of
                         VCon _ own => spineArguments own
                         _ => []
          finish extended (masked (toUnify definition.signature quantity) (zip stated indices)) (VCon name fields)
        (TypeConstructor _, VUniverse) => do
          (extended, fields, _) <- bindFields machine quantity [] context definition.signature
          finish extended [] (VCon name fields)
        _ => pure Mistyped
    (HeadLiteral literal, VScalar scalar) =>
      if literalType literal /= scalar then pure Mistyped else
        if isSignedZero literal then pure (Refined context) else finish context [] (VLit literal)
    (HeadScalar scalar, VUniverse) => finish context [] (VScalar scalar)
    (HeadUniverse, VUniverse) => finish context [] VUniverse
    (HeadPi, VUniverse) => do
      let domain = rigid context.size
      let inner = times quantity Many
      let extended = bind (bind context "a" inner Explicit VUniverse) "b" inner Explicit
                          (VPi Many "_" Explicit domain Empty Universe)
      let codomain = App Many (Var (MkIndex 1)) (Var (MkIndex 0))
      finish extended [] (VPi Many "x" Explicit domain (Extend (rigid (context.size + 1)) Empty) codomain)
    (HeadDelay, VLazy _ inner) => finish (bind context "_" quantity Explicit inner) [] (VDelay (rigid context.size))
    _ => pure Mistyped
  where
    finish : Context -> List (Value, Value) -> Value -> IO Refinement
    finish extended equations value = do
      Refined unified <- equate machine context.size extended equations
        | failure => pure failure
      current <- carry machine extended unified value
      case (localAt unified level).standing of
        Solved _ => equate machine context.size unified [(valueAt unified level, current)]
        _ => do
          solved <- solveVariable machine unified level current (Just context.size)
          resume machine context.size solved []
