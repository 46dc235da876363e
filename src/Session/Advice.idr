||| Naming the import that would bring an undefined name into scope, or that was meant by a missing one.
|||
||| The modules in question are not part of the build, and may never have been checked. So their sources are
||| parsed, which costs nothing until a name is undefined.
module Session.Advice

import Basic.Listener
import Core.Definition
import Data.Maybe
import Data.String
import Package.Sources
import Support.Path
import Support.Spelling
import Support.System
import Support.Table
import Syntax.Parser
import Syntax.Raw
import Syntax.Source
import Syntax.Surface

%default covering

||| A directory of sources, and the words that say how to make its modules available, if they are not.
public export
record Shelf where
  constructor MkShelf
  shelfDirectory : String
  condition : String

||| A source directory may be a home directory, so only this many directories of each are read.
directoryLimit : Nat
directoryLimit = 300

||| The namespace and word of each name that a declaration offers to importers.
offeredBy : Space -> SDeclaration -> List (String, String)
offeredBy space declaration = case declaration of
  SSignature _ (MkSClaim _ modifiers _ _ _) => offering modifiers
  SData _ modifiers _ _ _ _ => offering modifiers
  SRecord _ modifiers _ _ _ _ _ => offering modifiers
  SInterface _ modifiers _ _ _ _ _ _ => offering modifiers
  SImplementation _ modifiers (Just _) _ _ _ => take 1 (offering modifiers)
  SMutual inner => concatMap (offeredBy space) inner
  SNamespace _ name inner => concatMap (offeredBy (spaceWithin space name)) inner
  SParameters _ _ inner => concatMap (offeredBy space) inner
  SUsing _ _ inner => concatMap (offeredBy space) inner
  _ => []
  where
    offering : Modifiers -> List (String, String)
    offering modifiers = map (\word => ("\{space}", "\{word}")) $ case modifiers.statedVisibility of
      Just Public => declaredWords declaration
      Just Export => take 1 (declaredWords declaration)
      _ => []

||| A module that offers a word.
record Supplier where
  constructor MkSupplier
  supplierName : String
  supplierPath : String
  supplierSpace : String
  supplierCondition : String

||| The qualifier and word of the name that a report calls undefined.
undefinedIn : Report -> Maybe (String, String)
undefinedIn report = case report.reported.topic of
  UndefinedWord qualifier word => Just (qualifier, word)
  _ => Nothing

||| Files the modules of a shelf under each word that they offer. For a few words, a search of the text spares
||| parsing most modules; for many, it would cost more than that saves.
index : Table (List Supplier) -> (wanted : List String) -> Shelf -> IO ()
index table wanted shelf = modulesUnder directoryLimit shelf.shelfDirectory >>= traverse_ indexModule
  where
    mayOffer : String -> Bool
    mayOffer text =
      length wanted > 8 || any (\word => isInfixOf (fromMaybe word (withoutPrefix "." word)) text) wanted

    indexModule : (String, String) -> IO ()
    indexModule (name, path) = do
      Right (Right text) <- readSourceFile path
        | _ => pure ()
      when (name /= "Main" && mayOffer text) $ do
        Right surface <- parseModule (ModuleFile name) (unliterate path text)
          | Left _ => pure ()
        for_ (surface.surfaceDeclarations >>= offeredBy (fromString name)) $ \(space, word) => do
          earlier <- lookupTable table word
          insertTable table word (fromMaybe [] earlier ++ [MkSupplier name path space shelf.condition])

||| A note is about this many modules at most, those with the shortest names.
suggestionLimit : Nat
suggestionLimit = 4

advised : Table (List Supplier) -> (imported : List String) -> Report -> IO Report
advised table imported report = case undefinedIn report of
  Nothing => pure report
  Just (qualifier, word) => do
    suppliers <- map (filter (helps qualifier) . fromMaybe []) (lookupTable table word)
    let distinct = nubBy (\left, right => left.supplierName == right.supplierName) suppliers
    let remarks = map remark (take suggestionLimit (sortBy (comparing rank) distinct))
    pure ({ reported $= { notes $= (++ remarks) } } report)
  where
    helps : String -> Supplier -> Bool
    helps qualifier supplier =
      supplier.supplierPath /= tidyPath report.reportPath && not (elem supplier.supplierName imported)
        && (qualifier == "" || endsWith ("." ++ qualifier) ("." ++ supplier.supplierSpace))

    rank : Supplier -> (Nat, Nat)
    rank supplier = (length supplier.supplierCondition, length supplier.supplierName)

    remark : Supplier -> String
    remark supplier = "`import \{supplier.supplierName}` would bring it into scope\{supplier.supplierCondition}"

importsOf : Report -> IO (List String)
importsOf report = map (either (const []) (map importedModule . headerImports))
  (parseHeader (unliterate report.reportPath report.reportSource))

||| For a missing module, names those that are spelt like it.
advisedOfModules : IO (List Shelf) -> Report -> IO Report
advisedOfModules shelves report = case report.reported.topic of
  AbsentModule missing => do
    remarks <- shelves >>= map concat . traverse (alike missing)
    pure ({ reported $= { notes $= (take suggestionLimit remarks ++) } } report)
  _ => pure report
  where
    alike : (missing : String) -> Shelf -> IO (List String)
    alike missing shelf = do
      names <- map (map fst) (modulesUnder directoryLimit shelf.shelfDirectory)
      let same = if shelf.condition == "" then [] else filter (== missing) names
      pure (map (\name => "did you mean `\{name}`\{shelf.condition}?") (same ++ slipsFor missing names))

||| The reports on one source, with notes added to those of undefined names and missing modules.
export
withImportAdvice : IO (List Shelf) -> List Report -> IO (List Report)
withImportAdvice shelves reports = case filter (isJust . undefinedIn) reports of
  [] => traverse (advisedOfModules shelves) reports
  undefined@(first :: _) => do
    table <- newTable
    shelves >>= traverse_ (index table (map snd (mapMaybe undefinedIn undefined)))
    imported <- importsOf first
    traverse (advised table imported) reports
