||| The clauses, `case` alternatives and signatures that the parser has found in a document.
module Edit.Clause

import Basic.Span
import Data.List
import Edit.Document
import Syntax.Surface

%default total

||| The pieces of a construct, around its focus.
public export
record ClauseText where
  constructor MkClauseText
  firstPiece : Piece
  leftPieces : List Piece
  separator : Piece
  rightPieces : List Piece

||| The constructs that pass a test, each after those inside it.
export
constructsOf : Document -> (Construct -> Bool) -> List ClauseText
constructsOf document isWanted = mapMaybe textOf (filter (isWanted . construct) document.constructs)
  where
    textOf : Landmark -> Maybe ClauseText
    textOf (MkLandmark _ first focus final) = do
      let whole = take (cast (final + 1 - first)) (drop (cast first) document.pieces)
      (left, sign :: right) <- Just (splitAt (cast (focus - first)) whole)
        | _ => Nothing
      map (\start => MkClauseText start left sign right) (head' whole)

||| The clauses and alternatives that have a right side.
export
clausesIn : Document -> List ClauseText
clausesIn document = filter (isMark ["=", "=>"] . separator) (constructsOf document (const True))

export
clauseExtent : ClauseText -> Span
clauseExtent clause = through clause.firstPiece.pieceSpan (extentOf clause.separator clause.rightPieces)

export
leftExtent : ClauseText -> Span
leftExtent clause = extentOf clause.firstPiece clause.leftPieces

export
isInBraces : Piece -> Bool
isInBraces piece = take 1 piece.enclosure == ["{"]

||| The change that gives a clause another right side.
export
rightSideAs : ClauseText -> String -> Change
rightSideAs clause text =
  (extentOf clause.separator clause.rightPieces, "\{if isMark ["="] clause.separator then "=" else "=>"} \{text}")
