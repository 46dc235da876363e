||| Actions whose results have a quantity, so that `do` blocks can pass linear resources along.
module Control.Linear.LIO

import public Data.Linear.Notation
import System

%default total

||| Monads whose bind runs the action and its continuation exactly once each.
public export
interface LinearBind io where
  bindL : io a -@ (a -> io b) -@ io b

export
LinearBind IO where
  bindL action next = io_bind action next

||| How often the result of an action is used: never, once or freely.
public export
data Usage = None | Linear | Unrestricted

||| Lets `0` and `1` stand for `None` and `Linear`.
public export
fromInteger : (x : Integer) -> {auto _ : Either (x = 0) (x = 1)} -> Usage
fromInteger 0 = None
fromInteger 1 = Linear
fromInteger _ = Unrestricted

||| The type of what follows an action: a function that binds the result at the action's usage.
public export
0 ContType : (Type -> Type) -> Usage -> Usage -> Type -> Type -> Type

||| An action over `io` whose result is to be used as `use` says.
export
data L : (io : Type -> Type) -> {default Unrestricted use : Usage} -> (ty : Type) -> Type where
  [search ty]
  Pure0 : (0 _ : a) -> L io {use = 0} a
  Pure1 : (1 _ : a) -> L io {use = 1} a
  PureW : a -> L io a
  Action : (1 _ : io a) -> L io {use} a
  Bind : {u_act : _} -> (1 _ : L io {use = u_act} a) -> (1 _ : ContType io u_act u_k a b) -> L io {use = u_k} b

||| An action with an erased result.
public export
L0 : (io : Type -> Type) -> (ty : Type) -> Type
L0 io ty = L io {use = 0} ty

||| An action with a linear result.
public export
L1 : (io : Type -> Type) -> (ty : Type) -> Type
L1 io ty = L io {use = 1} ty

ContType io None u_k a b = (0 _ : a) -> L io {use = u_k} b
ContType io Linear u_k a b = (1 _ : a) -> L io {use = u_k} b
ContType io Unrestricted u_k a b = a -> L io {use = u_k} b

||| The rest of a running program, waiting for a result of some usage. An erased binder is gone at run time, so a
||| unit does the waiting in its place.
0 Rest : Usage -> Type -> Type -> Type
Rest None a answer = (0 _ : a) -> () -> answer
Rest Linear a answer = (1 _ : a) -> answer
Rest Unrestricted a answer = a -> answer

||| Every call is a tail call, so a long or deeply nested program needs no stack.
perform : {use : _} -> LinearBind io => (1 _ : L io {use} a) -> (1 _ : Rest use a (io b)) -> io b
perform (Pure0 result) rest = rest result ()
perform (Pure1 result) rest = rest result
perform (PureW result) rest = rest result
perform {use = None} (Action action) rest = bindL action (\result => rest result ())
perform {use = Linear} (Action action) rest = bindL action (\result => rest result)
perform {use = Unrestricted} (Action action) rest = bindL action rest
perform (Bind {u_act = None} first next) rest = perform first (\result, _ => perform (next result) rest)
perform (Bind {u_act = Linear} first next) rest = perform first (\result => perform (next result) rest)
perform (Bind {u_act = Unrestricted} first next) rest = perform first (\result => perform (next result) rest)

||| Runs a program. Its result is unrestricted, so no linear resource can leave it.
export
run : Applicative io => LinearBind io => L io a -@ io a
run program = perform program pure

export
Functor io => Functor (L io) where
  map f action = Bind {u_act = Unrestricted} action (\result => PureW (f result))

export
Applicative io => Applicative (L io) where
  pure = PureW
  first <*> second = Bind {u_act = Unrestricted} first (\f => map f second)

export
(Applicative m, LinearBind m) => Monad (L m) where
  action >>= next = Bind {u_act = Unrestricted} action next

||| Runs an action, and binds its result with the quantity that the action states.
export %inline
(>>=) : {u_act : _} -> LinearBind io => L io {use = u_act} a -@ ContType io u_act u_k a b -@ L io {use = u_k} b
(>>=) action next = Bind action next

||| An action as a continuation that takes a unit of any usage.
export
delay : {u_act : _} -> L io {use = u_k} b -@ ContType io u_act u_k () b
delay {u_act = None} action = \_ => action
delay {u_act = Linear} action = \() => action
delay {u_act = Unrestricted} action = \_ => action

||| Runs one action and then another.
export %inline
(>>) : {u_act : _} -> LinearBind io => L io {use = u_act} () -@ L io {use = u_k} b -@ L io {use = u_k} b
(>>) first second = Bind first (LIO.delay {u_act} second)

||| Gives an erased result.
export %inline
pure0 : (0 x : a) -> L io {use = 0} a
pure0 x = Pure0 x

||| Gives a linear result.
export %inline
pure1 : a -@ L io {use = 1} a
pure1 x = Pure1 x

||| Boxes an unrestricted result, for a place that wants a linear one.
export %inline
bang : L IO t -@ L1 IO (!* t)
bang action = Bind {u_act = Unrestricted} action (\result => Pure1 (MkBang result))

export
(LinearBind io, HasLinearIO io) => HasLinearIO (L io) where
  liftIO1 action = Action (liftIO1 action)

||| What `L` needs of the monad under it in order to have effects.
public export
LinearIO : (Type -> Type) -> Type
LinearIO io = (LinearBind io, HasLinearIO io)

||| Prints a message on standard error and stops the program, in place of a linear result.
export
die1 : LinearIO io => String -> L1 io a
die1 message = Action (die message)
