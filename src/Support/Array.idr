||| Mutable arrays of a fixed size. The runtime checks every position.
module Support.Array

%default covering

export
data Array : Type -> Type where [external]

export %foreign "gaian:NewArray"
newArray : (size : Int) -> (filler : a) -> IO (Array a)

export %foreign "gaian:ReadArray"
readArray : Array a -> Int -> IO a

export %foreign "gaian:WriteArray"
writeArray : Array a -> Int -> a -> IO ()

export %foreign "gaian:ArraySize"
arraySize : Array a -> IO Int

||| A new array that starts with the old one's elements.
export %foreign "gaian:ResizeArray"
resizeArray : Array a -> (size : Int) -> (filler : a) -> IO (Array a)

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
