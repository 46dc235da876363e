||| Literate sources: which lines of a document are code.
module Syntax.Source

import Data.List1
import Data.Maybe
import Data.String
import Support.Path

%default total

||| Where on a line a closing fence counts. In a string literal none does.
data Reach
  = ||| Only first on the line, since further on it could be an operator.
    AtStart
  | OutsideComments
  | EvenInComments

record Fence where
  constructor MkFence
  opening, closing : String
  reach : Reach

record LiterateStyle where
  constructor MkLiterateStyle
  endings : List String
  fences : List Fence
  ||| What makes a single line code.
  markers : List String

backticks : Fence
backticks = MkFence "```idris" "```" OutsideComments

literateStyles : List LiterateStyle
literateStyles =
  [ MkLiterateStyle [".lidr"] [] [">", "<"]
  , MkLiterateStyle [".md", ".markdown", ".dj"]
      [backticks, MkFence "~~~idris" "~~~" AtStart, MkFence "<!-- idris" "-->" EvenInComments] []
  , MkLiterateStyle [".org"]
      [ MkFence "#+begin_src idris" "#+end_src" OutsideComments, MkFence "#+BEGIN_SRC idris" "#+END_SRC" OutsideComments
      , MkFence "#+begin_comment idris" "#+end_comment" OutsideComments
      , MkFence "#+BEGIN_COMMENT idris" "#+END_COMMENT" OutsideComments
      ] ["#+idris:"]
  , MkLiterateStyle [".tex", ".ltx"]
      [ MkFence "\\begin{code}" "\\end{code}" EvenInComments
      , MkFence "\\begin{hidden}" "\\end{hidden}" EvenInComments
      ] []
  , MkLiterateStyle [".typ"] [backticks, MkFence "/* idris" "*/" EvenInComments] []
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

||| What follows a mark at the start of a line, whatever the line's case.
afterMark : List Char -> List Char -> Maybe (List Char)
afterMark [] line = Just line
afterMark (wanted :: mark) (character :: line) =
  if toLower character == toLower wanted then afterMark mark line else Nothing
afterMark _ [] = Nothing

||| Whether a line starts with the mark, as a word of its own.
startsWithMark : List Char -> String -> Bool
startsWithMark line mark = case afterMark (unpack mark) line of
  Just [] => True
  Just (character :: _) => isSpace character
  Nothing => False

||| What a place in a line of code is part of.
data Context = InCode | InString | AfterBackslash | InComment

||| The column, counted from 0, at which a line closes a block.
closingColumn : Fence -> List Char -> Maybe Nat
closingColumn fence line = let (blanks, rest) = span isSpace line in case fence.reach of
    AtStart => if closes rest then Just (length blanks) else Nothing
    _ => search InCode ' ' (length blanks) rest
  where
    closes : List Char -> Bool
    closes text = isJust (afterMark (unpack fence.closing) text)

    counts : Context -> List Char -> Bool
    counts InComment text = case fence.reach of
      EvenInComments => closes text
      _ => False
    counts InCode text = closes text
    counts _ _ = False

    after : Context -> (before : Char) -> List Char -> Context
    after InCode '\'' ('"' :: '\'' :: _) = InCode
    after InCode '\\' ('"' :: '\'' :: _) = InCode
    after InCode _ ('"' :: _) = InString
    after InCode _ ('-' :: '-' :: _) = InComment
    after InCode _ ('|' :: '|' :: '|' :: _) = InComment
    after InString _ ('"' :: _) = InCode
    after InString _ ('\\' :: _) = AfterBackslash
    after AfterBackslash _ _ = InString
    after context _ _ = context

    search : Context -> (before : Char) -> Nat -> List Char -> Maybe Nat
    search _ _ _ [] = Nothing
    search context before column (character :: rest) =
      if counts context (character :: rest) then Just column
      else search (after context before (character :: rest)) character (S column) rest

||| Whether a line opens a block, and leaves it open. Anything may follow the fence, unless that is in another case
||| than usual: then it must be a word of its own.
opensBlock : List Char -> Fence -> Bool
opensBlock line fence =
  let opening = unpack fence.opening in
  (isPrefixOf opening line || startsWithMark line fence.opening || startsWithMark line (fence.opening ++ "2"))
    && isNothing (closingColumn fence (drop (length opening) line))

||| The lines with all but their code blanked, given the fence of the block that they start in.
keepCode : LiterateStyle -> Maybe Fence -> List (List Char) -> List String -> List String
keepCode _ _ [] done = reverse done
keepCode style (Just fence) (line :: rest) done = case closingColumn fence line of
  Nothing => keepCode style (Just fence) rest (pack line :: done)
  Just column =>
    let code = take column line in
    keepCode style Nothing rest ((if all isSpace code then "" else padRight (length line) ' ' (pack code)) :: done)
keepCode style Nothing (line :: rest) done = case find (startsWithMark line) style.markers of
  Just marker =>
    let code = drop (length marker) line
        -- Where there are blocks too, a marked line must line up with their lines.
        aligned = if null style.fences then map (const ' ') (unpack marker) ++ code else drop 1 code
    in keepCode style Nothing rest (pack aligned :: done)
  Nothing => keepCode style (find (opensBlock line) style.fences) rest ("" :: done)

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
unliterate path text = case find (\style => any (`hasExtension` path) style.endings) literateStyles of
  Just style => unlines (keepCode style Nothing (forget (splitOn '\n' (sourceCharacters text))) [])
  Nothing => text
