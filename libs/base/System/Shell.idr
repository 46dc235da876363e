||| Giving a command line to the system's shell. This is for the `System` modules alone.
module System.Shell

import System.Info

%default total

||| The program and arguments that run a command line.
export
shellWords : String -> List String
shellWords command = if isWindows then ["cmd", "/c", command] else ["/bin/sh", "-c", command]
