||| Finding the functions that build a function out of themselves, as `many p = some p <|> pure []` builds a parser.
|||
||| Strict evaluation of such a definition never ends. In Idris 2 it does, because a call that lacks arguments is
||| put under a lambda, together with those that it has. That loses sharing, so here only these definitions wait.
module Lower.Knot

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term
import Store.Waiting

%default covering

||| How many aliases and wrappers are looked through for a function type.
wrapperLimit : Nat
wrapperLimit = 16

||| How many definitions are searched for a way back to the first.
circleLimit : Nat
circleLimit = 200

||| Whether every value of a type is a function at run time.
isFunctionType : Globals -> (fuel : Nat) -> Term -> IO Bool
isFunctionType _ Z _ = pure False
isFunctionType globals fuel@(S less) type = case fst (unapply type) of
  Pi Zero _ _ _ codomain => isFunctionType globals fuel codomain
  Pi _ _ _ _ _ => pure True
  Lam _ _ inner => isFunctionType globals fuel inner
  At _ inner => isFunctionType globals fuel inner
  Global name => map body (definitionOf globals name) >>= \case
    Function [alias] _ => isFunctionType globals less alias.rightSide
    TypeConstructor (Just (MkDataInfo [only] _)) => do
      maker <- definitionOf globals only
      ([field], []) <- map (runtimeDomains maker.signature,) (waitingFields globals maker)
        | _ => pure False
      isFunctionType globals less field
    _ => pure False
  _ => pure False

||| The globals that a term applies whenever it is evaluated, on top of some others.
calledAtOnce : Term -> List Name -> List Name
calledAtOnce (Global name) found = name :: found
calledAtOnce (App Zero function _) found = calledAtOnce function found
calledAtOnce (App _ function argument) found = calledAtOnce function (calledAtOnce argument found)
calledAtOnce (Let Zero _ _ _ inner) found = calledAtOnce inner found
calledAtOnce (Let _ _ _ value inner) found = calledAtOnce value (calledAtOnce inner found)
calledAtOnce (Lam Zero _ inner) found = calledAtOnce inner found
calledAtOnce (At _ inner) found = calledAtOnce inner found
calledAtOnce _ found = found

resultFormer : Definition -> Maybe Name
resultFormer definition = case fst (unapply (resultOf definition.signature)) of
  Global former => Just former
  _ => Nothing

||| Whether a definition leads back to itself, with no choice on the way, through others that give the same type.
||| It may also go through a dictionary, any of whose waiting methods it is taken to use.
callsItselfAtOnce : Globals -> Definition -> IO Bool
callsItselfAtOnce globals start = callees start >>= search circleLimit []
  where
    isOnTheWay : Maybe Name -> IO Bool
    isOnTheWay former = if former == resultFormer start then pure True else
      maybe (pure False) (\name => map (not . null) (definitionOf globals name >>= waitingInType globals)) former

    callees : Definition -> IO (List Name)
    callees definition = case definition.body of
      Function [only] _ =>
        map (\follows => if follows then calledAtOnce only.rightSide [] else []) (isOnTheWay (resultFormer definition))
      _ => pure []

    search : (fuel : Nat) -> (seen : List Name) -> List Name -> IO Bool
    search (S less) seen (name :: rest) =
      if name == start.definedName then pure True
      else if elem name seen then search (S less) seen rest
      else definitionOf globals name >>= callees >>= \found => search less (name :: seen) (found ++ rest)
    search _ _ _ = pure False

||| Whether a function, given so many arguments at run time, must wait for one more before it does anything.
export
isKnot : Globals -> (arity : Int) -> Definition -> IO Bool
isKnot globals arity definition = do
  let stated = cast (length (runtimeDomains definition.signature))
  True <- if arity == stated then isFunctionType globals wrapperLimit (resultOf definition.signature)
          else pure (arity < stated)
    | False => pure False
  callsItselfAtOnce globals definition
