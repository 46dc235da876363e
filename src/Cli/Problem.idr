||| What can be wrong with a call of the command, and its wording.
module Cli.Problem

import Basic.Diagnostic
import Data.String

%default covering

||| A command line that makes no sense. Such a call has no diagnostic, and a status of its own.
public export
data WrongCall
  = ||| With the flags that are spelt nearly the same.
    NoSuchFlag String (List String)
  | UnsupportedFlag String
  | ||| The flag, and the word that the help shows for its value.
    NoValueAfter String String
  | SecondCommand String
  | NotAWidth String
  | NoSuchShell String
  | NoSuchCode String
  | NotAPackageFile String
  | PackageFilesHere (List String)
  | NoSourceFile | ManySourceFiles | ManyFiles | ManyFilesForCommand | ProductOfNoFile

public export
data CliProblem
  = ||| In the `opts` of a package file.
    WrongFlags WrongCall
  | ||| The field, and the exit status, which is -1 after a signal.
    HookFailed String Int
  | PackageFileExists
  | ||| The directory, and the system's words.
    NoCatalogue String String

export
Interpolation WrongCall where
  interpolate (NoSuchFlag word near) =
    "there is no flag `\{word}`" ++ concatMap (\other => "; did you mean `\{other}`?") (take 1 near)
  interpolate (UnsupportedFlag word) = "`\{word}` is a flag of Idris 2 that Gaian does not support"
  interpolate (NoValueAfter word placeholder) = "`\{word}` needs a value: \{word} \{placeholder}"
  interpolate (SecondCommand word) = "`\{word}` cannot follow another command"
  interpolate (NotAWidth value) = "`--console-width` takes a number of columns or `auto`, not `\{value}`"
  interpolate (NoSuchShell value) = "there are completions for bash, zsh and fish, but not for `\{value}`"
  interpolate (NoSuchCode given) = "no error or warning has the code `\{given}`"
  interpolate (NotAPackageFile path) = "`\{path}` is not a package file (`.ipkg`)"
  interpolate (PackageFilesHere []) = "there is no package file here; `gaian --init` writes one"
  interpolate (PackageFilesHere paths) = "name one of the package files: " ++ joinBy ", " paths
  interpolate NoSourceFile = "name a source file"
  interpolate ManySourceFiles = "name only one source file"
  interpolate ManyFiles = "name only one file"
  interpolate ManyFilesForCommand = "name only one file for each command"
  interpolate ProductOfNoFile = "`--check`, `-o`, `--exec` and `--emit-` flags apply only to a source file"

export
Diagnosable CliProblem where
  diagnose (WrongFlags cause) = faultAt "E0020" "\{cause}" []
  diagnose (HookFailed field status) =
    let ending = if status == -1 then "was stopped by a signal" else "ended with status \{show status}" in
    faultAt "E0023" "the `\{field}` command \{ending}" []
  diagnose PackageFileExists = faultAt "E0024" "this package file exists already" []
  diagnose (NoCatalogue directory cause) = faultAt "E0008" "the catalogue of errors is not in `\{directory}`" [cause]
