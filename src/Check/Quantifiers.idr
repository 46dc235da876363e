||| Trying an action on the elements of a list, up to the first that decides the matter.
module Check.Quantifiers

%default total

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
