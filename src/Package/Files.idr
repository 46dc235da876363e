||| Reading and writing the files of a project. A failure ends the work.
module Package.Files

import public Basic.Listener
import Data.String
import public Package.Problem
import Support.Escape
import Support.Path
import Support.System

%default covering

export
orRefuse : Listener -> Chore -> IO (Try a) -> IO a
orRefuse listener chore call = call >>= either (refuse listener . placeless . SystemRefuses chore . snd) pure

export
createDirectory : Listener -> (path : String) -> IO ()
createDirectory listener path = orRefuse listener (Creating path) (makeDirectories path)

||| A file whose lines end in a carriage return alone would otherwise be one line, and its first comment all of it.
withLineFeeds : (opening : List Char) -> String -> String
withLineFeeds opening text =
  if elem '\r' opening && not (elem '\n' opening) then pack (reverse (mended [] (unpack text))) else text
  where
    mended : List Char -> List Char -> List Char
    mended kept [] = kept
    mended kept ('\r' :: '\n' :: rest) = mended ('\n' :: kept) rest
    mended kept (next :: rest) = mended ((if next == '\r' then '\n' else next) :: kept) rest

||| The text of a file that the user wrote. How it was saved is judged from its opening.
export
readUserFile : Listener -> (path : String) -> IO String
readUserFile listener path = do
  outcome <- readSourceFile path
  case outcome of
    Right (Right text) => case unpack (strSubstr 0 1000 text) of
      '\0' :: _ => notText 1 1 UnmarkedUtf16
      _ :: '\0' :: _ => notText 1 2 UnmarkedUtf16
      opening => pure (withLineFeeds opening text)
    Right (Left (line, column)) => notText line column NotUtf8
    Left (_, cause) => refuse listener (faultIn path "" nowhere (UnreadableFile cause))
  where
    notText : (line, column : Int) -> PackageProblem -> IO String
    notText line column = refuse listener . faultIn path "" (MkSpan TextAtHand line column line column)

||| Relative paths, and the text of each file.
public export
Files : Type
Files = List (String, String)

export
writeFiles : Listener -> (directory : String) -> Files -> IO ()
writeFiles listener directory files = for_ files $ \(relative, text) => do
  let path = joinPath directory relative
  createDirectory listener (parentOf path)
  orRefuse listener (Writing path) (replaceFile path text)

||| Runs the action in a new directory under the parent, which is removed afterwards, even if the work ends.
export
withScratch : Listener -> (parent : String) -> (String -> IO a) -> IO a
withScratch listener parent action = do
  createDirectory listener parent
  scratch <- orRefuse listener (WritingTo parent) (makeTemporaryDirectory parent)
  outcome <- attempt listener.failure (action scratch)
  ignore (removeTree scratch)
  either (\_ => giveUp listener) pure outcome
