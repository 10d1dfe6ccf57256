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
