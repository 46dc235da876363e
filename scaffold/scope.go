package main

// This file says what a name stands for.

import (
	"slices"
	"strings"
)

type entityKind int

const (
	functionEntity entityKind = iota
	constructorEntity
	methodEntity
	primitiveEntity
	typeEntity
	synonymEntity
	classEntity
)

// An entity is anything with a global name, or a function of a `where` block.
type entity struct {
	kind       entityKind
	at         position
	module     *module
	space      string
	name       string
	alias      string // its name in core
	visibility visibility
	scheme     scheme // of a synonym, its parameters and body; of a class, its parameters and parents
	arity      int    // the parameters of a type, or the fields of a constructor
	broken     bool   // its declaration failed, so that its uses say nothing

	constructors []*entity // of a type; of a class, that of its dictionaries
	owner        *entity   // the type of a constructor or a projection; the class of a method
	index        int       // the field that a projection or a method selects
	selectors    []*entity // of a class, its parents and then its methods
	instances    []*instance
	fallback     *declaration // the default definition of a method
	instance     *instance    // what a dictionary function builds

	rows     []*row
	captures []*local
	foreign  []string
	defined  bool
	inline   bool
	partial  bool
	block    bool
}

func (e *entity) isType() bool { return e.kind >= typeEntity }

// An environment is a list of what is locally in scope. Each link holds one of its optional fields.
type environment struct {
	name         string
	variable     *local
	variableType *monotype
	function     *entity
	typeVariable *monotype
	given        *constraint
	dictionary   *term
	outer        *environment
}

func (env *environment) find(name string, asType bool) *environment {
	for ; env != nil; env = env.outer {
		if env.name == name && (env.typeVariable != nil) == asType {
			return env
		}
	}
	return nil
}

func (env *environment) withTypes(variables []*monotype) *environment {
	for _, variable := range variables {
		env = &environment{name: variable.name, typeVariable: variable, outer: env}
	}
	return env
}

// assuming adds a dictionary, and its parents.
func (env *environment) assuming(given constraint, dictionary *term) *environment {
	class := given.class
	for i, parent := range class.scheme.constraints {
		inherited := pairing(class.scheme.variables, given.arguments).constraint(parent)
		env = env.assuming(inherited, call(global(class.selectors[i]), dictionary))
	}
	return &environment{given: &given, dictionary: dictionary, outer: env}
}

func (m *module) qualifies(qualifier string, candidate *entity) bool {
	if qualifier == "" || strings.HasSuffix("."+candidate.space, "."+qualifier) {
		return true
	}
	return qualifier == candidate.module.name || m.aliases[qualifier] == candidate.module
}

// lookup gives the visible types, or values, of a name; there is at least one.
func (m *module) lookup(at position, qualifier, name string, asType bool) []*entity {
	var found []*entity
	hint := ""
	for _, candidate := range m.program.entities[name] {
		switch {
		case !m.qualifies(qualifier, candidate):
		case candidate.isType() != asType:
			if hint == "" && slices.Contains(m.visible, candidate.module) {
				hint = "; types and values cannot stand for each other in the subset"
			}
		case candidate.module == m:
			found = append(found, candidate)
		case !slices.Contains(m.visible, candidate.module):
			if candidate.visibility != private {
				hint = "; is `import " + candidate.module.name + "` missing?"
			}
		case candidate.visibility == private:
			hint = "; it is private to " + candidate.module.name
		default:
			found = append(found, candidate)
		}
	}
	if len(found) == 0 {
		fail(at, "undefined name `%s`%s", strings.TrimPrefix(qualifier+"."+name, "."), hint)
	}
	return found
}

// builtin gives a value or a type of the prelude.
func (p *program) builtin(name string) *entity {
	for _, candidate := range p.entities[name] {
		if candidate.module.name == "Prelude" {
			return candidate
		}
	}
	panic(failure(position{}, "the prelude lacks `%s`", name))
}

func describe(candidates []*entity) string {
	var lines strings.Builder
	for _, candidate := range candidates {
		lines.WriteString("\n    " + candidate.space + "." + candidate.name)
		if !candidate.isType() {
			lines.WriteString(" : " + candidate.scheme.body.String())
		}
	}
	return lines.String()
}

// A typeReader converts types as written.
type typeReader struct {
	module *module
	env    *environment
	binds  bool // whether an unknown lower-case name is a new variable
	bound  []*monotype
}

func (r *typeReader) entity(written *typeExpr) *entity {
	found := r.module.lookup(written.at, written.qualifier, written.name, true)
	if len(found) > 1 {
		fail(written.at, "the type `%s` is ambiguous:%s", written.name, describe(found))
	}
	return found[0]
}

func (r *typeReader) variable(written *typeExpr) *monotype {
	if found := r.env.find(written.name, true); found != nil {
		return found.typeVariable
	}
	if !r.binds {
		fail(written.at, "undefined type variable `%s`", written.name)
	}
	variable := &monotype{kind: rigidType, name: written.name}
	r.bound = append(r.bound, variable)
	r.env = r.env.withTypes([]*monotype{variable})
	return variable
}

// read converts a type, which may lack arguments only if unsaturated is set.
func (r *typeReader) read(written *typeExpr, unsaturated bool) *monotype {
	var arguments []*monotype
	for _, argument := range written.arguments {
		arguments = append(arguments, r.read(argument, false))
	}
	switch {
	case written.name == "->":
		return arrow(arguments[0], arguments[1])
	case written.name == "=>":
		fail(written.at, "a constraint may stand only at the start of a signature")
	case written.name == "_":
		return unknown()
	case written.name != "%World" && !isCapitalised(written.name):
		return applyType(r.variable(written), arguments)
	}
	head := r.entity(written)
	if head.broken {
		panic(fault{})
	}
	if head.kind == classEntity {
		fail(written.at, "`%s` is an interface, not a type", head.name)
	}
	if len(arguments) > head.arity || len(arguments) < head.arity && (!unsaturated || head.kind == synonymEntity) {
		fail(written.at, "`%s` takes %d type arguments, but has %d", head.name, head.arity, len(arguments))
	}
	if head.kind != synonymEntity {
		return named(head, arguments...)
	}
	if head.module != r.module && head.visibility != public {
		fail(written.at, "the synonym `%s` unfolds here only if it is `public export`", head.name)
	}
	return pairing(head.scheme.variables, arguments).apply(head.scheme.body)
}

func (r *typeReader) constraints(written *typeExpr) []constraint {
	if written.name == "Pair" {
		return append(r.constraints(written.arguments[0]), r.constraints(written.arguments[1])...)
	}
	result := constraint{class: r.entity(written)}
	if result.class.kind != classEntity || len(written.arguments) != result.class.arity {
		fail(written.at, "expected an interface with all its arguments")
	}
	for _, argument := range written.arguments {
		result.arguments = append(result.arguments, r.read(argument, true))
	}
	return []constraint{result}
}

// context reads the constraints before a type, and gives the rest.
func (r *typeReader) context(written *typeExpr) (all []constraint, rest *typeExpr) {
	for ; written.name == "=>"; written = written.arguments[1] {
		all = append(all, r.constraints(written.arguments[0])...)
	}
	return all, written
}

func (m *module) readScheme(env *environment, written *typeExpr) scheme {
	reader := &typeReader{module: m, env: env, binds: true}
	constraints, rest := reader.context(written)
	body := reader.read(rest, false)
	return scheme{reader.bound, constraints, body}
}
