import ts from "typescript";

export interface Tags {
  internal: boolean;
  deprecated: boolean;
  unstable: string | undefined;
}

/** A tag starts a line or a sentence, follows another tag, or ends the comment. Elsewhere it is prose. */
const tag = /(?<=(?:^|\/\*|\/\/)[ \t*]*|[.!][ \t]+|@\w+[ \t]+)@(\w+)(?![\w/-])|(?<=\s)@(\w+)(?=[ \t]*\*\/)/gm;
const unstableTags = ["alpha", "beta", "experimental"];

const known = new WeakMap<ts.Node, Tags>();

export function tagsOf(declaration: ts.Node): Tags {
  const tags = known.get(declaration) ?? readTags(declaration);
  known.set(declaration, tags);
  return tags;
}

/** Reads tags from the text, which spares the compiler the parsing of every documentation comment. */
function readTags(declaration: ts.Node): Tags {
  const holders = ts.isExportSpecifier(declaration) ? [declaration, declaration.parent.parent] : [declaration];
  const names = holders
    .flatMap(commentsOf)
    .flatMap((comment) =>
      comment.includes("@") ? [...comment.matchAll(tag)].map(([, first, last]) => first ?? last) : [],
    );
  return {
    internal: names.includes("internal") || names.includes("private"),
    deprecated: names.includes("deprecated"),
    unstable: unstableTags.find((name) => names.includes(name)),
  };
}

function commentsOf(declaration: ts.Node): string[] {
  if (ts.isSourceFile(declaration)) return [];
  const { text } = declaration.getSourceFile();
  if (ts.isJSDocTypedefTag(declaration) || ts.isJSDocCallbackTag(declaration)) {
    return [text.slice(declaration.parent.pos, declaration.parent.end)];
  }
  const { pos } = commentHolder(declaration);
  // The compiler counts a comment on the line of the previous token as trailing that token.
  const onSameLine = (ts.getTrailingCommentRanges(text, pos) ?? []).filter((range) => !range.hasTrailingNewLine);
  const comments = [...onSameLine, ...(ts.getLeadingCommentRanges(text, pos) ?? [])]
    .filter(
      ({ kind, end }) =>
        kind === ts.SyntaxKind.MultiLineCommentTrivia || !/^\r?\n\s*\n/.test(text.slice(end, end + 40)),
    )
    .map((range) => text.slice(range.pos, range.end));
  // Documentation before the last block is about something else, such as the file.
  const lastBlock = comments.findLastIndex((comment) => comment.startsWith("/**"));
  return comments
    .filter((comment, index) => index >= lastBlock || /^\/\*\*?\s*@\w+\s*\*\/$/.test(comment))
    .filter((comment) => !/@(packageDocumentation|module|file|fileoverview|typedef|callback)\b/.test(comment));
}

function commentHolder(node: ts.Node): ts.Node {
  if (ts.isVariableDeclaration(node)) return node.parent.parent;
  if (ts.isNamespaceExport(node)) return node.parent;
  return node;
}
