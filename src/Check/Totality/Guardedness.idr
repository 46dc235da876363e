||| What productivity needs to know of globals: which arguments are `Inf`, and which functions are as good as
||| constructors.
module Check.Totality.Guardedness

import Basic.Quantity
import Check.Attributes
import Check.Quantifiers
import Check.Totality.Operand
import Check.Totality.Peeling
import Check.Totality.Roles
import Check.Totality.Types
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Scope
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Eval.Machine
import Eval.Reduce
import Support.IntMap

%default covering

||| How many parts of an operand are looked at to find its type. What matching has told of it may be circular.
sketchLimit : Int
sketchLimit = 2000

||| A closed term for the top of an operand, with a hole for the rest.
sketch : Globals -> Knowledge -> Operand -> IO Term
sketch table knowledge whole = go sketchLimit whole
  where
    ||| The parts of a term share its budget equally.
    go : (budget : Int) -> Operand -> IO Term

    applied : Int -> Name -> List Operand -> IO Term
    applied budget name arguments =
      map (headTerm (HeadName name)) (traverse (go (div (budget - 1) (max 1 (cast (length arguments))))) arguments)

    go budget given = if budget <= 0 then pure (Hole "") else viewOf table knowledge given >>= \case
      Headed (HeadName name) fields => applied budget name fields
      Headed other [] => pure (headTerm other [])
      Called name arguments => applied budget name arguments
      Paused inner => map Delayed (go (budget - 1) inner)
      DelayType laziness => pure (LazyType laziness (Hole ""))
      _ => pure (Hole "")

||| For each argument of a global, whether it is of type `Inf`, or a function that gives one.
export
infinitePositions : Machine -> Knowledge -> Term -> List Operand -> IO (List Bool)
infinitePositions machine knowledge type arguments = go Empty type arguments
  where
    go : Env -> Term -> List Operand -> IO (List Bool)
    go _ _ [] = pure []
    go scope (Pi _ _ _ domain codomain) (argument :: rest) = do
      given <- eval machine scope domain >>= delayGiven machine 0
      value <- sketch machine.globals knowledge argument >>= eval machine Empty
      map (\later => (map fst given == Just Coinductive) :: later) (go (Extend value scope) codomain rest)
    go _ _ rest = pure (map (const False) rest)

||| Memoises a fact that may depend on itself, and is taken to be false meanwhile.
inductively : Memo Bool -> Name -> IO Bool -> IO Bool
inductively memo name compute = memoised memo name (modifyIORef memo (insertMap name.number False) >> compute)

||| Whether a global only puts its arguments under constructors, as the `>>=` of an infinite process does.
export
onlyConstructs : Globals -> Memo Bool -> Name -> IO Bool
onlyConstructs table memo name = inductively memo name $ do
  definition <- seeThrough table name
  case definition.body of
    DataConstructor _ => pure True
    TypeConstructor _ => pure True
    Function clauses@(_ :: _) _ => allHold clauseConstructs clauses
    _ => pure False
  where
    isGlobalHeaded : Term -> Bool
    isGlobalHeaded term = case fst (unapply term) of
      Global _ => True
      Lam _ _ inner => isGlobalHeaded inner
      _ => False

    ||| An unknown function might do anything with an argument of the clause, so it gets only what a lambda binds.
    constructs : (lambdas : Int) -> Term -> IO Bool
    constructs lambdas term =
      let (function, arguments) = unapply term
          running = map snd (filter (not . isErased . fst) arguments)
          isLocal = \argument => all (>= 0) (freeLevels lambdas argument)
      in case function of
        Global other => allHold id [onlyConstructs table memo other, allHold (constructs lambdas) running]
        Prim _ => pure False
        Let _ _ _ _ _ => pure False
        _ => if not (all isLocal running) then pure False else case function of
          Lam _ _ inner => constructs (lambdas + 1) inner
          Delayed inner => constructs lambdas inner
          Forced inner => constructs lambdas inner
          _ => allHold (constructs lambdas) running

    clauseConstructs : Clause -> IO Bool
    clauseConstructs clause = allHold id
      [pure (isGlobalHeaded clause.rightSide), constructs 0 clause.rightSide, map not (forcesUnguarded table [] clause)]
