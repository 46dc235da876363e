||| Going through declarations and the blocks that group them. A top-level one that fails is reported and
||| taken back, and the next goes on.
module Elab.Declare

import Basic.Diagnostic
import Check.Totality
import Data.List
import Data.Maybe
import Elab.Declare.Aftermath
import Elab.Declare.Attempt
import Elab.Declare.Data
import Elab.Declare.Directive
import Elab.Declare.Function
import Elab.Declare.Implementation
import Elab.Declare.Interface
import Elab.Declare.Record
import Elab.Declare.Site
import Elab.Declare.Transform
import Elab.Finish.Lift
import Elab.State
import Elab.State.Problem

%default covering

||| The first pass over a `mutual` block: the types of things.
headers : Declaration -> List Declaration
headers (DClaim claim) = [DClaim claim]
headers (DData source) =
  if isJust source.dataType then [DData ({ dataConstructors := Nothing, dataOptions := [] } source)] else []
headers (DRecord source) = [DRecord ({ recordFields := Nothing, recordOptions := [] } source)]
headers (DInterface source) = [DInterface source]
headers (DImplementation source) = [DImplementation ({ implementationBody := Nothing } source)]
headers (DMutual inner) = concatMap headers inner
headers (DNamespace span text inner) = [DNamespace span text (concatMap headers inner)]
headers (DParameters span binders inner) = [DParameters span binders (concatMap headers inner)]
headers (DUsing span binders inner) = [DUsing span binders (concatMap headers inner)]
headers _ = []

||| The second pass: their definitions.
bodies : Declaration -> List Declaration
bodies (DClaim _) = []
bodies (DInterface _) = []
bodies (DData source) = if isJust source.dataConstructors then [DData source] else []
bodies (DRecord source) = if isJust source.recordFields then [DRecord source] else []
bodies (DMutual inner) = concatMap bodies inner
bodies (DNamespace span text inner) = [DNamespace span text (concatMap bodies inner)]
bodies (DParameters span binders inner) = [DParameters span binders (concatMap bodies inner)]
bodies (DUsing span binders inner) = [DUsing span binders (concatMap bodies inner)]
bodies other = [other]

||| `%foreign` on a function that has clauses too names its run-time replacement.
markReplacements : List Declaration -> List Declaration
markReplacements (DClaim claim :: rest@(DClauses _ written _ :: _)) =
  DClaim (if written.word == claim.claimName then { claimSpecifiers $= map asReplacement } claim else claim)
    :: markReplacements rest
  where
    asReplacement : (SpecifierUse, List Raw) -> (SpecifierUse, List Raw)
    asReplacement (Importing, [specifier]) = (Replacing, [specifier])
    asReplacement other = other
markReplacements (other :: rest) = other :: markReplacements rest
markReplacements [] = []

statesTypes : Declaration -> Bool
statesTypes (DClaim _) = True
statesTypes (DData _) = True
statesTypes (DRecord _) = True
statesTypes _ = False

||| The clauses that directly follow a signature, and what comes after those.
ownClauses : Declaration -> List Declaration -> (List Declaration, List Declaration)
ownClauses (DClaim claim) everything@(clauses@(DClauses _ written _) :: rest) =
  if written.word == claim.claimName then ([clauses], rest) else ([], everything)
ownClauses _ rest = ([], rest)

export
declareAll : Elab -> Site -> List Declaration -> IO ()

||| The functions and types that the items define, in order.
export
definedBy : List Item -> List Name
definedBy = mapMaybe $ \case
  Define name => Just name
  Declare _ => Nothing

||| A `failing` block must hold an error, and leaves nothing behind. Its text is not compared with the
||| error's, since it was written for Idris 2's wording.
checkFailing : Elab -> Site -> Span -> List Declaration -> IO ()
checkFailing elab site span inner = do
  outcome <- trial elab OwnProblems (const False) $ do
    assign elab.machine elab.unit.reports []
    assign elab.machine elab.unit.emitted []
    declareAll elab site inner
    failed <- map (any isFault) (readIORef elab.unit.reports)
    if failed || site.isNested then pure failed else
      map (not . null) (readIORef elab.unit.emitted >>= checkTotality elab.machine . definedBy . reverse)
  unless (either (const True) id outcome) (refuse elab span DidNotFail)

||| The site inside a `parameters` block, whose binders are those of a type.
parameterSite : Elab -> Site -> Span -> (type : Term) -> IO Site
parameterSite elab site span type = do
  finished <- if site.isNested then pure type else finishTerm elab span site.siteScope.context.size type
  (opened, _) <- valueIn elab site.siteScope finished >>= openBinders elab span site.siteScope
  map fst (enclose elab opened False site.isNested site.siteFrames)

single : Elab -> Site -> Declaration -> IO ()
single elab site (DClaim claim) = declareClaim elab site claim
single elab site (DClauses span written clauses) = do
  name <- declarationFor elab site span written clauses
  defineFunction elab site [] name span clauses
single elab site (DData source) = ignore (declareData elab site source)
single elab site (DRecord source) = declareRecord elab site source
single elab site (DInterface source) = declareInterface elab site source
single elab site (DImplementation source) = declareImplementation elab site source
single elab site (DFailing span _ inner) = checkFailing elab site span inner
single elab site (DTransform span label left right) = declareRule elab site span label left right
single elab site (DDirective span directive arguments) = applyDirective elab site span directive arguments
single elab site block = declareAll elab site [block]

||| Runs a block under changed settings. What pragmas set inside it lasts beyond it.
inBlock : Elab -> (Options -> Options) -> IO () -> IO ()
inBlock elab change action = do
  before <- readIORef elab.settings
  changeSettings elab change
  action
  changeSettings elab (\after => { currentSpace := before.currentSpace, usingBinders := before.usingBinders } after)

declareAll elab site given = do
  go (markReplacements given)
  -- The function that a pragma gives a role may be declared after it.
  for_ given $ \case
    DDirective span (HasRole _ written) _ => ignore (run span (confirmDefined elab site span written))
    _ => pure ()
  where
    run : Span -> IO () -> IO Bool
    run span action = if site.isNested then map (const True) action else guarded elab span action

    quietly : IO () -> IO ()
    quietly action = do
      earlier <- readIORef elab.unit.reports
      action
      assign elab.machine elab.unit.reports earlier

    ||| Keeps the type of something whose definition has failed, so that its users are still checked.
    salvage : Declaration -> IO ()
    salvage (DClaim _) = pure ()
    salvage (DInterface _) = pure ()
    salvage declaration = quietly (for_ (headers declaration) (run (declarationSpan declaration) . single elab site))

    lose : Declaration -> IO ()
    lose declaration = traverse_ (remember elab elab.unit.lostWords) (wordsOf declaration)

    each : Declaration -> IO ()
    each (DMutual inner) = declareAll elab site (concatMap headers inner ++ concatMap bodies inner)
    each declaration@(DLost faults _) = traverse_ (remember elab elab.unit.reports) faults >> lose declaration
    each (DRemnant span written clauses) = unless site.isNested $ flip (survey elab span) [] $ do
      name <- declarationFor elab site span written []
      defineFunction elab site [] name span clauses
    each (DNamespace _ text inner) =
      inBlock elab (\old => { currentSpace := spaceWithin old.currentSpace text } old) (declareAll elab site inner)
    each (DUsing _ binders inner) =
      inBlock elab (\old => { usingBinders := old.usingBinders ++ binders } old) (declareAll elab site inner)
    each (DParameters span binders inner) = do
      made <- newIORef Nothing
      succeeded <- run span $ do
        first <- nextProblem elab
        type <- elaborateType elab site (piOver binders (RUniverse span))
        incomplete <- map (not . null) (readIORef elab.work.created >>= stillUnknown elab)
        if site.isNested || not incomplete then parameterSite elab site span type >>= writeIORef made . Just else do
          -- The block decides what its parameters' types leave open, so it is one declaration with them.
          within <- parameterSite elab ({ isNested := True } site) span type
          withSettings elab (\old => { ownerTotality := old.defaultTotality } old) (declareAll elab within inner)
          settle elab first
      unless succeeded (traverse_ lose inner)
      readIORef made >>= traverse_ (\within => declareAll elab within inner)
    each declaration = do
      succeeded <- run (declarationSpan declaration) (single elab site declaration)
      unless succeeded (salvage declaration >> lose declaration)

    ||| Elaborates later declarations as part of this one, until they have decided what it leaves to infer.
    absorb : List MetaInfo -> List Declaration -> IO (List Declaration)
    absorb _ [] = pure []
    absorb infos (next :: later) = do
      unknown@(_ :: _) <- stillUnknown elab infos
        | [] => pure (next :: later)
      first <- nextProblem elab
      firstMeta <- nextMeta elab.machine
      changeSettings elab (\old => { ownerTotality := old.defaultTotality } old)
      declareAll elab ({ isNested := True } site) [next]
      settle elab first
      added <- map (takeWhile (\info => info.metaNumber >= firstMeta)) (readIORef elab.work.created)
      absorb (added ++ unknown) later

    ||| Elaborates a declaration that states types. What it leaves to infer, the given clauses and then the later
    ||| declarations may decide. Gives those that are still to do, or nothing if it fails.
    stating : Declaration -> (clauses : List Declaration) -> List Declaration -> IO (Maybe (List Declaration))
    stating declaration clauses rest = do
      Left (MkFailure _ (Unsolved Inferred), _) <- joining True (\_ => pure)
        | outcome => either abandon (pure . Just) outcome
      Left _ <- joining True absorb
        | Right later => pure (Just later)
      joining False (\_ => pure) >>= either abandon (pure . Just)
      where
        abandon : (Failure, Diagnostic) -> IO (Maybe (List Declaration))
        abandon failed =
          recover elab (declarationSpan declaration) (traverse_ (single elab site) (declaration :: clauses)) failed
            $> Nothing

        joining : (defers : Bool) -> (List MetaInfo -> List Declaration -> IO (List Declaration))
               -> IO (Either (Failure, Diagnostic) (List Declaration))
        joining defers further = attemptDeclaration elab (declarationSpan declaration) $ do
          withSettings elab { defersPairs := defers } (single elab site declaration)
          unknown@(_ :: _) <- readIORef elab.work.created >>= stillUnknown elab
            | [] => pure (clauses ++ rest)
          traverse_ (single elab site) clauses
          further unknown rest

    go : List Declaration -> IO ()
    go [] = pure ()
    go (declaration :: rest) = do
      True <- pure (statesTypes declaration && not site.isNested)
        | False => each declaration >> go rest
      let (clauses, later) = ownClauses declaration rest
      Nothing <- stating declaration clauses later
        | Just remaining => go remaining
      -- The clauses after a signature that failed are passed over: they would only repeat its error.
      unless (null clauses) (quietly (ignore (run (declarationSpan declaration) (single elab site declaration))))
      salvage declaration >> lose declaration >> go later

||| Elaborates the declarations of a `where` or `let`, and gives the scope that has them.
export
localDeclarations : Elab -> Scope -> List Declaration -> IO Scope
localDeclarations elab scope inner = do
  (site, extended) <- enclose elab scope True True []
  declareAll elab site inner
  pure extended
