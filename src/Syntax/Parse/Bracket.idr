||| What stands between brackets: tuples, sections, binders, lists, record updates, arguments and slices.
module Syntax.Parse.Bracket

import Basic.Span
import Data.List
import Data.Maybe
import Support.Path
import Syntax.Parse.Binder
import Syntax.Parse.Control
import Syntax.Parse.Cursor
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

||| Round brackets hold an expression, or the start of one that binds.
public export
data Parenthesised
  = Enclosed Expr
  | ||| `(x, y : type)`.
    TypedBinders (List SBinder)
  | ||| The left operand of a binding operator, if it is not just a typed name.
    BoundOperand BindingKind SPattern Expr

inner : Parser -> IO Expr
inner parser = expression parser Everything 0

||| The components of a tuple after the first, if there are any.
tupleFrom : Parser -> Span -> Maybe Expr -> IO Expr

||| What follows `**`.
secondOfPair : Parser -> IO Expr

pairWith : Parser -> Span -> Expr -> Maybe Expr -> IO Expr
pairWith parser start first stated = do
  second <- nested parser (secondOfPair parser)
  pure (SDependentPair (through start (exprSpan second)) first stated second)

||| An expression, or the dependent pair that it starts.
pairFrom : Parser -> Expr -> IO Expr
pairFrom parser first = do
  paired <- accept parser "**"
  if paired then pairWith parser (exprSpan first) first Nothing else pure first

secondOfPair parser = do
  first <- inner parser
  stated <- optionalAfter parser ":" (inner parser)
  case stated of
    Just _ => expect parser "**" >> pairWith parser (exprSpan first) first stated
    Nothing => pairFrom parser first >>= \whole => tupleFrom parser (exprSpan first) (Just whole)

tupleFrom parser start first = do
  others <- repeatWhile parser (isToken ",") (expect parser "," >> component)
  token <- peek parser
  case (first, others) of
    (Just only, []) => pure only
    _ => pure (STuple (through start token.extent) (first :: others))
  where
    component : IO (Maybe Expr)
    component = do
      token <- peek parser
      if isToken "," token || isToken ")" token then pure Nothing else map Just (inner parser >>= pairFrom parser)

||| The pattern that a binder's name makes.
export
binderPattern : Span -> Label -> Expr
binderPattern at "_" = wildcard at
binderPattern at text = nameExpr at text

||| The contents of brackets that start with `name :`.
startingWithName : Parser -> Span -> IO Parenthesised
startingWithName parser start = do
  binders <- explicitBinders parser wildcard
  token <- peek parser
  case (token.kind, binders) of
    (Reserved "**", [MkSBinder at Nothing _ text domain]) => do
      pass parser token
      map Enclosed (pairWith parser start (binderPattern at text) (Just domain))
    (Reserved "<-", [MkSBinder at quantity _ text domain]) => do
      pass parser token
      map (BoundOperand AutoBinding (MkSPattern at quantity (binderPattern at text) (Just domain))) (inner parser)
    _ => pure (TypedBinders binders)

||| The contents of brackets that start with an expression.
startingWithExpression : Parser -> Span -> Token -> IO Parenthesised
startingWithExpression parser start opening = do
  first <- inner parser
  token <- peek parser
  let bound = \stated => MkSPattern (exprSpan first) Nothing first stated
  case token.kind of
    Reserved ")" => case first of
      SChain _ links => do
        final <- lastToken parser
        let isSection = isOperatorToken opening || isOperatorToken final
        pure (Enclosed (if isSection then SSection (through start token.extent) links else first))
      _ => pure (Enclosed first)
    Reserved "<-" => pass parser token >> map (BoundOperand AutoBinding (bound Nothing)) (inner parser)
    Reserved ":" => do
      pass parser token
      domain <- inner parser
      value <- optionalAfter parser "<-" (inner parser)
      case value of
        Just given => pure (BoundOperand AutoBinding (bound (Just domain)) given)
        Nothing => pure (BoundOperand TypeBinding (bound (Just domain)) domain)
    _ => do
      whole <- withViews parser 0 first >>= pairFrom parser
      map Enclosed (tupleFrom parser start (Just whole))

||| What follows the `(` at a place, with the `)`.
export
parenthesised : Parser -> Span -> IO Parenthesised
parenthesised parser start = do
  token <- peek parser
  named <- startsSignature parser token
  contents <- if named then startingWithName parser start else case token.kind of
    Reserved ")" => pure (Enclosed (SLeaf (RUnit (through start token.extent))))
    Reserved "," => map Enclosed (tupleFrom parser start Nothing)
    _ => startingWithExpression parser start token
  expect parser ")"
  pure contents

||| As `parenthesised`, where nothing can be bound.
export
enclosed : Parser -> Span -> IO Expr
enclosed parser start = do
  contents <- parenthesised parser start
  case contents of
    Enclosed found => pure found
    _ => since parser start >>= \at => refuse parser at BinderWithoutBody

elements : Parser -> IO (List Expr)
elements parser = do
  token <- peek parser
  if isToken "]" token then pure [] else separatedBy parser "," (inner parser)

closeList : Parser -> Span -> IO Span
closeList parser start = do
  closed <- accept parser "]"
  if closed then since parser start else expected parser "`,` or `]`"

||| What follows the `[` at a place: a list, a range or a comprehension.
export
listExpression : Parser -> Span -> IO Expr
listExpression parser start = do
  items <- elements parser
  token <- peek parser
  case (token.kind, items) of
    (Reserved "..", [first]) => pass parser token >> range first Nothing
    (Reserved "..", [first, second]) => pass parser token >> range first (Just second)
    (Reserved "|", [result]) => do
      pass parser token
      conditions <- separatedBy parser "," (statement parser 0)
      at <- closeList parser start
      pure (SComprehension at result conditions)
    _ => map (\at => SList at items) (closeList parser start)
  where
    range : Expr -> Maybe Expr -> IO Expr
    range first second = do
      token <- peek parser
      final <- if isToken "]" token then pure Nothing else map Just (inner parser)
      expect parser "]"
      at <- since parser start
      pure (SRange at first second final)

export
snocListExpression : Parser -> Span -> IO Expr
snocListExpression parser start = do
  items <- elements parser
  at <- closeList parser start
  pure (SSnocList at items)

||| What follows a `[|` with the given qualifier.
export
idiomExpression : Parser -> Qualifier -> Span -> IO Expr
idiomExpression parser prefixed start = do
  applied <- inner parser
  expect parser "|]"
  at <- since parser start
  pure (SIdiom at prefixed applied)

||| What follows the first `\{` of a string.
export
interpolation : Parser -> Span -> IO Expr
interpolation parser start = do
  slices <- separatedBy parser "\\{" (inner parser <* expect parser "}")
  token <- peek parser
  case token.kind of
    StringTexts texts => pass parser token >> pure (SInterpolation (through start token.extent) texts slices)
    _ => expected parser "the rest of the string"

||| The path of a field that starts at a token, and the token after it.
fieldPath : Parser -> Token -> IO (List String, Token)
fieldPath parser start = case start.kind of
  Identifier text => extend [text] start
  Qualified prefixed text => extend (text :: reverse (splitAtEach '.' prefixed)) start
  _ => pure ([], start)
  where
    extend : List String -> Token -> IO (List String, Token)
    extend backwards final = do
      token <- following parser final
      next <- following parser token
      case (token.kind, next.kind) of
        (Postfix text, _) => extend (drop 1 (splitAtEach '.' text) ++ backwards) token
        (Reserved "->", Identifier text) => extend (text :: backwards) next
        _ => pure (reverse backwards, token)

||| Whether the `{` of a token starts a record update.
export
startsUpdate : Parser -> Token -> IO Bool
startsUpdate parser brace = do
  (_, sign) <- following parser brace >>= fieldPath parser
  pure (isToken ":=" sign || isOperator "$=" sign)

||| What follows the `{` of a record update. After the keyword `record`, `=` also sets a field.
export
updateExpression : Parser -> Bool -> Span -> IO Expr
updateExpression parser afterKeyword start = do
  fields <- separatedBy parser "," field
  expect parser "}"
  at <- since parser start
  pure (SUpdate at fields)
  where
    field : IO SField
    field = do
      first <- peek parser
      (path, sign) <- fieldPath parser first
      when (null path) (expected parser "the name of a field")
      let sets = isToken ":=" sign || (afterKeyword && isToken "=" sign)
      unless (sets || isOperator "$=" sign) $
        refuse parser sign.extent (ExpectedToken "`:=` or `$=`" (describeToken sign.kind))
      pass parser sign
      value <- inner parser
      at <- since parser first.extent
      pure (if sets then SSet at (map User path) value else SModify at (map User path) value)

||| What follows the `{` of named arguments.
export
namedArguments : Parser -> Span -> IO (List SArgument)
namedArguments parser start = do
  token <- peek parser
  arguments <- if isToken "}" token then pure [SAllNamed (through start token.extent)]
    else separatedBy parser "," argument
  closed <- accept parser "}"
  if closed then pure arguments else expected parser "`,` or `}`"
  where
    argument : IO SArgument
    argument = do
      (at, text) <- boundName parser
      if text == "_" then pure (SAllNamed at) else do
        value <- optionalAfter parser "=" (inner parser)
        pure (SNamed at text (fromMaybe (nameExpr at text) value))
