||| The variables in scope with their types, and the solutions that matching has found for them.
module Eval.Context

import Basic.Quantity
import Core.Scope
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Eval.Machine
import Eval.Quote
import Eval.Reduce

%default covering

public export
data Standing
  = Free
  | ||| Bound by `let`.
    Defined
  | ||| Its value is in the environment, and mentions only variables below this level.
    Solved Level

public export
record Local where
  constructor MkLocal
  localName : Label
  localQuantity : Quantity
  localPlicity : Plicity
  ||| As it was at `localEpoch`; `typeAt` brings it up to date.
  localType : Value
  localEpoch : Int
  standing : Standing
  ||| If it was matched against a constructor, the level of the first field; the others follow.
  firstField : Maybe Level

public export
record Context where
  constructor MkContext
  size : Level
  env : Env
  ||| Innermost first.
  locals : List Local
  ||| How many variables have been solved after they were bound.
  epoch : Int
  ||| No solution mentions a variable at or above this level.
  reach : Level
  ||| Equations from matching that are neither solved nor refuted yet.
  stuck : List (Value, Value)

export
emptyContext : Context
emptyContext = MkContext 0 Empty [] 0 0 []

pushLocal : Context -> Local -> Value -> Context
pushLocal (MkContext count scope earlier current highest equations) local value =
  MkContext (count + 1) (Own (count + 1) value scope) (local :: earlier) current highest equations

export
bind : Context -> Label -> Quantity -> Plicity -> Value -> Context
bind context name quantity how type =
  pushLocal context (MkLocal name quantity how type context.epoch Free Nothing) (rigid context.size)

||| Binds a variable whose value is known from the start.
export
bindSolved : Context -> Label -> Quantity -> Plicity -> Value -> Value -> Context
bindSolved context name quantity how type value =
  pushLocal ({ reach := context.size } context)
            (MkLocal name quantity how type context.epoch (Solved context.size) Nothing) value

export
define : Context -> Label -> Quantity -> Value -> Term -> IO Context
define context name quantity type term = do
  memo <- newIORef Nothing
  seen <- newIORef False
  let value = VLet context.size (MkLetCell context.env term memo seen) Bare
  pure (pushLocal context (MkLocal name quantity Explicit type context.epoch Defined Nothing) value)

export
localAt : Context -> Level -> Local
localAt context level = variableAt (indexOf context.size level) context.locals

||| What a variable stands for: itself, unless it is solved.
export
valueAt : Context -> Level -> Value
valueAt context level = entryAt context.env (indexOf context.size level)

export
changeLocal : Context -> Level -> (Local -> Local) -> Context
changeLocal context level change = { locals $= changeAt (indexOf context.size level) change } context

||| Applies the context's solutions to a value from before some of them were found.
export
refresh : Machine -> Context -> Value -> IO Value
refresh _ _ value@(VCon _ Bare) = pure value
refresh _ _ value@(VScalar _) = pure value
refresh machine context value = quoteShared machine context.size value >>= eval machine context.env

||| Refreshes a value of the first context for the second, which extends it.
export
carry : Machine -> Context -> Context -> Value -> IO Value
carry machine earlier later value = if earlier.epoch == later.epoch then pure value else refresh machine later value

export
currentType : Machine -> Context -> Local -> IO Value
currentType machine context local =
  if local.localEpoch == context.epoch then pure local.localType else refresh machine context local.localType

export
typeAt : Machine -> Context -> Level -> IO Value
typeAt machine context level = currentType machine context (localAt context level)

||| Innermost first.
export
localNames : Context -> List Label
localNames context = map localName context.locals

replaceEntry : Level -> Value -> Env -> Env
replaceEntry level value (Own count old outer) =
  if count == level + 1 then Own count value outer else Own count old (replaceEntry level value outer)
replaceEntry _ _ other = other

||| A spine of the same shape, with its arguments taken from the front of a list.
refill : Spine -> List Value -> (Spine, List Value)
refill (Applied earlier quantity _) values = case refill earlier values of
  (spine, value :: rest) => (Applied spine quantity value, rest)
  exhausted => exhausted
refill spine values = (spine, values)

||| Records that a variable equals a value, which must not mention it. If that is a constructor applied to
||| the variables from some level on, it is later rebuilt from them, so that deep patterns share their values.
export
solveVariable : Machine -> Context -> Level -> Value -> (fields : Maybe Level) -> IO Context
solveVariable machine context level value fields = do
  -- The type and the value of a field come from the type of what is matched. If nothing has been solved since that was
  -- bound, it does not mention itself, and they need no second look, which would cost their size at each step.
  let untouched = if (localAt context level).localEpoch == context.epoch && null context.stuck then fields else Nothing
  (newEnv, newLocals, _) <- rebuild untouched (replaceEntry level value context.env) [] context.env context.locals
  pure (MkContext context.size newEnv newLocals (context.epoch + 1) context.size context.stuck)
  where
    ||| A level above all that a term will mention under the new solution.
    ceiling : Term -> Level
    ceiling term =
      if isUnfinished term then context.size else foldl max 0 (map above (freeLevels context.size term))
      where
        above : Level -> Level
        above free = case (free == level, valueAt context free) of
          (False, VVar _ _) => free + 1
          _ => context.size

    ||| The new value of a variable that was solved before, and its ceiling, given the values of the variables above it.
    updated : Env -> List Value -> Level -> Local -> Value -> IO (Maybe (Value, Level))
    updated replaced above own local old = case (local.standing, local.firstField, old) of
      (Solved highest, Just first, VCon name spine) =>
        pure (if highest <= level
                then Nothing
                else Just (VCon name (fst (refill spine (drop (cast (first - own - 1)) above))), context.size))
      (Solved highest, _, _) => if highest <= level then pure Nothing else do
        term <- quote machine context.size old
        map (\new => Just (new, ceiling term)) (eval machine replaced term)
      _ => pure Nothing

    rebuild : (untouched : Maybe Level) -> Env -> List Value -> Env -> List Local -> IO (Env, List Local, Bool)
    rebuild untouched replaced above whole@(Own count old outer) everything@(local :: rest) =
      if count <= level && context.reach <= level then pure (whole, everything, False) else
      if any (< count) untouched then do
        (outerEnv, outerLocals, changed) <- rebuild untouched replaced (old :: above) outer rest
        pure (Own count old outerEnv, { localEpoch $= (+ 1) } local :: outerLocals, changed)
      else do
        new <- if count == level + 1 then pure (Just (value, context.size))
                                     else updated replaced above (count - 1) local old
        (outerEnv, outerLocals, changed) <- rebuild untouched replaced (maybe old fst new :: above) outer rest
        case (new, local.standing, old, changed) of
          (Just (known, highest), _, _, _) =>
            let solved = { standing := Solved highest
                         , firstField := if count == level + 1 then fields else local.firstField }
                           local in
            pure (Own count known outerEnv, solved :: outerLocals, True)
          (_, Defined, VLet own cell _, True) => do
            memo <- newIORef Nothing
            pure (Own count (VLet own (MkLetCell outerEnv cell.letTerm memo cell.letSeen) Bare) outerEnv,
                  local :: outerLocals, True)
          _ => pure (Own count old outerEnv, local :: outerLocals, changed)
    rebuild _ _ _ other rest = pure (other, rest, False)

||| Whether a variable is neither bound by `let` nor solved.
export
isPlain : Context -> Level -> Bool
isPlain context level = case (localAt context level).standing of
  Free => True
  _ => False

export
isDefined : Context -> Level -> Bool
isDefined context level = case (localAt context level).standing of
  Defined => True
  _ => False

||| Makes a `let` variable a plain one.
export
forgetDefinition : Machine -> Context -> Level -> IO Context
forgetDefinition machine context level = do
  solved <- solveVariable machine context level (rigid level) Nothing
  pure (changeLocal solved level (\local => { standing := Free } local))
