||| Going on after a syntax error. Its declaration is lost, up to the next line that can start another.
module Syntax.Parse.Recovery

import Basic.Diagnostic
import Basic.Span
import Data.IORef
import Data.List
import Support.Escape
import Syntax.Parse.Cursor
import Syntax.Parse.Layout
import Syntax.Parse.Name
import Syntax.Surface
import Syntax.Token

%default covering

||| The first flaw that the lexer found among some tokens, or else the parser's error, which may be due to one.
export
firstFault : List Token -> Diagnostic -> Diagnostic
firstFault tokens fault = maybe fault snd (head' (sortBy (comparing fst) (mapMaybe flawOf tokens)))
  where
    flawOf : Token -> Maybe (Int, Diagnostic)
    flawOf (MkToken (Flawed rank flaw) _ _ _) = Just (rank, flaw)
    flawOf _ = Nothing

||| The tokens that no bracket among them encloses, without those brackets.
outermost : List Token -> List Token
outermost = go 0
  where
    go : Int -> List Token -> List Token
    go _ [] = []
    go depth (token :: rest) =
      let inside = max 0 (depth + bracketStep token) in
      if depth == 0 && inside == 0 then token :: go 0 rest else go inside rest

wordOf : Token -> Maybe Label
wordOf token = case token.kind of
  Identifier text => Just (fromString text)
  Qualified _ text => Just (fromString text)
  Postfix text => Just (fromString text)
  Symbolic text => Just (User text)
  Backticked _ text => Just (User text)
  _ => Nothing

||| The words that directly follow one of some marks.
wordsAfter : List String -> List Token -> List Label
wordsAfter marks tokens = mapMaybe (wordOf . snd) (filter (isAmong marks . fst) (zip tokens (drop 1 tokens)))

||| What a signature, a clause or the heading of an interface or implementation may be about.
subjects : List Token -> List Label
subjects tokens =
  let (left, rest) = break endsLeft (outermost tokens)
      typed = if any (isToken ":") (take 1 rest) then take 1 (reverse left) else []
  in mapMaybe wordOf (take 1 left ++ filter (not . isIdentifier) left ++ typed) ++ wordsAfter [",", "=>", "]"] left
  where
    endsLeft : Token -> Bool
    endsLeft (MkToken (Flawed _ _) _ _ _) = True
    endsLeft token = isAmong [":", "=", "|", "with", "impossible", "where"] token

||| The words that the entries of a block seem to declare or define. Its tokens do not parse, so this is a guess.
lostWords : List Token -> List Label
lostWords [] = []
lostWords (start :: others) =
  let (entry, later) = span (\token => token.indentation > start.indentation || endsBlock token) others
  in ofEntry (start :: entry) ++ lostWords later
  where
    ofEntry : List Token -> List Label
    ofEntry [] = []
    ofEntry tokens@(first :: rest) =
      let (heading, body) = break (isToken "where") rest
          members = \_ => lostWords (drop 1 body) in
      case first.kind of
        Reserved "data" => subjects heading ++ wordsAfter ["=", "|"] (outermost heading) ++ members ()
        Reserved "record" => subjects heading ++ concatMap (\field => [field, postfix field]) (members ())
        Reserved "interface" => subjects heading ++ members ()
        Reserved "failing" => []
        Reserved "(" => subjects tokens
        Reserved keyword =>
          if not (elem keyword ["namespace", "mutual", "parameters", "using"]) then ofEntry rest
          else lostWords (dropWhile (\token => token.extent.startLine == first.extent.startLine) rest)
        Identifier "constructor" => subjects rest
        Pragma _ => ofEntry rest
        LiteralToken _ => ofEntry rest
        Flawed _ _ => ofEntry rest
        _ => subjects tokens

||| Passes over the entry that starts at a token, and has an error. The next one starts no earlier than the line of the
||| error, since the lines of a `do` or a `case` need not be indented.
lose : Parser -> (column : Int) -> Token -> Diagnostic -> IO (List SDeclaration)
lose parser column start fault = do
  culprits <- map (filter ((== fault.place) . extent)) (sequence [peek parser, lastToken parser])
  skipped <- following parser start >>= go (bracketStep start) start [start]
  pure [SLost (firstFault (culprits ++ skipped) fault) (lostWords (reverse skipped))]
  where
    startsEntry : (before : Token) -> Token -> Bool
    startsEntry before token = case token.kind of
      StringTexts _ => False
      Reserved "\\{" => False
      _ => token.indentation <= column && token.extent.startLine > before.extent.endLine && not (endsBlock token)
             && token.extent.startLine >= fault.place.startLine

    go : (depth : Int) -> (before : Token) -> List Token -> Token -> IO (List Token)
    go depth before skipped token =
      if token.indentation == 0 || (depth == 0 && (bracketStep token < 0 || startsEntry before token))
        then writeIORef parser.upcoming token $> skipped
        else following parser token >>= go (depth + bracketStep token) token (token :: skipped)

||| Runs the rule for one entry in a column. An error loses the entry.
guarded : Parser -> (column : Int) -> IO (List SDeclaration) -> IO (List SDeclaration)
guarded parser column rule = do
  start <- peek parser
  depth <- readIORef parser.nesting
  catch parser.giveUp rule (\fault => writeIORef parser.nesting depth >> lose parser column start fault)

||| A block of declarations to the right of a column, each of which stands or falls alone.
export
recoveringBlock : (Int -> IO (List SDeclaration)) -> Parser -> Int -> IO (List SDeclaration)
recoveringBlock rule parser outer = map (joinClauses . reverse) (go [])
  where
    entry : Int -> IO (List SDeclaration)
    entry column = guarded parser column $ do
      found <- nested parser (rule column)
      token <- peek parser
      let isOver = token.indentation == 0 || (token.indentation <= column && not (endsBlock token))
      if isOver || isAmong [";", "}"] token then pure found else unexpected parser

    -- After a line that is out of line, the block starts afresh.
    go : List SDeclaration -> IO (List SDeclaration)
    go earlier = do
      first <- peek parser
      found <- map (foldl (foldl (flip (::))) earlier) (block parser outer entry)
      token <- peek parser
      if token.indentation <= outer || (outer > 0 && isAmong [";", "}"] token) then pure found else
        case (found, token.ordinal > first.ordinal) of
          (SLost _ _ :: _, True) => go found
          _ => guarded parser first.indentation (unexpected parser) >>= \stray => go (stray ++ found)
