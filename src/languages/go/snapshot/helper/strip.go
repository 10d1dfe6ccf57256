package main

import "bytes"

// strip empties function bodies and composite literals, which are most of a source file and say nothing of its API.
// Every line keeps its number. Text that is not well formed is left for the parser to refuse.
func strip(src []byte, keepComments bool) []byte {
	out := make([]byte, 0, len(src)/4)
	afterTypeKeyword := false
	// The elements of a [...]T literal give the array its length.
	inCountedArray := false
	for at := 0; at < len(src); {
		end := tokenEnd(src, at)
		text := src[at:end]
		switch {
		case bytes.HasPrefix(text, []byte("//")):
			if !keepComments {
				text = nil
			}
		case text[0] <= ' ' || bytes.HasPrefix(text, []byte("/*")):
		case text[0] == '{' && !afterTypeKeyword && !inCountedArray:
			if end = blockEnd(src, at); end < 0 {
				return append(out, src[at:]...)
			}
			out = append(out, '{')
			for lines := bytes.Count(src[at:end], []byte("\n")); lines > 0; lines-- {
				out = append(out, '\n')
			}
			text = src[end-1 : end]
		default:
			if text[0] == '{' && !afterTypeKeyword {
				inCountedArray = false
			} else if text[0] == ']' && bytes.HasSuffix(bytes.TrimRight(out, " \t"), []byte("...")) {
				inCountedArray = true
			}
			afterTypeKeyword = string(text) == "struct" || string(text) == "interface"
		}
		out = append(out, text...)
		at = end
	}
	return out
}

// blockEnd is the offset after the brace that closes the one at start, or -1.
func blockEnd(src []byte, start int) int {
	depth := 0
	for at := start; at < len(src); at++ {
		switch src[at] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return at + 1
			}
		case '/', '"', '\'', '`':
			at = tokenEnd(src, at) - 1
		}
	}
	return -1
}

// tokenEnd is the offset after the comment, quoted literal, word or single byte at start.
func tokenEnd(src []byte, start int) int {
	at := start + 1
	switch first := src[start]; {
	case first == '/' && at < len(src) && src[at] == '/':
		return indexFrom(src, at, "\n", 0)
	case first == '/' && at < len(src) && src[at] == '*':
		return indexFrom(src, at+1, "*/", 2)
	case first == '`':
		return indexFrom(src, at, "`", 1)
	case first == '"' || first == '\'':
		for ; at < len(src) && src[at] != '\n'; at++ {
			if src[at] == first {
				return at + 1
			} else if src[at] == '\\' && at+1 < len(src) {
				at++
			}
		}
	case isWordByte(first):
		for at < len(src) && isWordByte(src[at]) {
			at++
		}
	}
	return at
}

func indexFrom(src []byte, start int, text string, past int) int {
	if found := bytes.Index(src[start:], []byte(text)); found >= 0 {
		return start + found + past
	}
	return len(src)
}

func isWordByte(b byte) bool {
	return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' || b == '_' || b >= 0x80
}
