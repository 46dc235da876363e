||| `case`, and the record updates that stand for one. The alternatives are elaborated where they stand,
||| as a block that `Elab.Finish.Lift` turns into a function once everything around it is known.
module Elab.Term.Case

import Core.Scope
import Data.List
import Data.Maybe
import Elab.Pattern
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Support.Vector
import Unify.Refine

%default covering

||| What the usage check will most likely find for a bound value: linear if it takes a linear variable.
export
likelyQuantity : Scope -> Term -> Quantity
likelyQuantity scope term = if anyUse isLinear term then One else Many
  where
    isLinear : Quantity -> Index -> Bool
    isLinear use index =
      not (isErased use) && (localAt scope.context (levelOf scope.context.size index)).localQuantity == One

||| The variable that a scrutinee is, if matching may refine it.
refinable : Scope -> Term -> IO (Maybe Level)
refinable scope (At _ inner) = refinable scope inner
refinable scope (Var index) = case entryAt scope.context.env index of
  VVar level Bare =>
    -- Matching may have made it another name for a variable.
    let own = levelOf scope.context.size index in
    pure (if level == own || (quantityAt own == Many && quantityAt level == Many) then Just level else Nothing)
  VLet level cell Bare => do
    seen <- readIORef cell.letSeen
    pure (if level == levelOf scope.context.size index && not seen then Just level else Nothing)
  _ => pure Nothing
  where
    quantityAt : Level -> Quantity
    quantityAt level = (localAt scope.context level).localQuantity
refinable _ _ = pure Nothing

||| The alternatives of a `case` whose scrutinee is elaborated. It is `Left` if it is a variable to refine.
alternatives : Elab -> Scope -> Span -> Origin -> Maybe Quantity -> Either Level Term -> Value -> List RawClause
            -> Value -> (pressure : Pressure) -> IO (Answer pressure Term)
alternatives elab scope span origin stated scrutinee type clauses expected pressure = do
  hidden <- map snd (whnfBlocked elab.machine type)
  whilePatient pressure hidden $ do
    matches <- matchEach scope type
    [] <- if any isStuck matches then plainerScopes >>= keepIf suits else pure []
      | (plainer, plainType) :: _ => do
          goal <- refresh elab.machine plainer.context expected
          alternatives elab plainer span origin stated scrutinee plainType clauses goal pressure
    maybe force (untilFinal pressure) (head' (mapMaybe unclear matches)) $ do
      outcomes <- traverse alternative (zip clauses matches)
      let drafts = mapMaybe (either (const Nothing) Just) outcomes
      block <- map MkBlockId $ push elab.machine.blocks (MkBlockEntry scope.context.size (map draftClause drafts))
      usage <- newIORef Nothing
      holes <- newIORef []
      function <- newIORef Nothing
      ignore $ push elab.work.blockInfos $
        MkBlockInfo span scope.context expected (either OuterVariable (const (ArgumentOfType type)) scrutinee)
                    stated drafts
                    (if null clauses then [(start scope type).taken]
                      else mapMaybe (either Just (const Nothing)) outcomes)
                    usage holes function
      pure (Ready (either (const (Block block unchanged)) (App Many (Block block unchanged)) scrutinee))
  where
    level : Level
    level = either id (const scope.context.size) scrutinee

    start : Scope -> Value -> Matcher
    start outer matched = case scrutinee of
      Left _ => startMatcher outer []
      Right term =>
        startMatcher (bindVariable outer "_" (fromMaybe (likelyQuantity outer term) stated) Explicit matched) [Take]

    matchEach : Scope -> Value -> IO (List Progress)
    matchEach outer matched =
      for (map placeAndLeft clauses) (\(_, left) => matchAll elab pressure (start outer matched) [(level, Source left)])

    isStuck : Progress -> Bool
    isStuck (Advanced matcher _) = not (null matcher.matchScope.context.stuck)
    isStuck _ = False

    ||| The value of a `let` in the scrutinee's type can keep a pattern from refining it. These scopes have one such
    ||| variable, or all of them, as a plain one. Each comes with the type as it is there.
    plainerScopes : IO (List (Scope, Value))
    plainerScopes = do
      mentioned <- map (nub . freeLevels scope.context.size) (termIn elab scope type)
      let lets = filter (isDefined scope.context) mentioned
      for (map singleton lets ++ filter ((> 1) . length) [lets]) $ \forgotten => do
        plainer <- foldlM (forgetDefinition elab.machine) scope.context forgotten
        map ({ context := plainer } scope,) (refresh elab.machine plainer type)

    suits : (Scope, Value) -> IO Bool
    suits (outer, matched) =
      map (either (const False) (not . any isStuck)) (trial elab AllProblems (const False) (matchEach outer matched))

    unclear : Progress -> Maybe (List MetaId)
    unclear (Unclear blockers _) = Just blockers
    unclear _ = Nothing

    alternative : (RawClause, Progress) -> IO (Either (List Step) Draft)
    alternative (Equals at _ _ result, progress) = do
      matcher <- confirmPossible elab at progress
      goal <- carry elab.machine scope.context matcher.matchScope.context expected
      map (Right . draftOf at matcher) (elab.checkEntryPoint elab matcher.matchScope origin result goal)
    alternative (Impossible at _ _, progress) = map Left (confirmImpossible elab at progress)
    alternative (With at _ _ _ _, _) = refuse elab at (Misplaced WithInCase)

||| Infers the type of a scrutinee, which stays lazy only if a pattern says `Delay`.
export
inferKeepingLazy : Elab -> Scope -> Raw -> IO (Term, Value)
inferKeepingLazy elab scope raw@(RVar span written) = do
  AVariable level <- meaningOf elab scope written
    | _ => infer elab scope raw
  sightVariable elab scope span written.word
  type <- typeAt elab.machine scope.context level
  VPi _ _ _ _ _ _ <- whnf elab.machine type
    | _ => map (\term => (At span term, type)) (variableTerm elab scope level)
  infer elab scope raw
inferKeepingLazy elab scope raw = infer elab scope raw

export
checkCase : Elab -> Scope -> Span -> Origin -> Maybe Quantity -> Raw -> List RawClause -> Value -> IO Term
checkCase elab scope span origin stated raw given expected = do
  clauses <- soundClauses elab given
  (term, type) <- inferKeepingLazy elab (maybe scope (\quantity => scopeAt quantity scope) stated) raw
  found <- if isJust stated then pure Nothing else refinable scope term
  let elaborate = alternatives elab scope span origin stated (maybe (Right term) Left found) type clauses expected
  whenReady elab scope span Structure expected $ \case
    Patient => patiently type (isJust found) (elaborate Patient)
    pressure => elaborate pressure
  where
    patiently : (type : Value) -> (isVariable : Bool) -> IO (Answer Patient Term) -> IO (Answer Patient Term)
    patiently type isVariable elaborate = do
      VMeta unknown _ _ <- resolve elab.machine expected
        | _ => elaborate
      refines <- whnf elab.machine type >>= \case
        VCon former _ => isIndexed elab former
        _ => pure False
      -- An alternative that refines indices has a type more special than that of the whole.
      if refines then pure (Waiting [unknown]) else
        -- If the alternatives disagree, a later use may show that their type depends on the variable.
        if isVariable then map (either (const (Waiting [unknown])) id) (trial elab AllProblems (const True) elaborate)
          else elaborate

updatePath : FieldUpdate -> (Span, List Label)
updatePath (SetField span path _) = (span, path)
updatePath (ModifyField span path _) = (span, path)

||| The clause that takes a record apart and builds it again.
updateClause : Elab -> Scope -> Span -> Name -> Name -> List FieldUpdate -> IO RawClause
updateClause elab scope span former maker updates = do
  entry <- definition elab maker
  captured <- capturedBy scope maker
  let determined = parameterPositions entry.signature
  let everything = drop (length captured) (binders 0 entry.signature)
  let fields = filter (\(level, text, _) => isUpdated text || not (elem level determined)) everything
  for_ (map updatePath updates) $ \(at, path) => for_ (take 1 path) $ \text =>
    unless (any (\(_, own, _) => own == text) everything) (refuse elab at (NoSuchField text former))
  let inferred = mentionedByUpdated 0 entry.signature
  values <- for (filter (isGiven determined inferred) everything) $ \(level, text, how) =>
    map (argument text how) (newValue level text)
  let patterns = map (\(level, text, how) => argument text how (old level)) fields
  pure (Equals span (applyRaw span (exactly span maker) patterns) [] (applyRaw span (exactly span maker) values))
  where
    isUpdated : Label -> Bool
    isUpdated text = any (\update => take 1 (snd (updatePath update)) == [text]) updates

    mentionedByUpdated : Level -> Term -> List Level
    mentionedByUpdated level (Pi _ text _ domain codomain) =
      (if isUpdated text then freeLevels level domain else []) ++ mentionedByUpdated (level + 1) codomain
    mentionedByUpdated _ _ = []

    ||| Parameters are inferred anew, and so are the implicit fields in the types of what changes.
    isGiven : (determined : List Level) -> (inferred : List Level) -> (Level, Label, Plicity) -> Bool
    isGiven determined inferred (level, text, Implicit) = isUpdated text || not (elem level (determined ++ inferred))
    isGiven determined _ (level, _, _) = not (elem level determined)

    binders : Level -> Term -> List (Level, Label, Plicity)
    binders level (Pi _ text how _ codomain) = (level, text, how) :: binders (level + 1) codomain
    binders _ _ = []

    argument : Label -> Plicity -> Raw -> Argument
    argument _ Explicit raw = Positional raw
    argument "_" Auto raw = Instance raw
    argument text _ raw = Named span text raw

    old : Level -> Raw
    old level = plain span (Numbered (Machine "field") level.position)

    deeper : FieldUpdate -> FieldUpdate
    deeper (SetField at path value) = SetField at (drop 1 path) value
    deeper (ModifyField at path value) = ModifyField at (drop 1 path) value

    newValue : Level -> Label -> IO Raw
    newValue level text = case filter (\update => take 1 (snd (updatePath update)) == [text]) updates of
      [] => pure (old level)
      [SetField _ [_] value] => pure value
      [ModifyField at [_] function] => pure (applyRaw at function [Positional (old level)])
      several => if any (\update => length (snd (updatePath update)) == 1) several
        then refuse elab span (RepeatedField text)
        else pure (RUpdate span (map deeper several) (old level))

||| The record types in view that have a field of this name.
recordsWithField : Elab -> Scope -> Label -> IO (List Name)
recordsWithField elab scope text = do
  SomeGlobals names <- meaningOf elab scope (MkWritten Unqualified (postfix text))
    | _ => pure []
  map (mapMaybe projectedFrom) (traverse (definition elab) names)

export
checkUpdate : Elab -> Scope -> Span -> List FieldUpdate -> Raw -> Value -> IO Term
checkUpdate elab scope span updates raw expected = do
  (term, type) <- infer elab scope raw
  whenReady elab scope span Structure expected $ \pressure => do
    (own, blockers) <- whnfBlocked elab.machine type
    (wanted, more) <- whnfBlocked elab.machine expected
    formers <- case (own, wanted, isPatient pressure) of
      (VCon former _, _, _) => pure [former]
      (VMeta _ _ _, VCon former _, False) => pure [former]
      (VMeta _ _ _, _, False) =>
        map concat (traverse (recordsWithField elab scope) (take 1 (concatMap (snd . updatePath) updates)))
      _ => pure []
    makers <- traverse (constructorsOf elab.machine) formers
    case (formers, makers) of
      ([former], [Just [maker]]) => do
        entry <- definition elab maker
        True <- isVisible elab maker entry.visibility
          | False => refuse elab span (Invisible maker)
        clause <- updateClause elab scope span former maker updates
        found <- refinable scope term
        map (Ready . settled) $
          alternatives elab scope span Unspecified Nothing (maybe (Right term) Left found) type [clause] expected Final
      _ => (if null blockers then force else untilFinal pressure (blockers ++ more)) $
        shown elab scope.context type >>= refuse elab span . NotARecord
