||| Functions of any number of arguments.
module Data.Fun

import public Data.Vect

%default total

||| The type of functions from these arguments to a result.
public export
Fun : Vect n Type -> Type -> Type
Fun [] result = result
Fun (argument :: later) result = argument -> Fun later result

||| Applies a function to the final result of another.
public export
chain : {ts : Vect n Type} -> Fun [r] r' -> Fun ts r -> Fun ts r'
chain {ts = []} after result = after result
chain {ts = _ :: later} after func = \argument => chain {ts = later} after (func argument)

public export
[Nary] {ts : Vect n Type} -> Functor (Fun ts) where
  map = chain {ts}

||| The type of the final result.
public export
target : {ts : Vect n Type} -> {r : Type} -> Fun ts r -> Type
target _ = r
