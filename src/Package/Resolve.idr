||| Choosing one version of each package that a project needs, so that every bound holds.
module Package.Resolve

import Data.IORef
import Data.List
import Package.Locate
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
  resolverListener : Listener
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
      packages <- map concat (traverse (packagesIn resolver.resolverListener (== name)) resolver.searched)
      insertTable resolver.versionsFound name packages
      pure packages

requestOf : Requirement -> Request
requestOf wanted = (wanted.requiredName, wanted.requiredBounds)

unmet : Need -> PackageProblem -> Report
unmet (asker, wanted) = faultInPackage asker wanted.requiredAt

unavailable : Resolver -> Requirement -> List Package -> PackageProblem
unavailable resolver wanted [] = NoSuchPackage wanted.requiredName resolver.searched
unavailable _ wanted others =
  NoVersionFits (requestOf wanted) (map (\other => (labelOf other, other.packageDirectory)) others)

conflict : Need -> (Package, Need) -> Report
conflict need (taken, (asker, earlier)) = unmet need $
  ConflictingUse (requestOf (snd need)) (labelOf taken) (requestOf earlier) (find (/= "") [asker.packageFile])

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
          [] => pure (Left (unmet (asker, wanted) (unavailable resolver wanted candidates)))
          best :: others => tryEach resolver chosen (asker, wanted) later best others
    where
      fits : Package -> Bool
      fits package = satisfies wanted.requiredBounds (versionOf package)

  ||| If no candidate works, the fault is that of the best.
  tryEach : Resolver -> List (Package, Need) -> Need -> List Need -> Package -> List Package
         -> IO (Either Report (List Package))
  tryEach resolver chosen need later best others = do
    left <- readIORef resolver.triesLeft
    when (left == 0) (refuse resolver.resolverListener (unmet need (TooManyTries mostTries)))
    writeIORef resolver.triesLeft (left - 1)
    outcome <- meet resolver ((best, need) :: chosen) (later ++ needsOf best)
    case (outcome, others) of
      (Left fault, next :: rest) =>
        map (either (const (Left fault)) Right) (tryEach resolver chosen need later next rest)
      _ => pure outcome

||| The packages that meet the needs and their own, the directly needed first. An earlier directory is
||| preferred, and within it a higher version.
export
resolve : Listener -> (directories : List String) -> List Need -> IO (List Package)
resolve listener directories needs = do
  found <- newTable
  tries <- newIORef mostTries
  outcome <- meet (MkResolver listener directories found tries) [] needs
  either (refuse listener) pure outcome
