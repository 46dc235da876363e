||| Counting the set bits of a word, in a way that also reduces in types.
module Data.Bits.Count

%default total

||| The number of bits that are set. It adds them up in ever wider fields of the word.
public export
countSetBits : Bits64 -> Nat
countSetBits word =
  let pairs = word - prim__and_Bits64 (prim__shr_Bits64 word 1) 0x5555555555555555
      nibbles = prim__and_Bits64 pairs 0x3333333333333333
                  + prim__and_Bits64 (prim__shr_Bits64 pairs 2) 0x3333333333333333
      bytes = prim__and_Bits64 (nibbles + prim__shr_Bits64 nibbles 4) 0x0f0f0f0f0f0f0f0f
  in integerToNat (prim__cast_Bits64Integer (prim__shr_Bits64 (bytes * 0x0101010101010101) 56))
