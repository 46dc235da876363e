||| Finding the names that can be used at a type, whatever the order of their arguments.
module Repl.TypeSearch

import Data.List
import Data.Maybe
import Edit.Place
import Elab.Declare.Site
import Repl.Names
import Repl.State
import Support.Escape
import Unify.Convert

%default covering

||| How many names are listed.
resultLimit : Nat
resultLimit = 30

||| How many unfoldings and pairings of arguments one name may take.
nameFuel : Int
nameFuel = 5000

||| How far a type is from the wanted one, if it fits: one for each argument out of order, and two for each of its
||| variables that has to be more than a variable of its own. Constraints are not compared.
distance : Machine -> Context -> (wanted : Value) -> (arguments : List Level) -> (variables : List Value) -> Value
        -> IO (Maybe Nat)
distance machine around wanted arguments variables type = do
  VPi _ _ how domain outer codomain <- whnf machine type
    | result => if null arguments then finish result else pure Nothing
  let continue = \later, more, value =>
        eval machine (Extend value outer) codomain >>= distance machine around wanted later more
  if isExplicit how then firstFit domain continue 0 arguments else do
    unknown <- map (\meta => VMeta meta around.env Bare) (newMetaEntry machine Invertible around.size)
    continue arguments (if isAuto how then variables else unknown :: variables) unknown
  where
    agree : Value -> Value -> IO Bool
    agree left right = map holds (unify machine Guessing around.size left right)

    withoutLazy : Value -> Value
    withoutLazy (VLazy _ inner) = inner
    withoutLazy other = other

    levelOf : Value -> Maybe Level
    levelOf (VVar level Bare) = Just level
    levelOf _ = Nothing

    finish : Value -> IO (Maybe Nat)
    finish result = do
      -- A result that may be anything at all, as that of `believe_me` may, answers no question.
      False <- map isFlexible (resolve machine result)
        | True => pure Nothing
      True <- agree result wanted
        | False => pure Nothing
      values <- traverse (resolve machine) variables
      pure (Just (2 * (length values `minus` length (nub (mapMaybe levelOf values)))))

    firstFit : Value -> (List Level -> List Value -> Value -> IO (Maybe Nat)) -> Nat -> List Level -> IO (Maybe Nat)
    firstFit _ _ _ [] = pure Nothing
    firstFit domain continue skipped (level :: others) = do
      spendFuel machine
      found <- supposing machine $ do
        fits <- agree (withoutLazy domain) (withoutLazy (localAt around level).localType)
        if fits then continue (delete level arguments) variables (rigid level) else pure Nothing
      maybe (firstFit domain continue 1 others) (pure . Just . (+ skipped)) found

matches : Elab -> Raw -> IO (List Name)
matches elab raw = do
  let machine = elab.machine
  (around, wanted) <- elaborateType elab topSite raw >>= eval machine Empty >>= openAll machine emptyContext
  let arguments = map fst (filter (isExplicit . localPlicity . snd) (variablesOf around))
  names <- namesInScope elab
  found <- for names $ \name => do
    writeIORef machine.fuel nameFuel
    entry <- definition elab name
    let measure = eval machine Empty entry.signature >>= distance machine around wanted arguments []
    far <- supposing machine (catch machine.outOfFuel measure (\_ => pure Nothing))
    pure (map (\steps => (steps, name)) far)
  pure (map snd (sortBy (comparing fst) (catMaybes found)))

export
searchByType : Repl -> String -> IO ()
searchByType repl text = do
  raw <- readTyped repl text
  elab <- elabOf repl
  style <- styleOf repl
  names <- tentatively elab (spanOf raw) (matches elab raw) >>= orReport repl text
  for_ (take resultLimit names) (\name => signatureOf style elab name >>= putStrLn)
  when (null names) (putStrLn "No search results")
  when (length names > resultLimit) (putStrLn "and \{show (length names `minus` resultLimit)} more")
