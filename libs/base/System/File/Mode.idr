||| The ways to open a file.
module System.File.Mode

import System.Info

%default total

||| What may be done with a file, and what opening it does to its contents.
public export
data Mode = Read | WriteTruncate | Append | ReadWrite | ReadWriteTruncate | ReadAppend

||| The mode as C's `fopen` spells it.
export
modeStr : Mode -> String
modeStr Read = "r"
modeStr WriteTruncate = "w"
modeStr Append = "a"
modeStr ReadWrite = "r+"
modeStr ReadWriteTruncate = "w+"
modeStr ReadAppend = "a+"
