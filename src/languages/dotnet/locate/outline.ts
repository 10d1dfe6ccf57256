/** A declaration in a source file, as far as a scan without a compiler can tell. */
export interface Declaration {
  /** The namespace and the types around it, with dots between: ``Acme.Box`1``. */
  container: string;
  /** A type's name ends in its arity. Constructors are `.ctor`, indexers `Item`, and all operators `operator`. */
  name: string;
  isType: boolean;
  line: number;
  /** Other files may hold more of the type. */
  partial?: boolean;
  /** The words and signs of its header, by which overloads are told apart. */
  words?: readonly string[];
  parameterCount?: number;
}

export function qualified(container: string, name: string): string {
  return container ? `${container}.${name}` : name;
}

export function withArity(name: string, arity: number): string {
  return arity > 0 ? `${name}\`${arity}` : name;
}

export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+|[^\s\p{L}\p{N}_]/gu) ?? [];
}
