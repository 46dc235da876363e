||| Finding the clause or `case` alternative whose left side holds a token, by layout alone.
module Edit.Clause

import Basic.Span
import Data.List
import Edit.Document

%default total

public export
record ClauseText where
  constructor MkClauseText
  firstPiece : Piece
  leftPieces : List Piece
  ||| `=` or `=>`.
  separator : Piece
  rightPieces : List Piece

export
clauseExtent : ClauseText -> Span
clauseExtent clause = through clause.firstPiece.pieceSpan (extentOf clause.separator clause.rightPieces)

export
leftExtent : ClauseText -> Span
leftExtent clause = extentOf clause.firstPiece clause.leftPieces

export
isInBraces : Piece -> Bool
isInBraces piece = take 1 piece.enclosure == ["{"]

||| What ends a left side. An `=` in braces only names an argument.
isSeparator : Piece -> Bool
isSeparator piece = isMark ["=>", "with", "impossible"] piece || (isMark ["="] piece && not (isInBraces piece))

||| What no left side holds outside brackets.
isBoundary : Piece -> Bool
isBoundary piece =
  isSeparator piece
    || isMark [ ":", ";", "\\", "<-", "->", "case", "do", "failing", "import", "in", "let", "module", "mutual"
              , "namespace", "of", "parameters", "using", "where" ] piece

||| The left side that ends at a separator, given the pieces before that, nearest first. Of the lines since the last
||| boundary it starts at the last that is indented least.
leftSide : Piece -> List Piece -> List Piece
leftSide ending before =
  let depth = length ending.enclosure
      (run, earlier) = span (\piece => length piece.enclosure > depth
                                         || (length piece.enclosure == depth && not (isBoundary piece))) before in
  case map columnOf (filter (\piece => piece.startsLine && length piece.enclosure == depth) run) of
    [] => if any (isMark ["of", "case", "where", "{", ";"]) (take 1 earlier) then reverse run else []
    first :: others =>
      let (later, start) = break (\piece => piece.startsLine && columnOf piece == foldl min first others) run
      in take 1 start ++ reverse later

||| The clause that ends its left side with this piece.
export
clauseAt : Document -> (separator : Piece) -> Maybe ClauseText
clauseAt document ending =
  let (before, after) = neighbours document ending in
  case (isSeparator ending && isMark ["=", "=>"] ending, leftSide ending before) of
    (True, left@(first :: _)) => Just (MkClauseText first left ending (continuing first after))
    _ => Nothing

||| The clause that has a piece on its left side.
export
clauseAround : Document -> Piece -> Maybe ClauseText
clauseAround document piece = do
  ending <- find (\other => isSeparator other && length other.enclosure <= length piece.enclosure)
                 (snd (neighbours document piece))
  clause <- clauseAt document ending
  let start = clause.firstPiece
  if (lineOf start, columnOf start) <= (lineOf piece, columnOf piece) then Just clause else Nothing

||| The change that gives a clause another right side.
export
rightSideAs : ClauseText -> String -> Change
rightSideAs clause text =
  (extentOf clause.separator clause.rightPieces, "\{if isMark ["="] clause.separator then "=" else "=>"} \{text}")
