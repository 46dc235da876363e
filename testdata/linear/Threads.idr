||| Each way that the linear package has of starting threads and passing values between them.
module Main

import Control.Linear.Session
import Data.Linear.LArray
import System.Concurrency.Linear

%default covering

||| The first message says how many follow.
Numbers : Nat -> Protocol ()
Numbers Z = Done
Numbers (S count) = Request Int >> Numbers count

Sum : Protocol Int
Sum = do
  count <- Request Nat
  Numbers count
  Respond Int

addUp : (count : Nat) -> Int -> (1 chan : Channel (ServerK (Numbers count) (\_ => rest))) ->
        L1 IO (Res Int (const (Channel rest)))
addUp Z sofar chan = pure1 (sofar # chan)
addUp (S count) sofar chan = do
  number # chan <- recv chan
  addUp count (sofar + number) chan

adder : (1 chan : Server Sum) -> L IO ()
adder chan = do
  count # chan <- recv chan
  answer # chan <- addUp count 0 chan
  chan <- send chan answer
  close chan

askSum : Int -> (1 chan : Client Sum) -> L IO Int
askSum number chan = do
  chan <- send chan 2
  chan <- send chan number
  chan <- send chan 100
  answer # chan <- recv chan
  close chan
  pure answer

||| An array goes to the server, and comes back with a new session.
Loan : Protocol (Client Sum)
Loan = do
  Request1 (Array Int)
  Respond1 (Array Int)
  Respond1 (Client Sum)

borrower : (1 chan : Server Loan) -> L IO ()
borrower chan = do
  cells # chan <- recv1 chan
  chan <- send1 chan (write cells 1 20)
  helper <- fork {p = Sum} adder
  chan <- send1 chan helper
  close chan

lend : L IO (List Int, Int)
lend = do
  chan <- fork {p = Loan} borrower
  cells <- newArray1 2
  chan <- send1 chan (write cells 0 10)
  cells # chan <- recv1 chan
  helper # chan <- recv1 chan
  close chan
  let MkBang contents = toList cells
  answer <- askSum 1 helper
  pure (contents, answer)

joined : L IO Int
joined = do
  client # server <- newSession Sum
  (answer, ()) <- par (askSum 2 client) (adder server)
  pure answer

inParallel : L IO (Int, Int)
inParallel = do
  first # second <- par1 (fork {p = Sum} adder) (fork {p = Sum} adder)
  await <- concurrently (askSum 3 first)
  right <- askSum 4 second
  left <- await
  pure (left, right)

main : IO ()
main = do
  printLn !(run lend)
  printLn !(run joined)
  printLn !(run inParallel)
