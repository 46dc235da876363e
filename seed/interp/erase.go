package interp

import (
	"fmt"
	"slices"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// eraser turns one definition into a node. A scope holds an atom for each variable, by level, or nil if it is erased.
// For a field that waits, it holds the demand of an atom.
type eraser struct {
	*linker
	item *core.Item
	// large has the clauses and shared terms that are not worth copying, with their functions once those are made.
	large map[any]*function
}

// erase gives the closed node that stands for a function.
func (l *linker) erase(global *core.Global) *node {
	e := &eraser{l, global.Declaration, map[any]*function{}}
	switch {
	case global.Quantity == core.Zero:
		return e.fail(ErasedUsed, "a function of quantity 0 was run")
	case global.Definition == nil:
		return e.fail(Unfinished, "it is declared but not defined")
	}
	e.item = global.Definition
	if e.item.Kind == core.ForeignItem {
		return e.foreign(e.item.Specs, e.item.Quantities)
	}
	if global.Replacement != nil {
		return e.foreign(global.Replacement.Specs, parametersOf(global))
	}
	body := matcher{eraser: e, splits: map[int]split{}}.tree(e.item.Tree)
	if arity := countRunning(parametersOf(global)); isKnot(global, arity) {
		parameters, arguments := freshVariables(arity + 1)
		return lambda(parameters, call(body, arguments...))
	}
	return body
}

// parametersOf gives the quantities of the arguments that a name or primitive takes first.
func parametersOf(head core.Term) (quantities []core.Quantity) {
	switch head := head.(type) {
	case core.Primitive:
		return slices.Repeat([]core.Quantity{core.Zero}, map[core.Primitive]int{"believe_me": 2, "crash": 1}[head])
	case *core.Global:
		if item := head.Definition; head.Kind != core.Function {
			for _, f := range head.Fields {
				quantities = append(quantities, f.Quantity)
			}
		} else if item != nil {
			if intro, ok := item.Tree.(*core.Intro); ok {
				return intro.Quantities
			}
			return item.Quantities
		}
	}
	return quantities
}

func countRunning(quantities []core.Quantity) int {
	return len(slices.DeleteFunc(slices.Clone(quantities), func(q core.Quantity) bool { return q == core.Zero }))
}

func (e *eraser) fail(kind FaultKind, format string, arguments ...any) *node {
	return &node{kind: faultNode, fault: &Fault{kind, e.item, fmt.Sprintf(format, arguments...)}}
}

// foreign gives the first of a function's specs that the runtime has.
func (e *eraser) foreign(specs []string, quantities []core.Quantity) *node {
	given := countRunning(quantities)
	for _, spec := range specs {
		if operation := findForeign(spec); operation != nil && core.Arity(operation.function) != given {
			return e.fail(Unsupported, "%s takes %d arguments, not %d", spec, core.Arity(operation.function), given)
		} else if operation != nil {
			parameters, arguments := freshVariables(given)
			return lambda(parameters, operate(operation, arguments...))
		}
	}
	return e.fail(Unsupported, "the runtime has none of the foreign functions %q", specs)
}

func (e *eraser) term(term core.Term, scope []*node) *node {
	switch term := term.(type) {
	case core.Var:
		if atom := scope[len(scope)-1-int(term)]; atom != nil {
			return atom
		}
		return e.fail(ErasedUsed, "an erased variable was used")
	case *core.Literal:
		return constant(term.Value())
	case *core.Numeral:
		return constant(runtime.Integer(term.Value))
	case *core.Lam:
		if term.Quantity == core.Zero {
			return lambda([]*variable{{}}, e.term(term.Body, append(scope, nil)))
		}
		return e.under(term.Body, scope)
	case *core.Let:
		if term.Quantity == core.Zero {
			return e.term(term.Body, append(scope, nil))
		}
		v := &variable{}
		return let(v, e.term(term.Value, scope), e.term(term.Body, append(scope, local(v))))
	case *core.Delay:
		return lambda([]*variable{{}}, e.term(term.Term, scope))
	case *core.Force:
		return call(e.term(term.Term, scope), unit)
	case *core.Hole:
		return e.fail(Unfinished, "the hole ?%s was run", term.Name)
	case *core.Shared:
		return e.repeated(term, term.Term, scope[len(scope)-term.Free:])
	case core.Universe, core.Scalar:
		return typeValue(typeName(term.(core.Head)))
	case *core.Delayed:
		if term.Infinite {
			return typeValue("Inf", e.term(term.Type, scope))
		}
		return typeValue("Lazy", e.term(term.Type, scope))
	case *core.Pi:
		name := [...]string{core.Zero: "0->", core.One: "1->", core.Many: "->"}[term.Quantity]
		domain := term.Domain
		if term.Quantity == core.Zero {
			domain = core.Universe{}
		}
		return typeValue(name, e.term(domain, scope), e.under(term.Codomain, scope))
	}
	return e.application(term, scope)
}

// under makes a function of a term that has one more variable than the scope.
func (e *eraser) under(body core.Term, scope []*node) *node {
	v := &variable{}
	return lambda([]*variable{v}, e.term(body, append(scope, local(v))))
}

// A type as a value is a constructor whose fields are its name, and then the arguments that are not erased.
func typeName(head core.Head) string {
	switch head.(type) {
	case core.Universe:
		return "Type"
	case core.PiHead:
		return "->"
	}
	return fmt.Sprint(head)
}

func typeValue(name string, arguments ...*node) *node {
	return construct(0, append([]*node{constant(runtime.String(name))}, arguments...)...)
}

// application erases a name, a primitive or an application. An erased argument becomes a blank, which is left out if
// it is among the first arguments of a name or primitive. A call that stops short of one of those waits for it.
func (e *eraser) application(head core.Term, scope []*node) *node {
	var arguments []*node
	for app, ok := head.(*core.App); ok; app, ok = core.Unshare(head).(*core.App) {
		own := make([]*node, len(app.Arguments))
		for i, argument := range app.Arguments {
			if own[i] = unit; argument.Quantity != core.Zero {
				own[i] = e.term(argument.Term, scope)
			}
		}
		head, arguments = app.Function, append(own, arguments...)
	}
	quantities := parametersOf(core.Unshare(head))
	apply := func(all []*node) *node {
		var passed []*node
		for i, argument := range all {
			if i >= len(quantities) || quantities[i] != core.Zero {
				passed = append(passed, argument)
			}
		}
		return e.apply(head, passed, scope)
	}
	if slices.Contains(quantities[min(len(arguments), len(quantities)):], core.Zero) {
		return saturate(len(quantities), arguments, apply)
	}
	return apply(arguments)
}

func (e *eraser) apply(head core.Term, arguments, scope []*node) *node {
	switch name := core.Unshare(head).(type) {
	case core.Primitive:
		return e.primitive(string(name), arguments)
	case *core.Global:
		if name.Kind != core.Function {
			return saturate(len(runningFields(name)), arguments, func(all []*node) *node { return e.build(name, all) })
		}
		callee := e.function(name)
		if onlyDelays(name) && len(arguments) == countRunning(parametersOf(name)) {
			return lambda([]*variable{{}}, call(callee.node, append(arguments, unit)...))
		}
		if body := name.Definition; body != nil && body.Block && len(arguments) > 0 && !callee.absorbed {
			// A block nearly always has one call. Any other, or one from itself, stays a call.
			callee.absorbed = true
			return call(e.erase(name), arguments...)
		}
		return call(callee.node, arguments...)
	}
	return call(e.term(head, scope), arguments...)
}

// onlyDelays says that a function is inline and does nothing but delay a term. A full call of it waits whole.
func onlyDelays(global *core.Global) bool {
	if _, delays := core.Unshare(onlyBody(global)).(*core.Delay); !delays || !global.Definition.Inline {
		return false
	}
	intro, ok := global.Definition.Tree.(*core.Intro)
	return ok && intro.Rest == core.Tree(core.Leaf(0)) && !slices.Contains(intro.Quantities, core.One)
}

// saturate applies something that needs exactly so many arguments.
func saturate(arity int, arguments []*node, build func([]*node) *node) *node {
	if len(arguments) >= arity {
		return call(build(arguments[:arity:arity]), arguments[arity:]...)
	}
	parameters, all := freshVariables(arity)
	return call(lambda(parameters, build(all)), arguments...)
}

func (e *eraser) primitive(name string, arguments []*node) *node {
	if name == "believe_me" {
		return saturate(1, arguments, func(all []*node) *node { return all[0] })
	}
	operation := findPrimitive(name)
	if operation == nil {
		return e.fail(Unsupported, "there is no primitive $%s", name)
	}
	arity := core.Arity(operation.function)
	return saturate(arity, arguments, func(all []*node) *node { return operate(operation, all...) })
}

// runningFields lists the fields of a data or type constructor that are not erased.
func runningFields(global *core.Global) []*core.Pi {
	return slices.DeleteFunc(slices.Clone(global.Fields), func(f *core.Pi) bool { return f.Quantity == core.Zero })
}

func isWorld(f *core.Pi) bool { return core.Unshare(f.Domain) == core.Term(core.World) }

func isNat(constructor *core.Global) bool { return constructor.Data.Definition.Nat }

// isNewtype says that a constructor is represented by its one stored field.
func isNewtype(constructor *core.Global) bool {
	return siblings(constructor) == 1 && len(slices.DeleteFunc(runningFields(constructor), isWorld)) == 1
}

// build applies a data or type constructor to an argument for each of its running fields.
func (e *eraser) build(global *core.Global, arguments []*node) *node {
	if global.Kind == core.TypeConstructor {
		return typeValue(typeName(global), arguments...)
	}
	var stored []*node
	for i, f := range runningFields(global) {
		if waits(global, slices.Index(global.Fields, f)) {
			stored = append(stored, operate(suspend, lambda([]*variable{{}}, arguments[i])))
		} else if !isWorld(f) {
			stored = append(stored, arguments[i])
		} else if !arguments[i].isAtom() {
			// The world is not stored, but computing it may have effects.
			parameters, atoms := freshVariables(len(arguments))
			return call(lambda(parameters, e.build(global, atoms)), arguments...)
		}
	}
	switch {
	case isNat(global) && len(stored) == 1:
		return operate(findPrimitive("add_Integer"), stored[0], constant(runtime.Int(1)))
	case isNewtype(global):
		return stored[0]
	}
	return construct(int64(global.Tag), stored...)
}

// repeated erases a term that may be needed in several places. It copies a small one, and makes a function for the
// repeats of a large one, so that the result stays linear in the text.
func (e *eraser) repeated(key any, term core.Term, scope []*node) *node {
	made, isLarge := e.large[key]
	if !isLarge {
		erased := e.term(term, slices.Clip(scope))
		if erased.size() > inlineSize {
			e.large[key] = nil
		}
		return erased
	}
	// The last parameter is a dummy, without which the function could be a constant.
	parameters, inner := freshVariables(len(scope) + 1)
	arguments := append(slices.Clone(scope), unit)
	for level, atom := range scope {
		if atom == nil {
			inner[level], arguments[level] = nil, unit
		} else if atom.primitive == demand {
			inner[level], arguments[level] = operate(demand, inner[level]), atom.parts[0]
		}
	}
	if made == nil {
		made = e.newFunction(func() *node { return lambda(parameters, e.term(term, inner[:len(scope)])) })
		e.large[key] = made
	}
	return call(made.node, arguments...)
}
