||| The commands of the REPL: each with its names, its arguments, its help and its effect, in one table.
module Repl.Command

import Data.Maybe
import Data.String
import Edit.Lemma
import Edit.Skeleton
import Edit.Split
import Edit.Suggest
import Edit.Workspace
import Repl.Definition
import Repl.Documentation
import Repl.Editing
import Repl.Evaluate
import Repl.Inspect
import Repl.Load
import Repl.Names
import Repl.Position
import Repl.State
import Repl.TypeSearch
import Support.Path

%default covering

public export
data Effect
  = Plainly (Repl -> IO ())
  | ||| It takes the rest of the line, which is not empty.
    OnText (Repl -> String -> IO ())
  | ||| It takes words, and is `Nothing` if they do not fit. The flag is that of the `!` form.
    OnWords (List String -> Maybe (Repl -> Bool -> IO ()))
  | ShowHelp
  | Leave

public export
record Command where
  constructor MkCommand
  ||| Without the colon.
  commandNames : List String
  synopsis : String
  purpose : String
  effect : Effect

number : String -> Maybe Int
number text = if length text < 10 then map cast (decimal text) else Nothing

withoutQuotes : String -> String
withoutQuotes text = fromMaybe text (withoutPrefix "\"" text >>= withoutSuffix "\"")

holeWord : String -> String
holeWord text = fromMaybe text (withoutPrefix "?" text)

atLine : (Workspace -> Int -> String -> IO Edit) -> Effect
atLine command = OnWords $ \case
  [line, text] =>
    map (\at, repl, updates => runEdit repl updates (\space => command space at (holeWord text))) (number line)
  _ => Nothing

splitting : List String -> Maybe (Repl -> Bool -> IO ())
splitting [line, text] = splitting [line, "0", text]
splitting [line, column, text] = do
  at <- number line
  near <- number column
  Just (\repl, updates => runEdit repl updates (\workspace => caseSplit workspace at near text))
splitting _ = Nothing

searching : List String -> Maybe (Repl -> Bool -> IO ())
searching (line :: text :: hints) = do
  at <- number line
  Just $ \repl, updates => runSearch repl "ps" updates $ \workspace, seen => do
    names <- map concat (traverse (lookUp repl) hints)
    proofSearch workspace at (holeWord text) names seen
searching _ = Nothing

generating : List String -> Maybe (Repl -> Bool -> IO ())
generating [line, text] = do
  at <- number line
  Just (\repl, updates => runSearch repl "gd" updates (\workspace => generateDefinition workspace at text))
generating _ = Nothing

compileTo : Repl -> String -> IO ()
compileTo repl text = case break isSpace text of
  (name, "") => compile repl name "main"
  (name, action) => compile repl name (trim action)

changeSetting : (isSet : Bool) -> Repl -> String -> IO ()
changeSetting isSet repl text = case readSetting isSet (words text) of
  Just change => modifyIORef repl.preferences change
  Nothing => reject repl (NoSuchSetting text)

||| A line and a column, and the words after them.
atPosition : (List String -> Maybe (Repl -> Position -> IO ())) -> Effect
atPosition command = OnWords $ \case
  line :: column :: rest => [| asking (command rest) (number line) (number column) |]
  _ => Nothing
  where
    asking : (Repl -> Position -> IO ()) -> Int -> Int -> Repl -> Bool -> IO ()
    asking question line column repl _ = question repl (line, column)

drafting : List String -> Maybe (Repl -> Bool -> IO ())
drafting (path :: rest) = toMaybe (length rest < 2) (\repl, _ => draft repl path (head' rest))
drafting [] = Nothing

export
commands : List Command
commands =
  [ MkCommand ["t", "type"] "EXPR" "show the type of an expression, or the goal of a hole" (OnText (showType False))
  , MkCommand ["ti"] "EXPR" "the same, with implicit arguments" (OnText (showType True))
  , MkCommand ["typeat", "ta"] "LINE COLUMN NAME" "show the type of a name in the file"
      (atPosition (\case [word] => Just (\repl, at => showTypeAt repl at word); _ => Nothing))
  , MkCommand ["defat"] "LINE COLUMN" "show where the name there is declared"
      (atPosition (\rest => toMaybe (null rest) showDefinitionAt))
  , MkCommand ["refsat"] "LINE COLUMN" "list the places in the project that mention it"
      (atPosition (\rest => toMaybe (null rest) showReferencesAt))
  , MkCommand ["namesat"] "LINE COLUMN [START]" "list the local names there, or all that start so"
      (atPosition (\rest => toMaybe (length rest < 2) (\repl, at => showNamesAt repl at (head' rest))))
  , MkCommand ["doc"] "NAME" "show the documentation of a name" (OnText showDocumentation)
  , MkCommand ["printdef"] "NAME" "show the definition of a name, or of an implementation" (OnText showDefinition)
  , MkCommand ["browse"] "NAMESPACE" "list the names in a namespace" (OnText browse)
  , MkCommand ["search", "s"] "TYPE" "find names by their type" (OnText searchByType)
  , MkCommand ["total"] "NAME" "say whether a name is total" (OnText showTotality)
  , MkCommand ["missing", "miss"] "NAME" "list the cases that a function lacks" (OnText showMissing)
  , MkCommand ["m", "metavars"] "" "list the holes" (Plainly listHoles)
  , MkCommand ["let"] "DECLARATION" "add a declaration; `;` separates several" (OnText declare)
  , MkCommand ["module", "import"] "MODULE" "import a module" (OnText importModule)
  , MkCommand ["l", "load"] "FILE" "load a file"
      (OnText (\repl, text => loadFile repl (withoutQuotes text) >> announceLoaded repl))
  , MkCommand ["r", "reload"] "" "load the file again" (Plainly reloadFile)
  , MkCommand ["draft"] "FILE [OTHER]" "take the text of OTHER as the unsaved text of FILE" (OnWords drafting)
  , MkCommand ["exec"] "ACTION" "compile an IO action and run it" (OnText execute)
  , MkCommand ["c", "compile"] "NAME [ACTION]" "compile an action, or `main`, to build/exec/NAME" (OnText compileTo)
  , MkCommand ["ac", "addclause"] "LINE NAME" "add a clause for the signature on a line" (atLine addClause)
  , MkCommand ["cs", "casesplit"] "LINE [COLUMN] NAME" "split a pattern variable" (OnWords splitting)
  , MkCommand ["ml", "makelemma"] "LINE HOLE" "make a top-level function of a hole" (atLine makeLemma)
  , MkCommand ["mc", "makecase"] "LINE HOLE" "put a `case` around a hole" (atLine makeCase)
  , MkCommand ["mw", "makewith"] "LINE NAME" "add a `with` to a clause" (atLine makeWith)
  , MkCommand ["ps", "proofsearch"] "LINE HOLE [HINT...]" "search for an expression to fill a hole" (OnWords searching)
  , MkCommand ["psnext"] "" "show the next such expression" (Plainly (nextResult "ps"))
  , MkCommand ["gd"] "LINE NAME" "generate a definition from its signature" (OnWords generating)
  , MkCommand ["gdnext"] "" "show the next such definition" (Plainly (nextResult "gd"))
  , MkCommand ["set"] "SETTING" "turn a setting on, or choose `eval MODE`" (OnText (changeSetting True))
  , MkCommand ["unset"] "SETTING" "turn a setting off" (OnText (changeSetting False))
  , MkCommand ["opts"] "" "show the settings"
      (Plainly (\repl => readIORef repl.preferences >>= putStr . unlines . describeSettings))
  , MkCommand ["help", "h", "?"] "[COMMAND]" "show this text, or one line of it" ShowHelp
  , MkCommand ["q", "quit", "exit"] "" "leave" Leave
  ]

helpRow : String -> String -> String
helpRow left right = "  " ++ padRight 40 ' ' left ++ right

described : Command -> String
described command = helpRow (unwords (map (":" ++) command.commandNames ++ [command.synopsis])) command.purpose

helpText : String
helpText = unlines (helpRow "EXPR" "evaluate an expression, which `it` then stands for" :: map described commands
                      ++ ["", "With `!` after its name, as in `:cs! 4 xs`, an editing command updates the file."])

commandNamed : String -> Maybe Command
commandNamed word = find (elem word . commandNames) commands

commandFor : Repl -> String -> IO Command
commandFor repl word =
  maybe (reject repl (NoSuchCommand word)) pure (commandNamed word)

perform : Repl -> (word : String) -> (updates : Bool) -> (rest : String) -> Command -> IO ()
perform repl word updates rest command = case (command.effect, updates, rest == "") of
  (OnWords parse, _, _) => maybe misused (\action => action repl updates) (parse (words rest))
  (_, True, _) => reject repl (NoUpdatingForm word)
  (OnText action, _, False) => action repl rest
  (Plainly action, _, True) => action repl
  (ShowHelp, _, True) => putStr helpText
  (ShowHelp, _, False) => commandFor repl (fromMaybe rest (withoutPrefix ":" rest)) >>= putStrLn . described
  _ => misused
  where
    misused : IO ()
    misused = reject repl (WrongArguments word command.synopsis)

||| What a line asks for; `Nothing` if that is to leave.
export
interpret : Repl -> (line : String) -> Maybe (IO ())
interpret repl given =
  let line = trim given in
  case map (break isSpace) (withoutPrefix ":" line) of
    Nothing => Just (unless (line == "" || startsWith "--" line) (evaluate repl line))
    Just (written, rest) =>
      let word = fromMaybe written (withoutSuffix "!" written) in
      case map effect (commandNamed word) of
        Just Leave => Nothing
        _ => Just (commandFor repl word >>= perform repl word (word /= written) (trim rest))
