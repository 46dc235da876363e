||| Skipping comments.
module Syntax.Lex.Comment

import Data.List
import Data.Maybe
import Syntax.Lex.Quotation
import Syntax.Lex.Word

%default covering

||| The input from its next line break on.
export
skipLine : List Char -> List Char
skipLine input@('\n' :: _) = input
skipLine (_ :: rest) = skipLine rest
skipLine [] = []

||| The text of a doc comment, from after its bars, and the input from the line break on.
export
scanDocumentation : List Char -> (String, List Char)
scanDocumentation characters =
  let (text, rest) = break (== '\n') (fromMaybe characters (skipping [' '] characters))
  in (pack (filter (/= '\r') text), rest)

||| The column and input after a string that ends on this line.
skipString : Int -> List Char -> Maybe (Int, List Char)
skipString column ('"' :: rest) = Just (column + 1, rest)
skipString column ('\\' :: '"' :: rest) = skipString (column + 2) rest
skipString column ('\\' :: '\\' :: rest) = skipString (column + 2) rest
skipString _ ('\n' :: _) = Nothing
skipString column (_ :: rest) = skipString (column + 1) rest
skipString _ [] = Nothing

skipDashes : Int -> List Char -> (Int, List Char)
skipDashes column ('-' :: rest) = skipDashes (column + 1) rest
skipDashes column input = (column, input)

||| The line, column and input after a block comment, from inside `depth` of them. Strings, characters and
||| line comments hide a `-}`, so that any code can be commented out. The end of the input closes them all.
skipNested : Int -> Int -> Int -> List Char -> (Int, Int, List Char)

||| As `skipNested`, from just after a `{-` at the given place.
export
skipBlockComment : Int -> Int -> Int -> List Char -> (Int, Int, List Char)
skipBlockComment depth line column input = case skipDashes (column + 2) input of
  (next, after@('}' :: beyond)) =>
    if next > column + 2 then skipNested depth line (next + 1) beyond else skipNested (depth + 1) line next after
  (next, after) => skipNested (depth + 1) line next after

skipNested 0 line column input = (line, column, input)
skipNested _ line column [] = (line, column, [])
skipNested depth line _ ('\n' :: rest) = skipNested depth (line + 1) 1 rest
skipNested depth line column ('{' :: '-' :: rest) = skipBlockComment depth line column rest
skipNested depth line column ('-' :: rest) = case skipDashes (column + 1) rest of
  (next, '}' :: after) => skipNested (depth - 1) line (next + 1) after
  (next, after) => skipNested depth line next (if next > column + 1 then skipLine after else after)
skipNested depth line column ('"' :: rest) = case skipString (column + 1) rest of
  Just (next, after) => skipNested depth line next after
  Nothing => skipNested depth line (column + 1) rest
skipNested depth line column ('\'' :: rest) = case scanCharacter rest of
  Right (MkScanned _ width after) => skipNested depth line (column + width) after
  Left _ => skipNested depth line (column + 1) rest
skipNested depth line column (_ :: rest) = skipNested depth line (column + 1) rest

||| The line, column and input after the argument of `%cg`: the rest of the line, or of a block in braces.
export
skipBackEndDirective : Int -> Int -> List Char -> (Int, Int, List Char)
skipBackEndDirective startLine startColumn characters = go False startLine startColumn characters
  where
    go : Bool -> Int -> Int -> List Char -> (Int, Int, List Char)
    go False line column input@('\n' :: _) = (line, column, input)
    go True line _ ('\n' :: rest) = go True (line + 1) 1 rest
    go True line column ('}' :: rest) = (line, column + 1, rest)
    go braced line column (character :: rest) = go (braced || character == '{') line (column + 1) rest
    go _ line column [] = (line, column, [])
