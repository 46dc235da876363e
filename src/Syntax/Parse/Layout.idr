||| Blocks: entries that line up in a column, or stand between braces.
|||
||| An entry ends at the first token that it cannot take. The block goes on if that token is in its column
||| or follows a `;`, and otherwise leaves the token to whatever encloses it.
module Syntax.Parse.Layout

import Basic.Span
import Syntax.Parse.Cursor
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Surface
import Syntax.Token

%default covering

||| Whether a token can only carry on something that began before it.
export
endsBlock : Token -> Bool
endsBlock token = case token.kind of
  Reserved text =>
    elem text [")", "]", "}", "|]", ",", ";", "where", "in", "then", "else", "of"]
      || elem text ["|", "=", "=>", "->", "**", ":", "<-"]
  EndOfInput => True
  _ => False

skipSemicolons : Parser -> Token -> IO Token
skipSemicolons parser token = if isToken ";" token then following parser token >>= skipSemicolons parser else pure token

dropSemicolons : Parser -> IO ()
dropSemicolons parser = do
  more <- accept parser ";"
  when more (dropSemicolons parser)

||| The entries in a column. After a `;`, `resumes` tells whether a token starts another of them.
export
aligned : Parser -> Int -> (Token -> IO Bool) -> (Int -> IO a) -> IO (List a)
aligned parser column resumes entry = go []
  where
    go : List a -> IO (List a)
    go done = do
      item <- entry column
      token <- peek parser
      more <- if not (isToken ";" token) then pure (token.indentation == column && not (endsBlock token)) else do
        next <- skipSemicolons parser token
        continues <- if next.indentation >= column && not (endsBlock next) then resumes next else pure False
        when (continues || endsBlock next) (dropSemicolons parser)
        pure continues
      if more then go (item :: done) else pure (reverse (item :: done))

||| The entries after a `{`, and the `}`.
braced : Parser -> (Int -> IO a) -> List a -> IO (List a)
braced parser entry done = do
  dropSemicolons parser
  start <- peek parser
  if isToken "}" start then pass parser start >> pure (reverse done) else do
    item <- entry start.indentation
    token <- peek parser
    if isToken ";" token || isToken "}" token || (token.indentation <= start.indentation && not (endsBlock token))
      then braced parser entry (item :: done)
      else expected parser "`;` or `}`"

||| Whether a token is the `{` of a block, and not of an implicit binder that starts its first entry.
opensBraces : Parser -> Token -> IO Bool
opensBraces parser token =
  if not (isToken "{" token) then pure False else do
    inside <- following parser token
    binds <- startsSignature parser inside
    if binds then map (not . isToken "->") (beyondGroup parser token)
      else pure (not (isToken "auto" inside || isToken "default" inside))

||| A block whose entries are to the right of a column, with a test for going on after a `;`.
export
blockWhile : Parser -> Int -> (Token -> IO Bool) -> (Int -> IO a) -> IO (List a)
blockWhile parser outer resumes entry = do
  token <- peek parser
  explicit <- opensBraces parser token
  if explicit then pass parser token >> braced parser entry []
    else if token.indentation <= outer || endsBlock token then pure []
    else aligned parser token.indentation resumes entry

||| A block, perhaps empty, whose entries are to the right of a column.
export
block : Parser -> Int -> (Int -> IO a) -> IO (List a)
block parser outer entry = blockWhile parser outer (\_ => pure True) entry

export
declarationBlock : Parser -> Int -> IO (List SDeclaration)
declarationBlock parser outer = map (joinClauses . join) (block parser outer (declaration parser))

||| Refuses an empty block after the given keyword.
export
nonEmpty : Parser -> String -> IO (List a) -> IO (List a)
nonEmpty parser keyword rule = do
  items <- rule
  token <- peek parser
  if null items then refuse parser token.extent (EmptyBlock keyword) else pure items

||| Refuses the next token, which no block has taken.
export
unexpected : Parser -> IO a
unexpected parser = do
  token <- peek parser
  before <- lastToken parser
  let startsLine = before.extent.endLine < token.extent.startLine && not (endsBlock token)
  refuse parser token.extent ((if startsLine then Misaligned else LeftOver) (describeToken token.kind))
