||| Places in a source file.
module Basic.Span

%default total

||| The text that a place is in. A module goes by the name that imports it, since what is stored holds no path.
public export
data File
  = ModuleFile String
  | ||| Text that no definition comes from, such as a line of the REPL. Whoever reports on it has it at hand.
    TextAtHand

export
Eq File where
  ModuleFile left == ModuleFile right = left == right
  TextAtHand == TextAtHand = True
  _ == _ = False

||| Lines and columns count from 1, in code points. The end is just past the last character.
public export
record Span where
  constructor MkSpan
  file : File
  startLine : Int
  startColumn : Int
  endLine : Int
  endColumn : Int

export
Eq Span where
  left == right = left.startLine == right.startLine && left.startColumn == right.startColumn
                    && left.endLine == right.endLine && left.endColumn == right.endColumn && left.file == right.file

||| A line and a column.
public export
Position : Type
Position = (Int, Int)

export
startOf : Span -> Position
startOf span = (span.startLine, span.startColumn)

export
endOf : Span -> Position
endOf span = (span.endLine, span.endColumn)

||| Whether the second lies within the first.
export
contains : Span -> Span -> Bool
contains outer inner = startOf outer <= startOf inner && endOf inner <= endOf outer

||| The place of something that no source text stands for.
export
nowhere : Span
nowhere = MkSpan TextAtHand 0 0 0 0

||| From the start of the first span to the end of the second.
export
through : Span -> Span -> Span
through first last = { endLine := last.endLine, endColumn := last.endColumn } first
