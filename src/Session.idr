||| A loaded project that takes unsaved text and answers questions. Diagnostics come back as data.
module Session

import Check.Report
import Check.Totality
import Data.Maybe
import Data.String
import Desugar.Module
import Elab.Declare
import Elab.Declare.Site
import Elab.Module
import Elab.State
import Package.Sources
import public Session.Survey
import Support.Escape
import Support.Path
import Support.System
import Syntax.Header
import Syntax.Parser
import Syntax.Source

%default covering

||| It holds no results: whole modules are checked again, and the cache spares the imports that have not changed.
export
data Session = MkSession (IORef Project)

export
openSession : Project -> IO Session
openSession project = map MkSession (newIORef project)

||| With the unsaved texts as they are now.
export
projectOf : Session -> IO Project
projectOf (MkSession project) = readIORef project

||| From now on this text counts for the file, which need not exist. With `Nothing`, the disk does again.
export
setUnsaved : Session -> (path : String) -> Maybe String -> IO ()
setUnsaved (MkSession project) path text = do
  whole <- absolutePath path
  modifyIORef project { unsaved $= (map (whole,) (toList text) ++) . filter ((/= whole) . fst) }

||| Some diagnostics, and a result unless they kept the work from going on.
public export
Reply : Type -> Type
Reply a = (List Report, Maybe a)

collecting : Project -> (Project -> IO a) -> IO (Reply a)
collecting project work = do
  heard <- newIORef []
  escape <- newEscape
  let keeper = { hear := \reports => modifyIORef heard (reports ::), failure := escape } project.projectListener
  outcome <- attempt escape (work ({ projectListener := keeper } project))
  pure (concat (reverse !(readIORef heard)), either (const Nothing) Just outcome)

loadIn : (surveyed : Bool) -> (file : Maybe String) -> (imports : List String) -> Project -> IO (Project, LoadedModule)
loadIn surveyed file imports given = do
  (project, found) <- maybe (pure (given, blankModule given)) (readMainFile given) file
  let source = { moduleImports $= (++ map (\name => MkImport nowhere False name Nothing) imports) } found
  dependencies <- checkImports project source
  (diagnostics, result) <- elaborate project.projectListener surveyed source dependencies
  tellAll project.projectListener (map (MkReport source.modulePath source.moduleSource) (heeded project diagnostics))
  elaborated <- maybe (giveUp project.projectListener) pure result
  let isRight = not (any isFault diagnostics)
  let checked = elaborated.checkedModule
  -- The elaborator stops before totality if there are faults, but its verdicts may be asked for.
  unless isRight (ignore (checkTotality checked.session.machine (definedBy checked.items)))
  pure (project, MkLoadedModule source dependencies elaborated isRight)

||| Checks a file, or a blank module, with some further imports. There is a result unless it cannot be parsed or an
||| import has a fault. It comes with its project, which may have gained the file's directory.
export
checkFile : Session -> (file : Maybe String) -> (imports : List String) -> IO (Reply (Project, LoadedModule))
checkFile session file imports = do
  project <- projectOf session
  (reports, result) <- collecting project (loadIn False file imports)
  pure (reports, map (mapFst { projectListener := project.projectListener }) result)

||| Checks a file, and keeps what stands where in it. It tells of no progress.
export
surveyFile : Session -> (path : String) -> IO (Reply Survey)
surveyFile session path = do
  project <- map { projectListener.progress := \_ => pure () } (projectOf session)
  collecting project (loadIn True (Just path) [] >=> surveyOf . snd)

||| The source files of the project other than that of a module, and those beside it that it can import.
otherFiles : Project -> LoadedModule -> IO (List String)
otherFiles project loaded = do
  let own = loaded.loadedModule
  let imported = filter (isLocal . moduleRoot) (map dependencyModule loaded.loadedDependencies)
  listed <- traverse (modulesUnder directoryLimit) (nub (map (rootDirectory . moduleRoot) (own :: imported)))
  let paths = own.modulePath :: map modulePath imported ++ map snd (concat listed) ++ map fst project.unsaved
  wholes <- traverse absolutePath paths
  pure (sort (map snd (drop 1 (nubBy ((==) `on` fst) (zip wholes paths)))))
  where
    directoryLimit : Nat
    directoryLimit = 10000

||| Every place in the project that means the same as a mention, those of its own module first. With them come the
||| files that have its word, but could not be checked in full.
export
referencesTo : Session -> Survey -> Mention -> IO (List Location, List String)
referencesTo session survey mention = do
  project <- projectOf session
  files <- if any (isWritable . label) mention.mentionedName then otherFiles project survey.surveyed else pure []
  results <- for !(keepIf (hasWord project) files) $ \path => surveyFile session path <&> \(reports, other) =>
    (concatMap (`referencesIn` mention) other, [path | isNothing other || any (losesText . reported) reports])
  pure (referencesIn survey mention ++ concatMap fst results, concatMap snd results)
  where
    losesText : Diagnostic -> Bool
    losesText diagnostic = case diagnostic.topic of
      BadSyntax => isFault diagnostic
      _ => False

    hasWord : Project -> String -> IO Bool
    hasWord project path =
      let word = "\{mention.mentionWord}" in
      map (any (isInfixOf (fromMaybe word (withoutPrefix "." word))) . snd) (collecting project (`sourceAt` path))

||| Checks a module as it would be with another text and the same imports. `Nothing` if that cannot be parsed.
export
checkVariant : Session -> LoadedModule -> (text : String) -> IO (Maybe Checked)
checkVariant session loaded text = do
  let source = loaded.loadedModule
  let changed = { moduleSource := text, moduleCode := unliterate source.modulePath text } source
  project <- projectOf session
  map (map checkedModule . snd) (elaborate project.projectListener False changed loaded.loadedDependencies)

||| Adds declarations to a module, or else leaves its elaborator as it was.
export
extendModule : LoadedModule -> (text : String) -> IO (List Diagnostic, Maybe LoadedModule)
extendModule loaded text = do
  let elab = elaboratorOf loaded
  Right surface <- parseModule TextAtHand text
    | Left fault => pure ([fault], Nothing)
  desugared <- desugarModule loaded.loadedResult.visibleFixities surface
  writeIORef elab.unit.reports (reverse desugared.desugarDiagnostics)
  writeIORef elab.unit.emitted []
  trying elab.machine (isJust . snd) $ do
    declareAll elab topSite desugared.declarations
    found <- map reverse (readIORef elab.unit.reports)
    added <- map reverse (readIORef elab.unit.emitted)
    everything <- if any isFault found then pure found else
      map (found ++) (checkTotality elab.machine (definedBy added) >>= traverse (describeFault elab.machine.globals))
    pure (everything, toMaybe (not (any isFault everything))
      ({ loadedResult.checkedModule.items $= (++ added)
       , loadedResult.visibleFixities := desugared.fixitiesInScope } loaded))
