||| Running linear actions on threads of their own.
module System.Concurrency.Linear

import Control.Linear.LIO
import System.Concurrency

%default covering

||| Starts an action on a new thread.
export
fork1 : L IO () -@ L IO ThreadID
fork1 action = liftIO1 (fork (LIO.run action))

||| Starts an action on a new thread, and gives the action that waits for its result.
export
concurrently : L IO a -@ L1 IO (L IO a)
concurrently action = do
  link <- makeChannel {a}
  _ <- fork1 (action >>= channelPut link)
  pure1 (channelGet link)

-- The channel is private and read once, so the value that passes through it is used once.
||| `concurrently` for a linear result.
export
concurrently1 : L1 IO a -@ L1 IO (L1 IO a)
concurrently1 action = do
  link <- makeChannel {a}
  _ <- fork1 (action >>= assert_linear (channelPut link))
  pure1 (channelGet link >>= \result => pure1 result)

||| Runs two actions at once, and gives both linear results.
export
par1 : L1 IO a -@ L1 IO b -@ L1 IO (LPair a b)
par1 first second = do
  awaitFirst <- concurrently1 first
  awaitSecond <- concurrently1 second
  left <- awaitFirst
  right <- awaitSecond
  pure1 (left # right)

||| Runs two actions at once, and gives both results.
export
par : L IO a -@ L IO b -@ L IO (a, b)
par first second = do
  awaitFirst <- concurrently first
  awaitSecond <- concurrently second
  left <- awaitFirst
  right <- awaitSecond
  pure (left, right)
