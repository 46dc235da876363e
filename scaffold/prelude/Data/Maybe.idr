||| Optional values.
module Data.Maybe

public export %inline isJust, isNothing : Maybe a -> Bool
isJust found = case found of { Just _ => True; Nothing => False }
isNothing found = not (isJust found)
public export %inline fromMaybe : Lazy a -> Maybe a -> a
fromMaybe fallback found = case found of { Just x => x; Nothing => fallback }
public export %inline toMaybe : Bool -> Lazy a -> Maybe a
toMaybe condition x = if condition then Just x else Nothing
public export filter : (a -> Bool) -> Maybe a -> Maybe a
filter keep found = found >>= \x => toMaybe (keep x) x
