||| The REPL: it reads a line, runs it, and goes on whatever happened.
module Repl.Loop

import Data.String
import Repl.Command
import Repl.Line.Completion
import Repl.Line.Editor
import Repl.Line.Terminal
import Repl.Load
import Repl.State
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
terminalReader : Repl -> IO Reader
terminalReader repl = do
  let path = joinPath repl.startingProject.buildDirectory "repl-history"
  history <- readTextFile path >>= newIORef . either (const []) (reverse . lines)
  pure $ \prompt => do
    earlier <- readIORef history
    result <- editLine (completer repl) earlier prompt
    for_ result $ \line => unless (trim line == "" || take 1 earlier == [line]) $ do
      let kept = take historyLimit (line :: earlier)
      writeIORef history kept
      ignore (replaceFile path (unlines (reverse kept)))
    pure result

||| Stops a command by taking the evaluator's fuel away, again and again until the command has ended.
stopOnInterrupt : Repl -> (busy : IORef Bool) -> Bool -> IO ()
stopOnInterrupt repl busy pressed = when !(readIORef busy) $ do
  when pressed (writeIORef repl.interrupted True)
  when !(readIORef repl.interrupted) (elabOf repl >>= \elab => writeIORef elab.machine.fuel 0)

||| A command that gives up has said why.
surviving : Listener -> IO () -> IO ()
surviving listener action = catch listener.failure action pure

loop : Repl -> (busy : IORef Bool) -> Reader -> IO ()
loop repl busy reader = do
  name <- map (\current => current.sceneModule.loadedModule.declaredName.spacePath) (readIORef repl.scene)
  mark <- map (modeMark . mode) (readIORef repl.preferences)
  Just action <- map (>>= interpret repl) (reader "\{mark}\{name}> ")
    | Nothing => putStrLn "Bye for now!"
  writeIORef repl.interrupted False
  elabOf repl >>= refuel . machine
  writeIORef busy True
  surviving (listenerOf repl) action
  writeIORef busy False
  loop repl busy reader

||| Starts on a file, or on an empty module if there is none or it cannot be loaded.
export
runRepl : Project -> (file : Maybe String) -> IO ()
runRepl project file = do
  let listener = project.projectListener
  session <- openSession project
  let blank = loadScene listener session Nothing []
  first <- if null file then blank else catch listener.failure (loadScene listener session file []) (\_ => blank)
  atTerminal <- isAtTerminal
  repl <- MkRepl project session <$> newIORef file <*> newIORef first <*> newIORef Nothing <*> newIORef False
               <*> newIORef (MkPreferences [ShowMachineNames | atTerminal] Normalising) <*> newIORef Nothing
  busy <- newIORef False
  if atTerminal
    then watchInterrupts (stopOnInterrupt repl busy) >> terminalReader repl >>= loop repl busy
    else loop repl busy (\prompt => display prompt >> nextLine)
