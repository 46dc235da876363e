||| A loaded module and its imports as a whole program, with the action that it starts at.
module Session.Product.Program

import Core.Definition
import Core.Globals
import Core.Term
import Data.List
import Desugar.Module
import Elab.Module
import Session.Build
import Store.Interface
import Store.Transform
import Store.Unit
import Syntax.Header
import Syntax.Raw

%default covering

||| The name of the action, and the items that define it.
public export
Entry : Type
Entry = (Name, List Item)

checkMain : LoadedModule -> IO (Either (List Diagnostic) Entry)
checkMain loaded = checkEntry loaded.loadedResult.checkedModule (plain nowhere "main")

export
ownMain : LoadedModule -> Maybe Name
ownMain loaded = find (\name => base name == "main") (map fst loaded.loadedResult.checkedModule.checkedSummary.offered)

||| The entry point, if the module defines a `main` that can be one.
export
optionalMain : LoadedModule -> IO (Maybe Entry)
optionalMain loaded = case ownMain loaded of
  Nothing => pure Nothing
  Just _ => map (either (const Nothing) Just) (checkMain loaded)

export
requiredMain : Listener -> LoadedModule -> IO Entry
requiredMain listener loaded = do
  Left faults <- checkMain loaded
    | Right entry => pure entry
  case ownMain loaded of
    Nothing => refuse listener (atPlace nowhere NoMain)
    Just name => do
      definition <- definitionOf loaded.loadedResult.elaboratedGlobals name
      refuse listener (atPlace definition.definedAt (UnfitMain faults))
  where
    atPlace : Span -> SessionProblem -> Report
    atPlace at = faultIn loaded.loadedModule.modulePath loaded.loadedModule.moduleSource at

||| An action written on the command line.
export
statedEntry : Listener -> LoadedModule -> (text : String) -> IO Entry
statedEntry listener loaded "main" = requiredMain listener loaded
statedEntry listener loaded text = do
  parsed <- readExpression loaded.loadedResult.visibleFixities text
  outcome <- either (\fault => pure (Left [fault])) (checkEntry loaded.loadedResult.checkedModule) parsed
  case outcome of
    Right entry => pure entry
    Left faults => traverse_ (tell listener . MkReport "(--exec)" text) faults >> giveUp listener

public export
record Program where
  constructor MkProgram
  programGlobals : Globals
  ||| Each after its imports. The last holds the entry point.
  programUnits : List (Module, CoreUnit)

export
programOf : LoadedModule -> Maybe Entry -> IO Program
programOf loaded entry = do
  let elaborated = loaded.loadedResult
  imported <- traverse linkedItems elaborated.linkedImports
  let own = unitOf loaded.loadedModule (elaborated.checkedModule.items ++ maybe [] snd entry)
  let units = zipWith unitOf (map dependencyModule loaded.loadedDependencies) imported ++ [own]
  transformUnits elaborated.elaboratedGlobals (map snd units)
  pure (MkProgram elaborated.elaboratedGlobals units)
  where
    unitOf : Module -> List Item -> (Module, CoreUnit)
    unitOf source content = (source, MkUnit source.importName (nub (map importedModule source.moduleImports)) content)
