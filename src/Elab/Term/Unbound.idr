||| The lowercase names that an expression mentions without binding them.
module Elab.Term.Unbound

import Data.List
import Elab.State
import Elab.State.Names

%default covering

collect : (bound : List Label) -> Raw -> List (Label, Span) -> List (Label, Span)

collectAll : List Label -> List Raw -> List (Label, Span) -> List (Label, Span)
collectAll bound raws found = foldl (\earlier, raw => collect bound raw earlier) found raws

export
argumentValue : Argument -> List Raw
argumentValue (Positional raw) = [raw]
argumentValue (Named _ _ raw) = [raw]
argumentValue (Instance raw) = [raw]
argumentValue (View raw) = [raw]
argumentValue (AllNamed _) = []

||| Whether an expression is made of names, applications and pairs alone, and has no argument or part of this name.
isPlainWithout : Label -> Raw -> Bool
isPlainWithout text (RVar _ written) = written.word /= text || written.qualifier /= Unqualified
isPlainWithout _ (RWild _) = True
isPlainWithout text (RApp _ (RVar _ _) arguments) = all (isPlainWithout text) (concatMap argumentValue arguments)
isPlainWithout text (RDependentPair _ first Nothing second) = isPlainWithout text first && isPlainWithout text second
isPlainWithout _ _ = False

underBinder : List Label -> Binder -> Raw -> List (Label, Span) -> List (Label, Span)
underBinder bound binder inner found =
  collect (binder.binderName :: bound) inner (collect bound binder.binderType found)

collect bound (RVar span (MkWritten Unqualified text)) found =
  if isVariableWord text && not (elem text bound) && not (elem text (map fst found))
    then (text, span) :: found
    else found
collect bound (RApp _ (RVar _ _) arguments) found = collectAll bound (concatMap argumentValue arguments) found
collect bound (RApp _ function arguments) found = collectAll bound (function :: concatMap argumentValue arguments) found
collect bound (RPi _ binder codomain) found = underBinder bound binder codomain found
collect bound (RLam _ binder inner) found = underBinder bound binder inner found
collect bound (RPair _ left right) found = collectAll bound [left, right] found
collect bound (RDependentPair _ (RVar _ (MkWritten Unqualified text)) (Just type) second) found =
  collect (text :: bound) second (collect bound type found)
-- In a type `(n ** Vect n a)` the name is a binder. One that the second part does not mention is part of a value.
collect bound (RDependentPair _ first@(RVar _ (MkWritten Unqualified text)) Nothing second) found =
  if isPlainWithout text second
    then collectAll bound [first, second] found
    else collect (text :: bound) second found
collect bound (RDependentPair _ first _ second) found = collectAll bound [first, second] found
collect bound (REquation _ left right) found = collectAll bound [left, right] found
collect bound (RLazy _ _ inner) found = collect bound inner found
collect bound (RDelay _ inner) found = collect bound inner found
collect bound (RForce _ inner) found = collect bound inner found
collect bound (RPrefer _ _ inner) found = collect bound inner found
collect bound (RAs _ _ inner) found = collect bound inner found
collect bound (RDot _ inner) found = collect bound inner found
collect bound (RUpdate _ _ inner) found = collect bound inner found
collect _ _ found = found

||| In order of appearance. As in Idris 2, a name that is applied to arguments does not count, and
||| neither does one inside a `let` or a `case`.
export
unboundWords : Raw -> List (Label, Span)
unboundWords raw = reverse (collect [] raw [])

||| Those that the scope does not bind either.
export
unboundIn : Scope -> Raw -> IO (List (Label, Span))
unboundIn scope raw = do
  let found = unboundWords raw
  bound <- traverse (isBoundLocally scope . fst) found
  pure (map fst (filter (not . snd) (zip found bound)))
