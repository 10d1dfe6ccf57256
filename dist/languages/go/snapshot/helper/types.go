package main

import (
	"go/types"
	"strconv"
	"strings"
)

// unalias and typeParamsOf ask for methods, not for types.Alias, which Go 1.19 lacks.
func unalias(t types.Type) types.Type {
	for {
		alias, ok := t.(interface{ Rhs() types.Type })
		if !ok {
			return t
		}
		t = alias.Rhs()
	}
}

func typeParamsOf(t types.Type) *types.TypeParamList {
	if generic, ok := t.(interface{ TypeParams() *types.TypeParamList }); ok {
		return generic.TypeParams()
	}
	return nil
}

var directions = map[types.ChanDir]string{types.SendRecv: "both", types.SendOnly: "send", types.RecvOnly: "receive"}

func (w *writer) typ(t types.Type) *typeNode {
	switch t := unalias(t).(type) {
	case *types.Basic:
		if t.Kind() != types.Invalid {
			return &typeNode{Kind: "basic", Name: t.String()}
		}
	case *types.Named:
		return w.named(t)
	case *types.TypeParam:
		index := w.firstIndex[t] + t.Index()
		return &typeNode{Kind: "param", Index: &index}
	case *types.Pointer:
		return &typeNode{Kind: "pointer", Elem: w.typ(t.Elem())}
	case *types.Slice:
		return &typeNode{Kind: "slice", Elem: w.typ(t.Elem())}
	case *types.Array:
		if t.Len() >= 0 {
			return &typeNode{Kind: "array", Length: strconv.FormatInt(t.Len(), 10), Elem: w.typ(t.Elem())}
		}
	case *types.Map:
		return &typeNode{Kind: "map", Key: w.typ(t.Key()), Elem: w.typ(t.Elem())}
	case *types.Chan:
		return &typeNode{Kind: "chan", Direction: directions[t.Dir()], Elem: w.typ(t.Elem())}
	case *types.Signature:
		return &typeNode{Kind: "func", Params: w.tuple(t.Params()), Results: w.tuple(t.Results()), Variadic: t.Variadic()}
	case *types.Struct:
		if standIn := w.standIns[t]; standIn != nil {
			return w.standInType(standIn)
		}
		return w.unnamedStruct(t)
	case *types.Interface:
		if node, complete := w.typeSet(t); complete {
			node.Methods = w.interfaceMethods(t)
			if node.Unexported != nil {
				w.sealed.unnamed = append(w.sealed.unnamed, unnamedInterface{t, node})
			}
			return node
		}
	}
	w.invalidTypes++
	return w.unresolvedType("invalid type")
}

// declaredType is t, or the source text of the object's type where part of t is invalid.
func (w *writer) declaredType(obj types.Object, t types.Type) *typeNode {
	invalidTypes, unresolved := w.invalidTypes, w.unresolved
	node := w.typ(t)
	if w.invalidTypes == invalidTypes {
		return node
	}
	w.invalidTypes, w.unresolved = invalidTypes, unresolved
	return w.fromSource(obj)
}

func (w *writer) fromSource(obj types.Object) *typeNode {
	text := w.sourceOf(obj).typeText()
	if p := w.packageOf(obj); p != nil && p.onlyLacksC() {
		return &typeNode{Kind: "text", Text: text}
	}
	return w.unresolvedType(text)
}

func (w *writer) unresolvedType(text string) *typeNode {
	w.unresolved = true
	return &typeNode{Kind: "unresolved", Text: text}
}

func (w *writer) standInType(obj *types.TypeName) *typeNode {
	if obj.Pkg().Path() == "C" {
		return &typeNode{Kind: "text", Text: "C." + strings.TrimPrefix(obj.Name(), cPrefix)}
	}
	return w.unresolvedType(obj.Pkg().Path() + "." + obj.Name())
}

// isUnresolved reports whether nothing is known of the type's structure.
func (w *writer) isUnresolved(t types.Type) bool {
	if underlying, ok := t.Underlying().(*types.Struct); ok {
		return w.standIns[underlying] != nil && w.standIns[underlying].Pkg().Path() != "C"
	}
	return t.Underlying() == types.Typ[types.Invalid]
}

func (w *writer) named(t *types.Named) *typeNode {
	if p := w.packageOf(t.Obj()); p != nil && p.missing() {
		return w.standInType(t.Obj())
	}
	node := &typeNode{Kind: "named", ID: w.reach(t)}
	for i := 0; i < t.TypeParams().Len(); i++ {
		if i < t.TypeArgs().Len() {
			node.Args = append(node.Args, w.typ(t.TypeArgs().At(i)))
		} else {
			node.Args = append(node.Args, w.typ(t.TypeParams().At(i)))
		}
	}
	return node
}

func (w *writer) tuple(tuple *types.Tuple) []part {
	parts := make([]part, tuple.Len())
	for i := range parts {
		v := tuple.At(i)
		parts[i] = part{Name: v.Name(), Type: w.declaredType(v, v.Type())}
	}
	return parts
}

func (w *writer) unnamedStruct(t *types.Struct) *typeNode {
	node := &typeNode{Kind: "struct"}
	for i := 0; i < t.NumFields(); i++ {
		field := t.Field(i)
		out := part{Name: field.Name(), Embedded: field.Embedded(), Tag: t.Tag(i)}
		if field.Exported() || field.Embedded() {
			out.Type = w.declaredType(field, field.Type())
		} else {
			// It is part of the struct's identity, but callers cannot obtain its type through it.
			out.Type = &typeNode{Kind: "text", Text: w.sourceOf(field).typeText()}
			node.Incomparable = node.Incomparable || !types.Comparable(field.Type())
		}
		node.Fields = append(node.Fields, out)
	}
	return node
}

func (w *writer) interfaceMethods(t *types.Interface) (methods []part) {
	for i := 0; i < t.NumMethods(); i++ {
		method := t.Method(i)
		if !method.Exported() {
			continue
		}
		node := &typeNode{Kind: "text", Text: "( /* recursive */ )"}
		if !w.openMethods[method.Pos()] {
			w.openMethods[method.Pos()] = true
			node = w.typ(method.Type())
			delete(w.openMethods, method.Pos())
		}
		methods = append(methods, part{Name: method.Name(), Type: node})
	}
	return methods
}
