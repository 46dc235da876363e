||| Channels between threads that follow a fixed sequence of messages. For sequences that depend on the messages
||| themselves, see `Control.Linear.Session`.
module System.Concurrency.Session

import Control.Linear.LIO
import Control.Linear.Protocol
import Control.Linear.Session as Dependent
import System.Concurrency.Linear

%default total

namespace Session
  ||| The messages that one end of a channel has yet to send and receive.
  public export
  data Session : Type where
    Send : (ty : Type) -> (s : Session) -> Session
    Recv : (ty : Type) -> (s : Session) -> Session
    End : Session

  ||| The session of the other end.
  public export
  Dual : Session -> Session
  Dual (Send ty s) = Recv ty (Dual s)
  Dual (Recv ty s) = Send ty (Dual s)
  Dual End = End

  ||| The other end's other end is this one.
  export
  dualInvolutive : (s : Session) -> Dual (Dual s) === s
  dualInvolutive (Send ty s) = cong (Session.Send ty) (dualInvolutive s)
  dualInvolutive (Recv ty s) = cong (Session.Recv ty) (dualInvolutive s)
  dualInvolutive End = Refl

namespace Seen
  ||| The part of a session that has passed: how many messages came and went, and a function that puts them back
  ||| before the part that is left.
  public export
  data Seen : Nat -> Nat -> (Session -> Session) -> Type where
    None : Seen 0 0 Prelude.id
    Recv : (ty : Type) -> Seen m n f -> Seen (S m) n (f . Recv ty)
    Send : (ty : Type) -> Seen m n f -> Seen m (S n) (f . Send ty)

||| A session as actions that ignore what the messages hold.
Steps : Session -> Actions
Steps (Send ty s) = Send ty (\_ => Steps s)
Steps (Recv ty s) = Recv ty (\_ => Steps s)
Steps End = Close

stepsOfDual : (s : Session) -> Steps (Dual s) === Opposite (Steps s)
stepsOfDual (Send ty s) = cong (\rest => Protocol.Recv ty (\_ => rest)) (stepsOfDual s)
stepsOfDual (Recv ty s) = cong (\rest => Protocol.Send ty (\_ => rest)) (stepsOfDual s)
stepsOfDual End = Refl

||| One end of a conversation, with the session that is left for it.
export
data Channel : (s : Session) -> Type where
  MkChannel : (1 _ : Dependent.Channel (Steps s)) -> Concurrency.Session.Channel s

%hide Control.Linear.Session.Channel

||| Waits for the next message.
export
recv : LinearIO io => Channel (Recv ty s) -@ L1 io (Res ty (const (Channel s)))
recv (MkChannel chan) = do
  message # chan <- Dependent.recv chan
  pure1 (message # MkChannel chan)

||| Sends a message, without waiting for it to be received.
export
send : LinearIO io => (1 _ : Channel (Send ty s)) -> ty -> L1 io (Channel s)
send (MkChannel chan) message = do
  chan <- Dependent.send chan message
  pure1 (MkChannel chan)

||| Ends the use of a channel whose session is over.
export
end : LinearIO io => Channel End -@ L io ()
end (MkChannel chan) = close chan

||| Both ends of a new channel.
export
makeChannel : LinearIO io => (0 s : Session) -> L1 io (LPair (Channel s) (Channel (Dual s)))
makeChannel s = do
  near # far <- newChannel (Steps s)
  pure1 (MkChannel near # MkChannel (rewrite stepsOfDual s in far))

||| Runs the two sides of a session in parallel, and waits for both results.
export
fork : (0 s : Session) -> (Channel s -@ L IO a) -@ (Channel (Dual s) -@ L IO b) -@ L IO (a, b)
fork s first second = do
  near # far <- makeChannel s
  par (first near) (second far)
