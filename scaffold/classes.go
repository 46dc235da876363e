package main

// This file handles interfaces: their declarations, their implementations and the search for dictionaries.

import "slices"

type instance struct {
	head    constraint
	builder *entity   // from the dictionaries of its context to its own; the scheme holds that context
	parents []*entity // functions of the same context, like the methods
	methods []*entity
}

func (m *module) declareInterface(written *declaration) {
	reader := &typeReader{module: m, binds: true}
	parents, head := reader.context(written.signature)
	class := m.introduce(classEntity, written.at, m.space, head.name, written.visibility)
	class.arity, class.scheme.constraints = len(head.arguments), parents
	for _, parameter := range head.arguments {
		class.scheme.variables = append(class.scheme.variables, reader.variable(parameter))
	}
	dictionary := m.generate(constructorEntity, written.at, head.name+"#dictionary")
	dictionary.owner, class.constructors = class, []*entity{dictionary}
	for _, parent := range parents {
		class.selectors = append(class.selectors, m.generate(methodEntity, written.at, head.name+"#"+parent.class.name))
	}
	for _, member := range written.members {
		if member.kind != signatureDeclaration {
			if method := m.own(m.space, member.name); method != nil && method.owner == class {
				method.fallback = member
				continue
			}
			fail(member.at, "expected a method of `%s`", class.name)
		}
		method := m.introduce(methodEntity, member.at, m.space, member.name, written.visibility)
		own := m.readScheme(reader.env, member.signature)
		method.owner, method.scheme = class, scheme{
			slices.Concat(class.scheme.variables, own.variables),
			slices.Concat([]constraint{{class, class.scheme.variables}}, own.constraints),
			own.body,
		}
		class.selectors = append(class.selectors, method)
	}
	dictionary.arity = len(class.selectors)
	for i, selector := range class.selectors {
		m.defineSelector(selector, dictionary, i)
	}
}

// declareInstance registers an implementation, and gives the step that checks its methods.
func (m *module) declareInstance(written *declaration) func() {
	reader := &typeReader{module: m, binds: true}
	context, rest := reader.context(written.signature)
	made := &instance{head: reader.constraints(rest)[0]}
	class := made.head.class
	name := class.name
	for _, argument := range made.head.arguments {
		if argument.head().kind != namedType {
			fail(written.at, "an implementation must be for a named type")
		}
		name += "#" + argument.head().entity.name
	}
	part := func(suffix string) *entity {
		function := m.generate(functionEntity, written.at, name+suffix)
		function.scheme, function.defined = scheme{variables: reader.bound, constraints: context}, true
		return function
	}
	made.builder = part("")
	made.builder.visibility, made.builder.instance = written.visibility, made
	actual := pairing(class.scheme.variables, made.head.arguments)
	for _, parent := range class.scheme.constraints {
		made.parents = append(made.parents, part("#"+parent.class.name))
	}
	for _, method := range class.selectors[len(made.parents):] {
		function := part("#" + method.name)
		function.scheme.variables = slices.Concat(reader.bound, method.scheme.variables[class.arity:])
		function.scheme.constraints = slices.Clone(context)
		for _, own := range method.scheme.constraints[1:] {
			function.scheme.constraints = append(function.scheme.constraints, actual.constraint(own))
		}
		function.scheme.body, function.inline = actual.apply(method.scheme.body), written.inline
		made.methods = append(made.methods, function)
	}
	class.instances = append(class.instances, made)
	return func() {
		m.defineMethods(made, written)
		m.defineDictionary(made, actual)
	}
}

func (m *module) defineMethods(made *instance, written *declaration) {
	class := made.head.class
	methods := class.selectors[len(made.parents):]
	stated := map[string]*declaration{}
	for _, member := range written.members {
		known := slices.ContainsFunc(methods, func(method *entity) bool { return method.name == member.name })
		if !known || member.kind != clausesDeclaration || stated[member.name] != nil {
			fail(member.at, "expected the clauses of a further method of `%s`", class.name)
		}
		stated[member.name] = member
	}
	for i, method := range methods {
		switch clauses := stated[method.name]; {
		case clauses != nil:
			made.methods[i].inline = made.methods[i].inline || clauses.inline
			m.defineTopLevel(m, made.methods[i], clauses)
		case method.fallback != nil:
			m.defineTopLevel(class.module, made.methods[i], method.fallback)
		default:
			m.report(failure(written.at, "this implementation lacks `%s`", method.name))
		}
	}
}

// defineDictionary wraps each method in lambdas, so that building a dictionary runs none of them.
func (m *module) defineDictionary(made *instance, actual substitution) {
	class, at := made.head.class, made.builder.at
	c := &checker{module: m, home: m, root: made.builder}
	env, context := c.assume(nil, made.builder.scheme)
	define := func(function *entity, body *term) {
		function.rows = []*row{{at: at, patterns: bindings(context), body: body}}
		m.lower([]*entity{function})
	}
	var fields []*term
	for i, parent := range class.scheme.constraints {
		dictionary := c.want(env, at, actual.constraint(parent))
		c.finish()
		define(made.parents[i], dictionary)
		fields = append(fields, call(global(made.parents[i]), uses(context)...))
	}
	for _, method := range made.methods {
		domains, _ := method.scheme.body.domains()
		arguments := m.program.locals(len(method.scheme.constraints) - len(context) + len(domains))
		field := call(global(method), uses(slices.Concat(context, arguments))...)
		for _, argument := range slices.Backward(arguments) {
			field = abstract(argument, field)
		}
		fields = append(fields, field)
	}
	define(made.builder, call(global(class.constructors[0]), fields...))
}

// A goal is a dictionary that is still to be found.
type goal struct {
	env    *environment
	at     position
	wanted constraint
	result *term
}

func (c *checker) want(env *environment, at position, wanted constraint) *term {
	result := node(pendingTerm)
	c.goals = append(c.goals, goal{env, at, wanted, result})
	return result
}

// search gives nil while the types are not known well enough.
func (c *checker) search(next goal) *term {
	wanted := next.wanted
	for _, argument := range wanted.arguments {
		if argument.head().kind == unknownType {
			return nil
		}
	}
	for env := next.env; env != nil; env = env.outer {
		if env.given != nil && unify(env.given.asType(), wanted.asType()) {
			return env.dictionary
		}
	}
	hint := ""
	for _, candidate := range wanted.class.instances {
		builder := candidate.builder
		fresh := freshFor(builder.scheme.variables)
		if !unify(fresh.constraint(candidate.head).asType(), wanted.asType()) {
			continue
		}
		if builder.module != c.home && (builder.visibility == private || !c.home.reaches[builder.module]) {
			hint = "; the one in " + builder.module.name + " is not exported, or not imported"
			continue
		}
		var context []*term
		for _, needed := range builder.scheme.constraints {
			context = append(context, c.want(next.env, next.at, fresh.constraint(needed)))
		}
		return call(global(builder), context...)
	}
	if wanted.class.name == "Cast" {
		if conversion := c.home.program.conversion(wanted.arguments[0], wanted.arguments[1]); conversion != nil {
			return call(global(wanted.class.constructors[0]), conversion)
		}
	}
	panic(failure(next.at, "there is no implementation of `%s`%s", wanted.asType(), hint))
}

// searchAll tells whether it found anything.
func (c *checker) searchAll() (progress bool) {
	var stuck []goal
	for len(c.goals) > 0 {
		next := c.goals[0]
		c.goals = c.goals[1:]
		if found := c.search(next); found != nil {
			next.result.parts, progress = []*term{found}, true
		} else {
			stuck = append(stuck, next)
		}
	}
	c.goals = stuck
	return progress
}

// defaultNumber makes one undetermined number an Integer.
func (c *checker) defaultNumber() bool {
	for _, next := range c.goals {
		if next.wanted.class.name == "Num" && unify(next.wanted.arguments[0], c.builtinType("Integer")) {
			return true
		}
	}
	return false
}
