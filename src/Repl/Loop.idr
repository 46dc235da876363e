||| The REPL: it reads a line, runs it, and goes on whatever happened.
module Repl.Loop

import Data.List
import Data.String
import Driver.Build
import Driver.Console
import Driver.Modules
import Driver.Options
import Driver.Project
import Elab.State
import Repl.Command
import Repl.Completion
import Repl.LineEditor
import Repl.Load
import Repl.Session
import Repl.Settings
import Repl.Terminal
import Support.Escape
import Support.Path
import Support.System

%default covering

||| How many lines of history are kept.
historyLimit : Nat
historyLimit = 1000

||| Reads a line after a prompt.
Reader : Type
Reader = String -> IO (Maybe String)

||| The history outlasts the REPL only where there is a build directory, since Gaian writes nowhere else.
terminalReader : Session -> IO Reader
terminalReader session = do
  let path = joinPath session.startingProject.buildDirectory "repl-history"
  history <- readTextFile path >>= newIORef . either (const []) (reverse . lines)
  pure $ \prompt => do
    earlier <- readIORef history
    result <- editLine (completer session) earlier prompt
    for_ result $ \line => unless (trim line == "" || take 1 earlier == [line]) $ do
      let kept = take historyLimit (line :: earlier)
      writeIORef history kept
      ignore (replaceFile path (unlines (reverse kept)))
    pure result

||| Stops a command by taking the evaluator's fuel away, again and again until the command has ended.
stopOnInterrupt : Session -> (busy : IORef Bool) -> Bool -> IO ()
stopOnInterrupt session busy pressed = when !(readIORef busy) $ do
  when pressed (writeIORef session.interrupted True)
  when !(readIORef session.interrupted) (elabOf session >>= \elab => writeIORef elab.machine.fuel 0)

||| A command that gives up has said why.
surviving : Console -> IO () -> IO ()
surviving console action = catch console.failure action pure

loop : Session -> (busy : IORef Bool) -> Reader -> IO ()
loop session busy reader = do
  name <- map (\current => current.sceneModule.loadedModule.declaredName) (readIORef session.scene)
  mark <- map (modeMark . mode) (readIORef session.preferences)
  Just action <- map (>>= interpret session) (reader "\{mark}\{name}> ")
    | Nothing => putStrLn "Bye for now!"
  writeIORef session.interrupted False
  elabOf session >>= refuel . machine
  writeIORef busy True
  surviving (consoleOf session) action
  writeIORef busy False
  loop session busy reader

||| Starts on a file, or on an empty module if there is none or it cannot be loaded.
export
runRepl : (greeting : String) -> Project -> (file : Maybe String) -> IO ()
runRepl greeting project file = do
  let console = project.projectConsole
  when project.projectOptions.banner (putStrLn "\{greeting}. Type :help for the commands.")
  first <- case file of
    Nothing => loadScene project Nothing []
    Just _ => catch console.failure (loadScene project file []) (\_ => loadScene project Nothing [])
  atTerminal <- isAtTerminal
  session <- MkSession project <$> newIORef file <*> newIORef first <*> newIORef Nothing <*> newIORef False
               <*> newIORef (MkPreferences [ShowMachineNames | atTerminal] Normalising) <*> newIORef Nothing
  busy <- newIORef False
  if atTerminal
    then watchInterrupts (stopOnInterrupt session busy) >> terminalReader session >>= loop session busy
    else loop session busy (\prompt => display prompt >> nextLine)
