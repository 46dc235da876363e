||| Erasing core: what has quantity 0 goes, lifted `case` blocks go back in place, and lambdas become routines.
module Lower.Erase

import Basic.Quantity
import Core.Definition
import Core.Finished
import Core.Globals
import Core.Primitive
import Core.Term
import Data.IORef
import Data.List
import Lower.Builtin
import Lower.Code
import Lower.Eraser
import Lower.Knot
import Lower.Layout
import Lower.Match
import Lower.Optimise.Fold
import Lower.Routines

%default covering

||| A function value takes a blank for an erased argument. Were it dropped, the body would run as soon as the value
||| was made, relying on a proof that may never come.
blanked : (Quantity, Finished n) -> Finished n
blanked (quantity, argument) = if isErased quantity then FLit TheWorld else argument

||| The arguments of a call, less those for the erased ones among its first parameters.
passedTo : List Quantity -> List (Finished n) -> List (Finished n)
passedTo (Zero :: quantities) (_ :: rest) = passedTo quantities rest
passedTo (_ :: quantities) (argument :: rest) = argument :: passedTo quantities rest
passedTo _ rest = rest

parametersOf : Definition -> List Quantity
parametersOf definition = case definition.body of
  Function _ tree => leadingQuantities tree
  Foreign quantities _ => quantities
  _ => binderQuantities definition.signature

arityOf : Definition -> Int
arityOf definition = runtimeCount (parametersOf definition)

primitiveParameters : Primitive -> List Quantity
primitiveParameters BelieveMe = [Zero, Zero, One]
primitiveParameters Crash = [Zero, Many]
primitiveParameters primitive = replicate (cast (primitiveArity primitive)) Many

nameKey : Name -> String
nameKey name = "name " ++ spaceKey name.space ++ " " ++ name.base

||| How many lambdas stand at the front of a term.
lambdaCount : Finished n -> Int
lambdaCount (FLam _ _ inner) = 1 + lambdaCount inner
lambdaCount _ = 0

||| Whether all that a function does is to delay a term, and it is `%inline`, as `delay` is. A call of it waits whole.
onlyDelays : Definition -> Bool
onlyDelays definition = case definition.body of
  Function [MkClause _ _ _ (Delayed _)] (Intro quantities (Leaf _)) =>
    not (elem One quantities) && isInline definition
  _ => False

||| How much specialisation may copy, for each unit of the program's size.
allowanceFactor : Int
allowanceFactor = 4

||| A routine whose code is made from its parameters when it is first wanted.
deferred : Routines -> (key : String) -> (name : String) -> Maybe Name -> (arity : Int) ->
           (Eraser -> List Operand -> IO Code) -> IO Routine
deferred routines key name source count makeBody = internRoutine routines key shortName count (Defined source erase)
  where
    shortName : String
    shortName = readable (maybe name base source)

    erase : IO Original
    erase = do
      eraser <- newEraser routines key shortName name
      binders <- newBinders eraser count
      code <- makeBody eraser (map localOf binders)
      recursive <- readIORef eraser.mentionsItself
      original <- originalFrom eraser binders code recursive
      modifyIORef routines.allowance (+ allowanceFactor * original.weight)
      pure original

mutual
  ||| The routine of a global name. Its body is erased when it is first wanted.
  export
  routineFor : Routines -> Name -> IO Routine
  routineFor routines name = do
    Nothing <- findRoutine routines (nameKey name)
      | Just routine => pure routine
    definition <- definitionOf routines.definitions name
    deferred routines (nameKey name) (uniqueName name) (Just name) (arityOf definition) (definitionCode definition)

  definitionCode : Definition -> Eraser -> List Operand -> IO Code
  definitionCode definition eraser arguments = case definition.body of
    Declared => pure (Stop (Chars (fullName definition.definedName ++ " is declared but not defined")))
    Function clauses tree => case definition.attributes.replacement of
      Just specifier => foreignCode eraser.program.runtimeFunctions definition.definedName [specifier] arguments
      Nothing => do
        let matching = matchClauses eraser (eraseTerm eraser) clauses tree arguments
        False <- isKnot eraser.program.definitions (lengthOf arguments) definition
          | True => liftLambda eraser 1 $ \next =>
              matching >>= \code => withOperand eraser code (\function => pure (Invoke function next))
        matching
    Foreign quantities specifiers =>
      -- The world holds nothing, so it need not be passed all the way down.
      let worldly = worldMask quantities definition.signature
          passed = zipWith (\isWorld, argument => if isWorld then unit else argument) worldly arguments in
      foreignCode eraser.program.runtimeFunctions definition.definedName specifiers passed
    _ => constructorCode eraser (scopeOf arguments) definition (variablesOf arguments)

  ||| A data or type constructor, applied to all its arguments that are not erased.
  constructorCode : Eraser -> Scope n -> Definition -> List (Finished n) -> IO Code
  constructorCode eraser scope definition arguments = do
    layout <- layoutOf eraser.program.definitions definition
    fates <- map passedFates (fieldFates eraser.program.definitions definition)
    withFields eraser scope (zip fates arguments) (pure . Return . construct layout)

  ||| Evaluates fields from left to right, and goes on with those that are stored.
  withFields : Eraser -> Scope n -> List (FieldFate, Finished n) -> (List Operand -> IO Code) -> IO Code
  withFields _ _ [] continue = continue []
  withFields eraser scope ((fate, first) :: rest) continue = do
    code <- if isWaiting fate then delayOnce eraser (eraseTerm eraser scope first) else eraseTerm eraser scope first
    withOperand eraser code $ \operand =>
      withFields eraser scope rest (\operands => continue (if isStored fate then operand :: operands else operands))

  eraseTerm : Eraser -> Scope n -> Finished n -> IO Code
  eraseTerm _ scope (FVar bound) = pure (Return (operandAt bound scope))
  eraseTerm eraser scope term@(FApp _ _ _) =
    let (function, arguments) = spineOf term [] in application eraser scope function (map blanked arguments)
  eraseTerm eraser scope term@(FGlobal _) = application eraser scope term []
  eraseTerm eraser scope term@(FPrim _) = application eraser scope term []
  eraseTerm eraser scope term@(FLam _ _ _) = liftLambda eraser (lambdaCount term) (underLambdas eraser scope term)
  eraseTerm eraser scope (FLet Zero _ _ _ inner) = eraseTerm eraser (Binds unit scope) inner
  eraseTerm eraser scope (FLet _ _ _ value inner) = do
    code <- eraseTerm eraser scope value
    withAtom eraser code (\atom => eraseTerm eraser (Binds atom scope) inner)
  eraseTerm _ _ (FLit literal) = pure (Return (literalOperand literal))
  eraseTerm _ _ (FNumeral _ value) = pure (Return (literalOperand (Whole IntegerType value)))
  eraseTerm eraser scope (FDelayed inner) = liftLambda eraser 1 (\_ => eraseTerm eraser scope inner)
  eraseTerm eraser scope (FForced inner) = do
    code <- eraseTerm eraser scope inner
    withOperand eraser code (\delayed => pure (Invoke delayed [unit]))
  eraseTerm _ _ (FHole name) = pure (Stop (Chars ("the program has reached the hole ?" ++ name)))
  eraseTerm _ _ FUniverse = pure (Return (typeValue "Type" []))
  eraseTerm _ _ (FScalar scalar) = pure (Return (typeValue (scalarName scalar) []))
  eraseTerm eraser scope (FPi quantity name _ domain codomain) =
    typeCode eraser scope (arrowName quantity)
             [if isErased quantity then FUniverse else domain, FLam Many name codomain]
  eraseTerm eraser scope (FLazy Inductive inner) = typeCode eraser scope "Lazy" [inner]
  eraseTerm eraser scope (FLazy Coinductive inner) = typeCode eraser scope "Inf" [inner]

  typeCode : Eraser -> Scope n -> String -> List (Finished n) -> IO Code
  typeCode eraser scope name parts =
    withArguments (withOperand eraser) eraser scope parts (\operands => pure (Return (typeValue name operands)))

  underLambdas : Eraser -> Scope n -> Finished n -> List Operand -> IO Code
  underLambdas eraser scope (FLam _ _ inner) (first :: rest) = underLambdas eraser (Binds first scope) inner rest
  underLambdas eraser scope term _ = eraseTerm eraser scope term

  ||| Evaluates terms from left to right, holding each result in the given way.
  withArguments : (Code -> (Operand -> IO Code) -> IO Code) -> Eraser -> Scope n -> List (Finished n) ->
                  (List Operand -> IO Code) -> IO Code
  withArguments _ _ _ [] continue = continue []
  withArguments hold eraser scope (first :: rest) continue = do
    code <- eraseTerm eraser scope first
    hold code (\operand => withArguments hold eraser scope rest (\operands => continue (operand :: operands)))

  ||| Applies the result of some code to whatever arguments are left.
  applyRest : Eraser -> Scope n -> List (Finished n) -> Code -> IO Code
  applyRest _ _ [] code = pure code
  applyRest eraser scope arguments code = withOperand eraser code $ \function =>
    withArguments (withOperand eraser) eraser scope arguments (\operands => pure (Invoke function operands))

  ||| Gives the first so many arguments to a function that makes code of them, and applies that to the others.
  saturate : Eraser -> Scope n -> Int -> List (Finished n) -> (List Operand -> IO Code) -> IO Code
  saturate eraser scope count arguments makeCode = do
    code <- withArguments (withOperand eraser) eraser scope (takeFirst count arguments) makeCode
    applyRest eraser scope (dropFirst count arguments) code

  ||| A call leaves out what the first parameters of its head erase. If it stops short of one of those, it is a
  ||| function value that waits for it.
  application : Eraser -> Scope n -> Finished n -> List (Finished n) -> IO Code
  application eraser scope function arguments = do
    quantities <- case function of
      FGlobal name => map parametersOf (definitionOf eraser.program.definitions name)
      FPrim primitive => pure (primitiveParameters primitive)
      _ => pure []
    let missing = dropFirst (lengthOf arguments) quantities
    if not (any isErased missing) then applyHead eraser scope function (passedTo quantities arguments) else
      withArguments (withAtom eraser) eraser scope arguments $ \given =>
        liftLambda eraser (lengthOf missing) $ \later =>
          -- Only a global or a primitive erases its parameters, and neither has a variable.
          applyHead eraser (scopeOf (given ++ later)) (finished (length (given ++ later)) (reopened function))
                    (passedTo quantities (variablesOf (given ++ later)))

  applyHead : Eraser -> Scope n -> Finished n -> List (Finished n) -> IO Code
  applyHead eraser scope (FGlobal name) arguments = do
    definition <- definitionOf eraser.program.definitions name
    let count = arityOf definition
    case (lengthOf arguments >= count, definition.body) of
      (True, DataConstructor _) => constructorCode eraser scope definition arguments
      (True, TypeConstructor _) => constructorCode eraser scope definition arguments
      (True, Function clauses tree) =>
        if isBlock definition
          then do
            code <- withArguments (withAtom eraser) eraser scope (takeFirst count arguments)
              (matchClauses eraser (eraseTerm eraser) clauses tree)
            applyRest eraser scope (dropFirst count arguments) code
          else if onlyDelays definition then liftLambda eraser 1 $ \blank => do
            code <- callGlobal eraser scope name arguments
            withOperand eraser code (\delayed => pure (Invoke delayed blank))
          else callGlobal eraser scope name arguments
      _ => callGlobal eraser scope name arguments
  applyHead eraser scope (FPrim primitive) arguments = do
    let count = runtimeCount (primitiveParameters primitive)
    let name = primitiveName primitive
    if lengthOf arguments >= count
      then saturate eraser scope count arguments (pure . primitiveCode primitive)
      else do
        routine <- deferred eraser.program ("primitive " ++ name) name Nothing count $ \_ =>
          pure . primitiveCode primitive
        saturate eraser scope count arguments (pure . applyRoutine routine)
  applyHead eraser scope function arguments = do
    code <- eraseTerm eraser scope function
    applyRest eraser scope arguments code

  callGlobal : Eraser -> Scope n -> Name -> List (Finished n) -> IO Code
  callGlobal eraser scope name arguments = do
    routine <- routineFor eraser.program name
    when (nameKey name == eraser.ownKey) (writeIORef eraser.mentionsItself True)
    saturate eraser scope routine.arity arguments (pure . applyRoutine routine)

||| A routine without parameters that hands any exports to the runtime, delayed, and then runs any action.
export
entryRoutine : Routines -> (action : Maybe Name) -> (exports : List Name) -> IO Routine
entryRoutine routines action exports =
  deferred routines "entry" "main" Nothing 0 (\eraser, _ => start eraser exports [])
  where
    run : Eraser -> IO Code
    run eraser = maybe (pure (Return unit)) (\name => application eraser Closed (FGlobal name) [FLit TheWorld]) action

    start : Eraser -> List Name -> (delayed : List Operand) -> IO Code
    start eraser [] [] = run eraser
    start eraser [] delayed = named eraser (External "SetExports" (reverse delayed)) (\_ => run eraser)
    start eraser (name :: rest) delayed = do
      code <- eraseTerm eraser Closed (FLam Many "_" (FGlobal name))
      withOperand eraser code (\function => start eraser rest (function :: delayed))
