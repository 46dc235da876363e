||| The variables in scope with their types, and the solutions that matching has found for them.
module Core.Context

import Core.Eval
import Core.Machine
import Core.Quantity
import Core.Quote
import Core.Term
import Core.Value
import Data.IORef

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
  localName : String
  localQuantity : Quantity
  localPlicity : Plicity
  ||| As it was at `localEpoch`; `typeAt` brings it up to date.
  localType : Value
  localEpoch : Int
  standing : Standing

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
bind : Context -> String -> Quantity -> Plicity -> Value -> Context
bind context name quantity how type =
  pushLocal context (MkLocal name quantity how type context.epoch Free) (rigid context.size)

||| Binds a variable whose value is known from the start.
export
bindSolved : Context -> String -> Quantity -> Plicity -> Value -> Value -> Context
bindSolved context name quantity how type value =
  pushLocal ({ reach := context.size } context) (MkLocal name quantity how type context.epoch (Solved context.size)) value

export
define : Context -> String -> Quantity -> Value -> Term -> IO Context
define context name quantity type term = do
  memo <- newIORef Nothing
  seen <- newIORef False
  let value = VLet context.size (MkLetCell context.env term memo seen) Bare
  pure (pushLocal context (MkLocal name quantity Explicit type context.epoch Defined) value)

export
localAt : Context -> Level -> Local
localAt context level = go (context.size - level - 1) context.locals
  where
    go : Int -> List Local -> Local
    go _ [] = MkLocal "_" Zero Explicit VAbsent 0 Free
    go index (local :: outer) = if index == 0 then local else go (index - 1) outer

||| What a variable stands for: itself, unless it is solved.
export
valueAt : Context -> Level -> Value
valueAt context level = entryAt context.env (context.size - level - 1)

export
changeLocal : Context -> Level -> (Local -> Local) -> Context
changeLocal context level change = { locals := go (context.size - level - 1) context.locals } context
  where
    go : Int -> List Local -> List Local
    go _ [] = []
    go index (local :: outer) = if index == 0 then change local :: outer else local :: go (index - 1) outer

||| Applies the context's solutions to a value from before some of them were found.
export
refresh : Machine -> Context -> Value -> IO Value
refresh _ _ value@(VCon _ Bare) = pure value
refresh _ _ value@(VScalar _) = pure value
refresh machine context value = quote machine context.size value >>= eval machine context.env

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
localNames : Context -> List String
localNames context = map localName context.locals

replaceEntry : Level -> Value -> Env -> Env
replaceEntry level value (Own count old outer) =
  if count == level + 1 then Own count value outer else Own count old (replaceEntry level value outer)
replaceEntry _ _ other = other

||| Records that a variable equals a value, which must not mention it.
export
solveVariable : Machine -> Context -> Level -> Value -> IO Context
solveVariable machine context level value = do
  (newEnv, newLocals, _) <- rebuild (replaceEntry level value context.env) context.env context.locals
  pure (MkContext context.size newEnv newLocals (context.epoch + 1) context.size context.stuck)
  where
    rebuild : Env -> Env -> List Local -> IO (Env, List Local, Bool)
    rebuild replaced whole@(Own count old outer) everything@(local :: rest) =
      if count <= level && context.reach <= level then pure (whole, everything, False) else do
        (outerEnv, outerLocals, changed) <- rebuild replaced outer rest
        let solved = { standing := Solved context.size } local
        if count == level + 1 then pure (Own count value outerEnv, solved :: outerLocals, True) else
          case (local.standing, old, changed) of
            (Solved highest, _, _) =>
              if highest <= level then pure (Own count old outerEnv, local :: outerLocals, changed) else do
                new <- quote machine context.size old >>= eval machine replaced
                pure (Own count new outerEnv, solved :: outerLocals, True)
            (Defined, VLet own cell _, True) => do
              memo <- newIORef Nothing
              let new = VLet own (MkLetCell outerEnv cell.letTerm memo cell.letSeen) Bare
              pure (Own count new outerEnv, local :: outerLocals, True)
            _ => pure (Own count old outerEnv, local :: outerLocals, changed)
    rebuild _ other rest = pure (other, rest, False)
