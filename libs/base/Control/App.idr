||| Applications whose types list the errors that they may throw, with named states and linear steps.
module Control.App

import Data.IORef

%default covering

||| A type whose values can be thrown.
public export
Error : Type
Error = Type

||| Evidence that an error is in a list.
public export
data HasErr : Error -> List Error -> Type where
  Here : HasErr e (e :: es)
  There : HasErr e es -> HasErr e (e' :: es)

||| Whether an action may be cut short by an error.
public export
data Path = MayThrow | NoThrow

||| Whether a result must be used exactly once.
public export
data Usage = One | Any

||| Several constraints on one list of errors.
public export
0 Has : List (a -> Type) -> a -> Type
Has [] es = ()
Has [constraint] es = constraint es
Has (constraint :: others) es = (constraint es, Has others es)

data OneOf : List Type -> Path -> Type where
  First : e -> OneOf (e :: es) MayThrow
  Later : OneOf es MayThrow -> OneOf (e :: es) MayThrow

notThrown : OneOf es NoThrow -> Void
notThrown (First _) impossible
notThrown (Later _) impossible

||| Evidence that an action on the first path may be part of one on the second.
public export
data SafeBind : Path -> (l' : Path) -> Type where
  [search l']
  SafeSame : SafeBind l l
  SafeToThrow : SafeBind NoThrow MayThrow

data App1Res : Usage -> Type -> Type where
  MkApp1Res1 : (1 result : a) -> (1 x : %World) -> App1Res One a
  MkApp1ResW : (result : a) -> (1 x : %World) -> App1Res Any a

||| An action that may throw the errors `es`, unless its path is `NoThrow`.
export
data App : {default MayThrow l : Path} -> (es : List Error) -> Type -> Type where
  MkApp : (1 prog : IO (Either (OneOf e l) t)) -> App {l} e t

||| An action that never throws, and whose result may be linear.
export
data App1 : {default One u : Usage} -> (es : List Error) -> Type -> Type where
  MkApp1 : (1 prog : (1 w : %World) -> App1Res u t) -> App1 {u} e t

%inline
perform : (1 _ : App {l} e t) -> IO (Either (OneOf e l) t)
perform (MkApp prog) = prog

%inline
perform1 : (1 _ : App1 {u} e t) -> (1 w : %World) -> App1Res u t
perform1 (MkApp1 prog) = prog

%inline
fromIO : IO t -> App {l} e t
fromIO action = MkApp (map Right action)

certain : Either (OneOf e NoThrow) t -> t
certain (Left thrown) = void (notThrown thrown)
certain (Right value) = value

||| What may follow an `App1` whose result has the first usage.
public export
Cont1Type : Usage -> Type -> Usage -> List Error -> Type -> Type
Cont1Type One a u e b = (1 x : a) -> App1 {u} e b
Cont1Type Any a u e b = (x : a) -> App1 {u} e b

||| Runs one linear action and then another.
export
bindApp1 : {u : Usage} -> (1 act : App1 {u} e a) -> (1 k : Cont1Type u a u' e b) -> App1 {u = u'} e b
bindApp1 {u = One} act k =
  MkApp1 (\world => case perform1 act world of MkApp1Res1 value after => perform1 (k value) after)
bindApp1 {u = Any} act k =
  MkApp1 (\world => case perform1 act world of MkApp1ResW value after => perform1 (k value) after)

||| An error that is never thrown. Listing it allows `IO`.
public export
data AppHasIO : Type where

public export
Uninhabited AppHasIO where
  uninhabited _ impossible

||| Goes on, exactly once, after an action that cannot throw.
export
bindL : App {l = NoThrow} e a -> (1 k : a -> App {l} e b) -> App {l} e b
bindL act k = MkApp (io_bind (perform act) (\outcome => perform (k (certain outcome))))

||| `bindL`, where there is no result.
export
seqL : App {l = NoThrow} e () -> (1 k : App {l} e b) -> App {l} e b
seqL act k = bindL act (\_ => k)

||| An action that cannot throw, as a linear one.
export
app : (1 p : App {l = NoThrow} e a) -> App1 {u = Any} e a
app p = MkApp1 (\world => case toPrim (perform p) world of MkIORes outcome after => MkApp1ResW (certain outcome) after)

||| A linear action with an unrestricted result, as an ordinary one.
export
app1 : (1 p : App1 {u = Any} e a) -> App {l} e a
app1 p = MkApp (fromPrim (\world => case perform1 p world of MkApp1ResW value after => MkIORes (Right value) after))

rethrown : SafeBind l l' -> OneOf e l -> OneOf e l'
rethrown SafeSame thrown = thrown
rethrown SafeToThrow thrown = void (notThrown thrown)

andThen : SafeBind l l' -> App {l} e a -> (a -> App {l = l'} e b) -> App {l = l'} e b
andThen safe act next = MkApp $ io_bind (perform act) $ \case
  Left thrown => io_pure (Left (rethrown safe thrown))
  Right value => perform (next value)

export
Functor (App {l} es) where
  map func act = MkApp (map (map func) (perform act))

export
Applicative (App {l} es) where
  pure value = MkApp (io_pure (Right value))
  first <*> second = andThen SafeSame first (\func => map func second)

export
Monad (App es) where
  act >>= next = andThen SafeSame act next

||| Runs one action and then another, whose path may be less certain.
export
(>>=) : (safe : SafeBind l l') => App {l} e a -> (k : a -> App {l = l'} e b) -> App {l = l'} e b
(>>=) act next = andThen safe act next

namespace App1
  export
  (>>=) : {u : Usage} -> (1 act : App1 {u} e a) -> (1 k : Cont1Type u a u' e b) -> App1 {u = u'} e b
  (>>=) act k = bindApp1 {u} {a} {u'} {b} act k

  export %inline
  (>>) : {u_act : Usage} -> (1 _ : App1 {u = u_act} e ()) -> (1 _ : App1 {u = u_k} e b) -> App1 {u = u_k} e b
  (>>) {u_act = One} first second = bindApp1 {u = One} first (\() => second)
  (>>) {u_act = Any} first second = bindApp1 {u = Any} first (\_ => second)

  ||| Gives an unrestricted result.
  export
  pure : (x : a) -> App1 {u = Any} e a
  pure x = MkApp1 (\world => MkApp1ResW x world)

  ||| Gives a linear result.
  export
  pure1 : (1 x : a) -> App1 e a
  pure1 x = MkApp1 (\world => MkApp1Res1 x world)

||| A state of type `t`, known by its tag.
export
data State : (tag : a) -> Type -> List Error -> Type where
  [search tag]
  MkState : IORef t -> State tag t e

||| A state stays in reach when more errors are allowed.
export %hint
mapState : State tag t e -> State tag t (eff :: e)
mapState (MkState cell) = MkState cell

||| The state with this tag.
export
get : (0 tag : _) -> State tag t e => App {l} e t
get _ @{MkState cell} = fromIO (readIORef cell)

||| Replaces the state with this tag.
export
put : (0 tag : _) -> State tag t e => (val : t) -> App {l} e ()
put _ @{MkState cell} val = fromIO (writeIORef cell val)

||| Applies a function to the state with this tag.
export
modify : (0 tag : _) -> State tag t e => (p : t -> t) -> App {l} e ()
modify _ @{MkState cell} change = fromIO (modifyIORef cell change)

||| Runs an action with a new state.
export
new : t -> (p : State tag t e => App {l} e a) -> App {l} e a
new start act = MkApp (io_bind (newIORef start) (\cell => perform (act @{MkState cell})))

||| `new` for a linear action.
export
new1 : t -> (1 p : State tag t e => App1 {u} e a) -> App1 {u} e a
new1 start act = MkApp1 $ \world =>
  case toPrim (newIORef start) world of
    MkIORes cell after => perform1 (act @{MkState cell}) after

||| Another name for `HasErr`.
public export
Exception : Error -> List Error -> Type
Exception = HasErr

inject : HasErr err es -> err -> OneOf es MayThrow
inject Here problem = First problem
inject (There further) problem = Later (inject further problem)

project : HasErr err es -> OneOf es MayThrow -> Maybe err
project Here (First problem) = Just problem
project (There further) (Later thrown) = project further thrown
project _ _ = Nothing

||| Cuts the action short with an error.
export
throw : (listed : HasErr err es) => err -> App es a
throw problem = MkApp (io_pure (Left (inject listed problem)))

||| Goes on after one kind of error, which stays in the list.
export
catch : (listed : HasErr err es) => App es a -> (err -> App es a) -> App es a
catch act handler = MkApp $ io_bind (perform act) $ \case
  Right value => io_pure (Right value)
  Left thrown => case project listed thrown of
    Just problem => perform (handler problem)
    Nothing => io_pure (Left thrown)

||| Runs an action that may throw one more kind of error, and goes on according to its outcome.
export
handle : App (err :: e) a -> (onok : a -> App e b) -> (onerr : err -> App e b) -> App e b
handle act onSuccess onFailure = MkApp $ io_bind (perform act) $ \case
  Right value => perform (onSuccess value)
  Left (First problem) => perform (onFailure problem)
  Left (Later thrown) => io_pure (Left thrown)

||| Allows one more kind of error.
export
lift : App e a -> App (err :: e) a
lift act = MkApp (map (mapFst Later) (perform act))

||| The errors of a whole program: none that can be thrown.
public export
Init : List Error
Init = [AppHasIO]

unhandled : OneOf Init l -> Void
unhandled (First nothing) = uninhabited nothing
unhandled (Later (First _)) impossible
unhandled (Later (Later _)) impossible

||| Runs a whole program.
export
run : App {l} Init a -> IO a
run act = map (either (\thrown => void (unhandled thrown)) id) (perform act)

||| With every error handled, an action cannot throw.
export
noThrow : App Init a -> App {l = NoThrow} Init a
noThrow act = fromIO (run act)

||| Lists of errors under which `IO` is allowed.
public export
interface PrimIO (0 e : List Error) where
  primIO : IO a -> App {l} e a
  primIO1 : (1 act : IO a) -> App1 e a

  ||| Starts a thread, which can reach no state or error of this one.
  fork : (forall e' . Control.App.PrimIO e' => App {l} e' ()) -> App e ()

export
HasErr AppHasIO e => Control.App.PrimIO e where
  primIO action = fromIO action
  primIO1 action = MkApp1 (\world => case toPrim action world of MkIORes value after => MkApp1Res1 value after)
  fork thread = fromIO (ignore (Prelude.IO.fork (run (thread {e' = Init}))))

||| Why an operation on a file failed.
public export
data FileEx = GenericFileEx Int | FileReadError | FileWriteError | FileNotFound | PermissionDenied | FileExists

export
Show FileEx where
  show (GenericFileEx errno) = "File error: " ++ show errno
  show FileReadError = "File Read Error"
  show FileWriteError = "File Write Error"
  show FileNotFound = "File Not Found"
  show PermissionDenied = "Permission Denied"
  show FileExists = "File Exists"

||| Why input or output failed.
public export
data IOError = GenericErr String | FileErr FileEx

export
Show IOError where
  show (GenericErr message) = message
  show (FileErr problem) = show problem
