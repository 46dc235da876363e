module Features

import Data.IORef
import Data.List
import Data.Maybe
import Data.String
import Support.Escape
import Support.IntMap
import Support.Table
import Support.Vector

record Point where
  constructor MkPoint
  x, y : Int

record Shape a where
  constructor MkShape
  corner : Point
  label : a

interface Show a => Sized a where
  size : a -> Int
  summary : a -> String
  summary item = "\{show item} has \{show (size item)}"

Show a => Sized (List a) where
  size = cast . length

mutual
  even : Nat -> Bool
  even 0 = True
  even (S n) = odd n

  odd : Nat -> Bool
  odd Z = False
  odd (S n) = even n

scaled : Num a => a -> List a -> List a
scaled factor items = outer items
  where
    outer : List a -> List a
    outer [] = []
    outer (first :: rest) = inner 1
      where
        inner : a -> List a
        inner extra = first * factor + extra :: outer rest

classify : (String, List Int) -> String
classify ("a", whole@(0 :: _)) = show whole
classify (_, [-1]) = "minus"
classify (text, _) = text

halve : Int -> Maybe Int
halve n = if n `mod` 2 == 0 then Just (n `div` 2) else Nothing

noisy : String -> IO Int
noisy text = putStr text $> 1

spin : Int -> IO ()
spin n = when (n > 0) $ do
  pure ()
  spin (n - 1)

main : IO ()
main = do
  let shape = { corner.x := 5, label $= (++ "!") } (MkShape (MkPoint 1 2) "box")
  printLn (shape.corner.x, y shape.corner, map (.label) [shape])
  putStrLn (summary ['a', '\n'])
  printLn (even 10, scaled 2 [1, 2], the Int 7 - 9, Just (-2))
  printLn (map classify [("a", [0, 3]), ("b", [-1]), ("c", [])])
  printLn (False && idris_crash "forced", fromMaybe (idris_crash "forced") (Just 1.5))
  printLn (traverse halve [2, 4], halve 6 >>= halve, sort (words "c a  b"), [3 .. 1])
  let action = noisy "x"
  sums <- (+) <$> action <*> action
  ones <- traverse noisy ["p", "q"]
  for_ ones (\n => print (n + sums))
  Just found <- pure (halve 3)
    | Nothing => do
        putStrLn " odd"
        structures
  printLn found
  where
    structures : IO ()
    structures = do
      spin 1000000
      escape <- newEscape
      cell <- newIORef (the Int 0)
      outcome <- attempt escape (modifyIORef cell (+ 1) >> throw escape "out" >> writeIORef cell 9)
      readIORef cell >>= \count => printLn (outcome, count)
      vector <- newVector
      table <- newTable
      for_ [1 .. 100] $ \n => do
        ignore (push vector (the Int n))
        insertTable table (show (n `mod` 70)) n
      shrinkTo vector 3
      writeAt vector 1 0
      vectorToList vector >>= printLn
      entries <- tableEntries table
      printLn (length entries, take 3 entries)
      traverse (lookupTable table) ["69", "70"] >>= printLn
      let numbers = deleteMap 5 (foldl (\sofar, n => insertMap n (n * n) sofar) emptyMap [5, -3, 64, 0, -70, 7, 64])
      printLn (mapEntries numbers, lookupMap 7 numbers, lookupMap 5 numbers)
