package main

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"sync"
)

type sourceFile struct {
	syntax *ast.File
	decls  []*decl
	// These are filled once a declaration of the file is needed.
	imports, dotImports []*importSpec
	qualifiers          map[string]*importSpec
}

// A decl is the smallest piece of a file that can be type-checked without the rest.
type decl struct {
	syntax ast.Decl
	file   *sourceFile
	needed bool
}

var parserSlots = make(chan struct{}, runtime.GOMAXPROCS(0))

// parse reads the package's files, once, and indexes their declarations by name.
func (prog *program) parse(p *pkg) {
	p.parsing.Do(func() {
		names := append(append([]string{}, p.GoFiles...), p.CgoFiles...)
		trees, errs := make([]*ast.File, len(names)), make([]error, len(names))
		var pending sync.WaitGroup
		for i, name := range names {
			pending.Add(1)
			go func(i int, name string) {
				defer pending.Done()
				parserSlots <- struct{}{}
				trees[i], errs[i] = prog.parseFile(p, name)
				<-parserSlots
			}(i, name)
		}
		pending.Wait()

		p.decls, p.aliases = map[string][]*decl{}, map[string][]string{}
		for i, tree := range trees {
			if errs[i] != nil {
				p.parseErrors = append(p.parseErrors, errs[i])
			} else {
				p.addFile(tree)
			}
		}
	})
}

func (prog *program) parseFile(p *pkg, name string) (*ast.File, error) {
	src, err := os.ReadFile(filepath.Join(p.Dir, name))
	if err != nil {
		return nil, err
	}
	shownName := path.Join(p.ImportPath, name)
	mode := parser.SkipObjectResolution
	if p.own {
		shownName = path.Join(prog.Folder, prog.pathOf(p), name)
	}
	// What the standard library deprecates depends on the toolchain, not on the module.
	if !p.Standard && bytes.Contains(src, []byte(deprecationMark)) {
		mode |= parser.ParseComments
	}
	return parser.ParseFile(prog.fset, shownName, src, mode)
}

func (p *pkg) addFile(tree *ast.File) {
	file := &sourceFile{syntax: tree}
	p.files = append(p.files, file)
	add := func(syntax ast.Decl, names ...*ast.Ident) {
		d := &decl{syntax: syntax, file: file}
		file.decls = append(file.decls, d)
		for _, name := range names {
			if name != nil && name.Name != "_" {
				p.decls[name.Name] = append(p.decls[name.Name], d)
			}
		}
	}
	for _, syntax := range tree.Decls {
		switch syntax := syntax.(type) {
		case *ast.FuncDecl:
			if syntax.Body != nil {
				syntax.Body.List = nil
			}
			if syntax.Recv.NumFields() == 0 {
				add(syntax, syntax.Name)
			} else {
				// A method is needed whenever its type is.
				add(syntax, baseName(syntax.Recv.List[0].Type))
			}
		case *ast.GenDecl:
			p.addGroup(syntax, add)
		}
	}
}

func (p *pkg) addGroup(group *ast.GenDecl, add func(ast.Decl, ...*ast.Ident)) {
	var constants []*ast.Ident
	for i, spec := range group.Specs {
		alone := *group
		alone.Specs = group.Specs[i : i+1]
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			add(&alone, spec.Name)
			if target := baseName(spec.Type); spec.Assign.IsValid() && target != nil {
				p.aliases[target.Name] = append(p.aliases[target.Name], spec.Name.Name)
			}
		case *ast.ValueSpec:
			if group.Tok == token.CONST {
				constants = append(constants, spec.Names...)
				continue
			}
			if spec.Type != nil {
				spec.Values = nil
			}
			add(&alone, spec.Names...)
		}
	}
	// Constants stay together, since iota and omitted values depend on their place in the group.
	if constants != nil {
		add(group, constants...)
	}
}

// baseName is T for T, *T, (T) and T[P], and nil for any other type.
func baseName(expr ast.Expr) *ast.Ident {
	switch expr := expr.(type) {
	case *ast.Ident:
		return expr
	case *ast.StarExpr:
		return baseName(expr.X)
	case *ast.ParenExpr:
		return baseName(expr.X)
	case *ast.IndexExpr:
		return baseName(expr.X)
	case *ast.IndexListExpr:
		return baseName(expr.X)
	}
	return nil
}
