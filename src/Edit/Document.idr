||| A source file as the editing commands see it: its text, its tokens and landmarks, and changes to it.
module Edit.Document

import Basic.Span
import Data.Maybe
import Data.String
import Support.Path
import Support.Vector
import Syntax.Lexer
import Syntax.Parse.Cursor
import Syntax.Parser
import Syntax.Source
import Syntax.Surface
import Syntax.Token

%default total

||| A token with its place among the brackets and lines.
public export
record Piece where
  constructor MkPiece
  pieceKind : TokenKind
  pieceSpan : Span
  ||| The brackets that are open around it, innermost first. A bracket is outside itself.
  enclosure : List String
  startsLine : Bool

public export
record Document where
  constructor MkDocument
  ||| With plain line ends and no byte order mark.
  documentText : String
  sourceLines : List String
  ||| The same lines with any prose and its markers blanked.
  codeLines : List String
  pieces : List Piece
  constructs : List Landmark
  ||| Gives a text the line ends and the mark that the file had.
  restore : String -> String

export
isMark : List String -> Piece -> Bool
isMark wanted piece = case piece.pieceKind of
  Reserved text => elem text wanted
  _ => False

export
identifierOf : Piece -> Maybe String
identifierOf piece = case piece.pieceKind of
  Identifier text => Just text
  _ => Nothing

export
holeOf : Piece -> Maybe String
holeOf piece = case piece.pieceKind of
  HoleName text => Just text
  _ => Nothing

export
lineOf : Piece -> Int
lineOf piece = piece.pieceSpan.startLine

export
columnOf : Piece -> Int
columnOf piece = piece.pieceSpan.startColumn

arrange : List String -> (previousLine : Int) -> List Token -> List Piece -> List Piece
arrange _ _ [] done = reverse done
arrange around previousLine (token :: rest) done =
  let piece = MkPiece token.kind token.extent around (token.extent.startLine > previousLine)
      next = \inner, kept => arrange inner token.extent.endLine rest (kept :: done) in
  case token.kind of
    EndOfInput => reverse done
    Reserved text =>
      if bracketStep token < 0 then next (drop 1 around) ({ enclosure := drop 1 around } piece)
      else next (if bracketStep token > 0 then text :: around else around) piece
    _ => next around piece

export
covering
readDocument : (path : String) -> (source : String) -> IO Document
readDocument path source = do
  let mark = if startsWith "\xFEFF" source then "\xFEFF" else ""
  let written = splitAtEach '\n' (fromMaybe source (withoutPrefix mark source))
  let hasReturns = all (endsWith "\r") (drop 1 (reverse written)) && any (endsWith "\r") written
  let bare = if hasReturns then map (\line => fromMaybe line (withoutSuffix "\r" line)) written else written
  let text = joinBy "\n" bare
  let code = zipWith inPlace bare (splitAtEach '\n' (unliterate path text))
  found <- tokenise False TextAtHand (joinBy "\n" code) >>= vectorToList . tokens
  parsed <- parseModule TextAtHand (unliterate path text)
  pure (MkDocument text bare code (arrange [] 0 found []) (either (const []) landmarks parsed)
                   (\new => mark ++ (if hasReturns then joinBy "\r\n" (splitAtEach '\n' new) else new)))
  where
    -- The compiler drops some markers rather than blank them.
    inPlace : (written : String) -> (code : String) -> String
    inPlace written code = if code == "" then "" else padLeft (length written) ' ' code

lineAmong : List String -> Int -> String
lineAmong texts line = if line < 1 then "" else fromMaybe "" (head' (drop (cast (line - 1)) texts))

export
codeAt : Document -> (line : Int) -> String
codeAt document = lineAmong document.codeLines

export
piecesOn : Document -> (line : Int) -> List Piece
piecesOn document line = filter (\piece => lineOf piece == line) document.pieces

||| The pieces before one, nearest first, and those after it.
export
neighbours : Document -> Piece -> (List Piece, List Piece)
neighbours document piece =
  let isSame = \other => lineOf other == lineOf piece && columnOf other == columnOf piece
      (before, rest) = break isSame document.pieces
  in (reverse before, drop 1 rest)

||| The place of a piece and those that follow it.
export
extentOf : Piece -> List Piece -> Span
extentOf first others = foldl (\_, final => through first.pieceSpan final.pieceSpan) first.pieceSpan others

||| What starts a new line whose code is at a column: blanks, and the literate marker that the given line has.
export
margin : Document -> (line : Int) -> (column : Int) -> String
margin document line column =
  let width = the Nat (cast (column - 1))
      marks = zipWith (\written, code => if written == code then ' ' else written)
                      (unpack (lineAmong document.sourceLines line)) (unpack (codeAt document line))
  in padRight width ' ' (pack (take width marks))

||| The whole lines that a span touches, without the last line end.
export
wholeLines : Document -> Span -> Span
wholeLines document span =
  MkSpan TextAtHand span.startLine 1 span.endLine (1 + cast (length (lineAmong document.sourceLines span.endLine)))

||| The comment that follows a span on its last line, with the blanks before it.
export
commentAfter : Document -> Span -> String
commentAfter document span =
  let rest = pack (drop (cast (span.endColumn - 1)) (unpack (codeAt document span.endLine)))
  in if startsWith "--" (ltrim rest) then rest else ""

||| New text for a span.
public export
Change : Type
Change = (Span, String)

||| The text of a span after some changes inside it, which come in order and do not overlap.
export
changedText : Document -> Span -> List Change -> String
changedText document region changes = go (offset region.startLine region.startColumn) changes
  where
    offset : Int -> Int -> Int
    offset line column =
      foldl (\count, text => count + cast (length text) + 1) (column - 1) (take (cast (line - 1)) document.sourceLines)

    between : Int -> Int -> String
    between start end = strSubstr start (end - start) document.documentText

    go : Int -> List Change -> String
    go start [] = between start (offset region.endLine region.endColumn)
    go start ((span, text) :: later) =
      between start (offset span.startLine span.startColumn) ++ text ++ go (offset span.endLine span.endColumn) later

||| The content of the file after some changes.
export
changedFile : Document -> List Change -> String
changedFile document changes =
  let whole = wholeLines document (MkSpan TextAtHand 1 1 (cast (length document.sourceLines)) 1)
  in document.restore (changedText document whole changes)

||| Puts lines in after a line.
export
insertAfter : Document -> (line : Int) -> String -> Change
insertAfter document line text =
  let end = (wholeLines document (MkSpan TextAtHand line 1 line 1)).endColumn in
        (MkSpan TextAtHand line end line end, "\n" ++ text)

||| Whether any expression can take the place of a piece without brackets.
export
standsAlone : Document -> Piece -> Bool
standsAlone document piece = case neighbours document piece of
  (previous :: _, later) => opens previous && all ends (take 1 later)
  _ => False
  where
    opens : Piece -> Bool
    opens previous = case previous.pieceKind of
      Symbolic "$" => True
      _ => isMark ["=", "=>", ":=", "<-", "in", "then", "else", "do", "(", "[", ","] previous

    ends : Piece -> Bool
    ends next = case next.pieceKind of
      Symbolic _ => False
      Backticked _ _ => False
      _ => isMark [")", "]", "}", "|]", ",", ";", "where", "in", "else"] next
             || (next.startsLine && columnOf next <= columnOf piece)
