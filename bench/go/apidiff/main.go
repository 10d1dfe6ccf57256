// A driver over the apidiff library, which Debian ships without its command. It loads two module folders as
// `apidiff -m` does and prints each change as: package, compatible or incompatible, message.
package main

import (
	"fmt"
	"go/types"
	"log"
	"os"
	"sort"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: apidiff OLD_FOLDER NEW_FOLDER")
	}
	old, next := load(os.Args[1]), load(os.Args[2])
	var lines []string
	report := func(path string, compatible bool, message string) {
		grade := map[bool]string{true: "compatible", false: "incompatible"}[compatible]
		lines = append(lines, path+"\t"+grade+"\t"+message)
	}
	for path, before := range old {
		if next[path] == nil {
			report(path, false, "package: removed")
			continue
		}
		for _, change := range apidiff.Changes(before, next[path]).Changes {
			report(path, change.Compatible, change.Message)
		}
	}
	for path := range next {
		if old[path] == nil {
			report(path, true, "package: added")
		}
	}
	sort.Strings(lines)
	for _, line := range lines {
		fmt.Println(line)
	}
}

// load returns a module's importable packages by import path.
func load(folder string) map[string]*types.Package {
	mode := packages.LoadTypes | packages.NeedDeps | packages.NeedModule
	loaded, err := packages.Load(&packages.Config{Mode: mode, Dir: folder}, "./...")
	if err != nil {
		log.Fatal(err)
	}
	found := map[string]*types.Package{}
	for _, p := range loaded {
		if p.Name == "main" || len(p.GoFiles) == 0 || strings.Contains(p.PkgPath+"/", "/internal/") {
			continue
		}
		for _, fault := range p.Errors {
			log.Print(fault)
		}
		found[p.PkgPath] = p.Types
	}
	return found
}
