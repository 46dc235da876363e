||| The types with which `%foreign "go:..."` and `%export "go:..."` speak of Go's own.
module System.Go

%default total

||| A Go value of the stated type, such as `"*os.File"` or `"net/http.Header"`. Only Go can look inside it.
public export
data Handle : (goType : String) -> Type where [external]

||| An Idris type that Go converts to and from the stated type, as in `As "time.Duration" Int`.
public export
As : (goType : String) -> Type -> Type
As _ type = type

%foreign "gaian:NullPointer"
zeroHandle : () -> Handle goType

%foreign "gaian:IsNullPointer"
holdsNil : Handle goType -> Bool

||| Go's `nil`, or the zero value of a type that has none.
export
nil : Handle goType
nil = zeroHandle ()

||| Whether a handle is `nil`, or came from Go as a nil pointer, interface, map, slice, channel or function.
export
isNil : Handle goType -> Bool
isNil handle = holdsNil handle
