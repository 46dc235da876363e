package main

// This file checks expressions against types.

import (
	"slices"
	"strconv"
	"strings"
)

// A checker checks one top-level function.
type checker struct {
	module    *module // whose names are in view
	home      *module // where the function goes
	root      *entity
	lifted    []*entity // the functions of its `where` blocks
	goals     []goal
	postponed []postponement
	finishers []func() // run when all types are known
}

// A postponement is a step that waits for a type. It gives up with its complaint.
type postponement struct {
	retry     func() bool
	complaint func() fault
}

func (c *checker) builtinType(name string) *monotype { return named(c.home.program.builtin(name)) }

func (c *checker) postpone(retry func() bool, complaint func() fault) {
	if !retry() {
		c.postponed = append(c.postponed, postponement{retry, complaint})
	}
}

// wake retries what was postponed, and tells whether any of it went through.
func (c *checker) wake() (progress bool) {
	for again := true; again; {
		waiting := c.postponed
		c.postponed, again = nil, false
		for _, next := range waiting {
			if next.retry() {
				again, progress = true, true
			} else {
				c.postponed = append(c.postponed, next)
			}
		}
	}
	return progress
}

func (c *checker) finish() {
	for c.wake() || c.searchAll() || c.defaultNumber() {
	}
	if len(c.postponed) > 0 {
		panic(c.postponed[0].complaint())
	}
	if len(c.goals) > 0 {
		fail(c.goals[0].at, "the type in `%s` is not determined", c.goals[0].wanted.asType())
	}
	for _, finisher := range c.finishers {
		finisher()
	}
	c.finishers = nil
}

func expectType(at position, what string, expected, found *monotype) {
	if !unify(expected, found) {
		fail(at, "%s has the wrong type\n    expected: %s\n       found: %s", what, expected, found)
	}
}

// assume brings the variables and dictionaries of a signature into scope.
func (c *checker) assume(env *environment, signature scheme) (*environment, []*local) {
	env = env.withTypes(signature.variables)
	dictionaries := c.home.program.locals(len(signature.constraints))
	for i, given := range signature.constraints {
		env = env.assuming(given, use(dictionaries[i]))
	}
	return env, dictionaries
}

// function checks clauses. At the top level each is finished, or fails, on its own.
func (c *checker) function(env *environment, function *entity, clauses *declaration, topLevel bool) {
	env, dictionaries := c.assume(env, function.scheme)
	function.partial = function.partial || clauses.damaged || c.root.partial
	for _, written := range clauses.clauses {
		check := func() {
			if len(written.patterns) != len(clauses.clauses[0].patterns) {
				fail(written.at, "the clauses of `%s` differ in their number of patterns", clauses.name)
			}
			checked := c.clause(env, written, function.scheme.body)
			checked.patterns = append(bindings(dictionaries), checked.patterns...)
			function.rows = append(function.rows, checked)
		}
		if !topLevel {
			check()
			continue
		}
		c.goals, c.postponed, c.finishers = nil, nil, nil
		c.module.attempt(func() {
			check()
			c.finish()
		})
	}
}

func (c *checker) clause(env *environment, written *clause, signature *monotype) *row {
	checked := &row{at: written.at}
	scope := &patternScope{checker: c, env: env}
	for _, next := range written.patterns {
		domain, codomain := unknown(), unknown()
		if !unify(signature, arrow(domain, codomain)) {
			fail(next.at, "there is no argument for this pattern: the type here is %s", signature)
		}
		checked.patterns, signature = append(checked.patterns, scope.check(next, domain)), codomain
	}
	checked.body = c.check(c.localFunctions(scope.env, written.locals), written.body, signature)
	return checked
}

func (c *checker) localFunctions(env *environment, declarations []*declaration) *environment {
	var declared []*entity
	var visit func([]*declaration)
	visit = func(group []*declaration) {
		for _, next := range group {
			switch next.kind {
			case mutualDeclaration:
				ordered := slices.Clone(next.members)
				slices.SortStableFunc(ordered, func(a, b *declaration) int { return int(a.kind - b.kind) })
				visit(ordered)
			case signatureDeclaration:
				signature := c.module.readScheme(env, next.signature)
				made := c.home.generate(functionEntity, next.at, c.root.name+"#"+next.name)
				made.scheme, made.inline, made.partial, made.defined = signature, next.inline, next.partial, true
				declared = append(declared, made)
				env = &environment{name: next.name, function: made, outer: env}
			case clausesDeclaration:
				found := env.find(next.name, false)
				if found == nil || !slices.Contains(declared, found.function) || found.function.rows != nil {
					fail(next.at, "`%s` has no signature of its own in this `where` block", next.name)
				}
				c.function(env, found.function, next, false)
			default:
				fail(next.at, "a `where` block holds only functions in the subset")
			}
		}
	}
	visit(declarations)
	for _, function := range declared {
		if function.rows == nil {
			fail(function.at, "this function has no definition")
		}
	}
	c.lifted = append(c.lifted, declared...)
	return env
}

func quoted(text string) string {
	var result strings.Builder
	for _, char := range text {
		switch {
		case char == '"' || char == '\\':
			result.WriteString(`\` + string(char))
		case char < 32 || char >= 127 && char < 160:
			result.WriteString(`\u{` + strconv.FormatInt(int64(char), 16) + "}")
		default:
			result.WriteRune(char)
		}
	}
	return `"` + result.String() + `"`
}

// fixedLiteral checks a literal that is not overloaded, and gives its core text.
func (c *checker) fixedLiteral(e *expr, expected *monotype) string {
	name, text := "String", quoted(e.text)
	switch e.kind {
	case charExpr:
		name, text = "Char", "(:Char "+e.text+")"
	case doubleExpr:
		name, text = "Double", `(:Double "`+e.text+`")`
	}
	expectType(e.at, "this literal", expected, c.builtinType(name))
	return text
}

func (c *checker) annotation(env *environment, written *typeExpr) *monotype {
	return (&typeReader{module: c.module, env: env}).read(written, false)
}

func (c *checker) check(env *environment, e *expr, expected *monotype) *term {
	if inner := expected.delayed(); inner != nil {
		return node(delayTerm, c.check(env, e, inner))
	}
	switch e.kind {
	case integerExpr:
		dictionary := c.want(env, e.at, constraint{c.home.program.builtin("Num"), []*monotype{expected}})
		return &term{kind: numberTerm, text: e.text, numberType: expected, parts: []*term{dictionary}}
	case doubleExpr, charExpr, stringExpr:
		return literal(c.fixedLiteral(e, expected))
	case typedExpr:
		stated := c.annotation(env, e.annotation)
		expectType(e.at, "this expression", expected, stated)
		return c.check(env, e.parts[0], stated)
	case lambdaExpr:
		domain, codomain := unknown(), unknown()
		expectType(e.at, "this function", expected, arrow(domain, codomain))
		argument := c.home.program.locals(1)[0]
		return abstract(argument, c.match(env, e, use(argument), domain, codomain))
	case caseExpr:
		scrutinee := unknown()
		return c.match(env, e, c.check(env, e.parts[0], scrutinee), scrutinee, expected)
	case updateExpr:
		return c.update(env, e, expected)
	case wildExpr, asExpr:
		fail(e.at, "this may stand only in a pattern")
	}
	return c.application(env, e, expected)
}

func (c *checker) match(env *environment, e *expr, scrutinee *term, from, to *monotype) *term {
	result := &term{kind: matchTerm, at: e.at, parts: []*term{scrutinee}}
	for _, written := range e.alternatives {
		result.rows = append(result.rows, c.clause(env, written, arrow(from, to)))
	}
	return result
}

func (c *checker) instantiate(env *environment, at position, function *entity) (*term, *monotype) {
	fresh := freshFor(function.scheme.variables)
	var dictionaries []*term
	for _, needed := range function.scheme.constraints {
		dictionaries = append(dictionaries, c.want(env, at, fresh.constraint(needed)))
	}
	return call(global(function), dictionaries...), fresh.apply(function.scheme.body)
}

func (c *checker) candidates(name *expr) []*entity {
	if name.kind == builtinExpr {
		return []*entity{c.home.program.builtin(name.text)}
	}
	return c.module.lookup(name.at, name.qualifier, name.text, false)
}

func fitting(candidates []*entity, wanted *monotype) (fit []*entity) {
	for _, candidate := range candidates {
		if unifiable(freshFor(candidate.scheme.variables).apply(candidate.scheme.body), wanted) {
			fit = append(fit, candidate)
		}
	}
	return fit
}

// head infers the head of an application. An overloaded name waits until only one meaning fits.
func (c *checker) head(env *environment, head *expr, count int, expected *monotype) (*term, *monotype) {
	shape := expected
	for range count {
		shape = arrow(unknown(), shape)
	}
	if head.kind != nameExpr && head.kind != builtinExpr {
		return c.check(env, head, shape), shape
	}
	if found := env.find(head.text, false); found != nil && head.kind == nameExpr && head.qualifier == "" {
		if found.function != nil {
			return c.instantiate(env, head.at, found.function)
		}
		return use(found.variable), found.variableType
	}
	candidates := c.candidates(head)
	if len(candidates) == 1 {
		return c.instantiate(env, head.at, candidates[0])
	}
	result := node(pendingTerm)
	c.postpone(func() bool {
		fit := fitting(candidates, shape)
		if len(fit) == 0 {
			fail(head.at, "no meaning of `%s` has the type %s:%s", head.text, shape, describe(candidates))
		}
		if len(fit) == 1 {
			chosen, chosenType := c.instantiate(env, head.at, fit[0])
			result.parts = []*term{chosen}
			expectType(head.at, "this name", shape, chosenType)
		}
		return len(fit) == 1
	}, func() fault {
		return failure(head.at, "`%s` is ambiguous:%s", head.text, describe(fitting(candidates, shape)))
	})
	return result, shape
}

// application lets the expected type inform the arguments, and checks functions among them last.
func (c *checker) application(env *environment, e *expr, expected *monotype) *term {
	head, arguments := e.spine()
	what := "this expression"
	if head.text != "" && (head.kind == nameExpr || len(arguments) == 0) {
		if what = "`" + head.text + "`"; len(arguments) > 0 {
			what = "the result of " + what
		}
	}
	result, remaining := c.head(env, head, len(arguments), expected)
	force := func() {
		if inner := remaining.delayed(); inner != nil {
			result, remaining = node(forceTerm, result), inner
		}
	}
	domains, slots := make([]*monotype, len(arguments)), make([]*term, len(arguments))
	for i, argument := range arguments {
		force()
		domains[i], slots[i] = unknown(), node(pendingTerm)
		codomain := unknown()
		if !unify(remaining, arrow(domains[i], codomain)) {
			fail(argument.at, "one argument too many: without it, %s has the type %s", what, remaining)
		}
		result, remaining = call(result, slots[i]), codomain
	}
	force()
	if !unify(expected, remaining) && head.kind == builtinExpr {
		expectType(e.at, what, expected, remaining)
	}
	for _, functions := range []bool{false, true} {
		for i, argument := range arguments {
			if (argument.kind == lambdaExpr || argument.kind == updateExpr) == functions {
				slots[i].parts = []*term{c.check(env, argument, domains[i])}
				c.wake()
			}
		}
	}
	expectType(e.at, what, expected, remaining)
	return result
}

// update waits for the type of the record, unless the first field gives it away.
func (c *checker) update(env *environment, e *expr, expected *monotype) *term {
	record, result := unknown(), node(pendingTerm)
	expectType(e.at, "this record update", expected, arrow(record, record))
	projections := func(change fieldUpdate) []*entity {
		all := c.module.lookup(change.at, "", change.field, false)
		fit := fitting(all, arrow(record, unknown()))
		if len(fit) == 0 {
			fail(change.at, "the type %s has no field `%s`", record, change.field[1:])
		}
		return fit
	}
	c.postpone(func() bool {
		if len(projections(e.updates[0])) > 1 {
			return false
		}
		constructor := projections(e.updates[0])[0].owner.constructors[0]
		fieldTypes, whole := freshFor(constructor.scheme.variables).apply(constructor.scheme.body).domains()
		expectType(e.at, "this record", record, whole)
		old, argument := c.home.program.locals(constructor.arity), c.home.program.locals(1)[0]
		fields := uses(old)
		for _, change := range e.updates {
			i := projections(change)[0].index
			if change.modifies {
				fields[i] = call(c.check(env, change.value, arrow(fieldTypes[i], fieldTypes[i])), fields[i])
			} else {
				fields[i] = c.check(env, change.value, fieldTypes[i])
			}
		}
		opened, rebuilt := &pattern{constructor: constructor, fields: bindings(old)}, node(matchTerm, use(argument))
		rebuilt.rows = []*row{{e.at, []*pattern{opened}, call(global(constructor), fields...)}}
		result.parts = []*term{abstract(argument, rebuilt)}
		return true
	}, func() fault { return failure(e.at, "the type of the record to update is not known") })
	return result
}
