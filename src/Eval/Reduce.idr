||| Evaluation. `eval` unfolds no definition; `unfold` and `whnf` do so on demand, and remember it.
module Eval.Reduce

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Primitive
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Eval.Cost
import Eval.Machine
import Support.Vector

%default covering

export
eval : Machine -> Env -> Term -> IO Value

export
whnf : Machine -> Value -> IO Value

newCall : Name -> Spine -> IO Value
newCall name spine = do
  memo <- newIORef Nothing
  pure (VCall name spine memo)

||| Only an ill-typed term, whose error is already on its way, can give `VAbsent` here.
extendSpine : Value -> (Spine -> Spine) -> IO Value
extendSpine (VVar level spine) more = pure (VVar level (more spine))
extendSpine (VCon name spine) more = pure (VCon name (more spine))
extendSpine (VCall name spine _) more = newCall name (more spine)
extendSpine (VMeta meta env spine) more = pure (VMeta meta env (more spine))
extendSpine (VLet level cell spine) more = pure (VLet level cell (more spine))
extendSpine (VBlock block env spine) more = pure (VBlock block env (more spine))
extendSpine (VPrim primitive spine) more = pure (VPrim primitive (more spine))
extendSpine (VHole name spine) more = pure (VHole name (more spine))
extendSpine _ _ = pure VAbsent

export
applyValue : Machine -> Value -> Quantity -> Value -> IO Value
applyValue machine (VLam _ _ env inner) _ argument = do
  spendFuel machine
  eval machine (Extend argument env) inner
applyValue _ (VCon name spine) quantity argument = pure (VCon name (Applied spine quantity argument))
applyValue _ (VCall name spine _) quantity argument = newCall name (Applied spine quantity argument)
applyValue _ function quantity argument = extendSpine function (\spine => Applied spine quantity argument)

export
forceDelay : Value -> IO Value
forceDelay (VDelay value) = pure value
forceDelay value = extendSpine value ForcedSpine

export
applySpine : Machine -> Value -> Spine -> IO Value
applySpine _ function Bare = pure function
applySpine machine function (Applied spine quantity argument) = do
  inner <- applySpine machine function spine
  applyValue machine inner quantity argument
applySpine machine function (ForcedSpine spine) = applySpine machine function spine >>= forceDelay

evalSubstitution : Machine -> Env -> Substitution -> IO Env
evalSubstitution machine env substitution = go substitution.entries
  where
    go : List Term -> IO Env
    go [] = pure (dropEntries substitution.dropped env)
    go (term :: rest) = do
      value <- eval machine env term
      outer <- go rest
      pure (Extend value outer)

eval _ env (Var index) = pure (entryAt env index)
eval machine _ (Global name) = do
  definition <- definitionOf machine.globals name
  case definition.body of
    TypeConstructor _ => pure (VCon name Bare)
    DataConstructor _ => pure (VCon name Bare)
    _ => newCall name Bare
eval machine env (App quantity function argument) = do
  functionValue <- eval machine env function
  argumentValue <- eval machine env argument
  applyValue machine functionValue quantity argumentValue
eval _ env (Lam quantity name inner) = pure (VLam quantity name env inner)
eval machine env (Pi quantity name how domain codomain) = do
  domainValue <- eval machine env domain
  pure (VPi quantity name how domainValue env codomain)
eval machine env (Let _ _ _ bound inner) = do
  value <- eval machine env bound
  eval machine (Extend value env) inner
eval _ _ Universe = pure VUniverse
eval _ _ (ScalarType scalar) = pure (VScalar scalar)
eval _ _ (Lit literal) = pure (VLit literal)
eval _ _ (Numeral name count) = pure (VNumeral name count)
eval _ _ (Prim primitive) = pure (VPrim primitive Bare)
eval machine env (LazyType laziness inner) = map (VLazy laziness) (eval machine env inner)
eval machine env (Delayed inner) = map VDelay (eval machine env inner)
eval machine env (Forced inner) = eval machine env inner >>= forceDelay
eval _ _ (Hole name) = pure (VHole name Bare)
eval machine env (Meta meta substitution) = do
  scope <- evalSubstitution machine env substitution
  pure (VMeta meta scope Bare)
eval machine env (Block block substitution) = do
  scope <- evalSubstitution machine env substitution
  pure (VBlock block scope Bare)
eval machine env (At _ inner) = eval machine env inner
eval _ _ Absent = pure VAbsent

||| Replaces a solved metavariable at the head by its solution.
export
resolve : Machine -> Value -> IO Value
resolve machine value@(VMeta meta env spine) = do
  entry <- metaEntry machine meta
  case entry.solution of
    Nothing => pure value
    Just term => do
      function <- eval machine env term
      applySpine machine function spine >>= resolve machine
resolve _ value = pure value

||| The constructors of a data type, if they are known.
export
constructorsOf : Machine -> Name -> IO (Maybe (List Name))
constructorsOf machine name = do
  definition <- definitionOf machine.globals name
  case definition.body of
    TypeConstructor (Just info) => pure (Just info.constructors)
    _ => pure Nothing

||| Shows the outermost constructor of a numeral.
export
openNumeral : Machine -> Value -> IO Value
openNumeral machine value@(VNumeral name count) = do
  Just [zero, successor] <- constructorsOf machine name
    | _ => pure value
  if count == 0 then pure (VCon zero Bare) else do
    definition <- definitionOf machine.globals successor
    let quantity = case binderQuantities definition.signature of
                     [only] => only
                     _ => Many
    pure (VCon successor (Applied Bare quantity (VNumeral name (count - 1))))
openNumeral _ value = pure value

pushSpine : Spine -> Env -> Env
pushSpine (Applied spine _ value) env = Extend value (pushSpine spine env)
pushSpine _ env = env

||| The head of a value in weak head normal form, with its fields pushed on an environment.
export
viewHead : Machine -> Value -> Env -> IO (Maybe (Head, Env))
viewHead _ (VCon name spine) env = pure (Just (HeadName name, pushSpine spine env))
viewHead machine value@(VNumeral _ _) env = do
  VCon name spine <- openNumeral machine value
    | _ => pure Nothing
  pure (Just (HeadName name, pushSpine spine env))
viewHead _ (VLit literal) env = pure (Just (HeadLiteral literal, env))
viewHead _ (VScalar scalar) env = pure (Just (HeadScalar scalar, env))
viewHead _ VUniverse env = pure (Just (HeadUniverse, env))
viewHead _ (VPi Many name _ domain scope codomain) env =
  pure (Just (HeadPi, Extend (VLam Many name scope codomain) (Extend domain env)))
viewHead _ (VDelay value) env = pure (Just (HeadDelay, Extend value env))
viewHead _ _ _ = pure Nothing

||| A spine turned round, first argument first.
public export
data Pending = Finished | Pass Quantity Value Pending | ThenForce Pending

export
pendingOf : Spine -> Pending -> Pending
pendingOf Bare later = later
pendingOf (Applied spine quantity value) later = pendingOf spine (Pass quantity value later)
pendingOf (ForcedSpine spine) later = pendingOf spine (ThenForce later)

export
applyPending : Machine -> Value -> Pending -> IO Value
applyPending _ value Finished = pure value
applyPending machine function (Pass quantity argument later) = do
  result <- applyValue machine function quantity argument
  applyPending machine result later
applyPending machine value (ThenForce later) = do
  result <- forceDelay value
  applyPending machine result later

data Matching = Matched Env Pending | Mismatched | Undecided

export
headFieldCount : Machine -> Head -> IO Level
headFieldCount machine (HeadName name) = do
  definition <- definitionOf machine.globals name
  pure (cast (length (binderQuantities definition.signature)))
headFieldCount _ HeadPi = pure 2
headFieldCount _ HeadDelay = pure 1
headFieldCount _ _ = pure 0

||| After a step that is stuck, `decided` is false, and the rest can only show that the clause fails.
matchSteps : Machine -> (decided : Bool) -> Level -> Env -> Pending -> List Step -> IO Matching
matchSteps _ decided _ env arguments [] = pure (if decided then Matched env arguments else Undecided)
matchSteps machine decided size env (Pass _ value later) (Take :: rest) =
  matchSteps machine decided (size + 1) (Extend value env) later rest
matchSteps _ _ _ _ _ (Take :: _) = pure Undecided
matchSteps machine decided size env arguments (Match level wanted :: rest) = do
  value <- whnf machine (entryAt env (indexOf size level))
  Just (found, extended) <- viewHead machine value env
    | Nothing => do count <- headFieldCount machine wanted
                    matchSteps machine False (size + count) (unknownFields count) arguments rest
  if found == wanted
    then matchSteps machine decided (size + fieldCount value) extended arguments rest
    else pure Mismatched
  where
    unknownFields : Level -> Env
    unknownFields count = if count == 0 then env else Extend VAbsent (unknownFields (count - 1))

    spineLength : Spine -> Level
    spineLength (Applied spine _ _) = 1 + spineLength spine
    spineLength _ = 0

    fieldCount : Value -> Level
    fieldCount (VCon _ spine) = spineLength spine
    fieldCount (VNumeral _ count) = if count == 0 then 0 else 1
    fieldCount (VPi _ _ _ _ _ _) = 2
    fieldCount (VDelay _) = 1
    fieldCount _ = 0

runClauses : Machine -> Level -> Env -> Pending -> List Clause -> IO (Maybe Value)
runClauses _ _ _ _ [] = pure Nothing
runClauses machine size env arguments (clause :: others) = do
  matching <- matchSteps machine True size env arguments clause.steps
  case matching of
    Undecided => pure Nothing
    Mismatched => runClauses machine size env arguments others
    Matched scope later => do
      spendFuel machine
      result <- eval machine scope clause.rightSide
      map Just (applyPending machine result later)

wholeNumber : Value -> Maybe Integer
wholeNumber (VNumeral _ count) = Just count
wholeNumber (VLit (Whole _ count)) = Just count
wholeNumber (VCon _ Bare) = Just 0
wholeNumber _ = Nothing

||| What the arithmetic replacements compute, as a number or the tag of a constructor.
calculate : String -> List Integer -> Maybe Integer
calculate "gaian:NatPlus" [left, right] = Just (left + right)
calculate "gaian:NatMult" [left, right] = Just (left * right)
calculate "gaian:NatMinus" [left, right] = Just (max 0 (left - right))
calculate "gaian:NatEqual" [left, right] = Just (if left == right then 1 else 0)
calculate "gaian:NatCompare" [left, right] = Just (if left < right then 0 else if left == right then 1 else 2)
calculate "gaian:NatToInteger" [count] = Just count
calculate "gaian:IntegerToNat" [count] = Just (max 0 count)
calculate _ _ = Nothing

||| A number as a value of the result type of a replaced function.
numberOfType : Machine -> Term -> Integer -> IO (Maybe Value)
numberOfType machine (Pi _ _ _ _ codomain) count = numberOfType machine codomain count
numberOfType _ (ScalarType scalar) count = pure (Just (VLit (Whole scalar count)))
numberOfType machine (Global name) count = do
  definition <- definitionOf machine.globals name
  case definition.body of
    TypeConstructor (Just info) =>
      pure (if info.natShaped then Just (VNumeral name count) else tagged count info.constructors)
    _ => pure Nothing
  where
    tagged : Integer -> List Name -> Maybe Value
    tagged _ [] = Nothing
    tagged position (first :: rest) = if position == 0 then Just (VCon first Bare) else tagged (position - 1) rest
numberOfType _ _ _ = pure Nothing

||| The clause of a cast, such as `replace`, less its matches: it returns an argument whatever its proofs are.
asCast : Definition -> List Clause -> Maybe Clause
asCast definition [MkClause span path names (Var index)] =
  let (taken, matches) = break isMatch path
      arity = cast (length taken)
      level = levelOf (cast (length names)) index in
  if not (null matches) && level < arity && all onErased matches
    then Just (MkClause span taken names (variable arity level))
    else Nothing
  where
    isMatch : Step -> Bool
    isMatch Take = False
    isMatch _ = True

    onErased : Step -> Bool
    onErased (Match level _) = take 1 (drop (cast level) (binderQuantities definition.signature)) == [Zero]
    onErased Take = False
asCast _ _ = Nothing

runFunction : Machine -> Definition -> List Clause -> Pending -> IO (Maybe Value)
runFunction machine definition clauses arguments = case definition.attributes.replacement of
  Nothing => byClauses arguments
  Just specifier => onLiterals specifier [] arguments
  where
    byClauses : Pending -> IO (Maybe Value)
    byClauses given = do
      Nothing <- runClauses machine 0 Empty given clauses
        | reduced => pure reduced
      maybe (pure Nothing) (\clause => runClauses machine 0 Empty given [clause]) (asCast definition clauses)

    onFirst : Step -> Bool
    onFirst (Match 0 _) = True
    onFirst _ = False

    onLiterals : String -> List Integer -> Pending -> IO (Maybe Value)
    onLiterals specifier earlier (Pass _ argument later) = do
      value <- whnf machine argument
      case (wholeNumber value, value, earlier) of
        (Just count, _, _) => onLiterals specifier (earlier ++ [count]) later
        -- Matching would force a stuck first argument again, which is exponential in nested sums.
        (Nothing, VCall _ _ _, []) =>
          if all (any onFirst . steps) (take 2 clauses) then pure Nothing else byClauses arguments
        _ => byClauses arguments
    onLiterals specifier numbers _ = case calculate specifier numbers of
      Just result => chargeForNumber machine result >> numberOfType machine definition.signature result
      Nothing => byClauses arguments

runPrimitive : Machine -> Primitive -> Pending -> IO (Maybe Value)
runPrimitive machine BelieveMe (Pass _ _ (Pass _ _ (Pass _ argument later))) = do
  value <- whnf machine argument
  found <- viewHead machine value Empty
  case (found, value) of
    (Just _, _) => map Just (applyPending machine value later)
    (_, VLam _ _ _ _) => map Just (applyPending machine value later)
    _ => pure Nothing
runPrimitive machine primitive arguments = go (primitiveArity primitive) [] arguments
  where
    go : Int -> List Literal -> Pending -> IO (Maybe Value)
    go 0 literals Finished = case foldPrimitive primitive (reverse literals) of
      Just result => chargeForResult machine primitive result >> pure (Just (VLit result))
      Nothing => pure Nothing
    go missing literals (Pass _ argument later) = do
      VLit literal <- whnf machine argument
        | _ => pure Nothing
      go (missing - 1) (literal :: literals) later
    go _ _ _ = pure Nothing

||| One step of unfolding at the head, if there is one to take.
export
unfold : Machine -> Value -> IO (Maybe Value)
unfold machine (VCall name spine memo) = do
  definition <- definitionOf machine.globals name
  Function clauses _ <- pure definition.body
    | _ => pure Nothing
  True <- isTransparent machine definition
    | False => pure Nothing
  Nothing <- readIORef memo
    | known => pure known
  Just result <- deeper machine (runFunction machine definition clauses (pendingOf spine Finished))
    | Nothing => pure Nothing
  memoise machine memo result
  pure (Just result)
unfold machine (VLet _ cell spine) = do
  writeIORef cell.letSeen True
  known <- readIORef cell.letMemo
  value <- maybe (eval machine cell.letEnv cell.letTerm) pure known
  writeIORef cell.letMemo (Just value)
  map Just (applySpine machine value spine)
unfold machine (VBlock block env spine) = do
  entry <- readAt machine.blocks block.serial
  deeper machine (runClauses machine entry.blockScope env (pendingOf spine Finished) entry.blockClauses)
unfold machine (VPrim primitive spine) = deeper machine (runPrimitive machine primitive (pendingOf spine Finished))
unfold machine value@(VMeta meta _ _) = do
  solved <- isSolved machine meta
  if solved then map Just (resolve machine value) else do
    modifyIORef machine.stuckOn (meta ::)
    pure Nothing
unfold _ _ = pure Nothing

unfoldFully : Machine -> (taken : Int) -> Value -> IO Value
unfoldFully machine taken value = do
  Just next <- unfold machine value
    | Nothing => pure value
  chargeForChain machine taken
  unfoldFully machine (taken + 1) next

whnf _ value@(VCon _ _) = pure value
whnf _ value@(VPi _ _ _ _ _ _) = pure value
whnf machine value@(VCall _ _ memo) = do
  Just next <- unfold machine value
    | Nothing => pure value
  result <- unfoldFully machine 1 next
  memoise machine memo result
  pure result
whnf machine value = unfoldFully machine 0 value

||| The weak head normal form, and the metavariables whose solution might take it further.
export
whnfBlocked : Machine -> Value -> IO (Value, List MetaId)
whnfBlocked machine value = do
  writeIORef machine.stuckOn []
  result <- whnf machine value
  case result of
    VCon _ _ => pure (result, [])
    VPi _ _ _ _ _ _ => pure (result, [])
    _ => do
      blockers <- readIORef machine.stuckOn
      pure (result, blockers)
