||| The text of one core item as a graph, in which equal subterms are one node, and its printing with
||| `(:= term)` and `@n`.
module Store.Sharing

import Data.IORef
import Support.Table
import Support.Vector

%default covering

||| A piece of text: as it stands, or the position of a node.
public export
data Piece = Verbatim String | Node Int

||| How a node is printed: not met again, still to be given a number, or as that number.
data Repetition = Unused | UsedOnce | Repeated | Numbered Int

export
record Graph where
  constructor MkGraph
  ||| The position of each node, by the text of its pieces.
  positions : Table Int
  nodes : Vector (List Piece)
  repetitions : Vector Repetition
  nextNumber : IORef Int

export
newGraph : IO Graph
newGraph = do
  table <- newTable
  contents <- newVector
  uses <- newVector
  counter <- newIORef 0
  pure (MkGraph table contents uses counter)

||| No text of the core format holds a line break, so the key stands for one list of pieces.
keyOf : List Piece -> List String
keyOf [] = []
keyOf (Verbatim text :: rest) = text :: keyOf rest
keyOf (Node position :: rest) = "\n" :: cast position :: "\n" :: keyOf rest

countUses : Graph -> List Piece -> IO ()
countUses _ [] = pure ()
countUses graph (Verbatim _ :: rest) = countUses graph rest
countUses graph (Node position :: rest) = do
  before <- readAt graph.repetitions position
  case before of
    Unused => writeAt graph.repetitions position UsedOnce
    _ => writeAt graph.repetitions position Repeated
  countUses graph rest

||| Shorter text is cheaper to repeat than to share.
shortestShared : Nat
shortestShared = 12

||| The term that these pieces spell.
export
node : Graph -> List Piece -> IO Piece
node graph pieces = do
  let key = fastConcat (keyOf pieces)
  if length key < shortestShared && all isVerbatim pieces then pure (Verbatim key) else do
    found <- lookupTable graph.positions key
    case found of
      Just position => pure (Node position)
      Nothing => do
        position <- push graph.nodes pieces
        _ <- push graph.repetitions Unused
        insertTable graph.positions key position
        countUses graph pieces
        pure (Node position)
  where
    isVerbatim : Piece -> Bool
    isVerbatim (Verbatim _) = True
    isVerbatim (Node _) = False

||| Adds the text of the pieces to `written`, which is newest first.
printPieces : Graph -> List Piece -> List String -> IO (List String)
printPieces _ [] written = pure written
printPieces graph (Verbatim text :: rest) written = printPieces graph rest (text :: written)
printPieces graph (Node position :: rest) written = do
  repetition <- readAt graph.repetitions position
  pieces <- readAt graph.nodes position
  case repetition of
    Numbered shared => printPieces graph rest (cast shared :: "@" :: written)
    Repeated => do
      inner <- printPieces graph pieces ("(:= " :: written)
      shared <- readIORef graph.nextNumber
      writeIORef graph.nextNumber (shared + 1)
      writeAt graph.repetitions position (Numbered shared)
      printPieces graph rest (")" :: inner)
    _ => do
      inner <- printPieces graph pieces written
      printPieces graph rest inner

||| The text of a whole item. A graph prints one item only.
export
printItem : Graph -> List Piece -> IO String
printItem graph pieces = do
  countUses graph pieces
  written <- printPieces graph pieces []
  pure (fastConcat (reverse written))
