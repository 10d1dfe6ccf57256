package main

import (
	"fmt"
	"go/types"
	"regexp"
	"slices"
	"strings"
)

// A scene is the start of a probe: a function's type parameters and parameters, and the statements so far.
type scene struct {
	typeParams    string
	params        []string
	setup         string
	about, wholes []string
	// route holds the symbols through which the value under test was obtained.
	route []string
}

// A type is first written with «path» for each package, which add turns into an import.
var qualified = regexp.MustCompile(`«([^»]+)»\.(\w+)`)

func text(t types.Type) string {
	return types.TypeString(t, func(p *types.Package) string { return "«" + p.Path() + "»" })
}

func reference(obj types.Object) string {
	return "«" + obj.Pkg().Path() + "»." + obj.Name()
}

func idOf(obj types.Object) string {
	if obj.Pkg() == nil {
		return obj.Name()
	}
	return obj.Pkg().Path() + "." + obj.Name()
}

func (g *generator) add(s scene, format string, args ...any) {
	p := &probe{About: append([]string{}, s.about...), Wholes: append([]string{}, s.wholes...), imports: map[string]string{}}
	p.Mentions = append([]string{}, s.route...)
	code := fmt.Sprintf("func _%s(%s) { %s%s }", s.typeParams, strings.Join(s.params, ", "), s.setup, fmt.Sprintf(format, args...))
	p.Code = qualified.ReplaceAllStringFunc(code, func(match string) string {
		parts := qualified.FindStringSubmatch(match)
		path, name := parts[1], parts[2]
		if p.imports[path] == "" {
			p.imports[path] = fmt.Sprintf("p%d", len(p.imports))
		}
		p.Mentions = append(p.Mentions, path, path+"."+name)
		return p.imports[path] + "." + name
	})
	g.probes = append(g.probes, p)
}

// with adds a parameter, and returns its name.
func (s scene) with(typeText string) (scene, string) {
	name := fmt.Sprintf("v%d", len(s.params))
	s.params = append(slices.Clone(s.params), name+" "+typeText)
	return s, name
}

func (s scene) testing(ids ...string) scene {
	s.route, s.about = slices.Concat(s.route, s.about), ids
	return s
}

// generic makes the probe generic over the same constraints, and returns the type arguments.
func (s scene) generic(list *types.TypeParamList) (scene, string) {
	if list.Len() == 0 {
		return s, ""
	}
	var declared, names []string
	for param := range list.TypeParams() {
		constraint := param.Constraint()
		if !isWritable(constraint) {
			constraint = constraint.Underlying()
		}
		names = append(names, param.Obj().Name())
		declared = append(declared, param.Obj().Name()+" "+text(constraint))
	}
	s.typeParams = "[" + strings.Join(declared, ", ") + ",]"
	return s, "[" + strings.Join(names, ", ") + "]"
}

// isWritable reports whether another module can write the type.
func isWritable(t types.Type) bool {
	if s, ok := t.(*types.Struct); ok && slices.ContainsFunc(slices.Collect(s.Fields()), func(f *types.Var) bool { return !f.Exported() }) {
		return false
	}
	return namesArePublic(text(t))
}

func namesArePublic(written string) bool {
	for _, parts := range qualified.FindAllStringSubmatch(written, -1) {
		if strings.Contains("/"+parts[1]+"/", "/internal/") || parts[2][:1] == strings.ToLower(parts[2][:1]) {
			return false
		}
	}
	return !strings.Contains(written, "invalid type")
}

// implementation writes out an interface that callers cannot name but can implement. Otherwise it returns "".
func implementation(t types.Type) string {
	iface, ok := t.Underlying().(*types.Interface)
	if !ok {
		return ""
	}
	var methods []string
	for method := range iface.Methods() {
		if !method.Exported() {
			return ""
		}
		methods = append(methods, method.Name()+strings.TrimPrefix(withoutHiddenAliases(method), "func"))
	}
	written := "interface{" + strings.Join(methods, "; ") + "}"
	if !namesArePublic(written) {
		return ""
	}
	return written
}

func withoutHiddenAliases(method *types.Func) string {
	return qualified.ReplaceAllStringFunc(text(method.Type()), func(match string) string {
		obj := method.Pkg().Scope().Lookup(qualified.FindStringSubmatch(match)[2])
		if obj == nil || obj.Exported() || reference(obj) != match {
			return match
		}
		return text(types.Unalias(obj.Type()))
	})
}
