||| Desugaring expressions. Parts are visited from left to right, which is the order in which the actions
||| after `!` run and local fixities come into scope.
module Desugar.Expression

import Basic.Quantity
import Basic.Span
import Data.IORef
import Data.Maybe
import Desugar.Operator
import Desugar.State
import Desugar.Sugar
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface

%default covering

||| A term whose actions after `!` are left for an enclosing term to bind.
term : Desugarer -> Expr -> IO Raw

||| Binds the actions after `!` in what a rule desugars, with the given qualifier for `>>=`.
binding : Desugarer -> Qualifier -> (Desugarer -> IO Raw) -> IO Raw
binding state prefixed rule = do
  outer <- readIORef state.lifted
  writeIORef state.lifted []
  result <- rule ({ doQualifier := prefixed } state)
  actions <- readIORef state.lifted
  writeIORef state.lifted outer
  pure (bindLifted prefixed actions result)

||| A term that binds its own actions: a right side, a branch, or the body of a lambda or `let`.
export
closedTerm : Desugarer -> Expr -> IO Raw
closedTerm state expr = binding state Unqualified (\inside => term inside expr)

export
patternTerm : Desugarer -> Expr -> IO Raw
patternTerm state expr = term (forPattern state) expr

terms : Desugarer -> List Expr -> IO (List Raw)
terms state exprs = traverse (term state) exprs

||| A binder, whose terms the given rule desugars.
export
binderWith : (Expr -> IO Raw) -> SBinder -> IO Binder
binderWith rule (MkSBinder at quantity supply text domain) = do
  supplied <- case supply of
    SExplicit => pure RExplicit
    SImplicit => pure RImplicit
    SAuto => pure RAuto
    SDefault value => map RDefault (rule value)
  map (MkBinder at quantity supplied text) (rule domain)

argumentsOf : Desugarer -> List SArgument -> IO (List Argument)
argumentsOf state = traverse $ \case
  SPositional value => map Positional (term state value)
  SNamed at text value => map (Named at text) (term state value)
  SInstance value => map Instance (term state value)
  SView value => map View (term state value)
  SAllNamed at => pure (AllNamed at)

alternativeOf : Desugarer -> SAlternative -> IO RawClause
alternativeOf state (MkAlternative at pattern result) = do
  matched <- patternTerm state pattern
  case result of
    Just expr => map (Equals at matched []) (closedTerm state expr)
    Nothing => pure (Impossible at matched [])

fieldOf : Desugarer -> SField -> IO FieldUpdate
fieldOf state (SSet at path value) = map (SetField at path) (term state value)
fieldOf state (SModify at path change) = map (ModifyField at path) (term state change)

||| The name that a pattern binds, if it is only a name that passes the test, or `_`.
onlyName : (Label -> Bool) -> Expr -> List SAlternative -> Maybe Label
onlyName test (SLeaf (RVar _ (MkWritten Unqualified text))) [] = if test text then Just text else Nothing
onlyName _ (SLeaf (RWild _)) [] = Just "_"
onlyName _ _ _ = Nothing

||| What puts a term under a pattern: a `case` on the value, with the alternatives for when it does not match.
matching : Desugarer -> Span -> Maybe Quantity -> Raw -> Expr -> List SAlternative -> IO (Raw -> Raw)
matching state at quantity value pattern others = do
  matched <- patternTerm state pattern
  clauses <- traverse (alternativeOf state) others
  pure (\result => RCase at quantity value (Equals at matched [] result :: clauses))

||| What makes a term the body of a lambda with a pattern.
abstracting : Desugarer -> Span -> SPattern -> List SAlternative -> IO (Raw -> Raw)
abstracting state at (MkSPattern patternAt quantity pattern stated) others = do
  domain <- map (fromMaybe (RWild patternAt)) (traverse (term state) stated)
  case onlyName isVariableName pattern others of
    Just text => pure (RLam at (MkBinder patternAt quantity RExplicit text domain))
    Nothing => do
      match <- matching state at Nothing (plain patternAt madeUp) pattern others
      pure (\result => RLam at (MkBinder patternAt quantity RExplicit madeUp domain) (match result))

||| What makes a term the body of one entry of a `let`. A name that passes the test is a variable.
letting : Desugarer -> (Label -> Bool) -> Span -> LetEntry -> IO (Raw -> Raw)
letting state _ at (LetDeclarations locals) = map (RLocal at) (state.localRule state locals)
letting state isVariable _ (LetValue at (MkSPattern patternAt quantity pattern stated) expr others) = do
  domain <- traverse (term state) stated
  value <- term state expr
  let bound = \text => RLet at (MkBinder patternAt quantity RExplicit text (fromMaybe (RWild patternAt) domain)) value
  case (onlyName isVariable pattern others, domain) of
    (Just text, _) => pure (bound text)
    (Nothing, Nothing) => matching state at quantity value pattern others
    (Nothing, Just _) => do
      match <- matching state at Nothing (plain patternAt madeUp) pattern others
      pure (\result => bound madeUp (match result))

||| The entries of a `let` expression. It may bind a capitalised name, though `Refl` stays a pattern.
letTerm : Desugarer -> Span -> List LetEntry -> Expr -> IO Raw
letTerm state _ [] result = term state result
letTerm state at (entry :: later) result = do
  around <- letting state (/= "Refl") at entry
  map around (binding state Unqualified (\inside => letTerm inside at later result))

||| The statements of a `do` block at a place, with the given qualifier for `>>=` and `>>`.
doTerm : Desugarer -> Span -> Qualifier -> List Statement -> IO Raw
doTerm state whole prefixed statements = go statements
  where
    action : Expr -> IO Raw
    action expr = binding state prefixed (\inside => term inside expr)

    go : List Statement -> IO Raw
    go [] = reject state whole UnfinishedDo
    go [DoAction final] = action final
    go [DoBind at _ _ _] = reject state at UnfinishedDo
    go [DoLet at _] = reject state at UnfinishedDo
    go [DoRewrite at _] = reject state at UnfinishedDo
    go (DoAction expr :: later) = do
      first <- action expr
      rest <- go later
      pure (callIn prefixed (exprSpan expr) ">>" [first, rest])
    go (DoBind at pattern expr others :: later) = do
      first <- action expr
      around <- abstracting state at pattern others
      rest <- go later
      pure (callIn prefixed at ">>=" [first, around rest])
    go (DoLet _ [] :: later) = go later
    go (DoLet at (entry :: others) :: later) = binding state prefixed $ \inside => do
      around <- letting inside isVariableName at entry
      map around (go (DoLet at others :: later))
    go (DoRewrite at expr :: later) = do
      rule <- action expr
      map (RRewrite at rule) (go later)

||| `(op a)` and `(a op)`. An operator that can be prefix is taken as prefix.
sectionTerm : Desugarer -> Span -> List Link -> IO Raw
sectionTerm state at links = case (links, reverse links) of
  (_, operator@(LinkOperator _) :: backwards) => over [LinkOperand (SChain at (reverse backwards)), operator, hole]
  (LinkOperator operator :: _, _) => do
    isPrefix <- isPrefixOperator state operator
    if isPrefix then term state (SChain at links) else over (hole :: links)
  _ => term state (SChain at links)
  where
    hole : Link
    hole = LinkOperand (nameExpr at madeUp)

    over : List Link -> IO Raw
    over filled = map (RLam at (explicitBinder at madeUp)) (term state (SChain at filled))

applicationTerm : Desugarer -> Span -> Expr -> List SArgument -> IO Raw
applicationTerm state at (SLaziness _ text) (SPositional subject :: others) = do
  when (text /= "Force" && not (null others)) (reject state at (TooManyArguments text))
  function <- map (lazinessOf at text) (term state subject)
  map (applyRaw at function) (argumentsOf state others)
applicationTerm state at (SUpdate _ fields) (SPositional subject :: others) = do
  updates <- traverse (fieldOf state) fields
  function <- map (RUpdate at updates) (term state subject)
  map (applyRaw at function) (argumentsOf state others)
applicationTerm state at expr arguments = applyRaw at <$> term state expr <*> argumentsOf state arguments

||| `!action` is a variable, which the enclosing term binds.
liftAction : Desugarer -> Span -> Expr -> IO Raw
liftAction state at expr = do
  when state.inPattern (reject state at (NotAPattern "!"))
  action <- term state expr
  count <- readIORef state.liftedCount
  writeIORef state.liftedCount (count + 1)
  let text = Numbered (Machine "bind") count
  modifyIORef state.lifted ((text, action) ::)
  pure (plain at text)

||| A comprehension is a `do` block whose plain statements are guards.
comprehensionTerm : Desugarer -> Span -> Expr -> List Statement -> IO Raw
comprehensionTerm state whole result conditions =
  doTerm state whole state.doQualifier (map guarded conditions ++ [calling "pure" result])
  where
    calling : Label -> Expr -> Statement
    calling text argument =
      let at = exprSpan argument
      in DoAction (SApply at (SLeaf (RVar at (MkWritten state.doQualifier text))) [SPositional argument])

    guarded : Statement -> Statement
    guarded (DoAction condition) = calling "guard" condition
    guarded other = other

term state (SLeaf leaf@(RInfer at)) = if state.inPattern then reject state at (NotAPattern "?") else pure leaf
term _ (SLeaf leaf) = pure leaf
term state (SApply at function arguments) = applicationTerm state at function arguments
term state (SChain at links) = groupChain state at links >>= term state
term state (SSection at links) = sectionTerm state at links
term state (SBinding at used pattern value operator scope) = do
  _ <- usedAs state used operator
  term state (applyInfix operator value (SLambda at pattern scope))
term state (SEquation at left right) = REquation at <$> term state left <*> term state right
term state (SPi at binders codomain) = do
  bound <- traverse (binderWith (term state)) binders
  result <- term state codomain
  pure (foldr (RPi at) result bound)
term state (SLambda at pattern result) = abstracting state at pattern [] <*> closedTerm state result
term state (SLambdaCase at choices) = do
  clauses <- traverse (alternativeOf state) choices
  pure (lambdaOver at (\subject => RCase at Nothing subject clauses))
term state (SLet at bindings result) = letTerm state at bindings result
term state (SCase at scrutinee choices) =
  RCase at Nothing <$> term state scrutinee <*> traverse (alternativeOf state) choices
term state (SIf at condition yes no) =
  conditionalOf at <$> term state condition <*> closedTerm state yes <*> closedTerm state no
term state (SDo at prefixed statements) = doTerm state at prefixed statements
term state (SBang at action) = liftAction state at action
term state (SIdiom at Unqualified applied) = map (idiomOf at state.doQualifier) (term state applied)
term state (SIdiom at prefixed applied) = map (idiomOf at prefixed) (term state applied)
term state (SList at items) = map (listOf at) (terms state items)
term state (SSnocList at items) = map (snocListOf at) (terms state items)
term state (SRange at first second final) =
  rangeOf at <$> term state first <*> traverse (term state) second <*> traverse (term state) final
term state (SComprehension at result conditions) = comprehensionTerm state at result conditions
term state (STuple at components) = map (tupleOf at) (traverse (traverse (term state)) components)
term state (SDependentPair at first stated second) =
  RDependentPair at <$> term state first <*> traverse (term state) stated <*> term state second
term state (SUpdate at fields) = map (\updates => lambdaOver at (RUpdate at updates)) (traverse (fieldOf state) fields)
term state (SProjections _ [only]) = term state only
term state (SProjections at fields) = do
  selectors <- terms state fields
  pure (lambdaOver at (\whole => foldl (\part, selector => RApp at selector [Positional part]) whole selectors))
term state (SInterpolation at texts slices) = map (interpolationOf at texts) (terms state slices)
term state (SRewrite at rule result) = RRewrite at <$> term state rule <*> term state result
term state (SPrefer at names result) = map (RPrefer at names) (term state result)
term state (SAs at text pattern) = map (RAs at text) (term state pattern)
term state (SDot at forced) = map (RDot at) (term state forced)
term _ (SLaziness at text) = pure (lambdaOver at (lazinessOf at text))
term _ (SLocation at which) = pure (locationOf at which)
