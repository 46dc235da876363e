||| Turning the variables of a context into the binders of a function type. Matching leaves a context out
||| of order, with early variables solved in terms of later ones, so they are sorted first.
module Elab.State.Telescope

import Core.Scope
import Data.List
import Data.Maybe
import Elab.State
import Support.Escape
import Support.IntMap
import Unify.Refine

%default covering

||| A binder that stands for the variable at a level of some context.
public export
record Parameter where
  constructor MkParameter
  parameterLevel : Level
  parameterQuantity : Quantity
  parameterName : Label
  parameterPlicity : Plicity
  parameterType : Term

export
abstractPi : List Parameter -> Term -> Term
abstractPi binders result =
  foldr (\(MkParameter _ quantity text how type), rest => Pi quantity text how type rest) result binders

||| The binder for a variable, with its terms in the whole context. A `let` is pinned if `pinned` says so.
export
parameterAt : Elab -> Context -> (pinned : LetCell -> IO Bool) -> Level -> IO Parameter
parameterAt elab around pinned level = do
  let local = localAt around level
  type <- currentType elab.machine around local >>= quote elab.machine around.size
  how <- case (local.standing, valueAt around level, local.localPlicity) of
    (Solved _, value, _) => map Pinned (quote elab.machine around.size value)
    (Defined, VLet _ cell _, _) => do
      wanted <- pinned cell
      pure (if wanted then Pinned (weaken (around.size - level) cell.letTerm) else Implicit)
    (_, _, Default _) => pure Implicit
    (_, _, own) => pure own
  pure (MkParameter level local.localQuantity local.localName how type)

||| The variables that a binder mentions, in a scope of the given size.
export
dependencies : Level -> Parameter -> List Level
dependencies count parameter =
  concatMap (freeLevels count) (parameter.parameterType :: termsOf parameter.parameterPlicity)

||| The wanted variables and all that they depend on, each after what it mentions. Those below `lowest`
||| are taken for granted.
export
sortParameters : (lowest : Level) -> (count : Level) -> (Level -> IO Parameter) -> List Level -> IO (List Parameter)
sortParameters lowest count describe wanted = map (reverse . snd) (visit wanted (emptyMap, []))
  where
    visit : List Level -> (IntMap (), List Parameter) -> IO (IntMap (), List Parameter)
    visit [] found = pure found
    visit (level :: rest) found@(seen, sorted) =
      if level < lowest || isJust (lookupMap level.position seen) then visit rest found else do
        parameter <- describe level
        (seenNow, before) <- visit (sort (dependencies count parameter)) (insertMap level.position () seen, sorted)
        visit rest (seenNow, parameter :: before)

||| The new level of each sorted variable.
export
positionsOf : (lowest : Level) -> List Parameter -> IntMap Level
positionsOf lowest binders = snd (foldl next (lowest, emptyMap) binders)
  where
    next : (Level, IntMap Level) -> Parameter -> (Level, IntMap Level)
    next (position, found) parameter = (position + 1, insertMap parameter.parameterLevel.position position found)

export
positionIn : IntMap Level -> Level -> Level
positionIn positions level = fromMaybe (broken "a variable has lost its binder") (lookupMap level.position positions)

export
changeTerms : (Term -> IO Term) -> Parameter -> IO Parameter
changeTerms change parameter = do
  type <- change parameter.parameterType
  how <- changePlicity change parameter.parameterPlicity
  pure ({ parameterType := type, parameterPlicity := how } parameter)

||| Moves a term of a context of size `count` to where the first `size` sorted variables are bound.
moveTerm : Elab -> Context -> Level -> IntMap Level -> Level -> Term -> IO Term
moveTerm elab outer count positions bound term = eval elab.machine (renaming count) term >>= quote elab.machine bound
  where
    renaming : Level -> Env
    renaming level = if level <= outer.size then outer.env else
      let value = case lookupMap (level - 1).position positions of
                    Just position => if position < bound then rigid position else VAbsent
                    Nothing => VAbsent in
      Extend value (renaming (level - 1))

||| Makes sorted binders of a context of size `count`, which extends `outer`, into a telescope over `outer`.
||| Moves a term of that context under them.
export
rebind : Elab -> (outer : Context) -> (count : Level) -> List Parameter -> Term -> IO (List Parameter, Term)
rebind elab outer count binders result = go outer.size binders []
  where
    move : Level -> Term -> IO Term
    move = moveTerm elab outer count (positionsOf outer.size binders)

    go : Level -> List Parameter -> List Parameter -> IO (List Parameter, Term)
    go bound [] done = map (\term => (reverse done, term)) (move bound result)
    go bound (parameter :: rest) done = do
      moved <- changeTerms (move bound) parameter
      go (bound + 1) rest (moved :: done)

||| Binds the first arguments of a function type, as many as the list is long.
export
takeArguments : Elab -> Context -> List a -> Value -> IO (Context, Value)
takeArguments _ around [] type = pure (around, type)
takeArguments elab around (_ :: rest) type = do
  Just (extended, remainder) <- takeArgument elab.machine around type
    | Nothing => pure (around, type)
  takeArguments elab extended rest remainder

||| The scope inside a closed telescope made from another scope, with the same names.
export
scopeInside : Elab -> Scope -> List Parameter -> IO Scope
scopeInside elab scope binders = do
  (inner, _) <- eval elab.machine Empty (abstractPi binders Universe) >>= takeArguments elab emptyContext binders
  pure ({ context := inner, inScope := map (renumber (positionsOf 0 binders)) scope.inScope } scope)
  where
    renumber : IntMap Level -> Binding -> Binding
    renumber positions (Variable text level at) = Variable text (positionIn positions level) at
    renumber positions (Enclosing frame) = Enclosing ({ capturedLevels $= map (positionIn positions) } frame)

||| Pins every `let`, and notes that any `case` around it must now do the same.
export
alwaysPinned : Elab -> LetCell -> IO Bool
alwaysPinned elab cell = map (const True) (assign elab.machine cell.letSeen True)
