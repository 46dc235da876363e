package core

import (
	"fmt"
	"slices"
)

// Program is a directory of core files.
type Program struct {
	Modules []*Module // each after those it imports; otherwise by name
	Globals []*Global // in order of declaration; Globals[i].Index == i
	Hash    string    // SHA-256 of the names and texts of the modules
	Main    *Item     // nil if there is none
}

// Module is one file.
type Module struct {
	Name  string
	Path  string
	Items []*Item          // without the import and name items, which the reader resolves
	sees  map[*Module]bool // itself, and what it imports directly or not
}

// GlobalKind says what a name stands for.
type GlobalKind uint8

// The kinds of names.
const (
	Function GlobalKind = iota
	TypeConstructor
	Constructor
)

func (k GlobalKind) String() string {
	return [...]string{"function", "type constructor", "constructor"}[k]
}

// Global is a declared name: there is one for each, so pointers compare. It is a Term and, unless it is a function, a
// Head. Its fields show the state after the whole program; a checker that goes item by item keeps its own record of
// what has taken effect.
type Global struct {
	Namespace, Base string
	Index           int
	Kind            GlobalKind
	Quantity        Quantity // Zero or Many
	Type            Term
	Declaration     *Item

	// Definition is the Define or Foreign item of a function, or the Constructors item of a type, or nil.
	Definition *Item
	// Replacement is the Replace item of a function, or nil.
	Replacement *Item

	Fields []*Pi   // the leading binders of its type
	Data   *Global // a constructor's type
	Tag    int     // a constructor's position
}

func (g *Global) String() string {
	if g.Namespace == "" {
		return g.Base
	}
	return g.Namespace + "." + g.Base
}

// ItemKind is the keyword of an item.
type ItemKind uint8

// The items that the reader keeps.
const (
	DeclareItem ItemKind = iota
	DataItem
	ConstructorsItem
	DefineItem
	ForeignItem
	ReplaceItem
	MainItem
)

// Item is one line of a file. The types that it declares are in its Global and Constructors.
type Item struct {
	Kind   ItemKind
	Module *Module
	Line   int
	Global *Global

	Nat          bool      // constructors
	Waiting      []int     // constructors: the positions of the fields that are computed when first used
	Constructors []*Global // constructors

	Block   bool      // define
	Inline  bool      // define
	Tree    Tree      // define
	Clauses []*Clause // define

	Quantities []Quantity // foreign
	Specs      []string   // foreign; replace has exactly one
}

// Errorf makes an error at the item.
func (i *Item) Errorf(rule, format string, arguments ...any) *Error {
	return &Error{i.Module.Path, i.Line, i.Global.String(), rule, fmt.Sprintf(format, arguments...)}
}

// Clause is one equation of a function.
type Clause struct {
	Steps []Step
	Arity int // how many of the steps take an argument
	Body  Term
}

// Step matches the variable at Level against Head or, if Head is nil, takes the next argument.
type Step struct {
	Level int
	Head  Head
}

// Head is one of *Global, *Literal, Scalar, Universe, PiHead and DelayHead.
type Head interface{ isHead() }

// PiHead matches a function type.
type PiHead struct{}

// DelayHead matches a suspended value.
type DelayHead struct{}

func (*Global) isHead()   {}
func (*Literal) isHead()  {}
func (Scalar) isHead()    {}
func (Universe) isHead()  {}
func (PiHead) isHead()    {}
func (DelayHead) isHead() {}

// FieldCount is the number of variables that matching a head adds.
func FieldCount(head Head) int {
	switch head := head.(type) {
	case *Global:
		return len(head.Fields)
	case PiHead:
		return 2
	case DelayHead:
		return 1
	}
	return 0
}

// SameHead reports whether two heads match the same values.
func SameHead(left, right Head) bool {
	if literal, ok := left.(*Literal); ok {
		other, ok := right.(*Literal)
		return ok && literal.Equal(other)
	}
	return left == right
}

// Tree is one of Leaf, Missing, *Intro and *Split.
type Tree interface{ isTree() }

// Leaf selects a clause.
type Leaf int

// Missing stops the program.
type Missing struct{}

// Intro takes arguments.
type Intro struct {
	Quantities []Quantity
	Rest       Tree
}

// Split chooses a branch by the head of the variable at Level. Default may be nil.
type Split struct {
	Level    int
	Branches []Branch
	Default  Tree
}

// Chooses reports whether running code must look at the value. It need not if every branch but the first is a
// refutation, which is made of splits alone.
func (s *Split) Chooses() bool {
	return s.Default != nil || slices.ContainsFunc(s.Branches[min(1, len(s.Branches)):], Branch.runs)
}

func (b Branch) runs() bool {
	split, ok := b.Tree.(*Split)
	return !ok || split.Default != nil || slices.ContainsFunc(split.Branches, Branch.runs)
}

// Branch is what follows one head.
type Branch struct {
	Head Head
	Tree Tree
}

func (Leaf) isTree()    {}
func (Missing) isTree() {}
func (*Intro) isTree()  {}
func (*Split) isTree()  {}

// Error is a fault in a core file.
type Error struct {
	Path       string
	Line       int    // 0 if the fault is in no one line
	Definition string // empty if the fault is in no definition
	Rule       string // the rule that is broken, in a word or two
	Message    string
}

func (e *Error) Error() string {
	place, within := e.Path, ""
	if e.Line > 0 {
		place = fmt.Sprintf("%s:%d", e.Path, e.Line)
	}
	if e.Definition != "" {
		within = "in " + e.Definition + ": "
	}
	return fmt.Sprintf("%s: error[%s]: %s%s", place, e.Rule, within, e.Message)
}

// The rules that the reader enforces.
const (
	RuleFile        = "file"
	RuleVersion     = "version"
	RuleSyntax      = "syntax"
	RuleNesting     = "nesting"
	RuleImport      = "import"
	RuleScope       = "scope"
	RuleDeclaration = "declaration"
)
