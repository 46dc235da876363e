module Kettle

import public Control.Linear.LIO

public export
data Water = Empty | Cold | Hot

export
data Kettle : Water -> Type where
  MkKettle : Kettle water

export
takeOut : L1 IO (Kettle Empty)
takeOut = pure1 MkKettle

export
fill : (1 _ : Kettle Empty) -> L1 IO (Kettle Cold)
fill MkKettle = putStrLn "filling" >> pure1 MkKettle

export
boil : (1 _ : Kettle Cold) -> L1 IO (Kettle Hot)
boil MkKettle = putStrLn "boiling" >> pure1 MkKettle

export
pour : (1 _ : Kettle Hot) -> L1 IO (Kettle Empty)
pour MkKettle = putStrLn "pouring" >> pure1 MkKettle

export
putAway : (1 _ : Kettle Empty) -> L IO ()
putAway MkKettle = pure ()

tea : L IO ()
tea = do
  kettle <- takeOut
  kettle <- fill kettle
  kettle <- boil kettle
  kettle <- pour kettle
  putAway kettle

main : IO ()
main = run tea
