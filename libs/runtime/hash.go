package runtime

import (
	"crypto/sha256"
	"encoding/hex"
)

// HashString is a hash for tables, which is not negative and is the same on every run: FNV-1a, with its high bits
// folded into the low ones.
func HashString(_ *Thread, s Value) Value {
	hash, text := uint64(14695981039346656037), s.Text()
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return Int(int64((hash ^ hash>>32) << 1 >> 1))
}

// Sha256 is the SHA-256 of a string's UTF-8, in hexadecimal.
func Sha256(_ *Thread, s Value) Value {
	sum := sha256.Sum256([]byte(s.Text()))
	return String(hex.EncodeToString(sum[:]))
}

// Fingerprint identifies the running program's code. The seed, or a compiled program's main, sets it.
var Fingerprint string

// ProgramHash gives the Fingerprint.
func ProgramHash(*Thread, Value) Value { return String(Fingerprint) }
