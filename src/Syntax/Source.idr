||| Literate sources: which lines of a document are code.
module Syntax.Source

import Data.List
import Data.String

%default total

record LiterateStyle where
  constructor MkLiterateStyle
  endings : List String
  ||| The lines that open and close a block of code.
  fences : List (String, String)
  ||| What makes a single line code.
  markers : List String

literateStyles : List LiterateStyle
literateStyles =
  [ MkLiterateStyle [".lidr"] [] [">", "<"]
  , MkLiterateStyle [".md", ".markdown", ".dj"] [("```idris", "```"), ("~~~idris", "~~~"), ("<!-- idris", "-->")] []
  , MkLiterateStyle [".org"] [("#+begin_src idris", "#+end_src"), ("#+begin_comment idris", "#+end_comment")]
      ["#+idris:"]
  , MkLiterateStyle [".tex", ".ltx"] [("\\begin{code}", "\\end{code}"), ("\\begin{hidden}", "\\end{hidden}")] []
  , MkLiterateStyle [".typ"] [("```idris", "```"), ("/* idris", "*/")] []
  ]

||| How the name of a module's file may end, in the order to look for it.
export
sourceExtensions : List String
sourceExtensions = ".idr" :: literate ++ map (".idr" ++) documents ++ map (".lidr" ++) documents
  where
    literate : List String
    literate = concatMap endings literateStyles

    documents : List String
    documents = filter (/= ".lidr") literate

splitLines : List Char -> List Char -> List (List Char) -> List (List Char)
splitLines [] line done = reverse (reverse line :: done)
splitLines ('\n' :: rest) line done = splitLines rest [] (reverse line :: done)
splitLines (character :: rest) line done = splitLines rest (character :: line) done

||| What follows a mark at the start of a line, whatever the line's case.
afterMark : List Char -> List Char -> Maybe (List Char)
afterMark [] line = Just line
afterMark (wanted :: mark) (character :: line) = if toLower character == wanted then afterMark mark line else Nothing
afterMark _ [] = Nothing

||| Whether a line starts with the mark, as a word of its own.
startsWithMark : List Char -> String -> Bool
startsWithMark line mark = case afterMark (unpack mark) line of
  Just [] => True
  Just (character :: _) => isSpace character
  Nothing => False

||| Whether a line opens a block. A fence may name the language as `idris2`.
opensBlock : List Char -> (String, String) -> Bool
opensBlock line (opening, _) = startsWithMark line opening || startsWithMark line (opening ++ "2")

||| The lines with all but their code blanked, given the fence that ends the block they start in.
keepCode : LiterateStyle -> Maybe String -> List (List Char) -> List String -> List String
keepCode _ _ [] done = reverse done
keepCode style (Just closing) (line :: rest) done =
  if startsWithMark (dropWhile isSpace line) closing
    then keepCode style Nothing rest ("" :: done)
    else keepCode style (Just closing) rest (pack line :: done)
keepCode style Nothing (line :: rest) done = case find (startsWithMark line) style.markers of
  Just marker =>
    let code = drop (length marker) line
        -- Where there are blocks too, a marked line must line up with their lines.
        aligned = if null style.fences then map (const ' ') (unpack marker) ++ code else drop 1 code
    in keepCode style Nothing rest (pack aligned :: done)
  Nothing => keepCode style (map snd (find (opensBlock line) style.fences)) rest ("" :: done)

||| The characters of a text, less its byte order mark.
export
sourceCharacters : String -> List Char
sourceCharacters text = case unpack text of
  first :: rest => if ord first == 0xFEFF then rest else first :: rest
  [] => []

||| The code of a source file, at the lines and columns where it stands, save that the columns of an
||| `#+IDRIS:` line count from its code. The path tells the style.
export
unliterate : String -> String -> String
unliterate path text = case find (\style => any (\ending => isSuffixOf ending path) style.endings) literateStyles of
  Just style => unlines (keepCode style Nothing (splitLines (sourceCharacters text) [] []) [])
  Nothing => text
