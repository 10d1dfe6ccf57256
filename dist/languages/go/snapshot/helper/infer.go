package main

import "go/types"

// instanceFor is the instance of a generic interface that has the signatures of t's methods, or nil if they do not
// determine one.
func instanceFor(iface *types.Named, t types.Type) *types.Named {
	found := bindings{params: iface.TypeParams(), args: make([]types.Type, iface.TypeParams().Len())}
	methods := iface.Underlying().(*types.Interface)
	for i := 0; i < methods.NumMethods(); i++ {
		wanted := methods.Method(i)
		own, _, _ := types.LookupFieldOrMethod(t, true, wanted.Pkg(), wanted.Name())
		if own == nil {
			return nil
		}
		found.unify(wanted.Type(), own.Type())
	}
	for _, arg := range found.args {
		if arg == nil {
			return nil
		}
	}
	instance, _ := types.Instantiate(nil, iface, found.args, false) // Without validation it cannot fail.
	return instance.(*types.Named)
}

type bindings struct {
	params *types.TypeParamList
	args   []types.Type
}

// unify only proposes arguments. The caller checks the result with the type checker.
func (b bindings) unify(pattern, t types.Type) {
	if param, ok := unalias(pattern).(*types.TypeParam); ok {
		if i := param.Index(); i < len(b.args) && b.params.At(i) == param && b.args[i] == nil {
			b.args[i] = t
		}
		return
	}
	patterns, parts := partsOf(pattern), partsOf(t)
	for i := 0; i < len(patterns) && i < len(parts); i++ {
		b.unify(patterns[i], parts[i])
	}
}

// partsOf does not look into defined types or interfaces, which can lead back to themselves.
func partsOf(t types.Type) (parts []types.Type) {
	switch t := unalias(t).(type) {
	case *types.Named:
		for i := 0; i < t.TypeArgs().Len(); i++ {
			parts = append(parts, t.TypeArgs().At(i))
		}
	case *types.Signature:
		parts = []types.Type{t.Params(), t.Results()}
	case *types.Tuple:
		for i := 0; i < t.Len(); i++ {
			parts = append(parts, t.At(i).Type())
		}
	case *types.Struct:
		for i := 0; i < t.NumFields(); i++ {
			parts = append(parts, t.Field(i).Type())
		}
	case *types.Map:
		parts = []types.Type{t.Key(), t.Elem()}
	case interface{ Elem() types.Type }:
		parts = []types.Type{t.Elem()}
	}
	return parts
}

// mentions reports whether the type or any of its parts passes the test.
func mentions(t types.Type, test func(types.Type) bool) bool {
	for _, part := range partsOf(t) {
		if mentions(part, test) {
			return true
		}
	}
	return test(unalias(t))
}

func isTypeParam(t types.Type) bool {
	_, ok := t.(*types.TypeParam)
	return ok
}
