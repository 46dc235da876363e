||| `IO` as a monad, with the console and threads.
module Prelude.IO

import Builtin
import PrimIO
import Prelude.Basics
import Prelude.Interfaces
import Prelude.Ops
import Prelude.Show
import Prelude.Types

%default total

public export %inline
Functor IO where
  map func action = io_bind action (\x => io_pure (func x))

public export %inline
Applicative IO where
  pure x = io_pure x
  first <*> second = io_bind first (\func => io_bind second (\x => io_pure (func x)))

public export %inline
Monad IO where
  action >>= next = io_bind action next

||| Monads that can run `IO` actions.
public export
interface Monad io => HasIO (0 io : Type -> Type) where
  constructor MkHasIO
  liftIO : IO a -> io a

||| Monads that run a lifted `IO` action exactly once.
public export
interface Monad io => HasLinearIO (0 io : Type -> Type) where
  constructor MkHasLinearIO
  liftIO1 : (1 _ : IO a) -> io a

public export %inline
HasLinearIO IO where
  liftIO1 action = action

public export %inline
HasLinearIO io => HasIO io where
  liftIO action = liftIO1 action

||| Runs a primitive effect.
export %inline
primIO : HasIO io => (fn : (1 x : %World) -> IORes a) -> io a
primIO fn = liftIO (fromPrim fn)

||| Runs a primitive effect exactly once.
export %inline
primIO1 : HasLinearIO io => (1 fn : (1 x : %World) -> IORes a) -> io a
primIO1 fn = liftIO1 (fromPrim fn)

%foreign "gaian:OnCollect"
prim__onCollectAny : AnyPtr -> (AnyPtr -> IO ()) -> PrimIO GCAnyPtr

%foreign "gaian:OnCollect"
prim__onCollect : Ptr t -> (Ptr t -> IO ()) -> PrimIO (GCPtr t)

||| Arranges for an action to be given the pointer after the result becomes unreachable, or else
||| when `main` returns.
export
onCollectAny : HasIO io => AnyPtr -> (AnyPtr -> IO ()) -> io GCAnyPtr
onCollectAny pointer release = primIO (prim__onCollectAny pointer release)

||| `onCollectAny` for a typed pointer.
export
onCollect : HasIO io => Ptr t -> (Ptr t -> IO ()) -> io (GCPtr t)
onCollect pointer release = primIO (prim__onCollect pointer release)

||| The text at a pointer, up to its first zero byte.
%foreign "gaian:PointerText"
export
prim__getString : Ptr String -> String

%foreign "gaian:PutStr"
prim__putStr : String -> PrimIO ()

%foreign "gaian:GetLine"
prim__getStr : PrimIO String

%foreign "gaian:PutChar"
prim__putChar : Char -> PrimIO ()

%foreign "gaian:GetChar"
prim__getChar : PrimIO Char

||| Writes text to standard output.
export %inline
putStr : HasIO io => String -> io ()
putStr text = primIO (prim__putStr text)

||| Writes text and a line end to standard output.
export %inline
putStrLn : HasIO io => String -> io ()
putStrLn text = putStr (prim__strAppend text "\n")

||| Reads a line from standard input, without its line end.
export %inline
getLine : HasIO io => io String
getLine = primIO prim__getStr

||| Writes a character to standard output: up to `'\255'` as one byte, and above that in UTF-8.
export %inline
putChar : HasIO io => Char -> io ()
putChar c = primIO (prim__putChar c)

||| Writes a character and a line end to standard output.
export %inline
putCharLn : HasIO io => Char -> io ()
putCharLn c = putStrLn (prim__cast_CharString c)

||| Reads one byte from standard input, or gives `'\255'` at its end.
export %inline
getChar : HasIO io => io Char
getChar = primIO prim__getChar

||| `fork`, as a primitive effect.
%foreign "gaian:Fork"
export
prim__fork : (1 prog : PrimIO ()) -> PrimIO ThreadID

||| Starts an action on a new thread.
export
fork : (1 prog : IO ()) -> IO ThreadID
fork prog = fromPrim (prim__fork (toPrim prog))

||| `threadWait`, as a primitive effect.
%foreign "gaian:ThreadWait"
export
prim__threadWait : (1 threadID : ThreadID) -> PrimIO ()

||| Waits until a thread has finished.
export
threadWait : (1 threadID : ThreadID) -> IO ()
threadWait threadID = fromPrim (prim__threadWait threadID)

||| Writes a value's printed form to standard output.
export %inline
print : HasIO io => Show a => a -> io ()
print x = putStr (show x)

||| Writes a value's printed form and a line end to standard output.
export %inline
printLn : HasIO io => Show a => a -> io ()
printLn x = putStrLn (show x)
