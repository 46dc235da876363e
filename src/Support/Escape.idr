||| Leaving an `IO` action early, with a value that says why.
module Support.Escape

%default total

||| A way out that carries an `e`. Each one is distinct: a handler sees only what is thrown through its own.
export
data Escape : Type -> Type where [external]

export %foreign "gaian:NewEscape"
newEscape : IO (Escape e)

||| Abandons everything up to the innermost `catch` on the same escape.
export %foreign "gaian:Throw"
throw : Escape e -> e -> IO a

||| Runs an action, and the handler if the action throws. What the handler throws goes further out.
export %foreign "gaian:Catch"
catch : Escape e -> IO a -> (e -> IO a) -> IO a

||| The result of an action, or what it threw.
export
attempt : Escape e -> IO a -> IO (Either e a)
attempt escape action = catch escape (map Right action) (\reason => pure (Left reason))

||| Reports a bug in Gaian itself, and exits with status 3.
export %foreign "gaian:InternalError"
internalError : String -> IO a

||| As `internalError`, where a pure function finds that what its caller must ensure does not hold.
export
broken : String -> a
broken message = unsafePerformIO (internalError message)
