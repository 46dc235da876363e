||| Places in a source file.
module Support.Span

%default total

||| Lines and columns count from 1, in code points. The end is just past the last character.
public export
record Span where
  constructor MkSpan
  startLine : Int
  startColumn : Int
  endLine : Int
  endColumn : Int

||| The place of something that no source text stands for.
export
nowhere : Span
nowhere = MkSpan 0 0 0 0

||| From the start of the first span to the end of the second.
export
through : Span -> Span -> Span
through first last = MkSpan first.startLine first.startColumn last.endLine last.endColumn
