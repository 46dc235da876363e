||| Conversations between a client and a server, and what each of the two must do in one.
module Control.Linear.Protocol

%default total

||| What is left to do at one end of a channel. Each message decides what follows it.
public export
data Actions : Type where
  ||| Send an unrestricted value.
  Send : (a : Type) -> (a -> Actions) -> Actions
  ||| Receive an unrestricted value.
  Recv : (a : Type) -> (a -> Actions) -> Actions
  ||| Give a linear value away.
  Send1 : (a : Type) -> (a -> Actions) -> Actions
  ||| Take a linear value over.
  Recv1 : (a : Type) -> (a -> Actions) -> Actions
  ||| Close the channel.
  Close : Actions

||| What the other end must do meanwhile.
public export
Opposite : Actions -> Actions
Opposite (Send a next) = Recv a (\res => Opposite (next res))
Opposite (Recv a next) = Send a (\res => Opposite (next res))
Opposite (Send1 a next) = Recv1 a (\res => Opposite (next res))
Opposite (Recv1 a next) = Send1 a (\res => Opposite (next res))
Opposite Close = Close

||| A conversation as an onlooker sees it. The index is the type of its last message, on which a sequel may depend.
public export
data Protocol : Type -> Type where
  ||| The client sends a value.
  Request : (a : Type) -> Protocol a
  ||| The server sends a value.
  Respond : (a : Type) -> Protocol a
  ||| The client gives the server a linear value, such as a channel.
  Request1 : (a : Type) -> Protocol a
  ||| The server gives the client a linear value.
  Respond1 : (a : Type) -> Protocol a
  ||| One conversation, and then the one that its last message selects.
  (>>=) : Protocol a -> (a -> Protocol b) -> Protocol b
  ||| No more messages.
  Done : Protocol ()

||| One conversation and then another, whatever was said in the first.
public export
(>>) : Protocol a -> Protocol b -> Protocol b
first >> rest = Protocol.(>>=) first (\_ => rest)

||| The client's part in a protocol, followed by further actions.
public export
ClientK : Protocol a -> (a -> Actions) -> Actions
ClientK (Request a) k = Send a k
ClientK (Respond a) k = Recv a k
ClientK (Request1 a) k = Send1 a k
ClientK (Respond1 a) k = Recv1 a k
ClientK (first >>= rest) k = ClientK first (\res => ClientK (rest res) k)
ClientK Done k = k ()

||| The server's part in a protocol, followed by further actions.
public export
ServerK : Protocol a -> (a -> Actions) -> Actions
ServerK (Request a) k = Recv a k
ServerK (Respond a) k = Send a k
ServerK (Request1 a) k = Recv1 a k
ServerK (Respond1 a) k = Send1 a k
ServerK (first >>= rest) k = ServerK first (\res => ServerK (rest res) k)
ServerK Done k = k ()

||| All that the client does.
public export
AsClient : Protocol a -> Actions
AsClient p = ClientK p (\res => Close)

||| All that the server does.
public export
AsServer : Protocol a -> Actions
AsServer p = ServerK p (\res => Close)
