||| The assumption that functions which agree everywhere are equal.
module Control.Function.FunExt

%default total

||| There is no implementation. A proof that needs the assumption takes it as a constraint.
public export
interface FunExt where
  funExt : {0 b : a -> Type} -> {0 f, g : (x : a) -> b x} -> ((x : a) -> f x = g x) -> f = g

-- An unrestricted function cannot be turned back into one of these, so the equation is carried over on trust.
||| `funExt` for functions that erase their argument.
export
funExt0 : FunExt => {0 b : a -> Type} -> {0 f, g : (0 x : a) -> b x} -> ((x : a) -> f x = g x) -> f = g
funExt0 agree = believe_me (funExt {b} {f = \x => f x} {g = \x => g x} agree)

||| `funExt` for linear functions.
export
funExt1 : FunExt => {0 b : a -> Type} -> {0 f, g : (1 x : a) -> b x} -> ((x : a) -> f x = g x) -> f = g
funExt1 agree = believe_me (funExt {b} {f = \x => f x} {g = \x => g x} agree)
