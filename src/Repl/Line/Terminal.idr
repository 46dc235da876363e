||| Standard input as lines or as keys, and the interrupt signal.
module Repl.Line.Terminal

import Data.Maybe
import Support.Path
import Support.System

%default covering

data Stream : Type where [external]

%foreign "gaian:StandardFile"
standardStream : Int -> Stream

%foreign "gaian:FileIsTerminal"
primIsTerminal : Stream -> PrimIO Bool

||| Whether a person is typing: both the input and the output are a terminal.
export
isAtTerminal : IO Bool
isAtTerminal = map (all id) (traverse (\number => primIO (primIsTerminal (standardStream number))) [0, 1])

%foreign "gaian:FileReadLine"
primReadLine : Stream -> PrimIO (Try String)

||| `Nothing` at the end of the input.
export
nextLine : IO (Maybe String)
nextLine = do
  line <- map (either (const "") id) (primIO (primReadLine (standardStream 0)))
  pure (if line == "" then Nothing else Just (fromMaybe line (withoutSuffix "\r\n" line <|> withoutSuffix "\n" line)))

%foreign "gaian:FileReadChars"
primReadCharacters : Stream -> Int -> PrimIO (Try String)

export
nextCharacter : IO (Maybe Char)
nextCharacter = do
  text <- primIO (primReadCharacters (standardStream 0) 1)
  pure (case map unpack text of
          Right (character :: _) => Just character
          _ => Nothing)

%foreign "gaian:Flush"
primFlush : PrimIO ()

||| Writes to standard output without waiting for the end of the line.
export
display : String -> IO ()
display text = putStr text >> primIO primFlush

%foreign "gaian:StartKeyInput"
primStartKeyInput : PrimIO Bool

||| Asks the terminal for each key as it is pressed, with no echo. Says whether it agreed.
export
startKeyInput : IO Bool
startKeyInput = do
  kind <- environmentVariable "TERM"
  if kind == Just "dumb" then pure False else primIO primStartKeyInput

%foreign "gaian:StopKeyInput"
primStopKeyInput : PrimIO ()

export
stopKeyInput : IO ()
stopKeyInput = primIO primStopKeyInput

%foreign "gaian:Suspend"
primSuspend : PrimIO ()

||| Hands the terminal back to the shell, and returns when the shell continues this job.
export
suspend : IO ()
suspend = primIO primSuspend

%foreign "gaian:TerminalSize"
primTerminalSize : PrimIO (Int, Int)

export
terminalWidth : IO Int
terminalWidth = map (\(_, columns) => if columns > 0 then columns else 80) (primIO primTerminalSize)

%foreign "gaian:SignalNumber"
signalNumber : String -> Int

%foreign "gaian:HandleSignal"
primHandleSignal : Int -> Int -> PrimIO (Try ())

%foreign "gaian:TakeSignal"
primTakeSignal : PrimIO (Maybe Int)

%foreign "gaian:Sleep"
primSleep : Int -> PrimIO ()

||| From now on Ctrl-C does not end the program. Another thread runs the action fifty times a second, and tells it
||| whether Ctrl-C has been pressed since the last time.
export
watchInterrupts : (Bool -> IO ()) -> IO ()
watchInterrupts react = do
  ignore (primIO (primHandleSignal (signalNumber "INT") collected))
  inBackground watch
  where
    collected : Int
    collected = 2

    watch : IO ()
    watch = do
      primIO (primSleep 20000)
      primIO primTakeSignal >>= react . isJust
      watch
