||| Telling the user: diagnostics, progress and timings, all on standard error, unless diagnostics are JSON.
module Cli.Console

import Basic.Timing
import Cli.Json
import Cli.Options
import Cli.Problem
import Cli.Render
import Data.List
import Data.Maybe
import Support.Escape
import Support.System

%default covering

milestoneText : Milestone -> String
milestoneText (CheckingModule name path) = "Checking \{name} (\{path})\n"
milestoneText CompilingWithGo = "Compiling with Go\n"
milestoneText (InstalledIn path) = "Installed \{path}\n"

printReports : Style -> (asJson : Bool) -> List Report -> IO ()
printReports style asJson reports =
  let texts = renderAll style reports in
  if asJson then traverse_ putStr (zipWith jsonLine reports texts) else traverse_ putError texts

export
consoleFor : Options -> IO Listener
consoleFor options = do
  atTerminal <- errorsReachTerminal
  noColour <- environmentVariable "NO_COLOR"
  terminal <- environmentVariable "TERM"
  let suitsColour = atTerminal && isNothing noColour && terminal /= Just "dumb" && not options.json
  let say = printReports (MkStyle (fromMaybe suitsColour options.colourOption) options.widthOption) options.json
  let follow = \milestone => when (fromMaybe atTerminal options.progressOption) (putError (milestoneText milestone))
  watch <- if options.timing then map Just newStopwatch else pure Nothing
  map (MkListener say (\report => say [report]) follow watch pure) newEscape

export
leave : Listener -> (status : Int) -> IO ()
leave listener status = for_ listener.stopwatch (timingTable >=> putError) >> exitWithStatus status

export
wrongCall : WrongCall -> IO a
wrongCall cause = putError "gaian: \{cause}\nRun `gaian --help` for the flags.\n" >> exitWithStatus 2
