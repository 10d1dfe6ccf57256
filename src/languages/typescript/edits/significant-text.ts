import ts from "typescript";

/** Tags that only document. Any other tag may affect the API, and so may the comments around it. */
const documentingTag =
  /@(param|returns?|example|see|link\w*|throws|remarks|summary|description|default(Value)?|since|template|typeParam|category|group|author|todo|note|license|copyright|ts-expect-error|ts-ignore|__\w+__|[\w-]+\/)(?!\w*@)/g;
const trivia = /\/\*[^]*?\*\/|\/\/.*|\s+/g;

/** The text between two nodes, without the spaces and comments that do not matter. In JavaScript, every tag does. */
export function significantGap(file: ts.SourceFile, start: number, end: number): string {
  const text = file.text.slice(start, end);
  const isTagged =
    text.includes("@") && (file.flags & ts.NodeFlags.JavaScriptFile || text.replace(documentingTag, "").includes("@"));
  // A comment belongs to the previous token's line, unless there is no such token.
  return isTagged ? `${start === 0 ? "" : ";"}${text}` : text.replace(trivia, "");
}

/** A text that is equal for two nodes if they differ only in spaces, plain comments and the parts that `replace` gives. */
export function significantText(root: ts.Node, replace: (node: ts.Node) => string | undefined): string {
  const file = root.getSourceFile();
  const parts: string[] = [];
  const write = (node: ts.Node): void => {
    parts.push(`(${node.kind}`);
    if (ts.isToken(node)) {
      const start = node.getStart(file);
      parts.push(significantGap(file, node.pos, start), JSON.stringify(file.text.slice(start, node.end)));
    } else {
      let position = node.pos;
      node.forEachChild((child) => {
        parts.push(significantGap(file, position, child.pos));
        const replacement = replace(child);
        if (replacement === undefined) write(child);
        else parts.push(replacement);
        position = child.end;
      });
      parts.push(significantGap(file, position, node.end));
    }
    parts.push(")");
  };
  write(root);
  return parts.join("");
}

/** The significant text with no part replaced. */
export const plainText = (node: ts.Node) => significantText(node, () => undefined);
