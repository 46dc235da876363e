module Greeting

greet : String -> String
greet name = "Hello, \{name}!"

main : IO ()
main = do
  putStrLn (greet "world")
  printLn (map (* 2) [1 .. 4])
