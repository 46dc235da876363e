||| Why an edit cannot be made, and its wording.
module Edit.Problem

import Basic.Diagnostic

%default covering

||| What a command looks for on a line.
public export
data Quarry = AHole | AClause | ASignature | APatternVariable

public export
data Unsplittable
  = NotAVariable
  | Determined
  | ||| Its type, printed.
    NoConstructors String
  | ErasedVariable

public export
data EditProblem
  = ||| Its name, the line, and the lines that have one.
    NotOnLine Quarry String Int (List Int)
  | UnknownGoal String
  | UnknownPatterns
  | CannotSplit String Unsplittable
  | HasDefinition String

quarryText : Quarry -> (name : String) -> String
quarryText AHole name = "hole `?\{name}`"
quarryText AClause name = "clause with the function or hole `\{name}`"
quarryText ASignature name = "checked signature of a function `\{name}`"
quarryText APatternVariable name = "pattern variable `\{name}` of a clause or `case` alternative"

reasonText : Unsplittable -> String
reasonText NotAVariable = "it is not a variable"
reasonText Determined = "the other patterns already determine it"
reasonText (NoConstructors type) = "its type is `\{type}`, which has no constructors in view"
reasonText ErasedVariable = "it is erased, so it cannot be inspected at run time"

export
Diagnosable EditProblem where
  diagnose problem = uncurry (faultAt "E0031") $ case problem of
    NotOnLine quarry name line others =>
      ("there is no \{quarryText quarry name} on line \{show line}", map (("there is one on line " ++) . show) others)
    UnknownGoal name => ("the type of `?\{name}` is not known", ["the declaration around it has an error"])
    UnknownPatterns => ("the types of these patterns are not known", ["the declaration around them has an error"])
    CannotSplit name reason => ("cannot split `\{name}`: \{reasonText reason}", [])
    HasDefinition name => ("`\{name}` already has a definition", [])
