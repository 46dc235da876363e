||| Everything for working with files.
module System.File

import Data.Buffer
import public System.File.Buffer
import public System.File.Error
import public System.File.Handle
import public System.File.Meta
import public System.File.Mode
import public System.File.Permissions
import public System.File.Process
import public System.File.ReadWrite
import public System.File.Types
import public System.File.Virtual

%default total

||| Copies a file's bytes. A failure comes with how many are known to be written.
export
copyFile : HasIO io => (src : String) -> (dest : String) -> io (Either (FileError, Int) ())
copyFile source target = do
  Right contents <- createBufferFromFile source
    | Left problem => pure (Left (problem, 0))
  size <- rawSize contents
  writeBufferToFile target contents size
