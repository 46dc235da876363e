||| The parser's place among the tokens, and the ways to look at them and move on.
module Syntax.Parse.Cursor

import Basic.Diagnostic
import Basic.Span
import Data.IORef
import Data.List
import Support.Escape
import Support.IntMap
import Support.Vector
import Syntax.Lexer
import Syntax.Problem
import Syntax.Surface
import Syntax.Token

%default covering

||| How much of what follows an expression may take.
public export
data Reach
  = Everything
  | ||| Arrows, but not `=`.
    BeforeEquals
  | ||| `=`, but not arrows.
    BeforeArrow
  | ||| Neither.
    OperatorsOnly

||| Throughout the parser, an `indent` is the column of the enclosing block's entry. Only a token to the
||| right of it continues the entry. Within brackets it is 0.
public export
record Parser where
  constructor MkParser
  lexed : Lexed
  upcoming : IORef Token
  nesting : IORef Int
  ||| The latest first.
  marked : IORef (List Landmark)
  giveUp : Escape Diagnostic
  ||| The two rules that every part of the grammar comes back to.
  expressionRule : Parser -> Reach -> Int -> IO Expr
  declarationRule : Parser -> Int -> IO (List SDeclaration)

export %inline
peek : Parser -> IO Token
peek parser = readIORef parser.upcoming

||| The token after one; the end of the input follows itself.
export
following : Parser -> Token -> IO Token
following parser token = case token.kind of
  EndOfInput => pure token
  _ => readAt parser.lexed.tokens (token.ordinal + 1)

||| Moves on past a token.
export
pass : Parser -> Token -> IO ()
pass parser token = do
  next <- following parser token
  writeIORef parser.upcoming next

export
lastToken : Parser -> IO Token
lastToken parser = do
  next <- peek parser
  readAt parser.lexed.tokens (if next.ordinal == 0 then 0 else next.ordinal - 1)

||| From a place to the end of the last token read.
export
since : Parser -> Span -> IO Span
since parser start = do
  final <- lastToken parser
  pure (through start final.extent)

||| Notes a construct that runs from the token with an ordinal to the last one read.
export
landmark : Parser -> Construct -> (first : Int) -> (focus : Token) -> IO ()
landmark parser what first focus = do
  next <- peek parser
  modifyIORef parser.marked (MkLandmark what first focus.ordinal (next.ordinal - 1) ::)

export
refuse : Parser -> Span -> SyntaxProblem -> IO a
refuse parser at problem = throw parser.giveUp (syntaxDiagnostic at problem)

||| Refuses the next token, saying what had to come.
export
expected : Parser -> String -> IO a
expected parser wanted = do
  token <- peek parser
  refuse parser token.extent (ExpectedToken wanted (describeToken token.kind))

||| Whether a token is the given keyword or reserved symbol.
export
isToken : String -> Token -> Bool
isToken wanted token = case token.kind of
  Reserved text => text == wanted
  _ => False

export
isAmong : List String -> Token -> Bool
isAmong wanted token = case token.kind of
  Reserved text => elem text wanted
  _ => False

||| Whether a token is a word that has a meaning only in its place, such as `constructor`.
export
isWord : String -> Token -> Bool
isWord wanted token = case token.kind of
  Identifier text => text == wanted
  _ => False

export
isOperatorToken : Token -> Bool
isOperatorToken token = case token.kind of
  Symbolic _ => True
  Backticked _ _ => True
  _ => False

export
isOperator : String -> Token -> Bool
isOperator wanted token = case token.kind of
  Symbolic text => text == wanted
  _ => False

||| Moves on if the next token passes a test.
export
acceptIf : Parser -> (Token -> Bool) -> IO Bool
acceptIf parser test = do
  token <- peek parser
  if test token then pass parser token >> pure True else pure False

export
accept : Parser -> String -> IO Bool
accept parser wanted = acceptIf parser (isToken wanted)

||| As `accept`, for a token that must continue the entry.
export
acceptWithin : Parser -> Int -> String -> IO Bool
acceptWithin parser indent wanted = acceptIf parser (\token => token.indentation > indent && isToken wanted token)

export
expect : Parser -> String -> IO ()
expect parser wanted = do
  token <- peek parser
  if isToken wanted token then pass parser token else expected parser (quoted wanted)

||| Runs a rule if the given token comes first.
export
optionalAfter : Parser -> String -> IO a -> IO (Maybe a)
optionalAfter parser wanted rule = do
  present <- accept parser wanted
  if present then map Just rule else pure Nothing

||| One or more, with the given token between them.
export
separatedBy : Parser -> String -> IO a -> IO (List a)
separatedBy parser separator rule = go []
  where
    go : List a -> IO (List a)
    go done = do
      item <- rule
      more <- accept parser separator
      if more then go (item :: done) else pure (reverse (item :: done))

||| Runs a rule for as long as the next token passes a test.
export
repeatWhile : Parser -> (Token -> Bool) -> IO a -> IO (List a)
repeatWhile parser test rule = go []
  where
    go : List a -> IO (List a)
    go done = do
      token <- peek parser
      if test token then rule >>= \item => go (item :: done) else pure (reverse done)

nestingLimit : Int
nestingLimit = 20000

||| Runs a rule that can come back to itself.
export
nested : Parser -> IO a -> IO a
nested parser rule = do
  depth <- readIORef parser.nesting
  if depth >= nestingLimit then peek parser >>= \token => refuse parser token.extent (NestedTooDeeply nestingLimit)
    else do
      writeIORef parser.nesting (depth + 1)
      result <- rule
      writeIORef parser.nesting depth
      pure result

export
expression : Parser -> Reach -> Int -> IO Expr
expression parser reach indent = nested parser (parser.expressionRule parser reach indent)

||| One entry of a block of declarations. A signature for several names gives one each.
export
declaration : Parser -> Int -> IO (List SDeclaration)
declaration parser indent = nested parser (parser.declarationRule parser indent)

||| The doc comment before a token, with a line break between its lines.
export
documentationAt : Parser -> Token -> String
documentationAt parser token = case lookupMap token.ordinal parser.lexed.docComments of
  Just backwards => concat (intersperse "\n" (reverse backwards))
  Nothing => ""

||| 1 for an opening bracket, -1 for a closing one.
export
bracketStep : Token -> Int
bracketStep token = case token.kind of
  Reserved text =>
    if elem text ["(", "[", "{", "[<", "[|", "@{", ".(", "\\{"] then 1
    else if elem text [")", "]", "}", "|]"] then 0 - 1
    else 0
  _ => 0

||| The token after one, or after the bracket that closes it.
export
beyondGroup : Parser -> Token -> IO Token
beyondGroup parser start = go 0 start
  where
    go : Int -> Token -> IO Token
    go depth token = do
      next <- following parser token
      let inside = depth + bracketStep token
      if inside <= 0 then pure next else go inside next

||| The first token from the given one on, outside any bracket that opens there, that passes a test. The
||| search also stops at a closing bracket and at the end of the input.
export
findAhead : Parser -> (Token -> Bool) -> Token -> IO Token
findAhead parser test token =
  if test token || token.indentation == 0 || bracketStep token < 0 then pure token
  else beyondGroup parser token >>= findAhead parser test
