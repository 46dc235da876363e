||| Reporting the errors of `go build` at the declarations and Go files that caused them.
module Session.Product.Blame

import Basic.Listener
import Data.List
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

||| Reads `path:line:column: message` and the indented lines after it.
complaintsIn : List String -> List Complaint
complaintsIn [] = []
complaintsIn (line :: rest) =
  let (details, later) = span (startsWith "\t") rest in
  case splitAtEach ':' line of
    path :: row :: column :: message => case (endsWith ".go" path, map cast (decimal row), map cast (decimal column)) of
      (True, Just down, Just across) =>
        let at = MkSpan TextAtHand down across down (across + 1) in
        MkComplaint (tidyPath path) at (map trim (joinBy ":" message :: details)) :: complaintsIn later
      _ => complaintsIn rest
    _ => complaintsIn rest

||| One report for each declaration, and one for each error in a user's Go file. None if the fault is elsewhere.
export
blame : List (String, Provenance) -> (output : String) -> List Report
blame known output = nubBy ((==) `on` placeOf) (mapMaybe reportOf (complaintsIn (lines output)))
  where
    reportOf : Complaint -> Maybe Report
    reportOf complaint = case lookup complaint.generatedPath known of
      Just (FromDeclaration stated) => Just (reportOn stated (RefusedByGo complaint.said))
      Just (FromGoFile path text) => Just (faultIn path text complaint.generatedPlace (GoComplains complaint.said))
      Nothing => Nothing

    placeOf : Report -> (String, Position)
    placeOf report = (report.reportPath, startOf report.reported.place)
