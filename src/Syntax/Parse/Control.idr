||| The expressions that start with a keyword and run as far as they can: lambdas, `case`, `let` and `do`.
module Syntax.Parse.Control

import Basic.Quantity
import Basic.Span
import Data.IORef
import Data.Maybe
import Syntax.Parse.Cursor
import Syntax.Parse.Layout
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

||| Gives one more argument to the application that an expression ends with.
applyLast : SArgument -> Span -> Expr -> Expr
applyLast argument end (SChain at links) = case reverse links of
  LinkOperand final :: earlier =>
    SChain (through at end) (reverse (LinkOperand (applyLast argument end final) :: earlier))
  _ => SChain at links
applyLast argument end (SLambda at pattern result) = SLambda at pattern (applyLast argument end result)
applyLast argument end (SLet at bindings result) = SLet at bindings (applyLast argument end result)
applyLast argument end (SRewrite at rule result) = SRewrite at rule (applyLast argument end result)
applyLast argument end (SIf at condition yes no) = SIf at condition yes (applyLast argument end no)
applyLast argument end function = applyExpr (through (exprSpan function) end) function [argument]

||| `f x | view`, a call of a function's `with` block.
export
withViews : Parser -> Int -> Expr -> IO Expr
withViews parser indent call = do
  more <- acceptWithin parser indent "|"
  if not more then pure call else do
    view <- expression parser OperatorsOnly indent
    withViews parser indent (applyLast (SView view) (exprSpan view) call)

||| An expression that no other use of `|` can follow.
export
viewedExpression : Parser -> Int -> IO Expr
viewedExpression parser indent = expression parser Everything indent >>= withViews parser indent

||| A pattern, after a `|` if `isFallback`, and the result that the given rule reads.
alternative : Parser -> (isFallback : Bool) -> (Int -> IO Expr) -> Int -> IO SAlternative
alternative parser isFallback rule indent = do
  first <- peek parser
  when isFallback (pass parser first)
  pattern <- expression parser OperatorsOnly indent
  token <- peek parser
  result <- if isToken "=>" token then pass parser token >> map Just (rule indent)
    else if isToken "impossible" token then pass parser token >> pure Nothing
    else expected parser "`=>` or `impossible`"
  at <- since parser (exprSpan pattern)
  landmark parser AlternativeMark first.ordinal token $> MkAlternative at pattern result

||| The alternatives of a `case` need not be indented, but a signature that is not ends an empty block.
alternatives : Parser -> Int -> IO (List SAlternative)
alternatives parser indent = do
  token <- peek parser
  ended <- if token.indentation <= indent then startsSignature parser token else pure False
  if ended then pure [] else block parser 0 (alternative parser False (viewedExpression parser))

||| The alternatives after `|`, for when a pattern does not match.
fallbacks : Parser -> Int -> IO (List SAlternative)
fallbacks parser indent =
  repeatWhile parser (isToken "|") (alternative parser True (expression parser Everything) indent)

||| What follows the `\` at a place. `atom` reads a pattern.
export
lambda : Parser -> IO Expr -> Int -> Span -> IO Expr
lambda parser atom indent start = do
  isCase <- accept parser "case"
  if isCase then do
      choices <- alternatives parser indent
      at <- since parser start
      pure (SLambdaCase at choices)
    else do
      patterns <- separatedBy parser "," parameter
      token <- peek parser
      case (token.kind, reverse patterns) of
        (Reserved "=>", backwards) => do
          pass parser token
          result <- expression parser Everything indent
          pure (abstract backwards result)
        (Reserved "impossible", MkSPattern at _ pattern _ :: earlier) => do
          pass parser token
          pure (abstract earlier (SLambdaCase (through start token.extent) [MkAlternative at pattern Nothing]))
        _ => expected parser "`,` or `=>`"
  where
    parameter : IO SPattern
    parameter = do
      quantity <- patternQuantity parser
      pattern <- atom
      stated <- optionalAfter parser ":" (expression parser BeforeArrow indent)
      pure (MkSPattern (exprSpan pattern) quantity pattern stated)

    abstract : List SPattern -> Expr -> Expr
    abstract backwards result =
      foldl (\inner, pattern => SLambda (through start (exprSpan result)) pattern inner) result backwards

export
caseExpression : Parser -> Int -> Span -> IO Expr
caseExpression parser indent start = do
  first <- lastToken parser
  scrutinee <- viewedExpression parser indent
  sign <- peek parser
  expect parser "of"
  choices <- alternatives parser indent
  at <- since parser start
  landmark parser CaseMark first.ordinal sign $> SCase at scrutinee choices

export
ifExpression : Parser -> Int -> Span -> IO Expr
ifExpression parser indent start = do
  condition <- viewedExpression parser indent
  expect parser "then"
  yes <- viewedExpression parser indent
  expect parser "else"
  no <- expression parser Everything indent
  at <- since parser start
  pure (SIf at condition yes no)

||| Whether a token starts a declaration that no pattern can be mistaken for.
startsOtherDeclaration : Token -> Bool
startsOtherDeclaration token = case token.kind of
  Reserved text => isLowerWord text
  Pragma text => text /= "MkWorld"
  _ => False

||| Whether a token is an operator or projection that passes a test.
namesOperator : (String -> Bool) -> Token -> Bool
namesOperator test token = case token.kind of
  Symbolic text => test text
  Backticked _ text => test text
  Postfix text => test text
  _ => False

||| Whether the tokens from the first up to the second are the left side of a clause and not a pattern: they
||| define one of the declared names, or apply a name that cannot be a constructor.
definesFunction : Parser -> List String -> Token -> Token -> IO Bool
definesFunction parser declared start sign = do
  let before = \test => findAhead parser (\token => token.ordinal >= sign.ordinal || namesOperator test token) start
  defined <- before (\text => elem text declared)
  operator <- before (const True)
  next <- following parser start
  let isApplication = operator.ordinal >= sign.ordinal || namesOperator (== "$") operator
  pure $ defined.ordinal < sign.ordinal || (isApplication && case start.kind of
    Identifier text => elem text declared || (isLowerWord text && next.ordinal < sign.ordinal && not (isToken "@" next))
    _ => False)

declaredNames : SDeclaration -> List String
declaredNames (SSignature _ (MkSClaim _ _ _ text _)) = ["\{text}"]
declaredNames _ = []

||| Whether an entry of a `let` binds a value, given the names that the declarations just before it declare.
||| Among declarations, `name : a = b` states an equation.
bindsValue : Parser -> List String -> Int -> Token -> IO Bool
bindsValue parser declared indent start = do
  let decides = \token => token.ordinal > start.ordinal && (token.indentation <= indent || isAmong signs token)
  sign <- findAhead parser decides start
  isSignature <- startsSignature parser start
  if startsOtherDeclaration start then pure False
    else if not (isToken "=" sign) then pure (isToken ":=" sign)
    else if isSignature then pure (null declared)
    else map not (definesFunction parser declared start sign)
  where
    signs : List String
    signs = ["=", ":=", "in", ";", "let", "with", "impossible", "where"]

||| An entry of a `let` that seems to bind a value. It is a signature after all if its type takes the `=`, as the
||| type after `forall` or a named argument does.
valueEntry : Parser -> Int -> Token -> IO LetEntry
valueEntry parser indent first = do
  let start = first.extent
  quantity <- patternQuantity parser
  pattern <- expression parser OperatorsOnly indent
  stated <- optionalAfter parser ":" (expression parser BeforeEquals indent)
  signed <- acceptIf parser (isAmong ["=", ":="])
  case (signed, pattern, stated) of
    (True, _, _) => do
      value <- expression parser Everything indent
      others <- fallbacks parser indent
      at <- since parser start
      pure (LetValue at (MkSPattern (exprSpan pattern) quantity pattern stated) value others)
    (False, SLeaf (RVar _ written), Just declared) => do
      at <- since parser start
      let claim = MkSClaim at (MkModifiers "" Nothing []) (fromMaybe Many quantity) written.word declared
      landmark parser SignatureMark first.ordinal first $> LetDeclarations [SSignature [] claim]
    _ => expected parser "`=`"

letEntry : Parser -> IORef (List String) -> Int -> IO LetEntry
letEntry parser signatures indent = do
  start <- peek parser
  declared <- readIORef signatures
  isValue <- bindsValue parser declared indent start
  entry <- if isValue then valueEntry parser indent start else map LetDeclarations (declaration parser indent)
  writeIORef signatures $ case entry of
    LetDeclarations found => concatMap declaredNames found ++ declared
    LetValue _ _ _ _ => []
  pure entry

||| The entries after `let`, with each run of declarations as one.
letEntries : Parser -> IO (List LetEntry)
letEntries parser = do
  signatures <- newIORef []
  found <- nonEmpty parser "let" (blockWhile parser 0 startsEntry (letEntry parser signatures))
  pure (map joined (foldl prepend [] (reverse found)))
  where
    -- After a `;` may come the next statement of a `do` instead.
    startsEntry : Token -> IO Bool
    startsEntry start = do
      let decides = isAmong ["=", ":=", ":", "<-", ";", "let", "in"]
      found <- findAhead parser (\token => decides token || token.extent.startLine > start.extent.startLine) start
      pure (isAmong ["=", ":=", ":"] found)

    prepend : List LetEntry -> LetEntry -> List LetEntry
    prepend (LetDeclarations later :: rest) (LetDeclarations earlier) = LetDeclarations (earlier ++ later) :: rest
    prepend rest entry = entry :: rest

    joined : LetEntry -> LetEntry
    joined (LetDeclarations found) = LetDeclarations (joinClauses found)
    joined entry = entry

export
letExpression : Parser -> Int -> Span -> IO Expr
letExpression parser indent start = do
  bindings <- letEntries parser
  expect parser "in"
  result <- expression parser Everything indent
  at <- since parser start
  pure (SLet at bindings result)

||| What follows `rewrite rule in`.
rewritten : Parser -> Int -> Span -> Expr -> IO Expr
rewritten parser indent start rule = do
  result <- expression parser Everything indent
  at <- since parser start
  pure (SRewrite at rule result)

export
rewriteExpression : Parser -> Int -> Span -> IO Expr
rewriteExpression parser indent start = do
  rule <- expression parser Everything indent
  expect parser "in"
  rewritten parser indent start rule

||| What follows the `with` that says which of some overloaded names is meant.
export
preferExpression : Parser -> Reach -> Int -> Span -> IO Expr
preferExpression parser reach indent start = do
  several <- accept parser "["
  names <- if several then separatedBy parser "," (writtenName parser) else map (\one => [one]) (writtenName parser)
  when several (expect parser "]")
  result <- expression parser reach indent
  at <- since parser start
  pure (SPrefer at names result)

||| A statement of a `do` block or a comprehension.
export
statement : Parser -> Int -> IO Statement
statement parser indent = do
  start <- peek parser
  case start.kind of
    Reserved "let" => do
      pass parser start
      bindings <- letEntries parser
      token <- peek parser
      when (isToken "in" token) (refuse parser token.extent LetInStatement)
      at <- since parser start.extent
      pure (DoLet at bindings)
    Reserved "rewrite" => do
      pass parser start
      rule <- expression parser Everything indent
      whole <- accept parser "in"
      if whole then map DoAction (rewritten parser indent start.extent rule)
        else pure (DoRewrite (through start.extent (exprSpan rule)) rule)
    _ => do
      quantity <- patternQuantity parser
      first <- expression parser Everything indent
      stated <- optionalAfter parser ":" (expression parser Everything indent)
      binds <- accept parser "<-"
      case (binds, quantity, stated) of
        (True, _, _) => do
          action <- expression parser Everything indent
          others <- fallbacks parser indent
          at <- since parser start.extent
          pure (DoBind at (MkSPattern (exprSpan first) quantity first stated) action others)
        (False, Nothing, Nothing) => map DoAction (withViews parser indent first)
        _ => expected parser "`<-`"

||| What follows a `do` with the given qualifier. Its statements need not be indented.
export
doExpression : Parser -> Qualifier -> Span -> IO Expr
doExpression parser prefixed start = do
  statements <- nonEmpty parser "do" (block parser 0 (statement parser))
  at <- since parser start
  pure (SDo at prefixed statements)
