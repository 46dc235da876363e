||| How an operator groups: plain data, kept in a module's interface.
module Syntax.Fixity

%default total

public export
data FixityKind = InfixLeft | InfixRight | InfixNone | PrefixOnly

||| The keyword that declares a fixity of this kind.
export
fixityKeyword : FixityKind -> String
fixityKeyword InfixLeft = "infixl"
fixityKeyword InfixRight = "infixr"
fixityKeyword InfixNone = "infix"
fixityKeyword PrefixOnly = "prefix"

export
Eq FixityKind where
  left == right = fixityKeyword left == fixityKeyword right

||| Whether the left operand binds a variable in the right one.
public export
data BindingKind = NotBinding | TypeBinding | AutoBinding

export
Eq BindingKind where
  NotBinding == NotBinding = True
  TypeBinding == TypeBinding = True
  AutoBinding == AutoBinding = True
  _ == _ = False

public export
record Fixity where
  constructor MkFixity
  ||| The namespace of the declaration, dotted, starting with its module's name.
  fixitySpace : String
  ||| The operator, without brackets or backticks.
  fixityOperator : String
  fixityKind : FixityKind
  fixityLevel : Int
  fixityBinding : BindingKind
