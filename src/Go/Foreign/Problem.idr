||| Why a declaration cannot call Go or be called from it, and its wording.
module Go.Foreign.Problem

import Basic.Diagnostic
import Core.Definition
import Core.Term
import Data.String
import Go.Foreign.Shape

%default covering

public export
data Flaw
  = ||| With the specifiers that it has.
    NoGoSpecifier (List String)
  | SpecifierAndClauses
  | NotInRuntime String
  | MalformedTarget String
  | MalformedExport String
  | Obstructed Obstacle
  | NothingToSpread
  | NoReceiver
  | NoFieldOwner
  | ErasedExport
  | ExportMentionsBeside
  | ||| The name in Go, and the definition that has it.
    ExportedTwice String Name
  | ||| With the module's directory.
    NoGoFiles String
  | ||| Go's message, a line at a time.
    RefusedByGo (List String)

public export
data ForeignProblem = Flawed Name Flaw

||| What to do about a message of Go's.
export
adviceOnGo : List String -> List String
adviceOnGo said =
  ["run `go get` beside the package's own `go.mod`, which `go mod init` makes"
  | any (isInfixOf "no required module") said]

export
Diagnosable ForeignProblem where
  diagnose (Flawed name flaw) = case flaw of
    NoGoSpecifier others => faultAt "E0501" "the program needs `\{fullName name}`, which has no specifier for Go" $
      ["it has only " ++ joinBy ", " (map show others) | not (null others)]
        ++ ["add one such as \"go:strings.ToUpper\", or do without the function"]
    SpecifierAndClauses => faultAt "E0501" "\{subject} has both a foreign specifier and clauses"
      ["only a function of the runtime, with the same arguments, can stand in for clauses"]
    NotInRuntime specifier => faultAt "E0504" "the runtime has no function \{show specifier} that fits \{subject}"
      ["such a function takes each argument that is not erased, and the world if it has an effect"]
    MalformedTarget text => faultAt "E0502" (malformed text)
      [ "write \"go:import/path.Name\", \"go:Name\", \"go:method Name\" or \"go:field Name\""
      , "the name starts with a capital, and has only ASCII letters, digits and `_`"
      ]
    MalformedExport text => faultAt "E0502" (malformed text)
      ["a name that Go can import starts with a capital, and here has only ASCII letters, digits and `_`"]
    Obstructed (NoGoType part) => faultAt "E0503" "the type of \{subject} holds `\{part}`, which cannot cross to Go"
      [ "these can: numbers, `Char`, `String`, `Bool`, `Buffer`, lists, functions, and `Handle` of `System.Go`"
      , "a result may also be `()`, a tuple, `Maybe`, `Either String` or `Either (Handle \"error\")`"
      ]
    Obstructed (NotGoType text) => faultAt "E0502" "the type of \{subject} names the malformed Go type \{show text}"
      ["write it as in Go, with each package's whole import path, as in \"*net/http.Request\""]
    Obstructed Endless => faultAt "E0503" "the type of \{subject} does not stop unfolding" []
    NothingToSpread => faultAt "E0503" "\{subject} needs a list as its last argument, for `...`" []
    NoReceiver => faultAt "E0503" "\{subject} needs a first argument, whose method it calls" []
    NoFieldOwner => faultAt "E0503" "\{subject} needs exactly one argument, whose field it reads" []
    ErasedExport => faultAt "E0503" "\{subject} is erased, so Go cannot call it" []
    ExportMentionsBeside => faultAt "E0503" "an exported type cannot mention the Go files beside its module"
      ["use `Handle \"any\"`, or move the Go type to a required module"]
    ExportedTwice text earlier =>
      faultAt "E0505" "the name `\{text}` is exported to Go twice" ["it is already that of `\{fullName earlier}`"]
    NoGoFiles directory => faultAt "E0504" "\{subject} needs a Go file, but `\{directory}` has none"
      ["a Go name without an import path belongs to the Go files beside the module"]
    RefusedByGo said => faultAt "E0504" "Go refuses the binding of \{subject}"
      (map ("Go says: " ++) (take 1 said) ++ drop 1 said ++ adviceOnGo said)
    where
      subject : String
      subject = "`\{name.base}`"

      malformed : String -> String
      malformed text = "\{subject} has the malformed specifier \{show ("go:" ++ text)}"
