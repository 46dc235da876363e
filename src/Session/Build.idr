||| Checking a list of modules, independent ones at the same time. What is told, and in which order, does
||| not depend on the number of threads or on the cache.
module Session.Build

import Data.Maybe
import public Session.Check
import Session.Exhaustion
import Store.Interface
import Support.Escape
import Support.System
import Support.Table
import Syntax.Header

%default covering

||| What to tell of a module, and its interface unless it or an import has a fault.
record Outcome where
  constructor MkOutcome
  outcomeReports : List Report
  outcomeInterface : Maybe Interface

||| The warnings of a library are not the user's to mend.
reportsOn : Project -> Module -> List Diagnostic -> List Report
reportsOn project current found =
  map (MkReport current.modulePath current.moduleSource . raised) $
    if isLocal current.moduleRoot && project.tellsWarnings then heeded project found else filter isFault found
  where
    raised : Diagnostic -> Diagnostic
    raised diagnostic =
      if project.settings.warningsAreErrors then { severity := Fault } diagnostic else diagnostic

outcomeOf : List Report -> Interface -> Outcome
outcomeOf reports stored = MkOutcome reports (if any (isFault . reported) reports then Nothing else Just stored)

checkAfresh : Project -> Module -> List Dependency -> IO (Outcome, Maybe Elaborated)
checkAfresh project current dependencies = watched project.projectListener current.modulePath [] $ do
  progress project.projectListener (CheckingModule current.importName current.modulePath)
  (found, result) <- elaborate project.projectListener False current dependencies
  let reports = reportsOn project current found
  case (any isFault found, result) of
    (False, Just elaborated) => do
      (stored, unsaved) <- storeInterface project current dependencies elaborated found
      pure (outcomeOf (reports ++ unsaved) stored, result)
    _ => pure (MkOutcome reports Nothing, result)

checkOrRecall : Project -> Module -> List (Module, Interface) -> IO Outcome
checkOrRecall project current imports = do
  dependencies <- dependenciesOf current imports
  cached <- cachedInterface project current dependencies
  case cached of
    Just stored => pure (outcomeOf (reportsOn project current stored.storedWarnings) stored)
    Nothing => map fst (checkAfresh project current dependencies)

||| A module, and a channel that holds its outcome once there is one.
Task : Type
Task = (Module, Channel Outcome)

await : Task -> IO Outcome
await (_, channel) = do
  outcome <- receive channel
  send channel outcome
  pure outcome

awaitInterface : Task -> IO (Maybe (Module, Interface))
awaitInterface task = map (\outcome => map (\stored => (fst task, stored)) (outcomeInterface outcome)) (await task)

||| The tasks of a module's transitive imports, in an order that depends on the module alone.
importTasks : Table Task -> Module -> IO (List Task)
importTasks tasks current = do
  seen <- newTable
  map reverse (addAll seen current.moduleImports [])
  where
    addAll : Table () -> List Import -> List Task -> IO (List Task)
    addAll _ [] found = pure found
    addAll seen (next :: rest) found = do
      before <- lookupTable seen next.importedModule
      if isJust before then addAll seen rest found else do
        insertTable seen next.importedModule ()
        Just task <- lookupTable tasks next.importedModule
          | Nothing => internalError "\{next.importedModule} is imported before it is found"
        deeper <- addAll seen (moduleImports (fst task)) found
        addAll seen rest (task :: deeper)

||| Starts a thread that waits for the imports, and then for one of the permits to work. It shares only the
||| interfaces, which never change.
start : Project -> (permits : Channel ()) -> Table Task -> Module -> IO Task
start project permits tasks current = do
  channel <- newChannel
  needed <- importTasks tasks current
  insertTable tasks current.importName (current, channel)
  apart $ do
    results <- traverse awaitInterface needed
    case sequence results of
      Nothing => send channel (MkOutcome [] Nothing)
      Just imports => do
        receive permits
        outcome <- checkOrRecall project current imports
        send permits ()
        send channel outcome
  pure (current, channel)

||| Checks modules that each come after their imports, and tells what it finds. The work ends if any has a fault.
export
checkAll : Project -> List Module -> IO (List (Module, Interface))
checkAll project modules = do
  permits <- newChannel
  threads <- threadLimit
  traverse_ (\_ => send permits ()) [1 .. threads]
  tasks <- newTable
  started <- traverse (start project permits tasks) modules
  results <- traverse finish started
  maybe (giveUp project.projectListener) pure (sequence results)
  where
    finish : Task -> IO (Maybe (Module, Interface))
    finish task = do
      outcome <- await task
      tellAll project.projectListener outcome.outcomeReports
      awaitInterface task

||| The work ends if an import has a fault.
export
checkImports : Project -> Module -> IO (List Dependency)
checkImports project current = do
  modules <- withImports project [current]
  checkAll project (filter (\other => importName other /= current.importName) modules) >>= dependenciesOf current

||| A module whose elaborator is still at hand, to check further expressions in its scope.
public export
record LoadedModule where
  constructor MkLoadedModule
  loadedModule : Module
  loadedDependencies : List Dependency
  loadedResult : Elaborated
  ||| If not, the faults have been told, and what could be checked is still in scope.
  isSound : Bool

||| Checks a module, whatever the cache holds of it. The work ends if it or an import has a fault.
export
loadSound : Project -> Module -> IO LoadedModule
loadSound project current = do
  dependencies <- checkImports project current
  (outcome, result) <- checkAfresh project current dependencies
  tellAll project.projectListener outcome.outcomeReports
  elaborated <- maybe (giveUp project.projectListener) pure (outcome.outcomeInterface *> result)
  pure (MkLoadedModule current dependencies elaborated True)
