||| Listing the terms of a type, up to a size, by backtracking: variables, constructors, hints, lambdas, and
||| recursive calls on a smaller argument.
module Edit.Search.Enumerate

import Core.Scope
import Data.List
import Data.Maybe
import Edit.Naming
import Edit.Place
import Elab.Search
import Elab.State
import Elab.State.Hints
import Elab.State.Problem
import Unify.Convert

%default covering

public export
record Hunt where
  constructor MkHunt
  hunter : Elab
  ||| Counts one candidate, and says whether the search must end.
  mustStop : IO Bool
  ||| Set when a term is given up for its size, so that a larger bound might find more.
  wasCut : IORef Bool
  ||| The function that may be called on a smaller argument.
  recursive : Maybe Definition
  userHints : List Name
  ||| Inside the arguments of a recursive call there is neither another such call nor a lambda.
  isInRecursion : Bool

||| Takes a term and the size left over. Says whether the search is over.
public export
Receiver : Type
Receiver = Term -> Int -> IO Bool

||| A function or variable to apply. A recursive call has some arguments fixed, by position.
public export
record Candidate where
  constructor MkCandidate
  candidateTerm : Term
  candidateType : Value
  fixedArguments : List (Level, Value)
  ||| What it adds to the size of a term, with its fixed arguments.
  candidateSize : Int

||| An argument that is a metavariable so far.
record Premise where
  constructor MkPremise
  premiseMeta : MetaId
  premiseQuantity : Quantity
  premiseType : Value
  premisePlicity : Plicity
  ||| Later types mention it, so unification may well find it.
  isIndex : Bool

||| Whether a variable of one quantity can stand where it is used at the other.
mayUse : (has : Quantity) -> (use : Quantity) -> Bool
mayUse _ Zero = True
mayUse Many _ = True
mayUse One One = True
mayUse _ _ = False

||| The components of a pair, and theirs.
components : Elab -> Context -> Term -> Value -> IO (List Candidate)
components elab around term type = do
  VCon former (Applied (Applied Bare _ left) _ right) <- whnf elab.machine type
    | _ => pure []
  if fullName former /= "Builtin.Pair" then pure [] else do
    types <- traverse (map (\argument => (Zero, argument)) . quote elab.machine around.size) [left, right]
    map concat $ for [("fst", left), ("snd", right)] $ \(text, part) => do
      projection <- intern elab.machine.globals "Builtin" text
      let taken = applyTerm (Global projection) (types ++ [(Many, term)])
      map (MkCandidate taken part [] 1 ::) (components elab around taken part)

export
localCandidates : Elab -> Context -> (use : Quantity) -> IO (List Candidate)
localCandidates elab around use =
  map concat $ for (filter (isUsable . snd) (variablesOf around)) $ \(level, local) => do
    let term = variable around.size level
    type <- currentType elab.machine around local
    parts <- if mayUse local.localQuantity (times use Many) then components elab around term type else pure []
    pure (MkCandidate term type [] 1 :: parts)
  where
    isUsable : Local -> Bool
    isUsable local = isNamed local && isFree local && mayUse local.localQuantity use

||| The variables strictly inside a pattern.
smaller : Value -> List Value
smaller (VCon _ spine) = concatMap within (spineArguments spine)
  where
    within : Value -> List Value
    within value@(VVar _ Bare) = [value]
    within value = smaller value
smaller _ = []

||| The recursive calls that get smaller in the order of the arguments: one matched argument becomes a part of
||| itself, and the matched explicit ones before it stay as they are.
export
recursiveCandidates : Hunt -> Context -> IO (List Candidate)
recursiveCandidates hunt around = case if hunt.isInRecursion then Nothing else hunt.recursive of
  Nothing => pure []
  Just entry => do
    type <- eval hunt.hunter.machine Empty entry.signature
    let arguments = map (\level => (level, valueAt around level))
                        (levelsBetween 0 (min around.size (cast (length (binderQuantities entry.signature)))))
    let (captured, own) = splitAt (cast (entry.attributes.captures)) arguments
    pure (map (\fixed => MkCandidate (Global entry.definedName) type (captured ++ fixed) (2 * cast (length fixed)))
              (choices [] own))
  where
    isUsable : Value -> Bool
    isUsable (VVar level _) = isNamed (localAt around level)
    isUsable _ = False

    choices : List (Level, Value) -> List (Level, Value) -> List (List (Level, Value))
    choices _ [] = []
    choices kept ((level, value) :: later) =
      let local = localAt around level
          parts = if isErased local.localQuantity then [] else filter isUsable (smaller value) in
      map (\part => (level, part) :: kept) parts
        ++ choices (if isFree local || not (isExplicit local.localPlicity) then kept else (level, value) :: kept) later

globalCandidate : Elab -> Name -> IO Candidate
globalCandidate elab name = do
  type <- definition elab name >>= eval elab.machine Empty . signature
  pure (MkCandidate (Global name) type [] 1)

||| The functions marked `%hint` for a type. An implementation has no name to write.
declaredHints : Elab -> Name -> IO (List Name)
declaredHints elab former = map (filter (isWritable . label)) (hintsFor elab topScope former)

||| Gives the receiver each term of a type that is no larger than the size.
export
enumerate : Hunt -> Context -> (use : Quantity) -> (goal : Value) -> (size : Int) -> Receiver -> IO Bool

cut : Hunt -> IO Bool
cut hunt = map (const False) (writeIORef hunt.wasCut True)

isWritten : Premise -> Bool
isWritten premise = isExplicit premise.premisePlicity && not premise.isIndex

||| Finds a constraint as the elaborator would.
solveConstraint : Elab -> Context -> Premise -> IO Bool
solveConstraint elab around premise = map (either (const False) (const True)) $ trial elab OwnProblems (const True) $ do
  first <- nextProblem elab
  searchFor elab (scopeAt premise.premiseQuantity ({ context := around } topScope)) nowhere premise.premiseMeta
            premise.premiseType
  settle elab first

solvePremises : Hunt -> Context -> Quantity -> List Premise -> Int -> (Int -> IO Bool) -> IO Bool
solvePremises _ _ _ [] left finish = finish left
solvePremises hunt around use (premise :: rest) left finish = do
  let machine = hunt.hunter.machine
  let continue = \size => solvePremises hunt around use rest size finish
  let unknown = VMeta premise.premiseMeta around.env Bare
  True <- map isFlexible (resolve machine unknown)
    | False => continue left
  if isAuto premise.premisePlicity
    then solveConstraint hunt.hunter around premise >>= \found => if found then continue left else pure False
    else do
      let reserved = the Int (cast (length (filter isWritten rest)))
      let inner = times use premise.premiseQuantity
      enumerate hunt around inner premise.premiseType (left - reserved) $ \term, spare => do
        fits <- if premise.isIndex
          then map holds (eval machine around.env term >>= unify machine Ordinary around.size unknown)
          else map (const True) (setSolution machine premise.premiseMeta term)
        if fits then continue (spare + reserved) else pure False

||| Applies a candidate to all its arguments, or if the goal is a function to none that is explicit. `meets`
||| compares the result's type with what is wanted; while it is blocked, the arguments may still decide.
export
applyCandidate : Hunt -> Context -> Quantity -> (isFunctionGoal : Bool) -> (meets : Value -> IO Outcome) -> Int
              -> Receiver -> Candidate -> IO Bool
applyCandidate hunt around use isFunctionGoal meets size receive candidate = do
  False <- hunt.mustStop
    | True => pure True
  supposing machine (go 0 candidate.candidateTerm candidate.candidateType [])
  where
    machine : Machine
    machine = hunt.hunter.machine

    conclude : Term -> Value -> List Premise -> IO Bool
    conclude term result premises = do
      let (constraints, others) = partition (isAuto . premisePlicity) premises
      let (indices, plain) = partition isIndex (filter (isExplicit . premisePlicity) others)
      let inner = if null candidate.fixedArguments then hunt else { isInRecursion := True } hunt
      let solving = solvePremises inner around use (plain ++ indices ++ constraints) (size - candidate.candidateSize)
      outcome <- meets result
      case (outcome, size < candidate.candidateSize) of
        (Fails, _) => pure False
        (_, True) => cut hunt
        (Holds, _) => solving (receive term)
        _ => solving (\left => meets result >>= \again => if holds again then receive term left else pure False)

    fits : Value -> Value -> IO Bool
    fits (VVar level Bare) domain =
      map holds (typeAt machine around level >>= unify machine Ordinary around.size domain)
    fits _ _ = pure True

    go : Level -> Term -> Value -> List Premise -> IO Bool
    go position term type premises = do
      exposed <- whnf machine type
      case exposed of
        VLazy _ inner => go position (Forced term) inner premises
        VPi quantity _ how domain outer codomain =>
          if isFunctionGoal && isExplicit how then conclude term exposed (reverse premises) else
            case lookup position candidate.fixedArguments of
              Just value => do
                True <- fits value domain
                  | False => pure False
                argument <- quote machine around.size value
                rest <- eval machine (Extend value outer) codomain
                go (position + 1) (App quantity term argument) rest premises
              Nothing => do
                meta <- newMetaEntry machine Invertible around.size
                rest <- eval machine (Extend (VMeta meta around.env Bare) outer) codomain
                go (position + 1) (App quantity term (Meta meta unchanged)) rest
                   (MkPremise meta quantity domain how (usesInnermost codomain) :: premises)
        _ => conclude term exposed (reverse premises)

||| Whether the body of a lambda only passes its variable on, so that a shorter term says the same.
isEtaBody : Machine -> Context -> Term -> IO Bool
isEtaBody machine inner term = do
  App _ function (Var (MkIndex 0)) <- eval machine inner.env term >>= quote machine inner.size
    | _ => pure False
  pure (case fst (unapply function) of
          Var _ => not (usesInnermost function) && null (snd (unapply function))
          _ => False)

enumerate hunt around use given size receive = if size < 1 then cut hunt else do
  let elab = hunt.hunter
  goal <- whnf elab.machine given
  nearby <- localCandidates elab around use
  let meets = \result => unify elab.machine Guessing around.size result goal
  let trying = \isFunctionGoal => anyHolds (applyCandidate hunt around use isFunctionGoal meets size receive)
  case goal of
    VLazy _ inner => enumerate hunt around use inner size (receive . Delayed)
    VMeta _ _ _ => trying True nearby
    VPi quantity binder how domain outer codomain => do
      (False, False) <- map (\over => (over, hunt.isInRecursion)) (trying True nearby)
        | (over, _) => pure over
      text <- if isExplicit how then chooseNameIn elab around [] binder domain else pure "_"
      let inner = bind around text quantity how domain
      rest <- eval elab.machine (Extend (rigid around.size) outer) codomain
      enumerate hunt inner (if isErased use then Zero else One) rest (size - 1) $ \term, left => do
        False <- isEtaBody elab.machine inner term
          | True => pure False
        receive (Lam quantity text term) left
    _ => do
      offered <- case goal of
        VCon former _ => (++) <$> map (fromMaybe []) (constructorsOf elab.machine former) <*> declaredHints elab former
        _ => pure []
      named <- traverse (globalCandidate elab) (hunt.userHints ++ offered)
      calls <- recursiveCandidates hunt around
      trying False (nearby ++ named ++ calls)
