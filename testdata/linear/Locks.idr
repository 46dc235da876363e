||| Threads that share plain cells, kept in order by each kind of lock in System.Concurrency.
module Main

import Data.IORef
import System.Concurrency

%default covering

together : (threads : Int) -> IO () -> IO ()
together threads action = traverse (const (fork action)) [1 .. threads] >>= traverse_ (\thread => threadWait thread)

||| Four threads each add 500, between taking and giving up some lock.
countUnder : (acquire, release : IO ()) -> IO Int
countUnder acquire release = do
  count <- newIORef 0
  together 4 (for_ [the Int 1 .. 500] (\_ => acquire >> modifyIORef count (+ 1) >> release))
  readIORef count

||| No thread passes the barrier until all have signed in.
meeting : IO (List Int)
meeting = do
  mutex <- makeMutex
  barrier <- makeBarrier 3
  arrived <- newIORef 0
  seen <- newIORef []
  let locked = \action => mutexAcquire mutex >> action >> mutexRelease mutex
  together 3 $ do
    locked (modifyIORef arrived (+ 1))
    barrierWait barrier
    locked (readIORef arrived >>= \count => modifyIORef seen (count ::))
  readIORef seen

||| Some threads sleep until there is news, and pass it on.
announcing : (wake : Condition -> IO ()) -> (listeners : Int) -> IO (List String)
announcing wake listeners = do
  mutex <- makeMutex
  condition <- makeCondition
  news <- newIORef Nothing
  heard <- makeChannel
  let await : IO String
      await = readIORef news >>= maybe (conditionWait condition mutex >> await) pure
  for_ [1 .. listeners] $ \_ => fork (mutexAcquire mutex *> await <* mutexRelease mutex >>= channelPut heard)
  mutexAcquire mutex
  conditionWaitTimeout condition mutex 10000
  writeIORef news (Just "up")
  wake condition
  mutexRelease mutex
  for [1 .. listeners] (\_ => channelGet heard)

main : IO ()
main = do
  mutex <- makeMutex
  countUnder (mutexAcquire mutex) (mutexRelease mutex) >>= printLn
  permit <- makeSemaphore 1
  countUnder (semaphoreWait permit) (semaphorePost permit) >>= printLn
  meeting >>= printLn
  announcing conditionSignal 1 >>= printLn
  announcing conditionBroadcast 2 >>= printLn
  silent <- makeChannel {a = Int}
  printLn [!(channelGetNonBlocking silent), !(channelGetWithTimeout silent 1)]
