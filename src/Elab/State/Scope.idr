||| The scope in which the elaborator reads an expression.
module Elab.State.Scope

import Basic.Quantity
import Basic.Span
import Core.Definition
import Core.Term
import Core.Value
import Data.IORef
import Eval.Context

%default covering

||| A block of declarations that take the variables around them as leading arguments.
public export
record Frame where
  constructor MkFrame
  ||| Whether its names are known only inside it, as with `where`, or everywhere, as with `parameters`.
  isLocal : Bool
  frameSpace : Space
  capturedLevels : List Level
  frameNames : IORef (List (Label, Name))
  frameHints : IORef (List Hint)

||| A variable has the place of its binder, or `nowhere`. Only the survey reads it.
public export
data Binding = Variable Label Level Span | Enclosing Frame

public export
record Scope where
  constructor MkScope
  context : Context
  ||| Innermost first.
  inScope : List Binding
  ||| Nothing here runs, so erased variables may be used.
  erased : Bool
  ||| While an overloading is tried out, how many more applications deep to look.
  probe : Maybe Int
  ||| The names of `with [..]` and of an implementation's `using`.
  preferred : List Name
  ||| The left sides around it, innermost first, each as its steps in reverse and the context after them.
  leftSides : List (List Step, Context)

export
topScope : Scope
topScope = MkScope emptyContext [] False Nothing [] []

export
erasedScope : Scope -> Scope
erasedScope scope = if scope.erased then scope else { erased := True } scope

||| The scope of something that is used at a quantity.
export
scopeAt : Quantity -> Scope -> Scope
scopeAt Zero scope = erasedScope scope
scopeAt _ scope = scope

||| Makes a name stand for the variable at a level.
export
nameLevel : Label -> Level -> Scope -> Scope
nameLevel "_" _ scope = scope
nameLevel text level scope = { inScope := Variable text level nowhere :: scope.inScope } scope

||| Says where the variable that has just been given a name is bound.
export
boundIn : Span -> Label -> Scope -> Scope
boundIn span wanted scope = case scope.inScope of
  Variable text level _ :: outer =>
    if text == wanted then { inScope := Variable text level span :: outer } scope else scope
  _ => scope

export
bindVariable : Scope -> Label -> Quantity -> Plicity -> Value -> Scope
bindVariable scope text quantity how type =
  nameLevel text scope.context.size ({ context := bind scope.context text quantity how type } scope)
