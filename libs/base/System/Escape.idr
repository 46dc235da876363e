||| Quoting words so that the shell takes them as they are.
module System.Escape

import Data.List
import System.Info
import System.Shell

%default total

||| Quotes one word.
public export
escapeArg : String -> String
escapeArg word =
  if isWindows
    then withCarets word
    else "\"" ++ pack (unpack word >>= \c => if elem c (unpack "$`\\\"") then ['\\', c] else [c]) ++ "\""

||| Quotes each word, and joins them into a command.
public export
escapeCmd : List String -> String
escapeCmd [] = ""
escapeCmd command = concat (intersperse " " (if isWindows then windowsWords command else map escapeArg command))
