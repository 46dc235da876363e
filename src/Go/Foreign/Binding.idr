||| The Go function for a declaration that calls Go or that Go calls, or the reason why there can be none.
module Go.Foreign.Binding

import Basic.Diagnostic
import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term
import Data.List
import Data.Maybe
import Data.String
import Go.Foreign.Imports
import Go.Foreign.Marshal
import Go.Foreign.Shape
import Go.Foreign.Specifier
import Go.Primitive
import Lower.Builtin
import Lower.Lists
import Support.Escape
import Support.Path

%default covering

||| A fault of a declaration, at its place.
export
faultOf : Definition -> (code : String) -> (title : String) -> List String -> Diagnostic
faultOf definition identifier title = MkDiagnostic Fault identifier definition.definedAt title []

quotedName : Definition -> String
quotedName definition = "`" ++ definition.definedName.base ++ "`"

unbound : Definition -> (specifiers : List String) -> Diagnostic
unbound definition specifiers =
  faultOf definition "E0501"
    "the program needs `\{fullName definition.definedName}`, which has no specifier for Go"
    ((if null specifiers then [] else ["it has only " ++ joinBy ", " (map show specifiers)])
       ++ ["add one such as \"go:strings.ToUpper\", or do without the function"])

notInRuntime : Definition -> (specifier : String) -> Diagnostic
notInRuntime definition specifier =
  faultOf definition "E0504" "the runtime has no function \{show specifier} that fits \{quotedName definition}"
    ["such a function takes each argument that is not erased, and the world if it has an effect"]

unreadable : Definition -> (specifier : String) -> List String -> Diagnostic
unreadable definition specifier =
  faultOf definition "E0502" "\{quotedName definition} has the malformed specifier \{show specifier}"

obstructed : Definition -> Obstacle -> Diagnostic
obstructed definition (NoGoType part) =
  faultOf definition "E0503" "the type of \{quotedName definition} holds `\{part}`, which cannot cross to Go"
    [ "these can: numbers, `Char`, `String`, `Bool`, `Buffer`, lists, functions, and `Handle` of `System.Go`"
    , "a result may also be `()`, a tuple, `Maybe`, `Either String` or `Either (Handle \"error\")`"
    ]
obstructed definition (NotGoType text) =
  faultOf definition "E0502" "the type of \{quotedName definition} names the malformed Go type \{show text}"
    ["write it as in Go, with each package's whole import path, as in \"*net/http.Request\""]
obstructed definition Endless =
  faultOf definition "E0503" "the type of \{quotedName definition} does not stop unfolding" []

readSignature : Escape Diagnostic -> Globals -> (isImport : Bool) -> Definition -> IO Signature
readSignature refusal globals isImport definition =
  signatureOf globals isImport definition >>= either (throw refusal . obstructed definition) pure

||| Makes the Go expression from the names of the arguments.
callOf : Escape Diagnostic -> Imports -> Definition -> Signature -> Target -> IO (List String -> String)
callOf refusal imports definition signature target = case (target, reverse (catMaybes signature.parameterShapes)) of
  (Plain member, _) => do
    name <- memberGo imports member
    pure (if idrisArity signature == 0 then const name else callGo name)
  (Spreading member, Slice _ :: _) =>
    map (\name, arguments => callGo name [joinBy ", " arguments ++ "..."]) (memberGo imports member)
  (Spreading _, _) => needs "a list as its last argument, for `...`"
  (MethodCalled name, _ :: _) => pure (\arguments => callGo ("argument1." ++ name) (drop 1 arguments))
  (MethodCalled _, _) => needs "a first argument, whose method it calls"
  (FieldCalled name, [_]) => pure (const ("argument1." ++ name))
  (FieldCalled _, _) => needs "exactly one argument, whose field it reads"
  where
    needs : String -> IO (List String -> String)
    needs what = throw refusal (faultOf definition "E0503" "\{quotedName definition} needs \{what}" [])

targetOf : Definition -> Either Diagnostic Target
targetOf definition = case definition.body of
  Foreign _ specifiers => case (goSpecifier specifiers, find (startsWith "gaian:") specifiers) of
    (Just text, _) => maybe (Left (unreadable definition ("go:" ++ text) forms)) Right (readTarget text)
    (_, Just specifier) => Left (notInRuntime definition specifier)
    _ => Left (unbound definition specifiers)
  _ => Left (faultOf definition "E0501" "\{quotedName definition} has both a foreign specifier and clauses"
               ["only a function of the runtime, with the same arguments, can stand in for clauses"])
  where
    forms : List String
    forms =
      [ "write \"go:import/path.Name\", \"go:Name\", \"go:method Name\" or \"go:field Name\""
      , "the name starts with a capital, and has only ASCII letters, digits and `_`"
      ]

||| The function that stands for a foreign declaration, in the convention of the runtime's own.
export
importGo : Globals -> Imports -> Definition -> IO (Either Diagnostic String)
importGo globals imports definition = do
  refusal <- newEscape
  attempt refusal $ do
    target <- either (throw refusal) pure (targetOf definition)
    signature <- readSignature refusal globals True definition
    call <- callOf refusal imports definition signature target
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
exportGo : Globals -> Imports -> (position : Int) -> Definition -> (name : String) -> IO (Either Diagnostic String)
exportGo globals imports position definition name = do
  refusal <- newEscape
  attempt refusal $ do
    when (not (isExportedName name)) $ throw refusal $ unreadable definition ("go:" ++ name)
      ["a name that Go can import starts with a capital, and here has only ASCII letters, digits and `_`"]
    case definition.availability of
      Zero => throw refusal (faultOf definition "E0503" "\{quotedName definition} is erased, so Go cannot call it" [])
      _ => pure ()
    signature <- readSignature refusal globals False definition
    heading <- headingGo imports signature
    statements <- callingIdris imports signature (\passed => callGo "r.CallExport" (show position :: passed))
    let comment = "// \{name} is \{quoteGo (fullName definition.definedName)} of Idris."
    pure "\{comment}\nfunc \{name}\{heading} {\n\{statements}}\n"
