// Sieve is programs/Sieve.idr as one would write it in Go.
package main

import "fmt"

func main() {
	const limit = 10_000_000
	struck, primes := make([]bool, limit), 0
	for i := int64(2); i < limit; i++ {
		if !struck[i] {
			primes++
			for multiple := i * i; multiple < limit; multiple += i {
				struck[multiple] = true
			}
		}
	}
	fmt.Println(primes)
}
