||| Keys, as a terminal encodes them.
module Repl.Line.Key

import Data.String
import Repl.Line.Terminal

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
  | ||| Ctrl-Z.
    Suspend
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
control 'z' = Suspend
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

within : (low, high : Char) -> Char -> Bool
within low high character = low <= character && character <= high

-- The sequences are those of ECMA-48. Each is read to its end, whether or not it is a key that is known. A control
-- character breaks one off and counts as itself, so that a sequence that never ends cannot swallow the line.

covering
keyFrom : Char -> IO Key

withNext : (Char -> IO Key) -> IO Key
withNext continue = nextCharacter >>= maybe (pure Closed) continue

||| Skips the characters that pass a test, and one more.
covering
skipThrough : (Char -> Bool) -> IO Key
skipThrough continues = withNext $ \next =>
  if next < ' ' then keyFrom next else if continues next then skipThrough continues else pure Unbound

||| After `ESC [` or `ESC O`, and some parameters.
covering
controlSequence : String -> IO Key
controlSequence earlier = withNext $ \next =>
  let isPlain = all (\character => isDigit character || character == ';') (unpack earlier) in
  if next < ' ' then keyFrom next
  -- The Linux listener sends its first function keys as `ESC [ [ A`, and rxvt ends a shifted key with `$`.
  else if next == '[' && earlier == "" then skipThrough (const False)
  else if next == '$' && isPlain && not (elem ';' (unpack earlier)) then pure Unbound
  else if within ' ' '?' next then controlSequence (earlier ++ singleton next)
  else pure (if isPlain then sequenceKey earlier next else Unbound)

covering
afterEscape : Char -> IO Key
afterEscape '[' = controlSequence ""
afterEscape 'O' = controlSequence ""
afterEscape 'N' = skipThrough (const False)
afterEscape 'b' = pure WordBack
afterEscape 'f' = pure WordForward
afterEscape '\DEL' = pure CutWord
afterEscape next =
  if next < ' ' then keyFrom next
  -- These open a string, such as a terminal's report of its title. It ends with a bell or `ESC \`, which are unbound.
  else if elem next (unpack "]PX^_") then skipThrough (/= '\x9C')
  else if elem next (unpack " #%()*+") then skipThrough (within ' ' '/')
  else pure Unbound

keyFrom '\ESC' = withNext afterEscape
keyFrom '\x9B' = controlSequence ""
keyFrom '\DEL' = pure Backspace
keyFrom character = pure $
  if character < ' ' then control (chr (ord character + 96))
  else if isControl character then Unbound
  else Typed character

export
covering
readKey : IO Key
readKey = withNext keyFrom
