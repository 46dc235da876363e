||| Monads that add an effect to another monad.
module Control.Monad.Trans

%default total

||| A layer over any monad.
public export
interface MonadTrans (0 t : (Type -> Type) -> Type -> Type) where
  ||| Runs an action of the monad underneath.
  lift : Monad m => m a -> t m a
