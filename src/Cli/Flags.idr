||| The command line: each flag, its help and its effect, in one table.
module Cli.Flags

import Cli.Options
import Cli.Problem
import Data.Maybe
import Data.String
import Package.Locate
import Support.Path
import Support.Spelling

%default covering

public export
data Effect
  = Switch (Options -> Options)
  | ||| With the word that the help shows for the value.
    Valued String (String -> Options -> Either WrongCall Options)
  | ||| A switch that may be followed by a level of detail, which is dropped.
    Levelled (Options -> Options)
  | Chooses Command
  | OnPackage PackageAction

public export
record Flag where
  constructor MkFlag
  flagNames : List String
  effect : Effect
  purpose : String

taking : String -> (String -> Options -> Options) -> Effect
taking placeholder change = Valued placeholder (\value, options => Right (change value options))

setWidth : String -> Options -> Either WrongCall Options
setWidth "auto" options = Right ({ widthOption := 0 } options)
setWidth value options =
  if all isDigit (unpack value) && length value < 7
    then Right ({ widthOption := cast value } options)
    else Left (NotAWidth value)

choose : (flag : String) -> Command -> Options -> Either WrongCall Options
choose flag wanted options = case (options.command, wanted) of
  (OnFile, _) => Right ({ command := wanted } options)
  (OnPackages earlier, OnPackages later) => Right ({ command := OnPackages (earlier ++ later) } options)
  (_, ShowHelp) => Right ({ command := wanted } options)
  _ => Left (SecondCommand flag)

setShell : String -> Options -> Either WrongCall Options
setShell value options = case lookup value [("bash", Bash), ("zsh", Zsh), ("fish", Fish)] of
  Just shell => choose "--completions" (ShowCompletions shell) options
  Nothing => Left (NoSuchShell value)

export
flagGroups : List (String, List Flag)
flagGroups =
  [ ("What to do with FILE",
     [ MkFlag ["-c", "--check"] (Switch { checkOnly := True }) "type-check it and its imports"
     , MkFlag ["-o", "--output"] (taking "NAME" (\value => { executableName := Just value }))
         "compile its `main` to build/exec/NAME"
     , MkFlag ["-x", "--exec"] (taking "ACTION" (\value => { actions $= (++ [value]) }))
         "compile and run an IO action, such as `main`"
     , MkFlag ["--emit-core"] (taking "DIR" (\value => { coreDirectory := Just value }))
         "write it and its imports as core, for gaian-seed"
     , MkFlag ["--only-reachable"] (Switch { onlyReachable := True })
         "leave out of the core what it does not use of libraries"
     , MkFlag ["--emit-go"] (taking "DIR" (\value => { goDirectory := Just value })) "write the program as a Go module"
     ])
  , ("Packages (with no FILE.ipkg, the only one in this directory)",
     [ MkFlag ["--build"] (OnPackage BuildPackage) "check the modules and compile the executable"
     , MkFlag ["--typecheck"] (OnPackage TypecheckPackage) "check the modules"
     , MkFlag ["--install", "--install-with-src"] (OnPackage InstallPackage) "build, and install the modules"
     , MkFlag ["--clean"] (OnPackage CleanPackage) "remove what a build made"
     , MkFlag ["--repl"] (OnPackage PackageRepl) "start the REPL on the main module"
     , MkFlag ["--init"] (Chooses NewPackage) "write a package file for the modules in this directory"
     , MkFlag ["--find-ipkg"] (Switch { findPackageFile := True }) "take settings from the nearest package file above"
     , MkFlag ["-p", "--package"] (taking "NAME" (\value => { chosen.packageNames $= (++ [value]) }))
         "make a package's modules available"
     , MkFlag ["--list-packages"] (Chooses ListPackages) "list the packages that can be found"
     , MkFlag ["--libdir"] (Chooses ShowPackageDirectory) "print where packages are installed"
     , MkFlag ["--dump-installdir"] (OnPackage ShowInstalledPlace) "print where this package is installed"
     ])
  , ("Checking and compiling",
     [ MkFlag ["--no-prelude"] (Switch { chosen.withoutPrelude := True }) "do not import the Prelude"
     , MkFlag ["--total"] (Switch { chosen.demandTotal := True }) "require functions to be total by default"
     , MkFlag ["-Werror"] (Switch { chosen.warningsAreErrors := True }) "treat warnings as errors"
     , MkFlag ["-Wno-shadowing"] (Switch { chosen.warnsOfShadowing := False })
         "do not warn where an implicit hides a constant"
     , MkFlag ["--no-optimise"] (Switch { chosen.optimise := False }) "generate Go without optimising"
     , MkFlag ["--cg", "--codegen"] (taking "NAME" (\value => { chosen.backEnd := value }))
         "name the back end; Go stands in for those that make native programs"
     ])
  , ("Directories",
     [ MkFlag ["--source-dir"] (taking "DIR" (\value => { chosen.sourceOption := Just value }))
         "where modules are found (default: .)"
     , MkFlag ["--build-dir"] (taking "DIR" (\value => { chosen.buildOption := Just value }))
         "where the cache is kept (default: build)"
     , MkFlag ["--output-dir"] (taking "DIR" (\value => { chosen.outputOption := Just value }))
         "where executables go (default: build/exec)"
     ])
  , ("Messages",
     [ MkFlag ["--no-banner"] (Switch { banner := False }) "start the REPL without a greeting"
     , MkFlag ["--color", "--colour"] (Switch { colourOption := Just True }) "always use colour"
     , MkFlag ["--no-color", "--no-colour"] (Switch { colourOption := Just False }) "never use colour"
     , MkFlag ["--console-width"] (Valued "N" setWidth) "wrap notes at N columns; 0 for no limit"
     , MkFlag ["--verbose"] (Switch { progressOption := Just True }) "name each module checked, as at a terminal"
     , MkFlag ["-q", "--quiet"] (Switch { progressOption := Just False }) "show no progress"
     , MkFlag ["--timing"] (Levelled { timing := True }) "show the time of each phase, and the slowest declarations"
     , MkFlag ["--json"] (Switch { json := True }) "print diagnostics to standard output, one JSON object a line"
     ])
  , ("About Gaian",
     [ MkFlag ["--explain"] (Valued "CODE" (choose "--explain" . Explain)) "explain an error or warning, such as E0201"
     , MkFlag ["--completions"] (Valued "bash|zsh|fish" setShell) "print completions for a shell"
     , MkFlag ["-v", "--version"] (Chooses ShowVersion) "print the version and the hash of its source"
     , MkFlag ["-h", "-?", "--help"] (Chooses ShowHelp) "print this text"
     ])
  , ("Accepted for the sake of Idris 2 projects, with no effect",
     [ MkFlag ["--ignore-missing-ipkg"] (Switch id) "a dependency needs no package file"
     , MkFlag ["--directive"] (taking "TEXT" (const id)) "tunes another back end"
     , MkFlag ["--inc", "--incremental-cg"] (taking "NAME" (const id)) "every build is incremental"
     , MkFlag ["--wp", "--whole-program"] (Switch id) "a program is always optimised whole"
     , MkFlag ["-Xcheck-hashes"] (Switch id) "the cache always goes by hashes"
     , MkFlag ["-Xcase-tree-opt", "--no-cse"] (Switch id) "tunes another compiler"
     , MkFlag ["--profile"] (Switch id) "any program writes a profile if GAIAN_PROFILE names a file"
     , MkFlag ["--debug-elab-check"] (Switch id) "`gaian-seed check` rechecks the output of `--emit-core`"
     , MkFlag ["--log"] (taking "LEVEL" (const id)) "Gaian keeps no log"
     , MkFlag ["--alt-error-count"] (taking "N" (const id)) "a syntax error has one cause"
     , MkFlag ["--show-implicits"] (Switch id) "tunes the messages of another compiler"
     , MkFlag ["--show-machine-names"] (Switch id) "tunes the messages of another compiler"
     , MkFlag ["--show-namespaces"] (Switch id) "tunes the messages of another compiler"
     ])
  ]

export
allFlags : List Flag
allFlags = concatMap snd flagGroups

||| The flags of Idris 2 that ask for what Gaian cannot do.
unsupported : List String
unsupported =
  [ "--ide-mode", "--ide-mode-socket", "--client", "--mkdoc", "--dump-ipkg-json", "--ttc-version", "--paths", "--prefix"
  , "--yaffle", "--ttimp", "--dumpcases", "--dumplifted", "--dumpanf", "--dumpvmcode", "--bash-completion"
  , "--bash-completion-script", "--zsh-completion-script"
  ]

flagNamed : String -> Maybe Flag
flagNamed word = find (\flag => elem word (flagNames flag)) allFlags

||| The options with these words added, or what is wrong with the words.
export
parseOptions : List String -> Options -> Either WrongCall Options
parseOptions [] options = Right options
parseOptions ("--" :: rest) options = Right ({ operands $= (++ rest) } options)
parseOptions (word :: rest) options = case (map effect (flagNamed word), rest) of
  (Just (Switch change), _) => parseOptions rest (change options)
  (Just (Levelled change), _) => parseOptions (if any isLevel (take 1 rest) then drop 1 rest else rest) (change options)
  (Just (Valued placeholder _), []) => Left (NoValueAfter word placeholder)
  (Just (Valued placeholder _), "" :: _) => Left (NoValueAfter word placeholder)
  (Just (Valued _ change), value :: later) => change value options >>= parseOptions later
  (Just (Chooses wanted), _) => choose word wanted options >>= parseOptions rest
  (Just (OnPackage action), _) =>
    let file = find (hasExtension ".ipkg") (take 1 rest) in
    choose word (OnPackages [(action, file)]) options >>= parseOptions (maybe rest (\_ => drop 1 rest) file)
  (Nothing, _) =>
    if elem word unsupported then Left (UnsupportedFlag word)
    else if startsWith "-" word then Left (NoSuchFlag word (slipsFor word (concatMap flagNames allFlags)))
    else parseOptions rest ({ operands $= (++ [word]) } options)
  where
    isLevel : String -> Bool
    isLevel text = text == "auto" || isJust (decimal text)

||| The options with the flags of the package's `opts` added.
export
withPackageFlags : Listener -> Package -> Options -> IO Options
withPackageFlags listener package options = case lookup "opts" package.described.textFields of
  Nothing => pure options
  Just (at, text) =>
    either (refuse listener . faultInPackage package at . WrongFlags) pure (parseOptions (words text) options)

export
projectFor : Listener -> Options -> Package -> IO Project
projectFor listener given package = do
  options <- withPackageFlags listener package given
  let settingsOf = \library => map chosen (withPackageFlags listener library defaultOptions)
  openProject listener options.chosen settingsOf package
