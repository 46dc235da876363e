module Parcels

data Service = Standard | Express | Abroad String

record Parcel where
  constructor MkParcel
  grams : Nat
  service : Service

surcharge : Service -> Nat
surcharge Standard = 0
surcharge Express = 400
surcharge (Abroad _) = 900

interface Priced a where
  cents : a -> Nat

Priced Parcel where
  cents parcel = 250 + parcel.grams + surcharge parcel.service

Priced a => Priced (List a) where
  cents items = sum (map cents items)

main : IO ()
main = do
  let book = MkParcel 300 Standard
  printLn (cents book)
  printLn (cents (the (List Parcel) [book, { service := Abroad "Peru" } book]))
