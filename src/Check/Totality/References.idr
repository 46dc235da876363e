||| The globals that a term mentions, outside `assert_total`.
module Check.Totality.References

import Basic.Quantity
import Check.Attributes
import Core.Definition
import Core.Scope
import Core.Term
import Data.IORef
import Data.Maybe
import Support.IntMap

%default covering

public export
NameSet : Type
NameSet = IntMap ()

export
including : Name -> NameSet -> NameSet
including name set = insertMap name.number () set

export
nameSet : List Name -> NameSet
nameSet names = foldl (flip including) emptyMap names

export
isIn : NameSet -> Name -> Bool
isIn set name = isJust (lookupMap name.number set)

||| A memo of some fact about each global.
public export
Memo : Type -> Type
Memo a = IORef (IntMap a)

export
memoised : Memo a -> Name -> IO a -> IO a
memoised memo name compute = do
  Nothing <- map (lookupMap name.number) (readIORef memo)
    | Just found => pure found
  found <- compute
  modifyIORef memo (insertMap name.number found)
  pure found

public export
record References where
  constructor MkReferences
  seenNames : NameSet
  ||| Without repeats, the latest first.
  referencedNames : List Name
  ||| A primitive among them that can stop the program.
  partialPrimitive : Maybe Primitive

export
noReferences : References
noReferences = MkReferences emptyMap [] Nothing

export
addName : References -> Name -> References
addName found@(MkReferences seen names primitive) name =
  if isIn seen name then found else MkReferences (including name seen) (name :: names) primitive

export
addReferences : References -> Term -> References
addReferences found (Global name) = addName found name
addReferences found term@(App _ _ _) = case unapply term of
  (Global name, arguments) =>
    if isAssertTotal name then found else foldl addReferences (addName found name) (map snd arguments)
  (function, arguments) => foldl addReferences found (function :: map snd arguments)
addReferences found (Pi _ _ _ domain codomain) = addReferences (addReferences found domain) codomain
addReferences found (Let _ _ _ bound inner) = addReferences (addReferences found bound) inner
addReferences found (Prim Crash) = { partialPrimitive := Just Crash } found
addReferences found term = foldl addReferences found (subterms term)

||| What the right sides of a function mention.
export
bodyReferences : Definition -> References
bodyReferences definition = foldl addReferences noReferences (map rightSide (clausesOf definition))

||| A term with something closed in place of each argument that is passed erased.
export
withoutErased : Term -> Term
withoutErased (App Zero function _) = App Zero (withoutErased function) (ScalarType WorldType)
withoutErased term = mapSubterms (\_ => withoutErased) term

||| What the right sides of a function mention, less what is passed erased.
export
runningReferences : Definition -> References
runningReferences definition = foldl addReferences noReferences (map (withoutErased . rightSide) (clausesOf definition))

||| In the order of their first mention.
export
namesInOrder : References -> List Name
namesInOrder found = reverse found.referencedNames

export
namesIn : List Term -> List Name
namesIn terms = namesInOrder (foldl addReferences noReferences terms)
