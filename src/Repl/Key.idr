||| Keys, as a terminal encodes them.
module Repl.Key

import Data.String
import Repl.Terminal

%default total

public export
data Key
  = Typed Char
  | Enter | Tab | Backspace | Delete
  | Back | Forward | WordBack | WordForward | Home | End
  | Earlier | Later
  | CutToStart | CutToEnd | CutWord | Paste
  | ClearScreen
  | ||| Ctrl-C.
    Cancel
  | ||| Ctrl-D: `Delete`, or on an empty line the end of the input.
    DeleteOrLeave
  | ||| The terminal has gone.
    Closed
  | Unbound

||| The key for Ctrl and a letter.
control : Char -> Key
control 'a' = Home
control 'b' = Back
control 'c' = Cancel
control 'd' = DeleteOrLeave
control 'e' = End
control 'f' = Forward
control 'h' = Backspace
control 'i' = Tab
control 'j' = Enter
control 'k' = CutToEnd
control 'l' = ClearScreen
control 'm' = Enter
control 'n' = Later
control 'p' = Earlier
control 'u' = CutToStart
control 'w' = CutWord
control 'y' = Paste
control _ = Unbound

||| The key for an escape sequence, by its parameters and its last character.
sequenceKey : String -> Char -> Key
sequenceKey _ 'A' = Earlier
sequenceKey _ 'B' = Later
sequenceKey modifiers 'C' = if modifiers == "" then Forward else WordForward
sequenceKey modifiers 'D' = if modifiers == "" then Back else WordBack
sequenceKey _ 'H' = Home
sequenceKey _ 'F' = End
sequenceKey "3" '~' = Delete
sequenceKey number '~' = if elem number ["1", "7"] then Home else if elem number ["4", "8"] then End else Unbound
sequenceKey _ _ = Unbound

covering
readSequence : String -> IO Key
readSequence earlier = do
  Just next <- nextCharacter
    | Nothing => pure Closed
  if isDigit next || next == ';' then readSequence (earlier ++ singleton next) else pure (sequenceKey earlier next)

plainKey : Char -> Key
plainKey '\DEL' = Backspace
plainKey character = if character < ' ' then control (chr (ord character + 96)) else Typed character

covering
afterEscape : IO Key
afterEscape = do
  next <- nextCharacter
  case next of
    Just '[' => readSequence ""
    Just 'O' => readSequence ""
    Just 'b' => pure WordBack
    Just 'f' => pure WordForward
    Just '\DEL' => pure CutWord
    Just '\ESC' => afterEscape
    Just other => pure (plainKey other)
    Nothing => pure Closed

export
covering
readKey : IO Key
readKey = do
  Just character <- nextCharacter
    | Nothing => pure Closed
  if character == '\ESC' then afterEscape else pure (plainKey character)
