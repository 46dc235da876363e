||| Finding and running the `go` command.
module Session.Product.GoCommand

import Data.String
import Package.Files
import Package.Version
import Session.Problem
import Support.Path
import Support.System

%default covering

||| With these, the same source gives the same binary in any directory, and Go's cache serves them all.
goSettings : List String
goSettings = ["CGO_ENABLED=0", "GOWORK=off", "GOTOOLCHAIN=local", "GO111MODULE=on"]

findGo : Listener -> IO String
findGo listener = findProgram "go" >>= maybe (refuse listener (placeless NoGo)) pure

||| Gives the standard output, or all that Go printed if it failed.
export
runGo : Listener -> (arguments, settings : List String) -> (directory : String) -> IO (Either String String)
runGo listener arguments settings directory = do
  go <- findGo listener
  (status, said, complained) <-
    orRefuse listener (Running go) (captureProcess (go :: arguments) (goSettings ++ settings) directory)
  pure (if status == 0 then Right said else Left (said ++ complained))

||| Ends the command if Go is too old. This is asked only after a failure, to spare a good build the time.
export
expectRecentGo : Listener -> IO ()
expectRecentGo listener = do
  go <- findGo listener
  said <- map (either (const []) words) (runGo listener ["version"] [] "")
  for_ (head' (mapMaybe releaseOf (filter (startsWith "go1") said))) $ \release =>
    when (compareVersions release oldestGo == LT) (refuse listener (placeless (OldGo go release)))
  where
    releaseOf : String -> Maybe Version
    releaseOf word = readVersion (pack (takeWhile (\next => isDigit next || next == '.') (drop 2 (unpack word))))
