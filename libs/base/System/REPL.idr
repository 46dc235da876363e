||| Simple loops that answer each line of input.
module System.REPL

import System.File

%default covering

||| Prompts and answers, carrying a state, until the input ends or the answer is `Nothing`.
export
replWith : HasIO io => (state : a) -> (prompt : String) -> (onInput : a -> String -> Maybe (String, a)) -> io ()
replWith state prompt onInput = do
  False <- fEOF stdin
    | True => pure ()
  putStr prompt
  fflush stdout
  line <- getLine
  case onInput state line of
    Nothing => pure ()
    Just (answer, next) => do
      putStr answer
      replWith next prompt onInput

||| Prompts and answers until the input ends.
export
repl : HasIO io => (prompt : String) -> (onInput : String -> String) -> io ()
repl prompt onInput = replWith () prompt (\_, line => Just (onInput line, ()))
