||| `EitherT` and its interface.
module Control.Monad.Either

import public Control.Monad.Error.Either as Control.Monad.Either
import public Control.Monad.Error.Interface as Control.Monad.Either
