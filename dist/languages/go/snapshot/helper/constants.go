package main

import (
	"fmt"
	"go/constant"
	"go/types"
	"math/big"
	"strconv"
	"strings"
)

// constantText spells a value so that two values of one type are equal exactly when their texts are.
func constantText(c *types.Const) string {
	basic, ok := c.Type().Underlying().(*types.Basic)
	switch {
	case !ok || c.Val().Kind() == constant.Unknown:
		return ""
	case basic.Info()&types.IsComplex != 0:
		re, im := floatText(constant.Real(c.Val()), basic.Kind()), floatText(constant.Imag(c.Val()), basic.Kind())
		return fmt.Sprintf("complex(%s, %s)", re, im)
	case basic.Info()&types.IsFloat != 0:
		return floatText(c.Val(), basic.Kind())
	}
	return c.Val().ExactString()
}

func floatText(value constant.Value, kind types.BasicKind) string {
	rounded, _ := constant.Float64Val(value)
	switch kind {
	case types.Float32, types.Complex64:
		return strconv.FormatFloat(rounded, 'g', -1, 32)
	case types.Float64, types.Complex128:
		return strconv.FormatFloat(rounded, 'g', -1, 64)
	}
	exact, ok := constant.Val(constant.ToFloat(value)).(*big.Rat)
	if !ok {
		return value.ExactString()
	}
	// A decimal fraction that ends does so within as many places as its denominator has bits.
	decimal := strings.TrimSuffix(strings.TrimRight(exact.FloatString(exact.Denom().BitLen()), "0"), ".")
	if parsed, ok := new(big.Rat).SetString(decimal); ok && parsed.Cmp(exact) == 0 {
		return decimal
	}
	return fmt.Sprintf("%s.0 / %s", exact.Num(), exact.Denom())
}
