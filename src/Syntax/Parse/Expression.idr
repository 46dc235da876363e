||| Expressions, from atoms through applications and chains of operators to function types.
module Syntax.Parse.Expression

import Basic.Literal
import Basic.Span
import Data.List
import Syntax.Parse.Binder
import Syntax.Parse.Bracket
import Syntax.Parse.Control
import Syntax.Parse.Cursor
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

||| An expression that can be an argument as it stands.
export
atom : Parser -> Int -> IO Expr

||| The postfix projections that come next, as names.
projections : Parser -> Int -> List Expr -> IO (List Expr)
projections parser indent done = do
  token <- peek parser
  case token.kind of
    Postfix text =>
      if token.indentation > indent
        then pass parser token >> projections parser indent (nameExpr token.extent (fromString text) :: done)
        else pure (reverse done)
    _ => pure (reverse done)

projected : Parser -> Int -> Expr -> IO Expr
projected parser indent subject = do
  token <- peek parser
  case token.kind of
    Postfix _ => map (foldl select subject) (projections parser indent [])
    _ => pure subject
  where
    select : Expr -> Expr -> Expr
    select whole field = SApply (through (exprSpan whole) (exprSpan field)) field [SPositional whole]

||| The atom that starts with a keyword or symbol, which has been passed.
reservedAtom : Parser -> Int -> Span -> String -> IO Expr
reservedAtom parser _ at "(" = enclosed parser at
reservedAtom _ _ at "_" = pure (SLeaf (RWild at))
reservedAtom parser _ at "[" = listExpression parser at
reservedAtom parser _ at "\\{" = interpolation parser at
reservedAtom parser _ at "{" = updateExpression parser False at
reservedAtom parser _ at "record" = expect parser "{" >> updateExpression parser True at
reservedAtom parser _ at "[<" = snocListExpression parser at
reservedAtom parser _ at "[|" = idiomExpression parser Unqualified at
reservedAtom _ _ at "?" = pure (SLeaf (RInfer at))
reservedAtom parser indent at "!" = do
  action <- nested parser (atom parser indent)
  whole <- since parser at
  pure (SBang whole action)
reservedAtom parser _ at ".(" = do
  forced <- enclosed parser at
  whole <- since parser at
  pure (SDot whole forced)
reservedAtom parser _ at text = refuse parser at (ExpectedToken "an expression" (quoted text))

pragmaAtom : Parser -> Int -> Span -> String -> IO Expr
pragmaAtom _ _ at "search" = pure (SLeaf (RSearch at))
pragmaAtom _ _ at "World" = pure (SLeaf (RScalar at WorldType))
pragmaAtom _ _ at "MkWorld" = pure (SLeaf (RLiteral at TheWorld))
pragmaAtom parser _ at "runElab" = refuse parser at (UnsupportedReflection "`%runElab`")
pragmaAtom parser indent _ "logging" = do
  _ <- optionalString parser indent
  _ <- smallNumber parser
  expression parser Everything indent
pragmaAtom parser indent at "inline" = expect parser "case" >> caseExpression parser indent at
pragmaAtom parser _ at text = refuse parser at (ExpectedToken "an expression" (quoted ("%" ++ text)))

atom parser indent = do
  token <- peek parser
  pass parser token
  let at = token.extent
  found <- case token.kind of
    Identifier text => do
      next <- peek parser
      if isToken "@" next then do
          pass parser next
          pattern <- nested parser (atom parser indent)
          whole <- since parser at
          pure (SAs whole (User text) pattern)
        else case builtIn at text of
          Just special => pure special
          Nothing => pure (nameExpr at (fromString text))
    Reserved text => reservedAtom parser indent at text
    LiteralToken literal => pure (SLeaf (ROverloaded at literal))
    Qualified prefixed "[|" => expect parser "[|" >> idiomExpression parser (Under prefixed) at
    Qualified prefixed "do" => doExpression parser (Under prefixed) at
    Qualified prefixed text => pure (SLeaf (RVar at (MkWritten (Under prefixed) (fromString text))))
    HoleName text => pure (SLeaf (RHole at text))
    Pragma text => pragmaAtom parser indent at text
    Postfix text => do
      fields <- projections parser indent [nameExpr at (fromString text)]
      whole <- since parser at
      pure (SProjections whole fields)
    other => refuse parser at (ExpectedToken "an expression" (describeToken other))
  projected parser indent found

||| The rule for what follows a token that starts an expression with no end of its own.
openEnded : Parser -> Int -> Token -> Maybe (IO Expr)
openEnded parser indent token = case token.kind of
  Reserved "\\" => Just (lambda parser (atom parser indent) indent token.extent)
  Reserved "do" => Just (doExpression parser Unqualified token.extent)
  Reserved "case" => Just (caseExpression parser indent token.extent)
  Reserved "if" => Just (ifExpression parser indent token.extent)
  Reserved "let" => Just (letExpression parser indent token.extent)
  Reserved "rewrite" => Just (rewriteExpression parser indent token.extent)
  Qualified prefixed "do" => Just (doExpression parser (Under prefixed) token.extent)
  _ => Nothing

startsAtom : Token -> Bool
startsAtom token = case token.kind of
  Identifier _ => True
  Reserved "(" => True
  Reserved "_" => True
  Reserved "[" => True
  Reserved "\\{" => True
  Reserved "[<" => True
  Reserved "[|" => True
  Reserved "!" => True
  Reserved "?" => True
  Reserved ".(" => True
  Reserved "record" => True
  LiteralToken _ => True
  Qualified _ text => text /= "do"
  HoleName _ => True
  Pragma text => elem text ["search", "World", "MkWorld", "runElab"]
  _ => False

||| The arguments that come next, last first, on top of the given ones.
export
argumentsOnto : Parser -> Int -> List SArgument -> IO (List SArgument)
argumentsOnto parser indent done = do
  token <- peek parser
  if token.indentation <= indent then pure done
    else if startsAtom token then positional
    else case token.kind of
      Reserved "{" => do
        updates <- startsUpdate parser token
        if updates then positional else do
          pass parser token
          named <- namedArguments parser token.extent
          argumentsOnto parser indent (reverse named ++ done)
      Reserved "@{" => do
        pass parser token
        value <- expression parser Everything 0
        expect parser "}"
        argumentsOnto parser indent (SInstance value :: done)
      _ => case openEnded parser indent token of
        Just rule => pass parser token >> map (\final => SPositional final :: done) rule
        Nothing => pure done
  where
    positional : IO (List SArgument)
    positional = do
      argument <- atom parser indent
      argumentsOnto parser indent (SPositional argument :: done)

applied : Parser -> Int -> Span -> Expr -> IO Expr
applied parser indent start function = do
  backwards <- argumentsOnto parser indent []
  case backwards of
    [] => pure function
    _ => do
      at <- since parser start
      pure (applyExpr at function (reverse backwards))

operatorAt : Token -> Maybe SOperator
operatorAt token = case token.kind of
  Symbolic text => Just (MkOperator token.extent (MkWritten Unqualified (User text)))
  Backticked prefixed text => Just (MkOperator token.extent (MkWritten (qualifiedBy prefixed) (User text)))
  _ => Nothing

||| The function type that some binders start, once its arrow has been passed.
functionType : Parser -> Reach -> Int -> Span -> List SBinder -> IO Expr
functionType parser reach indent start binders = do
  codomain <- expression parser reach indent
  at <- since parser start
  pure (SPi at binders codomain)

||| What follows binders in brackets.
afterBinders : Parser -> Int -> Span -> List SBinder -> IO Expr
afterBinders parser indent start binders = do
  token <- peek parser
  case token.kind of
    Reserved "->" => pass parser token >> functionType parser Everything indent start binders
    Reserved "=>" => pass parser token >> functionType parser Everything indent start (map searchedBinder binders)
    _ => since parser start >>= \at => refuse parser at BinderWithoutBody

||| What follows the left operand of a binding operator.
afterBound : Parser -> Int -> Span -> BindingKind -> SPattern -> Expr -> IO Expr
afterBound parser indent start binding pattern value = do
  token <- peek parser
  case operatorAt token of
    Nothing => since parser start >>= \at => refuse parser at BinderWithoutBody
    Just operator => do
      pass parser token
      scope <- expression parser Everything indent
      at <- since parser start
      pure (SBinding at binding pattern value operator scope)

operand : Parser -> Reach -> Int -> Token -> IO Expr
operand parser reach indent token = case token.kind of
  Identifier _ => application
  Reserved "(" => do
    pass parser token
    contents <- parenthesised parser start
    next <- peek parser
    case (contents, operatorAt next) of
      (Enclosed found, _) => projected parser indent found >>= applied parser indent start
      (TypedBinders [MkSBinder at quantity _ text domain], Just _) =>
        afterBound parser indent start TypeBinding (MkSPattern at quantity (binderPattern at text) (Just domain)) domain
      (TypedBinders binders, _) => afterBinders parser indent start binders
      (BoundOperand binding pattern value, _) => afterBound parser indent start binding pattern value
  Reserved "{" => do
    updates <- startsUpdate parser token
    if updates then application else do
      pass parser token
      implicitBinders parser (atom parser 0) >>= afterBinders parser indent start
  Reserved "forall" => pass parser token >> quantifiedBinders parser >>= functionType parser Everything indent start
  Reserved "with" => pass parser token >> preferExpression parser reach indent start
  _ => case openEnded parser indent token of
    Just rule => pass parser token >> rule
    Nothing => application
  where
    start : Span
    start = token.extent

    application : IO Expr
    application = atom parser indent >>= applied parser indent token.extent

takesEquals : Reach -> Bool
takesEquals Everything = True
takesEquals BeforeArrow = True
takesEquals _ = False

takesArrows : Reach -> Bool
takesArrows Everything = True
takesArrows BeforeEquals = True
takesArrows _ = False

||| The links of a chain from an operand or prefix operator on, last first, on top of the given ones.
||| Before a `)`, the chain may end with an operator.
linksOnto : Parser -> Reach -> Int -> List Link -> IO (List Link)
linksOnto parser reach indent done = do
  token <- peek parser
  case operatorAt token of
    Just operator => pass parser token >> linksOnto parser reach indent (LinkOperator operator :: done)
    Nothing => do
      found <- operand parser reach indent token
      next <- peek parser
      case if next.indentation > indent then joining next else Nothing of
        Nothing => pure (LinkOperand found :: done)
        Just operator => do
          pass parser next
          after <- peek parser
          let extended = LinkOperator operator :: LinkOperand found :: done
          if isToken ")" after then pure extended else linksOnto parser reach indent extended
  where
    joining : Token -> Maybe SOperator
    joining token =
      if takesEquals reach && isToken "=" token then Just (MkOperator token.extent (MkWritten Unqualified "="))
      else operatorAt token

||| The expression that some links make, given last first, from a place to the last token read.
chainOf : Parser -> Span -> List Link -> IO Expr
chainOf _ _ [LinkOperand only] = pure only
chainOf parser start backwards = map (\at => SChain at (reverse backwards)) (since parser start)

||| The function type whose arrow comes after some links. It starts after their last `$`, if they have one.
afterArrow : Parser -> Reach -> Int -> Span -> SPlicity -> List Link -> IO Expr
afterArrow parser reach indent start supply backwards = do
  let (argument, earlier) = break isDollar backwards
  let from = if null earlier then start else foldl (\_, link => linkSpan link) start argument
  domain <- chainOf parser from argument
  peek parser >>= pass parser
  whole <- functionType parser reach indent from [unnamedBinder supply domain]
  chainOf parser start (LinkOperand whole :: earlier)
  where
    isDollar : Link -> Bool
    isDollar (LinkOperator (MkOperator _ written)) = written.word == "$"
    isDollar (LinkOperand _) = False

    linkSpan : Link -> Span
    linkSpan (LinkOperator (MkOperator at _)) = at
    linkSpan (LinkOperand found) = exprSpan found

export
anyExpression : Parser -> Reach -> Int -> IO Expr
anyExpression parser reach indent = do
  start <- peek parser
  backwards <- linksOnto parser reach indent []
  token <- peek parser
  case (token.indentation > indent && takesArrows reach, token.kind) of
    (True, Reserved "->") => afterArrow parser reach indent start.extent SExplicit backwards
    (True, Reserved "=>") => afterArrow parser reach indent start.extent SAuto backwards
    _ => chainOf parser start.extent backwards
