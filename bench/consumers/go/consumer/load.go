package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

type module struct {
	packages map[string]*types.Package
	public   []*types.Package
}

type listed struct {
	ImportPath, Name, Dir string
	DepOnly               bool
	GoFiles, CgoFiles     []string
	ImportMap             map[string]string
}

// load type-checks the declarations of a module and its dependencies for linux/amd64.
func load(folder string) *module {
	list := exec.Command("go", "list", "-e", "-deps", "-buildvcs=false",
		"-json=ImportPath,Name,Dir,DepOnly,GoFiles,CgoFiles,ImportMap", "./...")
	list.Dir, list.Env = folder, append(os.Environ(), "GOOS=linux", "GOARCH=amd64", "CGO_ENABLED=1", "GOWORK=off")
	output, err := list.Output()
	if err != nil {
		log.Fatalf("go list failed in %s: %v", folder, err)
	}
	m, fset := &module{packages: map[string]*types.Package{"unsafe": types.Unsafe}}, token.NewFileSet()
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			log.Fatal(err)
		}
		if p.ImportPath != "unsafe" && len(p.GoFiles)+len(p.CgoFiles) > 0 {
			m.check(fset, p)
		}
	}
	return m
}

// check ignores errors: a probe of what they leave invalid fails against the old version too, and is dropped.
func (m *module) check(fset *token.FileSet, p listed) {
	var files []*ast.File
	for _, name := range append(p.GoFiles, p.CgoFiles...) {
		if file, err := parser.ParseFile(fset, filepath.Join(p.Dir, name), nil, parser.SkipObjectResolution); err == nil {
			files = append(files, file)
		}
	}
	config := types.Config{IgnoreFuncBodies: true, FakeImportC: true, Error: func(error) {}, Importer: insider{m, p.ImportMap}}
	checked, _ := config.Check(p.ImportPath, fset, files, nil)
	m.packages[p.ImportPath] = checked
	if !p.DepOnly && isImportable(checked) {
		m.public = append(m.public, checked)
	}
}

func isImportable(p *types.Package) bool {
	return p.Name() != "main" && !strings.Contains("/"+p.Path()+"/", "/internal/")
}

type insider struct {
	*module
	importMap map[string]string
}

func (i insider) Import(path string) (*types.Package, error) {
	if vendored, ok := i.importMap[path]; ok {
		path = vendored
	}
	if p := i.packages[path]; p != nil {
		return p, nil
	}
	return nil, fmt.Errorf("no package %s", path)
}

type outsider struct{ *module }

func (o outsider) Import(path string) (*types.Package, error) {
	if p := o.packages[path]; p != nil && isImportable(p) {
		return p, nil
	}
	return nil, fmt.Errorf("no importable package %s", path)
}
