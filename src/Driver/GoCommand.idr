||| Finding and running the `go` command.
module Driver.GoCommand

import Data.List
import Data.String
import Driver.Console
import Driver.Report
import Package.Version
import Support.Path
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

findGo : Console -> IO String
findGo console = findProgram "go" >>= maybe (refuse console (needsGo "there is no `go` on the PATH")) pure

||| Gives the standard output, or all that Go printed if it failed.
export
runGo : Console -> (arguments, settings : List String) -> (directory : String) -> IO (Either String String)
runGo console arguments settings directory = do
  go <- findGo console
  (status, said, complained) <-
    orRefuse console "run `\{go}`" (captureProcess (go :: arguments) (goSettings ++ settings) directory)
  pure (if status == 0 then Right said else Left (said ++ complained))

||| Ends the command if Go is too old. This is asked only after a failure, to spare a good build the time.
export
expectRecentGo : Console -> IO ()
expectRecentGo console = do
  go <- findGo console
  said <- map (either (const []) words) (runGo console ["version"] [] "")
  for_ (head' (mapMaybe releaseOf (filter (startsWith "go1") said))) $ \release =>
    when (compareVersions release oldestGo == LT)
      (refuse console (needsGo "`\{go}` is Go \{showVersion release}, which is too old"))
  where
    releaseOf : String -> Maybe Version
    releaseOf word = readVersion (pack (takeWhile (\next => isDigit next || next == '.') (drop 2 (unpack word))))
