||| Solving a metavariable: inverting its scope and spine, with the occurs check and pruning.
module Unify.Solve

import Basic.Quantity
import Core.Scope
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Machine
import Eval.Reduce
import Support.IntMap

%default covering

||| The answer to an equation.
public export
data Outcome = Holds | Fails | Blocked (List MetaId)

||| How the variables around an equation are called in the scope of the solution.
record Renaming where
  constructor MkRenaming
  target : MetaId
  ||| The size of the scope of the equation, and that of the solution with its lambdas.
  source : Level
  destination : Level
  ||| Variables below this level are themselves.
  kept : Level
  keptEnv : Env
  moved : List (Level, Level)
  barred : List Level
  ||| Whether other metavariables may be made to give up variables.
  prunes : Bool
  trouble : IORef Outcome
  ||| How many more subterms are copied before solved metavariables are kept as they are.
  copyBudget : IORef Int
  ||| The metavariables that are known not to lead to the target.
  cleared : IORef (IntMap ())
  ||| How many more applications may be renamed twice: folded, and then unfolded.
  retriesLeft : IORef Int

variableLevel : Value -> Maybe Level
variableLevel (VVar level Bare) = Just level
variableLevel (VLet level _ Bare) = Just level
variableLevel _ = Nothing

||| A kept variable that matching has solved with another can stand in for that one.
standIn : Level -> Env -> Maybe Level
standIn wanted (Own size value rest) =
  if variableLevel value == Just wanted then Just (size - 1) else standIn wanted rest
standIn _ _ = Nothing

renameLevel : Renaming -> Level -> Maybe Level
renameLevel renaming level =
  if level >= renaming.source then Just (level - renaming.source + renaming.destination) else
    let found = case lookup level renaming.moved of
                  Nothing => if level < renaming.kept then Just level else standIn level renaming.keptEnv
                  known => known in
    case found of
      Just new => if elem new renaming.barred then Nothing else found
      Nothing => Nothing

complain : Renaming -> Outcome -> IO Term
complain renaming outcome = do
  earlier <- readIORef renaming.trouble
  case earlier of
    Fails => pure ()
    _ => writeIORef renaming.trouble outcome
  pure Absent

||| Runs a renaming apart from the rest, and gives what went wrong in it.
aside : Renaming -> IO a -> IO (a, Outcome)
aside renaming action = do
  earlier <- readIORef renaming.trouble
  writeIORef renaming.trouble Holds
  result <- action
  outcome <- readIORef renaming.trouble
  writeIORef renaming.trouble earlier
  pure (result, outcome)

rename : Machine -> Renaming -> (depth : Level) -> Value -> IO Term

renameSpine : Machine -> Renaming -> Level -> Term -> Spine -> IO Term
renameSpine _ _ _ function Bare = pure function
renameSpine machine renaming depth function (Applied spine quantity argument) = do
  inner <- renameSpine machine renaming depth function spine
  map (App quantity inner) (rename machine renaming depth argument)
renameSpine machine renaming depth function (ForcedSpine spine) =
  map Forced (renameSpine machine renaming depth function spine)

||| Renames the scope of a metavariable or block, of the given size. Gives the levels that fell out.
renameEnv : Machine -> Renaming -> Level -> Level -> Env -> IO (Substitution, List Level)
renameEnv _ renaming depth _ Empty = pure (MkSubstitution (renaming.destination + depth) [], [])
renameEnv machine renaming depth size (Own _ _ outer) =
  if size <= renaming.kept
    then pure (MkSubstitution (renaming.destination + depth - size) [], filter (< size) renaming.barred)
    else do
      (MkSubstitution skipped terms, lost) <- renameEnv machine renaming depth (size - 1) outer
      pure (case renameLevel renaming (size - 1) of
              Just new => (MkSubstitution skipped (variable (renaming.destination + depth) new :: terms), lost)
              Nothing => (MkSubstitution skipped (Absent :: terms), size - 1 :: lost))
renameEnv machine renaming depth size (Extend value outer) = do
  (MkSubstitution skipped terms, lost) <- renameEnv machine renaming depth (size - 1) outer
  (term, outcome) <- aside renaming (rename machine renaming depth value)
  pure (case outcome of
          Holds => (MkSubstitution skipped (term :: terms), lost)
          _ => (MkSubstitution skipped (Absent :: terms), size - 1 :: lost))

renameMeta : Machine -> Renaming -> Level -> MetaId -> Env -> Spine -> IO Term
renameMeta machine renaming depth meta env spine = do
  entry <- metaEntry machine meta
  case (entry.metaKind, env, renaming.moved) of
    (Reserved, _, _) => general entry
    (kind, Own size _ _, []) => if size <= renaming.kept then general entry else do
      -- Cutting the scope down at one stroke keeps long `do` blocks linear.
      narrow <- newMetaEntry machine kind renaming.kept
      updateMeta machine narrow (\new => { forbidden := filter (< renaming.kept) entry.forbidden } new)
      setSolution machine meta (Meta narrow (MkSubstitution (size - renaming.kept) []))
      rename machine renaming depth (VMeta meta env spine)
    _ => general entry
  where
    withSpine : Substitution -> IO Term
    withSpine substitution = do
      (term, outcome) <- aside renaming (renameSpine machine renaming depth (Meta meta substitution) spine)
      case outcome of
        Holds => pure term
        _ => complain renaming (Blocked [meta, renaming.target])

    general : MetaEntry -> IO Term
    general entry = do
      (substitution, lost) <- renameEnv machine renaming depth entry.metaScope env
      case (lost, entry.metaKind, renaming.prunes) of
        ([], _, _) => withSpine substitution
        (_, Reserved, _) => complain renaming (Blocked [meta, renaming.target])
        (_, _, False) => complain renaming (Blocked [meta, renaming.target])
        _ => do
          updateMeta machine meta (\old => { forbidden := lost ++ old.forbidden } old)
          withSpine substitution

||| A failure deep in nested calls makes each of them try again, which is exponential. After so many retries,
||| everything is unfolded first.
retryLimit : Int
retryLimit = 200

||| Renames a folded application; if that fails, its unfolding may not mention the culprit.
orUnfolded : Machine -> Renaming -> Level -> Value -> IO Term -> IO Term
orUnfolded machine renaming depth value folded = do
  left <- readIORef renaming.retriesLeft
  Nothing <- if left > 0 then pure Nothing else unfold machine value
    | Just next => rename machine renaming depth next
  (term, outcome) <- aside renaming folded
  case outcome of
    Holds => pure term
    _ => do
      writeIORef machine.stuckOn []
      Nothing <- unfold machine value
        | Just next => modifyIORef renaming.retriesLeft (\count => count - 1) >> rename machine renaming depth next
      blockers <- readIORef machine.stuckOn
      complain renaming (if null blockers then outcome else Blocked (renaming.target :: blockers))

||| Whether the target occurs in a metavariable or its solution. Each is looked at once.
leadsToTarget : Machine -> Renaming -> MetaId -> IO Bool
leadsToTarget machine renaming meta = do
  seen <- readIORef renaming.cleared
  if meta == renaming.target then pure True else if isJust (lookupMap meta.serial seen) then pure False else do
    entry <- metaEntry machine meta
    found <- newIORef False
    traverse_ (visit found) entry.solution
    leads <- readIORef found
    unless leads (modifyIORef renaming.cleared (insertMap meta.serial ()))
    pure leads
  where
    visit : IORef Bool -> Term -> IO Term
    visit found term = do
      case term of
        Meta inner _ => leadsToTarget machine renaming inner >>= \leads => when leads (writeIORef found True)
        _ => pure ()
      traverseSubterms (\_ => visit found) term

||| In a large solution, a metavariable whose whole scope is kept stays a reference, so that sharing survives.
sharedReference : Machine -> Renaming -> Level -> Value -> IO (Maybe Term)
sharedReference machine renaming depth value = do
  budget <- readIORef renaming.copyBudget
  writeIORef renaming.copyBudget (budget - 1)
  case (budget <= 0 && null renaming.barred, value) of
    (True, VMeta meta env Bare) =>
      if not (isOwn env) || envSize env > renaming.kept then pure Nothing else do
        circular <- leadsToTarget machine renaming meta
        pure (if circular
                then Nothing
                else Just (Meta meta (MkSubstitution (renaming.destination + depth - envSize env) [])))
    _ => pure Nothing

rename machine renaming depth given = do
  Nothing <- sharedReference machine renaming depth given
    | Just reference => pure reference
  value <- resolve machine given
  case value of
    VCon name spine => applied (Global name) spine
    VVar level spine => local level spine
    VLet level _ spine => orUnfolded machine renaming depth value (local level spine)
    VCall name spine _ => orUnfolded machine renaming depth value (applied (Global name) spine)
    VPrim primitive spine => applied (Prim primitive) spine
    VHole name spine => applied (Hole name) spine
    VMeta meta env spine =>
      if meta == renaming.target then complain renaming Fails else renameMeta machine renaming depth meta env spine
    VBlock block env spine => do
      Nothing <- unfold machine value
        | Just next => rename machine renaming depth next
      (substitution, _) <- renameEnv machine renaming depth (envSize env) env
      applied (Block block substitution) spine
    VLam quantity name env inner => map (Lam quantity name) (under env inner)
    VPi quantity name how domain env codomain => do
      howTerm <- changePlicity (\term => eval machine env term >>= rename machine renaming depth) how
      domainTerm <- rename machine renaming depth domain
      map (Pi quantity name howTerm domainTerm) (under env codomain)
    VUniverse => pure Universe
    VScalar scalar => pure (ScalarType scalar)
    VLit literal => pure (Lit literal)
    VNumeral name count => pure (Numeral name count)
    VLazy laziness inner => map (LazyType laziness) (rename machine renaming depth inner)
    VDelay inner => map Delayed (rename machine renaming depth inner)
    VAbsent => pure Absent
  where
    applied : Term -> Spine -> IO Term
    applied function spine = renameSpine machine renaming depth function spine

    local : Level -> Spine -> IO Term
    local level spine = case renameLevel renaming level of
      Just new => applied (variable (renaming.destination + depth) new) spine
      Nothing => complain renaming Fails

    under : Env -> Term -> IO Term
    under env inner =
      eval machine (Extend (rigid (renaming.source + depth)) env) inner >>= rename machine renaming (depth + 1)

||| The part of a scope that is a context's own, and where the variables among the rest come from.
invertEnv : Level -> Env -> (Env, List (Level, Level))
invertEnv size (Extend value outer) =
  let (own, pairs) = invertEnv (size - 1) outer in
  case variableLevel value of
    Just level => (own, if level < envSize own then pairs else (level, size - 1) :: pairs)
    Nothing => (own, pairs)
invertEnv _ own = (own, [])

||| The quantities of a spine, last first, with the variable that each argument is, if it is one.
spineVariables : Machine -> Spine -> IO (Maybe (List (Quantity, Maybe Level)))
spineVariables _ Bare = pure (Just [])
spineVariables _ (ForcedSpine _) = pure Nothing
spineVariables machine (Applied spine quantity argument) = do
  value <- resolve machine argument
  map (map ((quantity, variableLevel value) ::)) (spineVariables machine spine)

||| Whether a spine is of distinct variables that the metavariable could not otherwise mention.
export
isPattern : Machine -> MetaId -> Env -> Spine -> IO Bool
isPattern _ _ _ Bare = pure True
isPattern machine meta env spine = do
  entry <- metaEntry machine meta
  Just arguments <- spineVariables machine spine
    | Nothing => pure False
  let (own, pairs) = invertEnv entry.metaScope env
  pure (distinct (envSize own) (map fst pairs) (map snd arguments))
  where
    distinct : Level -> List Level -> List (Maybe Level) -> Bool
    distinct _ _ [] = True
    distinct _ _ (Nothing :: _) = False
    distinct own seen (Just level :: rest) = level >= own && not (elem level seen) && distinct own (level :: seen) rest

||| Solves `meta[env] spine = value`, in a scope of the given size. The solution ignores any argument that
||| is not a variable, so it is the only one just when the spine is a pattern.
||| A function is solved by pruning only if `bold`: what is pruned often turns out to be needed.
export
solve : Machine -> (bold : Bool) -> Level -> MetaId -> Env -> Spine -> Value -> IO Outcome
solve machine bold size meta env spine value = do
  entry <- metaEntry machine meta
  Just arguments <- spineVariables machine spine
    | Nothing => pure (Blocked [meta])
  let (own, pairs) = invertEnv entry.metaScope env
  let inside = entry.metaScope + cast (length arguments)
  outcome <- newIORef Holds
  budget <- newIORef copyLimit
  seen <- newIORef emptyMap
  retries <- newIORef retryLimit
  let renaming = MkRenaming meta size inside (envSize own) own (bound inside arguments ++ pairs) entry.forbidden
                            (bold || null arguments) outcome budget seen retries
  term <- rename machine renaming 0 value
  Holds <- readIORef outcome
    | failure => pure failure
  setSolution machine meta (foldl (\inner, argument => abstracted (fst argument) inner) term arguments)
  pure Holds
  where
    ||| Eta-reduced, so that matching can see a variable in it.
    abstracted : Quantity -> Term -> Term
    abstracted quantity inner@(App _ function (Var (MkIndex 0))) =
      if usesInnermost function then Lam quantity "x" inner else weaken (-1) function
    abstracted quantity inner = Lam quantity "x" inner

    bound : Level -> List (Quantity, Maybe Level) -> List (Level, Level)
    bound _ [] = []
    bound next ((_, Just level) :: rest) = (level, next - 1) :: bound (next - 1) rest
    bound next (_ :: rest) = bound (next - 1) rest
