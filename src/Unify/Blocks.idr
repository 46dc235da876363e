||| Two `case` blocks are equal if they are written alike, though they are different functions.
module Unify.Blocks

import Core.Definition
import Core.Globals
import Core.Term
import Core.Value
import Eval.Machine
import Eval.Reduce
import Support.Vector
import Unify.Comparer
import Unify.Solve

%default covering

public export
Comparing : Type
Comparing = Comparer -> Level -> Value -> Value -> IO Outcome

||| A stuck `case` partway through one of its clauses.
data Progress = MkProgress Level Env Pending

blockClausesOf : Machine -> Value -> IO (Maybe (Progress, List Clause))
blockClausesOf machine (VBlock block env spine) = do
  entry <- readAt machine.blocks block.serial
  pure (Just (MkProgress entry.blockScope env (pendingOf spine Finished), entry.blockClauses))
blockClausesOf machine (VCall name spine _) = do
  definition <- definitionOf machine.globals name
  case (definition.body, isBlock definition) of
    (Function clauses _, True) => pure (Just (MkProgress 0 Empty (pendingOf spine Finished), clauses))
    _ => pure Nothing
blockClausesOf _ _ = pure Nothing

alikeClauses : Comparing -> Comparer -> Level -> Progress -> Progress -> Clause -> Clause -> IO Outcome
alikeClauses compareValues comparer start leftStart rightStart leftClause rightClause =
  go start leftStart leftClause.steps rightStart rightClause.steps
  where
    fresh : Level -> Level -> Progress -> Progress
    fresh _ 0 progress = progress
    fresh next count (MkProgress scope env later) =
      fresh (next + 1) (count - 1) (MkProgress (scope + 1) (Extend (rigid next) env) later)

    valueAt : Progress -> Level -> Value
    valueAt (MkProgress scope env _) level = entryAt env (indexOf scope level)

    result : Progress -> Clause -> IO Value
    result (MkProgress _ env later) clause = do
      value <- eval comparer.engine env clause.rightSide
      applyPending comparer.engine value later

    go : Level -> Progress -> List Step -> Progress -> List Step -> IO Outcome
    go size (MkProgress scope env (Pass _ value later)) (Take :: leftSteps) right rightSteps =
      go size (MkProgress (scope + 1) (Extend value env) later) leftSteps right rightSteps
    go size left leftSteps (MkProgress scope env (Pass _ value later)) (Take :: rightSteps) =
      go size left leftSteps (MkProgress (scope + 1) (Extend value env) later) rightSteps
    go size left (Match leftLevel leftHead :: leftSteps) right (Match rightLevel rightHead :: rightSteps) =
      if leftHead /= rightHead then pure Fails else do
        count <- headFieldCount comparer.engine leftHead
        both (compareValues comparer size (valueAt left leftLevel) (valueAt right rightLevel))
             (go (size + count) (fresh size count left) leftSteps (fresh size count right) rightSteps)
    go size left [] right [] = do
      leftValue <- result left leftClause
      rightValue <- result right rightClause
      compareValues comparer size leftValue rightValue
    go _ _ _ _ _ = pure Fails

||| Compares two stuck `case` blocks clause by clause, given the way to compare their parts.
export
alikeBlocks : Comparing -> Comparing
alikeBlocks compareValues comparer size left right = do
  Just (leftStart, leftClauses) <- blockClausesOf comparer.engine left
    | Nothing => pure Fails
  Just (rightStart, rightClauses) <- blockClausesOf comparer.engine right
    | Nothing => pure Fails
  if comparer.blockDepth <= 0 then pure Fails else pairUp leftStart rightStart leftClauses rightClauses
  where
    pairUp : Progress -> Progress -> List Clause -> List Clause -> IO Outcome
    pairUp _ _ [] [] = pure Holds
    pairUp leftStart rightStart (leftClause :: lefts) (rightClause :: rights) =
      both (alikeClauses compareValues ({ blockDepth := comparer.blockDepth - 1 } comparer) size leftStart rightStart
                         leftClause rightClause)
           (pairUp leftStart rightStart lefts rights)
    pairUp _ _ _ _ = pure Fails
