||| What the last passes over a routine know of its variables.
module Lower.Optimise.Facts

import Lower.Code
import Lower.Routines
import Support.IntMap
import Support.Lists

%default covering

||| What variables stand for: a constant or another variable, which replaces them, or a closure or constructor.
||| Under `parentKey` of a constructor's first field are the variable that it was taken from, and all its fields.
public export
Facts : Type
Facts = IntMap Operand

||| An operand, or what is known of it if it is a variable.
export
seenThrough : Facts -> Operand -> Operand
seenThrough facts operand@(Local place) = maybe operand id (lookupMap place facts)
seenThrough _ operand = operand

parentKey : Int -> Int
parentKey firstField = -2 - firstField

sameVariables : List Operand -> List Operand -> Bool
sameVariables (Local left :: lefts) (Local right :: rights) = left == right && sameVariables lefts rights
sameVariables [] [] = True
sameVariables _ _ = False

||| A constructor that only puts together what was taken apart is the value that was taken apart.
reuse : Facts -> Operand -> Operand
reuse facts value@(Build tag fields@(Local first :: _)) = case lookupMap (parentKey first) facts of
  Just (Build parentTag (parent :: taken)) => if tag == parentTag && sameVariables fields taken then parent else value
  _ => value
reuse _ value = value

||| Replaces variables by the atoms that they stand for, and makes constants of closed values.
export
settle : Routines -> Facts -> Operand -> IO Operand
settle _ facts operand@(Local place) = pure $ case lookupMap place facts of
  Just fact => if isAtom fact then fact else operand
  Nothing => operand
settle routines facts (Build tag fields) =
  mapIO (settle routines facts) fields >>= freeze routines . reuse facts . Build tag
settle routines facts (Closure alone routine held missing) = do
  parts <- mapIO (settle routines facts) held
  freeze routines (Closure alone routine parts missing)
settle routines facts (Operate primitive arguments) = map (Operate primitive) (mapIO (settle routines facts) arguments)
settle _ _ constant = pure constant

||| Records a settled value, unless using it in place of its variable could repeat work.
export
learn : Binder -> Operand -> Facts -> Facts
learn binder value@(Closure _ routine held missing) facts =
  if binder.uses == 1 then insertMap binder.slot value facts
  else if all isAtom held then insertMap binder.slot (Closure False routine held missing) facts
  else facts
learn binder value@(Build _ fields) facts =
  if binder.uses == 1 || all isAtom fields then insertMap binder.slot value facts else facts
learn binder value facts = if isAtom value then insertMap binder.slot value facts else facts

||| Records what a branch takes out of its subject.
export
learnFields : (subject : Operand) -> Key -> List Binder -> Facts -> Facts
learnFields subject@(Local _) (Tag tag) fields@(first :: _) facts =
  insertMap (parentKey first.slot) (Build tag (subject :: map localOf fields)) facts
learnFields _ _ _ facts = facts
