||| The linear arrow, and the box that holds an unrestricted value inside a linear one.
module Data.Linear.Notation

%default total

export infixr 0 -@

||| A function that uses its argument exactly once.
public export
(-@) : Type -> Type -> Type
a -@ b = (1 _ : a) -> b

||| The identity, as a linear function.
public export
id : a -@ a
id x = x

||| Composes linear functions, using each once.
public export
(.) : (b -@ c) -@ (a -@ b) -@ (a -@ c)
(.) f g v = f (g v)

export prefix 5 !*

||| A value that may be used freely, even where its box must be opened exactly once.
public export
data (!*) : Type -> Type where
  MkBang : a -> !* a

||| Opens the box.
public export
unrestricted : !* a -@ a
unrestricted (MkBang content) = content

||| `unrestricted`, written after its argument.
public export
(.unrestricted) : !* a -@ a
(.unrestricted) = unrestricted
