||| What a search may try for a goal: local variables and their parts, hints, and constructors.
module Elab.Search.Candidates

import Core.Scope
import Data.List
import Data.Maybe
import Elab.State
import Elab.State.Hints
import Elab.State.Names
import Unify.Convert

%default covering

||| A local variable, or a part of one.
public export
record LocalPart where
  constructor MkLocalPart
  ||| The variable was bound as a constraint.
  isConstraint : Bool
  ||| How many parents lead from a dictionary to the part.
  parentDepth : Nat
  ||| Its determining arguments are known, so using it does not decide what it is.
  isKnown : Bool
  fetchPart : IO (Term, Value)

||| A way to a goal: a term and its type, whose arguments are still to be found.
public export
data Candidate = FromLocal LocalPart | FromGlobal Name

export
globalOf : Candidate -> Maybe Name
globalOf (FromGlobal name) = Just name
globalOf _ = Nothing

||| Candidates of one rank.
public export
record Group where
  constructor MkGroup
  ||| No two of them may succeed. Two constraints never may.
  isExclusive : Bool
  candidates : List Candidate

||| The arguments of a goal that must be known before it is searched for.
export
determining : Elab -> Value -> IO (List Value)
determining elab (VCon former spine) = do
  entry <- definition elab former
  let arguments = spineArguments spine
  pure (case entry.attributes.determining of
          Nothing => arguments
          Just wanted => map snd (filter (\argument => elem (fst argument) wanted) (numbered 0 arguments)))
determining _ _ = pure []

||| The metavariables that hide the goal's own head, or that of a determining argument.
export
headBlockers : Elab -> Value -> IO (List MetaId)
headBlockers elab given = do
  (goal, []) <- whnfBlocked elab.machine given
    | (_, blockers) => pure blockers
  arguments <- determining elab goal
  map concat (traverse (map snd . whnfBlocked elab.machine) arguments)

||| Whether a global's result could be the goal, going by the heads of their arguments.
couldGive : Elab -> List Value -> Name -> IO Bool
couldGive elab wanted name = do
  entry <- definition elab name
  case unapply (resultOf entry.signature) of
    (Global former, arguments) => do
      TypeConstructor _ <- map body (definition elab former)
        | _ => pure True
      agree (map snd arguments) wanted
    _ => pure True
  where
    clash : Term -> Value -> IO Bool
    clash (ScalarType own) (VScalar other) = pure (own /= other)
    clash (ScalarType _) (VCon _ _) = pure True
    clash (ScalarType _) (VVar _ _) = pure True
    clash (Global own) value = do
      entry <- definition elab own
      pure (case (entry.body, value) of
              (TypeConstructor _, VCon other _) => own /= other
              (TypeConstructor _, VScalar _) => True
              (TypeConstructor _, VVar _ Bare) => True
              (DataConstructor _, VCon other _) => own /= other
              _ => False)
    clash _ _ = pure False

    agree : List Term -> List Value -> IO Bool
    agree (term :: terms) (value :: values) = do
      False <- clash (fst (unapply term)) value
        | True => pure False
      agree terms values
    agree _ _ = pure True

||| Applies a projection to the value that it takes apart, given the arguments of that value's type.
project : Elab -> Scope -> Name -> List Value -> Term -> IO (Term, Value)
project elab scope name indices whole = do
  entry <- definition elab name
  go (Global name) Empty entry.signature indices
  where
    go : Term -> Env -> Term -> List Value -> IO (Term, Value)
    go function given (Pi quantity _ _ _ codomain) (value :: rest) = do
      argument <- termIn elab scope value
      go (App quantity function argument) (Extend value given) codomain rest
    go function given (Pi quantity _ _ _ codomain) [] = do
      value <- valueIn elab scope whole
      type <- eval elab.machine (Extend value given) codomain
      pure (App quantity function whole, type)
    go function _ _ _ = pure (function, VAbsent)

||| Projects from what a function returns: `\x => part (whole x)`. The type of a value is that of no arguments.
projectResult : Elab -> Scope -> Name -> (Term, Value) -> IO (Term, Value)
projectResult elab scope name (whole, type) = whnf elab.machine type >>= \case
  VCon _ spine => project elab scope name (spineArguments spine) whole
  VPi quantity text _ domain outer codomain => do
    let inner = { context := bind scope.context text quantity Implicit domain } scope
    result <- eval elab.machine (Extend (rigid scope.context.size) outer) codomain
    (part, partType) <- projectResult elab inner name (App quantity (weaken 1 whole) (Var (MkIndex 0)), result)
    function <- Pi quantity text Implicit <$> termIn elab scope domain <*> termIn elab inner partType
    map (MkPair (Lam quantity text part)) (valueIn elab scope function)
  _ => pure (whole, VAbsent)

||| The projections that search follows out of a value of this type.
partsOf : Elab -> Name -> IO (List Name)
partsOf elab former = map reverse (globalHints elab Parent former)

||| The constructor of a type that search takes apart as a pair.
export
tupleConstructor : Elab -> Value -> IO (Maybe Name)
tupleConstructor elab (VCon former _) = do
  entry <- definition elab former
  case (entry.body, isInterface entry, !(partsOf elab former)) of
    (TypeConstructor (Just (MkDataInfo [maker] _)), False, [_, _]) => pure (Just maker)
    _ => pure Nothing
tupleConstructor _ _ = pure Nothing

||| How many parts of one variable search looks into. A type that is computed can have endlessly many.
partLimit : Nat
partLimit = 1000

sameFormer : Value -> Value -> Bool
sameFormer (VMeta _ _ _) _ = True
sameFormer (VCon left _) (VCon right _) = left == right
sameFormer (VCon _ _) _ = False
sameFormer _ (VCon _ _) = False
sameFormer _ (VMeta _ _ _) = False
sameFormer _ _ = True

||| The local variables and parts of tuples that might give the goal, and then the last resorts: their
||| parents, the nearest first, and whatever has a type that is not known yet.
export
localCandidates : Elab -> Scope -> Value -> IO (List Candidate, List Candidate)
localCandidates elab scope goal = do
  found <- walk (scope.context.size - 1) scope.context.locals []
  let (known, unknown) = partition isKnown (reverse found)
  let (direct, parents) = partition ((== 0) . parentDepth) known
  pure (map FromLocal direct, map FromLocal (sortBy (comparing parentDepth) parents ++ unknown))
  where
    endOf : Value -> IO Value
    endOf (VPi _ _ _ _ given codomain) =
      eval elab.machine (Extend VAbsent given) codomain >>= whnf elab.machine >>= endOf
    endOf type = pure type

    ||| A dictionary that was built by hand is there to be found, whatever is still open in its type.
    isSettled : LocalPart -> Value -> IO Bool
    isSettled part type = case (!(headBlockers elab type), type, part.isConstraint) of
      ([], _, _) => pure True
      (_, VCon former _, False) => map isInterface (definition elab former)
      _ => pure False

    ||| The halves of a tuple or the parents of a dictionary, each with its type.
    partsWithin : LocalPart -> (type : Value) -> Name -> IO (List (LocalPart, Value))
    partsWithin whole type former = do
      projections@(_ :: _) <- partsOf elab former
        | [] => pure []
      isTuple <- map (not . isInterface) (definition elab former)
      False <- pure (isTuple && isFunctionType type)
        | True => pure []
      fetched <- whole.fetchPart
      for projections $ \projection => do
        part <- projectResult elab scope projection fetched
        let steps = if isTuple then whole.parentDepth else S whole.parentDepth
        map (MkLocalPart whole.isConstraint steps True (pure part),) (whnf elab.machine (snd part))

    ||| Adds the values that may do among some and all their parts, the nearest first. A parent that several paths lead
    ||| to is taken once, as a tower of diamonds has exponentially many.
    withParts : (seen : List Value) -> List (LocalPart, Value) -> List LocalPart -> IO (List LocalPart)
    withParts _ [] found = pure found
    withParts seen ((whole, type) :: waiting) earlier = do
      [] <- if whole.parentDepth == 0 then pure [] else
              keepIf (convertible elab.machine scope.context.size type) (filter (sameFormer type) seen)
        | _ => withParts seen waiting earlier
      result <- endOf type
      found <- if not (sameFormer goal result) then pure earlier else
        map (\known => { isKnown := known } whole :: earlier) (isSettled whole result)
      parts <- case (result, length seen < partLimit) of
        (VCon former _, True) => partsWithin whole type former
        _ => pure []
      let (halves, parents) = partition ((== whole.parentDepth) . parentDepth . fst) parts
      withParts (type :: seen) (halves ++ waiting ++ parents) found

    fetch : Level -> Local -> IO (Term, Value)
    fetch level local = do
      type <- currentType elab.machine scope.context local
      term <- variableTerm elab scope level
      pure (term, type)

    ||| Most variables are ruled out by the head of their type alone.
    mayHelp : Value -> IO Bool
    mayHelp type@(VCon former _) =
      if sameFormer goal type then pure True else map (not . null) (partsOf elab former)
    mayHelp type@(VScalar _) = pure (sameFormer goal type)
    mayHelp _ = pure True

    walk : Level -> List Local -> List LocalPart -> IO (List LocalPart)
    walk _ [] found = pure found
    walk level (local :: outer) found =
      if isErased local.localQuantity && not scope.erased then walk (level - 1) outer found else do
        stale <- whnf elab.machine local.localType
        True <- mayHelp stale
          | False => walk (level - 1) outer found
        type <- case stale of
          VCon _ _ => pure stale
          _ => currentType elab.machine scope.context local >>= whnf elab.machine
        withParts [] [(MkLocalPart (isAuto local.localPlicity) 0 True (fetch level local), type)] found
          >>= walk (level - 1) outer

||| As in Idris 2, the module that declares a type tries its last constructor first.
inSearchOrder : Elab -> Name -> List Name -> IO (List Name)
inSearchOrder elab former makers@(_ :: _ :: _) = do
  own <- readIORef elab.unit.ownNames
  pure (if any (\entry => fst entry == former) own then reverse makers else makers)
inSearchOrder _ _ makers = pure makers

||| Whether it is an implementation for any types at all. A local one gives way to those for particular types.
isCatchAll : Definition -> Bool
isCatchAll entry = buildsDictionary entry && all (isVariable . snd) (snd (unapply (resultOf entry.signature)))
  where
    isVariable : Term -> Bool
    isVariable (Var _) = True
    isVariable _ = False

||| Whether a hint's premises mention a variable that its result does not. It must guess that, and so it is tried only
||| by a search that has failed without it.
guesses : Term -> Bool
guesses type = go 0 type
  where
    ||| The variables of the result, and those of their types.
    decided : Level -> Term -> List Level
    decided level (Pi _ _ _ domain codomain) =
      let later = decided (level + 1) codomain in if elem level later then freeLevels level domain ++ later else later
    decided level result = freeLevels level result

    go : Level -> Term -> Bool
    go level (Pi _ _ Implicit _ codomain) =
      (usesInnermost codomain && not (elem level (decided 0 type))) || go (level + 1) codomain
    go level (Pi _ _ _ _ codomain) = go (level + 1) codomain
    go _ _ = False

||| The candidates for a goal, in the order of trial.
export
candidatesFor : Elab -> (mayGuess : Bool) -> Scope -> Value -> IO (List Group)
candidatesFor elab mayGuess scope goal = do
  (nearby, remote) <- localCandidates elab scope goal
  general <- map (map FromGlobal) (hintsForAnything elab scope >>= keepIf reachable)
  VCon former spine <- pure goal
    | _ => pure [MkGroup False (nearby ++ remote ++ general)]
  entry <- definition elab former
  arguments <- traverse (whnf elab.machine) (spineArguments spine)
  own <- localHints scope former
  filed <- globalHints elab Direct former
  chosen <- keepIf (gives former) scope.preferred
  let makers = case (entry.body, entry.attributes.hasNoHints) of
                 (TypeConstructor (Just info), False) => info.constructors
                 _ => []
  let usable = \names => map (map FromGlobal) (keepIf (couldGive elab arguments) names >>= keepIf reachable)
  (catchAlls, specific) <- splitBy isCatchAll own
  (guessing, exact) <- if null makers then pure ([], reverse filed) else splitBy (guesses . signature) (reverse filed)
  first <- usable (chosen ++ specific)
  second <- inSearchOrder elab former makers >>= \constructors =>
    usable (exact ++ constructors ++ filter (const mayGuess) guessing)
  third <- usable catchAlls
  let unique = entry.attributes.hasUniqueSearch
  defaults <- globalHints elab Fallback former >>= usable
  pure [ MkGroup unique nearby, MkGroup False first, MkGroup unique second
       , MkGroup False (third ++ remote ++ general ++ defaults) ]
  where
    splitBy : (Definition -> Bool) -> List Name -> IO (List Name, List Name)
    splitBy test names = map (mapHom (map definedName) . partition test) (traverse (definition elab) names)

    gives : Name -> Name -> IO Bool
    gives former name = do
      entry <- definition elab name
      pure (case fst (unapply (resultOf entry.signature)) of
              Global result => result == former && buildsDictionary entry
              _ => False)

    reachable : Name -> IO Bool
    reachable name = do
      entry <- definition elab name
      visible <- isVisible elab name entry.visibility
      hidden <- isHidden elab name
      pure (visible && not hidden && (scope.erased || not (isErased entry.availability)))

||| The projections that give a goal as the parent of some other interface.
projectionsTo : Elab -> Value -> IO (List Candidate)
projectionsTo elab (VCon former _) = map (map FromGlobal) (everyParent elab >>= keepIf gives)
  where
    gives : Name -> IO Bool
    gives name = do
      Global result <- map (fst . unapply . resultOf . signature) (definition elab name)
        | _ => pure False
      pure (result == former)
projectionsTo _ _ = pure []

||| The candidates and then those projections. An implementation has no parents to give until it is defined.
export
candidatesAndParentsFor : Elab -> Scope -> Value -> IO (List Group)
candidatesAndParentsFor elab scope goal = do
  groups <- candidatesFor elab True scope goal
  defined <- for groups (\group => map (MkGroup group.isExclusive) (keepIf isDefined group.candidates))
  map (\projections => defined ++ [MkGroup False projections]) (projectionsTo elab goal)
  where
    isDefined : Candidate -> IO Bool
    isDefined (FromGlobal name) =
      map (\entry => not (awaitsBody entry && buildsDictionary entry)) (definition elab name)
    isDefined _ = pure True
