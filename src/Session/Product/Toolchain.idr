||| Turning a Go module into an executable with `go build`.
module Session.Product.Toolchain

import Data.Maybe
import Data.String
import Package.Version
import Session.Product.Emit
import Session.Product.GoCommand
import Session.Project
import Support.Escape
import Support.Path
import Support.Scan
import Support.System

%default covering

||| Ends the command after a failed build.
explainFailure : Listener -> (output : String) -> IO a
explainFailure listener output = do
  expectRecentGo listener
  if any isCompileError (lines output)
    then internalError ("Go refuses the code that was generated:\n" ++ output)
    else refuse listener (placeless (GoFailed (trim (unlines (withoutTrace (lines output))))))
  where
    -- Go's own tools print their stacks when they run out of memory.
    withoutTrace : List String -> List String
    withoutTrace = takeWhile (\line => not (any (`startsWith` line) ["goroutine ", "runtime stack:"]))

    isCompileError : String -> Bool
    isCompileError line = case splitAtEach ':' line of
      file :: row :: _ :: _ => any (`startsWith` tidyPath file) ["m/", "libs/"] && isJust (readVersion row)
      _ => False

||| Where to build. Go refuses a directory whose path holds a line break, so the system's then stands in.
scratchParent : Project -> IO String
scratchParent project = do
  path <- absolutePath project.buildDirectory
  if hasCharacter '\n' path || hasCharacter '\r' path
    then map (fromMaybe "/tmp") (environmentVariable "TMPDIR")
    else pure project.buildDirectory

||| Runs `go build` on the module in a scratch directory of its own, and hands that on.
withBuild : Project -> (settings : List String) -> (arguments : List String) -> GoModule -> (String -> IO a) -> IO a
withBuild project settings arguments generated use = do
  let listener = project.projectListener
  parent <- scratchParent project
  withScratch listener parent $ \scratch => do
    writeFiles listener scratch generated.moduleFiles
    progress listener CompilingWithGo
    Left output <- timed listener "go build" $
      runGo listener (["build", "-trimpath", "-buildvcs=false"] ++ arguments) settings scratch
      | Right _ => use scratch
    let faults = generated.faultsIn output
    traverse_ (tell listener) faults
    if null faults then explainFailure listener output else giveUp listener

||| Hands on the path of the binary. Go names it, so it ends in `.exe` if Go built for Windows, for whatever reason.
export
withBinary : Project -> (settings : List String) -> GoModule -> (String -> IO a) -> IO a
withBinary project settings generated use =
  withBuild project settings ["-ldflags=-s -w", "-o", "bin/", "."] generated $ \scratch => do
    [name] <- listDirectory (joinPath scratch "bin")
      | _ => refuse project.projectListener (placeless GoMadeNothing)
    absolutePath (joinPath scratch ("bin/" ++ name)) >>= use

||| Has Go check a module's bindings, if it has any.
export
checkBindings : Project -> GoModule -> IO ()
checkBindings project generated = when generated.meetsGo (withBuild project [] ["./..."] generated (\_ => pure ()))

||| The file changes in one step, and only if the build succeeds.
export
buildExecutable : Project -> GoModule -> (name : String) -> IO ()
buildExecutable project files name = withBinary project [] files $ \binary => do
  let suffix = if endsWith ".exe" binary && not (endsWith ".exe" name) then ".exe" else ""
  let path = joinPath project.outputDirectory (name ++ suffix)
  createDirectory project.projectListener (parentOf path)
  orRefuse project.projectListener (Writing path) (copyFile binary path)

||| Go stands in for the back ends of Idris 2 that make native programs, since the result is used in the same way.
export
expectGo : Project -> IO ()
expectGo project =
  unless (elem project.settings.backEnd ["go", "chez", "chez-sep", "racket", "gambit", "refc"]) $
    refuse project.projectListener (placeless (OtherBackEnd project.settings.backEnd))
