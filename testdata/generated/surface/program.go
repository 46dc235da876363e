package surface

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// body makes a right side.
func (s scope) body(t *typ) term {
	if t.kind == actionKind && s.chance(2) {
		return s.action(t.parts[0], 1)
	}
	return s.expression(t, oneOf(s.author, 0, 0, 1, 1, 1, 2))
}

// lambda defines a function in one expression.
func (s scope) lambda(t signature) (string, definition) {
	names := make([]string, len(t.parameters))
	for i, parameter := range t.parameters {
		s, names[i] = s.bind(parameter)
	}
	body := s.body(t.result)
	if len(names) == 0 && t.result.kind != lazyKind && s.chance(10) {
		body = crash(t.result)
	} else if len(names) > 0 {
		body.text = bracket(`\%s => %s`, strings.Join(names, ", "), body.text)
	}
	return body.text, func(e *env, arguments []value) value {
		e.spend()
		return body.eval(e.withAll(names, arguments))
	}
}

// clauses defines a function, matching on its last argument. Nesting is how deep `with` and `where` may go.
func (s scope) clauses(name string, t signature, nesting int) (text string, defined definition) {
	if len(t.parameters) == 0 && nesting == 0 || s.chance(6) {
		text, defined = s.lambda(t)
		return name + " = " + text + "\n", defined
	}
	var names []string
	last := len(t.parameters) - 1
	for _, parameter := range t.parameters[:max(last, 0)] {
		var bound string
		s, bound = s.bind(parameter)
		names = append(names, bound)
	}
	patterns := []pattern{{scope: s, match: func(value) ([]value, bool) { return nil, true }}}
	if last >= 0 && s.chance(2) {
		patterns = s.patterns(t.parameters[last])
	} else if last >= 0 {
		patterns = []pattern{s.anything(t.parameters[last])}
	}
	var branches []branch
	for _, p := range patterns {
		left := strings.Join(slices.Concat([]string{name}, names, []string{p.text}), " ")
		body := p.scope.rightSide(left, "", t.result, nesting)
		text, branches = text+body.text, append(branches, branch{p, body})
	}
	return text, func(e *env, arguments []value) value {
		e.spend()
		return selected(branches, e.withAll(names, arguments), append([]value{nil}, arguments...)[last+1])
	}
}

// rightSide completes a clause, as lines. Inside a `with`, short is what may stand for its left side.
func (s scope) rightSide(left, short string, t *typ, nesting int) term {
	written := left
	if short != "" && s.chance(2) {
		written = short
	}
	if s.chance(10-4*nesting) && strings.Count(left, "|") < 2 {
		subjectType := s.matchedType()
		// The checker evaluates the subject of a `with`, which may never end unless it is hidden.
		subject := s.expression(subjectType, 1)
		subject.text = bracket("hide {a = %s} %s", subjectType, subject.text)
		text := written + " with " + subject.text + "\n"
		var branches []branch
		for _, p := range s.patterns(subjectType) {
			body := p.scope.rightSide(left+" | "+p.text, "_ | "+p.text, t, 0)
			text, branches = text+indent(body.text), append(branches, branch{p, body})
		}
		return term{text, func(e *env) value { return selected(branches, e, subject.eval(e)) }}
	}
	home, helpers := s.variableName(), ""
	if nesting > 0 && s.chance(2) {
		helpers = s.helpers(home, nesting-1)
	}
	body := s.body(t)
	if helpers != "" {
		helpers = "  where\n" + indent(indent(helpers))
	}
	return term{written + " = " + body.text + "\n" + helpers, func(e *env) value { return body.eval(e.with(home, e)) }}
}

// helpers adds a local function, and perhaps local implementations. They stand in the environment of the given name.
func (s *scope) helpers(home string, nesting int) (text string) {
	taken := slices.ContainsFunc(s.instances, func(i *instance) bool { return i.head == tokenType })
	if c := oneOf(s.author, s.classes...); c.variable == typeA && !taken && s.chance(2) {
		text = s.implementLocally(c, home)
	}
	name, t := s.name("helper"), s.someSignature(s.variables)
	clauses, defined := s.clauses(name, t, nesting)
	*s = s.with(source{t, name, func(e *env, arguments []value) value {
		return defined(e.get(home).(*env).with(home, e.get(home)), arguments)
	}})
	return fmt.Sprintf("%s%s : %s\n%s", text, name, t, clauses)
}

func (s *scope) declareFunction() string {
	f, inside, constraints := &function{name: s.name("f")}, *s, ""
	if !s.chance(4) {
		f.constraint = oneOf(s.author, s.classes...)
		inside = s.given(f.constraint, f.constraint.variable)
		constraints = fmt.Sprintf("%s %s => ", f.constraint.name, f.constraint.variable)
	}
	f.signature = s.someSignature(inside.variables)
	if f.constraint != nil && f.constraint.variable == monadM {
		for _, l := range s.layers {
			if !s.chance(3) {
				f.effects, constraints = append(f.effects, l), constraints+layerConstraints[l]+" => "
			}
		}
		inside.effects, f.result = f.effects, actionIn(monadM)
	}
	if s.functions = append(slices.Clip(s.functions), f); s.chance(4) {
		inside.functions = s.functions
	}
	var clauses string
	clauses, f.body = inside.clauses(f.name, f.signature, 1+s.IntN(2))
	hint := oneOf(s.author, "", "", "%inline ", "%noinline ")
	return fmt.Sprintf("%sexport\n%s : %s%s\n%s", hint, f.name, constraints, f.signature, clauses)
}

// declarations makes all of a program but what it prints.
func (s *scope) declarations() (all []string) {
	if s.chance(2) {
		all = append(all, s.record())
	}
	if s.chance(4) {
		s.chooseStack()
		for range 1 + s.IntN(3)/2 {
			all = append(all, s.declareClass(monadM))
		}
		var heads []*typ
		for monad := s.stack; ; monad = monad.parts[0] {
			if monad.kind == baseKind {
				heads = append(heads, monad)
				break
			}
			heads = append(heads, layerOver(monad.layer, monadM))
		}
		slices.Reverse(heads)
		return append(append(all, s.implement(s.classes[len(s.classes)-1], heads...)...), s.declareFunction())
	}
	for range oneOf(s.author, 1, 1, 1, 1, 2, 2, 2, 3) {
		all = append(all, s.declareClass(typeA))
	}
	c, plain := s.classes[len(s.classes)-1], s.dataType(nil, 0)
	other := oneOf(s.author, listOf(typeA), maybeOf(typeA), pairOf(typeA, typeB), s.dataType(nil, 0))
	all = append(all, s.implement(c, plain, other)...)
	switch s.IntN(4) {
	case 0:
		all = append(all, s.implement(c, oneOf(s.author, plain, other))...)
	case 1:
		all = append(all, s.buildByHand(c.family()[0], plain))
	}
	return append(all, s.declareFunction())
}

// observation makes an `IO Int` that calls a method or a function, if there is one.
func (s scope) observation() (term, bool) {
	if s.stack != nil {
		used, ok := s.use(actionIn(s.stack), 1)
		if s.chance(4) {
			used, ok = s.action(s.stack, 1), true
		}
		return s.running(used), ok
	}
	all := s.globals(intType)
	if len(all) == 0 {
		return term{}, false
	}
	from := oneOf(s.author, all...)
	measured := s.measure(s.call(from, 1), from.result, 1)
	return term{bracket("pure %s", measured.text), measured.eval}, true
}

// answerCount is how many numbers a program prints, and attemptLimit how many it may try for them.
const answerCount, attemptLimit = 2, 10

// Program is one program, in two parts so that calls cross modules.
type Program struct {
	Library, Main string
	// Entry names an `IO ()` that prints the line Answer.
	Entry, Answer string
}

// New makes the program of a seed.
func New(seed uint64) Program {
	random := rand.New(rand.NewPCG(seed, 1))
	for {
		s := &scope{author: &author{Rand: random, seed: seed}}
		declarations := s.declarations()
		var texts, answers []string
		for range attemptLimit {
			if made, ok := s.observation(); ok && len(texts) < answerCount && !slices.Contains(texts, made.text) {
				if answer, ok := attempt(made.eval); ok {
					texts, answers = append(texts, made.text), append(answers, fmt.Sprint(answer))
				}
			}
		}
		if len(texts) < answerCount {
			continue
		}
		cut, entry := s.IntN(len(declarations)+1), s.name("report")
		report := fmt.Sprintf("%s : IO ()\n%[1]s = report %d\n  [ %s\n  ]\n", entry, seed, strings.Join(texts, "\n  , "))
		return Program{
			strings.Join(declarations[:cut], "\n"), strings.Join(append(declarations[cut:], report), "\n"),
			entry, fmt.Sprintf("%d: [%s]", seed, strings.Join(answers, ", ")),
		}
	}
}

// Files gives the source files of some programs, by name. Main.idr prints their answers in order.
func Files(programs []Program) map[string]string {
	libraries, mains, entries := []string{"module Library\n\nimport public Preamble\n"}, []string{"import Library\n"}, ""
	for _, p := range programs {
		libraries, mains, entries = append(libraries, p.Library), append(mains, p.Main), entries+"  "+p.Entry+"\n"
	}
	return map[string]string{
		"Preamble.idr": preamble,
		"Library.idr":  strings.Join(libraries, "\n"),
		"Main.idr":     strings.Join(append(mains, "main : IO ()\nmain = do\n"+entries), "\n"),
	}
}

const preamble = `module Preamble

import public Control.Monad.Either
import public Control.Monad.Identity
import public Control.Monad.Reader
import public Control.Monad.State
import public Control.Monad.Writer
import Data.IORef

||| Neither the checker nor the optimiser sees through this.
%noinline export
hide : a -> a
hide x = unsafePerformIO (newIORef x >>= readIORef)

public export
data Token = MkToken

public export
Step : Type
Step = Int -> Int

export
crash : () -> a
crash () = assert_total (idris_crash "computed too early")

export
mix : Int -> Int -> Int
mix x y = x * 31 + y

export
viaState : Functor m => StateT Int m Int -> m Int
viaState body = map (uncurry mix) (runStateT 1 body)

export
viaReader : ReaderT Int m Int -> m Int
viaReader = runReaderT 2

export
viaWriter : Functor m => WriterT (List Int) m Int -> m Int
viaWriter body = map (\(result, entries) => foldl mix result entries) (runWriterT body)

export
viaEither : Functor m => EitherT Int m Int -> m Int
viaEither body = map (either (mix 7) id) (runEitherT body)

%noinline export
report : Integer -> List (IO Int) -> IO ()
report seed answers = sequence answers >>= \found => putStrLn "\{show seed}: \{show found}"
`
