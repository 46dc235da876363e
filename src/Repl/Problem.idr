||| Why a command of the REPL cannot be carried out, and its wording.
module Repl.Problem

import Basic.Diagnostic
import Basic.Span
import Data.List
import Repl.Settings

%default covering

public export
data ReplProblem
  = NoSuchCommand String
  | NoUpdatingForm String
  | ||| The command, and what it takes.
    WrongArguments String String
  | NoSuchSetting String
  | ImportInLet
  | BadModuleName String
  | NoModuleToImport String
  | NoFileLoaded
  | ChangedMeanwhile String
  | EditOfDraft String
  | ||| The line and the column.
    NoNameAt Int Int
  | NoSourceOf String
  | UnsearchedFile String
  | NoSearchBy String
  | NotADefinition String
  | NoImplementationOf String
  | EmptyNamespace String
  | UnsoundModule
  | ||| The limits on steps and on the parts of a value.
    EndlessEvaluation Int Int
  | ||| A declaration of `:let`, and its faults after a reload.
    LapsedDeclaration String (List Diagnostic)

export
Diagnosable ReplProblem where
  diagnose problem = case problem of
    NoSuchCommand word => wrong "there is no command `:\{word}`" ["`:help` lists the commands"]
    NoUpdatingForm word => wrong "`:\{word}` has no `!` form" []
    WrongArguments word takes => wrong "`:\{word}` takes \{if takes == "" then "no argument" else takes}" []
    NoSuchSetting text => wrong "there is no setting `\{text}`" ["the settings are \{settingNames}"]
    ImportInLet => wrong "`:let` takes declarations" ["`:module MODULE` imports a module"]
    BadModuleName name => wrong "`\{name}` is not the name of a module" []
    NoModuleToImport name => wrong "there is no module `\{name}`" ["a module of another package needs `-p PACKAGE`"]
    NoFileLoaded => wrong "no file is loaded" ["`:l FILE` loads one"]
    ChangedMeanwhile path => wrong "`\{path}` has changed meanwhile, and is left as it is" []
    EditOfDraft path => wrong "`\{path}` has a draft, and is left as it is" ["`:draft \{path}` drops the draft"]
    NoNameAt line column => wrong "no checked name is at line \{show line}, column \{show column}" []
    NoSourceOf word => wrong "no source text declares `\{word}`" []
    UnsearchedFile path => warningAt "W0031" "`\{path}` was not searched in full, since it has errors" []
    NoSearchBy word => wrong "there is no search to go on with" ["`:\{word}` starts one"]
    NotADefinition text => wrong "`\{text}` is not the name of a definition" []
    NoImplementationOf text => wrong "there is no implementation of `\{text}`" []
    EmptyNamespace text => wrong "no name of a namespace `\{text}` is in scope" ["`:module \{text}` imports a module"]
    UnsoundModule => wrong "a module with errors cannot be compiled" ["mend them, and load it again with `:r`"]
    EndlessEvaluation steps parts => faultAt "E0032" "the evaluation of this did not end"
      [ "it may take \{show steps} steps, and give a value of \{show parts} parts"
      , "`:exec` compiles an action and runs it with no limit" ]
    LapsedDeclaration text faults =>
      warningAt "W0030" "`:let \{text}` does not check now, and is out of scope" (take 1 (map headline faults))
    where
      wrong : String -> List String -> Span -> Diagnostic
      wrong = faultAt "E0030"
