||| Finishing terms: solutions replace metavariables, and each `case` becomes a function of just the
||| variables that it needs.
module Elab.Finish.Lift

import Check.CaseTree
import Core.Finished
import Core.Scope
import Data.List
import Data.Maybe
import Elab.Report
import Elab.State
import Elab.State.Telescope
import Support.IntMap
import Support.Vector

%default covering

export
identityEnv : Level -> Env
identityEnv count = if count <= 0 then Empty else Own count (rigid (count - 1)) (identityEnv (count - 1))

||| Blames the first metavariable that the source gave rise to and that came down to this one.
unsolved : Elab -> Span -> MetaId -> IO a
unsolved elab span meta = readIORef elab.work.created >>= go . reverse
  where
    go : List MetaInfo -> IO a
    go [] = refuse elab span (Unsolved Inferred)
    go (info :: later) = do
      VMeta found _ _ <- resolve elab.machine (VMeta info.metaNumber info.metaContext.env Bare)
        | _ => go later
      if found == meta then refuse elab info.metaSpan (Unsolved info.purpose) else go later

||| An application of a metavariable, with its solution put in.
export
expandMeta : Elab -> Span -> Level -> MetaId -> Substitution -> List (Quantity, Term) -> IO Term
expandMeta elab span count meta substitution arguments = do
  Just term <- map solution (metaEntry elab.machine meta)
    | Nothing => unsolved elab span meta
  case (substitution.entries, arguments) of
    ([], []) => pure (weaken substitution.dropped term)
    _ => eval elab.machine (identityEnv count) (applyTerm (Meta meta substitution) arguments)
      >>= quote elab.machine count

installTree : Elab -> Definition -> Span -> List Clause -> TreeResult -> IO ()
installTree elab entry span clauses result = do
  whenJust result.treeFault (refuse elab span . FromCheck)
  depth <- map totalityDepth (readIORef elab.settings)
  setDefinition elab.machine.globals
    ({ body := Function clauses result.builtTree, attributes.comparedToDepth := depth } entry)
  remember elab elab.unit.emitted (Define entry.definedName)
  for_ result.unreachable (\at => warn elab at UnreachableClause)
  case (if isLifted entry then [] else result.missingCases, entry.required) of
    ([], _) => pure ()
    (_, Partial) => pure ()
    (missing, _) =>
      describe elab.machine.globals (MkFailure span (MissingCases missing)) >>= remember elab elab.unit.reports

||| Gives a function its tree and adds it to the module. Missing cases are an error unless it is `partial`;
||| those of a lifted function are judged with its caller, by `Check.Totality`.
export
completeFunction : Elab -> Name -> Span -> List Clause -> List (List Step) -> IO ()
completeFunction elab name span clauses absurd = do
  entry <- definition elab name
  buildTree elab.machine entry clauses absurd >>= installTree elab entry span clauses

export
finishTerm : Elab -> Span -> Level -> Term -> IO Term

export
finishClause : Elab -> Clause -> IO Clause
finishClause elab clause = do
  term <- finishTerm elab clause.clauseSpan (cast (length clause.variableNames)) clause.rightSide
  pure ({ rightSide := term } clause)

matchedLevels : List Step -> List Level
matchedLevels [] = []
matchedLevels (Match level _ :: rest) = level :: matchedLevels rest
matchedLevels (Take :: rest) = matchedLevels rest

||| Adds the variables below `outer` that a clause mentions, each with whether it needs it at run time.
mentionedBy : Level -> IntMap Bool -> Clause -> IntMap Bool
mentionedBy outer found clause = foldl visit found (usesOf (cast (length clause.variableNames)) clause.rightSide)
  where
    visit : IntMap Bool -> (Quantity, Level) -> IntMap Bool
    visit earlier (use, level) = if level >= outer || lookupMap level.position earlier == Just True then earlier
      else insertMap level.position (not (isErased use)) earlier

||| A block as a function, before its tree is built.
record Candidate where
  constructor MkCandidate
  candidateBinders : List Parameter
  candidateType : Term
  candidateClauses : List Clause
  candidateImpossible : List (List Step)

||| Closes the finished clauses of a block over the variables that they need, and over the `extra` ones.
closeBlock : Elab -> BlockInfo -> Maybe BlockUsage -> List Clause -> (extra : List Level) -> IO Candidate
closeBlock elab info usage clauses extra = do
  argument <- case info.blockSubject of
    ArgumentOfType type => map Just (typeTerm type)
    _ => pure Nothing
  goal <- typeTerm info.blockGoal
  taken <- readIORef info.absorbed
  let matched = case info.blockSubject of
                  OuterVariable level => [level]
                  _ => []
  let looked = filter (< outer) (concatMap (matchedLevels . steps) clauses)
  let running = foldr (\level => insertMap level.position True) emptyMap (matched ++ looked ++ taken)
  let mentioned = foldl (mentionedBy outer) running clauses
  let inTypes = concatMap (freeLevels outer) (goal :: toList argument)
  let refuted = filter (< outer) (concatMap matchedLevels info.blockImpossible)
  sorted <- sortParameters 0 outer (describeVariable matched)
    (sort (map (MkLevel . fst) (mapEntries mentioned) ++ inTypes ++ refuted ++ extra))
  let positions = positionsOf 0 sorted
  let arity = cast (length sorted)
  binders <- for (zip (levelsBetween 0 arity) sorted) $ \(position, parameter) => do
    moved <- changeTerms (pure . move positions arity outer position) parameter
    pure ({ parameterQuantity := quantityOf mentioned parameter.parameterLevel } moved)
  let inside = move positions arity outer arity
  let result = case argument of
                 Just domain =>
                   Pi (maybe Many scrutineeQuantity usage) "_" Explicit (inside domain) (weaken 1 (inside goal))
                 Nothing => inside goal
  let renumbered = \path => map (const Take) sorted ++ map (moveStep positions arity) path
  let own = map (\clause =>
        let count = cast (length clause.variableNames) in
        MkClause clause.clauseSpan (renumbered clause.steps)
                 (map parameterName sorted ++ drop (cast outer) clause.variableNames)
                 (move positions arity count (count - outer + arity) clause.rightSide)) clauses
  pure (MkCandidate binders (abstractPi binders result) own (map renumbered info.blockImpossible))
  where
    outer : Level
    outer = info.blockContext.size

    typeTerm : Value -> IO Term
    typeTerm value = quoteShared elab.machine outer value >>= finishTerm elab info.blockSpan outer

    ||| A `let` is passed as a plain value, unless a type has looked inside it.
    describeVariable : List Level -> Level -> IO Parameter
    describeVariable matched level = do
      parameter <- parameterAt elab info.blockContext
                               (\cell => map (\seen => seen && not (elem level matched)) (readIORef cell.letSeen)) level
      changeTerms (finishTerm elab info.blockSpan outer) parameter

    quantityOf : IntMap Bool -> Level -> Quantity
    quantityOf mentioned level = case (usage, lookupMap level.position mentioned) of
      (Nothing, _) => Many
      (Just counted, Just True) => variableAt (indexOf outer level) counted.outerQuantities
      _ => Zero

    moveLevel : IntMap Level -> Level -> Level -> Level
    moveLevel positions arity level =
      if level >= outer then level - outer + arity else positionIn positions level

    move : IntMap Level -> Level -> (from : Level) -> (to : Level) -> Term -> Term
    move positions arity from to = reopened . substitute (FVar . boundAt (cast to) . moved) . finished (cast from)
      where
        moved : Bound n -> Index
        moved = indexOf to . moveLevel positions arity . levelOf from . indexOfBound

    moveStep : IntMap Level -> Level -> Step -> Step
    moveStep positions arity (Match level wanted) = Match (moveLevel positions arity level) wanted
    moveStep _ _ Take = Take

||| Lifts a block. If cases seem to be missing, it is given every variable in scope, since the type of any
||| may rule them out.
liftBlock : Elab -> BlockInfo -> IO (Name, List (Quantity, Level))
liftBlock elab info = do
  current <- readIORef elab.settings
  name <- freshName elab (PartOf (if isCase then CaseBlock else SharedTerm) current.owner)
  writeIORef info.lifted (Just (name, []))
  usage <- readIORef info.blockUsage
  clauses <- traverse (finishClause elab) (maybe (map draftClause info.blockDrafts) countedClauses usage)
  let described = \candidate =>
        MkDefinition name info.blockSpan (maybe Zero (const Many) usage) Public (candidateType candidate) Declared
                     current.ownerTotality Unchecked
                     (if isCase then attributesFor LiftedCase else { isTerminationInline := True } noAttributes)
  let build = \extra => do
        candidate <- closeBlock elab info usage clauses extra
        setDefinition elab.machine.globals (described candidate)
        result <- buildTree elab.machine (described candidate) candidate.candidateClauses candidate.candidateImpossible
        pure (candidate, result)
  narrow <- build []
  wide <- if null (snd narrow).missingCases
    then pure narrow
    else build (filter (isPlain info.blockContext) (levelsBetween 0 info.blockContext.size))
  let (candidate, result) = if null (snd wide).missingCases then wide else narrow
  remember elab elab.unit.emitted (Declare name)
  installTree elab (described candidate) info.blockSpan candidate.candidateClauses result
  let call =
        (name, map (\parameter => (parameter.parameterQuantity, parameter.parameterLevel)) candidate.candidateBinders)
  writeIORef info.lifted (Just call)
  pure call
  where
    isCase : Bool
    isCase = case info.blockSubject of
      NoSubject => False
      _ => True

||| What a substitution gives for a variable of its scope.
entryFor : Substitution -> Index -> Term
entryFor substitution wanted = go substitution.entries wanted.distance
  where
    go : List Term -> Int -> Term
    go [] index = Var (MkIndex (index + substitution.dropped.position))
    go (term :: rest) index = if index == 0 then term else go rest (index - 1)

callOf : Elab -> BlockInfo -> Substitution -> List (Quantity, Term) -> IO Term
callOf elab info substitution arguments = do
  (name, captured) <- readIORef info.lifted >>= maybe (liftBlock elab info) pure
  usage <- readIORef info.blockUsage
  let leading =
        map (\(quantity, level) => (quantity, entryFor substitution (indexOf info.blockContext.size level))) captured
  pure (applyTerm (Global name) (leading ++ (case (info.blockSubject, arguments) of
    (ArgumentOfType _, (_, scrutinee) :: rest) => (maybe Many scrutineeQuantity usage, scrutinee) :: rest
    _ => arguments)))

||| A block applied to arguments, as a call of its function. The arguments are left unfinished.
export
blockCall : Elab -> BlockId -> Substitution -> List (Quantity, Term) -> IO Term
blockCall elab block substitution arguments =
  readAt elab.work.blockInfos block.serial >>= \info => callOf elab info substitution arguments

||| The solution of a metavariable, in an erased position. A large one becomes a function, so that a type
||| that doubles at each step does not double the core.
finishSolution : Elab -> Span -> MetaId -> Substitution -> IO Term
finishSolution elab span meta substitution = do
  Nothing <- map (lookupMap meta.serial) (readIORef elab.work.sharedSolutions)
    | Just info => callOf elab info substitution []
  entry <- metaEntry elab.machine meta
  term <- maybe (unsolved elab span meta) (finishTerm elab span entry.metaScope) entry.solution
  origin <- case (entry.metaKind, isLargerThan copyLimit term) of
    (Reserved, _) => pure Nothing
    (_, False) => pure Nothing
    _ => map (find (\info => info.metaNumber == meta)) (readIORef elab.work.created)
  Just source <- pure origin
    | Nothing => pure (weaken substitution.dropped term)
  let around = source.metaContext
  let draft = MkDraft (MkClause span [] (reverse (localNames around)) term) around
  info <- MkBlockInfo span around source.metaType NoSubject Nothing [draft] [] <$> newIORef Nothing <*> newIORef []
    <*> newIORef Nothing
  modifyIORef elab.work.sharedSolutions (insertMap meta.serial info)
  callOf elab info substitution []

||| A `let` that running code does not use is erased, so its value is never computed. Those inside go first.
eraseIfUnused : Term -> Term
eraseIfUnused term@(Let Many name type value inner) =
  if anyUse (\use, index => index.distance == 0 && not (isErased use)) inner then term
    else Let Zero name type value inner
eraseIfUnused term = term

finishTerm _ _ _ term@(Var _) = pure term
finishTerm _ _ _ term@(Global _) = pure term
finishTerm elab _ count (At span inner) = finishTerm elab span count inner
finishTerm elab span _ (Meta meta substitution@(MkSubstitution _ [])) = finishSolution elab span meta substitution
finishTerm elab span _ Absent = refuse elab span EscapedScope
finishTerm elab span count term@(Let _ _ _ _ _) =
  map eraseIfUnused (traverseSubterms (\passed => finishTerm elab span (count + passed)) term)
finishTerm elab span count term = case unapply term of
  (Meta meta substitution, arguments) =>
    expandMeta elab span count meta substitution arguments >>= finishTerm elab span count
  (Block block substitution, arguments) => blockCall elab block substitution arguments >>= finishTerm elab span count
  (_, []) => traverseSubterms (\passed => finishTerm elab span (count + passed)) term
  (function, arguments) => finishTerm elab span count function >>= withArguments arguments
  where
    withArguments : List (Quantity, Term) -> Term -> IO Term
    withArguments [] done = pure done
    withArguments ((quantity, argument) :: rest) done = do
      finished <- finishTerm elab span count argument
      withArguments rest (App quantity done finished)
