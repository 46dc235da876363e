||| Checking one module against the interfaces of its imports, or finding the result in a cache.
module Session.Check

import Basic.Timing
import Data.Maybe
import Data.String
import Desugar.Module
import Elab.Module
import Elab.State
import Session.Exhaustion
import public Session.Modules
import Store.Interface
import Support.Path
import Support.System
import Support.Table
import Syntax.Parser
import Syntax.Surface

%default covering

||| A module that a module imports, directly or not, and how it is seen from there.
public export
record Dependency where
  constructor MkDependency
  dependencyModule : Module
  dependencyInterface : Interface
  ||| Whether it is imported directly or re-exported by what is.
  isSeen : Bool
  seenAs : List String

||| The dependencies of a module, from all its transitive imports, each after its own imports.
export
dependenciesOf : Module -> List (Module, Interface) -> IO (List Dependency)
dependenciesOf current imports = do
  views <- newTable
  traverse_ (see views) current.moduleImports
  map reverse (traverse (viewOf views) (reverse imports))
  where
    see : Table (List String) -> Import -> IO ()
    see views wanted = do
      earlier <- lookupTable views wanted.importedModule
      insertTable views wanted.importedModule (nub (fromMaybe [] earlier ++ toList wanted.importAlias))

    viewOf : Table (List String) -> (Module, Interface) -> IO Dependency
    viewOf views (imported, stored) = do
      view <- lookupTable views imported.importName
      when (isJust view) (traverse_ (see views) (filter isPublic imported.moduleImports))
      pure (MkDependency imported stored (isJust view) (fromMaybe [] view))

||| A module that has just been through the elaborator, with or without errors.
public export
record Elaborated where
  constructor MkElaborated
  elaboratedGlobals : Globals
  ||| In the order of the dependencies.
  linkedImports : List Linked
  checkedModule : Checked
  ownFixities : List Fixity
  visibleFixities : List Fixity

||| Runs the phases. Only a module whose header cannot be parsed gives nothing but diagnostics.
export
elaborate : Listener -> (surveyed : Bool) -> Module -> List Dependency -> IO (List Diagnostic, Maybe Elaborated)
elaborate listener surveyed current dependencies = do
  Right surface <- timed listener "parsing" (parseModule (ModuleFile current.importName) current.moduleCode)
    | Left fault => pure ([fault], Nothing)
  -- A fixity passes through any import. Of two, the earlier applies, so those in view come first.
  let (seen, unseen) = partition isSeen dependencies
  let fixities = concatMap (storedFixities . dependencyInterface) (seen ++ unseen)
  desugared <- timed listener "desugaring" (desugarModule fixities surface)
  globals <- newGlobals
  linked <- traverse (link globals . dependencyInterface) dependencies
  checked <- timed listener "checking" $ watched listener current.modulePath desugared.declarations $
    checkModule globals (MkSettings current.moduleRoot.totalByDefault surveyed) current.declaredName
      (zipWith imported dependencies linked) desugared.declarations
  let faults = map (namingDeclaration desugared.declarations) checked.diagnostics
  for_ listener.stopwatch $ \watch =>
    readIORef checked.session.unit.durations >>= noteDeclarations watch current.modulePath current.moduleSource
  pure ( sortBy (comparing (startOf . place)) (desugared.desugarDiagnostics ++ faults)
       , Just (MkElaborated globals linked checked desugared.exportedFixities desugared.fixitiesInScope)
       )
  where
    imported : Dependency -> Linked -> Imported
    imported dependency linked = MkImported linked.linkedSummary dependency.isSeen dependency.seenAs

||| A hash of everything that the result of checking depends on: all of some imports, and the outlines of the others.
cacheKey : Module -> List Dependency -> (wholly : List String) -> IO String
cacheKey current dependencies wholly = do
  compiler <- programHash
  let settings = [current.importName, show current.moduleRoot.importsPrelude, show current.moduleRoot.totalByDefault]
  pure (sha256 (unlines (compiler :: sha256 current.moduleCode :: unwords settings :: map entry dependencies)))
  where
    entry : Dependency -> String
    entry (MkDependency imported stored seen names) =
      let hash = if elem imported.importName wholly then stored.wholeHash else stored.outlineHash in
      unwords (imported.importName :: hash :: show seen :: names)

||| The imports whose hidden bodies may have decided the result of checking.
dependedOnWholly : Module -> List Dependency -> Elaborated -> IO (List String)
dependedOnWholly current dependencies elaborated = do
  opened <- spacesSeenThrough elaborated.elaboratedGlobals
  pure (map (importName . dependencyModule) (filter (counts opened) dependencies))
  where
    -- A namespace sees the hidden bodies of those around it.
    isRelated : Space -> Bool
    isRelated other = encloses other current.declaredName || encloses current.declaredName other

    counts : List String -> Dependency -> Bool
    counts opened (MkDependency imported stored _ _) =
      isRelated imported.declaredName || any (\(within, _) => elem within opened) stored.contents

export
interfacePath : (directory : String) -> Module -> String
interfacePath directory current = joinPath directory (current.importName ++ ".interface")

export
cachedInterface : Project -> Module -> List Dependency -> IO (Maybe Interface)
cachedInterface project current dependencies = timed project.projectListener "reading the cache" $ do
  shipped <- maybe (pure Nothing) lookIn current.moduleRoot.prebuilt
  maybe (lookIn (interfacesIn project.buildDirectory)) (pure . Just) shipped
  where
    lookIn : String -> IO (Maybe Interface)
    lookIn directory = readInterface (cacheKey current dependencies) (interfacePath directory current)

||| Makes the interface of a module without errors, and keeps it in the cache. The build can go on without
||| the cache, so a failure to write comes back as a warning.
export
storeInterface : Project -> Module -> List Dependency -> Elaborated -> (warnings : List Diagnostic)
              -> IO (Interface, List Report)
storeInterface project current dependencies elaborated warnings = do
  let checked = elaborated.checkedModule
  stored <- timed project.projectListener "making interfaces"
    (makeInterface elaborated.elaboratedGlobals checked.checkedSummary checked.items elaborated.ownFixities warnings)
  wholly <- dependedOnWholly current dependencies elaborated
  key <- cacheKey current dependencies wholly
  let directory = interfacesIn project.buildDirectory
  let path = interfacePath directory current
  made <- makeDirectories directory
  written <- either (pure . Left) (\_ => replaceFile path (interfaceFile key wholly stored)) made
  pure (stored, either (\(_, cause) => [placeless (CacheNotWritten path cause)]) (const []) written)
