// Pull requests that change no API, beside one that does, on the published sources of RxJS and with an empty cache.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { folderWith, writeFiles } from "../../test/support/folders.js";
import { repositoryWith } from "../../test/support/git.js";
import { cli } from "../support.js";
import { archiveOf } from "../typescript/support.js";
import { measure } from "./measure.js";

const path = "src/internal/Subject.ts";

function checkAfter(edit, expected) {
  const root = folderWith();
  extract({ file: archiveOf("rxjs@7.8.1"), cwd: root, strip: 1, sync: true }, ["package/src"]);
  const exports = { ".": "./src/index.ts", "./ajax": "./src/ajax/index.ts", "./testing": "./src/testing/index.ts" };
  repositoryWith({ "package.json": JSON.stringify({ name: "rxjs", version: "7.8.1", exports }) }, root);
  const text = readFileSync(join(root, path), "utf8");
  const files = edit(text);
  if (files[path] === text) throw new Error(`The edit of ${path} changed nothing.`);
  writeFiles(root, files);
  const options = () => ({ cwd: root, env: { BREAKWATER_CACHE_DIR: folderWith() } });
  return () => measure([process.execPath, cli, "check", "--base", "main"], expected, options());
}

export function* rows() {
  const theirs = checkAfter((text) => ({ [path]: text.replace("hasError = false", "failed = false") }), /hasError/);
  const edits = {
    "a test": () => ({ "spec/Subject-spec.ts": 'import "../src/index";' }),
    "a comment": (text) => ({ [path]: text.replace("A Subject is", "Each Subject is") }),
    "a body": (text) => ({
      [path]: text.replace("throw new ObjectUnsubscribedError();", 'throw new Error("Closed");'),
    }),
  };
  for (const [name, edit] of Object.entries(edits)) {
    const ours = checkAfter(edit, /No public API changes/);
    yield { work: `\`check\` of RxJS, an edit of ${name}`, beside: "an edit of the API", ours, theirs };
  }
}
