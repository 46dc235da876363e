||| What the table of flags gives besides parsing: the text of `--help`, and completions for three shells.
module Cli.Help

import Cli.Flags
import Cli.Options
import Data.String
import Support.Path

%default total

placeholderOf : Flag -> Maybe String
placeholderOf flag = case flag.effect of
  Valued word _ => Just word
  _ => Nothing

flagHelp : Flag -> String
flagHelp flag =
  "  " ++ padRight 32 ' ' (joinBy ", " flag.flagNames ++ maybe "" (" " ++) (placeholderOf flag)) ++ flag.purpose

export
helpText : String
helpText =
  unlines (opening ++ concatMap (\(title, flags) => "" :: (title ++ ":") :: map flagHelp flags) flagGroups ++ closing)
  where
    opening : List String
    opening =
      [ "Gaian compiles Idris 2 to native programs.", "", "Usage: gaian [FLAGS] [FILE] [-- ARGUMENTS]", ""
      , "With no flag that says what to do, it starts the REPL, on FILE if there is one."
      ]

    closing : List String
    closing =
      [ "", "Examples:"
      , "  gaian --check Hello.idr"
      , "  gaian --exec main Hello.idr -- first second"
      , "  gaian -o hello Hello.idr && build/exec/hello"
      , "  gaian --init hello.ipkg && gaian --build hello.ipkg"
      , "  gaian --explain E0201"
      , "", "Exit status: 0 success, 1 a fault in the input, 2 a wrong call, 3 a bug in Gaian."
      ]

||| What a shell can offer after a flag.
data Follower = NoValue | Directory | OneOf (List String) | AnyText

||| A placeholder in lower case lists the values themselves.
followerOf : Flag -> Follower
followerOf flag = case placeholderOf flag of
  Nothing => NoValue
  Just "DIR" => Directory
  Just word => if toLower word == word then OneOf (splitAtEach '|' word) else AnyText

sourceSuffixes : List String
sourceSuffixes = ["idr", "lidr", "ipkg"]

||| As one word, in a form that all three shells read alike.
quoted : String -> String
quoted text = "'" ++ joinBy "'\\''" (splitAtEach '\'' text) ++ "'"

bashScript : List String
bashScript =
  [ "_gaian() {"
  , "  local word=${COMP_WORDS[COMP_CWORD]} found"
  , "  COMPREPLY=()"
  , "  while IFS= read -r found; do COMPREPLY+=(\"$found\"); done < <(_gaian_words \"$word\")"
  , "}"
  , "_gaian_words() {"
  , "  case ${COMP_WORDS[COMP_CWORD-1]} in"
  ] ++ mapMaybe branch allFlags ++
  [ "    *) if [[ $1 == -* ]]; then \{among (concatMap flagNames allFlags)}"
  , "       else compgen -d -- \"$1\"; compgen -f -- \"$1\" | grep -E '\\.(\{joinBy "|" sourceSuffixes})$'; fi ;;"
  , "  esac"
  , "}"
  , "complete -o filenames -F _gaian gaian"
  ]
  where
    among : List String -> String
    among choices = "compgen -W \{quoted (unwords choices)} -- \"$1\""

    branch : Flag -> Maybe String
    branch flag = map (\command => "    \{joinBy "|" flag.flagNames}) \{command} ;;") $ case followerOf flag of
      NoValue => Nothing
      Directory => Just "compgen -d -- \"$1\""
      OneOf choices => Just (among choices)
      AnyText => Just ":"

zshScript : List String
zshScript =
  ["#compdef gaian", "_arguments -S \\"] ++ concatMap specifications allFlags
    ++ ["  '*:file:_files -g \"*.(\{joinBy "|" sourceSuffixes})\"'"]
  where
    value : Follower -> String
    value NoValue = ""
    value Directory = ":directory:_files -/"
    value (OneOf choices) = ":value:(\{unwords choices})"
    value AnyText = ":value: "

    specifications : Flag -> List String
    specifications flag =
      let described = joinBy "\\:" (splitAtEach ':' flag.purpose) in
      map (\name => "  " ++ quoted "*\{name}[\{described}]\{value (followerOf flag)}" ++ " \\") flag.flagNames

fishScript : List String
fishScript = map (\suffix => "complete -c gaian -k -f -a '(__fish_complete_suffix .\{suffix})'") sourceSuffixes
  ++ map line allFlags
  where
    option : String -> String
    option "-?" = "-s '?'"
    option name = case withoutPrefix "--" name of
      Just long => "-l \{long}"
      Nothing => (if length name == 2 then "-s " else "-o ") ++ pack (drop 1 (unpack name))

    value : Follower -> List String
    value NoValue = []
    value Directory = ["-x -a '(__fish_complete_directories)'"]
    value (OneOf choices) = ["-x -a", quoted (unwords choices)]
    value AnyText = ["-x"]

    line : Flag -> String
    line flag =
      let words = map option flag.flagNames ++ value (followerOf flag) in
      "complete -c gaian \{unwords words} -d \{quoted flag.purpose}"

export
completions : Shell -> String
completions Bash = unlines bashScript
completions Zsh = unlines zshScript
completions Fish = unlines fishScript
