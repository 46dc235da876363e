||| Finding expressions for a goal. They respect quantities, and those that use the most variables come first.
module Edit.Search.Synthesis

import Core.Scope
import Data.List
import Data.Maybe
import Edit.Branches
import Edit.Naming
import Edit.Place
import Edit.Search.Enumerate
import Elab.State
import Print.Term
import Support.Escape
import Unify.Convert

%default covering

||| The most names, lambdas and `let`s in an expression.
sizeBound : Int
sizeBound = 16

||| How much larger than the first solution a better one may be.
sizeSlack : Int
sizeSlack = 8

||| How many values an expression may take apart.
unpackingLimit : Nat
unpackingLimit = 2

||| How many unfoldings one candidate may take.
candidateFuel : Int
candidateFuel = 100000

public export
record Query where
  constructor MkQuery
  queried : Elab
  queryStyle : Style
  queryHints : List Name
  ||| How many solutions that use every variable are enough.
  wanted : Nat
  ||| A hole may leave linear variables to other holes, and needs `let` to take a variable apart, where a generated
  ||| clause would match it.
  isForHole : Bool
  ||| Whether time is up.
  isOver : IO Bool

public export
record Solution where
  constructor MkSolution
  expression : Phrase
  ||| The explicit run-time variables that it does not use.
  idle : List Level
  solutionSize : Int

||| The run-time uses of variables in a term, or `Nothing` if it is incomplete or misuses a variable of its own.
usesIn : Level -> Quantity -> Term -> Maybe (List (Level, Quantity))
usesIn _ _ (Meta _ _) = Nothing
usesIn count use (Var index) = Just (if isErased use then [] else [(levelOf count index, use)])
usesIn count use (App quantity function argument) =
  (++) <$> usesIn count use function <*> usesIn count (times use quantity) argument
usesIn count use (Lam quantity _ inner) = do
  (own, outer) <- map (partition ((== count) . fst)) (usesIn (count + 1) (if isErased use then Zero else One) inner)
  if isErased use || quantity == Many || foldl add Zero (map snd own) == quantity
    then Just (map (\(level, each) => (level, times use each)) outer)
    else Nothing
usesIn count use (Delayed inner) = usesIn count use inner
usesIn count use (Forced inner) = usesIn count use inner
usesIn count use term = Just (if isErased use then [] else map (\level => (level, Many)) (freeLevels count term))

||| Whether some uses are all that the variables allow. A linear variable may be left over.
isAllowed : Context -> List (Level, Quantity) -> Bool
isAllowed around uses = all allowed uses
  where
    allowed : (Level, Quantity) -> Bool
    allowed (level, _) = case (localAt around level).localQuantity of
      Zero => False
      One => map snd (filter ((== level) . fst) uses) == [One]
      Many => True

||| Each use in a term of a half of a variable that is a pair, with the name of the projection.
halvesIn : Level -> Term -> List (Level, String)
halvesIn count (Lam _ _ inner) = halvesIn (count + 1) inner
halvesIn count term = case unapply term of
  (Global name, [_, _, (_, Var index)]) =>
    if elem (fullName name) ["Builtin.fst", "Builtin.snd"] then [(levelOf count index, name.base)] else inArguments
  _ => inArguments
  where
    inArguments : List (Level, String)
    inArguments = concatMap (halvesIn count . snd) (filter (not . isErased . fst) (snd (unapply term)))

||| The `let`s in front of an expression, and what they use.
record Prefix where
  constructor MkPrefix
  bindings : List String
  usedSoFar : List (Level, Quantity)
  halvesUsed : List (Level, String)

||| A pair does not count as used while only one of its halves is.
isUsedIn : Prefix -> Level -> Bool
isUsedIn before level =
  let halves = map snd (filter ((== level) . fst) before.halvesUsed)
  in length (filter ((== level) . fst) before.usedSoFar) > length halves || length (nub halves) == 2

||| Whether a type has one constructor, with something in it.
isUnpackable : Elab -> Value -> IO Bool
isUnpackable elab (VCon former _) = do
  Just [maker] <- constructorsOf elab.machine former
    | _ => pure False
  map (any (not . isErased) . binderQuantities . signature) (definition elab maker)
isUnpackable _ _ = pure False

||| Gives the receiver each expression of exactly this size: a term, or a `let` that takes a value apart.
expressions : Query -> Hunt -> Place -> Prefix -> Int -> (Context -> Prefix -> Phrase -> IO Bool) -> IO Bool
expressions query hunt place before size receive = do
  False <- enumerate hunt around use place.placeGoal size $ \term, left =>
             if left > 0 then pure False else withUses term (receive around)
    | True => pure True
  if length before.bindings >= unpackingLimit then pure False else do
    calls <- (++) <$> recursiveCandidates hunt around <*> localCandidates elab around use
    anyHolds unpacking calls
  where
    elab : Elab
    elab = query.queried

    around : Context
    around = place.placeContext

    use : Quantity
    use = if place.isErasedPlace then Zero else One

    withUses : Term -> (Prefix -> Phrase -> IO Bool) -> IO Bool
    withUses given continue = do
      term <- eval elab.machine around.env given >>= quote elab.machine around.size
      Just uses <- pure (map (before.usedSoFar ++) (usesIn around.size One term))
        | Nothing => pure False
      if place.isErasedPlace || isAllowed around uses
        then phraseIn query.queryStyle elab around term >>=
               continue ({ usedSoFar := uses, halvesUsed $= (++ halvesIn around.size term) } before)
        else pure False

    nameByType : Context -> (Level, Local) -> IO Context
    nameByType inner (level, local) = if not (isNamed local && isExplicit local.localPlicity) then pure inner else do
      let unnamed = rename level "_" inner
      text <- typeAt elab.machine inner level >>= chooseNameIn elab unnamed [] "_"
      pure (rename level text unnamed)

    afterUnpacking : Value -> Int -> Prefix -> Phrase -> IO Bool
    afterUnpacking type left after call = do
      let uses = drop (length before.usedSoFar) after.usedSoFar
      let isLinear = any (\(level, _) => (localAt around level).localQuantity == One) uses
      let extended = bind around "_" (if isLinear then One else Many) Explicit type
      Just [MkBranch True matched] <- branchesOf elab (localNames around) extended around.size
        | _ => pure False
      inner <- foldlM nameByType matched (drop (cast extended.size) (variablesOf matched))
      pattern <- patternIn query.queryStyle elab inner around.size
      goal <- carry elab.machine around inner place.placeGoal
      expressions query hunt ({ placeContext := inner, placeGoal := goal } place)
                  ({ bindings $= (++ ["let \{pattern.phraseText} = \{call.phraseText} in "]) } after) left receive

    isWorthUnpacking : Value -> Bool
    isWorthUnpacking (VPi _ _ _ _ _ _) = True
    isWorthUnpacking _ = query.isForHole

    unpacking : Candidate -> IO Bool
    unpacking candidate = do
      result <- newIORef VAbsent
      let meets = \type => do
            writeIORef result type
            map (\fits => if fits then Holds else Fails) (isUnpackable elab type)
      True <- map isWorthUnpacking (whnf elab.machine candidate.candidateType)
        | False => pure False
      applyCandidate hunt around use False meets (size - 2) (\term, left => do
        type <- readIORef result >>= refresh elab.machine around
        withUses term (afterUnpacking type (left + 1))) candidate

||| The best expressions for a goal, after trying no more candidates than the limit.
export
synthesise : Query -> Place -> (candidateLimit : Int) -> IO (List Solution)
synthesise query place candidateLimit = do
  let machine = query.queried.machine
  found <- newIORef []
  tried <- newIORef 0
  owner <- findDefinition machine.globals place.placeOwner
  cutOff <- newIORef False
  let hunt = MkHunt query.queried (mustStop tried) cutOff owner query.queryHints False
  supposing machine (catch machine.outOfFuel (deepen hunt found 1) pure)
  refuel machine
  map (sortBy (comparing (length . idle)) . reverse) (readIORef found)
  where
    mustStop : IORef Int -> IO Bool
    mustStop tried = do
      count <- readIORef tried
      writeIORef tried (count + 1)
      writeIORef query.queried.machine.fuel candidateFuel
      if count >= candidateLimit then pure True else if mod count 64 == 0 then query.isOver else pure False

    keep : IORef (List Solution) -> Int -> Context -> Prefix -> Phrase -> IO Bool
    keep found size around before phrase = do
      let unused = filter (\(level, local) => isFree local && not (isErased local.localQuantity)
                                                && not (isUsedIn before level)) (variablesOf around)
      let dropsLinear = any (\(level, local) => local.localQuantity == One
                                                  && (not query.isForHole || level >= place.placeContext.size)) unused
      let whole = if null before.bindings then phrase
            else MkPhrase OpenEnded (concat before.bindings ++ phrase.phraseText)
      let left = map fst (filter (\(_, local) => isNamed local && isExplicit local.localPlicity) unused)
      earlier <- readIORef found
      -- Once there are enough that are as good, a larger solution adds nothing.
      let rivals = filter (\other => length other.idle <= length left) earlier
      if (dropsLinear && not place.isErasedPlace) || length rivals >= query.wanted + 3
           || any (\other => other.expression.phraseText == whole.phraseText) rivals then pure False else do
        writeIORef found (MkSolution whole left size :: earlier)
        pure (null left && length rivals + 1 >= query.wanted)

    deepen : Hunt -> IORef (List Solution) -> Int -> IO ()
    deepen hunt found size = do
      writeIORef hunt.wasCut False
      over <- expressions query hunt place (MkPrefix [] [] []) size (keep found size)
      mayGrow <- readIORef hunt.wasCut
      sizes <- map (map solutionSize) (readIORef found)
      let isFarEnough = length sizes >= query.wanted && any (\first => size >= first + sizeSlack) sizes
      when (mayGrow && not over && not isFarEnough && size < sizeBound) (deepen hunt found (size + 1))
