||| The state of the elaborator.
module Elab.State

import Basic.Diagnostic
import public Basic.Quantity
import public Basic.Span
import public Core.Definition
import public Core.Globals
import public Core.Term
import public Core.Value
import public Data.IORef
import public Elab.Error
import Elab.Report
import public Elab.State.Holes
import public Elab.State.Pending
import public Elab.State.Recovery
import public Elab.State.Scope
import public Elab.State.Survey
import public Eval.Context
import public Eval.Machine
import public Eval.Quote
import public Eval.Reduce
import Support.Escape
import Support.IntMap
import Support.Table
import Support.Vector
import public Syntax.Raw

%default covering

||| A name in view, with the other namespaces that it goes by.
public export
record Offer where
  constructor MkOffer
  offeredName : Name
  offeredVisibility : Visibility
  otherSpaces : List String
  ||| `%hide` has put it out of view.
  isHiddenOffer : Bool

||| The helper of an enclosing `with`, which `f x | y` calls. The levels are those of its arguments.
public export
record WithCall where
  constructor MkWithCall
  withFunction : Name
  withParent : Name
  withArity : Level
  capturedPositions : List Level
  argumentPositions : List (Level, Label, Plicity)
  valuePositions : List Level

||| What pragmas and enclosing blocks have set.
public export
record Options where
  constructor MkOptions
  currentSpace : Space
  defaultTotality : Totality
  bindsImplicits : Bool
  prefixProjections : Bool
  searchDepth : Int
  totalityDepth : Maybe Int
  usingBinders : List Binder
  roleNames : List (Convention, Label)
  ||| The function being defined, which its parts are named after.
  owner : Label
  ownerTotality : Totality
  withCalls : List WithCall
  ||| The type of `x` in `(x ** rest)` is left for later uses to decide, and is not bound as an implicit.
  defersPairs : Bool

||| What lasts for a whole module. The lists hold the latest first.
public export
record ModuleState where
  constructor MkModuleState
  moduleSpace : Space
  offers : Table (List Offer)
  hintsByType : Table (List Hint)
  serials : Table Int
  emitted : IORef (List Item)
  ownNames : IORef (List (Name, Visibility))
  ownHints : IORef (List Hint)
  holeGoals : IORef (List HoleGoal)
  reports : IORef (List Diagnostic)
  ||| The words whose declarations have failed.
  lostWords : IORef (List Label)
  ||| The first line of each top-level declaration, and the nanoseconds that it took.
  durations : IORef (List (Int, Int))
  isSurveyed : Bool
  findings : IORef (List Finding)

||| What lasts for one top-level declaration. The lists hold the latest first.
public export
record DeclarationState where
  constructor MkDeclarationState
  problems : Vector (Maybe Problem)
  ||| Problems below this one belong to an enclosing attempt, and are left alone.
  problemFloor : IORef Int
  nestedTrials : IORef Int
  ||| While set, equations take only the solutions that are forced.
  forcedOnly : IORef Bool
  created : IORef (List MetaInfo)
  blockInfos : Vector BlockInfo
  ||| The functions that stand for large solutions, by metavariable.
  sharedSolutions : IORef (IntMap BlockInfo)
  openHoles : IORef (List OpenHole)
  unfinished : IORef (List Unfinished)
  ||| Set while a declaration that has failed is checked again, for its other errors and its holes.
  recovery : IORef (Maybe Recovery)
  sightings : IORef (List Sighting)

||| What lasts only for a subterm is in the `Scope` that is passed with it.
public export
record Elab where
  constructor MkElab
  machine : Machine
  failure : Escape Failure
  ||| The entry points of the modules that sit above their callers.
  checkEntryPoint : Elab -> Scope -> Origin -> Raw -> Value -> IO Term
  localEntryPoint : Elab -> Scope -> List Declaration -> IO Scope
  settings : IORef Options
  unit : ModuleState
  work : DeclarationState

export
newModuleState : Space -> (surveyed : Bool) -> IO ModuleState
newModuleState space surveyed =
  [| MkModuleState (pure space) newTable newTable newTable (newIORef []) (newIORef []) (newIORef []) (newIORef [])
                   (newIORef []) (newIORef []) (newIORef []) (pure surveyed) (newIORef []) |]

export
newDeclarationState : IO DeclarationState
newDeclarationState =
  [| MkDeclarationState newVector (newIORef 0) (newIORef 0) (newIORef False) (newIORef []) newVector (newIORef emptyMap)
                        (newIORef []) (newIORef []) (newIORef Nothing) (newIORef []) |]

export
refuse : Elab -> Span -> Cause -> IO a
refuse elab span cause = throw elab.failure (MkFailure span cause)

export
treatmentOf : Elab -> Subterm -> IO (Maybe Treatment)
treatmentOf elab subterm = readIORef elab.work.recovery >>= maybe (pure Nothing) (`visit` subterm)

||| The clauses that have not been set aside. A left side binds the variables, so its clause falls with it.
export
soundClauses : Elab -> List RawClause -> IO (List RawClause)
soundClauses elab clauses = readIORef elab.work.recovery >>= \case
  Nothing => pure clauses
  Just recovery => flip keepIf clauses $ \clause => let (whole, left) = placeAndLeft clause in
    map (\aside => null aside && not (any (isInside left) recovery.faulty)) (visit recovery (MkSubterm whole Nothing))
  where
    ||| The patterns of an `if` have the place of its condition, and no parts.
    isInside : Raw -> Span -> Bool
    isInside (RVar _ _) _ = False
    isInside left at = contains (spanOf left) at

||| Checks an expression against a type.
export %inline
check : Elab -> Scope -> Raw -> Value -> IO Term
check elab scope raw expected = elab.checkEntryPoint elab scope Unspecified raw expected

export
checkType : Elab -> Scope -> Raw -> IO Term
checkType elab scope raw = check elab (erasedScope scope) raw VUniverse

export
valueIn : Elab -> Scope -> Term -> IO Value
valueIn elab scope term = eval elab.machine scope.context.env term

export
termIn : Elab -> Scope -> Value -> IO Term
termIn elab scope value = quote elab.machine scope.context.size value

export
shown : Elab -> Context -> Value -> IO Excerpt
shown elab around value = map (MkExcerpt (localNames around)) (quote elab.machine around.size value)

||| The normal form of a type, unless finding it takes long.
export
simplified : Elab -> Context -> Value -> IO Term
simplified elab around type = do
  writeIORef elab.machine.fuel 100000
  outcome <- attempt elab.machine.outOfFuel (normalise elab.machine around.size type)
  refuel elab.machine
  either (\_ => quote elab.machine around.size type) pure outcome

||| A cause that shows two values.
export
aboutBoth : Elab -> Context -> (Excerpt -> Excerpt -> Cause) -> Value -> Value -> IO Cause
aboutBoth elab around cause left right = do
  first <- shown elab around left
  map (cause first) (shown elab around right)

export
definition : Elab -> Name -> IO Definition
definition elab name = definitionOf elab.machine.globals name

||| Adds to a list in a way that a rollback takes back.
export
remember : Elab -> IORef (List a) -> a -> IO ()
remember elab cell item = do
  earlier <- readIORef cell
  assign elab.machine cell (item :: earlier)

export
newMeta : Elab -> Context -> MetaKind -> Span -> Purpose -> Value -> IO MetaId
newMeta elab around kind span description type = do
  meta <- newMetaEntry elab.machine kind around.size
  remember elab elab.work.created (MkMetaInfo meta span description around type)
  pure meta

||| A new metavariable, as a term and as a value.
export
freshMeta : Elab -> Scope -> Span -> Purpose -> Value -> IO (Term, Value)
freshMeta elab scope span description type = do
  meta <- newMeta elab scope.context Flexible span description type
  pure (Meta meta unchanged, VMeta meta scope.context.env Bare)

export
freshType : Elab -> Scope -> Span -> IO Value
freshType elab scope span = map snd (freshMeta elab scope span SomeType VUniverse)

export
infer : Elab -> Scope -> Raw -> IO (Term, Value)
infer elab scope raw = do
  type <- freshType elab scope (spanOf raw)
  term <- check elab scope raw type
  pure (term, type)

||| A name in the current namespace that nothing else has.
export
freshName : Elab -> Label -> IO Name
freshName elab stem = do
  current <- readIORef elab.settings
  let key = spaceKey current.currentSpace ++ "." ++ spelling stem
  used <- map (maybe 0 id) (lookupTable elab.unit.serials key)
  insertTable elab.unit.serials key (used + 1)
  intern elab.machine.globals current.currentSpace (if used == 0 then stem else Numbered stem (used + 1))

export
changeSettings : Elab -> (Options -> Options) -> IO ()
changeSettings elab change = do
  current <- readIORef elab.settings
  let changed = change current
  assign elab.machine elab.settings changed
  assign elab.machine elab.machine.viewpoint (Just changed.currentSpace)

||| Runs an action under changed settings.
export
withSettings : Elab -> (Options -> Options) -> IO a -> IO a
withSettings elab change action = do
  before <- readIORef elab.settings
  changeSettings elab change
  outcome <- attempt elab.failure action
  changeSettings elab (const before)
  either (throw elab.failure) pure outcome

export
warn : Elab -> Span -> Caution -> IO ()
warn elab span caution = remember elab elab.unit.reports (diagnose caution span)

||| Whether a value is headed by an unsolved metavariable. It must be resolved.
export
isFlexible : Value -> Bool
isFlexible (VMeta _ _ _) = True
isFlexible _ = False
