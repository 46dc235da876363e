||| Printing core terms in the notation of the source language.
module Print.Term

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Primitive
import Core.Term
import Data.IORef
import Data.Maybe
import Data.String
import Print.Names
import public Print.Phrase
import Print.Sugar

%default covering

public export
record Style where
  constructor MkStyle
  fixityFor : String -> Maybe (Int, Leaning)
  ||| Bracket an operation within another whatever their precedence, as Idris 2's REPL does.
  bracketsOperations : Bool
  ||| Show implicit binders, and implicit arguments other than `Absent`.
  showsImplicits : Bool
  showsNamespaces : Bool
  ||| Show what a name takes from its `parameters` block, as code outside the block must.
  showsParameters : Bool
  ||| Give different variables different names. Idris 2 shows each under the name of its binder.
  tellsApart : Bool
  ||| How many subterms are shown. The rest become `...`.
  sizeLimit : Int

||| For diagnostics.
messageStyle : Style
messageStyle = MkStyle preludeFixity False False False False True 400

||| For answers of the REPL. An operator to which the style gives no fixity stands before its arguments.
export
replStyle : Style
replStyle = MkStyle assumed True False False False True 3000000
  where
    assumed : String -> Maybe (Int, Leaning)
    assumed symbol = preludeFixity symbol <|> (if isSymbolic symbol then Just (0, LeansNeither) else Nothing)

record Printer where
  constructor MkPrinter
  printerGlobals : Globals
  printerStyle : Style
  freeNames : List Label
  allowance : IORef Int

phraseOf : Printer -> List Shown -> Term -> IO Phrase

variablePhrase : Printer -> List Shown -> Bool -> Int -> IO Phrase
variablePhrase printer [] _ index = pure $ atom $ prefixName $
  if printer.printerStyle.tellsApart then freeName printer.freeNames index
                                     else fromMaybe Unnamed (elementAt index printer.freeNames)
variablePhrase _ (StandsFor phrase :: _) _ 0 = phrase
variablePhrase _ (Labelled label appearance :: _) isApplied 0 = do
  earlier <- readIORef appearance
  writeIORef appearance (case earlier of
    SeenAlone => SeenAlone
    _ => if isApplied then OnlyApplied else SeenAlone)
  pure (atom (prefixName label))
variablePhrase printer (_ :: outer) isApplied index = variablePhrase printer outer isApplied (index - 1)

||| The name to show for a new binder.
labelFor : Printer -> List Shown -> (hint : Label) -> Label
labelFor printer scope hint =
  if printer.printerStyle.tellsApart then distinctName printer.freeNames scope hint else distinctName [] [] hint

||| Prints the body of a binder, and gives the name chosen for the variable and how it appeared.
underBinder : Printer -> List Shown -> Label -> Term -> IO (Label, Appearance, Phrase)
underBinder printer scope hint inner = do
  let label = labelFor printer scope hint
  appearance <- newIORef Unseen
  phrase <- phraseOf printer (Labelled label appearance :: scope) inner
  seen <- readIORef appearance
  pure (case (seen, hint) of
    (Unseen, Unnamed) => (Unnamed, seen, phrase)
    _ => (label, seen, phrase))

piPhrase : Printer -> List Shown -> Quantity -> Label -> Plicity -> Term -> Term -> IO Phrase
piPhrase printer scope quantity hint how domain codomain = do
  (label, seen, result) <- underBinder printer scope hint codomain
  let isUsed = case seen of
        Unseen => False
        _ => True
  let style = printer.printerStyle
  let isPlain = quantity == Many && not isUsed
  let binding = quantityMark quantity ++ (if isUsed then prefixName label else "_") ++ " : "
  let ending = case bareTerm codomain of
        Pi _ _ _ _ _ => result.phraseText
        _ => if style.bracketsOperations then closedOff result else result.phraseText
  let arrow = \text => MkPhrase OpenEnded (text ++ ending)
  let isInferred = case seen of
        Unseen => True
        OnlyApplied => False
        SeenAlone => isBindable label
  let domainAs = \layout => map (\phrase => arrow (layout phrase)) (phraseOf printer scope domain)
  case how of
    Explicit => domainAs (\phrase =>
      (if isPlain then closedOff phrase else "(" ++ binding ++ closedOff phrase ++ ")") ++ " -> ")
    Auto => domainAs (\phrase =>
      if isPlain then closedOff phrase ++ " => " else "{auto " ++ binding ++ phrase.phraseText ++ "} -> ")
    Default value => do
      given <- phraseOf printer scope value
      domainAs (\phrase => "{default " ++ tight given ++ " " ++ binding ++ phrase.phraseText ++ "} -> ")
    Pinned _ => pure result
    Implicit =>
      if isInferred && not style.showsImplicits && (isErased quantity || style.bracketsOperations)
        then pure result
        else domainAs (\phrase =>
          "{" ++ quantityMark quantity ++ prefixName label ++ " : " ++ phrase.phraseText ++ "} -> ")

lambdaPhrase : Printer -> List Shown -> Quantity -> Label -> Term -> IO Phrase
lambdaPhrase printer scope quantity hint inner = do
  (label, _, result) <- underBinder printer scope hint inner
  let binding = "\\" ++ quantityMark quantity ++ prefixName label
  pure (MkPhrase OpenEnded (case (bareTerm inner, unpack result.phraseText) of
    (Lam _ _ _, '\\' :: rest) => binding ++ ", " ++ pack rest
    _ => binding ++ " => " ++ result.phraseText))

globalPhrase : Style -> Name -> Phrase
globalPhrase style name = if isWithBlock name.label then atom "(with block in \{prefixName name.label})" else
  atom ((if style.showsNamespaces then "\{name.space}." else "") ++ prefixName name.label)

||| A global applied to what is visible, between its arguments if it is an operator. A section is a function, so it
||| stands only for a call that lacks an argument.
callPhrase : Style -> (lacksArgument : Bool) -> Name -> List Phrase -> Phrase
callPhrase style lacksArgument name arguments =
  let symbol = if isWithBlock name.label then "with block" else "\{name.label}"
      written = if isSymbolic symbol then symbol else "`" ++ symbol ++ "`"
  in case (arguments, ownLabel name.label) of
       ([left, right], _) => case style.fixityFor symbol of
         Just (precedence, leaning) =>
           if style.bracketsOperations
             then operateBracketed written left right
             else operate written precedence leaning left right
         Nothing =>
           if isSymbolic symbol && not style.bracketsOperations
             then operateBracketed written left right
             else juxtapose (globalPhrase style name) arguments
       ([only], Field _) => MkPhrase Juxtaposed (tight only ++ " " ++ symbol)
       ([only], _) =>
         if isSymbolic symbol && lacksArgument then atom ("(" ++ operand (\_, _ => False) only ++ " " ++ symbol ++ ")")
         else juxtapose (globalPhrase style name) arguments
       _ => juxtapose (globalPhrase style name) arguments

||| Prints terms until the allowance is spent.
phrasesOf : Printer -> List Shown -> List Term -> IO (List Phrase)
phrasesOf _ _ [] = pure []
phrasesOf printer scope (term :: rest) = do
  remaining <- readIORef printer.allowance
  phrase <- phraseOf printer scope term
  later <- if remaining <= 0 then pure [] else phrasesOf printer scope rest
  pure (phrase :: later)

||| The special notation for a global on its explicit arguments, if it has one.
sugared : Printer -> List Shown -> Term -> Name -> List Term -> IO (Maybe Phrase)
sugared printer scope term name arguments =
  case (name.base, arguments) of
    ("Nil", []) => pure (Just (atom "[]"))
    ("Lin", []) => pure (Just (atom "[<]"))
    ("::", [_, _]) => chainElements printer.printerGlobals "::" "Nil" id term >>= traverse (listed "[" ", " "]")
    (":<", [_, _]) =>
      chainElements printer.printerGlobals ":<" "Lin" swap term >>= traverse (listed "[<" ", " "]" . reverse)
    ("rangeFromTo", [_, _]) => map Just (listed "[" " .. " "]" arguments)
    ("S", [only]) => if isPreludeName name then map (Just . successor) (phraseOf printer scope only) else pure Nothing
    ("fromInteger", [only]) => pure (literalIn (bareTerm only))
    _ => if name.space == "Builtin" || name.space == "Builtin.DPair" then builtin name.base arguments else pure Nothing
  where
    listed : String -> String -> String -> List Term -> IO Phrase
    listed opening separator closing elements =
      map (enclose opening separator closing) (phrasesOf printer scope elements)

    successor : Phrase -> Phrase
    successor (MkPhrase Atom text) =
      if all isDigit (unpack text) then atom (show (the Integer (cast text) + 1))
        else MkPhrase Juxtaposed ("S " ++ text)
    successor other = juxtapose (atom "S") [other]

    literalIn : Term -> Maybe Phrase
    literalIn (Lit literal) = Just (literalPhrase literal)
    literalIn _ = Nothing

    builtin : String -> List Term -> IO (Maybe Phrase)
    builtin word [] = pure (if word == "Unit" || word == "MkUnit" then Just (atom "()") else Nothing)
    builtin word [left, right] =
      if word == "Pair" || word == "MkPair" then map Just (listed "(" ", " ")" arguments)
      else if word == "MkDPair" then map Just (listed "(" " ** " ")" arguments)
      else if elem word ["Equal", "===", "~=~"] then do
        first <- phraseOf printer scope left
        second <- phraseOf printer scope right
        pure (Just (equate first second))
      else case (word, dependentPair arguments) of
        ("DPair", Just (domain, hint, inner)) => do
          first <- phraseOf printer scope domain
          (label, _, second) <- underBinder printer scope hint inner
          pure (Just (atom "(\{prefixName label} : \{first.phraseText} ** \{second.phraseText})"))
        _ => pure Nothing
    builtin _ _ = pure Nothing

||| The position of the scrutinee among the arguments of a lifted `case`: the first that is matched, or else the last.
scrutineePosition : Globals -> List Clause -> IO Int
scrutineePosition globals clauses = do
  all <- traverse (readPatterns globals . steps) clauses
  pure (fromMaybe 0 (head' (mapMaybe matched all ++ map (\patterns => lengthOf patterns.argumentLevels - 1) all)))
  where
    matched : Patterns -> Maybe Int
    matched patterns = head' patterns.clauseTests >>= \test =>
      lookup test.testedLevel (zip patterns.argumentLevels [0 .. lengthOf patterns.argumentLevels])

||| The pattern and the body of one clause of a lifted `case`.
alternative : Printer -> List Shown -> List Term -> (matched : Int) -> Clause -> IO (Phrase, Phrase)
alternative printer scope arguments matched clause = do
  patterns <- readPatterns printer.printerGlobals clause.steps
  let scrutinee = fromMaybe 0 (elementAt matched patterns.argumentLevels)
  let isTested = elem scrutinee (map testedLevel patterns.clauseTests)
  let captured = filter (\entry => isTested || fst entry /= scrutinee) (zip patterns.argumentLevels arguments)
  let levels = levelsBetween 0 patterns.variableCount
  let hint = \level => fromMaybe "_" (elementAt (position level) clause.variableNames)
  inner <- foldlM (\bound, level => map (:: bound) (showAs bound (lookup level captured) (hint level))) [] levels
  let untested = \level => if (hint level) == Unnamed then Absent else variable patterns.variableCount level
  left <- phraseOf printer (inner ++ scope) (patternTerm (testsByLevel patterns.clauseTests) untested scrutinee)
  right <- phraseOf printer (inner ++ scope) clause.rightSide
  pure (left, right)
  where
    showAs : List Shown -> Maybe Term -> Label -> IO Shown
    showAs _ (Just argument) _ = pure (StandsFor (phraseOf printer scope argument))
    showAs bound Nothing name =
      if name == Unnamed
        then pure (StandsFor (pure (atom "_")))
        else map (Labelled (labelFor printer (bound ++ scope) name)) (newIORef Unseen)

casePhrase : Phrase -> List (Phrase, Phrase) -> Phrase
casePhrase scrutinee alternatives =
  MkPhrase OpenEnded (case map (\entry => (phraseText (fst entry), phraseText (snd entry))) alternatives of
    [("True", yes), ("False", no)] => "if " ++ closedOff scrutinee ++ " then " ++ yes ++ " else " ++ no
    [(left, right)] => "let " ++ left ++ " = " ++ scrutinee.phraseText ++ " in " ++ right
    texts =>
      "case " ++ closedOff scrutinee ++ " of { "
        ++ joinBy " ; " (map (\entry => fst entry ++ " => " ++ snd entry) texts) ++ " }")

||| An application of a lifted `case` as the `case` that it came from.
blockPhrase : Printer -> List Shown -> Definition -> List Term -> IO (Maybe Phrase)
blockPhrase printer scope definition arguments = case (isBlock definition, definition.body) of
  (True, Function (first :: others) _) => do
    let arity = length (filter takesArgument first.steps)
    position <- scrutineePosition printer.printerGlobals (first :: others)
    case (elementAt position arguments, length arguments >= arity) of
      (Just matched, True) => do
        scrutinee <- phraseOf printer scope matched
        alternatives <- traverse (alternative printer scope arguments position) (first :: others)
        extra <- phrasesOf printer scope (drop arity arguments)
        pure (Just (juxtapose (casePhrase scrutinee alternatives) extra))
      _ => pure Nothing
  _ => pure Nothing

visiblePhrase : Printer -> List Shown -> Visible -> IO Phrase
visiblePhrase printer scope (ByPosition term) = phraseOf printer scope term
visiblePhrase printer scope (ByName name term) = do
  phrase <- phraseOf printer scope term
  pure (atom ((if name == Unnamed then "@{" else "{\{prefixName name} = ") ++ phrase.phraseText ++ "}"))

globalCall : Printer -> List Shown -> Term -> Name -> List Term -> IO Phrase
globalCall printer scope term name arguments = do
  let style = printer.printerStyle
  found <- findDefinition printer.printerGlobals name
  Nothing <- maybe (pure Nothing) (\definition => blockPhrase printer scope definition arguments) found
    | Just phrase => pure phrase
  visible <- visibleArguments printer.printerGlobals style.showsImplicits style.showsParameters name arguments
  case positional visible of
    Nothing => map (juxtapose (globalPhrase style name)) (traverse (visiblePhrase printer scope) visible)
    Just explicit => do
      Nothing <- sugared printer scope term name explicit
        | Just phrase => pure phrase
      let lacksArgument = any (\entry => length (binderNames entry.signature) > length arguments) found
      map (callPhrase style lacksArgument name) (phrasesOf printer scope explicit)

application : Printer -> List Shown -> Term -> IO Phrase
application printer scope term = case (naturalOf term, unapply term) of
  (Just value, _) => pure (atom (show value))
  (_, (Global name, arguments)) => globalCall printer scope term name (map snd arguments)
  (_, (function, arguments)) => do
    first <- case function of
      Var (MkIndex index) => variablePhrase printer scope True index
      _ => phraseOf printer scope function
    map (juxtapose first) (phrasesOf printer scope (map snd arguments))

keywordPhrase : Printer -> List Shown -> String -> Term -> IO Phrase
keywordPhrase printer scope keyword inner = map (juxtapose (atom keyword)) (phrasesOf printer scope [inner])

||| A numeral of a type other than `Nat`, which has no literals, by its constructors.
spelledOut : Printer -> List Shown -> Name -> Integer -> IO Phrase
spelledOut printer scope counted value = do
  definition <- definitionOf printer.printerGlobals counted
  case definition.body of
    TypeConstructor (Just (MkDataInfo [zero, successor] _)) =>
      if value == 0
        then pure (globalPhrase printer.printerStyle zero)
        else map (callPhrase printer.printerStyle False successor)
                 (phrasesOf printer scope [Numeral counted (value - 1)])
    _ => pure (atom (show value))

||| A `let` that the source did not name is shown as its body, with the value in the place of the variable.
letPhrase : Printer -> List Shown -> (hint : Label) -> (value : Term) -> Term -> IO Phrase
letPhrase printer scope hint value inner =
  if not (isWritable hint)
    then phraseOf printer (StandsFor (phraseOf printer scope value) :: scope) inner
    else do
      bound <- phraseOf printer scope value
      (label, _, result) <- underBinder printer scope hint inner
      pure (MkPhrase OpenEnded "let \{prefixName label} = \{bound.phraseText} in \{result.phraseText}")

render : Printer -> List Shown -> Term -> IO Phrase
render printer scope (Var (MkIndex index)) = variablePhrase printer scope False index
render printer scope (Lam quantity hint inner) = lambdaPhrase printer scope quantity hint inner
render printer scope (Pi quantity hint how domain codomain) = piPhrase printer scope quantity hint how domain codomain
render printer scope (Let _ hint _ value inner) = letPhrase printer scope hint value inner
render _ _ Universe = pure (atom "Type")
render _ _ (ScalarType WorldType) = pure (atom "%World")
render _ _ (ScalarType scalar) = pure (atom (scalarName scalar))
render _ _ (Lit literal) = pure (literalPhrase literal)
render _ _ (Prim primitive) = pure (atom ("prim__" ++ primitiveName primitive))
render printer scope (LazyType Inductive inner) = keywordPhrase printer scope "Lazy" inner
render printer scope (LazyType Coinductive inner) = keywordPhrase printer scope "Inf" inner
render printer scope (Delayed inner) = keywordPhrase printer scope "Delay" inner
render printer scope (Forced inner) = keywordPhrase printer scope "Force" inner
render _ _ (Hole name) = pure (atom ("?" ++ name))
render _ _ (Meta meta _) = pure (atom ("?m" ++ show meta.serial))
render _ _ (Block _ _) = pure (MkPhrase OpenEnded "case ...")
render _ _ Absent = pure (atom "_")
render printer scope (At _ inner) = render printer scope inner
render printer scope (Numeral counted value) =
  if isPreludeName counted then pure (atom (show value)) else spelledOut printer scope counted value
render printer scope term = application printer scope term

phraseOf printer scope term = do
  remaining <- readIORef printer.allowance
  writeIORef printer.allowance (remaining - 1)
  if remaining <= 0 then pure (atom "...") else render printer scope term

||| A term as a phrase, given the names of its free variables, innermost first.
export
prettyPhrase : Style -> Globals -> List Label -> Term -> IO Phrase
prettyPhrase style globals names term = do
  remaining <- newIORef style.sizeLimit
  phraseOf (MkPrinter globals style names remaining) [] term

export
prettyWith : Style -> Globals -> List Label -> Term -> IO String
prettyWith style globals names term = map phraseText (prettyPhrase style globals names term)

||| A term for a diagnostic, given the names of its free variables, innermost first.
export
prettyTerm : Globals -> List Label -> Term -> IO String
prettyTerm = prettyWith messageStyle
