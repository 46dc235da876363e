package main

// This file compiles nested patterns to case trees, and finds the cases that they miss.

import (
	"fmt"
	"slices"
	"strings"
)

type test struct {
	level   int
	pattern *pattern
}

// A candidate is a clause that may still match, with what it has left to test.
type candidate struct {
	clause int
	tests  []test
}

type treeBuilder struct {
	arity   int
	reached map[int]bool
	known   map[int]split // the splits on the way to the current branch
	missing []string
}

type split struct {
	head         string
	first, count int // the levels of its fields
}

func (p *pattern) head() string {
	if p.constructor != nil {
		return p.constructor.alias
	}
	return p.literal
}

func testsOf(first int, patterns []*pattern) (tests []test) {
	for i, next := range patterns {
		if !next.irrefutable() {
			tests = append(tests, test{first + i, next})
		}
	}
	return tests
}

// narrow keeps the candidates that can match if the variable has this head; "" is any head not tested for.
func narrow(candidates []candidate, level int, head string, size int) (kept []candidate) {
	for _, next := range candidates {
		i := slices.IndexFunc(next.tests, func(t test) bool { return t.level == level })
		if i < 0 {
			kept = append(kept, next)
		} else if tested := next.tests[i].pattern; tested.head() == head {
			tests := slices.Concat(next.tests[:i], testsOf(size, tested.fields), next.tests[i+1:])
			kept = append(kept, candidate{next.clause, tests})
		}
	}
	return kept
}

func (b *treeBuilder) example(first, count int) string {
	var words []string
	for level := first; level < first+count; level++ {
		switch known, ok := b.known[level]; {
		case !ok:
			words = append(words, "_")
		case known.count == 0:
			words = append(words, known.head)
		default:
			words = append(words, "("+known.head+" "+b.example(known.first, known.count)+")")
		}
	}
	return strings.Join(words, " ")
}

func (b *treeBuilder) build(candidates []candidate, size int) string {
	if len(candidates) == 0 {
		b.missing = append(b.missing, strings.TrimLeft(b.example(0, b.arity), "_ "))
		return ":missing"
	}
	if len(candidates[0].tests) == 0 {
		b.reached[candidates[0].clause] = true
		return fmt.Sprint(candidates[0].clause)
	}
	first := candidates[0].tests[0]
	defer delete(b.known, first.level)
	text := fmt.Sprintf("(:split %d", first.level)
	seen := map[string]bool{}
	for _, next := range candidates {
		for _, tested := range next.tests {
			head, count := tested.pattern.head(), len(tested.pattern.fields)
			if tested.level != first.level || seen[head] {
				continue
			}
			seen[head], b.known[first.level] = true, split{head, size, count}
			if tested.pattern.constructor != nil {
				b.known[first.level] = split{tested.pattern.constructor.name, size, count}
			}
			text += " (" + head + " " + b.build(narrow(candidates, first.level, head, size), size+count) + ")"
		}
	}
	others := []string{"any other literal"}
	if constructor := first.pattern.constructor; constructor != nil {
		others = nil
		for _, sibling := range constructor.owner.constructors {
			if !seen[sibling.alias] {
				others = append(others, sibling.name)
			}
		}
	}
	if others != nil {
		b.known[first.level] = split{head: "<" + strings.Join(others, " | ") + ">"}
		text += " (_ " + b.build(narrow(candidates, first.level, "", size), size) + ")"
	}
	return text + ")"
}

// tree gives the case tree of a function's rows, and reports what they miss or never reach.
func (m *module) tree(function *entity, rows []*row) string {
	builder := &treeBuilder{arity: len(rows[0].patterns), reached: map[int]bool{}, known: map[int]split{}}
	var candidates []candidate
	for i, next := range rows {
		candidates = append(candidates, candidate{i, testsOf(0, next.patterns)})
	}
	text := builder.build(candidates, builder.arity)
	if builder.missing != nil && !function.partial {
		shown := builder.missing[:min(len(builder.missing), 5)]
		m.report(failure(function.at, "these patterns are not covering; missing:\n    %s", strings.Join(shown, "\n    ")))
	}
	for i, next := range rows {
		if !builder.reached[i] {
			m.report(failure(next.at, "this clause is unreachable"))
		}
	}
	if builder.arity == 0 {
		return text
	}
	return "(:intro (" + strings.TrimSpace(strings.Repeat("w ", builder.arity)) + ") " + text + ")"
}
