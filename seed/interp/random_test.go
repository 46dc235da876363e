package interp

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// Random well-typed programs, with effects anywhere, must give the result and the order of effects that plain
// evaluation gives. Each term is made together with its meaning.

// shape is a type: a number (no parts), a function or a pair.
type shape struct {
	isFunction    bool
	first, second *shape
}

var (
	number = &shape{}
	unary  = &shape{true, number, number}
	binary = &shape{true, number, unary}
	shapes = []*shape{number, number, unary, binary, {true, unary, unary}, {false, unary, number},
		{true, number, binary}}
)

type (
	meaning func(env []any) any
	sample  struct {
		text    string
		meaning meaning
	}
	named struct {
		sample
		shape *shape
	}
)

type sampler struct {
	*rand.Rand
	items   strings.Builder
	globals []named
	blocks  int
	log     int64
}

func extend[T any](list []T, more ...T) []T { return append(slices.Clip(list), more...) }

func (s *sampler) term(want *shape, scope []*shape, depth int) sample {
	if depth > 0 {
		switch other := shapes[s.IntN(len(shapes))]; s.IntN(9) {
		case 0, 1:
			bound, body := s.term(other, scope, depth-1), s.term(want, extend(scope, other), depth-1)
			return sample{fmt.Sprintf("(:let w x :Type %s %s)", bound.text, body.text),
				func(env []any) any { return body.meaning(extend(env, bound.meaning(env))) }}
		case 2, 3, 4:
			return s.application(want, scope, depth-1)
		case 5, 6:
			return s.block(want, scope, depth-1)
		}
	}
	if level := s.IntN(len(scope)); s.IntN(4) > 0 {
		for range scope {
			if level = (level + 1) % len(scope); scope[level] == want {
				return sample{fmt.Sprint(len(scope) - 1 - level), func(env []any) any { return env[level] }}
			}
		}
	}
	for _, global := range s.globals {
		if global.shape == want && s.IntN(2) == 0 {
			return global.sample
		}
	}
	return s.introduction(want, scope, depth-1)
}

func (s *sampler) introduction(want *shape, scope []*shape, depth int) sample {
	switch {
	case want.isFunction:
		body := s.term(want.second, extend(scope, want.first), depth)
		return sample{"(:lam w x " + body.text + ")", func(env []any) any {
			return func(argument any) any { return body.meaning(extend(env, argument)) }
		}}
	case want != number:
		a, b := s.term(want.first, scope, depth), s.term(want.second, scope, depth)
		return sample{"(MkPair " + a.text + " " + b.text + ")",
			func(env []any) any { return []any{a.meaning(env), b.meaning(env)} }}
	case depth >= 0 && s.IntN(2) == 0:
		a, b := s.term(number, scope, depth), s.term(number, scope, depth)
		return sample{"($sub_Int " + a.text + " " + b.text + ")",
			func(env []any) any { return a.meaning(env).(int64) - b.meaning(env).(int64) }}
	}
	n := s.Int64N(50)
	if s.IntN(4) == 0 {
		return sample{fmt.Sprintf("#%d", n%2), func([]any) any { return n % 2 }}
	}
	return sample{fmt.Sprintf("(tick #%d)", n), func([]any) any { s.log = s.log*31 + n; return n }}
}

// application evaluates a function, then all its arguments, and then applies it. The let keeps the function from being
// read as the start of the same application.
func (s *sampler) application(want *shape, scope []*shape, depth int) sample {
	for _, choice := range s.Perm(len(shapes)) {
		result, takes := shapes[choice], []*shape(nil)
		for ; result != want && result.isFunction; result = result.second {
			takes = append(takes, result.first)
		}
		if result != want || len(takes) == 0 {
			continue
		}
		parts := []sample{s.term(shapes[choice], extend(scope, nil), depth)}
		text := "((:let 0 x :Type :Type " + parts[0].text + ")"
		for _, argument := range takes {
			parts = append(parts, s.term(argument, scope, depth))
			text += " " + parts[len(parts)-1].text
		}
		return sample{text + ")", func(env []any) any {
			result, arguments := parts[0].meaning(extend(env, nil)), []any(nil)
			for _, part := range parts[1:] {
				arguments = append(arguments, part.meaning(env))
			}
			for _, argument := range arguments {
				result = result.(func(any) any)(argument)
			}
			return result
		}}
	}
	return s.introduction(want, scope, depth)
}

// block lifts a match on a number or a pair to a function that takes the whole scope.
func (s *sampler) block(want *shape, scope []*shape, depth int) sample {
	var quantities, steps, passed string
	for level, known := range scope {
		mark, quantity := "", "w "
		if known == nil {
			mark, quantity = "~", "0 "
		}
		quantities, steps, passed = quantities+quantity, steps+"_ ", fmt.Sprint(passed, mark, len(scope)-1-level, " ")
	}
	matched := shapes[5*s.IntN(2)]
	scrutinee, inner := s.term(matched, scope, depth), extend(scope, matched)
	var rest string
	var first, second sample
	if matched == number {
		first, second = s.term(want, inner, depth), s.term(want, inner, depth)
		rest = fmt.Sprintf("(#0 0) (_ 1))) ((%s_ (%d #0)) %s) ((%[1]s_) %[4]s)",
			steps, len(scope), first.text, second.text)
	} else {
		first = s.term(want, extend(inner, matched.first, matched.second), depth)
		rest = fmt.Sprintf("(MkPair 0))) ((%s_ (%d MkPair)) %s)", steps, len(scope), first.text)
	}
	s.blocks++
	fmt.Fprintf(&s.items, "(define b%d (%s) (:intro (%sw) (:split %d %s)\n",
		s.blocks, []string{"block", ""}[s.IntN(2)], quantities, len(scope), rest)
	return sample{fmt.Sprintf("(b%d %s%s)", s.blocks, passed, scrutinee.text), func(env []any) any {
		found := scrutinee.meaning(env)
		if fields, ok := found.([]any); ok {
			return first.meaning(extend(env, found, fields[0], fields[1]))
		} else if found == int64(0) {
			return first.meaning(extend(env, found))
		}
		return second.meaning(extend(env, found))
	}}
}

const logging = `
(define log () 0 (() (newRef #0 :world)))
(define tick () (:intro (w) 0)
   ((_) (:let w x :Type (writeRef log ($add_Int 0 ($mul_Int #31 (readRef log :world))) :world) 1)))
`

func TestSimplifyingKeepsMeaning(t *testing.T) {
	for seed := range uint64(1500) {
		s := &sampler{Rand: rand.New(rand.NewPCG(seed, 0))}
		for i := range 4 {
			own := []*shape{unary, binary, shapes[4], shapes[6]}[s.IntN(4)]
			body := s.term(own.second, []*shape{own.first}, s.IntN(4))
			fmt.Fprintf(&s.items, "(define g%d () (:intro (w) 0) ((_) %s))\n", i, body.text)
			s.globals = append(s.globals, named{sample{fmt.Sprint("g", i), func([]any) any {
				return func(argument any) any { return body.meaning([]any{argument}) }
			}}, own})
		}
		main := s.application(number, []*shape{nil}, 2+s.IntN(3))
		result := main.meaning([]any{nil}).(int64)
		expect(t, logging+s.items.String()+mainOf("($add_Int "+main.text+" ($mul_Int #1000 (readRef log :world)))"),
			result+1000*s.log)
		if t.Failed() {
			t.Fatalf("the seed was %d", seed)
		}
	}
}
