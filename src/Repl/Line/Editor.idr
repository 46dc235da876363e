||| Reading a line at a terminal, with editing, history and completion. A long line scrolls sideways.
module Repl.Line.Editor

import Data.String
import Repl.Line.Key
import Repl.Line.Terminal
import Support.Width

%default covering

||| Given the text before the cursor: the part of it that is being completed, and all that this may become.
public export
Completer : Type
Completer = String -> IO (String, List String)

record Line where
  constructor MkLine
  ||| Nearest to the cursor first, as are the other lists.
  before : List Char
  after : List Char
  olderLines : List String
  newerLines : List String
  cutText : List Char

textOf : Line -> String
textOf line = pack (reverse line.before ++ line.after)

||| The next word in a direction, with the gap before it, and what lies beyond.
nextWord : List Char -> (List Char, List Char)
nextWord characters =
  let (gap, rest) = break isAlphaNum characters
      (word, beyond) = span isAlphaNum rest
  in (gap ++ word, beyond)

moveBack, moveForward : Nat -> Line -> Line
moveBack count line = { before $= drop count, after := reverse (take count line.before) ++ line.after } line
moveForward count line = { after $= drop count, before := reverse (take count line.after) ++ line.before } line

insertText : List Char -> Line -> Line
insertText characters = { before $= (reverse characters ++) }

cutBack : Nat -> Line -> Line
cutBack count line = { before $= drop count, cutText := reverse (take count line.before) } line

recall : String -> Line -> Line
recall text = { before := reverse (unpack text), after := [] }

edit : Key -> Line -> Line
edit (Typed character) line = insertText [character] line
edit Backspace line = { before $= drop 1 } line
edit Delete line = { after $= drop 1 } line
edit DeleteOrLeave line = { after $= drop 1 } line
edit Back line = moveBack 1 line
edit Forward line = moveForward 1 line
edit WordBack line = moveBack (length (fst (nextWord line.before))) line
edit WordForward line = moveForward (length (fst (nextWord line.after))) line
edit Home line = moveBack (length line.before) line
edit End line = moveForward (length line.after) line
edit CutToStart line = cutBack (length line.before) line
edit CutWord line = cutBack (length (fst (nextWord line.before))) line
edit CutToEnd line = { after := [], cutText := line.after } line
edit Paste line = insertText line.cutText line
edit Earlier line = case line.olderLines of
  text :: rest => recall text ({ olderLines := rest, newerLines $= (textOf line ::) } line)
  [] => line
edit Later line = case line.newerLines of
  text :: rest => recall text ({ newerLines := rest, olderLines $= (textOf line ::) } line)
  [] => line
edit _ line = line

fitting : Int -> List Char -> List Char
fitting _ [] = []
fitting room (character :: rest) =
  if columnsOf character > room then [] else character :: fitting (room - columnsOf character) rest

draw : (prompt : String) -> Line -> IO ()
draw prompt line = do
  room <- map (\width => max 10 (width - widthOf (unpack prompt) - 1)) terminalWidth
  let left = fitting (room - min (widthOf line.after) (room `div` 4)) line.before
  let right = fitting (room - widthOf left) line.after
  let back = if widthOf right == 0 then "" else "\ESC[\{show (widthOf right)}D"
  display "\r\{prompt}\{pack (reverse left ++ right)}\ESC[K\{back}"

commonStart : List Char -> List Char -> List Char
commonStart left right = map fst (takeWhile (\(one, other) => one == other) (zip left right))

||| How many completions are listed.
listingLimit : Nat
listingLimit = 100

||| Words in as many columns as fit.
inColumns : (width : Int) -> List String -> String
inColumns width texts = go texts
  where
    cell : Int
    cell = 2 + foldl max 0 (map (widthOf . unpack) texts)

    padded : String -> String
    padded text = text ++ replicate (cast (cell - widthOf (unpack text))) ' '

    go : List String -> String
    go [] = ""
    go rest = let (row, later) = splitAt (max 1 (cast (width `div` cell))) rest in
              trim (concatMap padded row) ++ "\n" ++ go later

||| Adds what all the completions agree on. If that is nothing, lists them.
complete : Completer -> Line -> IO Line
complete completer line = do
  (typed, found@(first :: others)) <- completer (pack (reverse line.before))
    | _ => map (const line) (display "\a")
  case (drop (length typed) (foldl commonStart (unpack first) (map unpack others)), others) of
    (rest, []) =>
      pure (insertText (if isSuffixOf "/" first || take 1 line.after == [' '] then rest else rest ++ [' ']) line)
    ([], _) => do
      width <- terminalWidth
      let more = if length found > listingLimit then "and \{show (length found `minus` listingLimit)} more\n" else ""
      map (const line) (display ("\n" ++ inColumns width (take listingLimit found) ++ more))
    (common, _) => pure (insertText common line)

editing : Completer -> (prompt : String) -> Line -> IO (Maybe String)
editing completer prompt line = do
  draw prompt line
  key <- readKey
  case key of
    Enter => pure (Just (textOf line))
    Closed => pure Nothing
    Cancel => display "^C" >> pure (Just "")
    Tab => complete completer line >>= editing completer prompt
    Suspend => display "^Z" >> suspend >> editing completer prompt line
    ClearScreen => display "\ESC[H\ESC[2J" >> editing completer prompt line
    DeleteOrLeave => if textOf line == "" then pure Nothing else editing completer prompt (edit key line)
    _ => editing completer prompt (edit key line)

||| `Nothing` at the end of the input. The history has the latest line first.
export
editLine : Completer -> (history : List String) -> (prompt : String) -> IO (Maybe String)
editLine completer history prompt = do
  True <- startKeyInput
    | False => display prompt >> nextLine
  result <- editing completer prompt (MkLine [] [] history [] [])
  stopKeyInput
  display "\n"
  pure result
