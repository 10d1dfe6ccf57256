// The helper type-checks a module's declarations and writes its API as JSON.
// Its input is a request, followed by the output of `go list -e -deps -json`.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime/debug"
)

type request struct {
	Module string
	// Folder goes before the module-relative path of each location.
	Folder        string
	Arch          string
	Internals     bool
	ExcludeScopes []string
	ExcludeTypes  []string
	// Tracked holds the module's folders whose packages count. If it is nil, all do.
	Tracked []string
	// Ignored holds the folders below go.mod's ignore lines, which need not be valid Go.
	Ignored []string
	// Tolerant: a type error in the module leaves a declaration unresolved, and does not stop the run.
	Tolerant bool
}

func main() {
	// Nearly all that is allocated stays in use, so collecting early only costs time.
	debug.SetGCPercent(800)
	if err := run(os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(input io.Reader, output io.Writer) error {
	decoder := json.NewDecoder(input)
	var req request
	if err := decoder.Decode(&req); err != nil {
		return err
	}
	prog, err := readProgram(req, decoder)
	if err != nil {
		return err
	}
	if err := prog.load(); err != nil {
		return err
	}
	encoder := json.NewEncoder(output)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(describe(prog))
}
