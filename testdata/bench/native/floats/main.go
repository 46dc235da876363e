// Floats is programs/Floats.idr as one would write it in Go.
package main

import "fmt"

func inside(c complex128) bool {
	var z complex128
	for range 200 {
		if real(z)*real(z)+imag(z)*imag(z) > 4 {
			return false
		}
		z = z*z + c
	}
	return true
}

func main() {
	count := 0
	for y := range 1024 {
		for x := range 1024 {
			if inside(complex(float64(x)/512-1.5, float64(y)/512-1)) {
				count++
			}
		}
	}
	fmt.Println(count)
}
