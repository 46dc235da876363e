||| What a package file (`.ipkg`) says, and its parser.
module Package.Description

import Basic.Diagnostic
import Basic.Span
import Data.String
import Package.Problem
import Package.Tokens
import Package.Version
import Support.Path

%default covering

public export
record Requirement where
  constructor MkRequirement
  requiredAt : Span
  requiredName : String
  requiredBounds : List Bound

public export
record Description where
  constructor MkDescription
  packageName : String
  packageVersion : Maybe Version
  requirements : List Requirement
  listedModules : List (Span, String)
  mainModule : Maybe (Span, String)
  ||| The fields whose value is a text, such as `sourcedir` and `prebuild`, each with the place of that text.
  textFields : List (String, (Span, String))

export
textField : String -> Description -> Maybe String
textField field description = map snd (lookup field description.textFields)

||| The fields that hold a command. The shell gets it as it is written, backslashes and all.
hookNames : List String
hookNames = ["prebuild", "postbuild", "preinstall", "postinstall", "preclean", "postclean"]

textFieldNames : List String
textFieldNames =
  [ "authors", "maintainers", "license", "brief", "readme", "homepage", "sourceloc", "bugtracker", "executable", "opts"
  , "sourcedir", "builddir", "outputdir", "datadir"
  ] ++ hookNames

fieldNames : List String
fieldNames = ["version", "langversion", "depends", "modules", "main"] ++ textFieldNames

Parsed : Type -> Type
Parsed a = Either Diagnostic (a, List Token)

badPackage : Span -> PackageProblem -> Either Diagnostic a
badPackage at problem = Left (diagnose problem at)

expected : Wanted -> List Token -> Either Diagnostic a
expected _ ((at, Unreadable problem) :: _) = badPackage at problem
expected wanted ((at, EndOfFile) :: _) = badPackage at (EndsBefore wanted)
expected wanted tokens = badPackage (maybe nowhere fst (head' tokens)) (Lacking wanted)

||| Without the backslash that protects a quote or a backslash.
unescaped : String -> String
unescaped text = pack (go (unpack text))
  where
    go : List Char -> List Char
    go ('\\' :: '"' :: rest) = '"' :: go rest
    go ('\\' :: '\\' :: rest) = '\\' :: go rest
    go (next :: rest) = next :: go rest
    go [] = []

||| A name that becomes that of a file or a directory.
fileName : Wanted -> List Token -> Parsed (Span, String)
fileName wanted tokens = case tokens of
  (at, Bare name) :: rest => checked at name rest
  (at, InQuotes name) :: rest => checked at (unescaped name) rest
  _ => expected wanted tokens
  where
    checked : Span -> String -> List Token -> Parsed (Span, String)
    checked at name rest =
      if all (== '.') (unpack name) || any (\character => character == '/' || character == '\\') (unpack name)
        then badPackage at (NotAFileName name wanted)
        else Right ((at, name), rest)

||| Whether each part starts with a capital and holds only what a name may.
export
isModuleName : String -> Bool
isModuleName name = all (isPart . unpack) (splitAtEach '.' name)
  where
    isPart : List Char -> Bool
    isPart [] = False
    isPart (first :: rest) =
      (isUpper first || ord first > 160)
        && all (\next => isAlphaNum next || next == '_' || next == '\'' || ord next > 160) rest

moduleWord : List Token -> Parsed (Span, String)
moduleWord ((at, Bare name) :: rest) =
  if isModuleName name then Right ((at, name), rest) else badPackage at (NotAModuleName name)
moduleWord tokens = expected AModuleName tokens

versionWord : List Token -> Parsed Version
versionWord tokens = case tokens of
  (_, Bare text) :: rest => maybe noVersion (\version => Right (version, rest)) (readVersion text)
  _ => noVersion
  where
    noVersion : Parsed Version
    noVersion = expected AVersion tokens

separated : String -> (List Token -> Parsed a) -> List Token -> Parsed (List a)
separated separator element tokens = do
  (first, after) <- element tokens
  case after of
    (_, Sign sign) :: rest =>
      if sign /= separator then Right ([first], after) else do
        (others, end) <- separated separator element rest
        Right (first :: others, end)
    _ => Right ([first], after)

oneBound : List Token -> Parsed Bound
oneBound tokens = case tokens of
  (_, Sign sign) :: rest => case boundNamed sign of
    Just make => map (\(version, after) => (make version, after)) (versionWord rest)
    Nothing => expected ARelation tokens
  _ => expected ABound tokens

requirement : List Token -> Parsed Requirement
requirement tokens = do
  ((at, name), after) <- fileName APackageName tokens
  (bounds, end) <- case after of
    (_, Sign ",") :: _ => Right ([], after)
    (_, Sign _) :: _ => separated "&&" oneBound after
    _ => Right ([], after)
  Right (MkRequirement at name bounds, end)

withText : String -> Description -> ((Span, String), List Token) -> (Description, List Token)
withText field description (value, rest) =
  ({ textFields $= ((field, value) ::) . filter ((/= field) . fst) } description, rest)

||| The description with the field whose value the tokens start with, in place of any earlier value.
fieldValue : Span -> String -> Description -> List Token -> Parsed Description
fieldValue at field description tokens = case field of
  "version" => case tokens of
    -- In older package files the version is any text.
    (_, InQuotes text) :: rest => Right ({ packageVersion := readVersion text } description, rest)
    _ => map (\(value, rest) => ({ packageVersion := Just value } description, rest)) (versionWord tokens)
  "depends" =>
    map (\(values, rest) => ({ requirements := values } description, rest)) (separated "," requirement tokens)
  "modules" =>
    map (\(values, rest) => ({ listedModules := values } description, rest)) (separated "," moduleWord tokens)
  "main" => map (\(value, rest) => ({ mainModule := Just value } description, rest)) (moduleWord tokens)
  "executable" => map (withText field description) (fileName AnExecutableName tokens)
  "options" => fieldValue at "opts" description tokens
  _ =>
    if not (elem field textFieldNames)
      then badPackage at (UnknownField field fieldNames)
      else case tokens of
        (valueAt, InQuotes text) :: rest =>
          Right (withText field description ((valueAt, if elem field hookNames then text else unescaped text), rest))
        _ => expected AQuotedText tokens

||| Checks what only the whole file can tell.
finished : (language : Maybe (Span, List Bound)) -> Description -> Either Diagnostic Description
finished language description = do
  for_ language $ \(at, bounds) => the (Either Diagnostic ()) $ unless (satisfies bounds languageVersion) $
    badPackage at (OtherLanguage bounds)
  case (lookup "executable" description.textFields, description.mainModule) of
    (Just (at, _), Nothing) => badPackage at ExecutableWithoutMain
    _ => Right description

fields : (language : Maybe (Span, List Bound)) -> Description -> List Token -> Either Diagnostic Description
fields language description ((_, EndOfFile) :: _) = finished language description
fields _ description ((at, Bare "langversion") :: rest) = do
  (bounds, after) <- separated "&&" oneBound rest
  fields (Just (at, bounds)) description after
fields language description ((at, Bare field) :: (_, Sign "=") :: rest) = do
  (extended, after) <- fieldValue at field description rest
  fields language extended after
fields _ _ ((_, Bare field) :: rest) = expected (EqualsAfter field) rest
fields _ _ tokens = expected AFieldName tokens

export
emptyDescription : (name : String) -> Description
emptyDescription name = MkDescription name Nothing [] [] Nothing []

export
parseDescription : String -> Either Diagnostic Description
parseDescription text = case packageTokens text of
  (_, Bare "package") :: rest => do
    ((_, name), after) <- fileName APackageName rest
    fields Nothing (emptyDescription name) after
  tokens => expected TheOpening tokens

inQuotes : String -> String
inQuotes text = pack ('"' :: foldr protect ['"'] (unpack text))
  where
    protect : Char -> List Char -> List Char
    protect character rest =
      if character == '"' || character == '\\' then '\\' :: character :: rest else character :: rest

||| A name, in quotes if it needs them.
showFileName : String -> String
showFileName name = case packageTokens name of
  [(_, Bare word), _] => if word == name then name else inQuotes name
  _ => inQuotes name

||| A package file that `parseDescription` reads back, for a description without hooks.
export
showDescription : Description -> String
showDescription description = unlines
  ("package \{showFileName description.packageName}"
     :: (map (\version => "version = " ++ showVersion version) (toList description.packageVersion)
     ++ listField "depends" (map showRequirement description.requirements)
     ++ map (\(field, (_, text)) => "\{field} = \{inQuotes text}") (reverse description.textFields)
     ++ listField "main" (map snd (toList description.mainModule))
     ++ listField "modules" (map snd description.listedModules)))
  where
    showRequirement : Requirement -> String
    showRequirement wanted = showFileName wanted.requiredName ++ showBounds wanted.requiredBounds

    listField : String -> List String -> List String
    listField _ [] = []
    listField field (first :: rest) = "\{field} = \{first}" :: map ("        , " ++) rest
