package interp

import (
	"slices"
	"sync"
	"sync/atomic"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// linker holds the functions of one program. Each is erased, simplified and turned into code when it is first needed,
// under the lock.
type linker struct {
	lock       sync.Mutex
	functions  map[*core.Global]*function
	primitives map[string]*primitive
}

const (
	// inlineSize is the number of nodes up to which a simplified function is inlined. One that is marked inline may
	// have hintFactor times as many, and the source of either may have sourceFactor times as many again.
	inlineSize   = 32
	hintFactor   = 4
	sourceFactor = 4
	// maxWidening is the number of arguments beyond its own that a function may be given in one call.
	maxWidening = 3
	// maxSpecialisation bounds the nesting of dictionaries, which polymorphic recursion would make endless.
	maxSpecialisation = 6
)

// function is a closed term: a definition, a lambda with its free variables as first parameters, or a variant of one
// of those. If it has no parameters it is a constant.
type function struct {
	// reach is the size of a frame in bytes. Until body is set, it is too large for any stack.
	reach atomic.Uint64
	body  code
	wider [maxWidening]atomic.Pointer[function]
	value runtime.Constant

	*linker
	node      *node
	narrowest *function // the function of which this is a wider variant, or else itself
	hinted    bool      // marked inline
	absorbed  bool      // a block that has been made part of its caller
	takes     int       // the arity, if it is set before the source is made, which may then have more parameters
	depth     int       // of the specialisations that led to it

	makeSource  func() *node
	original    *node
	size        int
	simplified  *node
	simplifying bool
	small       bool
	special     map[specialisation]*function
}

type specialisation struct {
	position   int
	dictionary *function
}

const unprepared = 1 << 62

func (l *linker) newFunction(makeSource func() *node) *function {
	f := &function{linker: l, makeSource: makeSource}
	f.node, f.narrowest = &node{kind: globalNode, function: f}, f
	f.reach.Store(unprepared)
	return f
}

func (l *linker) function(global *core.Global) *function {
	f := l.functions[global]
	if f == nil {
		f = l.newFunction(func() *node { return l.erase(global) })
		f.hinted = global.Definition != nil && global.Definition.Inline
		l.functions[global] = f
	}
	return f
}

// source gives the function before simplification. If it is a constant record, as dictionaries are, each field becomes
// a function of its own, so that a method can be found without evaluating anything.
func (f *function) source() *node {
	if f.original != nil {
		return f.original
	}
	f.original = tidy(f.makeSource())
	if f.isRecord() {
		for i, part := range f.original.parts {
			if part.kind != constantNode && part.kind != globalNode {
				method := f.newFunction(func() *node { return part })
				method.depth, f.original.parts[i] = f.depth, method.node
			}
		}
	}
	f.makeSource, f.size = nil, f.original.size()
	return f.original
}

func (f *function) arity() int {
	if f.takes > 0 {
		return f.takes
	}
	return len(f.source().parameters)
}

func (f *function) isRecord() bool {
	return f.source().kind == constructNode && f.source().value.N == 0
}

// isDictionary says that the function is a constant record with a function or a constant among its fields.
func (f *function) isDictionary() bool {
	return f.isRecord() && slices.ContainsFunc(f.source().parts, func(n *node) bool { return n.kind == globalNode })
}

func (f *function) inlineLimit() int {
	if f.hinted {
		return inlineSize * hintFactor
	}
	return inlineSize
}

// simplify gives the function as it runs. The second pass uses what the first has learnt of how variables are used.
func (f *function) simplify() *node {
	if f.simplified != nil {
		return f.simplified
	}
	f.simplifying = true
	body := f.source()
	for range 2 {
		// The parameters stay as they are, even if the body turns out to be a lambda.
		parameters, arguments := freshVariables(f.arity())
		body = simplify(body, parameters, arguments, 4*f.size+200)
	}
	recursive := false
	body.walk(func(n *node) { recursive = recursive || n.function == f.narrowest })
	f.simplified, f.simplifying, f.small = body, false, !recursive && body.size() <= f.inlineLimit()
	return body
}

// inlinable gives a node that may stand for the function in a call with so many arguments, or nil. A constant that
// takes work has none.
func (f *function) inlinable(arguments int) *node {
	if f.isRecord() || f.size > f.inlineLimit()*sourceFactor {
		return nil
	}
	if f.arity() > 0 {
		f = f.widen(min(max(arguments-f.arity(), 0), maxWidening))
	}
	if f.simplifying {
		return nil
	}
	if body := f.simplify(); f.small && (body.kind == lambdaNode || body.isAtom()) {
		return body
	}
	return nil
}

// specialise gives the variant of a function for the first argument that is a constant dictionary, and the other
// arguments; or nil.
func (f *function) specialise(arguments []*node) (*function, []*node) {
	for position, argument := range arguments[:min(len(arguments), f.arity())] {
		if argument.kind != globalNode || !argument.function.isDictionary() {
			continue
		}
		key, depth := specialisation{position, argument.function}, max(f.depth, argument.function.depth)+1
		if depth > maxSpecialisation {
			continue
		}
		if f.special == nil {
			f.special = map[specialisation]*function{}
		}
		if f.special[key] == nil {
			special := f.newFunction(func() *node {
				parameters, others := freshVariables(f.arity() - 1)
				return simplify(f.source(), parameters, slices.Insert(others, position, argument), 0)
			})
			special.depth, special.hinted, f.special[key] = depth, f.hinted, special
		}
		return f.special[key], slices.Delete(arguments, position, position+1)
	}
	return nil, nil
}

// widen gives the variant of a function that takes some more arguments at once. An action is thus given the world
// along with its other arguments, and builds no closure.
func (f *function) widen(extra int) *function {
	if extra == 0 {
		return f
	}
	wider := &f.wider[extra-1]
	if wider.Load() == nil {
		variant := f.newFunction(func() *node {
			parameters, arguments := freshVariables(f.arity() + extra)
			return simplify(f.source(), parameters, arguments, 0)
		})
		variant.takes, variant.hinted, variant.narrowest = f.arity()+extra, f.hinted, f
		wider.Store(variant)
	}
	return wider.Load()
}

// widened is widen for running code, which does not hold the lock.
func (f *function) widened(extra int) *function {
	if wider := f.wider[extra-1].Load(); wider != nil {
		return wider
	}
	f.lock.Lock()
	defer f.lock.Unlock()
	return f.widen(extra)
}

// prepare makes the function's code.
func (f *function) prepare() {
	f.lock.Lock()
	defer f.lock.Unlock()
	if f.reach.Load() == unprepared {
		var slots int
		f.body, slots = generate(f)
		f.reach.Store(uint64(slots * slotSize))
	}
}
