// The consumer uses every part of a module's API, one probe a line, and prints as JSON the probes that type-check
// against the old version and fail against the new. It shares no code with Breakwater's own helper.
package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"strings"
)

type probe struct {
	Code string `json:"code"`
	// About holds the ids of the symbol under test, and Wholes the types of which it needs every member.
	About  []string `json:"about"`
	Wholes []string `json:"wholes"`
	// Mentions holds the packages and types that the code names on the way.
	Mentions []string `json:"mentions"`
	Error    string   `json:"error"`
	imports  map[string]string
}

func main() {
	before, after := load(os.Args[1]), load(os.Args[2])
	count, failures := 0, []*probe{}
	for _, p := range generate(before) {
		if firstError(before, p) != "" {
			continue
		}
		count++
		if p.Error = firstError(after, p); p.Error != "" {
			failures = append(failures, p)
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(map[string]any{"probes": count, "failures": failures}); err != nil {
		log.Fatal(err)
	}
}

// firstError checks each probe as a package of its own, so that one error cannot hide another.
func firstError(m *module, p *probe) string {
	var source strings.Builder
	source.WriteString("package consumer\n")
	for path, name := range p.imports {
		fmt.Fprintf(&source, "import %s %q\n", name, path)
	}
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", source.String()+p.Code, parser.SkipObjectResolution)
	if err == nil {
		config := types.Config{Importer: outsider{m}, DisableUnusedImportCheck: true}
		_, err = config.Check("consumer", fset, []*ast.File{file}, nil)
	}
	if err != nil {
		return err.Error()
	}
	return ""
}
