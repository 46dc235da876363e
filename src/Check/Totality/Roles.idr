||| How the termination check treats a call of each global, and how it finds the method of a known dictionary.
module Check.Totality.Roles

import Basic.Quantity
import Check.Attributes
import Check.Totality.Operand
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

public export
data Role
  = ||| A function in its own right.
    Ordinary
  | ||| Its clauses count as part of the caller: a lifted block, a default method or a `%tcinline` function.
    Transparent
  | ||| It takes a method or a parent out of the dictionary that is the argument at this position.
    Selector Int Clause
  | Constructs
  | FormsType

||| A memo of some fact about each global.
public export
Memo : Type -> Type
Memo a = IORef (IntMap a)

export
memoised : Memo a -> Name -> IO a -> IO a
memoised memo name compute = do
  known <- readIORef memo
  Nothing <- pure (lookupMap name.number known)
    | Just found => pure found
  found <- compute
  modifyIORef memo (insertMap name.number found)
  pure found

||| The methods of the interfaces that a type's binders ask for.
constraintMethods : Globals -> Term -> IO (List Name)
constraintMethods table (Pi _ _ _ domain codomain) = do
  later <- constraintMethods table codomain
  case fst (unapply domain) of
    Global name => map (\definition => fromMaybe [] (interfaceMethods definition) ++ later) (definitionOf table name)
    _ => pure later
constraintMethods _ _ = pure []

isDefaultMethod : Globals -> Definition -> IO Bool
isDefaultMethod table definition = do
  methods <- constraintMethods table definition.signature >>= traverse (definitionOf table)
  pure (any (\method => method.attributes.defaultBody == Just definition.definedName) methods)

selectorRole : Globals -> List Clause -> IO (Maybe Role)
selectorRole table [clause] = do
  MkPatterns arguments [MkTest level (HeadName name) _] _ <- readPatterns table clause.steps
    | _ => pure Nothing
  DataConstructor info <- map body (definitionOf table name)
    | _ => pure Nothing
  isInterface <- map (\definition => isJust (interfaceMethods definition)) (definitionOf table info.family)
  let position = lookup level (zip arguments (levelsFor 0 arguments))
  pure (if isInterface then map (\found => Selector found clause) position else Nothing)
selectorRole _ _ = pure Nothing

export
roleOf : Globals -> Memo Role -> Name -> IO Role
roleOf table memo name = memoised memo name $ do
  definition <- definitionOf table name
  case (definition.body, definition.verdict) of
    (DataConstructor _, _) => pure Constructs
    (TypeConstructor _, _) => pure FormsType
    (_, NotCovering _) => pure Ordinary
    (Function clauses _, _) => if isLifted definition then pure Transparent else do
      Nothing <- selectorRole table clauses
        | Just role => noteSeenThrough table definition >> pure role
      isDefault <- isDefaultMethod table definition
      let isUnfolded = definition.attributes.isTerminationInline && not (buildsDictionary definition)
      pure (if isDefault || isUnfolded then Transparent else Ordinary)
    _ => pure Ordinary

clauseArity : Definition -> Int
clauseArity definition = case clausesOf definition of
  first :: _ => countOf (filter takesArgument first.steps)
  [] => 0

||| The number of parameters whose sizes are followed.
export
parameterCount : Definition -> Int
parameterCount definition = max (clauseArity definition) (countOf (binderQuantities definition.signature))

||| Whether a global on this many arguments is a function or a dictionary that has called nothing yet, so
||| that its calls belong where it is used.
export
isSuspended : Globals -> Memo Role -> Name -> Int -> IO Bool
isSuspended table memo name count = do
  definition <- definitionOf table name
  role <- roleOf table memo name
  pure (case role of
    Ordinary => buildsDictionary definition || count < clauseArity definition
    Transparent => count < parameterCount definition
    Selector position _ => count <= position + 1 || count < parameterCount definition
    _ => False)

||| How often one dictionary may be opened on the way to a call.
reopeningLimit : Int
reopeningLimit = 8

||| A dictionary as its constructor and fields, if it is built by implementations alone.
export
openDictionary : Globals -> Memo Role -> Operand -> IO (Maybe Operand)
openDictionary table memo given = enter 200 given []
  where
    enter : Int -> Operand -> List Operand -> IO (Maybe Operand)
    reduce : Int -> Frame -> Term -> List Operand -> IO (Maybe Operand)

    -- Runs steps that match nothing but a dictionary.
    follow : Int -> Frame -> List Step -> Term -> List Operand -> IO (Maybe Operand)
    follow left frame [] result stack = reduce (left - 1) frame result stack
    follow left frame (Take :: rest) result (first :: stack) = follow left (withOperand first frame) rest result stack
    follow _ _ (Take :: _) _ [] = pure Nothing
    follow left frame (Match level _ :: rest) result stack = do
      Just (Built _ fields) <- enter (left - 1) (operandFor Walked frame (variable (countOf frame.operands) level)) []
        | _ => pure Nothing
      follow left (foldl (\inner, field => withOperand field inner) frame fields) rest result stack

    enter left (Closure _ frame term) stack = if left <= 0 then pure Nothing else reduce left frame term stack
    enter _ built@(Built _ _) [] = pure (Just built)
    enter _ _ _ = pure Nothing

    reduce left frame term stack = case (term, stack) of
      (Var _, _) => enter (left - 1) (operandFor Walked frame term) stack
      (App _ function argument, _) => reduce left frame function (operandFor Unwalked frame argument :: stack)
      (At _ inner, _) => reduce left frame inner stack
      (Lam _ _ inner, first :: rest) => reduce left (withOperand first frame) inner rest
      (Let _ _ _ bound inner, _) => reduce left (withOperand (operandFor Unwalked frame bound) frame) inner stack
      (Global name, _) => do
        role <- roleOf table memo name
        definition <- definitionOf table name
        let inside = MkFrame [] (name :: frame.entered)
        let mayOpen = left > 0 && countOf (filter (\other => other == name) frame.entered) < reopeningLimit
        case (role, clausesOf definition, mayOpen) of
          (Constructs, _, _) => pure (Just (Built (HeadName name) stack))
          (Selector _ clause, _, True) => follow left inside clause.steps clause.rightSide stack
          (_, [clause], True) =>
            if buildsDictionary definition && all takesArgument clause.steps
              then noteSeenThrough table definition >> follow left inside clause.steps clause.rightSide stack
              else pure Nothing
          _ => pure Nothing
      _ => pure Nothing
