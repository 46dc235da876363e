package surface

import (
	"fmt"
	"slices"
	"strings"
)

// class is an interface over the type a, or over the monad m.
type class struct {
	name     string
	variable *typ
	parents  []*class
	methods  []*method
}

type method struct {
	signature
	name string
	// erasedArgument is what a call adds for an implicit argument that the method has, if any.
	erasedArgument string
	fallback       definition
}

// instance is an implementation. If it is constrained, each part of its head implements its class.
type instance struct {
	class       *class
	head        *typ
	name        string
	constrained bool
	byHand      bool
	// home names the environment that a local one stands in.
	home    string
	parents []evidence
	methods map[*method]definition
}

func (i *instance) fits(c *class, t *typ) bool { return i.class == c && sameHead(i.head, t) }

type dictionary struct {
	*instance
	inside *env
}

func (d *dictionary) parent(position int) *dictionary { return d.parents[position](d.inside) }

func (d *dictionary) call(m *method, arguments []value) value {
	if own := d.methods[m]; own != nil {
		return own(d.inside, arguments)
	}
	return m.fallback(d.inside.with(d.class.variable.text, d), arguments)
}

// family is a class and all its ancestors, each after its own.
func (c *class) family() (all []*class) {
	for _, parent := range c.parents {
		all = append(all, parent.family()...)
	}
	return append(all, c)
}

func (s scope) methodSignature(c *class) signature {
	if c.variable == monadM {
		return signature{slices.Repeat([]*typ{intType}, s.IntN(3)/2), actionIn(monadM)}
	}
	if len(c.methods) == 0 && len(c.parents) == 0 {
		return oneOf(s.author, signature{result: typeA}, signature{[]*typ{typeA}, intType})
	}
	return s.someSignature([]*typ{typeA})
}

func (s scope) declareClass(variable *typ) string {
	c := &class{name: s.name("C"), variable: variable}
	text := "public export\ninterface "
	for _, earlier := range slices.Backward(s.classes) {
		related := func(other *class) bool { return slices.Contains(c.family(), other) }
		if earlier.variable == variable && !slices.ContainsFunc(earlier.family(), related) && !s.chance(3) {
			c.parents, text = append(c.parents, earlier), fmt.Sprintf("%s%s %s => ", text, earlier.name, variable)
		}
	}
	if variable == monadM && len(c.parents) == 0 {
		text += "Monad m => "
	}
	text += fmt.Sprintf("%s %s where\n  constructor Mk%[1]s\n", c.name, variable)
	for range 1 + s.IntN(3) {
		m, erased := &method{signature: s.methodSignature(c), name: s.name("method")}, ""
		if s.chance(8) {
			erased, m.erasedArgument = "{0 size : Nat} -> ", " {size = 0}"
		}
		c.methods, text = append(c.methods, m), fmt.Sprintf("%s  %s : %s%s\n", text, m.name, erased, m.signature)
	}
	s.classes = append(s.classes, c)
	for position, m := range c.methods {
		if s.chance(2) && (position > 0 || m.result != typeA) {
			var clauses string
			clauses, m.fallback = s.given(c, variable).clauses(m.name, m.signature, 0)
			text += indent(clauses)
		}
	}
	return text
}

// header makes an implementation with no methods yet, the scope for those, and its first line. It gives nil if the
// parents are not implemented.
func (s scope) header(c *class, head *typ, name string) (*instance, scope, string) {
	i := &instance{class: c, head: head, name: name, methods: map[*method]definition{}}
	text, using := "", ""
	if name != "" {
		text, s.contested = "["+name+"] ", append(slices.Clip(s.contested), i)
	}
	if variables := head.variables(); len(variables) > 0 && c.variable == typeA && s.chance(5) {
		s = s.given(nil, variables...)
	} else if len(variables) > 0 {
		i.constrained, s = true, s.given(c, variables...)
		for _, variable := range variables {
			text += fmt.Sprintf("%s %s => ", c.name, variable)
		}
	}
	for _, parent := range c.parents {
		found := s.resolve(parent, head)
		for _, other := range s.instances {
			if name != "" && using == "" && other.name != "" && other.fits(parent, head) && !other.byHand {
				found, using, s.contested = s.instantiate(other, head), " using "+other.name, append(s.contested, other)
			}
		}
		if found == nil {
			return nil, s, ""
		}
		i.parents = append(i.parents, found)
	}
	return i, s, fmt.Sprintf("%s%s %s%s where\n", text, c.name, head, using)
}

// members defines the methods that have no default, and some others.
func (s scope) members(i *instance) (text string) {
	for _, m := range i.class.methods {
		if m.fallback == nil || s.chance(3) {
			var clauses string
			clauses, i.methods[m] = s.clauses(m.name, m.replace(i.class.variable, i.head), 0)
			text += indent(clauses)
		}
	}
	return text
}

// implement adds implementations of one class, those of its ancestors first. Those of one class may be mutual. A type
// that has one already gets a named one.
func (s *scope) implement(c *class, heads ...*typ) (declarations []string) {
	for _, member := range c.family() {
		var (
			made          []*instance
			scopes        []scope
			headers       []string
			before, joint = len(s.instances), s.chance(2)
		)
		for _, head := range heads {
			name := ""
			if slices.ContainsFunc(s.instances, func(i *instance) bool { return i.fits(member, head) }) {
				if member != c && s.chance(2) {
					continue
				}
				name = s.name("named")
			}
			if i, inside, header := s.header(member, head, name); i != nil {
				made, scopes, headers = append(made, i), append(scopes, inside), append(headers, header)
				s.instances = append(slices.Clip(s.instances), i)
			}
		}
		var texts []string
		for position, i := range made {
			if scopes[position].instances = s.instances; !joint {
				scopes[position].instances = s.instances[:before+position+1]
			}
			texts = append(texts, "public export\n"+headers[position]+scopes[position].members(i))
		}
		if joint && len(texts) > 1 {
			texts = []string{"mutual\n" + indent(strings.Join(texts, ""))}
		}
		declarations = append(declarations, texts...)
	}
	return declarations
}

// implementLocally gives Token a class, in the environment of the given name.
func (s *scope) implementLocally(c *class, home string) (text string) {
	for _, member := range c.family() {
		i, _, header := s.header(member, tokenType, "")
		i.home, s.instances = home, append(slices.Clip(s.instances), i)
		text += header + s.members(i)
	}
	return text
}

// buildByHand applies the constructor of a class, perhaps to what it takes out of another dictionary.
func (s *scope) buildByHand(c *class, head *typ) string {
	i, _, _ := s.header(c, head, "")
	other := s.resolve(c, head)
	if i == nil || other == nil || slices.ContainsFunc(c.methods, func(m *method) bool { return m.erasedArgument != "" }) {
		return ""
	}
	i.name, i.byHand = s.name("made"), true
	// New methods stand apart: a `case` among the matched fields could capture them, and so compute them.
	helpers, taken, given := "", "", ""
	for _, m := range c.methods {
		field := s.variableName()
		if taken += " " + field; s.chance(2) {
			given += " " + field
			i.methods[m] = func(e *env, arguments []value) value { return other(e).call(m, arguments) }
		} else {
			name, t := s.name("own"), m.replace(c.variable, head)
			text, defined := s.clauses(name, t, 0)
			helpers, given, i.methods[m] = fmt.Sprintf("%sexport\n%s : %s\n%s", helpers, name, t, text), given+" "+name, defined
		}
	}
	s.instances = append(slices.Clip(s.instances), i)
	const format = "public export\n%s : %s %s\n%[1]s = case the (%[2]s %[3]s) %%search of\n  Mk%[2]s%[4]s => Mk%[2]s%[5]s\n"
	return helpers + fmt.Sprintf(format, i.name, c.name, head, taken, given)
}
