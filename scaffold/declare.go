package main

// This file checks the declarations of a module, but for interfaces and their implementations.

import (
	"fmt"
	"slices"
	"strings"
)

// generate makes an entity that source text cannot mention.
func (m *module) generate(kind entityKind, at position, name string) *entity {
	alias := strings.Map(func(char rune) rune {
		if char < 128 && (isNameChar(char) || char == '.' || char == '#') {
			return char
		}
		return '_'
	}, m.name+"."+name)
	made := &entity{kind: kind, at: at, module: m, space: m.space, name: name, alias: alias}
	if m.program.aliases[alias]++; m.program.aliases[alias] > 1 {
		made.alias = fmt.Sprintf("%s##%d", alias, m.program.aliases[alias])
	}
	m.entities = append(m.entities, made)
	return made
}

func (m *module) own(space, name string) *entity {
	for _, candidate := range m.program.entities[name] {
		if candidate.module == m && candidate.space == space {
			return candidate
		}
	}
	return nil
}

func (m *module) introduce(kind entityKind, at position, space, name string, seen visibility) *entity {
	if earlier := m.own(space, name); earlier != nil {
		fail(at, "`%s` is already defined at line %d", name, earlier.at.line)
	}
	made := m.generate(kind, at, name)
	made.space, made.visibility = space, seen
	m.program.entities[name] = append(m.program.entities[name], made)
	return made
}

func rigids(names []string) (variables []*monotype) {
	for _, name := range names {
		variables = append(variables, &monotype{kind: rigidType, name: name})
	}
	return variables
}

// sign gives an entity its type. If that fails, every use of it is accepted.
func (m *module) sign(signed *entity, read func() scheme) {
	if signed.broken = !m.attempt(func() { signed.scheme = read() }); signed.broken {
		anything := rigids([]string{"broken"})
		signed.scheme = scheme{variables: anything, body: anything[0]}
	}
}

func (m *module) declareAll(declarations []*declaration) {
	for _, next := range declarations {
		switch next.kind {
		case mutualDeclaration:
			m.declareTogether(next.members)
		case namespaceDeclaration:
			outer := m.space
			m.space += "." + next.name
			m.declareAll(next.members)
			m.space = outer
		default:
			m.declareTogether([]*declaration{next})
		}
	}
}

// declareTogether checks declarations that may refer to each other.
func (m *module) declareTogether(group []*declaration) {
	var bodies []func()
	each := func(kind declarationKind, step func(*declaration)) {
		for _, next := range group {
			if next.kind == kind {
				m.attempt(func() { step(next) })
			}
		}
	}
	each(dataDeclaration, m.declareType)
	each(synonymDeclaration, m.declareSynonym)
	each(dataDeclaration, m.declareConstructors)
	each(interfaceDeclaration, m.declareInterface)
	each(signatureDeclaration, m.declareFunction)
	each(implementationDeclaration, func(next *declaration) { bodies = append(bodies, m.declareInstance(next)) })
	each(clausesDeclaration, m.defineFunction)
	each(mutualDeclaration, func(next *declaration) { fail(next.at, "`mutual` blocks do not nest") })
	for _, check := range bodies {
		m.attempt(check)
	}
}

func (m *module) declareType(data *declaration) {
	if earlier := m.own(m.space, data.name); earlier != nil && earlier.kind == typeEntity && earlier.constructors == nil {
		earlier.visibility = max(earlier.visibility, data.visibility)
		return
	}
	m.introduce(typeEntity, data.at, m.space, data.name, data.visibility).arity = len(data.parameters)
}

func (m *module) declareSynonym(synonym *declaration) {
	made := m.introduce(synonymEntity, synonym.at, m.space, synonym.name, synonym.visibility)
	made.arity, made.broken = len(synonym.parameters), true
	if synonym.signature == nil {
		fail(synonym.at, "`%s` has no definition", synonym.name)
	}
	variables := rigids(synonym.parameters)
	reader := &typeReader{module: m, env: (*environment)(nil).withTypes(variables)}
	made.scheme, made.broken = scheme{variables: variables, body: reader.read(synonym.signature, false)}, false
}

func (m *module) declareConstructors(data *declaration) {
	family := m.own(m.space, data.name)
	inside := private
	if family.visibility == public {
		inside = public
	}
	variables := rigids(data.parameters)
	reader := &typeReader{module: m, env: (*environment)(nil).withTypes(variables)}
	whole := named(family, variables...)
	for _, written := range data.constructors {
		m.attempt(func() {
			made := m.introduce(constructorEntity, written.at, m.space, written.name, inside)
			made.owner, family.constructors = family, append(family.constructors, made)
			m.sign(made, func() scheme {
				if written.signature != nil {
					return m.readScheme(nil, written.signature)
				}
				body := whole
				for _, field := range slices.Backward(written.fields) {
					fieldType := unknown()
					m.attempt(func() { fieldType = reader.read(field, false) })
					body = arrow(fieldType, body)
				}
				return scheme{variables: variables, body: body}
			})
			fields, _ := made.scheme.body.domains()
			made.arity = len(fields)
			for i, label := range written.labels {
				for _, name := range []string{label, "." + label} {
					projection := m.introduce(functionEntity, written.at, m.space+"."+data.name, name, inside)
					projection.scheme = scheme{variables: variables, body: arrow(whole, fields[i])}
					m.defineSelector(projection, made, i)
				}
			}
		})
	}
}

// defineSelector makes a function give one field of the only constructor of a type.
func (m *module) defineSelector(selector, constructor *entity, index int) {
	fields := m.program.locals(constructor.arity)
	selector.owner, selector.index, selector.inline, selector.defined = constructor.owner, index, true, true
	selector.rows = []*row{{
		patterns: []*pattern{{constructor: constructor, fields: bindings(fields)}},
		body:     use(fields[index]),
	}}
	m.lower([]*entity{selector})
}

func (m *module) declareFunction(signature *declaration) {
	made := m.introduce(functionEntity, signature.at, m.space, signature.name, signature.visibility)
	made.inline, made.partial, made.foreign = signature.inline, signature.partial, signature.foreign
	m.sign(made, func() scheme { return m.readScheme(nil, signature.signature) })
	made.defined = made.foreign != nil
}

func (m *module) defineFunction(clauses *declaration) {
	function := m.own(m.space, clauses.name)
	switch {
	case function == nil && clauses.damaged:
		return
	case function == nil || function.kind != functionEntity:
		fail(clauses.at, "`%s` has no signature", clauses.name)
	case function.defined:
		fail(clauses.at, "`%s` is already defined", clauses.name)
	}
	m.defineTopLevel(m, function, clauses)
}

// defineTopLevel checks clauses, whose names are those in view in the given module, and writes their core.
func (m *module) defineTopLevel(view *module, function *entity, clauses *declaration) {
	function.defined = true
	if function.broken {
		return
	}
	c := &checker{module: view, home: m, root: function}
	before := m.program.errors
	c.function(nil, function, clauses, true)
	if m.program.errors == before {
		m.lower(append(c.lifted, function))
	}
}

func (m *module) reportUndefined() {
	for _, declared := range m.entities {
		if declared.kind == functionEntity && !declared.defined && !m.unparsed {
			m.report(failure(declared.at, "`%s` has no definition", declared.name))
		}
	}
}
