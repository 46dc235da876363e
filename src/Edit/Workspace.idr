||| What an editing command works on, what it gives, and how it finds the name that it was pointed at.
module Edit.Workspace

import Basic.Diagnostic
import Data.Maybe
import Data.String
import Edit.Document
import Edit.Naming
import Edit.Place
import public Edit.Problem
import Elab.Module
import Elab.State
import Print.Term
import Store.Unit
import Support.Escape

%default covering

public export
record Workspace where
  constructor MkWorkspace
  document : Document
  checked : Checked
  printing : Style
  ||| Checks the file as it would be with other content. `Nothing` if its header cannot be parsed.
  recheck : String -> IO (Maybe Checked)
  ||| Whether the user has asked to stop.
  isInterrupted : IO Bool
  complaint : Escape Diagnostic

||| The result of a command: its answer, and the changes that its `!` form makes.
public export
record Edit where
  constructor MkEdit
  answer : String
  changes : List Change

||| An edit whose answer is the lines that it changes.
export
inPlace : Document -> Change -> Edit
inPlace document change = MkEdit (changedText document (wholeLines document (fst change)) [change]) [change]

export
complain : Workspace -> Span -> EditProblem -> IO a
complain workspace span problem = throw workspace.complaint (diagnose problem span)

||| Says that a line lacks what was looked for, and on which lines it is.
export
notOnLine : Workspace -> (line : Int) -> Quarry -> (name : String) -> (elsewhere : List Int) -> IO a
notOnLine workspace line quarry name elsewhere =
  complain workspace (case piecesOn workspace.document line of
                        first :: others => extentOf first others
                        [] => nowhere)
    (NotOnLine quarry name line (take 3 (nub elsewhere)))

export
findHole : Workspace -> (line : Int) -> String -> IO Piece
findHole workspace line text = do
  let found = filter (\piece => holeOf piece == Just text) workspace.document.pieces
  case filter ((== line) . lineOf) found of
    piece :: _ => pure piece
    [] => notOnLine workspace line AHole text (map lineOf found)

goalNamed : Checked -> String -> IO (Maybe HoleGoal)
goalNamed result text = map (find (\hole => hole.goalName == text)) (readIORef result.session.unit.holeGoals)

||| A hole with its goal, which it has only if the declaration around it is right.
export
findGoal : Workspace -> (line : Int) -> String -> IO (Piece, HoleGoal)
findGoal workspace line text = do
  piece <- findHole workspace line text
  Just hole <- goalNamed workspace.checked text
    | Nothing => complain workspace piece.pieceSpan (UnknownGoal text)
  pure (piece, hole)

||| The text of an expression that is to replace a piece.
export
fitted : Workspace -> Piece -> Phrase -> String
fitted workspace piece phrase = if standsAlone workspace.document piece then phrase.phraseText else tight phrase

||| The names of the file's holes, and the others that a new hole must avoid.
export
takenByHoles : Workspace -> List String
takenByHoles workspace =
  mapMaybe holeOf workspace.document.pieces ++ map (base . fst) workspace.checked.checkedSummary.offered

||| What is in scope at a place. It is found by checking the file after a change that puts the given hole there.
export
probe : Workspace -> ((hole : String) -> Change) -> IO (Maybe (Elab, HoleGoal))
probe workspace change = do
  let text = unusedName (takenByHoles workspace) "probe"
  Just result <- workspace.recheck (changedFile workspace.document [change ("?" ++ text)])
    | Nothing => pure Nothing
  map (map (MkPair result.session)) (goalNamed result text)

||| Runs a step that leaves an elaborator as it was. Its fault is the edit's.
export
consulting : Workspace -> Elab -> Span -> IO a -> IO a
consulting workspace elab span step = tentatively elab span step >>= either (throw workspace.complaint) pure

||| All that a module declares, local functions too, in order.
export
declaredIn : Checked -> IO (List Definition)
declaredIn result = traverse (definition result.session) (declaredNames result.items)
