||| The commands that describe what is defined.
module Repl.Inspect

import Check.Attributes
import Check.CaseTree.Missing
import Check.Totality
import Core.Pattern
import Core.Pretty
import Core.Pretty.Names
import Core.Scope
import Data.List
import Data.Maybe
import Data.String
import Edit.Place
import Elab.Hints
import Elab.Module
import Elab.State
import Repl.Evaluate
import Repl.Holes
import Repl.Names
import Repl.Session
import Syntax.Fixity

%default covering

||| Prints some lines about each name that a text can mean.
forEachName : Session -> String -> (Style -> Elab -> Definition -> IO (List String)) -> IO ()
forEachName session text describe = do
  names <- lookUp session text
  elab <- elabOf session
  style <- styleOf session
  for_ names (\name => definition elab name >>= describe style elab >>= putStr . unlines)

onHole : Session -> (Elab -> IO a) -> IO a
onHole session describe = do
  elab <- elabOf session
  tentatively elab nowhere (describe elab) >>= orReport session ""

||| The type of a hole, of each meaning of a name, or of an expression.
export
showType : (withImplicits : Bool) -> Session -> String -> IO ()
showType withImplicits session text = do
  elab <- elabOf session
  style <- map { showsImplicits := withImplicits } (styleOf session)
  holes <- readIORef elab.holeGoals
  Nothing <- pure (find (\hole => text == hole.goalName || text == "?" ++ hole.goalName) holes)
    | Just hole => onHole session (\inner => describeHole style inner hole) >>= putStrLn
  raw <- readTyped session (prefixName text)
  names <- case raw of
    RVar _ written => namesFor elab written
    _ => pure []
  if null names then showTypeOf session style (prefixName text)
    else for_ names (\name => signatureOf style elab name >>= putStrLn)

||| The holes of the module, and its functions that have no clauses yet.
export
listHoles : Session -> IO ()
listHoles session = do
  style <- styleOf session
  checked <- map checkedIn (readIORef session.scene)
  let elab = checked.session
  holes <- map reverse (readIORef elab.holeGoals)
  goals <- onHole session $ \inner => for holes $ \hole =>
    map (\(_, goal) => "\{hole.goalOwner.space}.\{hole.goalName} : \{goal}") (holeContext style inner hole)
  entries <- traverse (definition elab) (mapMaybe declared checked.items)
  undefined <- traverse (signatureOf style elab . definedName) (filter awaitsBody entries)
  putStr (case goals ++ undefined of
            [] => "No holes\n"
            [only] => "1 hole: \{only}\n"
            several => unlines ("\{show (length several)} holes:" :: map ("  " ++) several))
  where
    declared : Item -> Maybe Name
    declared (Declare name) = Just name
    declared _ = Nothing

    awaitsBody : Definition -> Bool
    awaitsBody entry = case entry.body of
      Declared => True
      _ => False

totalityOf : Elab -> Name -> IO String
totalityOf elab name = verdictOf elab.machine name >>= describeVerdict elab.machine.globals name

export
showTotality : Session -> String -> IO ()
showTotality session text = forEachName session text $ \_, elab, entry =>
  (\title, found => ["\{title} is \{found}"]) <$> titleOf elab entry.definedName <*> totalityOf elab entry.definedName

export
showMissing : Session -> String -> IO ()
showMissing session text = forEachName session text $ \_, elab, entry => do
  title <- titleOf elab entry.definedName
  Function _ tree <- pure entry.body
    | _ => pure ["\{title}: Not defined by clauses"]
  missing <- missingCasesOf elab.machine.globals entry tree
  found <- verdictOf elab.machine entry.definedName
  case (missing, found) of
    (first :: others, _) => pure ("\{title}: \{first}" :: others)
    (_, NotCovering (callee :: _)) =>
      map (\called => ["\{title}: Calls non covering function \{called}"]) (fullTitle elab.machine.globals callee)
    _ => pure ["\{title}: All cases covered"]

documentationOf : Definition -> List String
documentationOf entry = concatMap documented entry.attributes
  where
    documented : Attribute -> List String
    documented (Documentation text) = map trim (lines text)
    documented _ = []

indented : List String -> List String
indented = map (\line => if line == "" then "" else "  " ++ line)

||| The methods of an interface, or the constructors of another type.
membersOf : Definition -> (String, List Name)
membersOf entry = case (interfaceMethods entry, entry.body) of
  (Just methods, _) => ("Methods:", methods)
  (_, TypeConstructor (Just info)) => ("Constructors:", info.constructors)
  _ => ("", [])

shortSignature : Style -> Elab -> Name -> IO String
shortSignature style elab name = map (\type => "\{prefixName (globalName name)} : \{type}") (typeText style elab name)

export
showDocumentation : Session -> String -> IO ()
showDocumentation session text = do
  fixities <- fixitiesOf session
  forEachName session text $ \style, elab, entry => do
    let name = entry.definedName
    heading <- signatureOf style elab name
    let (label, members) = membersOf entry
    listed <- for members $ \member =>
      (\first, more => first :: indented (documentationOf more))
          <$> shortSignature style elab member <*> definition elab member
    instances <- if isInterface entry then implementations style elab name else pure []
    totality <- case entry.body of
      Function _ _ => map (\found => ["Totality: " ++ found]) (totalityOf elab name)
      _ => pure []
    let grouping = nub (map fixityText (filter (\fixity => fixity.fixityOperator == name.base) fixities))
    pure (heading :: indented (documentationOf entry ++ totality ++ ["Visibility: " ++ visibilityText entry.visibility]
                                 ++ grouping ++ section label (concat listed) ++ section "Implementations:" instances))
  where
    section : String -> List String -> List String
    section _ [] = []
    section label content = label :: indented content

    fixityText : Fixity -> String
    fixityText fixity = "Fixity: \{fixityKeyword fixity.fixityKind} \{show fixity.fixityLevel}"

    visibilityText : Visibility -> String
    visibilityText Private = "private"
    visibilityText Export = "export"
    visibilityText Public = "public export"

    implementations : Style -> Elab -> Name -> IO (List String)
    implementations style elab name = hintsFor elab topScope name >>= map sort . traverse (typeText style elab)

||| A clause as the elaborator left it, without its implicit arguments.
clauseText : Style -> Elab -> Name -> Clause -> IO String
clauseText style elab name clause = do
  patterns <- readPatterns elab.machine.globals clause.steps
  let matched = map (patternTerm (testsByLevel patterns.clauseTests) (variable patterns.variableCount))
                    patterns.argumentLevels
  let left = headTerm (HeadName name) matched
  -- Only what is printed keeps its name, or a hidden namesake would put a prime on it.
  let inner = map testedLevel patterns.clauseTests
  let names = reverse (map (\(level, text) => if elem level inner && not (isMentioned patterns level)
        then "_" else text)
                           (zip (levelsFor 0 clause.variableNames) clause.variableNames))
  (\first, second => "\{first} = \{second}")
    <$> prettyWith style elab.machine.globals names left
    <*> prettyWith style elab.machine.globals names clause.rightSide
  where
    isMentioned : Patterns -> Level -> Bool
    isMentioned patterns level = elem level (freeLevels patterns.variableCount clause.rightSide)

||| The clauses of a function, each followed by those of its `with` block.
clauseTexts : Style -> Elab -> Definition -> IO (List String)
clauseTexts style elab entry = map concat $ for (clausesOf entry) $ \clause => do
  own <- clauseText style elab entry.definedName clause
  (Global helper, _) <- pure (unapply clause.rightSide)
    | _ => pure [own]
  if not (isWithBlock helper) then pure [own] else
    map ((own ::) . indented) (definition elab helper >>= clauseTexts style elab)

export
showDefinition : Session -> String -> IO ()
showDefinition session text = forEachName session text $ \style, elab, entry => do
  heading <- signatureOf style elab entry.definedName
  case (entry.body, any isProjection entry.attributes) of
    (Function _ _, False) => map (heading ::) (clauseTexts style elab entry)
    (TypeConstructor _, _) => do
      members <- traverse (shortSignature style elab) (snd (membersOf entry))
      pure ("\{if isInterface entry then "interface" else "data"} \{heading}" :: indented members)
    (Foreign _ specifiers, _) => pure [unwords ("%foreign" :: map show specifiers), heading]
    _ => pure [heading]
  where
    isProjection : Attribute -> Bool
    isProjection (Projection _ _) = True
    isProjection _ = False

||| The names in a namespace and in those inside it, each with the first line of its documentation.
export
browse : Session -> String -> IO ()
browse session text = do
  elab <- elabOf session
  style <- styleOf session
  names@(_ :: _) <- map (filter (encloses text . space)) (namesInScope elab)
    | [] => reject session "no name of a namespace `\{text}` is in scope" ["`:module \{text}` imports a module"]
  for_ names $ \name => do
    heading <- shortSignature style elab name
    entry <- definition elab name
    putStr (unlines (heading :: indented (take 1 (documentationOf entry))))
