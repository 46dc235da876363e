||| Checking quantities: no erased variable at run time, and each linear one used exactly once. It also
||| infers the quantity of each `let` and `case`. Whatever is erased is not looked at.
module Elab.Finish.Usage

import Core.Pattern
import Data.List
import Data.Maybe
import Elab.Finish.Lift
import Elab.State
import Support.Escape
import Support.Vector

%default covering

data Use
  = ||| A use of a linear variable.
    Used Level Span
  | ||| A hole, or a `case` with no alternative, which could take any. With the blocks around it.
    Gap (Maybe OpenHole) (List BlockInfo)
  | ||| A hole in only some alternatives of a `case`. It takes nothing, but still shows what is left.
    Onlooker OpenHole

record Counter where
  constructor MkCounter
  depth : Level
  ||| Innermost first.
  variables : List (Quantity, Label)
  near : Span

under : Quantity -> Label -> Counter -> Counter
under quantity text (MkCounter count outer span) = MkCounter (count + 1) ((quantity, text) :: outer) span

counted : Counter -> Level -> (Quantity, Label)
counted counter level = variableAt (indexOf counter.depth level) counter.variables

consume : Level -> Counter -> Counter
consume level counter = { variables $= changeAt (indexOf counter.depth level) (mapFst (const Zero)) } counter

usedLevels : List Use -> List Level
usedLevels [] = []
usedLevels (Used level _ :: rest) = level :: usedLevels rest
usedLevels (_ :: rest) = usedLevels rest

isGap : Use -> Bool
isGap (Gap _ _) = True
isGap _ = False

||| Tells the holes among some uses that these variables are gone.
spend : List Level -> List Use -> IO ()
spend levels uses = for_ uses $ \case
  Gap (Just hole) _ => modifyIORef hole.spentLevels (levels ++)
  Onlooker hole => modifyIORef hole.spentLevels (levels ++)
  _ => pure ()

||| The uses of two terms that both run.
alongside : List Use -> List Use -> IO (List Use)
alongside [] right = pure right
alongside left [] = pure left
alongside left right = do
  spend (usedLevels left) right
  spend (usedLevels right) left
  pure (left ++ right)

||| The uses of a term that may run any number of times.
unrestricted : Elab -> Counter -> List Use -> IO (List Use)
unrestricted _ _ [] = pure []
unrestricted elab counter (Used level span :: _) =
  refuse elab span (LinearUnrestricted (snd (counted counter level)))
unrestricted elab counter (Gap Nothing _ :: rest) = unrestricted elab counter rest
unrestricted elab counter (hole :: rest) = map (hole ::) (unrestricted elab counter rest)

placesOf : Level -> List Use -> List Span
placesOf _ [] = []
placesOf wanted (Used level span :: rest) =
  if level == wanted then span :: placesOf wanted rest else placesOf wanted rest
placesOf wanted (_ :: rest) = placesOf wanted rest

without : Level -> List Use -> List Use
without wanted = filter $ \case
  Used level _ => level /= wanted
  _ => True

||| Hands a linear variable to the first gap, through the blocks that it is outside of.
absorb : Level -> List Use -> IO ()
absorb level uses = case filter isGap uses of
  Gap _ around :: _ =>
    for_ around (\info => when (level < info.blockContext.size) (modifyIORef info.absorbed (level ::)))
  _ => pure ()

||| Ends the scope of the variable at a level.
release : Elab -> Counter -> Span -> Level -> List Use -> IO (List Use)
release elab counter span level uses = case counted counter level of
  (One, text) => case (placesOf level uses, any isGap uses) of
    ([_], _) => pure (without level uses)
    ([], True) => map (const uses) (absorb level uses)
    (places, _) => refuse elab span (LinearUses text places)
  _ => pure uses

countTerm : Elab -> Counter -> Term -> IO (Term, List Use)

||| Counts a clause that extends the counter's scope. The function gives the quantity of each argument.
countClause : Elab -> Counter -> (Level -> Quantity) -> Clause -> IO (Clause, List Use)
countClause elab start argumentAt clause =
  go ({ near := clause.clauseSpan } start) (drop (cast start.depth) clause.variableNames) [] clause.steps
  where
    bindAll : Counter -> List Label -> List Quantity -> (Counter, List Label)
    bindAll counter (text :: names) (quantity :: rest) = bindAll (under quantity text counter) names rest
    bindAll counter names _ = (counter, names)

    releaseFrom : Counter -> Level -> List (Quantity, Label) -> List Use -> IO (List Use)
    releaseFrom counter level (entry :: outer) uses =
      if level < start.depth then pure uses else do
        left <- if fst entry == One then release elab counter clause.clauseSpan level uses else pure uses
        releaseFrom counter (level - 1) outer left
    releaseFrom _ _ [] uses = pure uses

    go : Counter -> List Label -> List Level -> List Step -> IO (Clause, List Use)
    go counter names consumed (Take :: rest) =
      let (inner, later) = bindAll counter names [argumentAt counter.depth] in go inner later consumed rest
    go counter names consumed (Match level wanted :: rest) = do
      let quantity = fst (counted counter level)
      fields <- fieldQuantities elab.machine.globals wanted
      let (inner, later) = bindAll counter names (map (times quantity) fields)
      if quantity == One then go (consume level inner) later (level :: consumed) rest else go inner later consumed rest
    go counter _ consumed [] = do
      (term, uses) <- countTerm elab counter clause.rightSide
      spend consumed uses
      outer <- releaseFrom counter (counter.depth - 1) counter.variables uses
      pure ({ rightSide := term } clause,
            map (\level => Used level clause.clauseSpan) (filter (< start.depth) consumed) ++ outer)

||| The uses of a `case`: each alternative must use the same linear variables, or have a gap for them.
mergeBranches : Elab -> Counter -> BlockInfo -> List (Clause, List Use) -> IO (List Use)
mergeBranches _ _ info [] = pure [Gap Nothing [info]]
mergeBranches elab counter info branches = do
  used <- for (nub (concatMap (usedLevels . snd) branches)) $ \level => do
    let text = snd (counted counter level)
    for_ branches $ \(clause, uses) => case (placesOf level uses, any isGap uses) of
      ([_], _) => pure ()
      ([], True) => absorb level uses
      ([], False) => refuse elab clause.clauseSpan (LinearBranches text)
      (places, _) => refuse elab clause.clauseSpan (LinearUses text places)
    pure (map (Used level) (take 1 (concatMap (placesOf level . snd) branches)))
  let gaps = if all (any isGap . snd) branches then concatMap (filter isGap . snd) branches else []
  let everyBlock = info :: concatMap blocksOf gaps
  pure (concat used ++ map (within everyBlock) gaps ++ concatMap (mapMaybe (looking (null gaps)) . snd) branches)
  where
    looking : Bool -> Use -> Maybe Use
    looking True (Gap hole _) = map Onlooker hole
    looking _ (Onlooker hole) = Just (Onlooker hole)
    looking _ _ = Nothing

    blocksOf : Use -> List BlockInfo
    blocksOf (Gap _ around) = around
    blocksOf _ = []

    within : List BlockInfo -> Use -> Use
    within around (Gap hole _) = Gap hole around
    within _ use = use

countBlock : Elab -> Counter -> BlockInfo -> Quantity -> IO (List Use)
countBlock elab counter info scrutinee = do
  branches <- traverse (countClause elab counter (const scrutinee) . draftClause) info.blockDrafts
  writeIORef info.blockUsage (Just (MkBlockUsage (map fst counter.variables) scrutinee (map fst branches)))
  uses <- mergeBranches elab counter info branches
  pure (case (branches, info.blockSubject) of
          ([], OuterVariable level) =>
            if fst (counted counter level) == One then Used level info.blockSpan :: uses else uses
          _ => uses)

||| Counts a value that a `let` or `case` binds, and gives the quantity that it is bound at.
countBound : Elab -> Counter -> Quantity -> Term -> IO (Quantity, Term, List Use)
countBound _ _ Zero term = pure (Zero, term, [])
countBound elab counter quantity given = do
  (term, uses) <- countTerm elab counter given
  case (usedLevels uses, quantity) of
    ([], Many) => map (\left => (Many, term, left)) (unrestricted elab counter uses)
    _ => pure (One, term, uses)

countArguments : Elab -> Counter -> List (Quantity, Term) -> (Term, List Use) -> IO (Term, List Use)
countArguments _ _ [] done = pure done
countArguments elab counter ((Zero, argument) :: rest) (function, uses) =
  countArguments elab counter rest (App Zero function argument, uses)
countArguments elab counter ((quantity, given) :: rest) (function, earlier) = do
  (argument, uses) <- countTerm elab counter given
  together <- (if quantity == Many then unrestricted elab counter uses else pure uses) >>= alongside earlier
  countArguments elab counter rest (App quantity function argument, together)

countBlockCall : Elab -> Counter -> BlockId -> Substitution -> List (Quantity, Term) -> IO (Term, List Use)
countBlockCall elab counter block substitution arguments = do
  info <- readAt elab.work.blockInfos block.serial
  case (substitution, info.blockSubject, arguments) of
    (MkSubstitution 0 [], OuterVariable _, _) => do
      uses <- countBlock elab counter info Many
      countArguments elab counter arguments (Block block substitution, uses)
    (MkSubstitution 0 [], ArgumentOfType _, (_, given) :: rest) => do
      (quantity, scrutinee, first) <- countBound elab counter (fromMaybe Many info.declaredQuantity) given
      uses <- countBlock elab counter info quantity >>= alongside first
      countArguments elab counter rest (App quantity (Block block substitution) scrutinee, uses)
    _ => do
      -- A copy that unification has made. It is counted where it was written, and here as a call.
      earlier <- readIORef info.blockUsage
      let around = map (\local => (local.localQuantity, local.localName)) info.blockContext.locals
      when (isNothing earlier)
           (ignore (countBlock elab (MkCounter info.blockContext.size around info.blockSpan) info Many))
      blockCall elab block substitution arguments >>= countTerm elab counter

||| An inferred term is taken from a type, so it may mention something erased that computing it gets rid of.
countSolution : Elab -> Counter -> MetaId -> Substitution -> List (Quantity, Term) -> IO (Term, List Use)
countSolution elab counter meta substitution arguments = do
  term <- expandMeta elab counter.near counter.depth meta substitution arguments
  catch elab.failure (countTerm elab counter term) $ \why => case why of
    MkFailure _ (Inaccessible _) => do
      normal <- eval elab.machine (identityEnv counter.depth) term >>= normalise elab.machine counter.depth
      catch elab.failure (countTerm elab counter normal) (\_ => throw elab.failure why)
    _ => throw elab.failure why

headSpan : Term -> Maybe Span
headSpan (App _ function _) = headSpan function
headSpan (At span _) = Just span
headSpan _ = Nothing

countTerm elab counter term@(Var index) = case counted counter (levelOf counter.depth index) of
  (Many, _) => pure (term, [])
  (One, _) => pure (term, [Used (levelOf counter.depth index) counter.near])
  (Zero, text) => refuse elab counter.near (Inaccessible text)
countTerm elab counter term@(Global name) = do
  entry <- definition elab name
  when (isErased entry.availability) (refuse elab counter.near (Inaccessible name.label))
  pure (term, [])
countTerm elab counter (At span inner) = countTerm elab ({ near := span } counter) inner
countTerm elab counter (Lam quantity text inner) = do
  let extended = under quantity text counter
  (term, uses) <- countTerm elab extended inner
  outer <- release elab extended counter.near counter.depth uses
  pure (Lam quantity text term, outer)
countTerm elab counter (Pi quantity text how domain codomain) = do
  (newDomain, first) <- if isErased quantity then pure (domain, []) else countTerm elab counter domain
  (newCodomain, second) <- countTerm elab (under Many text counter) codomain
  uses <- unrestricted elab counter (first ++ second)
  pure (Pi quantity text how newDomain newCodomain, uses)
countTerm elab counter (Let stated text type given inner) = do
  (quantity, value, first) <- countBound elab counter stated given
  let extended = under quantity text counter
  (term, uses) <- countTerm elab extended inner
  together <- release elab extended counter.near counter.depth uses >>= alongside first
  pure (Let quantity text type value term, together)
countTerm elab counter (LazyType laziness inner) = do
  (term, uses) <- countTerm elab counter inner
  map (LazyType laziness term,) (unrestricted elab counter uses)
countTerm elab counter (Delayed inner) = map (mapFst Delayed) (countTerm elab counter inner)
countTerm elab counter (Forced inner) = map (mapFst Forced) (countTerm elab counter inner)
countTerm elab _ term@(Hole text) = do
  holes <- readIORef elab.work.openHoles
  pure (term, [Gap (find (\hole => hole.holeName == text) holes) []])
countTerm elab counter (Meta meta substitution) = countSolution elab counter meta substitution []
countTerm elab counter (Block block substitution) = countBlockCall elab counter block substitution []
countTerm elab outer term@(App _ _ _) =
  let counter = maybe outer (\span => { near := span } outer) (headSpan term) in
  case unapply term of
    (Meta meta substitution, arguments) => countSolution elab counter meta substitution arguments
    (Block block substitution, arguments) => countBlockCall elab counter block substitution arguments
    (function, arguments) => countTerm elab counter function >>= countArguments elab counter arguments
countTerm _ _ term = pure (term, [])

||| Checks a clause of a function that runs, and gives it with the inferred quantities.
export
checkUsage : Elab -> Draft -> IO Clause
checkUsage elab draft =
  map fst (countClause elab (MkCounter 0 [] draft.draftClause.clauseSpan)
                       (\level => (localAt draft.draftContext level).localQuantity) draft.draftClause)
