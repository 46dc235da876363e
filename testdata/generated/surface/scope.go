package surface

import (
	"fmt"
	"slices"
)

// source is something that gives a value, once it has its arguments: a variable, a field, a function or a method.
type source struct {
	signature
	head  string
	apply func(e *env, arguments []value) value
}

// function is a definition at the top, perhaps for every type or monad that implements a class.
type function struct {
	signature
	name       string
	constraint *class
	effects    []layer
	body       definition
}

// definition gives the result of some clauses, in the environment that they stand in.
type definition func(e *env, arguments []value) value

// scope is what an expression may use.
type scope struct {
	*author
	locals    []source
	functions []*function
	instances []*instance
	// givens has the one constraint of each type variable.
	givens    map[*typ]*class
	variables []*typ
	// effects are those that constraints give to the monad m.
	effects []layer
	// contested has the named implementations that search may prefer here, which the model leaves alone.
	contested []*instance
}

func (s scope) with(more ...source) scope {
	s.locals = slices.Concat(s.locals, more)
	return s
}

// bind adds a new variable, and the fields of a record.
func (s scope) bind(t *typ) (scope, string) {
	name := s.variableName()
	s = s.with(source{signature{result: t}, name, func(e *env, _ []value) value { return e.get(name) }})
	for i, field := range t.fields {
		head := oneOf(s.author, name+"."+field, bracket("%s %s", field, name))
		s = s.with(source{signature{result: t.parts[i]}, head, func(e *env, _ []value) value {
			return e.get(name).([]value)[i]
		}})
	}
	return s, name
}

// given enters a declaration whose type variables all have one constraint, or none.
func (s scope) given(c *class, variables ...*typ) scope {
	s.givens, s.variables = map[*typ]*class{}, nil
	for _, variable := range variables {
		if s.givens[variable] = c; variable != monadM {
			s.variables = append(s.variables, variable)
		}
	}
	return s
}

// evidence gives a dictionary.
type evidence func(*env) *dictionary

// resolve does what search does, or gives nil. No class has two ways to one ancestor, so there is one answer.
func (s scope) resolve(c *class, t *typ) evidence {
	if t.kind == variableKind {
		return ancestor(s.givens[t], c, func(e *env) *dictionary { return e.get(t.text).(*dictionary) })
	}
	if slices.ContainsFunc(s.contested, func(i *instance) bool { return i.fits(c, t) }) {
		return nil
	}
	for _, i := range s.instances {
		if i.name == "" && i.fits(c, t) {
			return s.instantiate(i, t)
		}
	}
	return nil
}

func ancestor(from, wanted *class, found evidence) evidence {
	if from == wanted {
		return found
	} else if from == nil {
		return nil
	}
	for position, parent := range from.parents {
		if way := ancestor(parent, wanted, func(e *env) *dictionary { return found(e).parent(position) }); way != nil {
			return way
		}
	}
	return nil
}

// instantiate applies an implementation to the dictionaries that it needs at a type, or gives nil.
func (s scope) instantiate(i *instance, t *typ) evidence {
	var needed []evidence
	if i.constrained {
		for _, part := range t.parts {
			needed = append(needed, s.resolve(i.class, part))
		}
	}
	if slices.ContainsFunc(needed, func(found evidence) bool { return found == nil }) {
		return nil
	}
	// Names are unique, but for those of type variables, which a local implementation must find as they were.
	return func(e *env) *dictionary {
		inside := e
		if i.home != "" {
			inside = e.get(i.home).(*env).with(i.home, e.get(i.home))
		}
		for position, found := range needed {
			inside = inside.with(i.head.parts[position].text, found(e))
		}
		return &dictionary{i, inside}
	}
}

// choose gives a dictionary and the text that passes it, which is empty if search finds it.
func (s scope) choose(c *class, t *typ) (string, evidence) {
	passed, found := "%search", s.resolve(c, t)
	for _, i := range s.instances {
		if i.name != "" && i.fits(c, t) && !s.chance(3) {
			passed, found = i.name, s.instantiate(i, t)
		}
	}
	if s.chance(6) {
		return fmt.Sprintf(" @{hide {a = %s %s} %s}", c.name, t, passed), found
	} else if passed == "%search" {
		return "", found
	}
	return " @{" + passed + "}", found
}

// has says that a monad has the operations of a layer.
func (s scope) has(monad *typ, l layer) bool {
	if monad == monadM {
		return slices.Contains(s.effects, l)
	}
	return monad.kind == layerKind && (monad.layer == l || s.has(monad.parts[0], l))
}

// someInstanceType gives a type that may well implement a class.
func (s scope) someInstanceType(depth int) *typ {
	choices := slices.Clone(s.variables)
	for _, i := range s.instances {
		if len(i.head.variables()) == 0 && i.class.variable == typeA {
			choices = append(choices, i.head)
		} else if depth > 0 && i.class.variable == typeA {
			inner := s.someInstanceType(depth - 1)
			choices = append(choices, i.head.replace(typeA, inner).replace(typeB, inner))
		}
	}
	return oneOf(s.author, append(choices, intType)...)
}

// overloaded gives the methods and functions, with their type variable at a type, which may be a monad.
func (s scope) overloaded(variable, at *typ) (found []source) {
	for _, c := range s.classes {
		if c.variable != variable {
			continue
		}
		if passed, given := s.choose(c, at); given != nil {
			for _, m := range c.methods {
				head := fmt.Sprintf("%s {%s = %s}%s%s", m.name, variable, at, passed, m.erasedArgument)
				found = append(found, source{m.replace(variable, at), head, func(e *env, arguments []value) value {
					return given(e).call(m, arguments)
				}})
			}
		}
	}
	for _, f := range s.functions {
		lacks := func(l layer) bool { return !s.has(at, l) }
		if f.constraint == nil || f.constraint.variable != variable || slices.ContainsFunc(f.effects, lacks) {
			continue
		}
		if passed, given := s.choose(f.constraint, at); given != nil {
			head := fmt.Sprintf("%s {%s = %s}%s", f.name, variable, at, passed)
			found = append(found, source{f.replace(variable, at), head, func(e *env, arguments []value) value {
				return f.body(e.with(variable.text, given(e)), arguments)
			}})
		}
	}
	return found
}

// globals gives the functions and methods that can be called here, at some type that suits the wanted one.
func (s scope) globals(wanted *typ) (found []source) {
	for _, f := range s.functions {
		if f.constraint == nil {
			found = append(found, source{f.signature, f.name, func(e *env, arguments []value) value {
				return f.body(e, arguments)
			}})
		}
	}
	if wanted.kind == actionKind {
		return append(found, s.overloaded(monadM, wanted.parts[0])...)
	}
	if wanted.kind != lazyKind && wanted.kind != stepKind && s.chance(2) {
		found = append(found, s.overloaded(typeA, wanted)...)
	}
	return append(found, s.overloaded(typeA, s.someInstanceType(2))...)
}
