||| The standard streams.
module System.File.Virtual

import public System.File.Types

%default total

%foreign "gaian:StandardFile"
prim__standardFile : Int -> FilePtr

||| Standard input.
export
stdin : File
stdin = FHandle (prim__standardFile 0)

||| Standard output.
export
stdout : File
stdout = FHandle (prim__standardFile 1)

||| Standard error.
export
stderr : File
stderr = FHandle (prim__standardFile 2)
