import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "./programs.js";

export const read = (path) => readFileSync(join(projectRoot, path), "utf8");
export const filesIn = (folder) => readdirSync(join(projectRoot, folder)).map((name) => `${folder}/${name}`);

/** Every page that is not generated. */
export const pages = ["README.md", "CONTRIBUTING.md", "SECURITY.md"].concat(
  filesIn("docs").filter((path) => path.endsWith(".md")),
);

export function codeBlocks(page, language) {
  return read(page).match(new RegExp(`(?<=^\`\`\`${language}\\n).*?(?=^\`\`\`)`, "gms")) ?? [];
}

/** The commands of one program, in a page's code blocks and in its text. A command's bare name in the text is not one. */
export function commandsOf(page, program) {
  const inBlocks = codeBlocks(page, "sh").flatMap((block) => block.split("\n"));
  const inText = [...read(page).matchAll(/(?<!`)`([^`\n]+)`/g)].map(([, code]) => code);
  return [...inBlocks, ...inText.filter((code) => code.split(" ").length > 2)].filter((line) =>
    line.startsWith(`${program} `),
  );
}
