||| Raw memory, and the types of C structures. Gaian cannot call C, so no `Struct` can be made.
module System.FFI

%default total

||| A pointer to a C structure with this name and these fields.
export
data Struct : String -> List (String, Type) -> Type where

||| Evidence that a field has a type.
public export
data FieldType : String -> Type -> List (String, Type) -> Type where
  First : FieldType n t ((n, t) :: ts)
  Later : FieldType n t ts -> FieldType n t (f :: ts)

noStructure : Struct name fields -> a
noStructure _ impossible

||| Reads a field.
public export
getField : {sn : String} -> (s : Struct sn fs) -> (n : String) -> {auto fieldok : FieldType n ty fs} -> ty
getField structure _ = noStructure structure

||| Writes a field.
public export
setField : {sn : String} -> (s : Struct sn fs) -> (n : String) -> {auto fieldok : FieldType n ty fs} ->
           (val : ty) -> IO ()
setField structure _ _ = noStructure structure

%foreign "gaian:NewBuffer"
prim__allocate : Int -> PrimIO (Maybe AnyPtr)

||| A block of so many bytes, or the null pointer if that size is not possible.
export
malloc : HasIO io => (size : Int) -> io AnyPtr
malloc size = liftIO (map (maybe prim__getNullAnyPtr id) (fromPrim (prim__allocate size)))

||| Ends the use of a block. The garbage collector takes it once no pointer to it is left.
export
free : HasIO io => AnyPtr -> io ()
free _ = pure ()
