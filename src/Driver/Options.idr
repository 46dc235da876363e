||| The command line: each flag, its help and its effect, in one table.
module Driver.Options

import Data.List
import Data.String
import Support.Path

%default covering

public export
data PackageAction = BuildPackage | TypecheckPackage | InstallPackage | CleanPackage | PackageRepl

public export
data Shell = Bash | Zsh | Fish

public export
data Command
  = ||| Check the file and make the products that are asked for; with none of them, start the REPL.
    OnFile
  | OnPackage PackageAction
  | NewPackage
  | ListPackages
  | ShowPackageDirectory
  | Explain String
  | ShowCompletions Shell
  | ShowVersion
  | ShowHelp

public export
record Options where
  constructor MkOptions
  command : Command
  ||| The file, and after it the arguments of a program run by `--exec`.
  operands : List String
  checkOnly : Bool
  executableName : Maybe String
  expression : Maybe String
  coreDirectory : Maybe String
  goDirectory : Maybe String
  onlyReachable : Bool
  optimise : Bool
  packageNames : List String
  findPackageFile : Bool
  withoutPrelude : Bool
  demandTotal : Bool
  warningsAreErrors : Bool
  sourceOption : Maybe String
  buildOption : Maybe String
  outputOption : Maybe String
  banner : Bool
  colourOption : Maybe Bool
  widthOption : Int
  progressOption : Maybe Bool
  timing : Bool
  json : Bool

export
defaultOptions : Options
defaultOptions =
  MkOptions OnFile [] False Nothing Nothing Nothing Nothing False True [] False False False False
    Nothing Nothing Nothing True Nothing 0 Nothing False False

export
asksForProduct : Options -> Bool
asksForProduct options =
  options.checkOnly
    || not (null (catMaybes [options.executableName, options.expression, options.coreDirectory, options.goDirectory]))

public export
data Effect
  = Switch (Options -> Options)
  | ||| With the word that the help shows for the value.
    Valued String (String -> Options -> Either String Options)
  | Chooses Command

public export
record Flag where
  constructor MkFlag
  flagNames : List String
  effect : Effect
  purpose : String

taking : String -> (String -> Options -> Options) -> Effect
taking placeholder change = Valued placeholder (\value, options => Right (change value options))

setWidth : String -> Options -> Either String Options
setWidth "auto" options = Right ({ widthOption := 0 } options)
setWidth value options =
  if all isDigit (unpack value) && length value < 7
    then Right ({ widthOption := cast value } options)
    else Left "`--console-width` takes a number of columns or `auto`, not `\{value}`"

setBackEnd : String -> Options -> Either String Options
setBackEnd value options = if value == "go" then Right options else Left "the only back end is `go`, not `\{value}`"

choose : (flag : String) -> Command -> Options -> Either String Options
choose flag chosen options = case (options.command, chosen) of
  (OnFile, _) => Right ({ command := chosen } options)
  (_, ShowHelp) => Right ({ command := chosen } options)
  _ => Left "`\{flag}` cannot follow another command"

setShell : String -> Options -> Either String Options
setShell value options = case lookup value [("bash", Bash), ("zsh", Zsh), ("fish", Fish)] of
  Just shell => choose "--completions" (ShowCompletions shell) options
  Nothing => Left "there are completions for bash, zsh and fish, but not for `\{value}`"

export
flagGroups : List (String, List Flag)
flagGroups =
  [ ("What to do with FILE",
     [ MkFlag ["-c", "--check"] (Switch (\given => { checkOnly := True } given)) "type-check it and its imports"
     , MkFlag ["-o", "--output"] (taking "NAME" (\value, given => { executableName := Just value } given))
         "compile its `main` to build/exec/NAME"
     , MkFlag ["-x", "--exec"] (taking "ACTION" (\value, given => { expression := Just value } given))
         "compile and run an IO action, such as `main`"
     , MkFlag ["--emit-core"] (taking "DIR" (\value, given => { coreDirectory := Just value } given))
         "write it and its imports as core, for gaian-seed"
     , MkFlag ["--only-reachable"] (Switch (\given => { onlyReachable := True } given))
         "leave out of the core what it does not use of libraries"
     , MkFlag ["--emit-go"] (taking "DIR" (\value, given => { goDirectory := Just value } given))
         "write the program as a Go module"
     ])
  , ("Packages (with no FILE.ipkg, the only one in this directory)",
     [ MkFlag ["--build"] (Chooses (OnPackage BuildPackage)) "check the modules and compile the executable"
     , MkFlag ["--typecheck"] (Chooses (OnPackage TypecheckPackage)) "check the modules"
     , MkFlag ["--install", "--install-with-src"] (Chooses (OnPackage InstallPackage)) "build, and install the modules"
     , MkFlag ["--clean"] (Chooses (OnPackage CleanPackage)) "remove what a build made"
     , MkFlag ["--repl"] (Chooses (OnPackage PackageRepl)) "start the REPL on the main module"
     , MkFlag ["--init"] (Chooses NewPackage) "write a package file for the modules in this directory"
     , MkFlag ["--find-ipkg"] (Switch (\given => { findPackageFile := True } given))
         "take settings from the nearest package file above"
     , MkFlag ["-p", "--package"] (taking "NAME" (\value, given => { packageNames $= (++ [value]) } given))
         "make a package's modules available"
     , MkFlag ["--list-packages"] (Chooses ListPackages) "list the packages that can be found"
     , MkFlag ["--libdir"] (Chooses ShowPackageDirectory) "print where packages are installed"
     ])
  , ("Checking and compiling",
     [ MkFlag ["--no-prelude"] (Switch (\given => { withoutPrelude := True } given)) "do not import the Prelude"
     , MkFlag ["--total"] (Switch (\given => { demandTotal := True } given)) "require functions to be total by default"
     , MkFlag ["-Werror"] (Switch (\given => { warningsAreErrors := True } given)) "treat warnings as errors"
     , MkFlag ["--no-optimise"] (Switch (\given => { optimise := False } given)) "generate Go without optimising"
     , MkFlag ["--cg", "--codegen"] (Valued "go" setBackEnd) "name the back end"
     ])
  , ("Directories",
     [ MkFlag ["--source-dir"] (taking "DIR" (\value, given => { sourceOption := Just value } given))
         "where modules are found (default: .)"
     , MkFlag ["--build-dir"] (taking "DIR" (\value, given => { buildOption := Just value } given))
         "where the cache is kept (default: build)"
     , MkFlag ["--output-dir"] (taking "DIR" (\value, given => { outputOption := Just value } given))
         "where executables go (default: build/exec)"
     ])
  , ("Messages",
     [ MkFlag ["--no-banner"] (Switch (\given => { banner := False } given)) "start the REPL without a greeting"
     , MkFlag ["--color", "--colour"] (Switch (\given => { colourOption := Just True } given)) "always use colour"
     , MkFlag ["--no-color", "--no-colour"] (Switch (\given => { colourOption := Just False } given)) "never use colour"
     , MkFlag ["--console-width"] (Valued "N" setWidth) "wrap notes at N columns; 0 for no limit"
     , MkFlag ["--verbose"] (Switch (\given => { progressOption := Just True } given))
         "name each module checked, as at a terminal"
     , MkFlag ["-q", "--quiet"] (Switch (\given => { progressOption := Just False } given)) "show no progress"
     , MkFlag ["--timing"] (Switch (\given => { timing := True } given)) "show the time of each phase, and the slowest declarations"
     , MkFlag ["--json"] (Switch (\given => { json := True } given))
         "print diagnostics to standard output, one JSON object a line"
     ])
  , ("About Gaian",
     [ MkFlag ["--explain"] (Valued "CODE" (choose "--explain" . Explain)) "explain an error or warning, such as E0201"
     , MkFlag ["--completions"] (Valued "bash|zsh|fish" setShell) "print completions for a shell"
     , MkFlag ["-v", "--version"] (Chooses ShowVersion) "print the version and the hash of its source"
     , MkFlag ["-h", "--help"] (Chooses ShowHelp) "print this text"
     ])
  , ("Accepted for the sake of Idris 2 projects, with no effect",
     [ MkFlag ["-Wno-shadowing"] (Switch id) "Gaian has no such warning"
     , MkFlag ["--ignore-missing-ipkg"] (Switch id) "a dependency needs no package file"
     , MkFlag ["--directive"] (taking "TEXT" (const id)) "tunes another back end"
     , MkFlag ["--inc"] (taking "NAME" (const id)) "every build is incremental"
     ])
  ]

export
allFlags : List Flag
allFlags = concatMap snd flagGroups

flagNamed : String -> Maybe Flag
flagNamed word = find (\flag => elem word (flagNames flag)) allFlags

||| The options with these words added, or what is wrong with the words.
export
parseOptions : List String -> Options -> Either String Options
parseOptions [] options = Right options
parseOptions ("--" :: rest) options = Right ({ operands $= (++ rest) } options)
parseOptions (word :: rest) options = case (map effect (flagNamed word), rest) of
  (Just (Switch change), _) => parseOptions rest (change options)
  (Just (Valued placeholder _), []) => Left "`\{word}` needs a value: \{word} \{placeholder}"
  (Just (Valued placeholder _), "" :: _) => Left "`\{word}` needs a value: \{word} \{placeholder}"
  (Just (Valued _ change), value :: later) => change value options >>= parseOptions later
  (Just (Chooses chosen), _) => choose word chosen options >>= parseOptions rest
  (Nothing, _) =>
    if startsWith "-" word then Left "there is no flag `\{word}`"
    else parseOptions rest ({ operands $= (++ [word]) } options)
