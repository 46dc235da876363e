||| How the termination check treats a call of each global.
module Check.Totality.Roles

import Check.Attributes
import Core.Definition
import Core.Globals
import Core.Term
import Data.List
import Data.Maybe

%default covering

public export
data Role
  = ||| A function in its own right.
    Ordinary
  | ||| Its clauses count as part of the caller: a lifted block, a default method, a projection or a `%tcinline`
    ||| function.
    Transparent
  | ||| It is entered only when a method is taken from it.
    Dictionary
  | Constructs
  | FormsType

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

||| Whether all that it does is to give an argument or a field of one, as a method does of its dictionary.
export
isProjection : Definition -> Bool
isProjection definition = case (clausesOf definition, definition.body) of
  ([MkClause _ path _ (Var _)], Function _ tree) => lengthOf (filter (not . takesArgument) path) <= 1 && splitsOnce tree
  _ => False
  where
    splitsOnce : Tree -> Bool
    splitsOnce (Intro _ rest) = splitsOnce rest
    splitsOnce (Split _ [(HeadName _, Leaf _)] Nothing) = True
    splitsOnce (Leaf _) = True
    splitsOnce _ = False

export
roleOf : Globals -> Definition -> IO Role
roleOf table definition = case (definition.body, definition.verdict) of
  (DataConstructor _, _) => pure Constructs
  (TypeConstructor _, _) => pure FormsType
  (_, NotCovering _) => pure Ordinary
  (_, NotTerminating []) => pure Ordinary
  (Function _ _, _) =>
    if buildsDictionary definition then pure Dictionary
    else if isLifted definition || definition.attributes.isTerminationInline || isProjection definition
      then pure Transparent
    else map (\isDefault => if isDefault then Transparent else Ordinary) (isDefaultMethod table definition)
  _ => pure Ordinary

||| Whether its case tree may run suspended code that no clause asks for, so as to show that a case is impossible.
export
probesCode : Globals -> Definition -> IO Bool
probesCode table definition = if isProjection definition then pure False else anySplit isOfCode definition
  where
    isOfCode : Head -> IO Bool
    isOfCode (HeadName name) = do
      DataConstructor info <- map body (definitionOf table name)
        | _ => pure False
      map (isJust . interfaceMethods) (definitionOf table info.family)
    isOfCode other = pure (other == HeadDelay)

export
clauseArity : Definition -> Int
clauseArity definition = case clausesOf definition of
  first :: _ => lengthOf (filter takesArgument first.steps)
  [] => 0

||| How many arguments it waits for before it does anything: those of its clauses, and of the lambdas that follow.
export
waitingArity : Definition -> Int
waitingArity definition = clauseArity definition + case clausesOf definition of
  [MkClause _ path _ result] => if all takesArgument path then lambdas result else 0
  _ => 0
  where
    lambdas : Term -> Int
    lambdas (Lam _ _ inner) = 1 + lambdas inner
    lambdas _ = 0

||| The number of parameters whose sizes are followed.
export
parameterCount : Definition -> Int
parameterCount definition = max (waitingArity definition) (lengthOf (binderQuantities definition.signature))
