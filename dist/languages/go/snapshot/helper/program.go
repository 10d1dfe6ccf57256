package main

import (
	"encoding/json"
	"fmt"
	"go/token"
	"go/types"
	"path"
	"regexp"
	"sort"
	"strings"
	"sync"
)

// listedPackage is one record of `go list`.
type listedPackage struct {
	ImportPath, Name, Dir             string
	Standard, DepOnly                 bool
	GoFiles, CgoFiles, InvalidGoFiles []string
	ImportMap                         map[string]string
	Module                            *struct{ Path string }
	Error                             *struct{ Pos, Err string }
}

type pkg struct {
	listedPackage
	own bool // part of the module
	// root: its exported names are the API.
	root bool
	// ignored: it is below an ignore line of go.mod.
	ignored bool

	parsing     sync.Once
	parseErrors []error
	files       []*sourceFile
	decls       map[string][]*decl
	// aliases holds the names declared as another name of a local type, by that type.
	aliases map[string][]string
	needed  map[string]bool

	types    *types.Package
	checking bool
	// incomplete: it or a dependency has errors. usesC: it or a dependency has cgo files.
	incomplete, usesC bool
	sources           map[token.Pos]source
}

// missing reports whether the package's source is not to be had, as with the pseudo-package C.
func (p *pkg) missing() bool {
	return len(p.GoFiles)+len(p.CgoFiles) == 0
}

// onlyLacksC reports whether what is unresolved in the package can be put down to cgo.
func (p *pkg) onlyLacksC() bool {
	return p.usesC && !p.incomplete
}

// A program is a module with all that it imports.
type program struct {
	request
	fset                        *token.FileSet
	packages                    map[string]*pkg
	roots                       []*pkg
	excludedScope, excludedName *regexp.Regexp
	// standIns names the placeholder types of missing packages, by their underlying struct.
	standIns map[*types.Struct]*types.TypeName
	problems []string
	// missingPaths holds the needed packages whose source is not available.
	missingPaths []string
}

func readProgram(req request, listing *json.Decoder) (*program, error) {
	prog := &program{
		request:       req,
		fset:          token.NewFileSet(),
		packages:      map[string]*pkg{},
		excludedScope: wildcards(req.ExcludeScopes, "(/.*)?"),
		excludedName:  wildcards(req.ExcludeTypes, ""),
		standIns:      map[*types.Struct]*types.TypeName{},
	}
	tracked, ignored := importPaths(req.Module, req.Tracked), importPaths(req.Module, req.Ignored)
	for listing.More() {
		p := &pkg{}
		if err := listing.Decode(&p.listedPackage); err != nil {
			return nil, err
		}
		prog.packages[p.ImportPath] = p
		p.own = p.Module != nil && p.Module.Path == req.Module
		if !p.own || p.DepOnly || !prog.importable(p) || prog.excludedScope.MatchString(p.ImportPath) {
			continue
		}
		if req.Tracked != nil && !tracked[p.ImportPath] || req.Tracked == nil && strings.Contains(prog.pathOf(p)+"/", "/node_modules/") {
			continue
		}
		if p.ignored = ignored[p.ImportPath]; p.ignored {
			if prog.parse(p); len(p.parseErrors) > 0 || hasSourceFile(p.InvalidGoFiles) {
				continue
			}
		}
		if p.Error != nil && hasSourceFile(p.InvalidGoFiles) {
			place := p.Error.Pos
			if place == "" {
				place = p.ImportPath
			}
			return nil, fmt.Errorf("%s: %s", place, p.Error.Err)
		}
		if p.root = !p.missing(); p.root {
			prog.roots = append(prog.roots, p)
		}
	}
	sort.Slice(prog.roots, func(i, j int) bool { return prog.roots[i].ImportPath < prog.roots[j].ImportPath })
	return prog, nil
}

func importPaths(module string, folders []string) map[string]bool {
	paths := map[string]bool{}
	for _, folder := range folders {
		paths[path.Join(module, folder)] = true
	}
	return paths
}

func hasSourceFile(names []string) bool {
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			return true
		}
	}
	return false
}

// load type-checks the API's declarations and those that they refer to, and no others.
func (prog *program) load() error {
	for _, p := range prog.roots {
		go prog.parse(p)
	}
	for _, p := range prog.roots {
		prog.needExported(p)
	}
	for _, p := range prog.roots {
		if err := prog.check(p); err != nil {
			return err
		}
	}
	return nil
}

func (prog *program) importable(p *pkg) bool {
	internal := strings.Contains("/"+prog.pathOf(p)+"/", "/internal/")
	return p.Name != "main" && (!internal || p.own && prog.Internals)
}

// listed reports whether the name is one of the API's own.
func (prog *program) listed(p *pkg, name string) bool {
	return p.root && token.IsExported(name) && !prog.excluded(p, name)
}

func (prog *program) excluded(p *pkg, name string) bool {
	if len(prog.ExcludeScopes)+len(prog.ExcludeTypes) == 0 {
		return false
	}
	return prog.excludedScope.MatchString(p.ImportPath) ||
		prog.excludedName.MatchString(name) ||
		prog.excludedName.MatchString(p.Name+"."+name) ||
		prog.excludedName.MatchString(p.ImportPath+"."+name)
}

// packageOf is nil for a predeclared object.
func (prog *program) packageOf(obj types.Object) *pkg {
	if obj.Pkg() == nil {
		return nil
	}
	return prog.packages[obj.Pkg().Path()]
}

// pathOf names the module's own packages relative to it, so that they keep their names in a new major version.
func (prog *program) pathOf(p *pkg) string {
	if p.own {
		return "." + strings.TrimPrefix(p.ImportPath, prog.Module)
	}
	return p.ImportPath
}

func (prog *program) idOf(obj types.Object) string {
	if p := prog.packageOf(obj); p != nil {
		return prog.pathOf(p) + "." + obj.Name()
	}
	return obj.Name()
}

func wildcards(patterns []string, suffix string) *regexp.Regexp {
	choices := make([]string, len(patterns))
	for i, pattern := range patterns {
		choices[i] = strings.ReplaceAll(regexp.QuoteMeta(pattern), `\*`, ".*") + suffix
	}
	return regexp.MustCompile("^(" + strings.Join(choices, "|") + ")$")
}
