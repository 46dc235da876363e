package main

// This file tidies checked terms: it fills in what was pending, and picks methods out of known dictionaries.

import "slices"

func (p *program) simplify(t *term) *term {
	switch t.kind {
	case pendingTerm:
		return p.simplify(t.parts[0])
	case numberTerm:
		if name := scalarName(t.numberType); name != "" {
			return literal(p.numeral(name, t.text))
		}
		return p.simplify(call(global(p.builtin("fromInteger")), t.parts[0], literal(p.numeral("Integer", t.text))))
	}
	result := *t
	result.parts = nil
	for _, part := range t.parts {
		result.parts = append(result.parts, p.simplify(part))
	}
	p.simplifyRows(t.rows)
	switch t.kind {
	case applyTerm:
		return simplifyCall(result.parts[0], result.parts[1:])
	case matchTerm:
		return simplifyMatch(&result)
	case lambdaTerm:
		if body := result.parts[0]; body.kind == letTerm && body.parts[0].kind == variableTerm &&
			body.parts[0].variable == t.variable && t.variable.name == "" {
			return abstract(body.variable, body.parts[1])
		}
	}
	return &result
}

func (p *program) simplifyRows(rows []*row) {
	for _, next := range rows {
		next.body = p.simplify(next.body)
	}
}

func simplifyCall(function *term, arguments []*term) *term {
	whole := call(function, arguments...)
	head, arguments := whole.spine()
	if len(arguments) == 0 {
		return whole
	}
	if head.kind == lambdaTerm && len(arguments) == 1 {
		return letIn(head.variable, arguments[0], head.parts[0])
	}
	if head.kind != globalTerm || head.entity.kind != methodEntity {
		return whole
	}
	builder, context := arguments[0].spine()
	switch {
	case builder.kind != globalTerm:
	case builder.entity.kind == constructorEntity:
		return simplifyCall(context[head.entity.index], arguments[1:])
	case builder.entity.instance != nil:
		known := builder.entity.instance
		chosen := slices.Concat(known.parents, known.methods)[head.entity.index]
		return call(global(chosen), slices.Concat(context, arguments[1:])...)
	}
	return whole
}

// simplifyMatch turns a match on a variable into `let`, and one on a pair into one on its two parts.
func simplifyMatch(t *term) *term {
	if first := t.rows[0].patterns[0]; len(t.rows) == 1 && len(t.parts) == 1 && first.irrefutable() {
		switch len(first.binders) {
		case 0:
			return letIn(&local{}, t.parts[0], t.rows[0].body)
		case 1:
			return letIn(first.binders[0], t.parts[0], t.rows[0].body)
		}
	}
	last := len(t.parts) - 1
	head, halves := t.parts[last].spine()
	if head.kind != globalTerm || head.entity.alias != "Prelude.MkPair" || len(halves) != 2 ||
		slices.ContainsFunc(t.rows, func(next *row) bool { return next.patterns[last].binders != nil }) {
		return t
	}
	for _, next := range t.rows {
		fields := next.patterns[last].fields
		if fields == nil {
			fields = []*pattern{{}, {}}
		}
		next.patterns = slices.Concat(next.patterns[:last], fields)
	}
	t.parts = slices.Concat(t.parts[:last], halves)
	return simplifyMatch(t)
}
