// Package core holds the syntax of the core format (docs/reference/core.md) and reads it from text.
//
// The reader guarantees what needs no evaluation: every name is declared once, before its use, in a module that the
// user imports; every index, level and clause number is in range; and a data or constructor type is a literal chain of
// binders. Types, quantities and coverage are left to the kernel.
package core

import (
	"math/big"
	"slices"
)

// Quantity says how often a variable may be used at run time.
type Quantity uint8

// The three quantities, written 0, 1 and w.
const (
	Zero Quantity = iota
	One
	Many
)

func (q Quantity) String() string { return [...]string{"0", "1", "w"}[q] }

// Scalar is a built-in type. It is a Term and a Head.
type Scalar uint8

// The scalars. Those up to Integer are whole numbers.
const (
	Int Scalar = iota
	Int8
	Int16
	Int32
	Int64
	Bits8
	Bits16
	Bits32
	Bits64
	Integer
	Double
	Char
	String
	World
)

var scalarNames = [...]string{
	"Int", "Int8", "Int16", "Int32", "Int64", "Bits8", "Bits16", "Bits32", "Bits64", "Integer",
	"Double", "Char", "String", "World",
}

// String gives the scalar's name without the colon.
func (s Scalar) String() string { return scalarNames[s] }

// IsWhole reports whether the scalar is a type of whole numbers.
func (s Scalar) IsWhole() bool { return s <= Integer }

// ScalarNamed finds a scalar by its name without the colon.
func ScalarNamed(name string) (Scalar, bool) {
	scalar := slices.Index(scalarNames[:], name)
	return Scalar(scalar), scalar >= 0
}

// Holds reports whether a number is in the range of a whole scalar, or is the code of a Char.
func (s Scalar) Holds(number *big.Int) bool {
	switch s {
	case Integer:
		return true
	case Int, Int64:
		return number.IsInt64()
	case Int8, Int16, Int32:
		limit := int64(1) << (8<<(s-Int8) - 1)
		return number.IsInt64() && -limit <= number.Int64() && number.Int64() < limit
	case Char:
		return number.IsUint64() && number.Uint64() <= 0x10FFFF
	}
	return s.IsWhole() && number.Sign() >= 0 && number.BitLen() <= 8<<(s-Bits8)
}

// Term is one of Var, *Global, Primitive, Universe, Scalar, *Literal, *App, *Pi, *Lam, *Let, *Delayed, *Delay, *Force,
// *Numeral, *Hole and *Shared.
type Term interface{ isTerm() }

// Var is a de Bruijn index: 0 is the innermost variable.
type Var int

// Primitive is the name of a primitive without the dollar. The reader does not check that it exists.
type Primitive string

// Universe is :Type. It is a Term and a Head.
type Universe struct{}

// App applies a function to one argument or more.
type App struct {
	Function  Term
	Arguments []Argument
}

// Argument is a term and the quantity at which it is passed.
type Argument struct {
	Quantity Quantity
	Term     Term
}

// Pi is a function type. Pinned is nil unless it is a :pin, which stands only in the leading chain of an item's type.
type Pi struct {
	Quantity Quantity
	Name     string
	Domain   Term
	Pinned   Term
	Codomain Term
}

// Lam is a function.
type Lam struct {
	Quantity Quantity
	Name     string
	Body     Term
}

// Let names a value.
type Let struct {
	Quantity Quantity
	Name     string
	Type     Term
	Value    Term
	Body     Term
}

// Delayed is the type (:Lazy Type), or (:Inf Type) if it is Infinite.
type Delayed struct {
	Infinite bool
	Type     Term
}

// Delay suspends a term.
type Delay struct{ Term Term }

// Force runs a suspended term.
type Force struct{ Term Term }

// Numeral is a number of an unindexed nat type.
type Numeral struct {
	Type  *Global
	Value *big.Int
}

// Hole is a term that has not been written yet.
type Hole struct{ Name string }

// Shared wraps a term that occurs more than once: (:= term) and each of its repeats are one pointer. A walk that does
// not remember them can take exponential time.
type Shared struct {
	Term   Term
	Free   int // one more than the greatest free index, so 0 if the term is closed
	Lowest int // no free index is less
	height int
}

func (Var) isTerm()       {}
func (*Global) isTerm()   {}
func (Primitive) isTerm() {}
func (Universe) isTerm()  {}
func (Scalar) isTerm()    {}
func (*Literal) isTerm()  {}
func (*App) isTerm()      {}
func (*Pi) isTerm()       {}
func (*Lam) isTerm()      {}
func (*Let) isTerm()      {}
func (*Delayed) isTerm()  {}
func (*Delay) isTerm()    {}
func (*Force) isTerm()    {}
func (*Numeral) isTerm()  {}
func (*Hole) isTerm()     {}
func (*Shared) isTerm()   {}

// Unshare removes the Shared wrappers at the top of a term.
func Unshare(term Term) Term {
	for shared, ok := term.(*Shared); ok; shared, ok = term.(*Shared) {
		term = shared.Term
	}
	return term
}
