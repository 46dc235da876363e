||| Effects as functions that thread the world, and the types of foreign pointers.
module PrimIO

import Builtin

%default total

||| What an effect gives: its result, and the world after it.
public export
data IORes : Type -> Type where
  MkIORes : (result : a) -> (1 x : %World) -> IORes a

||| An effect, as foreign functions state it.
public export
PrimIO : Type -> Type
PrimIO a = (1 x : %World) -> IORes a

||| An action that may have any effect on the world.
export
data IO : Type -> Type where
  MkIO : (1 fn : PrimIO a) -> IO a

||| Wraps a primitive effect as an action.
export %inline
fromPrim : (1 fn : (1 x : %World) -> IORes a) -> IO a
fromPrim fn = MkIO fn

||| The primitive effect inside an action.
export %inline
toPrim : (1 act : IO a) -> PrimIO a
toPrim (MkIO fn) = fn

||| Gives a result and leaves the world alone.
export %inline
prim__io_pure : a -> PrimIO a
prim__io_pure result = \world => MkIORes result world

||| The action that only gives a result.
export %inline
io_pure : a -> IO a
io_pure result = MkIO (\world => MkIORes result world)

||| Runs one primitive effect, and then the one chosen by its result.
export %inline
prim__io_bind : (1 act : PrimIO a) -> (1 k : a -> PrimIO b) -> PrimIO b
prim__io_bind act k = \world => case act world of MkIORes result after => k result after

||| Runs one action, and then the one chosen by its result.
export %inline
io_bind : (1 act : IO a) -> (1 k : a -> IO b) -> IO b
io_bind act k = MkIO (\world => case toPrim act world of MkIORes result after => toPrim (k result) after)

||| A foreign pointer to a value of a known type.
public export
data Ptr : Type -> Type where [external]

||| A foreign pointer to anything.
public export
data AnyPtr : Type where [external]

||| A `Ptr` with an action to run once it is unreachable.
public export
data GCPtr : Type -> Type where [external]

||| An `AnyPtr` with an action to run once it is unreachable.
public export
data GCAnyPtr : Type where [external]

||| A running or finished thread.
public export
data ThreadID : Type where [external]

||| 1 for the null pointer, and 0 for any other.
%foreign "gaian:IsNullPointer"
export
prim__nullAnyPtr : AnyPtr -> Int

%foreign "gaian:NullPointer"
nullPointer : () -> AnyPtr

||| The null pointer.
export
prim__getNullAnyPtr : AnyPtr
prim__getNullAnyPtr = nullPointer ()

||| States what a pointer points to.
%foreign "gaian:SamePointer"
export
prim__castPtr : AnyPtr -> Ptr t

||| Forgets what a pointer points to.
%foreign "gaian:SamePointer"
export
prim__forgetPtr : Ptr t -> AnyPtr

||| 1 for the null pointer, and 0 for any other.
export %inline
prim__nullPtr : Ptr t -> Int
prim__nullPtr pointer = prim__nullAnyPtr (prim__forgetPtr pointer)

||| Runs an action inside pure code. When, and how often, it runs is not defined.
export %noinline
unsafePerformIO : IO a -> a
unsafePerformIO (MkIO fn) = case fn %MkWorld of MkIORes result _ => result
