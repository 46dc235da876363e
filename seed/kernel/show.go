package kernel

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"gaian/seed/core"
)

// The lengths after which a type and a term are cut short in a message.
const (
	typeWidth = 1200
	termWidth = 160
)

// printer writes values in a notation close to Idris's, folded, with every argument shown. A variable of the scope is
// written name#level.
type printer struct {
	*machine
	strings.Builder
	width     int
	qualified bool
	binders   int
}

func (m *machine) render(v value, width int, qualified bool) string {
	p := &printer{machine: m, width: width, qualified: qualified}
	p.write(v, false)
	return printable(p.String())
}

func (m *machine) show(v value) string { return m.render(v, typeWidth, false) }

// write writes a value, in brackets if it is compound and must be an atom.
func (p *printer) write(v value, atom bool) {
	if p.Len() > p.width {
		p.WriteString("...")
		return
	}
	v = p.resolve(v)
	app, _ := v.(*application)
	if _, isPi := v.(*pi); atom && (isPi || isLambda(v) || app != nil && len(app.arguments) > 0) {
		p.WriteString("(")
		defer p.WriteString(")")
	}
	switch v := v.(type) {
	case *core.Literal:
		p.WriteString(showHead(v))
	case *core.Numeral:
		fmt.Fprintf(p, "%.60s", v.Value.String())
	case *lambda:
		name := p.binderName(v.name)
		fmt.Fprintf(p, "\\%s => ", name)
		p.write(p.instantiate(v.closure, fresh(name)), false)
	case *pi:
		p.writePi(v)
	case *application:
		if global, ok := v.head.(*core.Global); ok && !p.qualified {
			p.WriteString(global.Base)
		} else {
			p.WriteString(showHead(v.head))
		}
		for _, argument := range v.arguments {
			p.WriteString(" ")
			full := p.Len() > p.width
			if p.write(argument, true); full {
				break
			}
		}
	}
}

func (p *printer) binderName(name string) string {
	p.binders++
	return fmt.Sprintf("%s'%d", name, p.binders)
}

func (p *printer) writePi(binder *pi) {
	name := p.binderName(binder.name)
	fmt.Fprintf(p, "(%s%s : ", [...]string{"0 ", "1 ", ""}[binder.quantity], name)
	p.write(binder.domain, false)
	if binder.pinned != nil {
		p.WriteString(" := ")
		p.write(binder.pinned, false)
	}
	p.WriteString(") -> ")
	p.write(p.instantiate(binder.closure, fresh(name)), false)
}

func showHead(head any) string {
	switch head := head.(type) {
	case *variable:
		if head.level == noLevel {
			return head.name
		}
		return fmt.Sprintf("%s#%d", head.name, head.level)
	case *core.Global, core.Scalar:
		return fmt.Sprint(head)
	case *core.Literal:
		switch head.Type {
		case core.String:
			return fmt.Sprintf("%.60q", head.Text)
		case core.World:
			return ":world"
		case core.Double:
			return fmt.Sprintf("(:Double %v)", head.Double)
		}
		return fmt.Sprintf("(:%v %.60s)", head.Type, head.Whole.String())
	case *primitive:
		return head.name
	case core.Hole:
		return "?" + head.Name
	case core.Universe:
		return "Type"
	case core.PiHead:
		return ":pi"
	case core.DelayHead:
		return ":delay"
	case delayedType:
		if head.infinite {
			return "Inf"
		}
		return "Lazy"
	}
	return "<not a function>"
}

// printable keeps a name from breaking a line of output.
func printable(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

func (c *checker) nameAt(level int) string {
	return showHead(&variable{name: c.bindings[level].name, level: level})
}

// showTerm writes a term of the current scope, with each variable by its own name rather than its value.
func (c *checker) showTerm(term core.Term) string { return c.showTermAt(term, len(c.bindings)) }

func (c *checker) showTermAt(term core.Term, depth int) string {
	var names *env
	for level := range depth {
		names = &env{fresh(c.nameAt(level)), names}
	}
	return "`" + c.render(c.suspend(term, names), termWidth, false) + "`"
}

// where names the innermost argument being checked, if any.
func (c *checker) where() string {
	if c.site.call == nil {
		return ""
	}
	return fmt.Sprintf(", in argument %d of %s",
		c.site.position+1, c.showTermAt(c.site.call.Function, c.site.depth))
}

// showMismatch follows a failed comparison.
func (c *checker) showMismatch(expected, found value) string {
	wanted, got := c.show(expected), c.show(found)
	text := fmt.Sprintf("\n  expected: %s\n     found: %s", wanted, got)
	if left, right := c.difference[0], c.difference[1]; left != nil {
		qualified := c.show(left) == c.show(right)
		l, r := c.render(left, typeWidth, qualified), c.render(right, typeWidth, qualified)
		if l != wanted || r != got {
			text += fmt.Sprintf("\n   because: %s\n    is not: %s", l, r)
		}
	}
	for _, e := range c.stuck {
		text += fmt.Sprintf("\n     stuck: %s = %s", c.show(e.left), c.show(e.right))
	}
	return text
}

// showPart names the clause, constructor or branch being checked.
func (c *checker) showPart() string {
	if c.part == "" {
		return ""
	}
	text := c.part
	for i, taken := range c.choices {
		if i == 0 {
			text += ", after"
		}
		head := "_"
		if taken.head != nil {
			head = showHead(taken.head)
		}
		text += fmt.Sprintf(" (%d %s)", taken.split.Level, head)
	}
	return text + ": "
}
