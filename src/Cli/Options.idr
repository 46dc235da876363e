||| What a command line asks for.
module Cli.Options

import Data.Maybe
import public Session.Project

%default total

public export
data PackageAction = BuildPackage | TypecheckPackage | InstallPackage | CleanPackage | PackageRepl | ShowInstalledPlace

public export
data Shell = Bash | Zsh | Fish

public export
data Command
  = ||| Check the file and make the products that are asked for; with none of them, start the REPL.
    OnFile
  | ||| In order, each with the package file that follows its flag, if one does.
    OnPackages (List (PackageAction, Maybe String))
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
  ||| The expressions of `--exec`, in order.
  actions : List String
  coreDirectory : Maybe String
  goDirectory : Maybe String
  onlyReachable : Bool
  findPackageFile : Bool
  chosen : ProjectSettings
  banner : Bool
  colourOption : Maybe Bool
  widthOption : Int
  progressOption : Maybe Bool
  timing : Bool
  json : Bool

export
defaultOptions : Options
defaultOptions = MkOptions
  { command = OnFile, operands = [], checkOnly = False, executableName = Nothing, actions = []
  , coreDirectory = Nothing, goDirectory = Nothing, onlyReachable = False, findPackageFile = False
  , chosen = defaultSettings
  , banner = True, colourOption = Nothing, widthOption = 0, progressOption = Nothing, timing = False, json = False
  }

export
asksForGo : Options -> Bool
asksForGo options = not (null options.actions) || isJust options.executableName || isJust options.goDirectory

export
asksForProduct : Options -> Bool
asksForProduct options = options.checkOnly || isJust options.coreDirectory || asksForGo options
