||| Channels between threads whose types follow a protocol, in which later messages may depend on earlier ones.
module Control.Linear.Session

import public Control.Linear.LIO
import public Control.Linear.Protocol
import System.Concurrency.Linear

%default total

||| Messages of any types, oldest first. Taking one at the type that it was put at is sound because a queue has one
||| writer and one reader, both linear, which start with opposite actions and step on by the same messages.
data Queue : Type where [external]

%foreign "gaian:NewChannel"
prim__newQueue : PrimIO Queue

%foreign "gaian:ChannelPut"
prim__put : Queue -> (1 message : ty) -> PrimIO ()

%foreign "gaian:ChannelGet"
prim__take : Queue -> PrimIO ty

||| One end of a conversation, with the actions that are left for it.
export
data Channel : Actions -> Type where
  MkChannel : (outgoing, incoming : Queue) -> Channel actions

||| The client's end of a channel that follows a protocol.
public export
Client : Protocol a -> Type
Client p = Channel (AsClient p)

||| The server's end of a channel that follows a protocol.
public export
Server : Protocol a -> Type
Server p = Channel (AsServer p)

||| `Res` with both halves linear: a value, and a resource whose type depends on it.
public export
data Res1 : (a : Type) -> (a -> Type) -> Type where
  (#) : (1 val : a) -> (1 r : t val) -> Res1 a t

%inline
transmit : LinearIO io => (1 chan : Channel before) -> (1 val : ty) -> L1 io (Channel after)
transmit (MkChannel outgoing incoming) val = do
  primIO1 (prim__put outgoing val)
  pure1 (MkChannel outgoing incoming)

||| Sends a value, without waiting for it to be received.
export
send : LinearIO io => (1 chan : Channel (Send ty next)) -> (val : ty) -> L1 io (Channel (next val))
send chan val = transmit chan val

||| Gives a linear value away, without waiting for it to be received.
export
send1 : LinearIO io => (1 chan : Channel (Send1 ty next)) -> (1 val : ty) -> L1 io (Channel (next val))
send1 chan val = transmit chan val

||| Waits for a value.
export
recv : LinearIO io => (1 chan : Channel (Recv ty next)) -> L1 io (Res ty (\val => Channel (next val)))
recv (MkChannel outgoing incoming) = do
  val <- primIO (prim__take {ty} incoming)
  pure1 (val # MkChannel outgoing incoming)

||| Waits for a linear value, which must then be used once.
export
recv1 : LinearIO io => (1 chan : Channel (Recv1 ty next)) -> L1 io (Res1 ty (\val => Channel (next val)))
recv1 (MkChannel outgoing incoming) = do
  val <- primIO (prim__take {ty} incoming)
  pure1 (val # MkChannel outgoing incoming)

||| Ends the use of a channel, without waiting for the other end.
export
close : LinearIO io => (1 chan : Channel Close) -> L io ()
close (MkChannel _ _) = pure ()

||| Two ends that are joined. The caller answers for their actions being opposite.
newEnds : LinearIO io => L1 io (LPair (Channel near) (Channel far))
newEnds = do
  there <- primIO prim__newQueue
  back <- primIO prim__newQueue
  pure1 (MkChannel there back # MkChannel back there)

||| Both ends of a new channel, given the actions of the first. Unlike with `fork`, threads that are joined in this
||| way can wait for each other in a ring.
export
newChannel : LinearIO io => (0 actions : Actions) -> L1 io (LPair (Channel actions) (Channel (Opposite actions)))
newChannel _ = newEnds

||| `newChannel` for the client and the server of a protocol.
export
newSession : LinearIO io => (0 p : Protocol a) -> L1 io (LPair (Client p) (Server p))
newSession _ = newEnds

||| Starts a server on a thread of its own, and gives the client's end of a channel to it. The server may take other
||| linear values with it.
export
fork : LinearIO io => (1 server : (1 chan : Server p) -> L IO ()) -> L1 io (Client p)
fork server = do
  near # far <- newSession p
  -- The bind keeps what the server computes before its first action off the caller's thread.
  _ <- liftIO1 (run (fork1 (pure1 far >>= server)))
  pure1 near
