||| Channels whose types say what each end sends and receives, and in what order.
module System.Concurrency.Session

import Control.Linear.LIO
import System.Concurrency as Threads
import System.Concurrency.Linear

%default covering

namespace Session
  ||| What one end of a channel has still to do.
  public export
  data Session : Type where
    Send : (ty : Type) -> (s : Session) -> Session
    Recv : (ty : Type) -> (s : Session) -> Session
    End : Session

  ||| The same conversation, from the other end.
  public export total
  Dual : Session -> Session
  Dual (Send message rest) = Recv message (Dual rest)
  Dual (Recv message rest) = Send message (Dual rest)
  Dual End = End

  export total
  dualInvolutive : (s : Session) -> Dual (Dual s) === s
  dualInvolutive (Send message rest) = cong (Send message) (dualInvolutive rest)
  dualInvolutive (Recv message rest) = cong (Recv message) (dualInvolutive rest)
  dualInvolutive End = Refl

namespace Seen
  ||| The start of a conversation, with how many messages it receives and sends.
  public export
  data Seen : Nat -> Nat -> (Session -> Session) -> Type where
    None : Seen 0 0 Prelude.id
    Recv : (ty : Type) -> Seen m n f -> Seen (S m) n (f . Recv ty)
    Send : (ty : Type) -> Seen m n f -> Seen m (S n) (f . Send ty)

||| What reaches an end in this state: a value, with the channel for the rest of the conversation.
data Message : Session -> Type

||| One end of a conversation. Each message brings a new one, so every queue has a single type.
export
record Channel (s : Session) where
  constructor MkChannel
  incoming : Threads.Channel (Message s)
  outgoing : Threads.Channel (Message (Dual s))

data Message : Session -> Type where
  Carrying : ty -> Session.Channel s -> Message (Recv ty s)

bothEnds : (0 s : Session) -> IO (Session.Channel s, Session.Channel (Dual s))
bothEnds s = do
  here <- Threads.makeChannel
  there <- Threads.makeChannel
  pure (MkChannel here there, MkChannel there (rewrite dualInvolutive s in here))

opened : Message (Recv ty s) -> Res ty (const (Session.Channel s))
opened (Carrying value rest) = value # rest

||| Waits for the next message.
export
recv : LinearIO io => Session.Channel (Recv ty s) -@ L1 io (Res ty (const (Session.Channel s)))
recv (MkChannel incoming _) = do
  message <- channelGet incoming
  pure1 (opened message)

||| Sends the next message, without waiting.
export
send : LinearIO io => (1 _ : Session.Channel (Send ty s)) -> ty -> L1 io (Session.Channel s)
send (MkChannel _ outgoing) value = do
  (mine, theirs) <- liftIO (bothEnds s)
  channelPut outgoing (Carrying value theirs)
  pure1 mine

||| Gives up a channel whose conversation is over.
export
end : LinearIO io => Session.Channel End -@ L io ()
end (MkChannel _ _) = pure ()

||| Both ends of a new channel.
export
makeChannel : LinearIO io => (0 s : Session) -> L1 io (LPair (Session.Channel s) (Session.Channel (Dual s)))
makeChannel s = do
  (mine, theirs) <- liftIO (bothEnds s)
  pure1 (mine # theirs)

||| Runs the two sides of a conversation at once, and gives both results.
export
fork : (0 s : Session) -> (Session.Channel s -@ L IO a) -@ (Session.Channel (Dual s) -@ L IO b) -@ L IO (a, b)
fork s first second = do
  (mine # theirs) <- Session.makeChannel s
  par (first mine) (second theirs)
