||| A layer over a monad in which each action says how often its result is to be used.
module Control.Linear.LIO

import public Data.Linear.Notation
import System

%default covering

||| Monads that run the rest of a computation exactly once.
public export
interface LinearBind (0 io : Type -> Type) where
  bindL : io a -@ (a -> io b) -@ io b

export
LinearBind IO where
  bindL = io_bind

||| How often a result is used at run time: never, once or freely.
public export
data Usage = None | Linear | Unrestricted

||| Lets a usage be written `0` or `1`.
public export
fromInteger : (x : Integer) -> {auto _ : Either (x = 0) (x = 1)} -> Usage
fromInteger 0 = None
fromInteger 1 = Linear
fromInteger _ = Unrestricted

||| What may follow an action whose result has the first usage.
public export
0 ContType : (Type -> Type) -> Usage -> Usage -> Type -> Type -> Type

||| An action of `io` whose result has a usage.
export
data L : (io : Type -> Type) -> {default Unrestricted use : Usage} -> (ty : Type) -> Type where
  [search ty]
  Pure0 : (0 _ : a) -> L io {use = None} a
  Pure1 : (1 _ : a) -> L io {use = Linear} a
  PureW : a -> L io a
  Action : (1 _ : io a) -> L io {use} a
  Bind : {u_act : Usage} -> (1 _ : L io {use = u_act} a) -> (1 _ : ContType io u_act u_k a b) -> L io {use = u_k} b

||| An action whose result is erased.
public export
L0 : (io : Type -> Type) -> (ty : Type) -> Type
L0 io ty = L io {use = None} ty

||| An action whose result must be used exactly once.
public export
L1 : (io : Type -> Type) -> (ty : Type) -> Type
L1 io ty = L io {use = Linear} ty

ContType io None later a b = (0 _ : a) -> L io {use = later} b
ContType io Linear later a b = (1 _ : a) -> L io {use = later} b
ContType io Unrestricted later a b = a -> L io {use = later} b

||| A function that takes its argument with a usage.
0 Taking : Usage -> Type -> Type -> Type
Taking None a r = (0 _ : a) -> r
Taking Linear a r = (1 _ : a) -> r
Taking Unrestricted a r = a -> r

runThen : {use : Usage} -> LinearBind io => (1 _ : L io {use} a) -> (1 _ : Taking use a (io r)) -> io r
runThen (Pure0 value) rest = rest value
runThen (Pure1 value) rest = rest value
runThen (PureW value) rest = rest value
runThen {use = None} (Action action) rest = bindL action (\value => rest value)
runThen {use = Linear} (Action action) rest = bindL action (\value => rest value)
runThen {use = Unrestricted} (Action action) rest = bindL action rest
runThen (Bind {u_act = None} first next) rest = runThen first (\value => runThen (next value) rest)
runThen (Bind {u_act = Linear} first next) rest = runThen first (\value => runThen (next value) rest)
runThen (Bind {u_act = Unrestricted} first next) rest = runThen first (\value => runThen (next value) rest)

||| The action, in the monad underneath.
export
run : Applicative io => LinearBind io => L io a -@ io a
run action = runThen action pure

export
Functor io => Functor (L io) where
  map func action = Bind action (\value => PureW (func value))

export
Applicative io => Applicative (L io) where
  pure = PureW
  first <*> second = Bind first (\func => Bind second (\value => PureW (func value)))

export
(Applicative m, LinearBind m) => Monad (L m) where
  action >>= next = Bind action next

||| Runs one action, and then one that uses its result as the type demands.
export %inline
(>>=) : {u_act : Usage} -> LinearBind io => L io {use = u_act} a -@ ContType io u_act u_k a b -@ L io {use = u_k} b
(>>=) action next = Bind {u_act} {a} {u_k} {b} action next

||| An action, as what follows one with no result.
export
delay : {u_act : Usage} -> L io {use = u_k} b -@ ContType io u_act u_k () b
delay {u_act = None} action = \_ => action
delay {u_act = Linear} action = \() => action
delay {u_act = Unrestricted} action = \_ => action

||| Runs one action and then another.
export %inline
(>>) : {u_act : Usage} -> LinearBind io => L io {use = u_act} () -@ L io {use = u_k} b -@ L io {use = u_k} b
(>>) first second = Bind {u_act} {u_k} {b} first (LIO.delay {u_act} second)

||| Gives an erased result.
export %inline
pure0 : (0 x : a) -> L io {use = None} a
pure0 value = Pure0 value

||| Gives a linear result.
export %inline
pure1 : a -@ L io {use = Linear} a
pure1 value = Pure1 value

||| Boxes an unrestricted result as a linear one.
export %inline
bang : L IO t -@ L1 IO (!* t)
bang action = Bind action (\value => Pure1 (MkBang value))

export
(LinearBind io, HasLinearIO io) => HasLinearIO (L io) where
  liftIO1 action = Action (liftIO1 action)

||| What a monad needs for linear input and output.
public export
LinearIO : (Type -> Type) -> Type
LinearIO io = (LinearBind io, HasLinearIO io)

||| Writes a line to standard error, and ends the program with status 1.
export
die1 : LinearIO io => String -> L1 io a
die1 message = Action (die message)
