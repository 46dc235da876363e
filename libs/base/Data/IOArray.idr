||| Mutable arrays whose cells start out empty.
module Data.IOArray

import Data.IOArray.Prims

%default total

%foreign "gaian:ResizeArray"
prim__resize : ArrayData a -> Int -> a -> PrimIO (ArrayData a)

||| A fixed number of cells, each empty or full.
export
record IOArray elem where
  constructor MkIOArray
  maxSize : Int
  content : ArrayData (Maybe elem)

||| The number of cells.
export
max : IOArray elem -> Int
max array = array.maxSize

||| A new array of so many empty cells.
export
newArray : HasIO io => Int -> io (IOArray elem)
newArray size = liftIO (map (MkIOArray size) (fromPrim (prim__newArray size Nothing)))

%inline
holds : IOArray elem -> Int -> Bool
holds array position = position >= 0 && position < array.maxSize

||| Fills a cell, and says whether there is one at that position.
export %inline
writeArray : HasIO io => IOArray elem -> Int -> elem -> io Bool
writeArray array position value =
  liftIO (if holds array position
            then map (\_ => True) (fromPrim (prim__arraySet array.content position (Just value)))
            else pure False)

||| The value at a position, if there is a full cell there.
export %inline
readArray : HasIO io => IOArray elem -> Int -> io (Maybe elem)
readArray array position =
  liftIO (if holds array position then fromPrim (prim__arrayGet array.content position) else pure Nothing)

||| A new array that starts with all of this one, and has at least so many cells.
export
newArrayCopy : HasIO io => (newsize : Int) -> IOArray elem -> io (IOArray elem)
newArrayCopy wanted array =
  let size = if wanted < array.maxSize then array.maxSize else wanted in
  liftIO (map (MkIOArray size) (fromPrim (prim__resize array.content size Nothing)))

||| What each cell holds.
export
toList : HasIO io => IOArray elem -> io (List (Maybe elem))
toList array = liftIO (gather (cast array.maxSize) [])
  where
    gather : Nat -> List (Maybe elem) -> IO (List (Maybe elem))
    gather Z later = pure later
    gather (S position) later = do
      cell <- fromPrim (prim__arrayGet array.content (cast position))
      gather position (cell :: later)

||| A new array with these cells.
export
fromList : HasIO io => List (Maybe elem) -> io (IOArray elem)
fromList cells = liftIO $ do
    array <- newArray (cast (length cells))
    fill array 0 cells
    pure array
  where
    fill : IOArray elem -> Int -> List (Maybe elem) -> IO ()
    fill _ _ [] = pure ()
    fill array position (cell :: rest) = do
      fromPrim (prim__arraySet array.content position cell)
      fill array (position + 1) rest
