||| The commands that ask about types, holes, totality and coverage.
module Repl.Inspect

import Check.CaseTree.Missing
import Check.Report
import Check.Totality
import Data.Maybe
import Data.String
import Edit.Place
import Edit.Workspace
import Repl.Evaluate
import Repl.Holes
import Repl.Names
import Repl.State

%default covering

onHole : Repl -> (Elab -> IO a) -> IO a
onHole repl describe = do
  elab <- elabOf repl
  tentatively elab nowhere (describe elab) >>= orReport repl ""

||| The type of a hole, of each meaning of a name, or of an expression.
export
showType : (withImplicits : Bool) -> Repl -> String -> IO ()
showType withImplicits repl text = do
  elab <- elabOf repl
  style <- map { showsImplicits $= (|| withImplicits) } (styleOf repl)
  holes <- readIORef elab.unit.holeGoals
  Nothing <- pure (find (\hole => text == hole.goalName || text == "?" ++ hole.goalName) holes)
    | Just hole => onHole repl (\inner => describeHole style inner hole) >>= putStrLn
  raw <- readTyped repl (prefixName (fromString text))
  names <- case raw of
    RVar _ written => namesFor elab written
    _ => pure []
  if null names then showTypeOf repl style (prefixName (fromString text))
    else for_ names (\name => signatureOf style elab name >>= putStrLn)

||| The holes of the module, and its functions that have no clauses yet.
export
listHoles : Repl -> IO ()
listHoles repl = do
  style <- styleOf repl
  checked <- map checkedIn (readIORef repl.scene)
  let elab = checked.session
  holes <- readIORef repl.scene >>= openGoals . sceneModule
  goals <- onHole repl $ \inner => for holes $ \hole =>
    map (\(_, goal) => "\{hole.goalOwner.space}.\{hole.goalName} : \{goal}") (holeContext style inner hole)
  entries <- (++) <$> declaredIn checked <*> (namesInScope elab >>= traverse (definition elab))
  undefined <- traverse (signatureOf style elab) (nub (map definedName (filter isUnwritten entries)))
  putStr (case goals ++ undefined of
            [] => "No holes\n"
            [only] => "1 hole: \{only}\n"
            several => unlines ("\{show (length several)} holes:" :: map ("  " ++) several))
  where
    isUnwritten : Definition -> Bool
    isUnwritten entry = awaitsBody entry && not (buildsDictionary entry)

export
showTotality : Repl -> String -> IO ()
showTotality repl text = forEachName repl text $ \_, elab, entry => do
  title <- titleOf elab entry.definedName
  found <- if awaitsBody entry then pure "not yet defined" else totalityOf elab entry.definedName
  pure ["\{title} is \{found}"]

export
showMissing : Repl -> String -> IO ()
showMissing repl text = forEachName repl text $ \_, elab, entry => do
  title <- titleOf elab entry.definedName
  Function _ tree <- pure entry.body
    | _ => pure ["\{title}: Not defined by clauses"]
  missing <- missingCasesOf elab.machine.globals entry tree >>= describeCases elab.machine.globals
  found <- verdictOf elab.machine entry.definedName
  case (missing, found) of
    (first :: others, _) => pure ("\{title}: \{first}" :: others)
    (_, NotCovering (callee :: _)) =>
      map (\called => ["\{title}: Calls non covering function \{called}"]) (fullTitle elab.machine.globals callee)
    _ => pure ["\{title}: All cases covered"]
