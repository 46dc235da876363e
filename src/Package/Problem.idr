||| What can be wrong with files, with a package file and with dependencies, and its wording.
module Package.Problem

import Basic.Diagnostic
import Basic.Span
import Data.String
import Package.Version
import Support.Hexadecimal
import Support.Spelling

%default covering

||| What the system was asked to do, mostly with a path.
public export
data Chore
  = Creating String | Reading String | Writing String | WritingTo String | Replacing String | Removing String
  | Clearing String | Installing String | Running String | RunningShell | RunningProgram | FindingCompiler

||| What a package file should have at a place.
public export
data Wanted
  = TheOpening | AFieldName | EqualsAfter String | APackageName | AnExecutableName | AModuleName | AVersion | ARelation
  | ABound | AQuotedText

public export
data PackageProblem
  = ||| With the system's own words, here and in the next.
    SystemRefuses Chore String
  | UnreadableFile String
  | NotUtf8
  | UnmarkedUtf16
  | OpenComment
  | OpenString
  | Meaningless Char
  | Lacking Wanted
  | EndsBefore Wanted
  | NotAFileName String Wanted
  | NotAModuleName String
  | ||| With the fields that there are.
    UnknownField String (List String)
  | OtherLanguage (List Bound)
  | ExecutableWithoutMain
  | ||| With the directories that were searched.
    NoSuchPackage String (List String)
  | ||| With the label and the directory of each version that was found.
    NoVersionFits Request (List (String, String))
  | ||| With the label of the version that was chosen, the request that chose it, and the package file that has that.
    ConflictingUse Request String Request (Maybe String)
  | TooManyTries Int

choreText : Chore -> String
choreText (Creating path) = "create `\{path}`"
choreText (Reading path) = "read `\{path}`"
choreText (Writing path) = "write `\{path}`"
choreText (WritingTo path) = "write to `\{path}`"
choreText (Replacing path) = "replace `\{path}`"
choreText (Removing path) = "remove `\{path}`"
choreText (Clearing path) = "clear `\{path}`"
choreText (Installing name) = "install `\{name}`"
choreText (Running path) = "run `\{path}`"
choreText RunningShell = "run the shell"
choreText RunningProgram = "run the program"
choreText FindingCompiler = "find the compiler's own file"

wantedText : Wanted -> String
wantedText TheOpening = "`package` and a name"
wantedText AFieldName = "the name of a field"
wantedText (EqualsAfter field) = "`=` after `\{field}`"
wantedText APackageName = "the name of a package"
wantedText AnExecutableName = "the name of an executable"
wantedText AModuleName = "the name of a module"
wantedText AVersion = "a version, such as 1.2.0"
wantedText ARelation = "one of `<`, `<=`, `==`, `>=` and `>`"
wantedText ABound = "a bound, such as `>= 1.2`"
wantedText AQuotedText = "a text in double quotes"

requestText : Request -> String
requestText (name, bounds) = "`\{name}\{showBounds bounds}`"

malformed : String -> Span -> Diagnostic
malformed title = faultAt "E0020" title []

notText : (remark : String) -> Span -> Diagnostic
notText remark = faultAt "E0002" "the bytes here are not UTF-8 text" [remark]

export
Diagnosable PackageProblem where
  diagnose (SystemRefuses chore cause) = faultAt "E0007" "cannot \{choreText chore}: \{cause}" []
  diagnose (UnreadableFile cause) = faultAt "E0001" "cannot read this file: \{cause}" []
  diagnose NotUtf8 = notText "save the file as UTF-8"
  diagnose UnmarkedUtf16 = notText "it looks like UTF-16 without a byte order mark: save the file as UTF-8"
  diagnose OpenComment = malformed "this comment is never closed"
  diagnose OpenString = malformed "this string is never closed"
  diagnose (Meaningless '&') = malformed "bounds are joined by `&&`"
  diagnose (Meaningless character) = malformed $
    if elem character (unpack "\x2018\x2019\x201C\x201D") then "unexpected curly quote; write `\"`" else
    if character < ' ' || character > '~' then "the character \{codePoint character} has no meaning here" else
    "the character `\{pack [character]}` has no meaning here"
  diagnose (Lacking wanted) = malformed "expected \{wantedText wanted}"
  diagnose (EndsBefore wanted) = malformed "expected \{wantedText wanted}, but the file ends"
  diagnose (NotAFileName name wanted) =
    malformed "`\{name}` cannot be \{wantedText wanted}, since it is not the name of a file"
  diagnose (NotAModuleName name) = malformed "`\{name}` is not the name of a module"
  diagnose (UnknownField field known) = faultAt "E0020" "a package has no field `\{field}`"
    (map (\near => "did you mean `\{near}`?") (slipsFor field known) ++ ["the fields are " ++ joinBy ", " known])
  diagnose (OtherLanguage bounds) =
    malformed "this package needs Idris\{showBounds bounds}, and Gaian offers \{showVersion languageVersion}"
  diagnose ExecutableWithoutMain = malformed "an executable needs a `main` field, to name its module"
  diagnose (NoSuchPackage name searched) = faultAt "E0021" "there is no package `\{name}`" $
    map ("looked in " ++) searched ++
      [ "it comes with Idris 2, not with Gaian: run `gaian --install` in its directory of Idris 2's source"
      | elem name ["contrib", "papers", "test", "network"] ]
  diagnose (NoVersionFits wanted found) = faultAt "E0022" "no version of `\{fst wanted}` fits \{requestText wanted}"
    (map (\(label, directory) => "found \{label} in \{directory}") found)
  diagnose (ConflictingUse wanted taken earlier file) =
    faultAt "E0022" "\{requestText wanted} conflicts with another use of that package"
      ["\{taken} was chosen for \{requestText earlier}, which \{maybe "the command line" id file} needs"]
  diagnose (TooManyTries count) = faultAt "E0022" "no fitting set of versions was found in \{show count} tries"
    ["narrow the bounds, or remove old versions"]
