||| Building a long ASCII text from its start, without a cell for each character.
module Support.TextBuffer

import Data.IORef
import Support.Escape

%default total

data Bytes : Type where [external]

%foreign "gaian:NewBuffer"
primNewBytes : Int -> PrimIO (Maybe Bytes)

%foreign "gaian:BufferSize"
capacityOf : Bytes -> Int

%foreign "gaian:BufferWrite"
primWriteNumber : Bytes -> (offset : Int) -> (width : Int) -> Int -> PrimIO ()

%foreign "gaian:BufferWriteText"
primWriteText : Bytes -> (offset : Int) -> String -> PrimIO ()

%foreign "gaian:BufferReadText"
primReadText : Bytes -> (offset : Int) -> (size : Int) -> PrimIO String

%foreign "gaian:BufferCopy"
primCopy : Bytes -> (offset : Int) -> (size : Int) -> (target : Bytes) -> (targetOffset : Int) -> PrimIO ()

export
record TextBuffer where
  constructor MkTextBuffer
  filled : IORef Int
  bytes : IORef Bytes

newBytes : Int -> IO Bytes
newBytes size = primIO (primNewBytes size) >>= maybe (internalError "a text has outgrown the largest buffer") pure

export
newTextBuffer : IO TextBuffer
newTextBuffer = MkTextBuffer <$> newIORef 0 <*> (newBytes 4096 >>= newIORef)

||| Makes room at the end, and has the action fill it.
%inline
extend : TextBuffer -> (size : Int) -> (Bytes -> (offset : Int) -> PrimIO ()) -> IO ()
extend buffer size write = do
  offset <- readIORef buffer.filled
  current <- readIORef buffer.bytes
  writeIORef buffer.filled (offset + size)
  if offset + size <= capacityOf current then primIO (write current offset) else do
    larger <- newBytes (2 * (offset + size))
    primIO (primCopy current 0 offset larger 0)
    writeIORef buffer.bytes larger
    primIO (write larger offset)

||| The code must be below 128.
export
appendCode : TextBuffer -> Int -> IO ()
appendCode buffer code = extend buffer 1 (\target, offset => primWriteNumber target offset 1 code)

||| The text must be ASCII.
export
appendText : TextBuffer -> String -> IO ()
appendText buffer text = extend buffer (prim__strLength text) (\target, offset => primWriteText target offset text)

||| The text so far. The buffer is then empty.
export
takeText : TextBuffer -> IO String
takeText buffer = do
  size <- readIORef buffer.filled
  current <- readIORef buffer.bytes
  writeIORef buffer.filled 0
  primIO (primReadText current 0 size)
