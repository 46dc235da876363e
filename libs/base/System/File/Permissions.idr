||| Who may do what with a file.
module System.File.Permissions

import public System.File.Error
import public System.File.Types
import System.Outcome

%default total

%foreign "gaian:ChangeMode"
prim__changeMode : String -> Int -> PrimIO (Outcome ())

namespace FileMode
  ||| One thing that may be allowed.
  public export
  data FileMode = Read | Write | Execute

||| What the owner, the group and everyone else may do.
public export
record Permissions where
  constructor MkPermissions
  user : List FileMode
  group : List FileMode
  others : List FileMode

octalDigit : List FileMode -> Int
octalDigit [] = 0
octalDigit (Read :: rest) = prim__or_Int 4 (octalDigit rest)
octalDigit (Write :: rest) = prim__or_Int 2 (octalDigit rest)
octalDigit (Execute :: rest) = prim__or_Int 1 (octalDigit rest)

||| Sets the permissions from their bits, such as `0o644`.
export
chmodRaw : HasIO io => (fname : String) -> (p : Int) -> io (Either FileError ())
chmodRaw path bits = attempt (prim__changeMode path bits)

||| Sets the permissions.
export
chmod : HasIO io => (fname : String) -> (p : Permissions) -> io (Either FileError ())
chmod path allowed =
  chmodRaw path (64 * octalDigit allowed.user + 8 * octalDigit allowed.group + octalDigit allowed.others)
