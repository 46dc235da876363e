||| The commands that ask about a position in the loaded file.
module Repl.Position

import Data.Maybe
import Data.String
import Repl.Editing
import Repl.Inspect
import Repl.Names
import Repl.State
import Support.Path

%default covering

||| Its errors have been told when it was loaded, unless they leave nothing to ask about.
currentSurvey : Repl -> IO Survey
currentSurvey repl = do
  ignore (currentModule repl)
  (reports, found) <- currentFile repl >>= surveyFile repl.loader
  maybe (accept (listenerOf repl) (reports, Nothing)) pure found

||| Of the mentions of a word on the line, that nearest to the column. With none, the word is looked up as by `:t`.
export
showTypeAt : Repl -> Position -> (word : String) -> IO ()
showTypeAt repl (line, column) word = do
  survey <- currentSurvey repl
  style <- map { tellsApart := False } (styleOf repl)
  let isMeant = \mention => mention.mentionSpan.startLine == line && elem word (spellings mention.mentionWord)
  mention :: _ <- pure (sortBy (comparing distance) (filter isMeant survey.mentions))
    | [] => showType False repl word
  Just type <- typeOfMention survey style mention
    | Nothing => showType False repl word
  case (mention.localType, mention.mentionedName) of
    (Nothing, Just name) => signatureOf !(styleOf repl) (elaboratorOf survey.surveyed) name >>= putStrLn
    _ => putStrLn "\{prefixName mention.mentionWord} : \{type}"
  where
    spellings : Label -> List String
    spellings text = ["\{text}", prefixName text]

    distance : Mention -> Int
    distance mention = max 0 (max (mention.mentionSpan.startColumn - column) (column - mention.mentionSpan.endColumn))

askedAbout : Repl -> Position -> IO (Survey, Mention)
askedAbout repl at = do
  survey <- currentSurvey repl
  maybe (reject repl (uncurry NoNameAt at)) (pure . (survey,)) (mentionAt survey at)

showLocation : Location -> IO ()
showLocation (source, span) = putStrLn "\{source.modulePath}:\{show span.startLine}:\{show span.startColumn}"

export
showDefinitionAt : Repl -> Position -> IO ()
showDefinitionAt repl at = do
  (survey, mention) <- askedAbout repl at
  definitionOfMention survey mention >>= maybe (reject repl (NoSourceOf "\{mention.mentionWord}")) showLocation

export
showReferencesAt : Repl -> Position -> IO ()
showReferencesAt repl at = do
  (found, unsearched) <- askedAbout repl at >>= uncurry (referencesTo repl.loader)
  traverse_ showLocation found
  traverse_ (tell (listenerOf repl) . placeless . UnsearchedFile) unsearched

||| The local names; or, given the start of a word, all the names that have it.
export
showNamesAt : Repl -> Position -> (start : Maybe String) -> IO ()
showNamesAt repl at start = do
  (locals, globals) <- currentSurvey repl >>= (`namesAt` at)
  let fits = \word => all (`startsWith` interpolate word) start
  let wanted = if isJust start then filter (fits . label) globals else []
  traverse_ (putStrLn . prefixName) (filter fits locals)
  for_ wanted (\name => putStrLn "\{name.space}.\{prefixName name.label}")
