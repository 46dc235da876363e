||| A checked module, as the writers of core and of Go see it.
module Store.Unit

import Core.Definition
import Core.Term
import Data.List

%default total

||| The content of the items is in the `Globals` that their names belong to.
public export
record CoreUnit where
  constructor MkUnit
  unitName : String
  unitImports : List String
  unitItems : List Item

export
itemName : Item -> Name
itemName (Declare name) = name
itemName (Define name) = name

export
declaredNames : List Item -> List Name
declaredNames = mapMaybe (\case Declare name => Just name; Define _ => Nothing)
