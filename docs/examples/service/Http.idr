||| A server on Go's `net/http`, whose handlers must answer each request exactly once.
module Http

import public Control.Linear.LIO
import System.Go

%default covering

Writer : Type
Writer = Handle "net/http.ResponseWriter"

GoRequest : Type
GoRequest = Handle "*net/http.Request"

%foreign "go:net.Listen"
netListen : (network : String) -> (address : String) -> IO (Either String (Handle "net.Listener"))

%foreign "go:method Addr"
listenerAddress : Handle "net.Listener" -> Handle "net.Addr"

%foreign "go:method String"
addressText : Handle "net.Addr" -> String

%foreign "go:net/http.Serve"
httpServe : Handle "net.Listener" -> As "net/http.HandlerFunc" (Writer -> GoRequest -> IO ()) -> IO (Either String ())

%foreign "go:field Method"
requestMethod : GoRequest -> String

%foreign "go:field URL"
requestURL : GoRequest -> Handle "*net/url.URL"

%foreign "go:field Path"
urlPath : Handle "*net/url.URL" -> String

%foreign "go:method WriteHeader"
writeHeader : Writer -> (status : Int) -> IO ()

%foreign "go:io.WriteString"
writeString : Writer -> String -> IO ()

public export
record Request where
  constructor MkRequest
  method : String
  path : String

||| The duty to answer one request. Its constructor is private, so only `respond` can use one up.
export
data Reply = MkReply Writer

public export
Handler : Type
Handler = Request -> (1 reply : Reply) -> L IO ()

export
respond : (1 reply : Reply) -> (status : Int) -> (body : String) -> L IO ()
respond (MkReply writer) status body = do
  liftIO1 (writeHeader writer status)
  liftIO1 (writeString writer body)

||| Listens, tells `ready` the address, and serves each request on a thread of its own. It ends only if it fails, and
||| gives the cause.
export
serve : (address : String) -> (ready : String -> IO ()) -> Handler -> IO String
serve address ready handler = do
  Right listener <- netListen "tcp" address
    | Left cause => pure cause
  ready (addressText (listenerAddress listener))
  outcome <- httpServe listener $ \writer, request =>
    run (handler (MkRequest (requestMethod request) (urlPath (requestURL request))) (MkReply writer))
  pure (either id (const "the server stopped") outcome)
