package main

// The output. ../../model/api.ts declares the same structures and says what they mean.

type api struct {
	Packages           []apiPackage           `json:"packages"`
	Definitions        map[string]*definition `json:"definitions"`
	Problems           []string               `json:"problems,omitempty"`
	InfersConformances bool                   `json:"infersConformances"`
	// Missing holds the import paths of the packages that are not available. It is not stored in the snapshot.
	Missing []string `json:"missing,omitempty"`
}

type apiPackage struct {
	Path         string        `json:"path"`
	Name         string        `json:"name"`
	Deprecated   bool          `json:"deprecated,omitempty"`
	Location     *location     `json:"location,omitempty"`
	Declarations []declaration `json:"declarations"`
}

type location struct {
	Path string `json:"path"`
	Line int    `json:"line"`
}

type declaration struct {
	Kind       string      `json:"kind"`
	Name       string      `json:"name"`
	TypeParams []typeParam `json:"typeParams,omitempty"`
	Type       *typeNode   `json:"type"`
	Value      string      `json:"value,omitempty"`
	Embedded   bool        `json:"embedded,omitempty"`
	Promoted   bool        `json:"promoted,omitempty"`
	Pointer    bool        `json:"pointer,omitempty"`
	Deprecated bool        `json:"deprecated,omitempty"`
	Location   *location   `json:"location,omitempty"`
}

type typeParam struct {
	Name       string    `json:"name"`
	Constraint *typeNode `json:"constraint"`
	Written    *typeNode `json:"written,omitempty"`
}

type definition struct {
	PackageName  string   `json:"packageName"`
	OutsideNames []string `json:"outsideNames,omitempty"`
	TypeParams   []string `json:"typeParams,omitempty"`
	Comparable   string   `json:"comparable"`
	ComparableIf []int    `json:"comparableIf,omitempty"`
	Shape        *shape   `json:"shape,omitempty"`
}

type shape struct {
	Underlying *typeNode     `json:"underlying"`
	Members    []declaration `json:"members"`
	Partial    bool          `json:"partial,omitempty"`
	Embeds     []string      `json:"embeds,omitempty"`
	Implements []conformance `json:"implements,omitempty"`
	Location   *location     `json:"location,omitempty"`
}

type conformance struct {
	Interface *typeNode `json:"interface"`
	Inferred  bool      `json:"inferred,omitempty"`
	Pointer   bool      `json:"pointer,omitempty"`
}

type typeNode struct {
	Kind         string      `json:"kind"`
	Name         string      `json:"name,omitempty"`
	ID           string      `json:"id,omitempty"`
	Args         []*typeNode `json:"args,omitempty"`
	Index        *int        `json:"index,omitempty"`
	Length       string      `json:"length,omitempty"`
	Direction    string      `json:"direction,omitempty"`
	Key          *typeNode   `json:"key,omitempty"`
	Elem         *typeNode   `json:"elem,omitempty"`
	Params       []part      `json:"params,omitempty"`
	Results      []part      `json:"results,omitempty"`
	Variadic     bool        `json:"variadic,omitempty"`
	Fields       []part      `json:"fields,omitempty"`
	Methods      []part      `json:"methods,omitempty"`
	Unexported   []string    `json:"unexported,omitempty"`
	Holders      []string    `json:"holders,omitempty"`
	Incomparable bool        `json:"incomparable,omitempty"`
	Comparable   bool        `json:"comparable,omitempty"`
	Terms        *[]termNode `json:"terms,omitempty"`
	Text         string      `json:"text,omitempty"`
}

type part struct {
	Name     string    `json:"name,omitempty"`
	Type     *typeNode `json:"type"`
	Embedded bool      `json:"embedded,omitempty"`
	Tag      string    `json:"tag,omitempty"`
}

type termNode struct {
	Type       *typeNode `json:"type"`
	Tilde      bool      `json:"tilde,omitempty"`
	Underlying *typeNode `json:"underlying,omitempty"`
}
