package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }

// check type-checks the needed part of a package, after its imports. It fails on a fault in the module's own code.
// Faults that a missing dependency may have caused are only noted.
func (prog *program) check(p *pkg) error {
	switch {
	case p.checking:
		return fmt.Errorf("%s is part of an import cycle", p.ImportPath)
	case p.types != nil:
		return nil
	case p.ImportPath == "unsafe":
		p.types = types.Unsafe
		return nil
	case p.missing():
		prog.standIn(p)
		return nil
	case p.own && len(p.parseErrors) > 0:
		return summary(p.parseErrors)
	}

	p.checking = true
	files, err := prog.checkImports(p)
	p.checking = false
	if err != nil {
		return err
	}

	faults := append(p.parseErrors, prog.checkFiles(p, files)...)
	if len(faults) == 0 || p.onlyLacksC() {
		return nil
	}
	prog.noteMissingImports(p)
	if p.incomplete {
		return nil
	}
	if p.own && !p.ignored && !prog.Tolerant {
		return summary(faults)
	}
	p.incomplete = true
	prog.note(faults[0].Error())
	return nil
}

// checkImports checks the packages that p needs, and returns its files cut down to the needed declarations.
func (prog *program) checkImports(p *pkg) ([]*ast.File, error) {
	var files []*ast.File
	for _, file := range p.files {
		imports := &ast.GenDecl{Tok: token.IMPORT}
		for _, spec := range file.imports {
			if !spec.needed {
				continue
			}
			if err := prog.check(spec.target); err != nil {
				return nil, err
			}
			imports.Specs = append(imports.Specs, spec.syntax)
			p.incomplete = p.incomplete || spec.target.incomplete
			p.usesC = p.usesC || spec.target.usesC && !spec.target.Standard
		}
		cut := *file.syntax
		cut.Decls = []ast.Decl{imports}
		for _, d := range file.decls {
			if d.needed {
				cut.Decls = append(cut.Decls, d.syntax)
			}
		}
		if len(cut.Decls) > 1 {
			files = append(files, &cut)
		}
	}
	return files, nil
}

func (prog *program) checkFiles(p *pkg, files []*ast.File) (faults []error) {
	config := &types.Config{
		IgnoreFuncBodies:         true,
		DisableUnusedImportCheck: true,
		Sizes:                    types.SizesFor("gc", prog.Arch),
		Importer:                 importerFunc(func(path string) (*types.Package, error) { return prog.imported(p, path).types, nil }),
		Error:                    func(err error) { faults = append(faults, err) },
	}
	p.types = types.NewPackage(p.ImportPath, p.Name)
	_ = types.NewChecker(config, prog.fset, p.types, nil).Files(files) // config.Error has seen every error.
	return faults
}

// standIn declares a placeholder type for each name taken from a missing package, so that signatures keep their form.
func (prog *program) standIn(p *pkg) {
	p.types = types.NewPackage(p.ImportPath, p.Name)
	for name := range p.needed {
		obj := types.NewTypeName(token.NoPos, p.types, name, nil)
		underlying := types.NewStruct(nil, nil)
		types.NewNamed(obj, underlying, nil)
		p.types.Scope().Insert(obj)
		prog.standIns[underlying] = obj
	}
	p.types.MarkComplete()
	if p.ImportPath == "C" {
		p.usesC = true
	} else {
		p.incomplete = true
		prog.noteMissing(p)
	}
}

// noteMissingImports covers a missing package whose name was guessed wrong, so that its uses were not recognised.
func (prog *program) noteMissingImports(p *pkg) {
	for _, file := range p.files {
		for _, spec := range file.imports {
			if spec.target.missing() && spec.target.ImportPath != "C" {
				p.incomplete = true
				prog.noteMissing(spec.target)
			}
		}
	}
}

func (prog *program) noteMissing(p *pkg) {
	cause := "it was not found"
	if p.Error != nil {
		cause = strings.Join(strings.Fields(p.Error.Err), " ")
	}
	prog.missingPaths = append(prog.missingPaths, p.ImportPath)
	prog.note(fmt.Sprintf("package %s: %s", p.ImportPath, cause))
}

func (prog *program) note(problem string) {
	for _, known := range prog.problems {
		if known == problem {
			return
		}
	}
	prog.problems = append(prog.problems, problem)
}

func summary(faults []error) error {
	const shown = 5
	var lines []string
	for i := 0; i < len(faults) && i < shown; i++ {
		lines = append(lines, faults[i].Error())
	}
	return errors.New(strings.Join(lines, "\n"))
}
