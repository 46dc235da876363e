||| The fixities in scope, and the grouping of operators by them.
module Desugar.Operator

import Basic.Literal
import Basic.Span
import Data.List
import Data.Maybe
import Desugar.State
import Support.Escape
import Support.Table
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface

%default covering

symbolOf : Written -> String
symbolOf written = "\{written.word}"

knownFor : Desugarer -> String -> IO (List KnownFixity)
knownFor state operator = map (fromMaybe []) (lookupTable state.fixityTable operator)

isDeclaredAs : String -> FixityKind -> KnownFixity -> Bool
isDeclaredAs inSpace grouping (MkKnownFixity fixity _) = fixity.fixitySpace == inSpace && fixity.fixityKind == grouping

||| A fixity replaces one of its kind from the same namespace.
export
declareFixity : Desugarer -> Bool -> Fixity -> IO ()
declareFixity state exported fixity = do
  known <- knownFor state fixity.fixityOperator
  let (before, replaced) = break (isDeclaredAs fixity.fixitySpace fixity.fixityKind) known
  insertTable state.fixityTable fixity.fixityOperator (before ++ MkKnownFixity fixity exported :: drop 1 replaced)

export
hideFixity : Desugarer -> Span -> String -> FixityKind -> String -> IO ()
hideFixity state at inSpace grouping operator = do
  known <- knownFor state operator
  if any (isDeclaredAs inSpace grouping) known
    then insertTable state.fixityTable operator (filter (not . isDeclaredAs inSpace grouping) known)
    else reject state at (NoSuchFixity "\{inSpace}.\{fixityKeyword grouping}.(\{operator})")

||| Runs an action, and then forgets the fixities that it declared or hid.
export
keepingFixities : Desugarer -> (Desugarer -> IO a) -> IO a
keepingFixities state action = do
  copy <- newTable
  known <- tableEntries state.fixityTable
  traverse_ (\(operator, fixities) => insertTable copy operator fixities) known
  action ({ fixityTable := copy } state)

||| Every fixity in scope, by operator, the earliest first.
export
knownFixities : Desugarer -> IO (List KnownFixity)
knownFixities state = map (concatMap snd) (tableEntries state.fixityTable)

||| The prefix or infix fixities of an operator, the earliest first.
candidates : Desugarer -> Bool -> String -> IO (List Fixity)
candidates state wantPrefix operator =
  map (filter (\fixity => (fixity.fixityKind == PrefixOnly) == wantPrefix) . map knownFixity) (knownFor state operator)

||| The earliest fixity applies; one that disagrees earns a warning.
choose : Desugarer -> Span -> Fixity -> List Fixity -> IO Fixity
choose state at earliest later = case find differs later of
  Just other => warn state at (ConflictingFixities earliest other) >> pure earliest
  Nothing => pure earliest
  where
    differs : Fixity -> Bool
    differs other = other.fixityKind /= earliest.fixityKind || other.fixityLevel /= earliest.fixityLevel

||| Rejects an operator that lacks the right fixity. If that may be due to an earlier error, it is the cause here too.
unfixed : Desugarer -> Span -> Written -> (String -> SyntaxProblem) -> IO a
unfixed state at written problem =
  lookupTable state.lostFixities (symbolOf written)
    >>= maybe (reject state at (problem (symbolOf written))) (throw state.skipDeclaration)

||| A name in backticks with no fixity is `infix 1`, and `=` is `infix 0`.
infixFixity : Desugarer -> SOperator -> IO Fixity
infixFixity state (MkOperator at written) = do
  found <- candidates state False (symbolOf written)
  case found of
    earliest :: later => choose state at earliest later
    [] =>
      if written.word == "=" then pure (MkFixity "" "=" InfixNone 0 NotBinding)
      else if not (any isSymbol (unpack (symbolOf written)))
        then pure (MkFixity "" (symbolOf written) InfixNone 1 NotBinding)
      else do
        others <- candidates state True (symbolOf written)
        unfixed state at written (if null others then UnknownOperator else NotInfix)

||| Negation is `prefix 10`.
prefixFixity : Desugarer -> SOperator -> IO (Maybe Fixity)
prefixFixity state (MkOperator at written) = do
  found <- candidates state True (symbolOf written)
  case found of
    earliest :: later => map Just (choose state at earliest later)
    [] => pure (if written.word == "-" then Just (MkFixity "" "-" PrefixOnly 10 NotBinding) else Nothing)

export
isPrefixOperator : Desugarer -> SOperator -> IO Bool
isPrefixOperator state (MkOperator _ written) =
  if written.word == "-" then pure True else map (not . null) (candidates state True (symbolOf written))

||| The fixity of an infix operator that is used in the given way. Patterns bind nothing, so any operator may
||| stand in one as an ordinary one.
export
usedAs : Desugarer -> BindingKind -> SOperator -> IO Fixity
usedAs state used operator@(MkOperator at written) = do
  fixity <- infixFixity state operator
  if fixity.fixityBinding == used || state.inPattern then pure fixity
    else unfixed state at written (\symbol => WrongBinding symbol fixity.fixityBinding used)

export
applyInfix : SOperator -> Expr -> Expr -> Expr
applyInfix (MkOperator at written@(MkWritten _ word)) left right =
  let whole = through (exprSpan left) (exprSpan right)
  in case word of
       "$" => applyExpr whole left [SPositional right]
       "=" => SEquation whole left right
       _ => SApply whole (SLeaf (RVar at written)) [SPositional left, SPositional right]

applyPrefix : SOperator -> Expr -> Expr
applyPrefix (MkOperator at written@(MkWritten _ word)) subject =
  let whole = through at (exprSpan subject)
  in case (word, subject) of
       ("-", SLeaf (ROverloaded _ (Whole scalar amount))) => SLeaf (ROverloaded whole (Whole scalar (negate amount)))
       ("-", SLeaf (ROverloaded _ (Real amount))) => SLeaf (ROverloaded whole (Real (negate amount)))
       ("-", _) => SApply whole (nameExpr at "negate") [SPositional subject]
       _ => SApply whole (SLeaf (RVar at written)) [SPositional subject]

||| An operator that waits for its right operand, with its left one if it is infix.
data Waiting = MkWaiting SOperator Fixity (Maybe Expr)

complete : Expr -> Waiting -> Expr
complete right (MkWaiting operator _ (Just left)) = applyInfix operator left right
complete right (MkWaiting operator _ Nothing) = applyPrefix operator right

||| Whether the operator before an operand takes it from the one after it. At one level the first one's
||| associativity decides, and `f $ a = b` is `f (a = b)`.
takesOperand : Desugarer -> Span -> Fixity -> Fixity -> IO Bool
takesOperand state at before after =
  if before.fixityLevel /= after.fixityLevel then pure (before.fixityLevel > after.fixityLevel)
  else if before.fixityKind == InfixNone then
    reject state at (NonAssociative before.fixityOperator after.fixityOperator)
  else if after.fixityKind == InfixNone && after.fixityOperator /= "=" then
    reject state at (NonAssociative after.fixityOperator before.fixityOperator)
  else pure (before.fixityKind == InfixLeft)

||| The applications that the chain at a place stands for.
export
groupChain : Desugarer -> Span -> List Link -> IO Expr
groupChain state whole chain = beforeOperand [] chain
  where
    beforeOperand : List Waiting -> List Link -> IO Expr

    shift : List Waiting -> Expr -> SOperator -> Fixity -> List Link -> IO Expr
    shift [] left operator fixity links = beforeOperand [MkWaiting operator fixity (Just left)] links
    shift waiting@(top@(MkWaiting _ before _) :: outer) left operator fixity links = do
      takes <- takesOperand state whole before fixity
      if takes then shift outer (complete left top) operator fixity links
        else beforeOperand (MkWaiting operator fixity (Just left) :: waiting) links

    beforeOperand waiting (LinkOperand left :: LinkOperator operator :: links) = do
      fixity <- usedAs state NotBinding operator
      shift waiting left operator fixity links
    beforeOperand waiting (LinkOperand final :: _) = pure (foldl complete final waiting)
    beforeOperand waiting (LinkOperator operator@(MkOperator at written) :: links) = do
      found <- prefixFixity state operator
      case found of
        Just fixity => beforeOperand (MkWaiting operator fixity Nothing :: waiting) links
        Nothing => unfixed state at written NotPrefix
    beforeOperand (MkWaiting (MkOperator at written) _ _ :: _) [] = reject state at (MissingOperand (symbolOf written))
    beforeOperand [] [] = reject state whole (ExpectedToken "an expression" "nothing")
