||| What productivity needs to know of globals: which arguments are `Inf`, which functions are as good as
||| constructors, and which take infinite data apart.
module Check.Totality.Guardedness

import Check.Attributes
import Check.Totality.Operand
import Check.Totality.Roles
import Core.Definition
import Core.Eval
import Core.Globals
import Core.Machine
import Core.Pattern
import Core.Quantity
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Support.IntMap

%default covering

||| The kind of delay that a type gives, after any arguments.
export
delayGiven : Machine -> Level -> Value -> IO (Maybe (Laziness, Value))
delayGiven machine size type = do
  normal <- whnf machine type
  case normal of
    VLazy laziness inner => pure (Just (laziness, inner))
    VPi _ _ _ _ scope codomain => eval machine (Extend (rigid size) scope) codomain >>= delayGiven machine (size + 1)
    _ => pure Nothing

||| A closed term for the top of an operand, with a hole for the rest.
sketch : Globals -> Knowledge -> Int -> Operand -> IO Term
sketch _ _ 0 _ = pure (Hole "")
sketch table knowledge depth given = do
  found <- viewOf table knowledge given
  case found of
    Headed (HeadName name) fields => applied name fields
    Headed other [] => pure (headTerm other [])
    Called name arguments => applied name arguments
    Paused inner => map Delayed (sketch table knowledge depth inner)
    DelayType laziness => pure (LazyType laziness (Hole ""))
    _ => pure (Hole "")
  where
    applied : Name -> List Operand -> IO Term
    applied name arguments = map (headTerm (HeadName name)) (traverse (sketch table knowledge (depth - 1)) arguments)

||| For each argument of a global, whether it is of type `Inf`, or a function that gives one.
export
infinitePositions : Machine -> Knowledge -> Term -> List Operand -> IO (List Bool)
infinitePositions machine knowledge type arguments = go Empty type arguments
  where
    go : Env -> Term -> List Operand -> IO (List Bool)
    go _ _ [] = pure []
    go scope (Pi _ _ _ domain codomain) (argument :: rest) = do
      given <- eval machine scope domain >>= delayGiven machine 0
      value <- sketch machine.globals knowledge 6 argument >>= eval machine Empty
      map (\later => (map fst given == Just Coinductive) :: later) (go (Extend value scope) codomain rest)
    go _ _ rest = pure (map (const False) rest)

||| Whether a test holds of some subterm that runs, outside any `Delay` unless those are included.
||| The test is told the size of the scope.
anyRunning : Bool -> (Level -> Term -> IO Bool) -> Level -> Term -> IO Bool
anyRunning includesDelayed test size term = do
  False <- test size term
    | True => pure True
  case term of
    App quantity function argument => do
      False <- inside size function
        | True => pure True
      if isErased quantity then pure False else inside size argument
    Let _ _ _ bound inner => do
      False <- inside size bound
        | True => pure True
      inside (size + 1) inner
    Lam _ _ inner => inside (size + 1) inner
    Delayed inner => if includesDelayed then inside size inner else pure False
    Forced inner => inside size inner
    At _ inner => inside size inner
    _ => pure False
  where
    inside : Level -> Term -> IO Bool
    inside = anyRunning includesDelayed test

anyClause : (Clause -> IO Bool) -> List Clause -> IO Bool
anyClause _ [] = pure False
anyClause holds (clause :: rest) = do
  False <- holds clause
    | True => pure True
  anyClause holds rest

||| Memoises a fact that may depend on itself, and is taken to be false meanwhile.
inductively : Memo Bool -> Name -> IO Bool -> IO Bool
inductively memo name compute = memoised memo name (modifyIORef memo (insertMap name.number False) >> compute)

isForce : Term -> Bool
isForce (Forced _) = True
isForce _ = False

matchesDelay : Step -> Bool
matchesDelay (Match _ HeadDelay) = True
matchesDelay _ = False

||| Whether a global only puts its arguments under constructors, as the `>>=` of an infinite process does.
export
onlyConstructs : Globals -> Memo Bool -> Name -> IO Bool
onlyConstructs table memo name = inductively memo name $ do
  definition <- seeThrough table name
  case definition.body of
    DataConstructor _ => pure True
    TypeConstructor _ => pure True
    Function clauses@(_ :: _) _ => map not (anyClause doesMore clauses)
    _ => pure False
  where
    computes : Level -> Term -> IO Bool
    computes _ (Global other) = map not (onlyConstructs table memo other)
    computes _ (Prim _) = pure True
    computes _ _ = pure False

    isGlobalHeaded : Term -> Bool
    isGlobalHeaded term = case fst (unapply term) of
      Global _ => True
      Lam _ _ inner => isGlobalHeaded inner
      _ => False

    doesMore : Clause -> IO Bool
    doesMore clause = if any matchesDelay clause.steps || not (isGlobalHeaded clause.rightSide) then pure True else do
      False <- anyRunning False (\_, term => pure (isForce term)) 0 clause.rightSide
        | True => pure True
      anyRunning True computes 0 clause.rightSide

isInfinite : Term -> Bool
isInfinite (LazyType laziness _) = laziness == Coinductive
isInfinite (Pi _ _ _ _ codomain) = isInfinite codomain
isInfinite _ = False

||| The fields of a test that are declared `Inf`.
infiniteFields : Globals -> Test -> IO (List Level)
infiniteFields table (MkTest _ (HeadName name) fields) =
  map (\definition => go definition.signature fields) (definitionOf table name)
  where
    go : Term -> List Level -> List Level
    go (Pi _ _ _ domain codomain) (field :: rest) =
      if isInfinite domain then field :: go codomain rest else go codomain rest
    go _ _ = []
infiniteFields _ _ = pure []

||| Whether a function may look past a constructor of infinite data before it has produced one.
export
peels : Globals -> Memo Bool -> Name -> IO Bool
peels table memo name =
  inductively memo name (seeThrough table name >>= \definition => anyClause looks (clausesOf definition))
  where
    opens : List Level -> List Level -> Level -> Term -> IO Bool
    opens _ _ _ (Global other) = peels table memo other
    opens _ opened size (Var (MkIndex index)) = pure (elem (size - index - 1) opened)
    opens infinite _ size (Forced inner) = pure (case fst (unapply inner) of
      Var (MkIndex index) => elem (size - index - 1) infinite
      _ => False)
    opens _ _ _ _ = pure False

    looks : Clause -> IO Bool
    looks clause = do
      patterns <- readPatterns table clause.steps
      infinite <- map concat (traverse (infiniteFields table) patterns.clauseTests)
      let opened = concatMap boundFields (filter (\test => elem test.testedLevel infinite) patterns.clauseTests)
      if any (\test => elem test.testedLevel opened) patterns.clauseTests
        then pure True
        else anyRunning False (opens infinite opened) patterns.variableCount clause.rightSide
