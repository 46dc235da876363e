// Queens is programs/Queens.idr as one would write it in Go. It too keeps every placement of each row.
package main

import "fmt"

type placement struct {
	column  int
	earlier *placement
}

func safe(column int, placed *placement) bool {
	for gap := 1; placed != nil; gap, placed = gap+1, placed.earlier {
		if distance := placed.column - column; distance == 0 || distance == gap || distance == -gap {
			return false
		}
	}
	return true
}

func main() {
	const width = 12
	placements := []*placement{nil}
	for range width {
		var longer []*placement
		for _, placed := range placements {
			for column := 1; column <= width; column++ {
				if safe(column, placed) {
					longer = append(longer, &placement{column, placed})
				}
			}
		}
		placements = longer
	}
	fmt.Println(len(placements))
}
