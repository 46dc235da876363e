||| Reporting the errors of `go build` at the declarations and Go files that caused them.
module Session.Product.Blame

import Basic.Listener
import Data.List
import Data.Maybe
import Data.String
import Go.Foreign.Problem
import Session.Problem
import Session.Product.Foreign
import Support.Path

%default covering

record Complaint where
  constructor MkComplaint
  generatedPath : String
  generatedPlace : Span
  ||| Go's message, a line at a time.
  said : List String

numberIn : String -> Maybe Int
numberIn text = if text /= "" && all isDigit (unpack text) then Just (cast text) else Nothing

||| Reads `path:line:column: message` and the indented lines after it.
complaintsIn : List String -> List Complaint
complaintsIn [] = []
complaintsIn (line :: rest) =
  let (details, later) = span (startsWith "\t") rest in
  case splitAtEach ':' line of
    path :: row :: column :: message => case (endsWith ".go" path, numberIn row, numberIn column) of
      (True, Just down, Just across) =>
        MkComplaint (tidyPath path)
          (MkSpan TextAtHand down across down (across + 1)) (map trim (joinBy ":" message :: details)) :: complaintsIn later
      _ => complaintsIn rest
    _ => complaintsIn rest

||| One report for each declaration, and one for each error in a user's Go file. None if the fault is elsewhere.
export
blame : List (String, Provenance) -> (output : String) -> List Report
blame known output = nubBy samePlace (mapMaybe reportOf (complaintsIn (lines output)))
  where
    reportOf : Complaint -> Maybe Report
    reportOf complaint = case lookup complaint.generatedPath known of
      Just (FromDeclaration stated) => Just (reportOn stated (RefusedByGo complaint.said))
      Just (FromGoFile path text) => Just (faultIn path text complaint.generatedPlace (GoComplains complaint.said))
      Nothing => Nothing

    placeOf : Report -> (String, Int, Int)
    placeOf report = (report.reportPath, report.reported.place.startLine, report.reported.place.startColumn)

    samePlace : Report -> Report -> Bool
    samePlace left right = placeOf left == placeOf right
