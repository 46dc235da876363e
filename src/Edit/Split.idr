||| Case split: a clause becomes one for each constructor that a pattern variable can be.
module Edit.Split

import Core.Scope
import Data.Maybe
import Data.String
import Edit.Branches
import Edit.Clause
import Edit.Document
import Edit.Naming
import Edit.Place
import Edit.Workspace
import Elab.State
import Print.Term
import Syntax.Surface

%default covering

||| The clause that has the variable on a line, as near to a column as can be.
findVariable : Workspace -> (line : Int) -> (column : Int) -> String -> IO (Piece, ClauseText)
findVariable workspace line column text = do
  let found = [ (piece, clause)
              | clause <- clausesIn workspace.document, piece <- clause.leftPieces, identifierOf piece == Just text ]
  case sortBy (comparing (\entry => abs (columnOf (fst entry) - column))) (filter ((== line) . lineOf . fst) found) of
    nearest :: _ => pure nearest
    [] => notOnLine workspace line APatternVariable text (sort (map (lineOf . fst) found))

||| What is in scope after a left side. Its right side need not be right yet.
probeClause : Workspace -> ClauseText -> IO (Elab, HoleGoal)
probeClause workspace clause = do
  Nothing <- probe workspace (rightSideAs clause)
    | Just found => pure found
  complain workspace (leftExtent clause) UnknownPatterns

||| Names the variables of a pattern that have no name yet.
nameVariables : Elab -> List String -> Context -> Level -> IO Context
nameVariables elab taken around level = do
  term <- quote elab.machine around.size (valueAt around level)
  foldlM nameOne around (filter (not . isNamed . localAt around) (nub (reverse (freeLevels around.size term))))
  where
    nameOne : Context -> Level -> IO Context
    nameOne current other = do
      text <- typeAt elab.machine current other >>= chooseNameIn elab current (map User taken) Unnamed
      pure (rename other text current)

||| The new pattern of the split variable, and of each other one on the left side that the split determines.
newPatterns : Style -> Elab -> List String -> ClauseText -> Context -> Level -> Branch -> IO (List (String, Phrase))
newPatterns style elab taken clause before target branch = do
  let after = branch.branchContext
  let written = mapMaybe identifierOf clause.leftPieces
  let forced = filter (\(level, local) => level /= target && isFree local && elem "\{local.localName}" written
                                            && isDetermined after level) (variablesOf before)
  named <- foldlM (nameVariables elab taken) after (map fst forced)
  for ((target, localAt before target) :: forced) $ \(level, local) =>
    map (\phrase => ("\{local.localName}", phrase)) (patternIn style elab named level)
  where
    isDetermined : Context -> Level -> Bool
    isDetermined after level = case valueAt after level of
      VVar other Bare => other /= level && isNamed (localAt after level)
      VCon _ _ => True
      VNumeral _ _ => True
      _ => False

||| Each piece with the one before it and the one after it.
withNeighbours : List Piece -> List (Maybe Piece, Piece, Maybe Piece)
withNeighbours all = zip (Nothing :: map Just all) (zip all (map Just (drop 1 all) ++ [Nothing]))

||| Puts patterns in the place of variables. `{x}` becomes `{x = pattern}`.
substitution : List (String, String) -> (Maybe Piece, Piece, Maybe Piece) -> Maybe Change
substitution patterns (previous, piece, next) = do
  text <- identifierOf piece
  pattern <- lookup text patterns
  let isLabel = isInBraces piece && any (isMark ["{", ","]) previous
  if any (isMark ["@"]) next || (isLabel && any (isMark ["=", ":="]) next) then Nothing else
    Just (piece.pieceSpan, if isLabel && any (isMark [",", "}"]) next then "\{text} = \{pattern}" else pattern)

||| Whether a variable has to keep its name, since the right side uses it and may also bind that name again.
keepsName : ClauseText -> String -> Bool
keepsName clause text =
  elem text (mapMaybe identifierOf clause.rightPieces)
    && any (isMark ["\\", "let", "case", "where", "do", "<-"]) clause.rightPieces

||| The text of one new clause. The cell holds the names that holes have taken.
rewritten : Document -> IORef (List String) -> ClauseText -> Bool -> List (String, Phrase) -> IO String
rewritten document holes clause possible patterns = do
  let plain = map (\(text, phrase) => (text, tight phrase)) patterns
  if not possible then pure (changedText document (leftExtent clause) (onLeft plain) ++ " impossible") else do
    let (kept, replaced) = partition (keepsName clause . fst) plain
    let aliased = map (\(text, pattern) => (text, "\{text}@\{bracketed pattern}")) kept
    right <- for (withNeighbours clause.rightPieces) $ \entry@(_, piece, _) => case holeOf piece of
      Nothing => pure (substitution replaced entry)
      Just old => do
        new <- map (\taken => successorHole taken old) (readIORef holes)
        modifyIORef holes (new ::)
        pure (Just (piece.pieceSpan, "?" ++ new))
    pure (changedText document (clauseExtent clause) (onLeft (aliased ++ replaced) ++ catMaybes right))
  where
    onLeft : List (String, String) -> List Change
    onLeft texts = mapMaybe (substitution texts) (withNeighbours clause.leftPieces)

    bracketed : String -> String
    bracketed pattern = if isPrefixOf "(" pattern then pattern else "(\{pattern})"

||| The names in the expression that the innermost `case` around an alternative matches.
scrutineeWords : Document -> ClauseText -> List String
scrutineeWords document clause = if isMark ["="] clause.separator then [] else
  let around = filter (\whole => contains (clauseExtent whole) (clauseExtent clause))
                      (constructsOf document (\case CaseMark => True; _ => False))
  in mapMaybe identifierOf (concatMap leftPieces (take 1 around))

||| The clauses that a split gives: those that can match, or else all of them, as `impossible`.
newClauses : Workspace -> Elab -> HoleGoal -> ClauseText -> String -> IO (Either Unsplittable (List String))
newClauses workspace elab hole clause text = do
  around <- map placeContext (placeOf elab hole)
  Just (level, local) <- pure (find (\entry => (snd entry).localName == User text) (variablesOf around))
    | Nothing => pure (Left NotAVariable)
  let taken = filter (\other => other /= text || keepsName clause text)
                     (map interpolate (localNames around)
                        ++ mapMaybe identifierOf (clause.leftPieces ++ clause.rightPieces))
                ++ concatMap (map interpolate . otherNames) hole.goalVariables
                ++ scrutineeWords workspace.document clause
  True <- pure (isFree local)
    | False => pure (Left Determined)
  Just branches <- branchesOf elab (map User taken) around level
    | Nothing => do
        type <- typeAt elab.machine around level >>= simplified elab around >>= phraseIn workspace.printing elab around
        pure (Left (NoConstructors type.phraseText))
  holes <- newIORef (takenByHoles workspace)
  let write = \branch => newPatterns workspace.printing elab taken clause around level branch
                           >>= rewritten workspace.document holes clause branch.isPossible
  case (branches, filter isPossible branches, isErased local.localQuantity && not hole.isErasedGoal) of
    ([], _, _) => map (\only => Right [only]) (rewritten workspace.document holes clause False [])
    (_, [], _) => map Right (traverse write branches)
    (_, _ :: _ :: _, True) => pure (Left ErasedVariable)
    (_, possible, _) => map Right (traverse write possible)

export
caseSplit : Workspace -> (line : Int) -> (column : Int) -> String -> IO Edit
caseSplit workspace line column text = do
  (piece, clause) <- findVariable workspace line column text
  (elab, hole) <- probeClause workspace clause
  Right clauses <- consulting workspace elab piece.pieceSpan (newClauses workspace elab hole clause text)
    | Left cause => complain workspace piece.pieceSpan (CannotSplit text cause)
  let start = clause.firstPiece
  let between = if isInBraces start then " ; " else
        commentAfter workspace.document (clauseExtent clause) ++ "\n"
          ++ margin workspace.document (lineOf start) (columnOf start)
  pure (inPlace workspace.document (clauseExtent clause, joinBy between clauses))
