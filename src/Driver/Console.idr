||| Telling the user: diagnostics, progress and timings, all on standard error, unless diagnostics are JSON.
module Driver.Console

import Basic.Diagnostic
import Basic.Span
import Data.List
import Data.String
import Driver.Json
import Driver.Report
import Driver.Timing
import Support.Escape
import Support.System

%default covering

public export
record Console where
  constructor MkConsole
  consoleStyle : Style
  showsProgress : Bool
  stopwatch : Maybe Stopwatch
  speaksJson : Bool
  ||| Adds to the reports on one source what only a view of the whole project can tell.
  advise : List Report -> IO (List Report)
  ||| Taken when a command cannot go on, after the reason has been printed. Only the main thread takes it.
  failure : Escape ()

export
tellAll : Console -> List Report -> IO ()
tellAll console given = do
  reports <- console.advise given
  let texts = renderAll console.consoleStyle reports
  if console.speaksJson then traverse_ putStr (zipWith jsonLine reports texts) else traverse_ putError texts

export
tell : Console -> Report -> IO ()
tell console report = tellAll console [report]

||| Ends the command. Its faults have been told.
export
giveUp : Console -> IO a
giveUp console = throw console.failure ()

export
refuse : Console -> Report -> IO a
refuse console report = tell console report >> giveUp console

||| The result of a system call. If it failed, the command ends with "cannot" and these words.
export
orRefuse : Console -> (task : String) -> IO (Try a) -> IO a
orRefuse console task call = do
  outcome <- call
  case outcome of
    Right result => pure result
    Left (_, cause) => refuse console (placeless "E0007" "cannot \{task}: \{cause}" [])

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
readUserFile : Console -> (path : String) -> IO String
readUserFile console path = do
  outcome <- readSourceFile path
  case outcome of
    Right (Right text) => case unpack (strSubstr 0 1000 text) of
      '\0' :: _ => unmarked 1
      _ :: '\0' :: _ => unmarked 2
      opening => pure (withLineFeeds opening text)
    Right (Left (line, column)) => notText line column "save the file as UTF-8"
    Left (_, cause) => refuse console (faultIn path "" nowhere "E0001" "cannot read this file: \{cause}" [])
  where
    notText : (line, column : Int) -> (remark : String) -> IO String
    notText line column remark = refuse console
      (faultIn path "" (MkSpan TextAtHand line column line column) "E0002" "the bytes here are not UTF-8 text" [remark])

    unmarked : (column : Int) -> IO String
    unmarked column = notText 1 column "it looks like UTF-16 without a byte order mark: save the file as UTF-8"

export
progress : Console -> String -> IO ()
progress console text = when console.showsProgress (putError (text ++ "\n"))

export
timed : Console -> (phase : String) -> IO a -> IO a
timed console phase action = maybe action (\watch => measure watch phase action) console.stopwatch

export
tellTiming : Console -> IO ()
tellTiming console = for_ console.stopwatch (\watch => timingTable watch >>= putError)

||| Runs the action, and then the clean-up, even if the command ends in between.
finally : Console -> IO a -> (cleanUp : IO ()) -> IO a
finally console action cleanUp = do
  result <- catch console.failure action (\_ => cleanUp >> giveUp console)
  cleanUp
  pure result

||| Runs the action in a new directory under the parent, which is removed afterwards.
export
withScratch : Console -> (parent : String) -> (String -> IO a) -> IO a
withScratch console parent action = do
  orRefuse console "create `\{parent}`" (makeDirectories parent)
  scratch <- orRefuse console "write to `\{parent}`" (makeTemporaryDirectory parent)
  finally console (action scratch) (ignore (removeTree scratch))
