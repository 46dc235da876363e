||| What is at a position in a checked module: its name, type and definition, and the names in scope there.
module Session.Survey

import Data.List
import Data.Maybe
import Elab.Module
import Elab.State
import Elab.State.Names
import Print.Term
import public Session.Build
import Support.IntMap
import Support.Table
import Support.Vector
import Syntax.Lexer
import Syntax.Token

%default covering

||| A position just past the end counts, since that is where a cursor stands after typing.
covers : Position -> Span -> Bool
covers at span = startOf span <= at && at <= endOf span

||| The tokens of a module, by the line that they start on.
Lines : Type
Lines = IntMap (List Token)

linesOf : Module -> IO Lines
linesOf source = do
  lexed <- tokenise False (ModuleFile source.importName) source.moduleCode
  map (foldl file emptyMap . reverse) (vectorToList lexed.tokens)
  where
    file : Lines -> Token -> Lines
    file found token =
      let line = token.extent.startLine in insertMap line (token :: fromMaybe [] (lookupMap line found)) found

||| A field is one name, with or without its dot.
undotted : Label -> Label
undotted (Field text) = User text
undotted label = label

spells : Label -> Token -> Bool
spells word token = any (\text => undotted (fromString text) == undotted word) $ the (Maybe String) $ case token.kind of
  Identifier text => Just text
  Qualified _ text => Just text
  Postfix text => Just text
  Symbolic text => Just text
  Backticked _ text => Just text
  _ => Nothing

tokensOn : Lines -> Span -> (line : Int) -> List Token
tokensOn found span line = filter (contains span . extent) (fromMaybe [] (lookupMap line found))

||| The place of a word in its binder or declaration.
firstIn : Lines -> Label -> Span -> Maybe Span
firstIn found word span = from span.startLine
  where
    from : Int -> Maybe Span
    from line = if line > span.endLine then Nothing else case find (spells word) (tokensOn found span line) of
      Just token => Just token.extent
      Nothing => from (line + 1)

||| A mention with the exact places of its name, and of a variable's binder. `Nothing` if sugar has made it up.
asWritten : Lines -> Mention -> Maybe Mention
asWritten found mention = do
  let (word, span) = (mention.mentionWord, mention.mentionSpan)
  exact <- case (mention.isBinding, filter (not . isPadding) (tokensOn found span span.startLine)) of
    (True, _) => firstIn found word span
    (_, [only]) => toMaybe (span.startLine == span.endLine && spells word only) only.extent
    _ => Nothing
  let binder = if isJust mention.mentionedName then Nothing else firstIn found word mention.boundAt
  Just ({ mentionSpan := exact, boundAt := fromMaybe mention.boundAt binder } mention)
  where
    isPadding : Token -> Bool
    isPadding token = case token.kind of
      Reserved text => text == "(" || text == ")"
      EndOfInput => True
      _ => False

||| It does not change, so it answers for the text that it was made from.
public export
record Survey where
  constructor MkSurvey
  surveyed : LoadedModule
  ||| In reading order, one for each place.
  mentions : List Mention
  ||| In the order of checking.
  regions : List Region

export
elaboratorOf : LoadedModule -> Elab
elaboratorOf loaded = loaded.loadedResult.checkedModule.session

||| The module must have been checked with its table filled.
export
surveyOf : LoadedModule -> IO Survey
surveyOf loaded = do
  table <- map reverse (readIORef (elaboratorOf loaded).unit.findings)
  found <- linesOf loaded.loadedModule
  let written = mapMaybe (\case OfName mention => asWritten found mention; _ => Nothing) table
  pure (MkSurvey loaded (distinct [] (sortBy (comparing rank) written))
                 (mapMaybe (\case OfScope region => Just region; _ => Nothing) table))
  where
    -- The text of a record or an interface is checked several times, and a field is also its constructor's variable.
    rank : Mention -> (Position, Bool)
    rank mention = (startOf mention.mentionSpan, not (mention.isBinding && isJust mention.mentionedName))

    distinct : (kept : List Mention) -> List Mention -> List Mention
    distinct kept [] = reverse kept
    distinct kept (next :: rest) =
      distinct (if any ((== next.mentionSpan) . mentionSpan) (head' kept) then kept else next :: kept) rest

||| Of two names that touch, the later.
export
mentionAt : Survey -> Position -> Maybe Mention
mentionAt survey at = last' (filter (covers at . mentionSpan) survey.mentions)

||| That of a variable or a local definition is in normal form. A global whose declaration has failed has none.
export
typeOfMention : Survey -> Style -> Mention -> IO (Maybe String)
typeOfMention survey style mention = case (mention.localType, mention.mentionedName) of
  (Just (MkExcerpt names term), _) => do
    let around = foldr (\text, outer => bind outer text Many Explicit VAbsent) emptyContext names
    normal <- eval elab.machine around.env term >>= simplified elab around
    map Just (prettyWith style elab.machine.globals names normal)
  (_, name) => do
    entry <- maybe (pure Nothing) (findDefinition elab.machine.globals) name
    traverse (prettyWith style elab.machine.globals [] . signature) entry
  where
    elab : Elab
    elab = elaboratorOf survey.surveyed

||| A place, with the module that it is in.
public export
Location : Type
Location = (Module, Span)

||| Where the name is written in its binder or declaration, which may be in another module or in a library.
export
definitionOfMention : Survey -> Mention -> IO (Maybe Location)
definitionOfMention survey mention =
  let modules = survey.surveyed.loadedModule :: map dependencyModule survey.surveyed.loadedDependencies in
  for (find (\source => ModuleFile source.importName == mention.boundAt.file) modules) $ \source => do
    found <- linesOf source
    pure (source, fromMaybe mention.boundAt (firstIn found mention.mentionWord mention.boundAt))

||| The places in this module that mean the same as a mention, which may be from the survey of another.
export
referencesIn : Survey -> Mention -> List Location
referencesIn survey wanted = map ((survey.surveyed.loadedModule,) . mentionSpan) (filter isSame survey.mentions)
  where
    isSame : Mention -> Bool
    isSame other = case (wanted.mentionedName, other.mentionedName) of
      (Nothing, Nothing) => wanted.boundAt == other.boundAt && wanted.mentionWord == other.mentionWord
      (Just left, Just right) => undotted left.label == undotted right.label
        && wanted.boundAt.file == other.boundAt.file && left.space.spacePath == right.space.spacePath
      _ => False

||| Every name that can be mentioned at the end of the module, in the order of their words.
export
namesInScope : Elab -> IO (List Name)
namesInScope elab = do
  offered <- map (filter (\offer => isWritable offer.offeredName.label && not offer.isHiddenOffer) . concatMap snd)
                 (tableEntries elab.unit.offers)
  map (map offeredName) (keepIf (\offer => isVisible elab offer.offeredName offer.offeredVisibility) offered)

||| The innermost expression around a position, or else the last that ends before it on its line.
regionAt : Survey -> Position -> Maybe Region
regionAt survey at = innermost (filter (covers at . regionSpan) survey.regions)
  <|> innermost (filter (\region => region.regionSpan.endLine == fst at && endOf region.regionSpan < at) survey.regions)
  where
    depth : Span -> (Position, Position)
    depth span = (startOf span, (negate span.endLine, negate span.endColumn))

    innermost : List Region -> Maybe Region
    innermost = last' . sortBy (comparing (depth . regionSpan))

||| The variables and local definitions, innermost first; and the globals, those of the module first.
export
namesAt : Survey -> Position -> IO (List Label, List Name)
namesAt survey at = do
  let elab = elaboratorOf survey.surveyed
  own <- readIORef elab.unit.ownNames
  earlier <- keepIf (map (\entry => startOf entry.definedAt <= at) . definition elab . fst) own
  let region = fromMaybe (MkRegion nowhere [] elab.unit.moduleSpace earlier) (regionAt survey at)
  imported <- map (filter (\name => not (any ((== name) . fst) own))) (namesInScope elab)
  let declared = map fst (filter (isSeenFrom region.regionSpace) region.declaredSoFar)
  pure (nub (filter isWritable region.localWords), nub (reverse (filter (isWritable . label) declared)) ++ imported)
  where
    isSeenFrom : Space -> (Name, Visibility) -> Bool
    isSeenFrom here (name, Private) = encloses name.space here
    isSeenFrom _ _ = True

||| The holes that are still to be filled, in order. These are known without a survey.
export
openGoals : LoadedModule -> IO (List HoleGoal)
openGoals loaded = map (reverse . filter isOpen) (readIORef (elaboratorOf loaded).unit.holeGoals)
  where
    isOpen : HoleGoal -> Bool
    isOpen hole = case hole.goalValue of
      Hole _ => True
      _ => False
