||| Elaborating a type that binds its unbound names, and whatever it leaves unknown, as erased implicits.
module Elab.Term.Signature

import Data.Either
import Data.List
import Data.Maybe
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Telescope
import Elab.Term.Unbound

%default covering

||| Puts in front of a type the entries of the enclosing `using` blocks that it calls for.
export
applyUsing : List Binder -> List Label -> Raw -> Raw
applyUsing binders mentioned raw = fst (foldr add (raw, mentioned) binders)
  where
    add : Binder -> (Raw, List Label) -> (Raw, List Label)
    add binder (inner, wanted) =
      let own = map fst (unboundWords binder.binderType) in
      case binder.plicity of
        RAuto =>
          if any (\text => elem text wanted) own then (RPi binder.binderSpan binder inner, wanted) else (inner, wanted)
        _ => if elem binder.binderName wanted
          then (RPi binder.binderSpan ({ plicity := RImplicit, statedQuantity := Just Zero } binder) inner,
                own ++ wanted)
          else (inner, wanted)

||| The name under which a signature binds an unknown, if it may.
binderFor : Purpose -> Maybe Label
binderFor Inferred = Nothing
binderFor Wildcard = Just "__"
binderFor SomeType = Just "_type"
binderFor (ImplicitArgument text) = Just (User "_\{text}")

||| The metavariables made from `first` on that are still unknown and belong to this signature, oldest first.
leftUnknown : Elab -> MetaId -> Level -> IO (List MetaInfo)
leftUnknown elab first inside = do
  infos <- map (reverse . takeWhile (\info => info.metaNumber >= first)) (readIORef elab.work.created)
  map (reverse . map snd) (foldlM add [] infos)
  where
    add : List (MetaId, MetaInfo) -> MetaInfo -> IO (List (MetaId, MetaInfo))
    add found info = do
      VMeta meta _ Bare <- resolve elab.machine (VMeta info.metaNumber info.metaContext.env Bare)
        | _ => pure found
      entry <- metaEntry elab.machine meta
      let ours = meta >= first && entry.metaScope >= inside && isJust (binderFor info.purpose)
      pure (if ours && isNothing (lookup meta found) then (meta, info) :: found else found)

||| Binds variables whose types are metavariables that may mention any of them: their order is found later.
bindTogether : Elab -> Scope -> List (Label, Span) -> IO Scope
bindTogether elab scope names = do
  let bound = foldl (\outer, (text, at) => boundIn at text (bindVariable outer text Zero Implicit VAbsent)) scope names
  foldlM (\current, (level, _, span) => do
            type <- freshType elab bound span
            pure ({ context := changeLocal current.context level (\local => { localType := type } local) } current))
         bound (zip (levelsBetween scope.context.size bound.context.size) names)

||| Elaborates with some spare variables for what stays unknown. If there are too few, says how many it takes.
withSpares : Elab -> Scope -> List (Label, Span) -> Raw -> List Span -> IO (Either (List Span) Term)
withSpares elab scope names raw spares = do
  firstMeta <- nextMeta elab.machine
  firstProblem <- nextProblem elab
  -- The marker tells the metavariables of this signature from those around it, even if it binds nothing.
  let marked = { context := bindSolved scope.context "_" Zero Implicit VUniverse VUniverse } (erasedScope scope)
  inner <- bindTogether elab marked (map (\span => ("_", span)) spares ++ names)
  let spareLevels = take (length spares) (levelsBetween marked.context.size inner.context.size)
  term <- check elab inner raw VUniverse
  ignore (press elab firstProblem)
  everything <- leftUnknown elab firstMeta marked.context.size
  let unknown = filter (\info => info.metaNumber.serial >= firstMeta.serial + cast (length spares)) everything
  if null spares && not (null unknown) then pure (Left (map metaSpan unknown)) else do
    final <- foldlM generalise inner.context (zip spareLevels unknown)
    ignore (press elab firstProblem)
    let wanted =
          drop (length spares) (levelsBetween marked.context.size final.size) ++ take (length unknown) spareLevels
    sorted <- sortParameters marked.context.size final.size (parameterAt elab final (const (pure False))) wanted
    (binders, result) <- rebind elab scope.context final.size sorted term
    pure (Right (abstractPi binders result))
  where
    generalise : Context -> (Level, MetaInfo) -> IO Context
    generalise around (level, info) = do
      let unsolved = refuse elab info.metaSpan (Unsolved info.purpose)
      let own = info.metaContext
      equateOr elab own info.metaSpan (VMeta info.metaNumber own.env Bare) (rigid level) unsolved
      equateOr elab own info.metaSpan (localAt around level).localType info.metaType unsolved
      pure (changeLocal around level (\local => { localName := fromMaybe Unnamed (binderFor info.purpose) } local))

export
checkSignature : Elab -> Scope -> Raw -> IO Term
checkSignature elab scope given = do
  current <- readIORef elab.settings
  mentioned <- unboundIn scope given
  let raw = applyUsing current.usingBinders (map fst mentioned) given
  names <- if current.bindsImplicits then unboundIn scope raw else pure []
  for_ names $ \(text, span) => do
    shadowed <- globalsNamed elab (MkWritten (Under current.currentSpace.spacePath) text)
    for_ (filter (\name => name.space == current.currentSpace) shadowed) $ \name => do
      entry <- definition elab name
      when (null (binderNames entry.signature)) (warn elab span (HidesConstant name))
  Left spares <- trying elab.machine isRight (withSpares elab scope names raw [])
    | Right term => pure term
  Left _ <- withSpares elab scope names raw spares
    | Right term => pure term
  refuse elab (spanOf raw) (Unsolved SomeType)
