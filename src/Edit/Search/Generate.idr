||| Generating a definition: splitting arguments until an expression is found for every clause.
module Edit.Search.Generate

import Data.String
import Edit.Branches
import Edit.Place
import Edit.Search.Synthesis
import Edit.Signature
import Elab.State
import Print.Term

%default covering

||| The most splits on the way to one clause, not counting those that have only one outcome.
splitLimit : Int
splitLimit = 3

||| How many candidates are tried for one right side.
clauseCandidateLimit : Int
clauseCandidateLimit = 4000

||| Some clauses that together cover a left side.
record Plan where
  constructor MkPlan
  planClauses : List String
  ||| The variables of that left side that no clause uses.
  neverUsed : List Level
  ||| How many variables of later splits no clause uses.
  wasted : Nat
  ||| How many variables each clause leaves unused, in all.
  idleCount : Nat
  planSize : Int

flaws : Plan -> Nat
flaws plan = length plan.neverUsed + plan.wasted

best : Query -> List Plan -> List Plan
best query = take (query.wanted + 3) . sortBy (comparing (\plan => (flaws plan, plan.idleCount, plan.planSize)))

||| A plan as the left side of a smaller context sees it.
seenFrom : Context -> Plan -> Plan
seenFrom around plan =
  let (outer, inner) = partition (< around.size) plan.neverUsed
  in { neverUsed := outer, wasted $= (+ length inner) } plan

alongside : Plan -> Plan -> Plan
alongside left right =
  MkPlan (left.planClauses ++ right.planClauses) (filter (\level => elem level right.neverUsed) left.neverUsed)
         (left.wasted + right.wasted) (left.idleCount + right.idleCount) (left.planSize + right.planSize)

record Task where
  constructor MkTask
  query : Query
  function : Definition
  start : Place

leftSide : Task -> Context -> List Level -> IO String
leftSide task = leftSideText task.query.queryStyle task.query.queried task.function task.start.placeContext

||| The variables that a clause can match: the explicit ones, then the implicit arguments that are not erased.
splittable : Task -> Context -> List Level
splittable task around =
  let own = filter (\(_, local) => isFree local && isNamed local)
        (drop (cast task.function.attributes.captures) (variablesOf around))
      (explicit, others) = partition (isExplicit . localPlicity . snd) own
      isPassed = \(level, local) => level < task.start.placeContext.size && not (isErased local.localQuantity)
                                      && not (isAuto local.localPlicity)
  in map fst (explicit ++ filter isPassed others)

branchesAt : Task -> Context -> Level -> IO (Maybe (List Branch))
branchesAt task around level =
  if isFree (localAt around level)
    then branchesOf task.query.queried (clauseNames task.function (rename level "_" around)) around level
    else pure Nothing

||| Matches a variable if the indices have left it just one of several constructors.
narrow : Task -> Context -> Level -> IO Context
narrow task around level = do
  let local = localAt around level
  Just branches@(_ :: _ :: _) <- if isErased local.localQuantity || not (isExplicit local.localPlicity)
                                   then pure Nothing else branchesAt task around level
    | _ => pure around
  pure (case filter isPossible branches of
          [MkBranch _ only] => if null only.stuck then only else around
          _ => around)

||| The best plans for a left side, with at most this many further splits.
plans : Task -> (splits : Int) -> Context -> (shownImplicits : List Level) -> IO (List Plan)

||| The plans that start by splitting a variable.
splitting : Task -> Int -> Context -> List Level -> Level -> IO (List Plan)
splitting task splits around implicits level = do
  Just branches <- branchesAt task around level
    | Nothing => pure []
  let shownNow = if isExplicit (localAt around level).localPlicity then implicits else level :: implicits
  let isHidden = isErased (localAt around level).localQuantity && not task.start.isErasedPlace
  case (map branchContext (filter isPossible branches), isHidden) of
    ([], _) => do
      sides <- for (if null branches then [around] else map branchContext branches) $ \inner =>
        leftSide task inner shownNow
      pure [MkPlan (map (++ " impossible") sides) (filter (/= level) (splittable task around)) 0 0
                   (2 * cast (length sides))]
    (_ :: _ :: _, True) => pure []
    (first :: others, _) => do
      opening <- inBranch shownNow first
      foldlM (\earlier, inner => if null earlier then pure [] else
                map (\later => best task.query [alongside left right | left <- earlier, right <- later])
                    (inBranch shownNow inner)) opening others
  where
    inBranch : List Level -> Context -> IO (List Plan)
    inBranch shownNow inner = if not (null inner.stuck) then pure [] else do
      narrowed <- foldlM (narrow task) inner (filter (< around.size) (splittable task inner))
      map (map ({ planSize $= (+ 1) } . seenFrom around)) (plans task (splits - 1) narrowed shownNow)

isEnough : Query -> List Plan -> Bool
isEnough query found = length (filter (\plan => flaws plan == 0) found) >= query.wanted

plans task splits around implicits = do
  False <- task.query.isOver
    | True => pure []
  goal <- carry task.query.queried.machine task.start.placeContext around task.start.placeGoal
  solutions <- synthesise task.query ({ placeContext := around, placeGoal := goal } task.start) clauseCandidateLimit
  left <- leftSide task around implicits
  let direct = map (\found => seenFrom around (MkPlan ["\{left} = \{found.expression.phraseText}"] found.idle 0
                                                      (length found.idle) found.solutionSize)) solutions
  foldlM (\found, level => if isEnough task.query found then pure found else
            map (best task.query . (found ++)) (splitting task splits around implicits level))
         (best task.query direct) (if splits > 0 then splittable task around else [])

||| The best definitions of a function, each as its clauses. One more split is tried than the first of them needs.
export
generate : Query -> Definition -> IO (List (List String))
generate query entry = do
  place <- clausePlace query.queried entry
  map (nub . map (essential . planClauses)) (deepen (MkTask query entry place) 1 [])
  where
    -- The coverage check needs `impossible` clauses only where there are no others.
    essential : List String -> List String
    essential clauses = case filter (not . isSuffixOf " impossible") clauses of
      [] => clauses
      others => others

    deepen : Task -> Int -> List Plan -> IO (List Plan)
    deepen task splits earlier = do
      found <- map (\more => best query (nubBy ((==) `on` planClauses) (earlier ++ more)))
                   (plans task splits task.start.placeContext [])
      if isEnough query found || length earlier >= query.wanted || splits >= splitLimit
        then pure found
        else deepen task (splits + 1) found
