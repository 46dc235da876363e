package interp

import (
	"reflect"
	"slices"
	"strings"

	"gaian/libs/runtime"
)

type thread = runtime.Thread

// primitive is a function of the runtime.
type primitive struct {
	name     string
	arity    int
	function any // from values to a value, perhaps taking the thread first
	// pure says that it has no effect and cannot fail, and comparison that it gives 0 or 1.
	pure, comparison bool
}

func newPrimitive(name string, function any) *primitive {
	signature := reflect.TypeOf(function)
	arity := signature.NumIn()
	if signature.In(0) == reflect.TypeFor[*thread]() {
		arity--
	}
	return &primitive{name: name, arity: arity, function: function}
}

func crash(message value) value { panic(&Fault{Kind: Crashed, Message: message.Text()}) }

func (l *linker) findPrimitive(name string) *primitive {
	if found := l.primitives[name]; found != nil {
		return found
	}
	function, ok := runtime.Primitive(name)
	if !ok {
		return nil
	}
	if name == "crash" {
		function = crash
	}
	found := newPrimitive(name, function)
	operation, _, _ := strings.Cut(name, "_")
	found.comparison = slices.Contains([]string{"lt", "lte", "eq", "gte", "gt"}, operation)
	found.pure = found.comparison || slices.Contains([]string{"add", "sub", "mul", "negate"}, operation) ||
		operation == "cast" && !strings.Contains(name, "Double")
	l.primitives[name] = found
	return found
}

// findForeign gives the first of a function's specs that the runtime has, or nil.
func findForeign(specs []string) *primitive {
	for _, spec := range specs {
		if name, ok := strings.CutPrefix(spec, "gaian:"); ok && foreignFunctions[name] != nil {
			return newPrimitive(spec, foreignFunctions[name])
		}
	}
	return nil
}

// fold applies a primitive to atoms, and computes it if they are small numbers. In a branch that cannot be taken, a
// constant may have any type, so nothing that follows a pointer is tried.
func fold(operation *primitive, atoms []*node) *node {
	if !operation.pure || strings.Contains(operation.name, "String") ||
		slices.ContainsFunc(atoms, func(n *node) bool { return n.kind != constantNode || n.value.P != nil }) {
		return operate(operation, atoms...)
	}
	if unary, ok := operation.function.(func(value) value); ok {
		return constant(unary(atoms[0].value))
	}
	return constant(operation.function.(func(value, value) value)(atoms[0].value, atoms[1].value))
}

func (g *generator) primitive(n *node, top int) code {
	o := g.operands(n.parts, top)
	for position, arity := range callbacks[n.primitive.name] {
		closure := o[position]
		g.reserve(top + arity)
		o[position].code = func(m *machine, f frame) value { return m.export(closure.get(m, f), arity, f.above(top)) }
	}
	if len(o) == 2 {
		if direct := wordCode(n.primitive.name, o[0], o[1]); direct != nil {
			return direct
		}
	}
	switch run := n.primitive.function.(type) {
	case func(value) value:
		return func(m *machine, f frame) value { return run(o[0].get(m, f)) }
	case func(value, value) value:
		return func(m *machine, f frame) value { return run(o[0].get(m, f), o[1].get(m, f)) }
	case func(*thread, value) value:
		return func(m *machine, f frame) value { return run(&m.Thread, o[0].get(m, f)) }
	case func(*thread, value, value) value:
		return func(m *machine, f frame) value { return run(&m.Thread, o[0].get(m, f), o[1].get(m, f)) }
	case func(*thread, value, value, value) value:
		return func(m *machine, f frame) value {
			return run(&m.Thread, o[0].get(m, f), o[1].get(m, f), o[2].get(m, f))
		}
	case func(*thread, value, value, value, value) value:
		return func(m *machine, f frame) value {
			return run(&m.Thread, o[0].get(m, f), o[1].get(m, f), o[2].get(m, f), o[3].get(m, f))
		}
	}
	run := reflect.ValueOf(n.primitive.function)
	return func(m *machine, f frame) value {
		arguments := []reflect.Value{reflect.ValueOf(&m.Thread)}
		for i := range o {
			arguments = append(arguments, reflect.ValueOf(o[i].get(m, f)))
		}
		return run.Call(arguments)[0].Interface().(value)
	}
}

// wordCode gives code without a call for the commonest operations on machine words, or nil.
func wordCode(name string, a, b operand) code {
	switch name {
	case "add_Int":
		return func(m *machine, f frame) value { return runtime.Int(a.get(m, f).N + b.get(m, f).N) }
	case "sub_Int":
		return func(m *machine, f frame) value { return runtime.Int(a.get(m, f).N - b.get(m, f).N) }
	case "eq_Int", "eq_Char":
		return func(m *machine, f frame) value { return runtime.Bool(a.get(m, f).N == b.get(m, f).N) }
	case "lt_Int", "lt_Char":
		return func(m *machine, f frame) value { return runtime.Bool(a.get(m, f).N < b.get(m, f).N) }
	case "lte_Int", "lte_Char":
		return func(m *machine, f frame) value { return runtime.Bool(a.get(m, f).N <= b.get(m, f).N) }
	case "gte_Int", "gte_Char":
		return func(m *machine, f frame) value { return runtime.Bool(a.get(m, f).N >= b.get(m, f).N) }
	case "gt_Int", "gt_Char":
		return func(m *machine, f frame) value { return runtime.Bool(a.get(m, f).N > b.get(m, f).N) }
	}
	return nil
}
