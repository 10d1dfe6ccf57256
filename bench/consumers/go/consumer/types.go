package main

import (
	"go/types"
	"slices"
)

func (g *generator) typeName(s scene, obj *types.TypeName) {
	t, written := obj.Type(), reference(obj)
	if generic, ok := t.(interface{ TypeParams() *types.TypeParamList }); ok && generic.TypeParams().Len() > 0 {
		var args string
		s, args = s.generic(generic.TypeParams())
		written += args
		var own []types.Type
		for param := range generic.TypeParams().TypeParams() {
			own = append(own, param)
		}
		t, _ = types.Instantiate(nil, t, own, false)
	}
	s.about = append(s.about, g.namesOf(t)...)
	g.add(s, "type own[_ %s] int", written)
	withValue, value := s.with(written)
	g.add(withValue, "")
	if obj.IsAlias() {
		g.add(withValue, "var _ *%s = &%s", text(types.Unalias(t)), value)
	}
	g.members(withValue, value, t)
	g.operators(withValue, value)

	switch underlying := t.Underlying().(type) {
	case *types.Basic:
		for _, literal := range []string{`""`, "true", "-1", "0.5", "1<<7", "1<<15", "1<<31", "1<<63", "1<<62"} {
			g.add(s, "var _ %s = %s", written, literal)
		}
		g.add(withValue, "_ = %s %% 2", value)
	case *types.Struct:
		g.add(s, "_ = %s{}", written)
		for field := range underlying.Fields() {
			if field.Exported() {
				g.add(g.testingMember(withValue, t, field.Name()), "_ = %s{%s: %s.%[2]s}", written, field.Name(), value)
			}
		}
	case *types.Interface:
		// An unnamed interface with the same methods stands for the caller's own implementation.
		s.wholes = s.about
		g.assign(withWholes(s, g.embeddedIn(underlying)), types.NewInterfaceType(slices.Collect(underlying.Methods()), nil), written)
	default:
		g.assign(s, underlying, written)
	}
}

func withWholes(s scene, ids []string) scene {
	s.wholes = slices.Concat(s.wholes, ids)
	return s
}

func (g *generator) assign(s scene, from types.Type, to string) {
	s, value := s.with(text(from))
	g.add(s, "var _ %s = %s", to, value)
}

// members selects each exported field and method, at any depth of embedding.
func (g *generator) members(s scene, expr string, t types.Type) {
	g.add(s, "_ = %s == %[1]s", expr)
	for _, name := range memberNames(t, map[string]bool{}) {
		member, _, _ := types.LookupFieldOrMethod(t, true, nil, name)
		switch on := g.testingMember(s, t, name); member := member.(type) {
		case *types.Var:
			g.variable(on, expr+"."+name, member.Type())
		case *types.Func:
			g.function(on, expr+"."+name, member.Signature())
			g.add(on, "_ = map[int]%s{}[0].%s", text(t), name)
		}
	}
}

// testingMember names the member on its type and on each type that is embedded in it.
func (g *generator) testingMember(s scene, t types.Type, name string) scene {
	var ids []string
	for _, owner := range slices.Concat(s.about, g.embeddedIn(t)) {
		ids = append(ids, owner+"."+name)
	}
	return s.testing(ids...)
}

func (g *generator) embeddedIn(t types.Type) (ids []string) {
	for pending := embeddeds(t); len(pending) > 0; pending = pending[1:] {
		if names := g.namesOf(pending[0]); len(names) > 0 && !slices.Contains(ids, names[0]) {
			ids, pending = append(ids, names...), append(pending, embeddeds(pending[0])...)
		}
	}
	return ids
}

func embeddeds(t types.Type) (found []types.Type) {
	switch underlying := t.Underlying().(type) {
	case *types.Pointer:
		return embeddeds(underlying.Elem())
	case *types.Interface:
		return slices.Collect(underlying.EmbeddedTypes())
	case *types.Struct:
		for field := range underlying.Fields() {
			if field.Embedded() {
				found = append(found, field.Type())
			}
		}
	}
	return found
}

func memberNames(t types.Type, seen map[string]bool) (names []string) {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if seen[text(t)] {
		return nil
	}
	seen[text(t)] = true
	for _, receiver := range []types.Type{t, types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			names = append(names, method.Obj().Name())
		}
	}
	if s, ok := t.Underlying().(*types.Struct); ok {
		for field := range s.Fields() {
			names = append(names, field.Name())
		}
	}
	for _, embedded := range embeddeds(t) {
		names = append(names, memberNames(embedded, seen)...)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return !types.NewVar(0, nil, name, nil).Exported() })
}

// conformances passes each type as each of the API's interfaces that it implements.
func (g *generator) conformances(all []*types.TypeName) {
	for _, wanted := range all {
		iface, ok := wanted.Type().Underlying().(*types.Interface)
		if !ok || iface.NumMethods() == 0 {
			continue
		}
		for _, given := range all {
			for _, t := range []types.Type{given.Type(), types.NewPointer(given.Type())} {
				if given != wanted && types.Implements(t, iface) {
					g.assign(g.conformanceScene(t, wanted.Type(), iface), t, reference(wanted))
					break
				}
			}
		}
	}
}

func (g *generator) conformanceScene(t, wanted types.Type, iface *types.Interface) scene {
	s := scene{about: g.namesOf(t), wholes: slices.Concat(g.namesOf(wanted), g.embeddedIn(wanted))}
	for method := range iface.Methods() {
		s.route = append(s.route, g.testingMember(scene{about: s.about}, t, method.Name()).about...)
	}
	return s
}
