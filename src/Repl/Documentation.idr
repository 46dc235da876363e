||| `:doc` and `:browse`, in Idris 2's layout.
module Repl.Documentation

import Data.Maybe
import Data.String
import Elab.State.Hints
import Repl.Evaluate
import Repl.Names
import Repl.State
import Syntax.Fixity

%default covering

documentationOf : Definition -> List String
documentationOf entry =
  map (\line => if isPrefixOf " " line then substr 1 (length line) line else line) (lines entry.attributes.docComment)

||| Items under a heading, which is singular and shares its line if there is just one.
section : (singular : String) -> List (List String) -> List String
section _ [] = []
section singular [first :: more] = "\{singular}: \{first}" :: more
section singular items = "\{singular}s:" :: indented (concat items)

fixitySection : List Fixity -> Name -> List String
fixitySection fixities name = section "Fixity Declaration" $ nub
  [ ["\{fixityKeyword fixity.fixityKind} operator, level \{show fixity.fixityLevel}"]
  | fixity <- fixities, fixity.fixityOperator == name.base ]

visibilityText : Visibility -> String
visibilityText Private = "private"
visibilityText Export = "export"
visibilityText Public = "public export"

||| The postfix projections of a record, in the order of their names.
projectionsOf : Elab -> Name -> IO (List Name)
projectionsOf elab former = do
  names <- map (filter (isField . label)) (namesInScope elab)
  map (map definedName . filter ((== Just former) . projectedFrom))
      (traverse (definition elab) (sortBy (comparing base) names))

||| The implementations and hints in scope that have a type among the arguments of their result.
hintsAbout : Elab -> Name -> IO (List Name)
hintsAbout elab former = do
  types <- namesInScope elab >>= traverse (definition elab)
  hints <- traverse (hintsFor elab topScope . definedName) (filter isInterface types)
  map (map definedName . filter (isAbout . signature)) (traverse (definition elab) (nub (concat hints)))
  where
    isHeaded : Term -> Bool
    isHeaded term = case fst (unapply term) of
      Global name => name == former
      _ => False

    isAbout : Term -> Bool
    isAbout (Pi _ _ _ _ codomain) = isAbout codomain
    isAbout result = any (isHeaded . snd) (snd (unapply result))

||| The names of the explicit parameters of a type.
parameterNames : Term -> List String
parameterNames (Pi _ binder how _ codomain) = ["\{binder}" | isExplicit how] ++ parameterNames codomain
parameterNames _ = []

||| The parents of an interface, from the type of its constructor.
parentTexts : Style -> Elab -> List Label -> Term -> IO (List String)
parentTexts style elab names (Pi _ binder how domain codomain) = do
  own <- if isAuto how then map pure (prettyWith style elab.machine.globals names domain) else pure []
  map (own ++) (parentTexts style elab (binder :: names) codomain)
parentTexts _ _ _ _ = pure []

||| The type of a method as its interface declares it, without the constraint that it is there.
methodType : Style -> Elab -> List Label -> Term -> IO String
methodType style elab names (Pi _ binder how _ codomain) =
  if isAuto how then prettyWith style elab.machine.globals (binder :: names) codomain
                      else methodType style elab (binder :: names) codomain
methodType style elab names type = prettyWith style elab.machine.globals names type

||| The keyword of a definition, and the lines about it after its own documentation.
details : Style -> Elab -> List Fixity -> Definition -> IO (String, List String)
details style elab fixities entry = case (interfaceMethods entry, entry.body) of
  (Just methods, _) => do
    makers <- traverse (definition elab) (constructorsIn entry)
    parents <- map concat (traverse (parentTexts style elab [] . signature) makers)
    listed <- for methods $ \method => do
      type <- definition elab method >>= methodType style elab [] . signature
      memberAs "\{prefixName method.label} : \{type}" method
    implementations <- hintsFor elab topScope name >>= traverse (definition elab)
                         >>= typeTexts . map definedName . filter buildsDictionary
    pure ("interface ", joined "Parameters" (parameterNames entry.signature) ++ joined "Constraints" parents
            ++ section "Constructor" [ prefixName maker.definedName.label :: indented (documentationOf maker)
                                     | maker <- makers, isWritable maker.definedName.label ]
            ++ (if null listed then [] else "Methods:" :: indented (concat listed))
            ++ section "Implementation" implementations)
  (_, TypeConstructor _) => do
    makers <- traverse member (constructorsIn entry)
    projections <- projectionsOf elab name >>= traverse member
    hints <- hintsAbout elab name >>= typeTexts
    facts <- standing True
    pure (if null projections then "data " else "record ",
          facts ++ section "Constructor" makers ++ section "Projection" projections ++ section "Hint" (sort hints))
  (_, Declared) => map (MkPair "") (standing False)
  _ => map (MkPair "") (standing True)
  where
    name : Name
    name = entry.definedName

    joined : String -> List String -> List String
    joined heading texts = ["\{heading}: \{joinBy ", " texts}" | not (null texts)]

    typeTexts : List Name -> IO (List (List String))
    typeTexts = traverse (map pure . typeText style elab)

    memberAs : (heading : String) -> Name -> IO (List String)
    memberAs heading other = do
      about <- map documentationOf (definition elab other)
      pure (heading :: indented (about ++ fixitySection fixities other))

    member : Name -> IO (List String)
    member other = shortSignature style elab other >>= \heading => memberAs heading other

    standing : (withTotality : Bool) -> IO (List String)
    standing withTotality = do
      totality <- if withTotality then map pure (totalityOf elab name) else pure []
      pure (map ("Totality: " ++) totality ++ ["Visibility: " ++ visibilityText entry.visibility]
              ++ fixitySection fixities name)

||| What is not a definition, such as a literal or a primitive type, has only its type to show.
export
showDocumentation : Repl -> String -> IO ()
showDocumentation repl text = do
  RVar _ _ <- readName repl text
    | _ => styleOf repl >>= \style => showTypeOf repl style text
  fixities <- fixitiesOf repl
  forEachName repl text $ \style, elab, entry => do
    heading <- signatureOf style elab entry.definedName
    (keyword, more) <- details style elab fixities entry
    let mark = ["=DEPRECATED=" | entry.attributes.isDeprecated]
    pure (mark ++ (keyword ++ heading) :: indented (documentationOf entry ++ more))

||| The names in scope from a namespace and those inside it, each with the first line of its documentation.
export
browse : Repl -> String -> IO ()
browse repl text = do
  elab <- elabOf repl
  style <- styleOf repl
  names@(_ :: _) <- map (filter (encloses (fromString text) . space)) (namesInScope elab)
    | [] => reject repl (EmptyNamespace text)
  entries <- traverse (definition elab) (sortBy (comparing (\name => (isField name.label, name.base))) names)
  for_ entries $ \entry => do
    heading <- shortSignature style elab entry.definedName
    putStr (unlines (heading :: indented (take 1 (documentationOf entry))))
