package main

import (
	"go/constant"
	"go/token"
	"go/types"
	"sort"
)

// A writer turns checked packages into the output, following types as far as callers can.
type writer struct {
	*program
	definitions map[string]*definition
	// reached holds each defined type that the output mentions, in the order met.
	reached []*types.Named
	// aliased holds the defined types that a name in the API stands for.
	aliased map[*types.TypeName]bool
	// outsideNames holds the aliases, beyond the API, by which callers can write a defined type.
	outsideNames map[*types.TypeName][]string
	sealed       sealedIndex

	// firstIndex numbers a method's own type parameters after its receiver's.
	firstIndex map[*types.TypeParam]int
	// openMethods holds the interface methods being written, which an unnamed interface can lead back to.
	openMethods  map[token.Pos]bool
	invalidTypes int
	unresolved   bool
}

func describe(prog *program) api {
	w := &writer{
		program:      prog,
		definitions:  map[string]*definition{},
		aliased:      map[*types.TypeName]bool{},
		outsideNames: map[*types.TypeName][]string{},
		sealed:       sealedIndex{seen: map[string]bool{}, holders: map[string][]*types.Named{}},
		firstIndex:   map[*types.TypeParam]int{},
		openMethods:  map[token.Pos]bool{},
	}
	w.collectAliases()
	out := api{Packages: []apiPackage{}, Definitions: w.definitions, InfersConformances: true}
	for _, p := range prog.roots {
		out.Packages = append(out.Packages, w.describePackage(p))
	}
	for i := 0; i < len(w.reached); i++ {
		w.define(w.reached[i])
	}
	w.recordConformances()
	w.recordHolders()
	if w.unresolved {
		out.Problems, out.Missing = append([]string{}, prog.problems...), prog.missingPaths
		if len(out.Problems) == 0 {
			out.Problems = []string{"a type is invalid"}
		}
	}
	return out
}

func (w *writer) collectAliases() {
	for _, p := range w.packages {
		if p.types == nil || !w.importable(p) {
			continue
		}
		for _, name := range p.types.Scope().Names() {
			alias, ok := p.types.Scope().Lookup(name).(*types.TypeName)
			if !ok || !alias.IsAlias() || !alias.Exported() {
				continue
			}
			if named, ok := unalias(alias.Type()).(*types.Named); ok && w.listed(p, name) {
				w.aliased[named.Obj()] = true
			} else if ok && named.TypeArgs().Len() == typeParamsOf(alias.Type()).Len() {
				w.outsideNames[named.Obj()] = append(w.outsideNames[named.Obj()], w.idOf(alias))
			}
		}
	}
}

func (w *writer) describePackage(p *pkg) apiPackage {
	out := apiPackage{Path: w.pathOf(p), Name: p.Name, Declarations: []declaration{}}
	clause := p.files[0].syntax
	for _, file := range p.files {
		if deprecates(file.syntax.Doc) {
			out.Deprecated, clause = true, file.syntax
		}
	}
	out.Location = w.locate(p, clause.Package)
	for _, name := range p.types.Scope().Names() {
		if w.listed(p, name) {
			out.Declarations = append(out.Declarations, w.declaration(p.types.Scope().Lookup(name)))
		}
	}
	return out
}

func (w *writer) declaration(obj types.Object) declaration {
	out := declaration{Name: obj.Name(), Deprecated: w.isDeprecated(obj), Location: w.locate(w.packageOf(obj), obj.Pos())}
	switch obj := obj.(type) {
	case *types.Const:
		out.Kind, out.Value = "const", constantText(obj)
	case *types.Var:
		out.Kind, out.Embedded = "var", obj.Embedded()
	case *types.Func:
		out.Kind, out.TypeParams = "func", w.typeParams(typeParamsOf(obj.Type()))
	case *types.TypeName:
		out.Kind, out.TypeParams = "type", w.typeParams(ownTypeParams(obj))
	}
	out.Type = w.declaredType(obj, obj.Type())

	if out.Kind == "var" && out.Type.Text != "" && w.sourceOf(obj).value != nil {
		out.Type.Text = w.sourceOf(obj).inferredTypeText()
	}
	if c, ok := obj.(*types.Const); ok && c.Val().Kind() == constant.Unknown {
		out.Value = w.sourceOf(obj).valueText()
		if !w.packageOf(obj).onlyLacksC() {
			out.Type = w.fromSource(obj)
		}
	}
	return out
}

// ownTypeParams leaves out those of the generic type that an alias instantiates.
func ownTypeParams(obj *types.TypeName) *types.TypeParamList {
	if _, isNamed := obj.Type().(*types.Named); isNamed && obj.IsAlias() {
		return nil
	}
	return typeParamsOf(obj.Type())
}

// reach notes a defined type for the output, and returns its id.
func (w *writer) reach(named *types.Named) string {
	id := w.idOf(named.Obj())
	if w.definitions[id] == nil {
		w.definitions[id] = &definition{}
		w.reached = append(w.reached, named.Origin())
	}
	w.sealed.addInterface(named)
	return id
}

func (w *writer) define(named *types.Named) {
	obj := named.Obj()
	p, def := w.packageOf(obj), w.definitions[w.idOf(obj)]
	if p != nil {
		def.PackageName = p.Name
	}
	if w.writable(obj) && (p == nil || !w.listed(p, obj.Name())) {
		def.OutsideNames = []string{w.idOf(obj)}
	}
	if p == nil || !w.listed(p, obj.Name()) {
		sort.Strings(w.outsideNames[obj])
		def.OutsideNames = append(def.OutsideNames, w.outsideNames[obj]...)
	}
	for i := 0; i < named.TypeParams().Len(); i++ {
		def.TypeParams = append(def.TypeParams, named.TypeParams().At(i).Obj().Name())
	}
	def.Comparable, def.ComparableIf = w.comparability(named)

	// A type that callers can name in another module is that module's to answer for.
	if w.aliased[obj] || p != nil && !p.Standard && !w.excluded(p, obj.Name()) && (p.own || def.OutsideNames == nil) {
		def.Shape = w.shape(named)
		w.unresolved = w.unresolved || def.Comparable == "unknown" || def.Shape.Partial
	}
}

// writable reports whether callers can write the name.
func (w *writer) writable(obj types.Object) bool {
	p := w.packageOf(obj)
	return p == nil || obj.Exported() && w.importable(p)
}
