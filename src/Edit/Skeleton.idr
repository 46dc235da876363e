||| The edits that write an outline for the user to fill in: a first clause, a `case` and a `with`.
module Edit.Skeleton

import Data.Maybe
import Data.String
import Edit.Clause
import Edit.Document
import Edit.Naming
import Edit.Place
import Edit.Signature
import Edit.Workspace
import Elab.Module
import Elab.State
import Print.Term

%default covering

export
addClause : Workspace -> (line : Int) -> String -> IO Edit
addClause workspace line text = do
  function <- findSignature workspace line text
  let elab = workspace.checked.session
  left <- consulting workspace elab function.opening.pieceSpan $ do
    around <- map placeContext (clausePlace elab function.claimed)
    leftSideText workspace.printing elab function.claimed around around []
  let word = "\{function.claimed.definedName.label}"
  let hole = unusedName (takenByHoles workspace) (if isSymbolic word then "op_rhs" else word ++ "_rhs")
  pure (withClauses workspace function ["\{left} = ?\{hole}"])

export
makeCase : Workspace -> (line : Int) -> String -> IO Edit
makeCase workspace line text = do
  piece <- findHole workspace line text
  let column = columnOf piece + (if standsAlone workspace.document piece then 5 else 6)
  let indented = margin workspace.document line column
  let outline = MkPhrase OpenEnded "case _ of\n\{indented}case_val => ?\{text}"
  pure (inPlace workspace.document (piece.pieceSpan, fitted workspace piece outline))

||| The name may be the function's or that of a hole in the clause. The right side is kept, but if it is
||| only a hole, that is named after what was given.
export
makeWith : Workspace -> (line : Int) -> String -> IO Edit
makeWith workspace line text = do
  let document = workspace.document
  let clauses = filter mentions (filter (isMark ["="] . separator) (clausesIn document))
  case filter (spansLine . clauseExtent) clauses of
    [] => notOnLine workspace line AClause text (map (lineOf . firstPiece) clauses)
    clause :: _ => do
      let start = clause.firstPiece
      let left = changedText document (leftExtent clause) []
      let pattern = unusedName (mapMaybe identifierOf clause.leftPieces) "with_pat"
      let inner = margin document (lineOf start) (columnOf start + 2) ++ left ++ " | " ++ pattern
      -- The later lines move as far as the `=` does, which keeps the layout of the right side.
      let shift = replicate (2 + length (" | " ++ pattern)) ' '
      let moved =
            map (\piece => (MkSpan TextAtHand (lineOf piece) (columnOf piece) (lineOf piece) (columnOf piece), shift))
                      (filter startsLine (clause.separator :: clause.rightPieces))
      let end = leftExtent clause
      let right = { startLine := end.endLine, startColumn := end.endColumn } (clauseExtent clause)
      let renamed = [ (piece.pieceSpan, "?" ++ unusedName (filter (/= old) (takenByHoles workspace)) (text ++ "_rhs"))
                    | length clause.rightPieces == 1, piece <- clause.rightPieces, old <- toList (holeOf piece) ]
      let rest = changedText document right (moved ++ renamed)
      pure (inPlace document (clauseExtent clause, "\{left} with (_)\n\{inner}\{rest}"))
  where
    spansLine : Span -> Bool
    spansLine span = span.startLine <= line && line <= span.endLine

    mentions : ClauseText -> Bool
    mentions clause = elem text (mapMaybe identifierOf clause.leftPieces ++ mapMaybe holeOf clause.rightPieces)
