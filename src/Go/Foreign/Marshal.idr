||| Go code that turns Idris values into Go's own and back. A function literal here mentions no variable but its
||| parameters, so literals may nest although they use the same names.
module Go.Foreign.Marshal

import Core.Term
import Data.String
import Go.Foreign.Imports
import Go.Foreign.Shape
import Go.Foreign.Specifier
import Go.Primitive

%default covering

||| Each item with a name made of a stem and its position, from 1.
export
labelled : (stem : String) -> List a -> List (String, a)
labelled stem items = map (\(position, item) => (stem ++ show position, item)) (numbered 1 items)

scalarType : Scalar -> GoType
scalarType IntegerType = [Fixed "*", Qualified (Imported "math/big" "Int")]
scalarType DoubleType = [Fixed "float64"]
scalarType CharType = [Fixed "rune"]
scalarType Bits8Type = [Fixed "uint8"]
scalarType Bits16Type = [Fixed "uint16"]
scalarType Bits32Type = [Fixed "uint32"]
scalarType Bits64Type = [Fixed "uint64"]
scalarType other = [Fixed (toLower (scalarName other))]

||| The name and the type of the result that says whether the others are good.
lastResult : Ending -> List (String, String)
lastResult Certain = []
lastResult Optional = [("found", "bool")]
lastResult (Fallible _) = [("failure", "error")]

listed : List String -> String
listed = joinBy ", "

declared : (String, String) -> String
declared (name, type) = name ++ " " ++ type

||| The parameters that Go sees, with their names.
goParameters : Signature -> List (String, Shape)
goParameters signature = labelled "argument" (catMaybes signature.parameterShapes)

export
idrisArity : Signature -> Int
idrisArity signature = lengthOf signature.parameterShapes + (if signature.takesWorld then 1 else 0)

typeGo : Imports -> Shape -> IO String

typed : Imports -> List (String, Shape) -> IO (List (String, String))
typed imports = traverse (\(name, shape) => map (\type => (name, type)) (typeGo imports shape))

goResults : Imports -> Signature -> IO (List (String, String))
goResults imports signature =
  map (++ lastResult signature.ending) (typed imports (labelled "result" signature.resultShapes))

||| The parameters and results of a Go function, each with its name.
export
headingGo : Imports -> Signature -> IO String
headingGo imports signature = do
  taken <- typed imports (goParameters signature)
  given <- goResults imports signature
  pure (callGo "" (map declared taken) ++ (if null given then "" else callGo " " (map declared given)))

typeGo imports (Basic scalar) = spell imports (scalarType scalar)
typeGo _ Boolean = pure "bool"
typeGo _ Natural = pure "int"
typeGo _ Bytes = pure "[]byte"
typeGo imports (Slice element) = map ("[]" ++) (typeGo imports element)
typeGo imports (Opaque type) = spell imports type
typeGo imports (Converted type _) = spell imports type
typeGo imports (Callable signature) = map ("func" ++) (headingGo imports signature)

||| Converts an expression of type `r.Value`.
toGo : Imports -> Shape -> String -> IO String

||| Converts an expression to `r.Value`.
fromGo : Imports -> Shape -> String -> IO String

tupleGo : List String -> String
tupleGo [] = "r.Value{}"
tupleGo [only] = only
tupleGo (first :: rest) = callGo "r.Con2" ["0", first, tupleGo rest]

||| The statements of a function that Idris calls with these values, and that calls Go.
export
callingGo : Imports -> Signature -> (declaration : String) -> (values : List String)
          -> (call : List String -> String) -> IO String
callingGo imports signature declaration values call = do
  let passed = labelled "argument" (mapMaybe (\(value, shape) => map (\known => (known, value)) shape)
                                             (zip values signature.parameterShapes))
  prepared <- traverse (\(name, shape, value) => map (\text => "\{name} := \{text}") (toGo imports shape value)) passed
  results <- goResults imports signature
  parts <- traverse (\(name, shape) => fromGo imports shape name) (labelled "result" signature.resultShapes)
  let assigned = if null results then "" else listed (map fst results) ++ " = "
  pure $ unlines $
    ["defer r.StopOnPanic(\{quoteGo declaration})"] ++ prepared ++ map (\result => "var " ++ declared result) results
      ++ (if signature.takesWorld then ["r.FlushOutput()"] else [])
      ++ [assigned ++ call (map fst passed), returning signature.ending (tupleGo parts)]
  where
    returning : Ending -> String -> String
    returning Certain whole = "return " ++ whole
    returning Optional whole = "if !found {\nreturn r.Value{}\n}\nreturn r.Con1(1, \{whole})"
    returning (Fallible asText) whole =
      let cause = if asText then "r.String(failure.Error())" else "r.FromHandle(failure)" in
      "if failure != nil {\nreturn r.Con1(0, \{cause})\n}\nreturn r.Con1(1, \{whole})"

||| The statements of a function with the heading of `headingGo`, that calls Idris.
export
callingIdris : Imports -> Signature -> (call : List String -> String) -> IO String
callingIdris imports signature call = do
  passed <- argumentsFrom 1 signature.parameterShapes
  let made = call (passed ++ (if signature.takesWorld then ["r.Value{}"] else []))
  case (signature.ending, signature.resultShapes) of
    (Certain, []) => pure (made ++ "\n")
    (Certain, shapes) => map (\parts => "value := \{made}\nreturn \{listed parts}\n") (partsOf "value" shapes)
    (Optional, shapes) => guarded made shapes "" "true"
    (Fallible True, shapes) => guarded made shapes "failure = r.ToError(value.Field(0))\n" "nil"
    (Fallible False, shapes) => guarded made shapes "failure = r.ToHandle[error](value.Field(0))\n" "nil"
  where
    argumentsFrom : Int -> List (Maybe Shape) -> IO (List String)
    argumentsFrom _ [] = pure []
    argumentsFrom position (Nothing :: rest) = map ("r.Value{}" ::) (argumentsFrom position rest)
    argumentsFrom position (Just shape :: rest) = do
      first <- fromGo imports shape ("argument" ++ show position)
      map (first ::) (argumentsFrom (position + 1) rest)

    partsOf : (tuple : String) -> List Shape -> IO (List String)
    partsOf _ [] = pure []
    partsOf tuple [only] = map (\text => [text]) (toGo imports only tuple)
    partsOf tuple (shape :: rest) = do
      first <- toGo imports shape (tuple ++ ".Field(0)")
      map (first ::) (partsOf (tuple ++ ".Field(1)") rest)

    -- `Nothing` and `Left` both have the tag 0.
    guarded : (made : String) -> List Shape -> (noting : String) -> (success : String) -> IO String
    guarded made shapes noting success = do
      parts <- partsOf "value.Field(0)" shapes
      pure "value := \{made}\nif value.N == 0 {\n\{noting}return\n}\nreturn \{listed (parts ++ [success])}\n"

toGo _ (Basic IntegerType) value = pure (callGo "r.ToBig" [value])
toGo _ (Basic DoubleType) value = pure (value ++ ".Float()")
toGo _ (Basic StringType) value = pure (value ++ ".Text()")
toGo imports shape@(Basic _) value = map (\type => callGo type [value ++ ".N"]) (typeGo imports shape)
toGo _ Boolean value = pure "(\{value}.N != 0)"
toGo _ Natural value = pure (callGo "r.ToCount" [value])
toGo _ Bytes value = pure (callGo "r.ToBytes" [value])
toGo imports (Slice element) value = do
  type <- typeGo imports element
  each <- toGo imports element "value"
  pure (callGo "r.ToSlice" [value, "func(value r.Value) \{type} { return \{each} }"])
toGo imports (Opaque type) value = map (\text => "r.ToHandle[\{text}](\{value})") (spell imports type)
toGo imports (Converted type inner) value = do
  target <- spell imports type
  map (\text => "(\{target})(\{text})") (toGo imports inner value)
toGo imports (Callable signature) value = do
  heading <- headingGo imports signature
  statements <- callingIdris imports signature (\passed => callGo "r.CallBack" ("callee" :: passed))
  pure "func(callee r.Value) func\{heading} {\nr.AdmitCalls()\nreturn func\{heading} {\n\{statements}}\n}(\{value})"

fromGo _ (Basic IntegerType) given = pure (callGo "r.FromBig" [given])
fromGo _ (Basic DoubleType) given = pure (callGo "r.Double" [given])
fromGo _ (Basic StringType) given = pure (callGo "r.String" [given])
fromGo _ (Basic CharType) given = pure "r.IntegerToChar(r.Int(int64(\{given})))"
fromGo _ (Basic _) given = pure "r.Int(int64(\{given}))"
fromGo _ Boolean given = pure (callGo "r.Bool" [given])
fromGo _ Natural given = pure (callGo "r.FromCount" [given])
fromGo _ Bytes given = pure (callGo "r.FromBytes" [given])
fromGo imports (Slice element) given = do
  type <- typeGo imports element
  each <- fromGo imports element "value"
  pure (callGo "r.FromSlice" [given, "func(value \{type}) r.Value { return \{each} }"])
fromGo _ (Opaque _) given = pure (callGo "r.FromHandle" [given])
fromGo imports (Converted _ inner) given = do
  type <- typeGo imports inner
  fromGo imports inner "(\{type})(\{given})"
fromGo imports (Callable signature) given = do
  heading <- headingGo imports signature
  let arity = idrisArity signature
  let values = map (\position => "value[\{show position}]") (countUp 0 arity)
  statements <- callingGo imports signature "a function that Go gave" values (callGo "callee")
  let function = "func(_ *r.Thread, value []r.Value) r.Value {\n\{statements}}"
  pure "func(callee func\{heading}) r.Value {\nreturn r.FuncN(\{show arity}, \{function})\n}(\{given})"
