||| What can go wrong in loading a project and in making a program of it, and its wording.
module Session.Problem

import Basic.Diagnostic
import Basic.Span
import Data.String
import Go.Foreign.Problem
import Package.Version
import Support.Path

%default covering

||| What a declaration is called in a message.
public export
data Title
  = Called String | TypeOf String | ImplementationOf (Maybe String) | ParametersBlock | FailingBlock | TransformRule
  | SomePragma

public export
data Activity = OnSomeFile | OnDeclaration Title | OnFunction String

||| A text that another program or the system has given is passed on as it is.
public export
data SessionProblem
  = ||| With the directories that were searched.
    ImportNotFound String (List String)
  | ListedNotFound String String
  | NeedsReflection String
  | ||| Each module imports the next.
    ImportCycle (List String)
  | ||| The name in the header, and the one that imports it.
    Misnamed String (Maybe String)
  | NoStandardLibraries String
  | NoRuntime String
  | CacheNotWritten String String
  | Exhausted String (Maybe Activity)
  | NoMain
  | UnfitMain (List Diagnostic)
  | OtherBackEnd String
  | NotOurs String
  | NoGo
  | OldGo String Version
  | GoFailed String
  | GoMadeNothing
  | ||| Go's message about a file of the user's, a line at a time.
    GoComplains (List String)
  | UnreadableGoModule String

export
oldestGo : Version
oldestGo = [1, 26]

export
relativePath : (name : String) -> String
relativePath name = joinBy "/" (splitAtEach '.' name)

titleText : Title -> String
titleText (Called word) = "`\{word}`"
titleText (TypeOf word) = "the type of `\{word}`"
titleText (ImplementationOf word) = "an implementation" ++ maybe "" (\text => " of `\{text}`") word
titleText ParametersBlock = "a `parameters` block"
titleText FailingBlock = "a `failing` block"
titleText TransformRule = "a `%transform` rule"
titleText SomePragma = "a pragma"

export
Interpolation Activity where
  interpolate OnSomeFile = "while working on this file"
  interpolate (OnDeclaration title) = "while checking " ++ titleText title
  interpolate (OnFunction name) = "while compiling `\{name}`"

noModule : (name : String) -> (searched, remarks : List String) -> Span -> Diagnostic
noModule name searched remarks at = { topic := AbsentModule name } $ faultAt "E0003" "there is no module `\{name}`"
  (("looked for `\{relativePath name}.idr` in " ++ joinBy ", " (map (\path => "`\{path}`") searched)) :: remarks) at

needsGo : String -> Span -> Diagnostic
needsGo title = faultAt "E0009" title
  ["compiling a program needs Go \{showVersion oldestGo} or later: install it from https://go.dev/dl/"]

export
Diagnosable SessionProblem where
  diagnose (ImportNotFound name searched) =
    noModule name searched ["a module of another package needs `-p PACKAGE`, or `depends` in the package file"]
  diagnose (ListedNotFound name directory) = noModule name [directory] []
  diagnose (NeedsReflection name) = faultAt "E0134" "elaborator reflection is not supported, and `\{name}` needs it" []
  diagnose (ImportCycle names) = faultAt "E0004" "this import closes a cycle" [joinBy " imports " names]
  diagnose (Misnamed declared imported) =
    faultAt "E0005" "the module name `\{declared}` does not match the file's path" $
    map (\name => "it is imported as `\{name}`") (toList imported)
      ++ ["a module `\{declared}` belongs in `\{relativePath declared}.idr` under the source directory"]
  diagnose (NoStandardLibraries directory) = faultAt "E0008" "the prelude and base are not in `\{directory}`"
    ["keep `bin/gaian` beside `lib/gaian`, or set GAIAN_LIBS to the directory that holds them"]
  diagnose (NoRuntime directory) = faultAt "E0008" "the runtime is not in `\{directory}`" []
  diagnose (CacheNotWritten path cause) = warningAt "E0007" "cannot write `\{path}`: \{cause}" []
  diagnose (Exhausted cause activity) = faultAt "E0012" (cause ++ maybe "" (\doing => ", \{doing}") activity) []
  diagnose NoMain = faultAt "E0006" "there is no `main` to start the program at" ["define `main : IO ()`"]
  diagnose (UnfitMain faults) = faultAt "E0006" "`main` cannot start a program: it must be an action of type `IO`"
    (concatMap (\fault => headline fault :: notes fault) faults)
  diagnose (OtherBackEnd name) =
    faultAt "E0011" "the only back end is `go`, not `\{name}`" ["`--check` and `--typecheck` need no back end"]
  diagnose (NotOurs path) =
    faultAt "E0007" "`\{path}` exists, and Gaian did not write it" ["give `--emit-go` a directory of its own"]
  diagnose NoGo = needsGo "there is no `go` on the PATH"
  diagnose (OldGo path release) = needsGo "`\{path}` is Go \{showVersion release}, which is too old"
  diagnose (GoFailed output) = faultAt "E0010" "`go build` failed" [output]
  diagnose GoMadeNothing = faultAt "E0010" "`go build` made no program" ["see `go env GOFLAGS`"]
  diagnose (GoComplains said) = faultAt "E0506" (concat (take 1 said)) (drop 1 said ++ adviceOnGo said)
  diagnose (UnreadableGoModule output) = faultAt "E0506" "Go cannot read this file" [output]
