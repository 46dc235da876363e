||| Persistent maps keyed by `Int`, as big-endian Patricia trees (Okasaki and Gill, "Fast Mergeable Integer Maps").
module Support.IntMap

%default covering

||| `Fork shared bit clear set` holds keys that agree with `shared` above `bit`, divided by that bit.
||| Neither side of a fork is `Vacant`.
export
data IntMap a = Vacant | Single Int a | Fork Int Int (IntMap a) (IntMap a)

export
emptyMap : IntMap a
emptyMap = Vacant

%inline
isClear : (key : Int) -> (bit : Int) -> Bool
isClear key bit = prim__and_Int key bit == 0

||| The bits of a key above the given one.
%inline
above : (key : Int) -> (bit : Int) -> Int
above key bit = prim__and_Int key (prim__xor_Int (negate bit) bit)

||| The highest bit that is set, of a number other than zero.
highestBit : Int -> Int
highestBit bits =
  let lowered = prim__and_Int bits (bits - 1) in
  if lowered == 0 then bits else highestBit lowered

||| Joins two trees that lie apart, given a key or the shared bits of each.
link : Int -> IntMap a -> Int -> IntMap a -> IntMap a
link key tree otherKey other =
  let bit = highestBit (prim__xor_Int key otherKey) in
  if isClear key bit then Fork (above key bit) bit tree other else Fork (above key bit) bit other tree

export
lookupMap : Int -> IntMap a -> Maybe a
lookupMap _ Vacant = Nothing
lookupMap key (Single other value) = if key == other then Just value else Nothing
lookupMap key (Fork _ bit clear set) = if isClear key bit then lookupMap key clear else lookupMap key set

||| Gives a key a value, in place of any that it had.
export
insertMap : Int -> a -> IntMap a -> IntMap a
insertMap key value Vacant = Single key value
insertMap key value tree@(Single other _) =
  if key == other then Single key value else link key (Single key value) other tree
insertMap key value tree@(Fork shared bit clear set) =
  if above key bit /= shared then link key (Single key value) shared tree
  else if isClear key bit then Fork shared bit (insertMap key value clear) set
  else Fork shared bit clear (insertMap key value set)

||| A fork, unless one side has become empty.
rejoin : Int -> Int -> IntMap a -> IntMap a -> IntMap a
rejoin _ _ Vacant set = set
rejoin _ _ clear Vacant = clear
rejoin shared bit clear set = Fork shared bit clear set

export
deleteMap : Int -> IntMap a -> IntMap a
deleteMap _ Vacant = Vacant
deleteMap key tree@(Single other _) = if key == other then Vacant else tree
deleteMap key (Fork shared bit clear set) =
  if isClear key bit then rejoin shared bit (deleteMap key clear) set else rejoin shared bit clear (deleteMap key set)

||| In ascending order of key. At the sign bit, the side where it is set comes first.
export
mapEntries : IntMap a -> List (Int, a)
mapEntries whole = collect whole []
  where
    collect : IntMap a -> List (Int, a) -> List (Int, a)
    collect Vacant later = later
    collect (Single key value) later = (key, value) :: later
    collect (Fork _ bit clear set) later =
      if bit < 0 then collect set (collect clear later) else collect clear (collect set later)
