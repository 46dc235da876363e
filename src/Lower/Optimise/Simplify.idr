||| One pass of partial evaluation: inlining, case of a known constructor and case of case.
|||
||| The input's variables are replaced by operands of the output. An operand moves to its place of use if it has
||| one; otherwise it gets a variable, and what is known of that variable is kept as a fact. Calls keep their order.
module Lower.Optimise.Simplify

import Core.Term
import Data.IORef
import Lower.Code
import Lower.Optimise.Evaluate
import Lower.Optimise.Fold
import Lower.Routines
import Support.IntMap
import Support.Vector

%default covering

||| Finds the body to put in place of a call, if that is worth it, with its cost. The body takes at least the
||| routine's own arguments, of which it is told what is known. The flag says that the result is selected on.
public export
Inliner : Type
Inliner = Routine -> List Operand -> (selected : Bool) -> IO (Maybe (Procedure, Int))

||| What is left for all the passes over one routine.
public export
record Budget where
  constructor MkBudget
  ||| How much more may be copied into it.
  copying : IORef Int
  ||| How many more lambdas may be moved into it. Go compiles a very long function slowly.
  moving : IORef Int

record Simplifier where
  constructor MkSimplifier
  table : Routines
  inliner : Inliner
  ||| For each slot of the output: the shape of a variable, made of atoms, or the number of jumps to a label.
  facts : Vector Operand
  budget : Budget

record Env where
  constructor MkEnv
  substitution : IntMap Operand
  ||| The routines whose bodies were copied to get here. It is empty in code that is moved, not copied.
  trail : List Int

||| Where each outcome of a selection goes, once its branches have labels.
record Dispatch where
  constructor MkDispatch
  keyedLabels : List (Key, List Binder, Int)
  defaultLabel : Maybe Int
  ||| Takes a value that must still be examined.
  generalLabel : Int

||| What happens to a result.
data Next
  = Done
  | Then Binder Env Code Next
  | ||| It is applied to arguments; the list of numbers is the trail.
    Feed (List Int) (List Operand) Next
  | Switch Dispatch

newSlot : Simplifier -> IO Int
newSlot simplifier = do
  place <- vectorSize simplifier.facts
  push simplifier.facts (Local place)

newLabel : Simplifier -> IO Int
newLabel simplifier = push simplifier.facts (Number 0)

jumpsTo : Simplifier -> Int -> IO Int
jumpsTo simplifier label = do
  fact <- readAt simplifier.facts label
  pure $ case fact of
    Number count => count
    _ => 0

jump : Simplifier -> Int -> List Operand -> IO Code
jump simplifier label arguments = do
  count <- jumpsTo simplifier label
  writeAt simplifier.facts label (Number (count + 1))
  pure (Jump label arguments)

known : Simplifier -> Operand -> IO Operand
known simplifier (Local place) = readAt simplifier.facts place
known _ operand = pure (shapeOf operand)

define : Int -> Operand -> Env -> Env
define place operand (MkEnv table copied) = MkEnv (insertMap place operand table) copied

mutual
  translate : Env -> Operand -> Operand
  translate env (Local place) = case lookupMap place env.substitution of
    Just operand => operand
    Nothing => unit
  translate env (Build tag fields) = Build tag (translateAll env fields)
  translate env (Closure alone routine held missing) = case env.trail of
    [] => Closure alone routine (translateAll env held) missing
    _ => Closure False routine (translateAll env held) missing
  translate env (Operate primitive arguments) = operate primitive (translateAll env arguments)
  translate _ constant = constant

  translateAll : Env -> List Operand -> List Operand
  translateAll _ [] = []
  translateAll env (first :: rest) = translate env first :: translateAll env rest

||| Fresh variables for some binders of the input.
rename : Simplifier -> Env -> List Binder -> IO (Env, List Binder)
rename _ env [] = pure (env, [])
rename simplifier env (binder :: rest) = do
  place <- newSlot simplifier
  (inner, others) <- rename simplifier (define binder.slot (Local place) env) rest
  pure (inner, binderAt place :: others)

nameValue : Simplifier -> (hasShape : Bool) -> Operand -> (Operand -> IO Code) -> IO Code
nameValue simplifier hasShape value continue = do
  place <- newSlot simplifier
  when hasShape (writeAt simplifier.facts place value)
  rest <- continue (Local place)
  pure (Bind (binderAt place) (Return value) rest)

mutual
  ||| Makes an atom of an operand, so that it can be used more than once.
  share : Simplifier -> Operand -> (Operand -> IO Code) -> IO Code
  share simplifier (Build tag fields) continue =
    shareAll simplifier fields $ \atoms =>
      if allConstant atoms then freeze simplifier.table (Build tag atoms) >>= continue
      else nameValue simplifier True (Build tag atoms) continue
  share _ (Closure _ routine [] missing) continue = continue (Closure False routine [] missing)
  share simplifier (Closure _ routine held missing) continue =
    shareAll simplifier held (\atoms => nameValue simplifier True (Closure False routine atoms missing) continue)
  share simplifier value@(Operate _ _) continue = nameValue simplifier False value continue
  share _ atom continue = continue atom

  shareAll : Simplifier -> List Operand -> (List Operand -> IO Code) -> IO Code
  shareAll _ [] continue = continue []
  shareAll simplifier (first :: rest) continue =
    share simplifier first (\atom => shareAll simplifier rest (\atoms => continue (atom :: atoms)))

bindAll : Simplifier -> Env -> List Binder -> List Operand -> (Env -> IO Code) -> IO Code
bindAll simplifier env (MkBinder place count :: binders) (first :: rest) continue =
  if count == 0 then bindAll simplifier env binders rest continue
  else if count == 1 || isAtom first then bindAll simplifier (define place first env) binders rest continue
  else share simplifier first (\atom => bindAll simplifier (define place atom env) binders rest continue)
bindAll _ env _ _ continue = continue env

feed : List Int -> List Operand -> Next -> Next
feed _ [] next = next
feed copied arguments next = Feed copied arguments next

||| How deeply copied bodies may nest, and how often one routine may be among them.
trailLimit : Int
trailLimit = 48

repeatLimit : Int
repeatLimit = 3

mayCopy : Routine -> List Int -> Bool
mayCopy routine copied =
  sumBy (\other => if other == routine.serial then 1 else 0) 0 copied < repeatLimit && lengthOf copied < trailLimit

isSelected : Next -> Bool
isSelected (Switch _) = True
isSelected (Then (MkBinder place 1) _ (Select (Local subject) _ _) _) = place == subject
isSelected _ = False

mayMove : Simplifier -> IO Bool
mayMove simplifier = do
  left <- readIORef simplifier.budget.moving
  writeIORef simplifier.budget.moving (left - 1)
  pure (left > 0)

||| Puts a label's body around the code that jumps to it, unless nothing does.
joinIfUsed : Simplifier -> Int -> IO (List Binder, Code) -> Code -> IO Code
joinIfUsed simplifier label makeTarget rest = do
  count <- jumpsTo simplifier label
  if count == 0 then pure rest else do
    (binders, target) <- makeTarget
    pure (Join (MkBinder label count) binders target rest)

||| The body of a dispatch's general label.
examine : Simplifier -> Dispatch -> IO (List Binder, Code)
examine simplifier dispatch = do
  subject <- newSlot simplifier
  branches <- mapIO forward dispatch.keyedLabels
  fallback <- maybeIO (\label => jump simplifier label []) dispatch.defaultLabel
  pure ([binderAt subject], Select (Local subject) branches fallback)
  where
    forward : (Key, List Binder, Int) -> IO Branch
    forward (key, fields, label) = do
      binders <- mapIO (\_ => map binderAt (newSlot simplifier)) fields
      map (MkBranch key binders) (jump simplifier label (map localOf binders))

dispatchKnown : Simplifier -> Key -> List Operand -> List (Key, List Binder, Int) -> Maybe Int -> IO Code
dispatchKnown _ _ _ [] Nothing = pure unreachable
dispatchKnown simplifier _ _ [] (Just label) = jump simplifier label []
dispatchKnown simplifier wanted fields ((key, binders, label) :: rest) fallback =
  if sameKey wanted key
    then jump simplifier label (fitTo binders fields)
    else dispatchKnown simplifier wanted fields rest fallback

mutual
  simplify : Simplifier -> Env -> Code -> Next -> IO Code
  simplify simplifier env (Return operand) next = deliver simplifier (translate env operand) next
  simplify simplifier env (Bind binder value rest) next = simplify simplifier env value (Then binder env rest next)
  simplify simplifier env (Call routine arguments) next =
    call simplifier env.trail routine (translateAll env arguments) next
  simplify simplifier env (Invoke function arguments) next =
    invoke simplifier env.trail (translate env function) (translateAll env arguments) next
  simplify simplifier env (External name arguments) next =
    residual simplifier (External name (translateAll env arguments)) next
  simplify simplifier env (Perform primitive arguments) next =
    residual simplifier (primitiveCode primitive (translateAll env arguments)) next
  simplify simplifier env (Select subject branches fallback) next = do
    let value = translate env subject
    shape <- known simplifier value
    case (headOf shape, branches, fallback) of
      (Just (key, fields), _, _) =>
        let (binders, code) = chooseBranch key branches fallback in
        bindAll simplifier env binders (fitTo binders fields) (\inner => simplify simplifier inner code next)
      (_, [_], Nothing) => select simplifier env value branches fallback next
      _ => branching simplifier next (select simplifier env value branches fallback)
  simplify simplifier env (Join label binders target rest) next = branching simplifier next $ \shared => do
    renamed <- newLabel simplifier
    before <- simplify simplifier (define label.slot (Local renamed) env) rest shared
    joinIfUsed simplifier renamed (labelled simplifier env binders target shared) before
  simplify simplifier env (Jump label arguments) _ = case translate env (Local label) of
    Local renamed => jump simplifier renamed (translateAll env arguments)
    _ => pure unreachable
  simplify _ env (Stop message) _ = pure (Stop (translate env message))

  labelled : Simplifier -> Env -> List Binder -> Code -> Next -> IO (List Binder, Code)
  labelled simplifier env binders code next = do
    (inner, renamed) <- rename simplifier env binders
    target <- simplify simplifier inner code next
    pure (renamed, target)

  ||| A selection on a value that is not known. Each branch learns its shape.
  select : Simplifier -> Env -> Operand -> List Branch -> Maybe Code -> Next -> IO Code
  select simplifier env subject branches fallback next = do
    changed <- mapIO inBranch branches
    remaining <- maybeIO (\code => simplify simplifier env code next) fallback
    pure (selection subject changed remaining)
    where
      inBranch : Branch -> IO Branch
      inBranch (MkBranch key fields code) = do
        (inner, renamed) <- rename simplifier env fields
        case (subject, key) of
          (Local place, Tag tag) => do
            before <- readAt simplifier.facts place
            writeAt simplifier.facts place (build tag (map localOf renamed))
            result <- simplify simplifier inner code next
            writeAt simplifier.facts place before
            pure (MkBranch key renamed result)
          _ => map (MkBranch key renamed) (simplify simplifier inner code next)

  ||| Makes code with several ends, giving it a continuation that is cheap to repeat.
  branching : Simplifier -> Next -> (Next -> IO Code) -> IO Code
  branching simplifier (Feed copied arguments next) make =
    shareAll simplifier arguments (\atoms => branching simplifier next (make . Feed copied atoms))
  branching simplifier next@(Then (MkBinder place 1) env (Select (Local subject) branches fallback) later) make =
    if place == subject
      then branching simplifier later (caseOfCase simplifier env branches fallback make)
      else make Done >>= \code => residual simplifier code next
  branching simplifier next@(Then _ _ _ _) make = make Done >>= \code => residual simplifier code next
  branching _ next make = make next

  ||| Gives each branch of a selection a label, so that the code that computes its subject can jump straight there.
  caseOfCase : Simplifier -> Env -> List Branch -> Maybe Code -> (Next -> IO Code) -> Next -> IO Code
  caseOfCase simplifier env branches fallback make next = do
    keyed <- mapIO (\branch => map (\label => (branch, label)) (newLabel simplifier)) branches
    remaining <- maybeIO (\code => map (\label => (code, label)) (newLabel simplifier)) fallback
    general <- newLabel simplifier
    let dispatch =
          MkDispatch (map (\(MkBranch key fields _, label) => (key, fields, label)) keyed) (map snd remaining) general
    inner <- make (Switch dispatch)
    examined <- joinIfUsed simplifier general (examine simplifier dispatch) inner
    joined <- foldlM (\rest, (MkBranch _ fields code, label) => attach label fields code rest) examined keyed
    maybe (pure joined) (\(code, label) => attach label [] code joined) remaining
    where
      attach : Int -> List Binder -> Code -> Code -> IO Code
      attach label fields code rest = joinIfUsed simplifier label (labelled simplifier env fields code next) rest

  deliver : Simplifier -> Operand -> Next -> IO Code
  deliver _ value Done = pure (Return value)
  deliver simplifier value (Then binder env rest next) =
    bindAll simplifier env [binder] [value] (\inner => simplify simplifier inner rest next)
  deliver simplifier value (Feed copied arguments next) = invoke simplifier copied value arguments next
  deliver simplifier value (Switch dispatch) = do
    shape <- known simplifier value
    case headOf shape of
      Just (key, fields) => dispatchKnown simplifier key fields dispatch.keyedLabels dispatch.defaultLabel
      Nothing => jump simplifier dispatch.generalLabel [value]

  ||| Code that stays, followed by its continuation.
  residual : Simplifier -> Code -> Next -> IO Code
  residual _ code Done = pure code
  residual simplifier (Return value) next = deliver simplifier value next
  residual simplifier code next = do
    place <- newSlot simplifier
    rest <- deliver simplifier (Local place) next
    pure (Bind (binderAt place) code rest)

  invoke : Simplifier -> List Int -> Operand -> List Operand -> Next -> IO Code
  invoke simplifier copied function arguments (Feed _ more next) =
    invoke simplifier copied function (arguments ++ more) next
  invoke simplifier copied function arguments next = do
    Closure alone routine held missing <- known simplifier function
      | shape => maybe (residual simplifier (Invoke function arguments) next)
                       (\delayed => demand simplifier copied function delayed arguments next) (insideOnce shape)
    let left = missing - lengthOf arguments
    if left > 0 then deliver simplifier (Closure alone routine (held ++ arguments) left) next else do
      moves <- if alone then mayMove simplifier else pure False
      if moves
        then originalOf routine >>= \original => enter simplifier [] copied original.procedure (held ++ arguments) next
        else call simplifier copied routine (held ++ arguments) next

  ||| Applies a delayed value that keeps its result. Looking inside one that others hold could repeat its work.
  demand : Simplifier -> List Int -> (whole : Operand) -> (delayed : Operand) -> List Operand -> Next -> IO Code
  demand simplifier copied (Build _ _) delayed arguments next = invoke simplifier copied delayed arguments next
  demand simplifier copied whole delayed arguments next = do
    left <- readIORef simplifier.budget.copying
    Just value <- if left > 0 then constantForce simplifier.table delayed else pure Nothing
      | Nothing => residual simplifier (Invoke whole arguments) next
    writeIORef simplifier.budget.copying (left - 1)
    deliver simplifier value (feed copied (dropFirst 1 arguments) next)

  ||| Simplifies a body in place of a call. The trails are those of the body and of the call.
  enter : Simplifier -> List Int -> List Int -> Procedure -> List Operand -> Next -> IO Code
  enter simplifier inside outside (MkProcedure binders code _) arguments next =
    bindAll simplifier (MkEnv emptyMap inside) binders arguments $ \env =>
      simplify simplifier env code (feed outside (dropFirst (lengthOf binders) arguments) next)

  call : Simplifier -> List Int -> Routine -> List Operand -> Next -> IO Code
  call simplifier copied routine arguments (Feed _ more next) = call simplifier copied routine (arguments ++ more) next
  call simplifier copied routine arguments next = do
    let own = takeFirst routine.arity arguments
    let afterwards = feed copied (dropFirst routine.arity arguments) next
    left <- readIORef simplifier.budget.copying
    constant <- if left > 0 then constantCall simplifier.table routine own else pure Nothing
    case constant of
      Just value => do
        writeIORef simplifier.budget.copying (left - 1)
        deliver simplifier value afterwards
      Nothing =>
        if routine.arity == 0 then residual simplifier (Call routine []) afterwards
        else if left > 0 && mayCopy routine copied then inline simplifier copied routine arguments next
        else residual simplifier (Call routine arguments) next

  inline : Simplifier -> List Int -> Routine -> List Operand -> Next -> IO Code
  inline simplifier copied routine arguments next = do
    shapes <- mapIO (\argument => if isConstant argument then pure argument else known simplifier argument) arguments
    Just (callee, cost) <- simplifier.inliner routine shapes (isSelected next)
      | Nothing => residual simplifier (Call routine arguments) next
    modifyIORef simplifier.budget.copying (\left => left - cost)
    enter simplifier (routine.serial :: copied) copied callee arguments next

||| Simplifies a procedure applied to some patterns, whose variables are the parameters of the result.
export
simplifyProcedure : Routines -> Inliner -> Budget -> Procedure -> List Operand -> (holes : Int) -> IO Procedure
simplifyProcedure routines findBody fuel source patterns holes = do
  shapes <- newVector
  let simplifier = MkSimplifier routines findBody shapes fuel
  places <- mapIO (\_ => newSlot simplifier) (countUp 0 holes)
  code <- enter simplifier [] [] source patterns Done
  slots <- vectorSize shapes
  pure (MkProcedure (map binderAt places) code slots)
