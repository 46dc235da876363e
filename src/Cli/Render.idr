||| The text of a report, as the user sees it.
module Cli.Render

import Basic.Listener
import Data.String
import Support.Path
import Support.Width

%default total

public export
record Style where
  constructor MkStyle
  coloured : Bool
  ||| The columns that notes are wrapped to; 0 for no limit.
  consoleWidth : Int

sizeOf : String -> Int
sizeOf text = cast (length text)

trimEnd : String -> String
trimEnd text = reverse (ltrim (reverse text))

repeated : Int -> Char -> String
repeated count character = pack (Data.List.replicate (cast count) character)

paint : Style -> (colour : String) -> String -> String
paint style colour text = if style.coloured && text /= "" then "\ESC[\{colour}m\{text}\ESC[0m" else text

labelColour : String
labelColour = "1;34"

||| A stretch of one source line that is underlined.
record Mark where
  constructor MkMark
  markLine : Int
  markColumn : Int
  markWidth : Int
  markSymbol : Char
  markColour : String
  markText : String

lineAt : List String -> Int -> Maybe String
lineAt sourceLines wanted = if wanted < 1 then Nothing else head' (drop (cast (wanted - 1)) sourceLines)

||| A span of several lines is marked to the end of its first.
markOf : List String -> Char -> String -> (Span, String) -> Maybe Mark
markOf sourceLines symbol colour (at, text) = do
  line <- lineAt sourceLines at.startLine
  let end = if at.endLine == at.startLine then at.endColumn else sizeOf (trimEnd line) + 1
  pure (MkMark at.startLine (max 1 at.startColumn) (max 1 (end - at.startColumn)) symbol colour text)

||| Of a longer line, only this many columns around the first mark are shown.
widestExcerpt : Int
widestExcerpt = 200

||| The marks, which are in order, from a column on. Of two that overlap, the earlier is shown.
underline : Style -> (column : Int) -> (limit : Int) -> List Mark -> String
underline _ _ _ [] = ""
underline style column limit (mark :: rest) =
  let start = max column mark.markColumn
      end = max start (min limit (mark.markColumn + mark.markWidth)) in
  repeated (start - column) ' ' ++ paint style mark.markColour (repeated (end - start) mark.markSymbol)
    ++ underline style end limit rest

||| A source line, its marks, and their words: the last mark's beside it and the others' below.
excerpt : Style -> (margin : String -> String) -> String -> List Mark -> List String
excerpt _ _ _ [] = []
excerpt style margin line (first :: others) =
  let start = if first.markColumn > widestExcerpt - 40 then first.markColumn - 40 else 1
      characters = map visible (unpack (strSubstr (start - 1) widestExcerpt line))
      limit = onScreen start characters (start + widestExcerpt)
      shown = trimEnd (pack characters)
      inView = first :: filter (\mark => markColumn mark < start + widestExcerpt) others
      marks = map (moved (onScreen start characters)) inView
      backwards = reverse marks
      beside = map (\mark => " " ++ wordsOf mark) (filter hasWords (take 1 backwards))
      below = map (\mark => margin "" ++ " " ++ repeated (markColumn mark - start) ' ' ++ wordsOf mark)
                (filter hasWords (drop 1 backwards)) in
  (margin (show first.markLine) ++ " " ++ shown)
    :: fastConcat (margin "" :: " " :: underline style start limit marks :: beside)
    :: below
  where
    visible : Char -> Char
    visible character = if isControl character then ' ' else character

    -- A span counts characters, and a terminal gives some of them two columns or none.
    onScreen : (start : Int) -> List Char -> (column : Int) -> Int
    onScreen start characters column =
      let before = take (cast (column - start)) characters in column + widthOf before - cast (length before)

    moved : (Int -> Int) -> Mark -> Mark
    moved place mark =
      let column = place mark.markColumn in
      { markColumn := column, markWidth := max 1 (place (mark.markColumn + mark.markWidth) - column) } mark

    hasWords : Mark -> Bool
    hasWords mark = mark.markText /= ""

    wordsOf : Mark -> String
    wordsOf mark = paint style mark.markColour mark.markText

wrapped : (width : Int) -> String -> List String
wrapped width text = case splitAtEach ' ' text of
  first :: rest => if width <= 0 then [text] else fill first rest
  [] => [text]
  where
    fill : String -> List String -> List String
    fill line [] = [line]
    fill line (word :: rest) =
      if sizeOf line + 1 + sizeOf word > width && trim line /= ""
        then line :: fill ("  " ++ word) rest
        else fill (line ++ " " ++ word) rest

noteLines : Style -> (indentation : String) -> String -> List String
noteLines style indentation note =
  let width = if style.consoleWidth > 0 then max 20 (style.consoleWidth - sizeOf indentation - 3) else 0 in
  case concatMap (wrapped width) (lines note) of
    [] => []
    first :: rest =>
      (indentation ++ " " ++ paint style labelColour "=" ++ " " ++ first)
        :: map (\line => indentation ++ "   " ++ line) rest

render : Style -> (sourceLines : List String) -> Report -> String
render style sourceLines (MkReport path _ diagnostic) =
  let at = diagnostic.place
      colour = if isFault diagnostic then "1;31" else "1;33"
      kind = if isFault diagnostic then "error" else "warning"
      origin = if path == "" then "gaian" else "\{path}:\{show (max 1 at.startLine)}:\{show (max 1 at.startColumn)}"
      heading = origin ++ ": " ++ paint style colour "\{kind}[\{diagnostic.code}]" ++ ": "
                  ++ paint style "1" diagnostic.headline
      ownWords = map snd (filter (sameStart at) diagnostic.labels)
      marks = sortBy (comparing (\mark => (markLine mark, markColumn mark)))
                (toList (markOf sourceLines '^' colour (at, joinBy "; " ownWords))
                   ++ mapMaybe (markOf sourceLines '-' labelColour) (filter (not . sameStart at) diagnostic.labels))
      numbers = nub (map markLine marks)
      digits = sizeOf (show (foldl max 1 numbers))
      margin = \label => paint style labelColour (repeated (digits - sizeOf label) ' ' ++ label ++ " |")
      excerpts = concatMap (excerptAt margin marks) numbers
      remarks = concatMap (noteLines style (repeated digits ' ')) diagnostic.notes in
  unlines (heading :: ((if null excerpts then [] else margin "" :: excerpts) ++ remarks))
  where
    sameStart : Span -> (Span, String) -> Bool
    sameStart one (other, _) = startOf one == startOf other

    excerptAt : (String -> String) -> List Mark -> Int -> List String
    excerptAt margin marks wanted =
      excerpt style margin (maybe "" id (lineAt sourceLines wanted)) (filter (\mark => markLine mark == wanted) marks)

||| The text of each report. A run of reports on one source splits it into lines once.
export
renderAll : Style -> List Report -> List String
renderAll style reports = go "" [] reports
  where
    go : (source : String) -> (sourceLines : List String) -> List Report -> List String
    go _ _ [] = []
    go source sourceLines (report :: rest) =
      let next = report.reportSource
          nextLines = if next == source then sourceLines else if next == "" then [] else splitAtEach '\n' next in
      render style nextLines report :: go next nextLines rest
