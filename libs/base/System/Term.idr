||| The size of the terminal.
module System.Term

%default total

%foreign "gaian:TerminalSize"
prim__size : PrimIO (Int, Int)

||| Prepares the terminal for escape sequences. The terminals that Gaian supports need no preparing.
export
setupTerm : IO ()
setupTerm = pure ()

||| The number of columns, or 0 without a terminal.
export
getTermCols : IO Int
getTermCols = map snd (fromPrim prim__size)

||| The number of lines, or 0 without a terminal.
export
getTermLines : IO Int
getTermLines = map fst (fromPrim prim__size)
