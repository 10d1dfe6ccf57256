package main

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
)

type generator struct {
	probes []*probe
	// aliases holds the exported names that stand for each defined type.
	aliases map[*types.TypeName][]string
	visited map[string]bool
}

func generate(m *module) []*probe {
	g := &generator{aliases: map[*types.TypeName][]string{}, visited: map[string]bool{}}
	var objects []types.Object
	var plainTypes []*types.TypeName
	for _, p := range m.public {
		g.importing(p)
		for _, name := range p.Scope().Names() {
			obj := p.Scope().Lookup(name)
			if !obj.Exported() {
				continue
			}
			objects = append(objects, obj)
			typeName, isType := obj.(*types.TypeName)
			if named, ok := types.Unalias(obj.Type()).(*types.Named); ok && isType {
				g.aliases[named.Obj()] = append(g.aliases[named.Obj()], idOf(obj))
				if named.TypeParams().Len() == named.TypeArgs().Len() {
					plainTypes = append(plainTypes, typeName)
				}
			}
		}
	}
	for _, obj := range objects {
		g.declaration(obj)
	}
	g.conformances(plainTypes)
	return g.probes
}

// importing imports the package for its side effects, and by the name in its package clause.
func (g *generator) importing(p *types.Package) {
	add := func(as, code string, mentions ...string) {
		imports := map[string]string{p.Path(): as}
		g.probes = append(g.probes, &probe{Code: code, About: []string{p.Path()}, Wholes: []string{}, Mentions: append([]string{}, mentions...), imports: imports})
	}
	add("_", "")
	for _, name := range p.Scope().Names() {
		obj := p.Scope().Lookup(name)
		if _, isType := obj.(*types.TypeName); obj.Exported() && !isType {
			add("", fmt.Sprintf("var _ = %s.%s", p.Name(), name), idOf(obj))
			return
		}
	}
}

func (g *generator) declaration(obj types.Object) {
	s, name := scene{about: []string{idOf(obj)}}, reference(obj)
	switch obj := obj.(type) {
	case *types.Const:
		g.add(s, "const _ = %s", name)
		g.add(s, "v := %s; var _ %s = v", name, text(types.Default(obj.Type())))
		g.add(s, "type own %s; var _ own = %s", text(types.Default(obj.Type())), name)
	case *types.Var:
		g.variable(s, name, obj.Type())
	case *types.Func:
		s, args := s.generic(obj.Signature().TypeParams())
		g.function(s, name+args, obj.Signature())
		if args != "" {
			g.call(s, name, obj.Signature())
		}
	case *types.TypeName:
		g.typeName(s, obj)
	}
}

func (g *generator) variable(s scene, expr string, t types.Type) {
	g.add(s, "%s = %[1]s", expr)
	g.add(s, "var _ *%s = &%s", text(t), expr)
	g.value(s, expr, t)
}

func (g *generator) function(s scene, expr string, sig *types.Signature) {
	g.add(s, "_ = %s", expr)
	g.add(s, "var _ %s = %s", text(types.NewSignatureType(nil, nil, nil, sig.Params(), sig.Results(), sig.Variadic())), expr)
	g.call(s, expr, sig)
}

func (g *generator) call(s scene, expr string, sig *types.Signature) {
	var args []string
	for param := range sig.Params().Variables() {
		arg := "nil"
		if isWritable(param.Type()) {
			s, arg = s.with(text(param.Type()))
		} else if own := implementation(param.Type()); own != "" {
			s, arg = s.with(own)
			s = withWholes(s, g.namesOf(param.Type()))
		}
		args = append(args, arg)
	}
	if sig.Variadic() {
		args[len(args)-1] += "..."
	}
	call := fmt.Sprintf("%s(%s)", expr, strings.Join(args, ", "))
	g.add(s, "%s", call)
	for i := range sig.Results().Len() {
		names := slices.Repeat([]string{"_"}, sig.Results().Len())
		names[i] = fmt.Sprintf("r%d", len(s.setup))
		next, result := s, sig.Results().At(i).Type()
		next.setup += fmt.Sprintf("%s := %s; ", strings.Join(names, ", "), call)
		g.add(next, "var _ %s = %s", text(result), names[i])
		g.value(next, names[i], result)
	}
}

// value uses what it can of a value whose type has no name that callers can write.
func (g *generator) value(s scene, expr string, t types.Type) {
	if isWritable(t) {
		return
	}
	g.operators(s, expr)
	key := text(t)
	if g.visited[key] {
		return
	}
	g.visited[key] = true
	switch t := types.Unalias(t).(type) {
	case *types.Pointer:
		g.value(s, "(*"+expr+")", t.Elem())
	case *types.Slice:
		g.value(s, expr+"[0]", t.Elem())
	case *types.Array:
		g.value(s, expr+"[0]", t.Elem())
	case *types.Chan:
		g.value(s, "(<-"+expr+")", t.Elem())
	case *types.Signature:
		g.call(s, expr, t)
	case *types.Named:
		g.members(s.testing(g.namesOf(t)...), expr, t)
	case *types.Struct:
		g.members(s, expr, t)
	}
}

// operators tries what each kind of type supports. The probes that do not apply to the old type are dropped.
func (g *generator) operators(s scene, expr string) {
	for _, use := range []string{"_ = %s == nil", "_ = *%s", "for range %s {}", "_ = %s.(any)", "_ = -%s"} {
		g.add(s, use, expr)
	}
}

func (g *generator) namesOf(t types.Type) []string {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		return append([]string{idOf(named.Obj())}, g.aliases[named.Obj()]...)
	}
	return nil
}
