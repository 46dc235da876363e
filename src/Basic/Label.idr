||| What a variable or a definition is called, within its namespace.
module Basic.Label

%default total

||| What a definition that the compiler makes is to the one that it belongs to.
public export
data Part
  = CaseBlock
  | WithBlock
  | ||| A large type, which is written out once.
    SharedTerm
  | DefaultBody
  | ||| The projection from an interface to a parent.
    ParentField
  | ||| The constructor of a record or an interface that names none.
    Maker
  | ||| The constant that turns a `%transform` rule on.
    Switch

public export
data Label
  = ||| `_`.
    Unnamed
  | ||| A word or an operator of the source.
    User String
  | ||| A postfix projection, without its dot.
    Field String
  | ||| Made up by the compiler, with a word for its purpose. No source text can mention it.
    Machine String
  | ||| A local definition, with the one around it.
    Nested Label Label
  | ||| An unnamed implementation, by its interface and the heads of its arguments.
    Implementation String (List String)
  | ||| The body of a method, with its implementation.
    Method Label Label
  | PartOf Part Label
  | ||| One of several that would have the same label.
    Numbered Label Int

public export
isSymbol : Char -> Bool
isSymbol ':' = True
isSymbol '=' = True
isSymbol '-' = True
isSymbol '>' = True
isSymbol '<' = True
isSymbol '|' = True
isSymbol '+' = True
isSymbol '*' = True
isSymbol '.' = True
isSymbol '$' = True
isSymbol '\\' = True
isSymbol '/' = True
isSymbol '&' = True
isSymbol '!' = True
isSymbol '#' = True
isSymbol '%' = True
isSymbol '?' = True
isSymbol '@' = True
isSymbol '^' = True
isSymbol '~' = True
isSymbol _ = False

||| The first character decides for nearly every text, at no cost.
public export
isSymbolic : String -> Bool
isSymbolic text = case unpack (prim__strSubstr 0 1 text) of
  [first] => isSymbol first && all isSymbol (unpack text)
  _ => False

||| The label that source text spells so.
public export
FromString Label where
  fromString "_" = Unnamed
  fromString text =
    if prim__strSubstr 0 1 text /= "." || isSymbolic text then User text else
      Field (prim__strSubstr 1 (prim__strLength text) text)

partWord : Part -> String
partWord CaseBlock = "case"
partWord WithBlock = "with"
partWord SharedTerm = "shared"
partWord DefaultBody = "default"
partWord ParentField = "parent"
partWord Maker = "Mk"
partWord Switch = "%switch"

||| Its text in core, which is no word or operator of the source unless the label is. Nothing reads this back.
export
spelling : Label -> String
spelling Unnamed = "_"
spelling (User text) = text
spelling (Field text) = "." ++ text
spelling (Machine purpose) = purpose ++ "#"
spelling (Nested (Machine purpose) own) = purpose ++ "#" ++ spelling own
spelling (Nested outer own) =
  let text = spelling outer ++ "#" ++ spelling own in if isSymbolic text then text ++ "#local" else text
spelling (Implementation interface' heads) = foldl (\text, next => text ++ "#" ++ next) interface' heads
  ++ (if null heads then "#" else "")
spelling (Method whole method) =
  let text = spelling whole ++ "#" ++ spelling method in if isSymbolic text then text ++ "#method" else text
spelling (PartOf Maker whole) = "Mk#" ++ spelling whole
spelling (PartOf part whole) = spelling whole ++ "#" ++ partWord part
spelling (Numbered label count) = spelling label ++ "#" ++ show count

export
Eq Label where
  User left == User right = left == right
  User _ == _ = False
  _ == User _ = False
  Unnamed == Unnamed = True
  left == right = spelling left == spelling right

||| As the source has it. A local definition or a method goes without what encloses it, and a part by its whole.
export
Interpolation Label where
  interpolate Unnamed = "_"
  interpolate (User text) = text
  interpolate (Field text) = "." ++ text
  interpolate (Machine purpose) = purpose
  interpolate (Nested _ own) = interpolate own
  interpolate (Implementation interface' heads) = foldl (\text, next => text ++ " " ++ next) interface' heads
  interpolate (Method _ method) = interpolate method
  interpolate (PartOf Maker whole) = "Mk" ++ interpolate whole
  interpolate (PartOf _ whole) = interpolate whole
  interpolate (Numbered label _) = interpolate label

||| Without the number that tells it from its namesakes.
export
unnumbered : Label -> Label
unnumbered (Numbered label _) = label
unnumbered label = label

||| Whether source text can mention it.
export
isWritable : Label -> Bool
isWritable (User _) = True
isWritable (Field _) = True
isWritable _ = False

export
isOperator : Label -> Bool
isOperator label = isSymbolic "\{label}"

||| The label of the source that it is shown as.
export
ownLabel : Label -> Label
ownLabel (Nested _ own) = ownLabel own
ownLabel (Method _ method) = ownLabel method
ownLabel label@(PartOf Maker _) = label
ownLabel (PartOf _ whole) = ownLabel whole
ownLabel (Numbered label _) = ownLabel label
ownLabel label = label

||| As it is written where it stands alone or before its arguments.
export
prefixName : Label -> String
prefixName label = case ownLabel label of
  Field _ => "(\{label})"
  _ => if isOperator label then "(\{label})" else "\{label}"

export
isWithBlock : Label -> Bool
isWithBlock label = case unnumbered label of
  PartOf WithBlock _ => True
  _ => False

||| The postfix projection of a field.
export
postfix : Label -> Label
postfix label = Field "\{label}"

export
isField : Label -> Bool
isField (Field _) = True
isField _ = False

||| Whether the second is a local definition or a part of the first, at any depth.
export
isWithin : (outer : Label) -> Label -> Bool
isWithin outer (Nested whole _) = whole == outer || isWithin outer whole
isWithin outer (Method whole _) = whole == outer || isWithin outer whole
isWithin outer (PartOf _ whole) = whole == outer || isWithin outer whole
isWithin outer (Numbered label _) = isWithin outer label
isWithin _ _ = False
