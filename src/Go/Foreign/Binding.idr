||| The Go function for a declaration that calls Go or that Go calls, or the reason why there can be none.
module Go.Foreign.Binding

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term
import Data.String
import Go.Foreign.Imports
import Go.Foreign.Marshal
import Go.Foreign.Problem
import Go.Foreign.Shape
import Go.Foreign.Specifier
import Go.Primitive
import Lower.Builtin
import Support.Escape
import Support.Path

%default covering

readSignature : Escape Flaw -> Globals -> (isImport : Bool) -> Definition -> IO Signature
readSignature refusal globals isImport definition =
  signatureOf globals isImport definition >>= either (throw refusal . Obstructed) pure

||| Makes the Go expression from the names of the arguments.
callOf : Escape Flaw -> Imports -> Signature -> Target -> IO (List String -> String)
callOf refusal imports signature target = case (target, reverse (catMaybes signature.parameterShapes)) of
  (Plain member, _) => do
    name <- memberGo imports member
    pure (if idrisArity signature == 0 then const name else callGo name)
  (Spreading member, Slice _ :: _) =>
    map (\name, arguments => callGo name [joinBy ", " arguments ++ "..."]) (memberGo imports member)
  (Spreading _, _) => throw refusal NothingToSpread
  (MethodCalled name, _ :: _) => pure (\arguments => callGo ("argument1." ++ name) (drop 1 arguments))
  (MethodCalled _, _) => throw refusal NoReceiver
  (FieldCalled name, [_]) => pure (const ("argument1." ++ name))
  (FieldCalled _, _) => throw refusal NoFieldOwner

targetOf : Definition -> Either Flaw Target
targetOf definition = case definition.body of
  Foreign _ specifiers => case (goSpecifier specifiers, find (startsWith "gaian:") specifiers) of
    (Just text, _) => maybe (Left (MalformedTarget text)) Right (readTarget text)
    (_, Just specifier) => Left (NotInRuntime specifier)
    _ => Left (NoGoSpecifier specifiers)
  _ => Left SpecifierAndClauses

||| The function that stands for a foreign declaration, in the convention of the runtime's own.
export
importGo : Globals -> Imports -> Definition -> IO (Either Flaw String)
importGo globals imports definition = do
  refusal <- newEscape
  attempt refusal $ do
    target <- either (throw refusal) pure (targetOf definition)
    signature <- readSignature refusal globals True definition
    call <- callOf refusal imports signature target
    let values = map fst (labelled "value" (countUp 0 (idrisArity signature)))
    statements <- callingGo imports signature (fullName definition.definedName) values call
    let heading = callGo (outsideName definition.definedName) ("_ *r.Thread" :: map (++ " r.Value") values)
    pure "func \{heading} r.Value {\n\{statements}}\n"

||| The names that `%export` gives a definition in Go.
export
exportedNames : Definition -> List String
exportedNames definition = mapMaybe (withoutPrefix "go:") definition.attributes.exportedAs

||| The function that Go calls. The position is that of the definition among the program's exports.
export
exportGo : Globals -> Imports -> (position : Int) -> Definition -> (name : String) -> IO (Either Flaw String)
exportGo globals imports position definition name = do
  refusal <- newEscape
  attempt refusal $ do
    unless (isExportedName name) (throw refusal (MalformedExport name))
    when (isErased definition.availability) (throw refusal ErasedExport)
    signature <- readSignature refusal globals False definition
    heading <- headingGo imports signature
    statements <- callingIdris imports signature (\passed => callGo "r.CallExport" (show position :: passed))
    let comment = "// \{name} is \{quoteGo (fullName definition.definedName)} of Idris."
    pure "\{comment}\nfunc \{name}\{heading} {\n\{statements}}\n"
