||| Functions that never give one result for two arguments.
module Control.Function

%default total

||| Equal results come only from equal arguments.
public export
interface Injective (f : a -> b) | f where
  constructor MkInjective
  injective : {x, y : a} -> f x = f y -> x = y

||| `injective`, with the function named and everything erased.
public export
inj : (0 f : a -> b) -> {auto 0 _ : Injective f} -> {0 x, y : a} -> (0 _ : f x = f y) -> x = y
inj f same = irrelevantEq (injective {f} {x} {y} same)

public export
[ComposeInjective] {f : a -> b} -> {g : b -> c} -> (Injective f, Injective g) => Injective (g . f) where
  injective {x} {y} same = inj f (inj g {x = f x} {y = f y} same)

public export
[InjFromComp] {f : a -> b} -> {g : b -> c} -> Injective (g . f) => Injective f where
  injective {x} {y} same = inj (g . f) {x} {y} (cong g same)

public export
[IdInjective] Injective (Prelude.id {a}) where
  injective = \same => same

||| Equal results come only from arguments that are equal in both places.
public export
interface Biinjective (0 f : a -> b -> c) | f where
  constructor MkBiinjective
  biinjective : {x, y : a} -> {v, w : b} -> f x v = f y w -> (x = y, v = w)

||| `biinjective`, with the function named and everything erased.
public export
biinj : {0 x, y : a} -> {0 v, w : b} ->
        (0 f : a -> b -> c) -> (0 _ : Biinjective f) => (0 _ : f x v = f y w) -> (x = y, v = w)
biinj f same =
  ( irrelevantEq (fst (biinjective {f} {x} {y} {v} {w} same))
  , irrelevantEq (snd (biinjective {f} {x} {y} {v} {w} same)) )

public export
[ComposeBiinjective] {f : a -> b -> c} -> {g : c -> d} -> Biinjective f => Injective g => Biinjective (g .: f) where
  biinjective {x} {y} {v} {w} same = biinj f (inj g {x = f x v} {y = f y w} same)

public export
[BiinjFromComp] {f : a -> b -> c} -> {g : c -> d} -> Biinjective (g .: f) => Biinjective f where
  biinjective {x} {y} {v} {w} same = biinj {x} {y} {v} {w} (g .: f) (cong g same)

public export
[FlipBiinjective] {f : a -> b -> c} -> Biinjective f => Biinjective (flip f) where
  biinjective {x} {y} {v} {w} same = swap (biinj {x = v} {y = w} {v = x} {w = y} f same)

public export
[FromBiinjectiveL] {f : a -> b -> c} -> {x : a} -> Biinjective f => Injective (f x) where
  injective same = snd (biinj f same)

public export
[FromBiinjectiveR] {f : a -> b -> c} -> {y : b} -> Biinjective f => Injective (`f` y) where
  injective same = fst (biinj f same)

export
Biinjective (MkPair {a} {b}) where
  biinjective Refl = (Refl, Refl)
