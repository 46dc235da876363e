||| What productivity needs to know of globals: which arguments are `Inf`, and which functions are as good as
||| constructors.
module Check.Totality.Guardedness

import Basic.Quantity
import Check.Totality.Peeling
import Check.Totality.References
import Check.Totality.Shape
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

||| How many parts of a value are looked at to find a type. What matching has told of it may be circular.
sketchLimit : Int
sketchLimit = 2000

||| The top of a shape as a value, with a hole for the rest. Its parts share the budget equally.
sketch : Machine -> Knowledge -> (budget : Int) -> Shape -> IO Value
sketch machine knowledge budget shape = if budget <= 0 then pure (VHole "" Bare) else case known knowledge shape of
  Built found@(HeadName _) _ fields => applied Empty (headTerm found []) fields
  Built other _ [] => eval machine Empty (headTerm other [])
  Unknown _ (ResultOf name arguments) _ => applied Empty (Global name) arguments
  Suspended code => do
    let scope = code.codeFrame.variables
    values <- traverse (sketch machine knowledge (share scope)) scope
    applied (foldr Extend Empty values) code.codeTerm code.supplied
  Counted counted count => pure (VNumeral counted count)
  Deferred _ content => map VDelay (sketch machine knowledge (budget - 1) content)
  DelayType laziness => pure (VLazy laziness (VHole "" Bare))
  _ => pure (VHole "" Bare)
  where
    share : List Shape -> Int
    share parts = div (budget - 1) (max 1 (lengthOf parts))

    applied : Env -> Term -> List Shape -> IO Value
    applied scope function parts = do
      values <- traverse (sketch machine knowledge (share parts)) parts
      foldlM (\sofar => applyValue machine sofar Many) !(eval machine scope function) values

||| Visits the arguments of a global of this type, telling of each whether it is `Inf`, or a function that gives that.
export
withInfiniteFields : Machine -> Knowledge -> Term -> List a -> (Bool -> a -> IO Shape) -> IO (List Shape)
withInfiniteFields machine knowledge type arguments visit = go Empty type arguments
  where
    go : Env -> Term -> List a -> IO (List Shape)
    go scope (Pi _ _ _ domain codomain) (argument :: rest) = do
      (_, given) <- eval machine scope domain >>= unwind machine 0
      shape <- visit (case given of { VLazy Coinductive _ => True; _ => False }) argument
      value <- sketch machine knowledge (if usesInnermost codomain then sketchLimit else 0) shape
      map (shape ::) (go (Extend value scope) codomain rest)
    go _ _ rest = traverse (visit False) rest

||| Memoises a fact that may depend on itself, and is taken to be false meanwhile.
inductively : Memo Bool -> Name -> IO Bool -> IO Bool
inductively memo name compute = memoised memo name (modifyIORef memo (insertMap name.number False) >> compute)

||| Whether a global only puts its arguments under constructors, as the `>>=` of an infinite process does.
export
onlyConstructs : Machine -> Memo Bool -> Name -> IO Bool
onlyConstructs machine memo name = inductively memo name $ do
  definition <- seeThrough machine.globals name
  case definition.body of
    DataConstructor _ => pure True
    TypeConstructor _ => pure True
    Function clauses@(_ :: _) _ =>
      allHold id [allHold (clauseConstructs definition) clauses, map not (peels machine definition)]
    _ => pure False
  where
    isGlobalHeaded : Term -> Bool
    isGlobalHeaded term = case fst (unapply term) of
      Global _ => True
      Lam _ _ inner => isGlobalHeaded inner
      _ => False

    ||| An unknown function might do anything with an argument of the clause, so it gets only what a lambda binds.
    constructs : (lambdas : Level) -> Term -> IO Bool
    constructs lambdas term =
      let (function, arguments) = unapply term
          running = map snd (filter (not . isErased . fst) arguments)
          isLocal = \argument => all (>= 0) (freeLevels lambdas argument)
      in case function of
        Global other => allHold id [onlyConstructs machine memo other, allHold (constructs lambdas) running]
        Prim _ => pure False
        Let _ _ _ _ _ => pure False
        _ => if not (all isLocal running) then pure False else case function of
          Lam _ _ inner => constructs (lambdas + 1) inner
          Delayed inner => constructs lambdas inner
          Forced inner => constructs lambdas inner
          _ => allHold (constructs lambdas) running

    appliesVariable : Term -> Bool
    appliesVariable (App _ (Var _) _) = True
    appliesVariable term = any appliesVariable (partsOf term)

    erasedIn : Term -> List Term
    erasedIn (App Zero function argument) = argument :: erasedIn function
    erasedIn term = concatMap erasedIn (partsOf term)

    ||| Its erased arguments may call anything, as types do, so long as that does not peel.
    clauseConstructs : Definition -> Clause -> IO Bool
    clauseConstructs definition clause = let erased = erasedIn clause.rightSide in allHold id
      [ pure (isGlobalHeaded clause.rightSide), constructs 0 clause.rightSide
      , map not (anyHolds id [ callsPeeler machine [] (namesIn erased)
                             , allHold id [pure (any appliesVariable erased), receivesPeeler machine definition] ]) ]
