||| Values: terms evaluated as far as their head, with globals left folded.
module Core.Value

import Basic.Quantity
import Core.Term
import Data.IORef
import Support.Escape

%default covering

mutual
  public export
  data Value
    = VVar Level Spine
    | ||| A `let` variable, which unfolds to its definition on demand.
      VLet Level LetCell Spine
    | ||| A metavariable in its scope. It may have been solved since.
      VMeta MetaId Env Spine
    | ||| A function, with a memo of its unfolding.
      VCall Name Spine (IORef (Maybe Value))
    | VBlock BlockId Env Spine
    | ||| A data or type constructor.
      VCon Name Spine
    | VPrim Primitive Spine
    | VHole String Spine
    | VLam Quantity Label Env Term
    | ||| The environment serves the plicity's term as well as the codomain.
      VPi Quantity Label Plicity Value Env Term
    | VUniverse
    | VScalar Scalar
    | VLit Literal
    | VNumeral Name Integer
    | VLazy Laziness Value
    | VDelay Value
    | VAbsent

  ||| What a stuck head is applied to, last first.
  public export
  data Spine = Bare | Applied Spine Quantity Value | ForcedSpine Spine

  ||| The values of the variables in scope, innermost first.
  public export
  data Env
    = Empty
    | Extend Value Env
    | ||| The environment of a context of this size: each entry is what its own variable stands for
      ||| there. Reading one back as a substitution therefore takes no time.
      Own Level Value Env

  public export
  record LetCell where
    constructor MkLetCell
    letEnv : Env
    letTerm : Term
    letMemo : IORef (Maybe Value)
    ||| Set once a type has depended on the definition, which a lifted `case` must then be told.
    letSeen : IORef Bool

export
entryAt : Env -> Index -> Value
entryAt (Extend value rest) (MkIndex index) = if index == 0 then value else entryAt rest (MkIndex (index - 1))
entryAt (Own _ value rest) (MkIndex index) = if index == 0 then value else entryAt rest (MkIndex (index - 1))
entryAt Empty _ = broken "a variable is out of scope"

export
dropEntries : Level -> Env -> Env
dropEntries 0 env = env
dropEntries count (Extend _ rest) = dropEntries (count - 1) rest
dropEntries count (Own _ _ rest) = dropEntries (count - 1) rest
dropEntries _ Empty = Empty

export
envSize : Env -> Level
envSize Empty = 0
envSize (Own size _ _) = size
envSize (Extend _ rest) = 1 + envSize rest

||| Whether an environment is just that of some context.
export
isOwn : Env -> Bool
isOwn (Extend _ _) = False
isOwn _ = True

||| The arguments of a spine, first first.
export
spineArguments : Spine -> List Value
spineArguments spine = go spine []
  where
    go : Spine -> List Value -> List Value
    go Bare later = later
    go (Applied rest _ value) later = go rest (value :: later)
    go (ForcedSpine rest) later = go rest later

export
rigid : Level -> Value
rigid level = VVar level Bare

export
isFunctionType : Value -> Bool
isFunctionType (VPi _ _ _ _ _ _) = True
isFunctionType _ = False
