||| Mutable blocks of bytes. Numbers are little-endian, and an access outside the block stops the program.
module Data.Buffer

import Data.List

%default total

||| A fixed number of bytes.
export
data Buffer : Type where [external]

%foreign "gaian:NewBuffer"
prim__newBuffer : Int -> PrimIO (Maybe Buffer)

%foreign "gaian:BufferSize"
prim__bufferSize : Buffer -> Int

%foreign "gaian:BufferRead"
prim__read : Buffer -> (offset, width : Int) -> PrimIO Int

%foreign "gaian:BufferWrite"
prim__write : Buffer -> (offset, width : Int) -> Int -> PrimIO ()

%foreign "gaian:BufferRead"
prim__readDouble : Buffer -> (offset, width : Int) -> PrimIO Double

%foreign "gaian:BufferWrite"
prim__writeDouble : Buffer -> (offset, width : Int) -> Double -> PrimIO ()

%foreign "gaian:BufferReadText"
prim__readText : Buffer -> (offset, size : Int) -> PrimIO String

%foreign "gaian:BufferWriteText"
prim__writeText : Buffer -> (offset : Int) -> String -> PrimIO ()

%foreign "gaian:BufferCopy"
prim__copy : Buffer -> (offset, size : Int) -> Buffer -> (targetOffset : Int) -> PrimIO ()

||| The number of bytes.
export %inline
rawSize : HasIO io => Buffer -> io Int
rawSize buffer = pure (prim__bufferSize buffer)

||| A new buffer of so many zeros, if that size is possible.
export
newBuffer : HasIO io => Int -> io (Maybe Buffer)
newBuffer size = primIO (prim__newBuffer size)

%inline
readAs : HasIO io => (Int -> a) -> (width : Int) -> Buffer -> (offset : Int) -> io a
readAs convert width buffer offset = liftIO (map convert (fromPrim (prim__read buffer offset width)))

||| Use `setBits8`.
export %inline %deprecate
setByte : HasIO io => Buffer -> (offset : Int) -> (val : Int) -> io ()
setByte buffer offset val = primIO (prim__write buffer offset 1 val)

||| Use `getBits8`.
export %inline %deprecate
getByte : HasIO io => Buffer -> (offset : Int) -> io Int
getByte buffer offset = primIO (prim__read buffer offset 1)

export %inline
setBits8 : HasIO io => Buffer -> (offset : Int) -> (val : Bits8) -> io ()
setBits8 buffer offset val = primIO (prim__write buffer offset 1 (cast val))

export %inline
getBits8 : HasIO io => Buffer -> (offset : Int) -> io Bits8
getBits8 buffer offset = readAs cast 1 buffer offset

export %inline
setBits16 : HasIO io => Buffer -> (offset : Int) -> (val : Bits16) -> io ()
setBits16 buffer offset val = primIO (prim__write buffer offset 2 (cast val))

export %inline
getBits16 : HasIO io => Buffer -> (offset : Int) -> io Bits16
getBits16 buffer offset = readAs cast 2 buffer offset

export %inline
setBits32 : HasIO io => Buffer -> (offset : Int) -> (val : Bits32) -> io ()
setBits32 buffer offset val = primIO (prim__write buffer offset 4 (cast val))

export %inline
getBits32 : HasIO io => Buffer -> (offset : Int) -> io Bits32
getBits32 buffer offset = readAs cast 4 buffer offset

export %inline
setBits64 : HasIO io => Buffer -> (offset : Int) -> (val : Bits64) -> io ()
setBits64 buffer offset val = primIO (prim__write buffer offset 8 (cast val))

export %inline
getBits64 : HasIO io => Buffer -> (offset : Int) -> io Bits64
getBits64 buffer offset = readAs cast 8 buffer offset

export %inline
setInt8 : HasIO io => Buffer -> (offset : Int) -> (val : Int8) -> io ()
setInt8 buffer offset val = primIO (prim__write buffer offset 1 (cast val))

export %inline
getInt8 : HasIO io => Buffer -> (offset : Int) -> io Int8
getInt8 buffer offset = readAs cast 1 buffer offset

export %inline
setInt16 : HasIO io => Buffer -> (offset : Int) -> (val : Int16) -> io ()
setInt16 buffer offset val = primIO (prim__write buffer offset 2 (cast val))

export %inline
getInt16 : HasIO io => Buffer -> (offset : Int) -> io Int16
getInt16 buffer offset = readAs cast 2 buffer offset

export %inline
setInt32 : HasIO io => Buffer -> (offset : Int) -> (val : Int32) -> io ()
setInt32 buffer offset val = primIO (prim__write buffer offset 4 (cast val))

export %inline
getInt32 : HasIO io => Buffer -> (offset : Int) -> io Int32
getInt32 buffer offset = readAs cast 4 buffer offset

export %inline
setInt64 : HasIO io => Buffer -> (offset : Int) -> (val : Int64) -> io ()
setInt64 buffer offset val = primIO (prim__write buffer offset 8 (cast val))

export %inline
getInt64 : HasIO io => Buffer -> (offset : Int) -> io Int64
getInt64 buffer offset = readAs cast 8 buffer offset

export %inline
setInt : HasIO io => Buffer -> (offset : Int) -> (val : Int) -> io ()
setInt buffer offset val = primIO (prim__write buffer offset 8 val)

export %inline
getInt : HasIO io => Buffer -> (offset : Int) -> io Int
getInt buffer offset = primIO (prim__read buffer offset 8)

export %inline
setDouble : HasIO io => Buffer -> (offset : Int) -> (val : Double) -> io ()
setDouble buffer offset val = primIO (prim__writeDouble buffer offset 8 val)

export %inline
getDouble : HasIO io => Buffer -> (offset : Int) -> io Double
getDouble buffer offset = primIO (prim__readDouble buffer offset 8)

||| Writes one byte: 0 for `True` and 1 for `False`.
export
setBool : HasIO io => Buffer -> (offset : Int) -> (val : Bool) -> io ()
setBool buffer offset val = setBits8 buffer offset (if val then 0 else 1)

||| Whether the byte is zero.
export
getBool : HasIO io => Buffer -> (offset : Int) -> io Bool
getBool buffer offset = readAs (== 0) 1 buffer offset

||| The 32-bit digits of a number that is not negative, lowest first.
limbsOf : Integer -> List Bits32
limbsOf n = if n <= 0 then [] else cast n :: limbsOf (assert_smaller n (prim__shr_Integer n 32))

writeLimbs : Buffer -> Int -> List Bits32 -> IO Int
writeLimbs _ offset [] = pure offset
writeLimbs buffer offset (limb :: higher) = do
  setBits32 buffer offset limb
  writeLimbs buffer (offset + 4) higher

readLimbs : Buffer -> Int -> Nat -> IO Integer
readLimbs _ _ Z = pure 0
readLimbs buffer offset (S remaining) = do
  limb <- getBits32 buffer offset
  higher <- readLimbs buffer (offset + 4) remaining
  pure (prim__shl_Integer higher 32 + cast limb)

||| Writes an eight-byte count, and then that many 32-bit digits. Gives the offset after them.
export
setNat : HasIO io => Buffer -> (offset : Int) -> (val : Nat) -> io Int
setNat buffer offset val = liftIO $ do
  let limbs = limbsOf (natToInteger val)
  setInt buffer offset (cast (length limbs))
  writeLimbs buffer (offset + 8) limbs

||| Reads what `setNat` wrote, and gives the offset after it too.
export
getNat : HasIO io => Buffer -> (offset : Int) -> io (Int, Nat)
getNat buffer offset = liftIO $ do
  size <- getInt buffer offset
  number <- readLimbs buffer (offset + 8) (cast size)
  pure (offset + 8 + 4 * size, integerToNat number)

||| Writes whether the number is negative, as `setBool` does, and then its magnitude, as `setNat` does.
export
setInteger : HasIO io => Buffer -> (offset : Int) -> (val : Integer) -> io Int
setInteger buffer offset val = liftIO $ do
  setBool buffer offset (val < 0)
  setNat buffer (offset + 1) (integerToNat (abs val))

||| Reads what `setInteger` wrote, and gives the offset after it too.
export
getInteger : HasIO io => Buffer -> (offset : Int) -> io (Int, Integer)
getInteger buffer offset = liftIO $ do
  negative <- getBool buffer offset
  (end, magnitude) <- getNat buffer (offset + 1)
  pure (end, if negative then negate (natToInteger magnitude) else natToInteger magnitude)

||| The number of bytes that `setString` writes.
%foreign "gaian:ByteLength"
export
stringByteLength : String -> Int

||| Writes text as UTF-8, with no length or terminator.
export %inline
setString : HasIO io => Buffer -> (offset : Int) -> (val : String) -> io ()
setString buffer offset val = primIO (prim__writeText buffer offset val)

||| Reads `len` bytes as UTF-8.
export %inline
getString : HasIO io => Buffer -> (offset : Int) -> (len : Int) -> io String
getString buffer offset len = primIO (prim__readText buffer offset len)

bytesBefore : Buffer -> Nat -> List Bits8 -> IO (List Bits8)
bytesBefore _ Z later = pure later
bytesBefore buffer (S offset) later = do
  byte <- getBits8 buffer (cast offset)
  bytesBefore buffer offset (byte :: later)

||| All the bytes.
export
bufferData' : HasIO io => Buffer -> io (List Bits8)
bufferData' buffer = liftIO (bytesBefore buffer (cast (prim__bufferSize buffer)) [])

||| Use `bufferData'`.
export %deprecate
bufferData : HasIO io => Buffer -> io (List Int)
bufferData buffer = liftIO (map (map prim__cast_Bits8Int) (bufferData' buffer))

||| Copies `len` bytes from the first buffer into the second.
export
copyData : HasIO io => Buffer -> (srcOffset, len : Int) -> (dst : Buffer) -> (dstOffset : Int) -> io ()
copyData source srcOffset len dst dstOffset = primIO (prim__copy source srcOffset len dst dstOffset)

||| A new buffer that starts with as much as fits of another, from an offset on.
copyFrom : Buffer -> (offset, size : Int) -> IO (Maybe Buffer)
copyFrom source offset size = do
  Just target <- newBuffer size
    | Nothing => pure Nothing
  copyData source offset (min size (prim__bufferSize source - offset)) target 0
  pure (Just target)

||| A new buffer of another size, that starts with as much of this one as fits.
export
resizeBuffer : HasIO io => Buffer -> Int -> io (Maybe Buffer)
resizeBuffer buffer size = liftIO (copyFrom buffer 0 size)

copyInTurn : Buffer -> Int -> List Buffer -> IO ()
copyInTurn _ _ [] = pure ()
copyInTurn target offset (piece :: pieces) = do
  copyData piece 0 (prim__bufferSize piece) target offset
  copyInTurn target (offset + prim__bufferSize piece) pieces

||| A new buffer with the bytes of each in turn.
export
concatBuffers : HasIO io => List Buffer -> io (Maybe Buffer)
concatBuffers pieces = liftIO $ do
  Just target <- newBuffer (sum (map prim__bufferSize pieces))
    | Nothing => pure Nothing
  copyInTurn target 0 pieces
  pure (Just target)

||| New buffers with the bytes before and from an offset, if that is strictly inside.
export
splitBuffer : HasIO io => Buffer -> Int -> io (Maybe (Buffer, Buffer))
splitBuffer buffer offset =
  if offset <= 0 || offset >= prim__bufferSize buffer
    then pure Nothing
    else liftIO $ do
      front <- copyFrom buffer 0 offset
      back <- copyFrom buffer offset (prim__bufferSize buffer - offset)
      pure (pure MkPair <*> front <*> back)
