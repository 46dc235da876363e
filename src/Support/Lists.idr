||| Loops over lists, counted with `Int` and free of dictionaries, since stage 0 interprets the compiler.
module Support.Lists

%default total

export
mapIO : (a -> IO b) -> List a -> IO (List b)
mapIO _ [] = pure []
mapIO action (first :: rest) = do
  result <- action first
  results <- mapIO action rest
  pure (result :: results)

export
eachIO : (a -> IO ()) -> List a -> IO ()
eachIO _ [] = pure ()
eachIO action (first :: rest) = do
  action first
  eachIO action rest

export
firstJust : (a -> IO (Maybe b)) -> List a -> IO (Maybe b)
firstJust _ [] = pure Nothing
firstJust try (first :: rest) = do
  Nothing <- try first
    | found => pure found
  firstJust try rest

export
anyHolds : (a -> IO Bool) -> List a -> IO Bool
anyHolds _ [] = pure False
anyHolds holds (first :: rest) = do
  False <- holds first
    | True => pure True
  anyHolds holds rest

export
allHold : (a -> IO Bool) -> List a -> IO Bool
allHold holds elements = map not (anyHolds (map not . holds) elements)

export
maybeIO : (a -> IO b) -> Maybe a -> IO (Maybe b)
maybeIO _ Nothing = pure Nothing
maybeIO action (Just value) = do
  result <- action value
  pure (Just result)

export
sumBy : (a -> Int) -> Int -> List a -> Int
sumBy _ before [] = before
sumBy measure before (first :: rest) = sumBy measure (before + measure first) rest

export
lengthOf : List a -> Int
lengthOf elements = go 0 elements
  where
    go : Int -> List a -> Int
    go count [] = count
    go count (_ :: rest) = go (count + 1) rest

export
takeFirst : Int -> List a -> List a
takeFirst count (first :: rest) = if count > 0 then first :: takeFirst (count - 1) rest else []
takeFirst _ [] = []

export
dropFirst : Int -> List a -> List a
dropFirst count elements@(_ :: rest) = if count > 0 then dropFirst (count - 1) rest else elements
dropFirst _ [] = []

||| So many numbers, counting up from the first.
export covering
countUp : (first : Int) -> (count : Int) -> List Int
countUp first count = if count > 0 then first :: countUp (first + 1) (count - 1) else []

||| Each element with its position, counting up from the given one.
export
numbered : Int -> List a -> List (Int, a)
numbered _ [] = []
numbered position (first :: rest) = (position, first) :: numbered (position + 1) rest

||| The elements whose place in the mask is `True`.
export
masked : List Bool -> List a -> List a
masked (keep :: mask) (first :: rest) = if keep then first :: masked mask rest else masked mask rest
masked _ _ = []

export
elementAt : Int -> List a -> Maybe a
elementAt _ [] = Nothing
elementAt position (first :: rest) = if position == 0 then Just first else elementAt (position - 1) rest

export
keepIf : (a -> IO Bool) -> List a -> IO (List a)
keepIf _ [] = pure []
keepIf wanted (item :: rest) = do
  keep <- wanted item
  map (\others => if keep then item :: others else others) (keepIf wanted rest)
