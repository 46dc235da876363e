//go:build !unix

package runtime

const hasProcessorClock = false

func processorTime() int64 { return Fail("the processor clock is not supported on this system").N }
