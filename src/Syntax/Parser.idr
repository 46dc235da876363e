||| Reading source text: a module, its header alone, or one expression.
module Syntax.Parser

import Basic.Diagnostic
import Basic.Span
import Data.IORef
import Support.Escape
import Support.Vector
import Syntax.Lexer
import Syntax.Parse.Cursor
import Syntax.Parse.Declaration
import Syntax.Parse.Expression
import Syntax.Parse.Layout
import Syntax.Parse.Name
import Syntax.Parse.Recovery
import Syntax.Surface
import Syntax.Token

%default covering

runParser : Bool -> (Parser -> IO a) -> File -> String -> IO (Either Diagnostic a)
runParser onlyHeader rule source text = do
  escape <- newEscape
  found <- tokenise onlyHeader source text
  current <- readAt found.tokens 0 >>= newIORef
  parser <- MkParser found current <$> newIORef 0 <*> newIORef []
  catch escape (map Right (rule (parser escape anyExpression (anyDeclaration declarationBlock)))) $ \fault =>
    map (\read => Left (firstFault read fault)) (vectorToList found.tokens)

importLine : Parser -> IO Import
importLine parser = do
  start <- peek parser
  pass parser start
  exported <- accept parser "public"
  (at, text) <- spaceName parser "a module"
  renamed <- acceptIf parser (\token => token.indentation > start.indentation && isWord "as" token)
  alias <- if renamed then map (Just . snd) (spaceName parser "a module") else pure Nothing
  _ <- accept parser ";"
  pure (MkImport at exported text alias)

moduleHeader : Parser -> IO Header
moduleHeader parser = do
  named <- optionalAfter parser "module" (spaceName parser "a module")
  _ <- accept parser ";"
  imports <- repeatWhile parser (isToken "import") (importLine parser)
  pure (MkHeader (map snd named) (maybe (MkSpan TextAtHand 1 1 1 1) fst named) imports)

||| Reads no further than the first token after the imports.
export
parseHeader : String -> IO (Either Diagnostic Header)
parseHeader text = runParser True moduleHeader TextAtHand text

||| Only an error in the header gives no module.
export
parseModule : File -> String -> IO (Either Diagnostic SurfaceModule)
parseModule source text = runParser False wholeModule source text
  where
    wholeModule : Parser -> IO SurfaceModule
    wholeModule parser = do
      header <- moduleHeader parser
      found <- outerDeclarations parser 0
      map (MkSurfaceModule header found parser.lexed.lexerWarnings . reverse) (readIORef parser.marked)

export
parseExpression : String -> IO (Either Diagnostic Expr)
parseExpression text = runParser False wholeExpression TextAtHand text
  where
    wholeExpression : Parser -> IO Expr
    wholeExpression parser = do
      found <- expression parser Everything 0
      EndOfInput <- map kind (peek parser)
        | _ => unexpected parser
      pure found
