module Store

import Control.Linear.Session
import Data.List

data Command = Put | Get | Quit

Store : Protocol ()
Store = do
  command <- Request Command
  case command of
    Put => do
      Request (String, Int)
      Store
    Get => do
      Request String
      True <- Respond Bool
        | False => Store
      Respond Int
      Store
    Quit => Done

serve : List (String, Int) -> (1 chan : Server Store) -> L IO ()
serve entries chan = do
  command # chan <- recv chan
  case command of
    Put => do
      entry # chan <- recv chan
      serve (entry :: entries) chan
    Get => do
      key # chan <- recv chan
      case lookup key entries of
        Nothing => do
          chan <- send chan False
          serve entries chan
        Just value => do
          chan <- send chan True
          chan <- send chan value
          serve entries chan
    Quit => close chan

report : String -> (1 chan : Client Store) -> L1 IO (Client Store)
report key chan = do
  chan <- send chan Get
  chan <- send chan key
  True # chan <- recv chan
    | False # chan => putStrLn "\{key} is unknown" >> pure1 chan
  value # chan <- recv chan
  putStrLn "\{key} is \{show value}"
  pure1 chan

main : IO ()
main = run $ do
  chan <- fork {p = Store} (serve [])
  chan <- send chan Put
  chan <- send chan ("apples", 3)
  chan <- report "apples" chan
  chan <- report "plums" chan
  chan <- send chan Quit
  close chan

Handover : Protocol ()
Handover = do
  Request1 (Client Store)
  Respond1 (Client Store)
  Done

restock : (1 chan : Server Handover) -> L IO ()
restock chan = do
  store # chan <- recv1 chan
  store <- send store Put
  store <- send store ("plums", 12)
  chan <- send1 chan store
  close chan

delegated : IO ()
delegated = run $ do
  store <- fork {p = Store} (serve [])
  helper <- fork {p = Handover} restock
  helper <- send1 helper store
  store # helper <- recv1 helper
  close helper
  store <- report "plums" store
  store <- send store Quit
  close store
