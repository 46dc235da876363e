||| Running linear programs on threads of their own.
module System.Concurrency.Linear

import Control.Linear.LIO
import System.Concurrency

%default total

||| Starts a program on a new thread.
export
fork1 : L IO () -@ L IO ThreadID
fork1 program = liftIO1 (fork (run program))

||| Starts a program on a new thread, and gives an action that waits for its linear result.
export
concurrently1 : L1 IO a -@ L1 IO (L1 IO a)
concurrently1 program = do
  mailbox <- makeChannel {a}
  -- The one action that reads the mailbox is linear, so what is put there is used once.
  _ <- fork1 (program >>= \result => assert_linear (channelPut mailbox) result)
  pure1 (do result <- channelGet mailbox
            pure1 result)

||| Starts a program on a new thread, and gives an action that waits for its result.
export
concurrently : L IO a -@ L1 IO (L IO a)
concurrently program = do
  await <- concurrently1 (bang program)
  pure1 (do MkBang result <- await
            pure result)

||| Runs two programs in parallel, and waits for both linear results.
export
par1 : L1 IO a -@ L1 IO b -@ L1 IO (LPair a b)
par1 first second = do
  awaitFirst <- concurrently1 first
  awaitSecond <- concurrently1 second
  left <- awaitFirst
  right <- awaitSecond
  pure1 (left # right)

||| Runs two programs in parallel, and waits for both results.
export
par : L IO a -@ L IO b -@ L IO (a, b)
par first second = do
  MkBang left # MkBang right <- par1 (bang first) (bang second)
  pure (left, right)
