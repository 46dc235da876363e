||| Whether code may *peel* infinite data: take more constructors off it than it has put on its own result.
module Check.Totality.Peeling

import Basic.Quantity
import Check.Attributes
import Check.Quantifiers
import Check.Totality.Facts
import Check.Totality.References
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.List
import Data.Maybe
import Eval.Machine

%default covering

isInfinite : Term -> Bool
isInfinite (LazyType laziness _) = laziness == Coinductive
isInfinite (Pi _ _ _ _ codomain) = isInfinite codomain
isInfinite _ = False

||| Whether a clause forces something other than the given variables. It may force one of its own variables within
||| an argument that is declared `Inf`, since that puts back the level that it takes off.
export
forcesUnguarded : Globals -> (harmless : List Level) -> Clause -> IO Bool
forcesUnguarded table harmless clause = do
  patterns <- readPatterns table clause.steps
  if any opensDelay patterns.clauseTests
    then pure True
    else forces patterns.variableCount False patterns.variableCount clause.rightSide
  where
    opensDelay : Test -> Bool
    opensDelay test = test.testedHead == HeadDelay && not (elem test.testedLevel harmless)

    forces : (own : Level) -> (isGuarded : Bool) -> Level -> Term -> IO Bool

    forcesUnderGuard : Level -> Bool -> Level -> Term -> IO Bool
    forcesUnderGuard own isGuarded size (Lam _ _ inner) = forcesUnderGuard own isGuarded (size + 1) inner
    forcesUnderGuard own _ size (Delayed inner) = forces own True size inner
    forcesUnderGuard own isGuarded size term = forces own isGuarded size term

    forces own isGuarded size term = case unapply term of
      (function, arguments@(_ :: _)) => do
        False <- forces own isGuarded size function
          | True => pure True
        declared <- case function of
          Global name => map (binderTypes . signature) (definitionOf table name)
          _ => pure []
        let inArgument = \((quantity, argument), isGuard) =>
              if isErased quantity then pure False
              else if isGuard then forcesUnderGuard own isGuarded size argument
              else forces own isGuarded size argument
        anyHolds inArgument (zip arguments (map isInfinite declared ++ map (const False) arguments))
      (Forced inner, _) => case fst (unapply inner) of
        Var (MkIndex index) =>
          let level = size - index - 1
          in if elem level harmless || isGuarded && level < own then forces own False size inner else pure True
        _ => pure True
      (Let _ _ _ bound inner, _) => anyHolds (uncurry (forces own isGuarded)) [(size, bound), (size + 1, inner)]
      (Lam _ _ inner, _) => forces own isGuarded (size + 1) inner
      (Delayed inner, _) => forces own isGuarded size inner
      _ => pure False

||| Whether the examination of these globals, or of any that it leads to, finds something. It gives `Nothing` if it
||| does, and otherwise what to examine next.
finds : Globals -> (Definition -> IO (Maybe References)) -> List Name -> IO Bool
finds table examine = go (nameSet [])
  where
    go : NameSet -> List Name -> IO Bool
    go _ [] = pure False
    go seen (name :: rest) = if isIn seen name then go seen rest else do
      Just next <- seeThrough table name >>= examine
        | Nothing => pure True
      go (including name seen) (namesInOrder next ++ rest)

clausePeels : Machine -> Definition -> Clause -> IO Bool
clausePeels machine definition clause = do
  True <- forcesUnguarded machine.globals [] clause
    | False => pure False
  facts <- factsOf machine definition.signature clause
  forcesUnguarded machine.globals facts.lazyLevels clause

||| Whether a test holds of a part of a type, or of the fields and synonyms that it mentions.
involves : Globals -> (Term -> IO Bool) -> Term -> IO Bool
involves table test type = do
  False <- anySubterm type
    | True => pure True
  finds table examine (namesInOrder (addReferences noReferences type))
  where
    parts : Term -> List Term
    parts (App _ function argument) = [function, argument]
    parts (Pi _ _ _ domain codomain) = [domain, codomain]
    parts (Let _ _ _ bound inner) = [bound, inner]
    parts (Lam _ _ inner) = [inner]
    parts (LazyType _ inner) = [inner]
    parts _ = []

    anySubterm : Term -> IO Bool
    anySubterm term = do
      False <- test term
        | True => pure True
      anyHolds anySubterm (parts term)

    contents : Definition -> List Term
    contents definition = case definition.body of
      TypeConstructor (Just info) => map Global info.constructors
      DataConstructor _ => resultOf definition.signature :: binderTypes definition.signature
      _ => map rightSide (clausesOf definition)

    examine : Definition -> IO (Maybe References)
    examine definition = do
      holds <- anyHolds anySubterm (contents definition)
      pure (toMaybe (not holds) (foldl addReferences noReferences (contents definition)))

||| Whether a value of a type may hold a function of infinite data: by a domain, or by what stands for a parameter.
||| One that knows nothing of `Inf` cannot peel.
mayHoldPeeler : Globals -> Term -> IO Bool
mayHoldPeeler table = involves table takesInfinite
  where
    holdsInfinite : Term -> IO Bool
    holdsInfinite = involves table (pure . isInfinite)

    takesInfinite : Term -> IO Bool
    takesInfinite (Pi _ _ _ domain _) = holdsInfinite domain
    takesInfinite (App _ former argument) =
      allHold id [holdsInfinite argument, involves table (pure . not . null . binderTypes) former]
    takesInfinite _ = pure False

||| Whether some functions may peel: themselves, through what they call, or through what they are given.
export
mayPeel : Machine -> List Name -> IO Bool
mayPeel machine names = do
  definitions <- traverse (definitionOf machine.globals) names
  False <- anyHolds (mayHoldPeeler machine.globals) (concatMap (binderTypes . signature) definitions)
    | True => pure True
  finds machine.globals examine names
  where
    ||| Code outside the loop can get hold of its results only as its type allows.
    examine : Definition -> IO (Maybe References)
    examine definition = do
      let isInLoop = elem definition.definedName names || isLifted definition || definition.attributes.isTerminationInline
      True <- if isInLoop then pure True else mayHoldPeeler machine.globals definition.signature
        | False => pure (Just noReferences)
      peels <- anyHolds (clausePeels machine definition) (clausesOf definition)
      pure (toMaybe (not peels) (runningReferences definition))
