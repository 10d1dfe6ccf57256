package main

import (
	"go/ast"
	"go/token"
	"path"
	"regexp"
	"strconv"
)

// This file follows names from the API to the declarations that it depends on. A package that is imported only for
// function bodies or unexported declarations is thus never read.

type importSpec struct {
	syntax *ast.ImportSpec
	target *pkg
	needed bool
}

// cPrefix makes the names in package C exported, as the type checker requires.
const cPrefix = "Cgo_"

func (prog *program) needExported(p *pkg) {
	prog.parse(p)
	for name := range p.decls {
		if prog.listed(p, name) {
			prog.need(p, name)
		}
	}
}

func (prog *program) need(p *pkg, name string) {
	if p.needed == nil {
		p.needed = map[string]bool{}
		prog.parse(p)
		prog.needAliases(p)
	}
	if p.needed[name] {
		return
	}
	p.needed[name] = true
	for _, d := range p.decls[name] {
		if !d.needed {
			d.needed = true
			prog.needNamesIn(p, d.file, d.syntax)
		}
	}
	// Methods may be declared on an alias of their type.
	for _, alias := range p.aliases[name] {
		prog.need(p, alias)
	}
}

// needAliases takes in a dependency's exported aliases, which tell where it has moved a type.
func (prog *program) needAliases(p *pkg) {
	if p.Standard || p.root || !prog.importable(p) {
		return
	}
	for _, file := range p.files {
		for _, d := range file.decls {
			if group, ok := d.syntax.(*ast.GenDecl); ok && group.Tok == token.TYPE {
				if spec := group.Specs[0].(*ast.TypeSpec); spec.Assign.IsValid() && spec.Name.IsExported() {
					prog.need(p, spec.Name.Name)
				}
			}
		}
	}
}

// needNamesIn also empties the literals that it meets, so that what they contain is never needed or checked.
func (prog *program) needNamesIn(p *pkg, file *sourceFile, syntax ast.Node) {
	prog.resolveImports(p, file)
	ast.Inspect(syntax, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Field:
			prog.needNamesIn(p, file, node.Type)
			return false
		case *ast.FuncDecl:
			if node.Recv != nil {
				prog.needNamesIn(p, file, node.Recv)
			}
			prog.needNamesIn(p, file, node.Type)
			return false
		case *ast.FuncLit:
			node.Body.List = nil
		case *ast.CompositeLit:
			if !countsElements(node.Type) {
				node.Elts = nil
			}
		case *ast.SelectorExpr:
			if qualifier, ok := node.X.(*ast.Ident); ok && file.qualifiers[qualifier.Name] != nil {
				prog.needImported(file.qualifiers[qualifier.Name], node.Sel)
			} else {
				prog.needNamesIn(p, file, node.X)
			}
			return false
		case *ast.Ident:
			if p.decls[node.Name] != nil {
				prog.need(p, node.Name)
			} else if node.IsExported() {
				for _, spec := range file.dotImports {
					prog.needImported(spec, node)
				}
			}
		}
		return true
	})
}

// countsElements reports whether the type is [...]T. The elements of any other literal do not affect its type.
func countsElements(literalType ast.Expr) bool {
	array, ok := literalType.(*ast.ArrayType)
	if ok {
		_, ok = array.Len.(*ast.Ellipsis)
	}
	return ok
}

func (prog *program) needImported(spec *importSpec, name *ast.Ident) {
	if spec.target.ImportPath == "C" {
		name.Name = cPrefix + name.Name
	}
	spec.needed = true
	prog.need(spec.target, name.Name)
}

func (prog *program) resolveImports(p *pkg, file *sourceFile) {
	if file.qualifiers != nil {
		return
	}
	file.qualifiers = map[string]*importSpec{}
	for _, syntax := range file.syntax.Imports {
		written, _ := strconv.Unquote(syntax.Path.Value)
		spec := &importSpec{syntax: syntax, target: prog.imported(p, written)}
		file.imports = append(file.imports, spec)
		switch {
		case syntax.Name == nil:
			file.qualifiers[spec.target.Name] = spec
		case syntax.Name.Name == ".":
			file.dotImports = append(file.dotImports, spec)
		default:
			file.qualifiers[syntax.Name.Name] = spec
		}
	}
}

var (
	versionSuffix = regexp.MustCompile(`[./]v\d+$`)
	goAffix       = regexp.MustCompile(`^go[-.]|[-.]go$|\W`)
)

// imported is the package that an import path means in p. The name of a missing one is guessed.
func (prog *program) imported(p *pkg, importPath string) *pkg {
	if vendored, ok := p.ImportMap[importPath]; ok {
		importPath = vendored
	}
	target := prog.packages[importPath]
	if target == nil {
		target = &pkg{listedPackage: listedPackage{ImportPath: importPath}}
		prog.packages[importPath] = target
	}
	if target.Name == "" {
		target.Name = goAffix.ReplaceAllString(path.Base(versionSuffix.ReplaceAllString(importPath, "")), "")
	}
	return target
}
