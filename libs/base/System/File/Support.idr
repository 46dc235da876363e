||| Helpers for code that binds file operations of other back ends.
module System.File.Support

%default total

||| The foreign specifier of a function in Idris 2's C support library.
public export
supportC : (fn : String) -> String
supportC name = "C:" ++ name ++ ", libidris2_support, idris_file.h"

||| The foreign specifier of a function in Idris 2's Node support library.
public export
supportNode : (fn : String) -> String
supportNode name = "node:support:" ++ name ++ ",support_system_file"

||| Succeeds with a value.
export
ok : HasIO io => (x : a) -> io (Either err a)
ok x = pure (Right x)
