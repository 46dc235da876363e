||| Mutable hash tables keyed by strings.
module Support.Table

import Data.IORef
import Data.List
import Support.Array

%default covering

%foreign "gaian:HashString"
hashString : String -> Int

||| The entries of one bucket. Each keeps its key's hash, which spares most comparisons and all rehashing.
data Chain a = End | Link Int String a (Chain a)

||| The number of buckets is a power of two, and at least the number of entries.
export
record Table a where
  constructor MkTable
  population : IORef Int
  buckets : IORef (Array (Chain a))

export
newTable : IO (Table a)
newTable = do
  size <- newIORef 0
  array <- newArray 16 End
  current <- newIORef array
  pure (MkTable size current)

%inline
bucketOf : (hash : Int) -> (capacity : Int) -> Int
bucketOf hash capacity = prim__and_Int hash (capacity - 1)

search : Int -> String -> Chain a -> Maybe a
search _ _ End = Nothing
search hash key (Link otherHash otherKey value rest) =
  if hash == otherHash && key == otherKey then Just value else search hash key rest

without : String -> Chain a -> Chain a
without _ End = End
without key (Link hash otherKey value rest) =
  if key == otherKey then rest else Link hash otherKey value (without key rest)

export
lookupTable : Table a -> String -> IO (Maybe a)
lookupTable table key = do
  array <- readIORef table.buckets
  capacity <- arraySize array
  let hash = hashString key
  chain <- readArray array (bucketOf hash capacity)
  pure (search hash key chain)

||| Moves the entries of some chains into an array of this many buckets.
spread : Array (Chain a) -> Int -> List (Chain a) -> IO ()
spread _ _ [] = pure ()
spread array capacity (End :: chains) = spread array capacity chains
spread array capacity (Link hash key value rest :: chains) = do
  let position = bucketOf hash capacity
  others <- readArray array position
  writeArray array position (Link hash key value others)
  spread array capacity (rest :: chains)

allChains : Table a -> IO (List (Chain a))
allChains table = do
  array <- readIORef table.buckets
  capacity <- arraySize array
  arrayPrefix array capacity

growTo : Table a -> Int -> IO ()
growTo table capacity = do
  chains <- allChains table
  larger <- newArray capacity End
  spread larger capacity chains
  writeIORef table.buckets larger

||| Gives a key a value, in place of any that it had.
export
insertTable : Table a -> String -> a -> IO ()
insertTable table key value = do
  array <- readIORef table.buckets
  capacity <- arraySize array
  let hash = hashString key
  let position = bucketOf hash capacity
  chain <- readArray array position
  case search hash key chain of
    Just _ => writeArray array position (Link hash key value (without key chain))
    Nothing => do
      writeArray array position (Link hash key value chain)
      size <- readIORef table.population
      writeIORef table.population (size + 1)
      when (size >= capacity) (growTo table (4 * capacity))

||| The entries whose keys pass a test, sorted by key, so that no output depends on the hash function.
export
entriesWhere : (String -> Bool) -> Table a -> IO (List (String, a))
entriesWhere wanted table = do
  chains <- allChains table
  pure (sortBy (\left, right => compare (fst left) (fst right)) (foldl gather [] chains))
  where
    gather : List (String, a) -> Chain a -> List (String, a)
    gather found End = found
    gather found (Link _ key value rest) = gather (if wanted key then (key, value) :: found else found) rest

||| Sorted by key.
export
tableEntries : Table a -> IO (List (String, a))
tableEntries = entriesWhere (const True)
