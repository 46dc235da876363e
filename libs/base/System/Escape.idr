||| Quoting words so that the shell takes them as they are.
module System.Escape

import Data.List
import System.Info

%default total

||| Quotes one word.
public export
escapeArg : String -> String
escapeArg word =
  if isWindows
    then pack (unpack word >>= \c => if elem c (unpack "%^&|<>\" ") then ['^', c] else [c])
    else "\"" ++ pack (unpack word >>= \c => if elem c (unpack "$`\\\"") then ['\\', c] else [c]) ++ "\""

||| Quotes each word, and joins them into a command.
public export
escapeCmd : List String -> String
escapeCmd command = concat (intersperse " " (map escapeArg command))
