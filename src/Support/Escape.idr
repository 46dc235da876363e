||| Leaving an `IO` action early, with a value that says why.
module Support.Escape

%default total

||| A way out that carries an `e`. Each one is distinct: a handler sees only what is thrown through its own.
export
data Escape : Type -> Type where [external]

%foreign "gaian:NewEscape"
prim__newEscape : PrimIO (Escape e)

%foreign "gaian:Throw"
prim__throw : Escape e -> e -> PrimIO a

%foreign "gaian:Catch"
prim__catch : Escape e -> IO a -> (e -> IO a) -> PrimIO a

%foreign "gaian:InternalError"
prim__internalError : String -> PrimIO a

export
newEscape : IO (Escape e)
newEscape = primIO prim__newEscape

||| Abandons everything up to the innermost `catch` on the same escape.
export %inline
throw : Escape e -> e -> IO a
throw escape reason = primIO (prim__throw escape reason)

||| Runs an action, and the handler if the action throws. What the handler throws goes further out.
export %inline
catch : Escape e -> IO a -> (e -> IO a) -> IO a
catch escape action handler = primIO (prim__catch escape action handler)

||| The result of an action, or what it threw.
export
attempt : Escape e -> IO a -> IO (Either e a)
attempt escape action = catch escape (map Right action) (\reason => pure (Left reason))

||| Reports a bug in Gaian itself, and exits with status 3.
export
internalError : String -> IO a
internalError message = primIO (prim__internalError message)

||| As `internalError`, where a pure function finds that what its caller must ensure does not hold.
export
broken : String -> a
broken message = unsafePerformIO (internalError message)
