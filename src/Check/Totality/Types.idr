||| What the totality checks ask of a type.
module Check.Totality.Types

import Basic.Quantity
import Check.Totality.References
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Scope
import Core.Term
import Core.Value
import Data.List
import Eval.Machine
import Eval.Quote
import Eval.Reduce

%default covering

||| What a function type gives after all its arguments, with their types. Any other type gives itself.
export
unwind : Machine -> Level -> Value -> IO (List (Level, Value), Value)
unwind machine size type = do
  VPi _ _ _ domain scope codomain <- spendFuel machine >> whnf machine type
    | result => pure ([], result)
  when (size > 100 * binderLimit) (runOut machine)
  (later, result) <- eval machine (Extend (rigid size) scope) codomain >>= unwind machine (size + 1)
  pure ((size, domain) :: later, result)

||| Whether the examination of these globals, or of any that it leads to, finds something. It gives `Nothing` if it
||| does, and otherwise what to examine next.
export
finds : (Name -> IO (Maybe (List Name))) -> List Name -> IO Bool
finds examine = go (nameSet [])
  where
    go : NameSet -> List Name -> IO Bool
    go _ [] = pure False
    go seen (name :: rest) = if isIn seen name then go seen rest else do
      Just next <- examine name
        | Nothing => pure True
      go (including name seen) (next ++ rest)

export
partsOf : Term -> List Term
partsOf (App _ function argument) = [function, argument]
partsOf (Pi _ _ _ domain codomain) = [domain, codomain]
partsOf (Let _ _ _ bound inner) = [bound, inner]
partsOf (Lam _ _ inner) = [inner]
partsOf (LazyType _ inner) = [inner]
partsOf (Delayed inner) = [inner]
partsOf (Forced inner) = [inner]
partsOf (At _ inner) = [inner]
partsOf _ = []

||| Whether a test holds of a part of a type, or of the constructors and the functions that it mentions.
export
involves : Globals -> (parts : Term -> List Term) -> (inConstructor : Term -> List Term) -> (Term -> IO Bool) -> Term
        -> IO Bool
involves table parts inConstructor test type = search [] type >>= maybe (pure True) (finds examine)
  where
    search : List Name -> Term -> IO (Maybe (List Name))

    searchAll : List Name -> List Term -> IO (Maybe (List Name))
    searchAll found [] = pure (Just found)
    searchAll found (term :: rest) = search found term >>= maybe (pure Nothing) (\more => searchAll more rest)

    search found (Global name) = pure (Just (name :: found))
    search found term = if !(test term) then pure Nothing else searchAll found (parts term)

    examine : Name -> IO (Maybe (List Name))
    examine name = do
      definition <- seeThrough table name
      case definition.body of
        TypeConstructor (Just info) => pure (Just info.constructors)
        DataConstructor _ => searchAll [] (inConstructor definition.signature)
        _ => searchAll [] (map rightSide (clausesOf definition))

||| The types of the fields that a constructor's result type does not name, with or without the erased ones.
chosenFields : (erasedToo : Bool) -> (signature : Term) -> List Term
chosenFields erasedToo signature =
  let fields = zip (binderQuantities signature) (binderTypes signature)
      named = freeLevels (cast (length fields)) (resultOf signature)
  in [type | (level, quantity, type) <- zip (levelsFor 0 fields) fields
           , not (elem level named), erasedToo || not (isErased quantity)]

||| Whether a type can be had from a value of this type, other than one that the type itself names.
export
carriesType : Globals -> (erasedToo : Bool) -> Term -> IO Bool
carriesType table erasedToo =
  involves table given (chosenFields erasedToo) (\case Universe => pure True; _ => pure False)
  where
    given : Term -> List Term
    given (Pi _ _ _ _ codomain) = [codomain]
    given term@(App Zero function _) = if erasedToo then partsOf term else [function]
    given term = partsOf term

||| Whether a type holds nothing but more of itself, as a proof of accessibility does.
isBareTree : Machine -> Value -> IO Bool
isBareTree machine (VCon name _) = do
  Just constructors <- constructorsOf machine name
    | Nothing => pure False
  fields <- map (concatMap (chosenFields True . signature)) (traverse (definitionOf machine.globals) constructors)
  pure (all (\field => case fst (unapply (resultOf field)) of { Global other => other == name; _ => False }) fields)
isBareTree _ _ = pure False

public export
data Opening = Applying | Forcing

||| The ways to open a value, one after the other, that give nothing larger than the value.
public export
data Reach
  = ||| A more exact type may allow more.
    AtLeast (List Opening)
  | ||| The next argument may hold a type, and with that the value itself.
    NoFurther (List Opening)

export
openings : Reach -> List Opening
openings (AtLeast steps) = steps
openings (NoFurther steps) = steps

||| What two types of one value allow together.
export
combined : Reach -> Reach -> Reach
combined (AtLeast earlier) (AtLeast later) = AtLeast (if length later > length earlier then later else earlier)
combined (AtLeast _) barred = barred
combined barred _ = barred

export
reachOf : Machine -> Level -> Value -> IO Reach
reachOf machine start = go start []
  where
    ||| The openings before the first application, given all of them backwards.
    onlyForcing : List Opening -> List Opening
    onlyForcing = takeWhile (\case Forcing => True; Applying => False) . reverse

    go : Level -> List Opening -> Value -> IO Reach
    go size taken type = if lengthOf taken > 100 then pure (NoFurther []) else whnf machine type >>= \case
      VLazy Inductive inner => go size (Forcing :: taken) inner
      VPi _ _ _ domain scope codomain => do
        rest <- eval machine (Extend (rigid size) scope) codomain
        -- An erased type can shape the result only through the result's type.
        let isDependent = usesInnermost codomain
        carries <- if !(allHold id [pure isDependent, unwind machine (size + 1) rest >>= isBareTree machine . snd])
          then map (\case (_, VUniverse) => True; _ => False) (unwind machine size domain)
          else quote machine size domain >>= carriesType machine.globals isDependent
        if carries then pure (NoFurther (onlyForcing taken)) else go (size + 1) (Applying :: taken) rest
      VUniverse => pure (NoFurther (onlyForcing taken))
      VVar _ _ => pure (AtLeast (onlyForcing taken))
      _ => pure (AtLeast (reverse taken))
