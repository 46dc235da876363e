||| Greets at `/hello/NAME`, and counts the posts to `/count`.
module Main

import Data.IORef
import Data.List1
import Data.String
import Http
import System
import System.Concurrency
import System.File

%default covering

||| Requests come at the same time, so the count needs a lock.
increment : Mutex -> IORef Nat -> IO Nat
increment lock count = do
  mutexAcquire lock
  modifyIORef count S
  now <- readIORef count
  mutexRelease lock
  pure now

route : (next : IO Nat) -> Handler
route next request reply = case (request.method, forget (split (== '/') request.path)) of
  ("GET", ["", "hello", name]) => respond reply 200 "Hello, \{name}!\n"
  ("POST", ["", "count"]) => do
    now <- liftIO1 next
    respond reply 200 "\{show now}\n"
  _ => respond reply 404 "There is nothing at \{request.path}.\n"

main : IO ()
main = do
  [_, address] <- getArgs
    | _ => die "usage: service HOST:PORT"
  next <- [| increment makeMutex (newIORef 0) |]
  cause <- serve address (\bound => putStrLn "Listening on \{bound}" >> fflush stdout) (route next)
  die cause
