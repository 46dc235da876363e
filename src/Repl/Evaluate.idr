||| The commands on an expression: its value, its type, and running or compiling it.
module Repl.Evaluate

import Cli.Compile
import Data.List
import Data.Maybe
import Edit.Document
import Edit.Place
import Elab.Finish
import Elab.Finish.Lift
import Elab.Finish.Usage
import Elab.State.Names
import Elab.State.Problem
import Print.Sugar
import Repl.State
import Session.Product.Emit
import Session.Product.Toolchain
import Support.Escape

%default covering

||| An expression that stands alone has no expected type to say what it means. If that leaves it unclear, lists are
||| taken to be the prelude's, and then the whole to be an `IO` action. Failing those, the first error stands.
inferAlone : Elab -> Raw -> IO (Term, Value)
inferAlone elab raw = do
  Left fault <- settled (infer elab topScope raw)
    | Right typed => pure typed
  lists <- traverse (intern elab.machine.globals "Prelude.Basics") ["Nil", "::"]
  let scope = { preferred := lists } topScope
  Left _ <- settled (infer elab scope raw)
    | Right typed => pure typed
  settled asAction >>= either (\_ => throw elab.failure fault) pure
  where
    settled : IO (Term, Value) -> IO (Either Failure (Term, Value))
    settled step = trial elab OwnProblems (const True) $ do
      first <- nextProblem elab
      typed <- step
      map (const typed) (settle elab first)

    asAction : IO (Term, Value)
    asAction = do
      action <- builtin elab (spanOf raw) "PrimIO" "IO"
      let written = RApp (spanOf raw) action [Positional (RInfer (spanOf raw))]
      type <- checkType elab topScope written >>= valueIn elab topScope
      map (\term => (term, type)) (check elab topScope raw type)

||| Makes a hole of an unknown, unless the user has written one there.
leaveOpen : Elab -> (name : String) -> (meta : MetaId) -> IO ()
leaveOpen elab name meta = do
  written <- map (map holeMeta) (readIORef elab.work.openHoles)
  unless (elem meta written) (setSolution elab.machine meta (Hole name))

||| Makes a hole of each implicit argument that is still unknown, under the name of its binder.
nameUnknowns : Elab -> Term -> IO ()
nameUnknowns elab (Lam _ _ inner) = nameUnknowns elab inner
nameUnknowns elab (At _ inner) = nameUnknowns elab inner
nameUnknowns elab term = do
  let (function, arguments) = unapply term
  binders <- case function of
    Global name => map (binderNames . signature) (definition elab name)
    _ => pure []
  for_ (zip binders (map snd arguments)) $ \(binder, argument) => case bareTerm argument of
    Meta meta _ =>
      metaEntry elab.machine meta >>= maybe (leaveOpen elab "\{binder}" meta) (nameUnknowns elab) . solution
    other => nameUnknowns elab other

||| Elaborates an expression. As at the top of a module it must respect linearity, but it may mention what is
||| erased, and may leave types unknown, as `[]` does.
inferClosed : Elab -> Raw -> IO (Term, Value)
inferClosed elab raw = do
  (term, type) <- inferAlone elab raw
  nameUnknowns elab term
  unsolvedIn elab.machine type >>= traverse_ (leaveOpen elab "_") . nub
  counted <- leniently (checkUsage elab (MkDraft (MkClause (spanOf raw) [] [] term) emptyContext))
  _ <- leniently (finishDeclaration elab)
  finished <- leniently (finishTerm elab (spanOf raw) 0 (maybe term rightSide counted))
  pure (fromMaybe term finished, type)
  where
    leniently : IO a -> IO (Maybe a)
    leniently step = catch elab.failure (map Just step) $ \case
      MkFailure _ (Unsolved _) => pure Nothing
      MkFailure _ (Inaccessible _) => pure Nothing
      other => throw elab.failure other

||| Reads an expression. Unless `it` is defined, that name is bound around it to the expression last evaluated.
readWithLatest : Repl -> String -> IO Raw
readWithLatest repl text = do
  raw <- readTyped repl text
  mentioned <- map (mapMaybe identifierOf . pieces) (readDocument "" text)
  defined <- elabOf repl >>= \elab => globalsNamed elab (MkWritten Unqualified "it")
  earlier <- if elem "it" mentioned && null defined then readIORef repl.latest else pure Nothing
  let span = spanOf raw
  pure (maybe raw (\value => RLet span (MkBinder span Nothing RExplicit "it" (RWild span)) value raw) earlier)

onExpression : Repl -> String -> Raw -> (Elab -> Term -> Value -> IO a) -> IO a
onExpression repl text raw use = do
  elab <- elabOf repl
  tentatively elab (spanOf raw) (inferClosed elab raw >>= uncurry (use elab)) >>= orReport repl text

||| How many constructors and other parts a value may have. A circular one would never be read to its end.
valueSizeLimit : Int
valueSizeLimit = 1000000

||| `Nothing` if evaluation is stopped, or passes a limit.
valueOf : Machine -> Repl.Settings.Mode -> Term -> IO (Maybe Term)
valueOf machine how term = do
  parts <- newIORef 0
  let expose = \isDelayed, value => do
        count <- readIORef parts
        writeIORef parts (count + 1)
        if count > valueSizeLimit then throw machine.outOfFuel ()
          else if isDelayed then resolve machine value else whnf machine value
  let value = eval machine Empty term >>= readBack machine expose 0
  map (either (const Nothing) Just) $ attempt machine.outOfFuel $ case how of
    TypeChecking => value
    _ => seeingAll machine value

typeIn : Print.Term.Style -> Elab -> Value -> IO String
typeIn style elab type = simplified elab emptyContext type >>= prettyWith style elab.machine.globals []

showValue : Repl -> Repl.Settings.Mode -> String -> IO ()
showValue repl how text = do
  style <- styleOf repl
  withType <- isOn repl ShowTypes
  raw <- readWithLatest repl text
  result <- onExpression repl text raw $ \elab, term, type => do
    ending <- if withType then map (" : " ++) (typeIn style elab type) else pure ""
    valueOf elab.machine how term >>= traverse (map (++ ending) . prettyWith style elab.machine.globals [])
  orReport repl text (maybe (Left tooLong) Right result) >>= putStrLn
  writeIORef repl.latest (Just raw)
  where
    tooLong : Diagnostic
    tooLong = diagnose (EndlessEvaluation unfoldingLimit valueSizeLimit)
                       (MkSpan TextAtHand 1 1 1 (1 + cast (length text)))

export
showTypeOf : Repl -> Print.Term.Style -> String -> IO ()
showTypeOf repl style text = do
  raw <- readWithLatest repl text
  answer <- onExpression repl text raw $ \elab, term, type => do
    subject <- case bareTerm term of
      Let _ "it" _ _ inner => prettyWith style elab.machine.globals ["it"] inner
      _ => prettyWith style elab.machine.globals [] term
    normal <- typeIn style elab type
    pure "\{subject} : \{normal}"
  putStrLn answer

||| The Go source of a program that starts at an action.
programFor : Repl -> String -> IO (Project, GoModule)
programFor repl text = do
  current <- readIORef repl.scene
  raw <- readWithLatest repl text
  unless current.sceneModule.isSound (reject repl UnsoundModule)
  let goals = (checkedIn current).session.unit.holeGoals
  own <- readIORef goals
  outcome <- checkEntry (checkedIn current) raw
  -- A hole in the action is not one of the module's.
  writeIORef goals own
  Right entry <- pure outcome
    | Left faults => traverse_ (tell (listenerOf repl) . aboutInput text) faults >> giveUp (listenerOf repl)
  let project = { projectListener := { progress := \_ => pure () } (listenerOf repl) } current.sceneProject
  map (\files => (project, files)) (goProgram project current.sceneModule entry)

export
execute : Repl -> String -> IO ()
execute repl text = do
  (project, files) <- programFor repl text
  ignore (runProgram project files [])

||| Does with an expression what `:set eval` has chosen.
export
evaluate : Repl -> String -> IO ()
evaluate repl text = case !(map mode (readIORef repl.preferences)) of
  Executing => execute repl text
  how => showValue repl how text

export
compile : Repl -> (executable : String) -> String -> IO ()
compile repl executable text = do
  (project, files) <- programFor repl text
  buildExecutable project files executable
  putStrLn "File \{project.outputDirectory}/\{executable} written"
