||| Choosing one version of each package that a project needs, so that every bound holds.
module Driver.Package.Resolve

import Data.IORef
import Data.List
import Driver.Console
import Driver.Package.Locate
import Driver.Report
import Package.Description
import Package.Version
import Support.Table

%default covering

||| A requirement, and the package that states it.
public export
Need : Type
Need = (Package, Requirement)

export
needsOf : Package -> List Need
needsOf package = map (\wanted => (package, wanted)) package.described.requirements

record Resolver where
  constructor MkResolver
  resolverConsole : Console
  searched : List String
  versionsFound : Table (List Package)
  triesLeft : IORef Int

||| How many versions may be tried in all.
mostTries : Int
mostTries = 100000

candidatesFor : Resolver -> String -> IO (List Package)
candidatesFor resolver name = do
  known <- lookupTable resolver.versionsFound name
  case known of
    Just packages => pure packages
    Nothing => do
      packages <- map concat (traverse (packagesIn resolver.resolverConsole (== name)) resolver.searched)
      insertTable resolver.versionsFound name packages
      pure packages

wording : Requirement -> String
wording wanted = "`\{wanted.requiredName}\{showBounds wanted.requiredBounds}`"

unavailable : Resolver -> Need -> List Package -> Report
unavailable resolver (asker, wanted) [] =
  faultInPackage asker wanted.requiredAt "E0021" "there is no package `\{wanted.requiredName}`"
    (map ("looked in " ++) resolver.searched ++ origin)
  where
    origin : List String
    origin =
      if elem wanted.requiredName ["contrib", "papers", "test", "network"]
        then ["it comes with Idris 2, not with Gaian: run `gaian --install` in its directory of Idris 2's source"]
        else []
unavailable _ (asker, wanted) others =
  faultInPackage asker wanted.requiredAt "E0022" "no version of `\{wanted.requiredName}` fits \{wording wanted}"
    (map (\other => "found \{labelOf other} in \{packageDirectory other}") others)

conflict : Need -> (Package, Need) -> Report
conflict (asker, wanted) (taken, (earlierAsker, earlier)) =
  faultInPackage asker wanted.requiredAt "E0022" "\{wording wanted} conflicts with another use of that package"
    ["\{labelOf taken} was chosen for \{wording earlier}, which \{origin} needs"]
  where
    origin : String
    origin = if earlierAsker.packageFile == "" then "the command line" else earlierAsker.packageFile

mutual
  ||| Extends the choices, each with the need that led to it, to meet all the needs.
  meet : Resolver -> List (Package, Need) -> List Need -> IO (Either Report (List Package))
  meet _ chosen [] = pure (Right (reverse (map fst chosen)))
  meet resolver chosen ((asker, wanted) :: later) =
    case find (\(package, _) => packageName (described package) == wanted.requiredName) chosen of
      Just earlier =>
        if fits (fst earlier) then meet resolver chosen later else pure (Left (conflict (asker, wanted) earlier))
      Nothing => do
        candidates <- candidatesFor resolver wanted.requiredName
        case filter fits candidates of
          [] => pure (Left (unavailable resolver (asker, wanted) candidates))
          best :: others => tryEach resolver chosen (asker, wanted) later best others
    where
      fits : Package -> Bool
      fits package = satisfies wanted.requiredBounds (versionOf package)

  ||| If no candidate works, the fault is that of the best.
  tryEach : Resolver -> List (Package, Need) -> Need -> List Need -> Package -> List Package
         -> IO (Either Report (List Package))
  tryEach resolver chosen need later best others = do
    left <- readIORef resolver.triesLeft
    when (left == 0) $ refuse resolver.resolverConsole
      (faultInPackage (fst need) (requiredAt (snd need)) "E0022"
         "no fitting set of versions was found in \{show mostTries} tries"
         ["narrow the bounds, or remove old versions"])
    writeIORef resolver.triesLeft (left - 1)
    outcome <- meet resolver ((best, need) :: chosen) (later ++ needsOf best)
    case (outcome, others) of
      (Left fault, next :: rest) =>
        map (either (const (Left fault)) Right) (tryEach resolver chosen need later next rest)
      _ => pure outcome

||| The packages that meet the needs and their own, the directly needed first. An earlier directory is
||| preferred, and within it a higher version.
export
resolve : Console -> (directories : List String) -> List Need -> IO (List Package)
resolve console directories needs = do
  found <- newTable
  tries <- newIORef mostTries
  outcome <- meet (MkResolver console directories found tries) [] needs
  either (refuse console) pure outcome
