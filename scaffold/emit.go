package main

// This file lifts local functions and matches, and writes core. All types in it are placeholders.

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A census finds free variables. Each variable is bound once, so those are the ones used and not bound.
type census struct{ used, bound map[*local]bool }

func (c census) pattern(p *pattern) {
	for _, binder := range p.binders {
		c.bound[binder] = true
	}
	for _, field := range p.fields {
		c.pattern(field)
	}
}

func (c census) rows(rows []*row) {
	for _, next := range rows {
		for _, p := range next.patterns {
			c.pattern(p)
		}
		c.term(next.body)
	}
}

func (c census) term(t *term) {
	switch t.kind {
	case variableTerm:
		c.used[t.variable] = true
	case lambdaTerm, letTerm:
		c.bound[t.variable] = true
	case globalTerm:
		for _, captured := range t.entity.captures {
			c.used[captured] = true
		}
	}
	for _, part := range t.parts {
		c.term(part)
	}
	c.rows(t.rows)
}

func freeVariables(rows []*row) []*local {
	c := census{map[*local]bool{}, map[*local]bool{}}
	c.rows(rows)
	maps.DeleteFunc(c.used, func(variable *local, _ bool) bool { return c.bound[variable] })
	return slices.SortedFunc(maps.Keys(c.used), func(a, b *local) int { return a.number - b.number })
}

// lower writes the definitions of a function and of those local to it.
func (m *module) lower(functions []*entity) {
	for _, function := range functions {
		if function.rows == nil {
			return
		}
	}
	for _, function := range functions {
		m.program.simplifyRows(function.rows)
	}
	for changed := len(functions) > 1; changed; {
		changed = false
		for _, function := range functions {
			free := freeVariables(function.rows)
			changed = changed || len(free) != len(function.captures)
			function.captures = free
		}
	}
	for _, function := range functions {
		m.define(function, function)
	}
}

// A clauseWriter writes one clause of a function, or of a block lifted out of its owner.
type clauseWriter struct {
	module *module
	owner  *entity
	levels map[*local]int
	text   *strings.Builder
}

func (m *module) define(owner, function *entity) {
	var rows []*row
	for _, next := range function.rows {
		rows = append(rows, &row{next.at, append(bindings(function.captures), next.patterns...), next.body})
	}
	flag := ""
	if function.block {
		flag = "block"
	} else if function.inline {
		flag = "inline"
	}
	text := &strings.Builder{}
	fmt.Fprintf(text, "(define %s (%s) %s", function.alias, flag, m.tree(function, rows))
	for _, next := range rows {
		w := clauseWriter{m, owner, map[*local]int{}, text}
		size := len(next.patterns)
		steps := slices.Repeat([]string{"_"}, size)
		for level, p := range next.patterns {
			steps, size = w.steps(p, level, steps, size)
		}
		text.WriteString(" ((" + strings.Join(steps, " ") + ") ")
		w.term(next.body, size)
		text.WriteString(")")
	}
	m.definitions = append(m.definitions, text.String()+")")
}

func (w clauseWriter) steps(p *pattern, level int, steps []string, size int) ([]string, int) {
	for _, binder := range p.binders {
		w.levels[binder] = level
	}
	if p.irrefutable() {
		return steps, size
	}
	first := size
	steps, size = append(steps, fmt.Sprintf("(%d %s)", level, p.head())), size+len(p.fields)
	for i, field := range p.fields {
		steps, size = w.steps(field, first+i, steps, size)
	}
	return steps, size
}

func (w clauseWriter) form(opening string, parts []*term, size int) {
	w.text.WriteString("(" + opening)
	for _, part := range parts {
		w.text.WriteString(" ")
		w.term(part, size)
	}
	w.text.WriteString(")")
}

func (w clauseWriter) call(function *entity, arguments []*term, size int) {
	arguments = slices.Concat(uses(function.captures), arguments)
	if len(arguments) == 0 && !strings.Contains(function.alias, " ") {
		w.text.WriteString(function.alias)
	} else {
		w.form(function.alias, arguments, size)
	}
}

func (w clauseWriter) term(t *term, size int) {
	switch t.kind {
	case variableTerm:
		level, ok := w.levels[t.variable]
		if !ok {
			fail(w.owner.at, "internal error: `%s` is out of scope", t.variable.name)
		}
		fmt.Fprint(w.text, size-level-1)
	case globalTerm:
		w.call(t.entity, nil, size)
	case textTerm:
		w.text.WriteString(t.text)
	case applyTerm:
		if t.parts[0].kind == globalTerm {
			w.call(t.parts[0].entity, t.parts[1:], size)
			return
		}
		w.text.WriteString("(")
		w.term(t.parts[0], size)
		for _, argument := range t.parts[1:] {
			w.text.WriteString(" ")
			w.term(argument, size)
		}
		w.text.WriteString(")")
	case lambdaTerm:
		w.levels[t.variable] = size
		w.form(":lam w x", t.parts, size+1)
	case letTerm:
		w.text.WriteString("(:let w x :Type ")
		w.term(t.parts[0], size)
		w.text.WriteString(" ")
		w.levels[t.variable] = size
		w.term(t.parts[1], size+1)
		w.text.WriteString(")")
	case delayTerm:
		w.form(":delay", t.parts, size)
	case forceTerm:
		w.form(":force", t.parts, size)
	case matchTerm:
		block := w.module.generate(functionEntity, t.at, w.owner.name+"#case")
		block.rows, block.captures = t.rows, freeVariables(t.rows)
		block.block, block.defined, block.partial = true, true, w.owner.partial
		w.module.define(w.owner, block)
		w.call(block, t.parts, size)
	}
}

func constructorType(constructor *entity) string {
	var fields []*monotype
	if constructor.scheme.body != nil {
		fields, _ = constructor.scheme.body.domains()
	}
	text := constructor.owner.alias
	for i := constructor.arity - 1; i >= 0; i-- {
		if fields != nil && isWorld(fields[i]) {
			text = "(:pi 1 x :World " + text + ")"
		} else {
			text = "(:pi w x :Type " + text + ")"
		}
	}
	return text
}

func isWorld(t *monotype) bool { return t.head().entity != nil && t.head().entity.name == "%World" }

// signatureItems gives the items that declare an entity, and those that need all types declared first.
func signatureItems(e *entity) (first, second string) {
	switch e.kind {
	case typeEntity, classEntity:
		flag := ""
		if e.alias == "Prelude.Nat" {
			flag = "nat"
		}
		for _, constructor := range e.constructors {
			signature := constructorType(constructor)
			if flag == "nat" {
				signature = strings.Replace(signature, ":Type", e.alias, 1)
			}
			second += " (" + constructor.alias + " " + signature + ")"
		}
		if second != "" {
			second = "(constructors " + e.alias + " (" + flag + ")" + second + ")\n"
		}
		return "(data " + e.alias + " :Type)\n", second
	case functionEntity, methodEntity:
		if e.foreign != nil {
			domains, _ := e.scheme.body.domains()
			second = "(foreign " + e.alias + " (" + strings.TrimSpace(strings.Repeat("w ", len(domains))) + ")"
			for _, specifier := range e.foreign {
				second += " " + quoted(specifier)
			}
			second += ")\n"
		}
		return "(declare " + e.alias + " w :Type)\n", second
	}
	return "", ""
}

// replacements are the prelude's functions that the runtime computes directly.
var replacements = [][2]string{
	{"plus", "NatPlus"}, {"mult", "NatMult"}, {"minus", "NatMinus"}, {"equalNat", "NatEqual"},
	{"compareNat", "NatCompare"}, {"natToInteger", "NatToInteger"}, {"integerToNat", "IntegerToNat"},
}

// core gives the module's file. An alias is the same in every file, so each names all that it may use.
func (m *module) core(entry *entity) string {
	var early, late, body strings.Builder
	for _, declared := range m.entities {
		first, second := signatureItems(declared)
		early.WriteString(first)
		late.WriteString(second)
	}
	body.WriteString(early.String() + late.String() + strings.Join(m.definitions, "\n") + "\n")
	if m.name == "Prelude" {
		for _, pair := range replacements {
			fmt.Fprintf(&body, "(replace %s \"gaian:%s\")\n", m.program.builtin(pair[0]).alias, pair[1])
		}
	}
	if entry != nil {
		body.WriteString("(main " + entry.alias + ")\n")
	}
	mentioned := map[string]bool{}
	separates := func(char rune) bool { return strings.ContainsRune("() \n", char) }
	for _, word := range strings.FieldsFunc(body.String(), separates) {
		mentioned[word] = true
	}
	var head strings.Builder
	head.WriteString("gaian-core 1\n")
	for _, imported := range m.imports {
		head.WriteString("(import " + quoted(imported.name) + ")\n")
	}
	for _, source := range m.program.order {
		for _, declared := range source.entities {
			if mentioned[declared.alias] && (source == m || m.reaches[source]) {
				base := strings.TrimPrefix(declared.alias, source.name+".")
				fmt.Fprintf(&head, "(name %s %s %s)\n", declared.alias, quoted(source.name), quoted(base))
			}
		}
	}
	return head.String() + body.String()
}
