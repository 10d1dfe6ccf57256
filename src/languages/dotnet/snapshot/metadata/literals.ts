/** Constant values, as C# literals. */
import type { Constant } from "../../model/api.js";
import { quoted } from "../../model/string-literal.js";
import type { Cursor } from "./cursor.js";
import { Element } from "./flags.js";
import type { Metadata } from "./metadata.js";

/** The value that the Constant table gives a field or parameter, named by its HasConstant index. */
export function constantOf(metadata: Metadata, owner: number): Constant | undefined {
  const { Constant } = metadata.tables;
  const row = Constant.owner.find(owner);
  if (row === 0) return undefined;
  const code = Constant.type.at(row) & 0xff;
  const cursor = metadata.blob(Constant.value.at(row));
  if (code === Element.class) return "null";
  return code === Element.string ? quoted(cursor.text(undefined, "utf16le")) : readPrimitive(cursor, code);
}

export function readPrimitive(cursor: Cursor, code: number): Constant {
  if (code === Element.boolean) return String(cursor.byte() !== 0);
  if (code === Element.char) return quoted(String.fromCharCode(cursor.uint16()), "'");
  if (code === Element.float32) return floatLiteral(shortestFloat32(cursor.float32()), "float");
  if (code === Element.float64) return floatLiteral(cursor.float64(), "double");
  if (code < Element.int8 || code > Element.uint64) cursor.fail(`a constant has the unknown type code ${code}`);
  // The integer codes come in pairs, signed and unsigned, of doubling size.
  return cursor.integer(1 << ((code - Element.int8) >> 1), code % 2 === 0);
}

function shortestFloat32(value: number): number {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function floatLiteral(value: number, type: string): Constant {
  if (Number.isNaN(value)) return `${type}.NaN`;
  if (!Number.isFinite(value)) return `${type}.${value > 0 ? "Positive" : "Negative"}Infinity`;
  return Object.is(value, -0) ? "-0.0" : String(value);
}

/** Reads the arguments of `DecimalConstantAttribute`. */
export function readDecimal(cursor: Cursor): Constant {
  const scale = cursor.byte();
  const sign = cursor.byte() === 0 ? "" : "-";
  let units = 0n;
  for (let part = 0; part < 3; part++) units = (units << 32n) | BigInt(cursor.uint32());
  const digits = String(units).padStart(scale + 1, "0");
  return sign + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}
