package main

// This file declares what the prelude cannot: the scalar types, `Lazy` and the primitives of core.

import (
	"slices"
	"strings"
)

var wholeScalars = strings.Fields("Int Int8 Int16 Int32 Int64 Bits8 Bits16 Bits32 Bits64 Integer")
var scalars = slices.Concat(wholeScalars, []string{"Double", "Char", "String"})

func convertible(from, to string) bool {
	pair := from + to
	return from != to && pair != "StringChar" && pair != "CharDouble" && pair != "DoubleChar"
}

func (m *module) declarePrimitives() {
	types := map[string]*monotype{}
	for _, name := range append([]string{"%World"}, scalars...) {
		made := &entity{kind: typeEntity, module: m, space: m.name, name: name, visibility: public}
		m.program.entities[name], types[name] = []*entity{made}, named(made)
	}
	lazyEntity.module, lazyEntity.space, lazyEntity.visibility = m, m.name, public
	m.program.entities["Lazy"] = []*entity{lazyEntity}
	variables := rigids([]string{"a", "b"})
	types["a"], types["b"] = variables[0], variables[1]
	declare := func(name, core string, signature ...string) {
		body := types[signature[len(signature)-1]]
		for _, domain := range slices.Backward(signature[:len(signature)-1]) {
			body = arrow(types[domain], body)
		}
		m.program.entities[name] = []*entity{{
			kind: primitiveEntity, module: m, space: m.name, name: name, alias: core, visibility: public,
			scheme: scheme{variables: variables, body: body},
		}}
	}
	each := func(names, suffix string, signature ...string) {
		for _, name := range strings.Fields(names) {
			declare("prim__"+name+suffix, "$"+name+suffix, signature...)
		}
	}
	for _, scalar := range scalars {
		each("lt lte eq gte gt", "_"+scalar, scalar, scalar, "Int")
		if scalar != "Char" && scalar != "String" {
			each("add sub mul div", "_"+scalar, scalar, scalar, scalar)
			each("negate", "_"+scalar, scalar, scalar)
		}
		if slices.Contains(wholeScalars, scalar) {
			each("mod shl shr and or xor", "_"+scalar, scalar, scalar, scalar)
		}
		for _, target := range scalars {
			if convertible(scalar, target) {
				each("cast", "_"+scalar+target, scalar, target)
			}
		}
	}
	each("strLength", "", "String", "Int")
	each("strHead", "", "String", "Char")
	each("strTail strReverse", "", "String", "String")
	each("strIndex", "", "String", "Int", "Char")
	each("strCons", "", "Char", "String", "String")
	each("strAppend", "", "String", "String", "String")
	each("strSubstr", "", "Int", "Int", "String", "String")
	for _, name := range strings.Fields("Exp Log Sin Cos Tan ASin ACos ATan Sqrt Floor Ceiling") {
		each("double", name, "Double", "Double")
	}
	each("doublePow", "", "Double", "Double", "Double")
	declare("believe_me", "$believe_me ~:Type ~:Type", "a", "b")
	declare("idris_crash", "$crash ~:Type", "String", "a")
	declare("%MkWorld", ":world", "%World")
}

// scalarName gives the name of a scalar type or of Nat, and otherwise "".
func scalarName(t *monotype) string {
	found := t.resolved().entity
	if found != nil && found.space == "Prelude" && (found.name == "Nat" || slices.Contains(scalars, found.name)) {
		return found.name
	}
	return ""
}

// conversion gives the function behind `cast`, or nil if the prelude has none for these types.
func (p *program) conversion(source, target *monotype) *term {
	variable := p.locals(1)[0]
	value := use(variable)
	if unify(source, target) {
		return abstract(variable, value)
	}
	from, to := scalarName(source), scalarName(target)
	if from == "" || to == "" || !convertible(from, to) {
		return nil
	}
	if from == "Nat" {
		from, value = "Integer", call(global(p.builtin("natToInteger")), value)
	}
	through := strings.Replace(to, "Nat", "Integer", 1)
	if from != through {
		value = call(global(p.builtin("prim__cast_"+from+through)), value)
	}
	if to == "Nat" {
		value = call(global(p.builtin("integerToNat")), value)
	}
	return abstract(variable, value)
}
