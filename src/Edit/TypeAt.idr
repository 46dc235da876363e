||| The type of a local name at a place in the file.
module Edit.TypeAt

import Check.Attributes
import Core.Scope
import Data.List
import Data.Maybe
import Edit.Clause
import Edit.Document
import Edit.Place
import Edit.Workspace
import Elab.Module
import Elab.State
import Elab.State.Names
import Print.Names
import Print.Sugar
import Print.Term

%default covering

||| How many later uses of a name are tried, to find one in the scope of its binder.
useLimit : Nat
useLimit = 3

||| Puts a hole before a use of a name, which keeps its type.
beforeUse : Piece -> (name : String) -> (hole : String) -> Change
beforeUse piece name hole = (piece.pieceSpan, "(let 0 probe' : Type = \{hole} in \{name})")

||| A binder is reached through its clause, or else through its next use.
variableTypeAt : Workspace -> (line : Int) -> (column : Int) -> String -> IO (Maybe String)
variableTypeAt workspace line column text = do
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
      let isMeant = \entry => entry.isNameable && elem (User text) (entry.variableName :: entry.otherNames)
      for (find (isMeant . fst) (zip hole.goalVariables (reverse around.locals))) $ \(_, local) => do
        type <- simplified elab around local.localType
        let style = { tellsApart := False } workspace.printing
        let named = foldl (nameHidden style hole) around (freeLevels around.size type)
        map phraseText (phraseIn style elab named type)

    firstAnswer : Piece -> List (String -> Change) -> IO (Maybe String)
    firstAnswer _ [] = pure Nothing
    firstAnswer piece (change :: others) = do
      Just (elab, hole) <- probe workspace change
        | Nothing => firstAnswer piece others
      consulting workspace elab piece.pieceSpan (typeOf elab hole) >>= maybe (firstAnswer piece others) (pure . Just)

||| The type of the nearest function of a `let` or `where` with a name, without the variables around it.
localFunctionType : Workspace -> (line : Int) -> String -> IO (Maybe String)
localFunctionType workspace line text = do
  let isMeant = \entry => not (isWritable entry.definedName.label) && "\{entry.definedName.label}" == text && not (isLifted entry)
  entries <- map (filter isMeant) (declaredIn workspace.checked)
  for (head' (sortBy (comparing (\entry => abs (entry.definedAt.startLine - line))) entries)) $ \entry =>
    inside [] (entry.attributes.captures) entry.signature
  where
    inside : List Label -> Int -> Term -> IO String
    inside names count type = case (count > 0, type) of
      (True, Pi _ binder _ _ codomain) => inside (binder :: names) (count - 1) codomain
      _ => prettyWith workspace.printing workspace.checked.session.machine.globals names type

||| `Nothing` if the name is not local.
export
localTypeAt : Workspace -> (line : Int) -> (column : Int) -> String -> IO (Maybe String)
localTypeAt workspace line column text = do
  globals <- globalsNamed workspace.checked.session (MkWritten Unqualified (fromString text))
  found <- variableTypeAt workspace line column text
  type <- if isNothing found && null globals then localFunctionType workspace line text else pure found
  pure (map ("\{text} : " ++) type)
