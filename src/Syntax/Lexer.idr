||| Turning text into an array of tokens whose brackets balance. It never fails: what is wrong becomes a token too.
module Syntax.Lexer

import Basic.Diagnostic
import Basic.Literal
import Basic.Span
import Data.IORef
import Data.List
import Data.Maybe
import Support.IntMap
import Support.Vector
import Syntax.Lex.Comment
import Syntax.Lex.Quotation
import Syntax.Lex.Word
import Syntax.Problem
import Syntax.Source
import Syntax.Token

%default covering

record Lexer where
  constructor MkLexer
  source : File
  output : Vector Token
  docLines : IORef (IntMap (List String))
  ||| Warnings, the latest first.
  noticed : IORef (List Diagnostic)
  flawCount : IORef Int
  ||| Whether to stop at the first token that no header can hold.
  headerOnly : Bool

||| Something that is still to be closed.
record Opening where
  constructor MkOpening
  openerOrdinal : Int
  openerSpan : Span
  opener, closer : String
  ||| The string that goes on after it, if it is a slice.
  interrupted : Maybe Quotation

flaw : Lexer -> Span -> SyntaxProblem -> IO TokenKind
flaw lexer at problem = do
  count <- readIORef lexer.flawCount
  writeIORef lexer.flawCount (count + 1)
  pure (Flawed count (syntaxDiagnostic at problem))

within : Lexer -> Int -> Int -> Int -> Span
within lexer line column width = MkSpan lexer.source line column line (column + width)

store : Lexer -> TokenKind -> Span -> IO ()
store lexer found at = do
  count <- vectorSize lexer.output
  _ <- push lexer.output (MkToken found at at.startColumn count)
  pure ()

||| The end of the input is placed just after the last token, which is where something is missing.
storeEnd : Lexer -> IO ()
storeEnd lexer = do
  count <- vectorSize lexer.output
  at <- if count == 0 then pure (within lexer 1 1 0) else do
    final <- readAt lexer.output (count - 1)
    pure (within lexer final.extent.endLine final.extent.endColumn 0)
  _ <- push lexer.output (MkToken EndOfInput at 0 count)
  pure ()

fitsHeader : TokenKind -> Bool
fitsHeader (Identifier _) = True
fitsHeader (Qualified _ _) = True
fitsHeader (Reserved text) = elem text ["module", "import", "public", ";"]
fitsHeader _ = False

unclosed : Lexer -> (wrongCloser : Maybe Span) -> Opening -> IO ()
unclosed lexer wrong opening = do
  found <- flaw lexer opening.openerSpan (UnclosedBracket opening.opener wrong)
  token <- readAt lexer.output opening.openerOrdinal
  writeAt lexer.output opening.openerOrdinal ({ kind := found } token)

||| Reads on from a line and column, inside the given openings, innermost first.
scan : Lexer -> List Opening -> Int -> Int -> List Char -> IO ()

emit : Lexer -> List Opening -> Int -> Int -> TokenKind -> Int -> List Char -> IO ()
emit lexer openings line column found width rest = do
  store lexer found (within lexer line column width)
  if lexer.headerOnly && not (fitsHeader found) then storeEnd lexer else scan lexer openings line (column + width) rest

storeFlaw : Lexer -> Span -> SyntaxProblem -> IO ()
storeFlaw lexer at problem = flaw lexer at problem >>= \found => store lexer found at

emitFlaw : Lexer -> List Opening -> Int -> Int -> SyntaxProblem -> Int -> List Char -> IO ()
emitFlaw lexer openings line column problem width rest = do
  found <- flaw lexer (within lexer line column width) problem
  emit lexer openings line column found width rest

enter : Lexer -> List Opening -> Int -> Int -> String -> String -> Int -> List Char -> IO ()
enter lexer openings line column bracket closing width rest = do
  count <- vectorSize lexer.output
  let opening = MkOpening count (within lexer line column width) bracket closing Nothing
  emit lexer (opening :: openings) line column (Reserved bracket) width rest

||| Reads a string's text, up to its end or its next slice. Its first token starts at the opening quotes.
continueString : Lexer -> List Opening -> Quotation -> Int -> Int -> List Char -> IO ()
continueString lexer openings quotation line column input = case scanText quotation [] line column input of
  AtNoEnd => do
    outer <- case openings of
      slice@(MkOpening _ _ _ _ (Just _)) :: others => unclosed lexer Nothing slice $> others
      _ => pure openings
    storeFlaw lexer quotation.openedAt UnclosedString
    scan lexer outer line column (skipLine input)
  AtSlice text stopLine stopColumn rest => do
    let width = 2 + widthOf quotation.hashes
    let at = within lexer stopLine (stopColumn - width) width
    count <- vectorSize lexer.output
    store lexer (Reserved "\\{") (if null quotation.stretches then through quotation.openedAt at else at)
    scan lexer (MkOpening count at "\\{" "}" (Just (extended text)) :: openings) stopLine stopColumn rest
  AtClosingQuotes text stopLine stopColumn rest => do
    let closing = within lexer stopLine (stopColumn - 1) 1
    case finishQuotation (extended text) closing of
      Left (at, problem) => flaw lexer at problem >>= \found => store lexer found (through quotation.openedAt closing)
      Right [whole] => store lexer (LiteralToken (Text whole)) (through quotation.openedAt closing)
      Right texts => store lexer (StringTexts texts) closing
    scan lexer openings stopLine stopColumn rest
  where
    extended : List Char -> Quotation
    extended text = { stretches := (line, text) :: quotation.stretches } quotation

||| Reads a string from after its hashes and its first quote.
startString : Lexer -> List Opening -> Int -> Int -> List Char -> List Char -> IO ()
startString lexer openings line column marks input = case input of
  '"' :: '"' :: after => case dropWhile isBlank after of
    rest@('\n' :: _) => begin True 3 rest
    _ => if not (null marks) then begin False 1 input else do
      storeFlaw lexer (within lexer line column 3) TextAfterOpeningQuotes
      begin True 3 after
  _ => begin False 1 input
  where
    begin : Bool -> Int -> List Char -> IO ()
    begin isMultiLine quotes rest =
      let width = widthOf marks + quotes
      in continueString lexer openings (MkQuotation (within lexer line column width) marks isMultiLine []) line
           (column + width) rest

||| A bracket of the wrong kind leaves the innermost one unclosed, and is tried on the next.
leave : Lexer -> List Opening -> Int -> Int -> String -> Int -> List Char -> IO ()
leave lexer [] line column bracket width rest = emitFlaw lexer [] line column (UnopenedBracket bracket) width rest
leave lexer (opening :: outer) line column bracket width rest = case (opening.closer == bracket, opening.interrupted) of
  (True, Nothing) => emit lexer outer line column (Reserved bracket) width rest
  (True, Just quotation) => do
    store lexer (Reserved bracket) (within lexer line column width)
    continueString lexer outer quotation line (column + width) rest
  (False, _) => do
    unclosed lexer (Just (within lexer line column width)) opening
    leave lexer outer line column bracket width rest

document : Lexer -> String -> IO ()
document lexer text = do
  next <- vectorSize lexer.output
  modifyIORef lexer.docLines (\known => insertMap next (text :: concat (lookupMap next known)) known)

scanOperator : Lexer -> List Opening -> Int -> Int -> List Char -> IO ()
scanOperator lexer openings line column input =
  let MkScanned text width rest = scanSymbols input
  in emit lexer openings line column (if isReservedSymbol text then Reserved text else Symbolic text) width rest

||| Reads a word after a mark that gives it its kind, or else an operator that starts with the mark.
scanMarked : Lexer -> List Opening -> Int -> Int -> (String -> TokenKind) -> List Char -> IO ()
scanMarked lexer openings line column marked input@(_ :: after@(first :: _)) =
  if not (startsWord first) then scanOperator lexer openings line column input
  else
    let MkScanned text width rest = scanWord after
    in case marked text of
         Pragma "cg" => do
           store lexer (Pragma text) (within lexer line column (width + 1))
           let (nextLine, nextColumn, beyond) = skipBackEndDirective line (column + width + 1) rest
           scan lexer openings nextLine nextColumn beyond
         found => emit lexer openings line column found (width + 1) rest
scanMarked lexer openings line column _ input = scanOperator lexer openings line column input

scanBackticked : Lexer -> List Opening -> Int -> Int -> Int -> List Char -> IO ()
scanBackticked lexer openings line column before (' ' :: rest) =
  scanBackticked lexer openings line column (before + 1) rest
scanBackticked lexer openings line column before input =
  let MkScanned (qualifier, text) width after = scanDotted input
      (blanks, closing) = span isBlank after
  in case closing of
       '`' :: rest =>
         if width == 0 then unpaired
         else emit lexer openings line column (Backticked qualifier text) (before + width + widthOf blanks + 1) rest
       next :: _ =>
         if before + width == 1 && elem next ['(', '{', '['] then do
           storeFlaw lexer (within lexer line column 2) (UnsupportedReflection "a quotation")
           scan lexer openings line (column + 1) input
         else unpaired
       [] => unpaired
  where
    unpaired : IO ()
    unpaired = emitFlaw lexer openings line column (UnclosedBracket "`" Nothing) before input

||| Reads what starts with a character that has no rule of its own.
scanOther : Lexer -> List Opening -> Int -> Int -> Char -> List Char -> IO ()
scanOther lexer openings line column first input =
  if startsWord first then
    if isCapital first then case scanDotted input of
      MkScanned ("", text) width rest => emit lexer openings line column (Identifier text) width rest
      MkScanned (qualifier, text) width rest => emit lexer openings line column (Qualified qualifier text) width rest
    else let MkScanned text width rest = scanWord input in emit lexer openings line column (wordKind text) width rest
  else if isSymbol first then scanOperator lexer openings line column input
  else if digitValue first < 10 then
    let MkScanned literal width rest = scanNumber input
    in emit lexer openings line column (LiteralToken literal) width rest
  else emitFlaw lexer openings line column (fromMaybe (StrayCharacter first) (lookalike first)) 1 (drop 1 input)

scan lexer openings _ _ [] = traverse_ (unclosed lexer Nothing) openings >> storeEnd lexer
scan lexer openings line column input@(first :: rest) = case first of
  ' ' => scan lexer openings line (column + 1) rest
  '\n' => scan lexer openings (line + 1) 1 rest
  '\t' => scan lexer openings line (column + 1) rest
  '\r' => scan lexer openings line column rest
  '\f' => scan lexer openings line column rest
  '\xA0' => do
    modifyIORef lexer.noticed (syntaxDiagnostic (within lexer line column 1) NoBreakSpace ::)
    scan lexer openings line (column + 1) rest
  '(' => case scanBracketedName 1 rest of
    Just (MkScanned text width after) => emit lexer openings line column (Identifier text) width after
    Nothing => enter lexer openings line column "(" ")" 1 rest
  ')' => leave lexer openings line column ")" 1 rest
  ']' => leave lexer openings line column "]" 1 rest
  '}' => leave lexer openings line column "}" 1 rest
  ',' => emit lexer openings line column (Reserved ",") 1 rest
  ';' => emit lexer openings line column (Reserved ";") 1 rest
  '_' =>
    let MkScanned text width after = scanWord input
    in if namesLocation text then emit lexer openings line column (Identifier text) width after
       else emit lexer openings line column (Reserved "_") 1 rest
  '[' => case rest of
    '|' :: after => enter lexer openings line column "[|" "|]" 2 after
    '<' :: after => enter lexer openings line column "[<" "]" 2 after
    '>' :: after => enter lexer openings line column "[" "]" 2 after
    _ => enter lexer openings line column "[" "]" 1 rest
  '{' => case rest of
    '-' :: inside =>
      let (nextLine, nextColumn, after) = skipBlockComment 0 line column inside
      in scan lexer openings nextLine nextColumn after
    _ => enter lexer openings line column "{" "}" 1 rest
  '-' => case rest of
    '-' :: comment => scan lexer openings line column (skipLine comment)
    _ => scanOperator lexer openings line column input
  '|' => case rest of
    '|' :: '|' :: comment => do
      let (text, after) = scanDocumentation comment
      document lexer text
      scan lexer openings line column after
    ']' :: after => leave lexer openings line column "|]" 2 after
    _ => scanOperator lexer openings line column input
  '@' => case rest of
    '{' :: after => enter lexer openings line column "@{" "}" 2 after
    _ => scanOperator lexer openings line column input
  '.' => case rest of
    '(' :: after => enter lexer openings line column ".(" ")" 2 after
    _ => scanMarked lexer openings line column (\text => Postfix ("." ++ text)) input
  '?' => scanMarked lexer openings line column HoleName input
  '%' => scanMarked lexer openings line column Pragma input
  '`' => scanBackticked lexer openings line column 1 rest
  '"' => startString lexer openings line column [] rest
  '#' => case span (== '#') input of
    (marks, '"' :: after) => startString lexer openings line column marks after
    _ => scanOperator lexer openings line column input
  '\'' => case scanCharacter rest of
    Right (MkScanned character width after) =>
      emit lexer openings line column (LiteralToken (Character character)) width after
    Left problem => emitFlaw lexer openings line column problem 1 rest
  _ => scanOther lexer openings line column first input

public export
record Lexed where
  constructor MkLexed
  ||| They end with `EndOfInput`.
  tokens : Vector Token
  ||| The lines of each doc comment, last first, under the ordinal of the token that follows it.
  docComments : IntMap (List String)
  lexerWarnings : List Diagnostic

||| The tokens of a text, or only those of its header.
export
tokenise : (onlyHeader : Bool) -> File -> String -> IO Lexed
tokenise onlyHeader source text = do
  found <- newVector
  comments <- newIORef emptyMap
  warnings <- newIORef []
  flaws <- newIORef 0
  scan (MkLexer source found comments warnings flaws onlyHeader) [] 1 1
       (withoutInterpreterLine (sourceCharacters text))
  documented <- readIORef comments
  map (MkLexed found documented . reverse) (readIORef warnings)
  where
    withoutInterpreterLine : List Char -> List Char
    withoutInterpreterLine ('#' :: '!' :: rest) = skipLine rest
    withoutInterpreterLine characters = characters
