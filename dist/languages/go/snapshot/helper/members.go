package main

import (
	"go/token"
	"go/types"
	"sort"
)

// shape describes what callers can do with a defined type.
func (w *writer) shape(named *types.Named) *shape {
	obj := named.Obj()
	out := &shape{Members: []declaration{}, Location: w.locate(w.packageOf(obj), obj.Pos())}
	found := candidates{writer: w, names: map[string]bool{}, seen: map[*types.Named]bool{}}
	found.collect(named)
	out.Partial = found.partial

	switch underlying := named.Underlying().(type) {
	case *types.Interface:
		var complete bool
		out.Underlying, complete = w.typeSet(underlying)
		out.Partial = !complete
		out.Embeds = w.unresolvedEmbeddeds(underlying)
	case *types.Struct:
		if w.standIns[underlying] == nil {
			out.Underlying = &typeNode{Kind: "struct"}
		}
	}
	if out.Underlying == nil {
		out.Underlying = w.declaredType(obj, named.Underlying())
	}

	for _, name := range found.sorted() {
		if !token.IsExported(name) {
			w.sealed.holders[name] = append(w.sealed.holders[name], named)
		} else if member, ok := w.member(named, name); ok {
			out.Members = append(out.Members, member)
		}
	}
	return out
}

func (w *writer) unresolvedEmbeddeds(t *types.Interface) (names []string) {
	for i := 0; i < t.NumEmbeddeds(); i++ {
		embedded := t.EmbeddedType(i)
		if inner, ok := embedded.Underlying().(*types.Interface); ok {
			names = append(names, w.unresolvedEmbeddeds(inner)...)
		} else if w.isUnresolved(embedded) {
			names = append(names, types.TypeString(unalias(embedded), nil))
		}
	}
	sort.Strings(names)
	return names
}

// member resolves a selector as the compiler does, so a shadowed or ambiguous name is no member.
func (w *writer) member(named *types.Named, name string) (out declaration, ok bool) {
	obj, path, needsPointer := types.LookupFieldOrMethod(named, false, nil, name)
	onlyOnPointer := obj == nil && needsPointer
	if onlyOnPointer {
		obj, path, _ = types.LookupFieldOrMethod(named, true, nil, name)
	}
	if obj == nil {
		return out, false
	}
	for own, i := typeParamsOf(obj.Type()), 0; isFunc(obj) && i < own.Len(); i++ {
		w.firstIndex[own.At(i)] = named.TypeParams().Len()
	}
	out = w.declaration(obj)
	out.Kind, out.Pointer, out.Promoted = "field", onlyOnPointer, len(path) > 1
	if isFunc(obj) {
		out.Kind = "method"
	}
	if iface, ok := named.Underlying().(*types.Interface); ok {
		out.Promoted = !declaresMethod(iface, name)
	}
	return out, true
}

func isFunc(obj types.Object) bool {
	_, ok := obj.(*types.Func)
	return ok
}

func declaresMethod(t *types.Interface, name string) bool {
	for i := 0; i < t.NumExplicitMethods(); i++ {
		if t.ExplicitMethod(i).Name() == name {
			return true
		}
	}
	return false
}

// candidates gathers the names of a type's methods and exported fields, and of those that it embeds at any depth.
type candidates struct {
	*writer
	names   map[string]bool
	seen    map[*types.Named]bool
	partial bool
}

func (c *candidates) collect(t types.Type) {
	if pointer, ok := unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if named, ok := unalias(t).(*types.Named); ok {
		if c.seen[named.Origin()] {
			return
		}
		c.seen[named.Origin()] = true
		for i := 0; i < named.Origin().NumMethods(); i++ {
			c.names[named.Origin().Method(i).Name()] = true
		}
	}
	c.partial = c.partial || c.isUnresolved(t) && len(c.problems) > 0
	switch underlying := t.Underlying().(type) {
	case *types.Interface:
		c.partial = c.partial || c.termsOf(underlying).incomplete
		for i := 0; i < underlying.NumMethods(); i++ {
			c.names[underlying.Method(i).Name()] = true
		}
	case *types.Struct:
		for i := 0; i < underlying.NumFields(); i++ {
			field := underlying.Field(i)
			if field.Exported() {
				c.names[field.Name()] = true
			}
			if field.Embedded() {
				c.collect(field.Type())
			}
		}
	}
}

func (c *candidates) sorted() []string {
	names := make([]string, 0, len(c.names))
	for name := range c.names {
		names = append(names, name)
	}
	sort.Strings(names)
	return names
}

// comparability is "yes", "no" or "unknown". A yes holds for the instances whose listed type arguments are comparable.
func (w *writer) comparability(named *types.Named) (verdict string, needed []int) {
	verdict = "yes"
	seen := map[types.Type]bool{}
	var visit func(t types.Type)
	visit = func(t types.Type) {
		if t = unalias(t); seen[t] || verdict == "no" {
			return
		}
		seen[t] = true
		if param, ok := t.(*types.TypeParam); ok {
			needed = append(needed, param.Index())
			return
		}
		if w.isUnresolved(t) && len(w.problems) > 0 {
			verdict = "unknown"
		}
		switch underlying := t.Underlying().(type) {
		case *types.Slice, *types.Map, *types.Signature:
			verdict = "no"
		case *types.Array:
			visit(underlying.Elem())
		case *types.Struct:
			for i := 0; i < underlying.NumFields(); i++ {
				visit(underlying.Field(i).Type())
			}
		}
	}
	if visit(named); verdict != "yes" {
		return verdict, nil
	}
	sort.Ints(needed)
	return verdict, needed
}
