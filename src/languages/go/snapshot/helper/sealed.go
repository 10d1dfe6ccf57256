package main

import "go/types"

// An interface with an unexported method is sealed. Exported members do not tell which types satisfy it, so the
// output does.
type sealedIndex struct {
	interfaces []*types.Named
	seen       map[string]bool
	// holders is the API's types by the names of their unexported methods.
	holders map[string][]*types.Named
}

func unexportedMethod(named *types.Named) string {
	if iface, ok := named.Underlying().(*types.Interface); ok {
		for i := 0; i < iface.NumMethods(); i++ {
			if method := iface.Method(i); !method.Exported() {
				return method.Name()
			}
		}
	}
	return ""
}

func isSealed(named *types.Named) bool {
	return unexportedMethod(named) != ""
}

func (index *sealedIndex) addInterface(named *types.Named) {
	if !isSealed(named.Origin()) {
		return
	}
	for _, each := range []*types.Named{named.Origin(), named} {
		if key := each.String(); !index.seen[key] {
			index.seen[key] = true
			index.interfaces = append(index.interfaces, each)
		}
	}
}

func (w *writer) recordConformances() {
	for _, iface := range w.sealed.interfaces {
		for _, holder := range w.sealed.holders[unexportedMethod(iface)] {
			if holder == iface.Origin() {
				continue
			}
			if found, ok := w.conformance(holder, iface); ok {
				shape := w.definitions[w.idOf(holder.Obj())].Shape
				shape.Implements = append(shape.Implements, found)
			}
		}
	}
}

// conformance tries a generic interface with the type's own parameters as its arguments.
func (w *writer) conformance(holder, iface *types.Named) (found conformance, ok bool) {
	params := holder.TypeParams()
	var t, target types.Type = instantiate(holder, params), iface
	if iface.TypeArgs().Len() < iface.TypeParams().Len() {
		if iface.TypeParams().Len() != params.Len() {
			return found, false
		}
		target = instantiate(iface, params)
	} else if params.Len() > 0 && iface.TypeArgs().Len() > 0 {
		return found, false
	}
	methods := target.Underlying().(*types.Interface)
	found.Pointer = !types.Implements(t, methods)
	if found.Pointer && !types.Implements(types.NewPointer(t), methods) {
		return found, false
	}
	found.Interface = w.typ(target)
	return found, true
}

func instantiate(generic *types.Named, params *types.TypeParamList) types.Type {
	if params.Len() == 0 {
		return generic
	}
	args := make([]types.Type, params.Len())
	for i := range args {
		args[i] = params.At(i)
	}
	instance, _ := types.Instantiate(nil, generic, args, false) // Without validation it cannot fail.
	return instance
}
