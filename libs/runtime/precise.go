package runtime

import (
	"math"
	"sync"
)

// Go's elementary functions are often wrong in the last digit, which shows when a Double is printed, and differ
// between processors. So they are computed here with some 65 bits, and rounded once.

// precise is a number held as the sum of two doubles, the second of which is too small to change the first.
type precise struct{ high, low float64 }

func exactly(x float64) precise { return precise{x, 0} }

func exactSum(a, b float64) precise {
	sum := a + b
	part := sum - a
	return precise{sum, (a - (sum - part)) + (b - part)}
}

func exactProduct(a, b float64) precise {
	product := float64(a * b)
	return precise{product, math.FMA(a, b, -product)}
}

func (a precise) negated() precise { return precise{-a.high, -a.low} }

func (a precise) plus(b precise) precise {
	sum := exactSum(a.high, b.high)
	return exactSum(sum.high, sum.low+(a.low+b.low))
}

func (a precise) times(b precise) precise {
	product := exactProduct(a.high, b.high)
	return exactSum(product.high, product.low+(a.high*b.low+a.low*b.high))
}

func (a precise) over(b precise) precise {
	quotient := a.high / b.high
	return exactSum(quotient, a.plus(b.times(exactly(-quotient))).high/b.high)
}

func (a precise) root() precise {
	root := math.Sqrt(a.high)
	if root == 0 {
		return precise{}
	}
	return exactSum(root, a.plus(exactProduct(root, -root)).high/(2*root))
}

// steps is how many entries the tables have for each doubling, and for each half turn.
const steps = 64

// A step of each table, as the sum of three doubles.
var (
	logStep   = [3]float64{math.Ln2 / steps, 2.3190468138462996e-17 / steps, 5.707708438416212e-34 / steps}
	angleStep = [3]float64{math.Pi / steps, 1.2246467991473532e-16 / steps, -2.9947698097183397e-33 / steps}
)

// reduce takes the nearest multiple of a step away from x.
func reduce(x precise, step *[3]float64) (count int, rest precise) {
	n := math.RoundToEven(x.high / step[0])
	rest = exactSum(math.FMA(-n, step[0], x.high), x.low).plus(exactProduct(-n, step[1]))
	return int(n), precise{rest.high, rest.low - n*step[2]}
}

// series sums the Taylor series of exp, or of sin, at a multiple of a step. It is slow, and fills the tables.
func series(multiple int, step *[3]float64, sine bool) precise {
	x := precise{step[0], step[1]}.times(exactly(float64(multiple)))
	sum, term := precise{}, exactly(1)
	for n := range 40 {
		if !sine || n%4 == 1 {
			sum = sum.plus(term)
		} else if n%4 == 3 {
			sum = sum.plus(term.negated())
		}
		term = term.times(x).over(exactly(float64(n + 1)))
	}
	return sum
}

var powersOfTwo = sync.OnceValue(func() *[steps]precise {
	var table [steps]precise
	for i := range table {
		table[i] = series(i, &logStep, false)
	}
	return &table
})

var sines = sync.OnceValue(func() *[2 * steps]precise {
	var table [2 * steps]precise
	for i := range steps {
		table[i] = series(min(i, steps-i), &angleStep, true)
		table[i+steps] = table[i].negated()
	}
	return &table
})

// exponential is e to the power x, as a number near 1 and a power of two.
func exponential(x precise) (precise, int) {
	count, rest := reduce(x, &logStep)
	r := rest.high
	square := exactProduct(r, r/2)
	square.low += r*rest.low + r*r*r*(1./6+r*(1./24+r*(1./120+r*(1./720+r*(1./5040)))))
	power := powersOfTwo()[count&(steps-1)]
	return power.plus(power.times(rest.plus(square))), count >> 6
}

// logarithm corrects Go's estimate for a positive, finite x by one step of Newton's method.
func logarithm(x float64) precise {
	estimate := math.Log(x)
	if x < 0x1p-1000 {
		estimate = math.Log(x*0x1p100) - 100*math.Ln2
	}
	inverse, scale := exponential(exactly(-estimate))
	excess := inverse.times(exactly(math.Ldexp(x, scale))).plus(exactly(-1))
	return exactSum(estimate, excess.high-excess.high*excess.high/2)
}

// largestAngle is where reduce runs out of digits.
const largestAngle = 1 << 26

func sineAndCosine(x float64) (sine, cosine precise) {
	count, rest := reduce(exactly(x), &angleStep)
	r := rest.high
	square := r * r
	restSine := precise{r, rest.low - r*square*(1./6-square*(1./120-square*(1./5040-square*(1./362880))))}
	restSine = exactSum(restSine.high, restSine.low)
	restCosine := exactSum(1, -r*rest.low-square*(1./2-square*(1./24-square*(1./720-square*(1./40320)))))
	table := sines()
	s, c := table[count&(2*steps-1)], table[(count+steps/2)&(2*steps-1)]
	return s.times(restCosine).plus(c.times(restSine)), c.times(restCosine).plus(s.times(restSine).negated())
}

// angle is the direction of the point (x, y): Go's estimate, and the small angle that is left over.
func angle(y, x precise) float64 {
	estimate := math.Atan2(y.high, x.high)
	if estimate == 0 {
		return estimate
	}
	sine, cosine := sineAndCosine(estimate)
	across := y.times(cosine).plus(x.times(sine).negated())
	return estimate + across.high/(x.high*cosine.high+y.high*sine.high)
}
