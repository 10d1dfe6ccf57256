package main

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

const deprecationMark = "Deprecated:"

// source is what only the syntax tells of a declared name.
type source struct {
	typ, value ast.Expr
	iota       int
	deprecated bool
}

func (prog *program) sourceOf(obj types.Object) source {
	p := prog.packageOf(obj)
	if p == nil {
		return source{}
	}
	if p.sources == nil {
		p.sources = map[token.Pos]source{}
		for _, file := range p.files {
			for _, d := range file.decls {
				if d.needed {
					ast.Inspect(d.syntax, p.recordSource)
				}
			}
		}
	}
	return p.sources[obj.Pos()]
}

func (p *pkg) recordSource(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.FuncDecl:
		p.sources[node.Name.Pos()] = source{deprecated: deprecates(node.Doc)}
	case *ast.Field:
		field := source{typ: node.Type, deprecated: deprecates(node.Doc, node.Comment)}
		for _, name := range node.Names {
			p.sources[name.Pos()] = field
		}
		if node.Names == nil {
			// Which of its type's tokens stands for a nameless field differs between versions of Go.
			for pos := node.Type.Pos(); pos < node.Type.End(); pos++ {
				p.sources[pos] = field
			}
		}
	case *ast.GenDecl:
		p.recordGroup(node)
	}
	return true
}

func (p *pkg) recordGroup(group *ast.GenDecl) {
	repeated := &ast.ValueSpec{}
	for index, spec := range group.Specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			p.sources[spec.Name.Pos()] = source{typ: spec.Type, deprecated: deprecates(group.Doc, spec.Doc, spec.Comment)}
		case *ast.ValueSpec:
			if spec.Type != nil || spec.Values != nil {
				repeated = spec
			}
			for i, name := range spec.Names {
				value := source{typ: repeated.Type, iota: index, deprecated: deprecates(group.Doc, spec.Doc, spec.Comment)}
				if repeated.Values != nil {
					value.value = repeated.Values[i%len(repeated.Values)]
				}
				p.sources[name.Pos()] = value
			}
		}
	}
}

func (prog *program) isDeprecated(obj types.Object) bool {
	p := prog.packageOf(obj)
	return p != nil && p.hasComments() && prog.sourceOf(obj).deprecated
}

// hasComments is false unless a file holds the deprecation mark, as only such files are parsed with their comments.
func (p *pkg) hasComments() bool {
	for _, file := range p.files {
		if file.syntax.Comments != nil {
			return true
		}
	}
	return false
}

// deprecates reports whether a paragraph of the comments begins with the mark.
func deprecates(comments ...*ast.CommentGroup) bool {
	for _, comment := range comments {
		for _, paragraph := range strings.Split(comment.Text(), "\n\n") {
			if strings.HasPrefix(strings.TrimSpace(paragraph), deprecationMark) {
				return true
			}
		}
	}
	return false
}

func (s source) typeText() string {
	if s.typ == nil {
		return "/* inferred */"
	}
	return exprText(s.typ)
}

// inferredTypeText leaves out a call's arguments, which do not decide its type.
func (s source) inferredTypeText() string {
	if call, ok := s.value.(*ast.CallExpr); ok {
		return "/* type of " + exprText(call.Fun) + "(…) */"
	}
	return "/* type of " + exprText(s.value) + " */"
}

func (s source) valueText() string {
	text := exprText(s.value)
	if strings.Contains(text, "iota") {
		return fmt.Sprintf("%s /* iota = %d */", text, s.iota)
	}
	return text
}

func exprText(expr ast.Expr) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(types.ExprString(expr), "."+cPrefix, ".")), " ")
}

// locate is nil outside the module.
func (prog *program) locate(p *pkg, pos token.Pos) *location {
	if p == nil || !p.own || !pos.IsValid() {
		return nil
	}
	position := prog.fset.PositionFor(pos, false)
	return &location{position.Filename, position.Line}
}
