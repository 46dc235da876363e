||| Sessions under load: `trips N` makes N round trips in one session, and `crowd N` keeps N sessions open at once.
module Main

import Control.Linear.Session
import Data.Linear.LList
import System

%default covering

||| The client asks for as many successors as it likes, and then sends `Nothing`.
Successors : Protocol ()
Successors = do
  Just _ <- Request (Maybe Int)
    | Nothing => Done
  Respond Int
  Successors

serve : (1 chan : Server Successors) -> L IO ()
serve chan = do
  Just number # chan <- recv chan
    | Nothing # chan => close chan
  chan <- send chan (number + 1)
  serve chan

hangUp : (1 chan : Client Successors) -> L IO ()
hangUp chan = do
  chan <- send chan Nothing
  close chan

ask : (1 chan : Client Successors) -> Int -> L1 IO (Res Int (const (Client Successors)))
ask chan number = do
  chan <- send chan (Just number)
  recv chan

trips : Nat -> Int -> (1 chan : Client Successors) -> L IO Int
trips Z number chan = do
  hangUp chan
  pure number
trips (S left) number chan = do
  next # chan <- ask chan number
  trips left next chan

||| Each server has answered once before the next starts, so all of them are running at the end.
gather : Nat -> (1 others : LList (Client Successors)) -> L1 IO (LList (Client Successors))
gather Z others = pure1 others
gather (S left) others = do
  chan <- fork {p = Successors} serve
  _ # chan <- ask chan 0
  gather left (chan :: others)

dismiss : Int -> (1 chans : LList (Client Successors)) -> L IO Int
dismiss number [] = pure number
dismiss number (chan :: others) = do
  next # chan <- ask chan number
  hangUp chan
  dismiss next others

main : IO ()
main = case !getArgs of
  [_, "trips", count] => printLn !(run (fork {p = Successors} serve >>= trips (cast count) 0))
  [_, "crowd", count] => printLn !(run (gather (cast count) [] >>= dismiss 0))
  _ => die "usage: load trips COUNT | load crowd COUNT"
