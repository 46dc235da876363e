||| The global names that a command is about, and how they are shown.
module Repl.Names

import Check.Report
import Check.Totality
import Data.Maybe
import Data.String
import Edit.Place
import Elab.State.Names
import Repl.State

%default covering

||| A name with its namespace, as it was imported.
export
titleOf : Elab -> Name -> IO String
titleOf elab name = do
  found <- map (filter (\offer => offer.offeredName == name)) (offersOf elab name.label)
  pure (fromMaybe name.space.spacePath (head' (concatMap otherSpaces found)) ++ "." ++ prefixName name.label)

export
typeText : Style -> Elab -> Name -> IO String
typeText style elab name = definition elab name >>= prettyWith style elab.machine.globals [] . signature

export
signatureOf : Style -> Elab -> Name -> IO String
signatureOf style elab name = do
  entry <- definition elab name
  title <- titleOf elab name
  type <- typeText style elab name
  pure "\{quantityMark entry.availability}\{title} : \{type}"

||| Without the namespace.
export
shortSignature : Style -> Elab -> Name -> IO String
shortSignature style elab name = do
  entry <- definition elab name
  type <- typeText style elab name
  let text = if isField name.label then "\{name.label}" else prefixName name.label
  pure "\{quantityMark entry.availability}\{text} : \{type}"

export
totalityOf : Elab -> Name -> IO String
totalityOf elab name = verdictOf elab.machine name >>= describeVerdict elab.machine.globals name

export
constructorsIn : Definition -> List Name
constructorsIn entry = case entry.body of
  TypeConstructor (Just info) => info.constructors
  _ => []

export
indented : List String -> List String
indented = map (\line => if line == "" then "" else "  " ++ line)

||| The names that fit a word. Those that are private to one of the module's own namespaces count too.
export
namesFor : Elab -> Written -> IO (List Name)
namesFor elab written = do
  current <- readIORef elab.settings
  visible <- globalsNamed elab written
  own <- map (filter (encloses current.currentSpace . space) . map offeredName) (matchingOffers elab written)
  pure (nub (visible ++ own))

||| Reads an expression, or an operator without its brackets.
export
readName : Repl -> String -> IO Raw
readName repl text = readTyped repl (if isSymbolic text then "(\{text})" else text)

||| The names that a text can mean; at least one.
export
lookUp : Repl -> String -> IO (List Name)
lookUp repl text = do
  elab <- elabOf repl
  RVar span written <- readName repl text
    | _ => reject repl (NotADefinition text)
  [] <- namesFor elab written
    | names => pure names
  tentatively elab span (undefinedName elab topScope span written) >>= orReport repl text

||| Prints some lines about each name that a text can mean.
export
forEachName : Repl -> String -> (Style -> Elab -> Definition -> IO (List String)) -> IO ()
forEachName repl text describe = do
  names <- lookUp repl text
  elab <- elabOf repl
  style <- styleOf repl
  for_ names (\name => definition elab name >>= describe style elab >>= putStr . unlines)
