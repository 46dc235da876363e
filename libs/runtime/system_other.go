//go:build !unix

package runtime

func processorTime() int64 { return Fail("the processor clock is not supported on this system").N }
