||| What stands before a module's first declaration.
module Syntax.Header

import Basic.Span

%default total

public export
record Import where
  constructor MkImport
  ||| The place of the imported module's name.
  importSpan : Span
  isPublic : Bool
  importedModule : String
  importAlias : Maybe String

public export
record Header where
  constructor MkHeader
  ||| `Nothing` if the file has no `module` line.
  headerName : Maybe String
  ||| The place of the name, or the start of the file.
  headerSpan : Span
  headerImports : List Import
