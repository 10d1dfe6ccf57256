package main

import (
	"go/types"
	"reflect"
	"sort"
)

// An interface with an unexported method is sealed. Exported members do not tell which types satisfy it, so the
// output does.
type sealedIndex struct {
	interfaces []*types.Named
	seen       map[string]bool
	// holders is the API's types by the names of their unexported methods.
	holders map[string][]*types.Named
	unnamed []unnamedInterface
}

type unnamedInterface struct {
	typ  *types.Interface
	node *typeNode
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
	interfaces := w.sealed.interfaces
	for _, find := range []func(holder, iface *types.Named) (conformance, bool){w.conformance, w.inferredConformance} {
		for _, iface := range interfaces {
			for _, holder := range w.sealed.holders[unexportedMethod(iface)] {
				if holder == iface.Origin() {
					continue
				}
				if found, ok := find(holder, iface); ok {
					w.definitions[w.idOf(holder.Obj())].Shape.addConformance(found)
				}
			}
		}
	}
}

func (s *shape) addConformance(found conformance) {
	for _, known := range s.Implements {
		if reflect.DeepEqual(known.Interface, found.Interface) {
			return
		}
	}
	s.Implements = append(s.Implements, found)
}

// inferredConformance tries the instance of a generic interface that the type's methods suggest, if callers can use it.
func (w *writer) inferredConformance(holder, iface *types.Named) (found conformance, ok bool) {
	if iface.TypeParams().Len() == 0 {
		return found, false
	}
	t := instantiate(holder, holder.TypeParams())
	target := instanceFor(iface.Origin(), t)
	if target == nil || mentions(target, w.isUnreached) {
		return found, false
	}
	takesAnyArguments := w.writable(iface.Obj()) || w.aliased[iface.Obj()] || mentions(iface, isTypeParam)
	if !takesAnyArguments && !types.Identical(target, iface) {
		return found, false
	}
	found, ok = w.implements(t, target)
	found.Inferred = true
	return found, ok
}

func (w *writer) isUnreached(t types.Type) bool {
	named, ok := t.(*types.Named)
	return ok && w.definitions[w.idOf(named.Obj())] == nil
}

// recordHolders names the types that have the unexported methods of each unnamed interface.
func (w *writer) recordHolders() {
	for _, iface := range w.sealed.unnamed {
		for _, holder := range w.sealed.holders[iface.node.Unexported[0]] {
			for prefix, addressable := range map[string]bool{"": false, "*": true} {
				if hasUnexportedMethods(holder, addressable, iface.typ) {
					iface.node.Holders = append(iface.node.Holders, prefix+w.idOf(holder.Obj()))
				}
			}
		}
		sort.Strings(iface.node.Holders)
	}
}

func hasUnexportedMethods(t types.Type, addressable bool, iface *types.Interface) bool {
	for i := 0; i < iface.NumMethods(); i++ {
		if method := iface.Method(i); !method.Exported() {
			if own, _, _ := types.LookupFieldOrMethod(t, addressable, method.Pkg(), method.Name()); !isFunc(own) {
				return false
			}
		}
	}
	return true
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
	return w.implements(t, target)
}

func (w *writer) implements(t, target types.Type) (found conformance, ok bool) {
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
