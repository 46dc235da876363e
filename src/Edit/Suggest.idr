||| Proof search and generating a definition, as edits. A result is offered only if the file checks with it.
module Edit.Suggest

import Basic.Diagnostic
import Data.List
import Data.Maybe
import Edit.Document
import Edit.Place
import Edit.Search.Generate
import Edit.Search.Synthesis
import Edit.Signature
import Edit.Workspace
import Elab.Module
import Elab.State
import Support.System

%default covering

||| In milliseconds of processor time: when a search stops, and when it stops checking what it has found.
searchTime, checkingTime : Int
searchTime = 3000
checkingTime = 4000

||| How many candidates proof search tries.
holeCandidateLimit : Int
holeCandidateLimit = 60000

faultCount : Checked -> Nat
faultCount result = length (filter isFault result.diagnostics)

||| The first result of a search that has not been shown and adds no error to the file. If the best ones fail, the
||| search is asked for more.
firstSound : Workspace -> Span -> (hints : List Name) -> (shown : List String) -> (Query -> IO (List Edit))
          -> IO (Maybe Edit)
firstSound workspace span hints seen run = do
  began <- workMilliseconds
  rounds began seen [length seen + 1, length seen + 12]
  where
    isPast : Int -> IO Bool
    isPast deadline = (\now, stopped => stopped || now > deadline) <$> workMilliseconds <*> workspace.isInterrupted

    firstOf : Int -> List Edit -> IO (Maybe Edit)
    firstOf _ [] = pure Nothing
    firstOf deadline (edit :: rest) = do
      result <- workspace.recheck (changedFile workspace.document edit.changes)
      if any (\changed => faultCount changed <= faultCount workspace.checked) result then pure (Just edit) else do
        False <- isPast deadline
          | True => pure Nothing
        firstOf deadline rest

    rounds : Int -> List String -> List Nat -> IO (Maybe Edit)
    rounds _ _ [] = pure Nothing
    rounds began passedOver (count :: later) = do
      let elab = workspace.checked.session
      let query = MkQuery elab workspace.printing hints count False (isPast (began + searchTime))
      found <- map (filter (\edit => not (elem edit.answer passedOver))) (consulting workspace elab span (run query))
      Nothing <- firstOf (began + checkingTime) found
        | sound => pure sound
      if null found then pure Nothing else rounds began (map answer found ++ passedOver) later

export
proofSearch : Workspace -> (line : Int) -> String -> (hints : List Name) -> (shown : List String) -> IO (Maybe Edit)
proofSearch workspace line text hints seen = do
  (piece, hole) <- findGoal workspace line text
  firstSound workspace piece.pieceSpan hints seen $ \query => do
    place <- placeOf query.queried hole
    phrases <- case hole.goalValue of
      Hole _ => map (map expression) (synthesise ({ isForHole := True } query) place holeCandidateLimit)
      solved => do
        term <- eval query.queried.machine place.placeContext.env solved >>= simplified query.queried place.placeContext
        map (:: []) (phraseIn workspace.printing query.queried place.placeContext term)
    pure (map (\phrase => let new = fitted workspace piece phrase in MkEdit new [(piece.pieceSpan, new)]) phrases)

export
generateDefinition : Workspace -> (line : Int) -> String -> (shown : List String) -> IO (Maybe Edit)
generateDefinition workspace line text seen = do
  function <- findSignature workspace line text
  unless (null (clausesOf function.claimed)) $
    complain workspace function.opening.pieceSpan (HasDefinition text)
  firstSound workspace function.opening.pieceSpan [] seen $ \query =>
    map (map (withClauses workspace function)) (generate query function.claimed)
