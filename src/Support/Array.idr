||| Mutable arrays of a fixed size. The runtime checks every position.
module Support.Array

%default covering

export
data Array : Type -> Type where [external]

%foreign "gaian:NewArray"
prim__newArray : Int -> a -> PrimIO (Array a)

%foreign "gaian:ReadArray"
prim__readArray : Array a -> Int -> PrimIO a

%foreign "gaian:WriteArray"
prim__writeArray : Array a -> Int -> a -> PrimIO ()

%foreign "gaian:ArraySize"
prim__arraySize : Array a -> PrimIO Int

%foreign "gaian:ResizeArray"
prim__resizeArray : Array a -> Int -> a -> PrimIO (Array a)

export %inline
newArray : (size : Int) -> (filler : a) -> IO (Array a)
newArray size filler = primIO (prim__newArray size filler)

export %inline
readArray : Array a -> Int -> IO a
readArray array position = primIO (prim__readArray array position)

export %inline
writeArray : Array a -> Int -> a -> IO ()
writeArray array position value = primIO (prim__writeArray array position value)

export %inline
arraySize : Array a -> IO Int
arraySize array = primIO (prim__arraySize array)

||| A new array that starts with the old one's elements.
export %inline
resizeArray : Array a -> (size : Int) -> (filler : a) -> IO (Array a)
resizeArray array size filler = primIO (prim__resizeArray array size filler)

||| The first `size` elements, in order.
export
arrayPrefix : Array a -> (size : Int) -> IO (List a)
arrayPrefix array size = collect (size - 1) []
  where
    collect : Int -> List a -> IO (List a)
    collect position later =
      if position < 0
        then pure later
        else do
          element <- readArray array position
          collect (position - 1) (element :: later)
