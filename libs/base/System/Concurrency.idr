||| Ways for threads to wait for and talk to each other.
module System.Concurrency

import System.Info

%default total

%foreign "gaian:SetThreadData"
prim__setThreadData : a -> PrimIO ()

%foreign "gaian:GetThreadData"
prim__getThreadData : PrimIO a

%foreign "gaian:ThreadNumber"
prim__threadNumber : PrimIO Int

||| Stores a value that only this thread sees.
export
setThreadData : HasIO io => {a : Type} -> a -> io ()
setThreadData value = primIO (prim__setThreadData value)

||| What this thread last stored, which must have the given type.
export
getThreadData : HasIO io => (a : Type) -> io a
getThreadData _ = primIO prim__getThreadData

||| A number that no other thread has. Threads count from 0, in the order of their start.
export
getThreadId : HasIO io => io Int
getThreadId = primIO prim__threadNumber

||| A lock that one thread holds at a time.
export
data Mutex : Type where [external]

%foreign "gaian:NewMutex"
prim__makeMutex : PrimIO Mutex

%foreign "gaian:MutexAcquire"
prim__mutexAcquire : Mutex -> PrimIO ()

%foreign "gaian:MutexRelease"
prim__mutexRelease : Mutex -> PrimIO ()

||| A new lock, held by nobody.
export
makeMutex : HasIO io => io Mutex
makeMutex = primIO prim__makeMutex

||| Waits for the lock and takes it. Its holder may take it again, and must then give it up as often.
export
mutexAcquire : HasIO io => Mutex -> io ()
mutexAcquire mutex = primIO (prim__mutexAcquire mutex)

||| Gives the lock up. Only its holder may.
export
mutexRelease : HasIO io => Mutex -> io ()
mutexRelease mutex = primIO (prim__mutexRelease mutex)

||| A place where threads sleep until another wakes them.
export
data Condition : Type where [external]

%foreign "gaian:NewCondition"
prim__makeCondition : PrimIO Condition

%foreign "gaian:ConditionWait"
prim__conditionWait : Condition -> Mutex -> PrimIO ()

%foreign "gaian:ConditionWaitTimeout"
prim__conditionWaitTimeout : Condition -> Mutex -> Int -> PrimIO ()

%foreign "gaian:ConditionSignal"
prim__conditionSignal : Condition -> PrimIO ()

%foreign "gaian:ConditionBroadcast"
prim__conditionBroadcast : Condition -> PrimIO ()

||| A new condition, with nobody waiting.
export
makeCondition : HasIO io => io Condition
makeCondition = primIO prim__makeCondition

||| Gives up a held lock, sleeps until woken, and takes the lock again.
export
conditionWait : HasIO io => Condition -> Mutex -> io ()
conditionWait condition mutex = primIO (prim__conditionWait condition mutex)

||| `conditionWait` for at most so many microseconds.
export
conditionWaitTimeout : HasIO io => Condition -> Mutex -> Int -> io ()
conditionWaitTimeout condition mutex microseconds = primIO (prim__conditionWaitTimeout condition mutex microseconds)

||| Wakes one waiting thread.
export
conditionSignal : HasIO io => Condition -> io ()
conditionSignal condition = primIO (prim__conditionSignal condition)

||| Wakes every waiting thread.
export
conditionBroadcast : HasIO io => Condition -> io ()
conditionBroadcast condition = primIO (prim__conditionBroadcast condition)

||| A count of permits.
export
data Semaphore : Type where [external]

%foreign "gaian:NewSemaphore"
prim__makeSemaphore : Int -> PrimIO Semaphore

%foreign "gaian:SemaphorePost"
prim__semaphorePost : Semaphore -> PrimIO ()

%foreign "gaian:SemaphoreWait"
prim__semaphoreWait : Semaphore -> PrimIO ()

||| A new semaphore with so many permits.
export
makeSemaphore : HasIO io => Int -> io Semaphore
makeSemaphore permits = primIO (prim__makeSemaphore permits)

||| Adds a permit.
export
semaphorePost : HasIO io => Semaphore -> io ()
semaphorePost semaphore = primIO (prim__semaphorePost semaphore)

||| Waits for a permit and takes it.
export
semaphoreWait : HasIO io => Semaphore -> io ()
semaphoreWait semaphore = primIO (prim__semaphoreWait semaphore)

||| A meeting point for a fixed number of threads.
export
data Barrier : Type where [external]

%foreign "gaian:NewBarrier"
prim__makeBarrier : Int -> PrimIO Barrier

%foreign "gaian:BarrierWait"
prim__barrierWait : Barrier -> PrimIO ()

||| A new barrier for so many threads.
export
makeBarrier : HasIO io => (numThreads : Int) -> io Barrier
makeBarrier numThreads = primIO (prim__makeBarrier numThreads)

||| Waits until all the threads have come.
export
barrierWait : HasIO io => Barrier -> io ()
barrierWait barrier = primIO (prim__barrierWait barrier)

||| Carries values between threads, one at a time.
export
data Channel : Type -> Type where [external]

%foreign "gaian:NewMailbox"
prim__makeChannel : PrimIO (Channel a)

%foreign "gaian:ChannelGet"
prim__channelGet : Channel a -> PrimIO a

%foreign "gaian:ChannelGetWithin"
prim__channelGetWithin : Channel a -> (microseconds : Int) -> PrimIO (Maybe a)

%foreign "gaian:ChannelPut"
prim__channelPut : Channel a -> a -> PrimIO ()

||| A new, empty channel.
export
makeChannel : HasIO io => io (Channel a)
makeChannel = primIO prim__makeChannel

||| Waits for a value and takes it.
export
channelGet : HasIO io => (chan : Channel a) -> io a
channelGet chan = primIO (prim__channelGet chan)

||| Takes a value if there is one now.
export
channelGetNonBlocking : HasIO io => (chan : Channel a) -> io (Maybe a)
channelGetNonBlocking chan = primIO (prim__channelGetWithin chan 0)

||| Takes a value if one comes in time.
export
channelGetWithTimeout : HasIO io => (chan : Channel a) -> (milliseconds : Nat) -> io (Maybe a)
channelGetWithTimeout chan milliseconds = primIO (prim__channelGetWithin chan (1000 * cast milliseconds))

||| Sends a value, after waiting until the one before has been received.
export
channelPut : HasIO io => (chan : Channel a) -> (val : a) -> io ()
channelPut chan val = primIO (prim__channelPut chan val)
