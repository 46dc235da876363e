||| How Windows reads a command line. This is for the `System` modules alone.
module System.Shell

import Data.List

%default total

||| A word as `cmd.exe` must be given it, to pass it on unchanged.
export
withCarets : String -> String
withCarets word = pack (unpack word >>= \c => if elem c (unpack "%^&|<>\" ") then ['^', c] else [c])

||| Each program splits its own command line: at spaces outside quotes, and with backslashes special before a quote.
forProgram : String -> String
forProgram word =
    if word /= "" && all (\c => not (isSpace c || c == '"')) (unpack word)
      then word
      else pack ('"' :: snd (foldr protect (True, ['"']) (unpack word)))
  where
    protect : Char -> (Bool, List Char) -> (Bool, List Char)
    protect '"' (_, rest) = (True, '\\' :: '"' :: rest)
    protect '\\' (True, rest) = (True, '\\' :: '\\' :: rest)
    protect c (_, rest) = (False, c :: rest)

||| The name of a program. `cmd.exe` takes a space in it only between quotes, and there it takes no caret.
asProgram : String -> String
asProgram name =
  if elem ' ' (unpack name)
    then "\"" ++ concatMap (\c => if c == '%' || c == '"' then pack ['"', '^', c, '"'] else pack [c]) (unpack name)
           ++ "\""
    else withCarets name

||| The words of a command, such that its program gets each as one argument. `echo` does not split its line.
export
windowsWords : List String -> List String
windowsWords [] = []
windowsWords (program :: arguments) =
  let isEcho = map toLower (unpack program) == unpack "echo" in
  asProgram program :: map (withCarets . (if isEcho then id else forProgram)) arguments
