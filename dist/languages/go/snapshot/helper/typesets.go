package main

import "go/types"

func (w *writer) typeParams(list *types.TypeParamList) (params []typeParam) {
	for i := 0; i < list.Len(); i++ {
		param := list.At(i)
		out := typeParam{Name: param.Obj().Name(), Constraint: w.declaredType(param.Obj(), constraintOf(param))}
		// Any other named constraint is no more to callers than its type set.
		if named, ok := unalias(param.Constraint()).(*types.Named); ok && named.Obj().Pkg() != nil {
			if types.IsInterface(named) && (w.writable(named.Obj()) || w.aliased[named.Obj()] || isSealed(named)) {
				out.Written = w.typ(named)
			}
		}
		params = append(params, out)
	}
	return params
}

func constraintOf(param *types.TypeParam) types.Type {
	if constraint := param.Constraint(); types.IsInterface(constraint) {
		return constraint.Underlying()
	}
	return types.NewInterfaceType(nil, []types.Type{param.Constraint()}).Complete()
}

// typeSet describes an interface but for its exported methods. It is incomplete if it embeds an unresolved type.
func (w *writer) typeSet(t *types.Interface) (node *typeNode, complete bool) {
	node = &typeNode{Kind: "interface"}
	for i := 0; i < t.NumMethods(); i++ {
		if method := t.Method(i); !method.Exported() {
			node.Unexported = append(node.Unexported, method.Name())
		}
	}
	set := w.termsOf(t)
	if set.all {
		node.Comparable = !set.incomplete && t.IsComparable()
		return node, !set.incomplete
	}
	terms := []termNode{}
	for _, term := range set.terms {
		if t.IsComparable() && !types.Comparable(term.Type()) {
			continue
		}
		out := termNode{Type: w.typ(term.Type()), Tilde: term.Tilde()}
		if named, ok := unalias(term.Type()).(*types.Named); ok {
			if _, isStruct := named.Underlying().(*types.Struct); !isStruct {
				out.Underlying = w.typ(named.Underlying())
			}
		}
		terms = append(terms, out)
	}
	node.Terms = &terms
	return node, !set.incomplete
}

// A termSet is the types that an interface admits, its methods aside.
type termSet struct {
	all, incomplete bool
	terms           []*types.Term
}

func (w *writer) termsOf(t types.Type) termSet {
	if w.isUnresolved(t) {
		return termSet{all: true, incomplete: true}
	}
	switch underlying := t.Underlying().(type) {
	case *types.Interface:
		set := termSet{all: true}
		for i := 0; i < underlying.NumEmbeddeds(); i++ {
			set = set.intersect(w.termsOf(underlying.EmbeddedType(i)))
		}
		return set
	case *types.Union:
		var set termSet
		for i := 0; i < underlying.Len(); i++ {
			if term := underlying.Term(i); term.Tilde() {
				set = set.union(termSet{terms: []*types.Term{term}})
			} else {
				set = set.union(w.termsOf(term.Type()))
			}
		}
		return set
	}
	return termSet{terms: []*types.Term{types.NewTerm(false, t)}}
}

func (a termSet) union(b termSet) termSet {
	set := termSet{all: a.all || b.all, incomplete: a.incomplete || b.incomplete}
	for _, term := range a.terms {
		if !b.covers(term) {
			set.terms = append(set.terms, term)
		}
	}
	for _, term := range b.terms {
		if !set.covers(term) {
			set.terms = append(set.terms, term)
		}
	}
	return set
}

// intersect relies on two terms being either disjoint or one within the other.
func (a termSet) intersect(b termSet) termSet {
	set := a.within(b).union(b.within(a))
	set.all, set.incomplete = a.all && b.all, a.incomplete || b.incomplete
	return set
}

func (a termSet) within(b termSet) (set termSet) {
	for _, term := range a.terms {
		if b.covers(term) {
			set.terms = append(set.terms, term)
		}
	}
	return set
}

func (a termSet) covers(term *types.Term) bool {
	for _, own := range a.terms {
		if own.Tilde() && types.Identical(own.Type(), term.Type().Underlying()) ||
			!term.Tilde() && types.Identical(own.Type(), term.Type()) {
			return true
		}
	}
	return a.all
}
