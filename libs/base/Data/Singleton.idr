||| A run-time copy of a value that a type mentions.
module Data.Singleton

%default total

||| The type whose only inhabitant holds this very value.
public export
data Singleton : a -> Type where
  Val : (x : a) -> Singleton x

||| A copy of a value is a copy of anything equal to it.
public export %inline
reindex : (0 _ : x === y) -> Singleton x -> Singleton y
reindex Refl copy = copy

||| The value.
public export %inline
unVal : Singleton {a} x -> a
unVal (Val value) = value

||| The value.
public export %inline
(.unVal) : Singleton {a} x -> a
(.unVal) = unVal

||| `Val`, for idiom brackets.
public export
pure : (x : a) -> Singleton x
pure = Val

||| Application, for idiom brackets.
public export
(<*>) : {0 f : a -> b} -> Singleton f -> Singleton x -> Singleton (f x)
Val func <*> Val value = Val (func value)
