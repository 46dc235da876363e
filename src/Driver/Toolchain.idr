||| Turning a Go module into an executable with `go build`, and running it.
module Driver.Toolchain

import Data.List
import Data.Maybe
import Data.String
import Driver.Console
import Driver.Emit
import Driver.GoCommand
import Driver.Project
import Driver.Report
import Package.Version
import Support.Escape
import Support.Path
import Support.Scan
import Support.System

%default covering

||| Ends the command after a failed build.
explainFailure : Console -> (output : String) -> IO a
explainFailure console output = do
  expectRecentGo console
  if any isCompileError (lines output)
    then internalError ("Go refuses the code that was generated:\n" ++ output)
    else refuse console (placeless "E0010" "`go build` failed" [trim (unlines (withoutTrace (lines output)))])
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
  let console = project.projectConsole
  parent <- scratchParent project
  withScratch console parent $ \scratch => do
    writeFiles console scratch generated.moduleFiles
    progress console "Compiling with Go"
    Left output <- timed console "go build" $
      runGo console (["build", "-trimpath", "-buildvcs=false"] ++ arguments) settings scratch
      | Right _ => use scratch
    let faults = generated.faultsIn output
    traverse_ (tell console) faults
    if null faults then explainFailure console output else giveUp console

||| Hands on the path of the binary. Go names it, so it ends in `.exe` if Go built for Windows, for whatever reason.
withBinary : Project -> (settings : List String) -> GoModule -> (String -> IO a) -> IO a
withBinary project settings generated use =
  withBuild project settings ["-ldflags=-s -w", "-o", "bin/", "."] generated $ \scratch => do
    [name] <- listDirectory (joinPath scratch "bin")
      | _ => refuse project.projectConsole (placeless "E0010" "`go build` made no program" ["see `go env GOFLAGS`"])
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
  orRefuse project.projectConsole "create `\{parentOf path}`" (makeDirectories (parentOf path))
  orRefuse project.projectConsole "write `\{path}`" (copyFile binary path)

||| Builds for this machine and runs, with the compiler's own input and output. Gives the exit status.
export
runProgram : Project -> GoModule -> (arguments : List String) -> IO Int
runProgram project files arguments = do
  (system, processor) <- hostPlatform
  withBinary project ["GOOS=\{system}", "GOARCH=\{processor}"] files $ \binary =>
    orRefuse project.projectConsole "run the program" (runProcess (binary :: arguments) [] "")
