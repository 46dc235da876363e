||| Turning a Go module into an executable with `go build`, and running it.
module Driver.Toolchain

import Data.List
import Data.Maybe
import Data.String
import Driver.Console
import Driver.Emit
import Driver.Project
import Driver.Report
import Package.Version
import Support.Escape
import Support.Path
import Support.Scan
import Support.System

%default covering

oldestGo : Version
oldestGo = [1, 26]

needsGo : String -> Report
needsGo fault =
  placeless "E0009" fault
    ["compiling a program needs Go \{showVersion oldestGo} or later: install it from https://go.dev/dl/"]

||| With these, the same source gives the same binary in any directory, and Go's cache serves them all.
goSettings : List String
goSettings = ["CGO_ENABLED=0", "GOWORK=off", "GOTOOLCHAIN=local", "GO111MODULE=on"]

||| Ends the command after a failed build. The version is asked for only now, to spare a good build the time.
explainFailure : Console -> (go : String) -> (output : String) -> IO a
explainFailure console go output = do
  answer <- captureProcess [go, "version"] goSettings ""
  let said = either (const []) (\(_, text, _) => words text) answer
  case map releaseOf (filter (startsWith "go1") said) of
    Just release :: _ =>
      when (compareVersions release oldestGo == LT)
        (refuse console (needsGo "`\{go}` is Go \{showVersion release}, which is too old"))
    _ => pure ()
  if any isCompileError (lines output)
    then internalError ("Go refuses the code that was generated:\n" ++ output)
    else refuse console (placeless "E0010" "`go build` failed" [trim output])
  where
    releaseOf : String -> Maybe Version
    releaseOf word = readVersion (pack (takeWhile (\next => isDigit next || next == '.') (drop 2 (unpack word))))

    isCompileError : String -> Bool
    isCompileError line = case splitAtEach ':' line of
      file :: row :: _ :: _ => (startsWith "m/" file || startsWith "libs/" file) && isJust (readVersion row)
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
  Just go <- findProgram "go"
    | Nothing => refuse console (needsGo "there is no `go` on the PATH")
  parent <- scratchParent project
  withScratch console parent $ \scratch => do
    writeFiles console scratch generated.moduleFiles
    progress console "Compiling with Go"
    (status, said, complained) <- timed console "go build" $ orRefuse console "run `\{go}`" $
      captureProcess ([go, "build", "-trimpath", "-buildvcs=false"] ++ arguments) (goSettings ++ settings) scratch
    when (status /= 0) $ do
      let faults = generated.faultsIn (said ++ complained)
      traverse_ (tell console) faults
      if null faults then explainFailure console go (said ++ complained) else giveUp console
    use scratch

||| Hands on the path of the binary.
withBinary : Project -> (settings : List String) -> GoModule -> (String -> IO a) -> IO a
withBinary project settings generated use =
  withBuild project settings ["-ldflags=-s -w", "-o", "program.exe", "."] generated $ \scratch =>
    absolutePath (joinPath scratch "program.exe") >>= use

||| Has Go check a module's bindings, if it has any.
export
checkBindings : Project -> GoModule -> IO ()
checkBindings project generated = when generated.meetsGo (withBuild project [] ["./..."] generated (\_ => pure ()))

||| The file changes in one step, and only if the build succeeds.
export
buildExecutable : Project -> GoModule -> (name : String) -> IO ()
buildExecutable project files name = withBinary project [] files $ \binary => do
  system <- environmentVariable "GOOS"
  let suffix = if system == Just "windows" && not (endsWith ".exe" name) then ".exe" else ""
  let path = joinPath project.outputDirectory (name ++ suffix)
  orRefuse project.projectConsole "create `\{parentOf path}`" (makeDirectories (parentOf path))
  orRefuse project.projectConsole "write `\{path}`" (copyFile binary path)

||| Builds for this machine and runs, with the compiler's own input and output. Gives the exit status.
export
runProgram : Project -> GoModule -> (arguments : List String) -> IO Int
runProgram project files arguments = withBinary project ["GOOS=", "GOARCH="] files $ \binary =>
  orRefuse project.projectConsole "run the program" (runProcess (binary :: arguments) [] "")
