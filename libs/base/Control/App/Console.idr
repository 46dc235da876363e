||| Standard input and output for applications.
module Control.App.Console

import public Control.App

%default total

||| Lists of errors under which the console can be used.
public export
interface Console (0 e : List Error) where
  putChar : Char -> App {l} e ()
  putStr : String -> App {l} e ()
  getChar : App {l} e Char
  getLine : App {l} e String

export
Control.App.PrimIO e => Console e where
  putChar c = App.primIO (Prelude.IO.putChar c)
  putStr text = App.primIO (Prelude.IO.putStr text)
  getChar = App.primIO Prelude.IO.getChar
  getLine = App.primIO Prelude.IO.getLine

||| Writes text and a line end.
export
putStrLn : Console e => String -> App {l} e ()
putStrLn text = Console.putStr (text ++ "\n")

||| Writes a character and a line end.
export
putCharLn : Console e => Char -> App {l} e ()
putCharLn c = Console.putStr (strCons c "\n")

||| Writes a value's printed form.
export
print : Show a => Console e => a -> App {l} e ()
print value = Console.putStr (show value)

||| Writes a value's printed form and a line end.
export
printLn : Show a => Console e => a -> App {l} e ()
printLn value = Console.putStrLn (show value)
