||| Splitting a variable: one context for each constructor of its type.
module Edit.Branches

import Data.List
import Edit.Naming
import Edit.Place
import Elab.State
import Elab.State.Names
import Unify.Refine

%default covering

public export
record Branch where
  constructor MkBranch
  ||| If not, the context serves only to show the pattern.
  isPossible : Bool
  branchContext : Context

||| A name for each field of a constructor; `_` for those that a pattern leaves out.
fieldNames : Elab -> (taken : List Label) -> (captured : Int) -> Term -> IO (List Label)
fieldNames elab taken captured (Pi _ binder how domain codomain) = do
  text <- if isExplicit how && captured <= 0 then chooseName elab taken binder domain else pure "_"
  map (text ::) (fieldNames elab (text :: taken) (captured - 1) codomain)
fieldNames _ _ _ _ = pure []

branchFor : Elab -> (taken : List Label) -> Context -> Level -> Definition -> IO Branch
branchFor elab taken around level maker = do
  texts <- fieldNames elab taken (maker.attributes.captures) maker.signature
  let fields = zip (levelsBetween around.size (around.size + cast (length texts))) texts
  Refined refined <- matchHead elab.machine around level (HeadName maker.definedName)
    | _ => do
        let extended = foldl (\outer, text => bind outer text Many Explicit VAbsent) around texts
        let spine = foldl (\earlier, field => Applied earlier Many (rigid (fst field))) Bare fields
        map (MkBranch False) (solveVariable elab.machine extended level (VCon maker.definedName spine) Nothing)
  pure (MkBranch True (passNamesOn (foldl (\outer, (field, text) => shadowing field text outer) refined fields)))

||| `Nothing` unless the variable's type is a data type whose constructors are in view.
export
branchesOf : Elab -> (taken : List Label) -> Context -> Level -> IO (Maybe (List Branch))
branchesOf elab taken around level = do
  VCon former _ <- typeAt elab.machine around level >>= whnf elab.machine
    | VLazy _ _ => do
        Refined forced <- matchHead elab.machine around level HeadDelay
          | _ => pure Nothing
        branchesOf elab taken (rename level "_" forced) around.size
    | _ => pure Nothing
  Just names <- constructorsOf elab.machine former
    | Nothing => pure Nothing
  makers <- traverse (definition elab) names
  current <- readIORef elab.settings
  visible <- for (filter (not . isOwn current) makers) (\maker => isVisible elab maker.definedName maker.visibility)
  if all id visible
    then map Just (traverse (branchFor elab taken (rename level "_" around) level) makers)
    else pure Nothing
  where
    -- The place may be in one of the module's own namespaces.
    isOwn : Options -> Definition -> Bool
    isOwn current maker = encloses current.currentSpace maker.definedName.space
