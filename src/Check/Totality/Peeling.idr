||| Whether code may *peel* infinite data: take more constructors off it than it has put on its own result.
module Check.Totality.Peeling

import Basic.Quantity
import Check.Attributes
import Check.Totality.Facts
import Check.Totality.References
import Check.Totality.Types
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Scope
import Core.Term
import Core.Value
import Data.List
import Data.Maybe
import Eval.Machine
import Eval.Quote
import Eval.Reduce

%default covering

isInfinite : Term -> Bool
isInfinite (LazyType laziness _) = laziness == Coinductive
isInfinite (Pi _ _ _ _ codomain) = isInfinite codomain
isInfinite _ = False

||| Whether a clause forces something other than the given variables. It may force one of its own variables within
||| an argument that is declared `Inf`, since that puts back the level that it takes off.
forcesUnguarded : Globals -> (harmless : List Level) -> Clause -> IO Bool
forcesUnguarded table harmless clause = do
  count <- map variableCount (readPatterns table clause.steps)
  forces count False count clause.rightSide
  where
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
        let inArgument = \((_, argument), isGuard) =>
              if isGuard then forcesUnderGuard own isGuarded size argument else forces own isGuarded size argument
        anyHolds inArgument (zip arguments (map isInfinite declared ++ map (const False) arguments))
      (Forced inner, _) => case fst (unapply inner) of
        Var index =>
          let level = levelOf size index
          in if elem level harmless || isGuarded && level < own then forces own False size inner else pure True
        _ => pure True
      (Let _ _ _ bound inner, _) => anyHolds (uncurry (forces own isGuarded)) [(size, bound), (size + 1, inner)]
      (Lam _ _ inner, _) => forces own isGuarded (size + 1) inner
      (Pi _ _ _ domain codomain, _) => anyHolds (uncurry (forces own isGuarded)) [(size, domain), (size + 1, codomain)]
      (other, _) => anyHolds (forces own isGuarded size) (partsOf other)

||| Whether a function peels by itself. Its case tree may force what no clause does, to find a case impossible, and a
||| match on a type may turn a function of any data into one of infinite data.
export
peels : Machine -> Definition -> IO Bool
peels machine definition = anyHolds id [anySplit reveals definition, anyHolds inClause (clausesOf definition)]
  where
    reveals : Head -> IO Bool
    reveals (HeadName name) = map isDataType (definitionOf machine.globals name)
    reveals other = pure (other == HeadDelay)

    inClause : Clause -> IO Bool
    inClause clause = allHold id [forcesUnguarded machine.globals [] clause, do
      facts <- factsOf machine definition.signature clause
      let lazy = filter (any (\case Forcing => True; Applying => False) . openings . snd) facts.reaches
      forcesUnguarded machine.globals (map fst lazy) clause]

||| Whether a test holds of a part of a type, or of the fields, indices and synonyms that it mentions.
anyPart : Globals -> (Term -> IO Bool) -> Term -> IO Bool
anyPart table = involves table partsOf (\signature => resultOf signature :: binderTypes signature)

takesType : Globals -> Quantity -> (domain : Term) -> IO Bool
takesType table quantity domain = if isErased quantity then pure False else carriesType table False domain

||| Whether code of this type can tell that something is infinite: the type says so, or it can match on a type.
knowsInfinite : Globals -> Term -> IO Bool
knowsInfinite table = anyPart table $ \case
  Pi quantity _ _ domain _ => takesType table quantity domain
  other => pure (isInfinite other)

||| Whether a value of a type may hold a function that peels, or evidence that turns another function into one.
mayHoldPeeler : Globals -> Term -> IO Bool
mayHoldPeeler table = involves table partsOf inConstructor takesInfinite
  where
    ||| An index is as good as a domain, since matching can equate the two.
    inConstructor : Term -> List Term
    inConstructor signature =
      binderTypes signature ++ [Pi Zero "" Explicit index Absent | (_, index) <- snd (unapply (resultOf signature))]

    ||| How a data type or a synonym can use an argument other than by holding values of it.
    usesArgument : Term -> Bool
    usesArgument (Pi _ _ _ _ _) = True
    usesArgument (App _ (Var _) _) = True
    usesArgument (App _ function argument) = not (null (intersect (freeLevels 0 function) (freeLevels 0 argument)))
    usesArgument _ = False

    takesInfinite : Term -> IO Bool
    takesInfinite (Pi quantity _ _ domain codomain) = anyHolds id
      [anyPart table (pure . isInfinite) domain, case resultOf codomain of
         Universe => pure False
         _ => takesType table quantity domain]
    takesInfinite (App _ former argument) = allHold id
      [anyPart table (pure . isInfinite) argument, case unapply former of
         (constant@(Global _), _) => anyPart table (pure . usesArgument) constant
         _ => pure True]
    takesInfinite _ = pure False

||| Whether a function may be given one that peels: as an argument, or through a function within its result.
export
receivesPeeler : Machine -> Definition -> IO Bool
receivesPeeler machine definition = do
  (domains, result) <- eval machine Empty definition.signature >>= unwind machine 0
  anyHolds (\(size, type) => quote machine size type >>= mayHoldPeeler machine.globals)
           ((cast (length domains), result) :: domains)

||| Whether some globals peel, themselves or through what they call. Code outside the loop can get hold of the
||| loop's results only as its type allows.
export
callsPeeler : Machine -> (loop : List Name) -> List Name -> IO Bool
callsPeeler machine loop = finds $ \name => do
  definition <- seeThrough machine.globals name
  let isOutside = not (elem name loop || isLifted definition || definition.attributes.isTerminationInline)
  Function _ _ <- pure definition.body
    | _ => pure (Just [])
  True <- anyHolds id [ pure (not isOutside || isErased definition.availability)
                      , knowsInfinite machine.globals definition.signature ]
    | False => pure (Just [])
  pure (toMaybe (not !(peels machine definition)) (namesInOrder (bodyReferences definition)))

||| Whether some functions may peel: themselves, through what they call, or through what they are given.
export
mayPeel : Machine -> List Name -> IO Bool
mayPeel machine names = anyHolds id
  [anyHolds (definitionOf machine.globals >=> receivesPeeler machine) names, callsPeeler machine names names]
