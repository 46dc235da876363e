||| The type of a local name at a place in the file.
module Edit.TypeAt

import Core.Pretty
import Data.List
import Data.Maybe
import Edit.Clause
import Edit.Document
import Edit.Place
import Edit.Workspace
import Elab.State
import Support.Escape

%default covering

||| How many later uses of a name are tried, to find one in the scope of its binder.
useLimit : Nat
useLimit = 3

||| Puts a hole before a use of a name, which keeps its type.
beforeUse : Piece -> (name : String) -> (hole : String) -> Change
beforeUse piece name hole = (piece.pieceSpan, "(let 0 probe' : Type = \{hole} in \{name})")

||| `Nothing` if the name is no variable there. A binder is reached through its clause, or else through its next use.
export
localTypeAt : Workspace -> (line : Int) -> (column : Int) -> String -> IO (Maybe String)
localTypeAt workspace line column text = do
  let document = workspace.document
  let mentions = filter ((== Just text) . identifierOf)
  piece :: _ <- pure (sortBy (comparing (\other => abs (columnOf other - column))) (mentions (piecesOn document line)))
    | [] => pure Nothing
  let uses = take useLimit (piece :: mentions (snd (neighbours document piece)))
  firstAnswer piece (map rightSideAs (toList (clauseAround document piece)) ++ map (\use => beforeUse use text) uses)
  where
    typeOf : Elab -> HoleGoal -> IO (Maybe String)
    typeOf elab hole = do
      around <- map placeContext (placeOf elab hole)
      let isMeant = \entry => entry.isNameable && elem text (entry.variableName :: entry.otherNames)
      for (find (isMeant . fst) (zip hole.goalVariables (reverse around.locals))) $ \(_, local) => do
        type <- simplified elab around local.localType >>= phraseIn workspace.printing elab around
        pure "\{text} : \{type.phraseText}"

    firstAnswer : Piece -> List (String -> Change) -> IO (Maybe String)
    firstAnswer _ [] = pure Nothing
    firstAnswer piece (change :: others) = do
      Just (elab, hole) <- probe workspace change
        | Nothing => firstAnswer piece others
      tentatively elab piece.pieceSpan (typeOf elab hole) >>= either (throw workspace.complaint) pure
