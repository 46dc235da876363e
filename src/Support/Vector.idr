||| Mutable arrays that grow at the end.
module Support.Vector

import Data.IORef
import Support.Array
import Support.Escape

%default covering

||| An array needs an element to fill it with, so there is none before the first `push`.
data Storage a = Unallocated | Allocated (Array a)

export
record Vector a where
  constructor MkVector
  used : IORef Int
  storage : IORef (Storage a)

export
newVector : IO (Vector a)
newVector = do
  size <- newIORef 0
  elements <- newIORef Unallocated
  pure (MkVector size elements)

export %inline
vectorSize : Vector a -> IO Int
vectorSize vector = readIORef vector.used

||| Adds an element at the end, and gives its position. Doubling keeps the average cost constant.
export
push : Vector a -> a -> IO Int
push vector element = do
  size <- readIORef vector.used
  current <- readIORef vector.storage
  case current of
    Unallocated => newArray 8 element >>= install
    Allocated array => do
      capacity <- arraySize array
      if size < capacity
        then writeArray array size element
        else resizeArray array (2 * capacity) element >>= install
  writeIORef vector.used (size + 1)
  pure size
  where
    install : Array a -> IO ()
    install array = writeIORef vector.storage (Allocated array)

outOfRange : Int -> Int -> IO a
outOfRange position size = internalError "position \{show position} is outside a vector of size \{show size}"

||| The array that holds a position, which must be in use.
%inline
holding : Vector a -> Int -> IO (Array a)
holding vector position = do
  size <- readIORef vector.used
  current <- readIORef vector.storage
  case current of
    Allocated array => if position < size then pure array else outOfRange position size
    Unallocated => outOfRange position size

export
readAt : Vector a -> Int -> IO a
readAt vector position = do
  array <- holding vector position
  readArray array position

export
writeAt : Vector a -> Int -> a -> IO ()
writeAt vector position element = do
  array <- holding vector position
  writeArray array position element

||| Drops the elements from this position on, if there are any.
export
shrinkTo : Vector a -> Int -> IO ()
shrinkTo vector size = modifyIORef vector.used (min (max 0 size))

export
vectorToList : Vector a -> IO (List a)
vectorToList vector = do
  size <- readIORef vector.used
  current <- readIORef vector.storage
  case current of
    Unallocated => pure []
    Allocated array => arrayPrefix array size
