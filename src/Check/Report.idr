||| Putting the faults and the verdicts of the checks into words.
module Check.Report

import Basic.Diagnostic
import Check.CaseTree.Row
import Check.Fault
import Check.Totality.SizeChange
import Core.Definition
import Core.Globals
import Core.Primitive
import Core.Term
import Data.String
import Eval.Machine
import Print.Term

%default covering

liftedFrom : Definition -> String
liftedFrom definition = if isBlock definition then "case" else "with"

||| What a message calls a definition, without its namespace.
shortTitle : Definition -> String
shortTitle definition =
  let name = prefixName definition.definedName.label
  in if isLifted definition then liftedFrom definition ++ " block in " ++ name
     else if buildsDictionary definition then "implementation " ++ name
     else name

quotedTitle : Definition -> String
quotedTitle definition = "`" ++ shortTitle definition ++ "`"

||| What a message calls a definition, with its namespace.
export
fullTitle : Globals -> Name -> IO String
fullTitle table name = map (\definition => "\{name.space}.\{shortTitle definition}") (definitionOf table name)

||| A verdict on a name, in the words of Idris 2's REPL: "total", "not strictly positive" and so on.
export
describeVerdict : Globals -> Name -> Verdict -> IO String
describeVerdict _ _ Unchecked = pure "not yet checked for totality"
describeVerdict _ _ IsTotal = pure "total"
describeVerdict _ _ (NotPositive _) = pure "not strictly positive"
describeVerdict _ _ (NotCovering []) = pure "not covering all cases"
describeVerdict table _ (NotCovering (first :: _)) =
  map (\title => "not covering due to call to function " ++ title) (fullTitle table first)
describeVerdict _ _ (NotTerminating []) = pure "able to stop the program"
describeVerdict table name (NotTerminating path) = do
  titles <- traverse (fullTitle table) path
  pure (if elem name path
          then "possibly not terminating due to recursive path " ++ joinBy " -> " titles
          else "possibly not terminating due to call to " ++ concat (take 1 titles))

||| Missing cases, as they can be pasted in.
export
describeCases : Globals -> List Term -> IO (List String)
describeCases table = map nub . traverse (prettyWith ({ showsImplicits := True } replStyle) table [])

describeLimit : CheckLimit -> String
describeLimit VisitedTerms = show unfoldingLimit ++ " visited terms"
describeLimit CallSequences = show callSequenceLimit ++ " comparisons of call sequences"
describeLimit UnfoldedParts = show unfoldingLimit ++ " unfolded parts of its fields' types"

||| The path of calls from a definition, if it has any, and what is wrong with the culprit at its end.
notesOn : Globals -> Name -> (path : List Name) -> (culprit : Definition) -> CheckCause -> IO (List String)
notesOn table name path culprit cause = do
  titles <- traverse (fullTitle table) (name :: path)
  let title = quotedTitle culprit
  map ((if null path then [] else ["call path: " ++ joinBy " -> " titles]) ++) $ case cause of
    LacksCases cases => map (map ("missing: " ++)) (describeCases table cases)
    Stops primitive => pure [title ++ " uses `prim__" ++ primitiveName primitive ++ "`, which can stop the program"]
    NegativeOccurrence =>
      pure [title ++ " occurs in its own constructors left of an arrow, or as an argument that may be used so"]
    NegativeConstructor => pure [title ++ " builds a value of a type that is not strictly positive"]
    NoDescent =>
      pure ["no argument gets smaller each time round the loop, and no constructor guards it with an `Inf` field"]
    PassedLimit limit => pure ["the termination check of " ++ title ++ " passed its limit of " ++ describeLimit limit]

export
describeFault : Globals -> CheckFault -> IO Diagnostic
describeFault _ (UnevenClauses first other) = pure $
  MkDiagnostic Fault "E0281" other "this clause takes a different number of arguments from the first"
    [(first, "the first clause")] []
describeFault _ (OversizedTree span) = pure $
  MkDiagnostic {topic = CheckingLimit} Fault "E0294" span
    ("the case tree has more nodes than the limit of " ++ show treeSizeLimit) []
    ["the clauses overlap in too many ways; move some of the matching into another function"]
describeFault _ (SurplusArguments span) =
  pure (MkDiagnostic Fault "E0210" span "this clause has more arguments than the type is known to take" [] [])
describeFault table (MatchOnErased span shape) = pure $
  MkDiagnostic Fault "E0310" span ("the pattern `" ++ !(prettyTerm table [] shape) ++ "` matches on an erased value") []
    ["the value does not exist at run time, and the other patterns do not determine it"]
describeFault table (MatchOnUnknownType span shape) = pure $
  MkDiagnostic Fault "E0219" span
    ("the pattern `" ++ !(prettyTerm table [] shape) ++ "` matches on a value of unknown type") []
    ["no other pattern of the clause determines the type"]
describeFault table (Uncovered name path cause) = do
  definition <- definitionOf table name
  culprit <- definitionOf table (last (name :: path))
  called <- map (map definedName . filter (not . isLifted)) (traverse (definitionOf table) path)
  notes <- notesOn table name called culprit cause
  let opening = quotedTitle definition ++ " is not covering"
  let marks = if isLifted culprit then [(culprit.definedAt, "in this `" ++ liftedFrom culprit ++ "`")] else []
  case called of
    [] => pure (MkDiagnostic {topic = Coverage} Fault "E0401" definition.definedAt opening marks notes)
    first :: _ => pure (MkDiagnostic Fault "E0402" definition.definedAt
                          (opening ++ ", because it calls `" ++ !(fullTitle table first) ++ "`") [] notes)
describeFault table (NotTotal name path cause) = do
  definition <- definitionOf table name
  description <- describeVerdict table name definition.verdict
  notes <- notesOn table name path !(definitionOf table (last (name :: path))) cause
  let number = case (definition.verdict, cause) of
        (NotPositive _, _) => "E0404"
        (_, PassedLimit _) => "E0490"
        _ => "E0403"
  pure (MkDiagnostic Fault number definition.definedAt (quotedTitle definition ++ " is " ++ description) [] notes)
