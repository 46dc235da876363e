package interp

import (
	"sync"
	"sync/atomic"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// linker holds the functions of one program. Each is erased, simplified and turned into code when it is first needed,
// under the lock.
type linker struct {
	lock      sync.Mutex
	functions map[*core.Global]*function
}

const (
	// inlineSize is the number of nodes up to which a simplified function is inlined, if it had at most sourceSize.
	inlineSize = 32
	sourceSize = 128
	// maxWidening is the number of arguments beyond its own that a function may be given in one call.
	maxWidening = 3
)

// function is a closed term: a definition, a wider variant of one, or a lambda with its free variables as first
// parameters, of which only the code is kept. If it has no parameters it is a constant.
type function struct {
	compiled atomic.Pointer[compiled]
	value    runtime.Constant

	*linker
	node      *node
	source    func() *node               // gives it before simplification
	wider     [maxWidening + 1]*function // by their extra
	narrowest *function                  // the function of which this is a wider variant, or else itself
	extra     int                        // how many more arguments it takes than that
	absorbed  bool                       // a block that has been made part of its caller

	simplified  *node
	simplifying bool
	small       bool
}

// newFunction makes a function whose source is made when first needed. If that is a constant record, as dictionaries
// are, each field becomes a function of its own, so that a method can be found without evaluating anything.
func (l *linker) newFunction(makeSource func() *node) *function {
	f := &function{linker: l}
	f.node, f.narrowest = &node{kind: globalNode, function: f}, f
	f.source = sync.OnceValue(func() *node {
		source := makeSource()
		for i, part := range source.parts {
			if source.isRecord() && !part.isAtom() {
				source.parts[i] = l.newFunction(func() *node { return part }).node
			}
		}
		return tidy(source)
	})
	return f
}

func (l *linker) function(global *core.Global) *function {
	if l.functions[global] == nil {
		l.functions[global] = l.newFunction(func() *node { return l.erase(global) })
	}
	return l.functions[global]
}

func (f *function) arity() int { return len(f.source().parameters) + f.extra }

// widen gives the variant of a function that takes so many arguments at once, or as near as may be. An action is thus
// given the world along with its other arguments, and builds no closure. A constant has no variants.
func (f *function) widen(arguments int) *function {
	extra := min(arguments-f.arity(), maxWidening)
	if extra <= 0 || f.arity() == 0 {
		return f
	}
	if f.wider[extra] == nil {
		variant := &function{linker: f.linker, source: f.source, narrowest: f, extra: extra}
		variant.node, f.wider[extra] = &node{kind: globalNode, function: variant}, variant
	}
	return f.wider[extra]
}

// simplify gives the function as it runs. Each pass uses what the one before has learnt of how variables are used.
func (f *function) simplify() *node {
	if f.simplified != nil {
		return f.simplified
	}
	f.simplifying = true
	body := f.source()
	fuel, recursive := 4*body.size()+200, false
	for range 3 {
		parameters, arguments := freshVariables(f.arity())
		s := &simplifier{fuel: fuel}
		body = tidy(lambda(parameters, s.block(thunk{body, scope{}}, thunks(arguments, nil))))
	}
	body.walk(func(n *node) { recursive = recursive || n.function == f.narrowest })
	f.simplified, f.simplifying, f.small = body, false, !recursive && body.size() <= inlineSize
	return body
}

// inlinable gives a node that may stand for the function, or nil. A constant that takes work has none.
func (f *function) inlinable() *node {
	if f.simplifying || f.simplified == nil && (f.source().isRecord() || f.source().size() > sourceSize) {
		return nil
	}
	if body := f.simplify(); f.small && (body.kind == lambdaNode || body.isAtom()) {
		return body
	}
	return nil
}

// prepare makes the function's code. Its parameters stay as they are, even if the body has turned out to be a lambda.
func (f *function) prepare() *compiled {
	f.lock.Lock()
	defer f.lock.Unlock()
	if body, arity := f.simplify(), f.arity(); arity == 0 {
		f.compiled.Store(generate(nil, body))
	} else {
		f.compiled.Store(generate(body.parameters[:arity], lambda(body.parameters[arity:], body.parts[0])))
	}
	return f.compiled.Load()
}
