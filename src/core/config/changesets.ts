import type { Side } from "../../git/side.js";
import { forEachProject } from "../../model/change.js";
import { type Changesets, highestLevel, noChangesets, type ReleaseLevel } from "../../model/declaration.js";
import type { Report } from "../../model/report.js";
import { messageOf } from "../../support/errors.js";
import { wildcardMatcher } from "../../support/text.js";

/** As Changesets reads its folder: no README, no instructions for agents and no hidden file. */
const changesetFile = /(^|\/)\.changeset\/(?!\.|(readme|agents|claude|gemini)\.md$)[^/]+\.md$/i;
const configFile = /(^|\/)\.changeset\/config\.json$/;
/** Only the front matter counts, and the parser is slow on a long file. */
const longestRead = 30_000;

interface Release {
  name: string;
  type: ReleaseLevel;
}

/** What the changesets that `head` adds or edits declare for the projects that changed. */
export async function readChangesets(base: Side, head: Side, { changes, projects }: Report): Promise<Changesets> {
  const changedNames = new Set(changes.flatMap(forEachProject).map(({ project }) => project));
  const changed = projects.filter(({ name }) => changedNames.has(name));
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf(".changeset/"));
  // A folder with no project beneath it belongs to a test fixture or a template.
  const isInUse = (path: string) =>
    projects.some((it) => it.status !== "skipped" && it.path.startsWith(folderOf(path)));
  const configs = head.files.filter((path) => configFile.test(path) && isInUse(path));
  const edited: string[] = [];
  for (const path of head.files.filter((file) => changesetFile.test(file) && isInUse(file))) {
    if ((await head.contentId(path)) === (await base.contentId(path))) continue;
    if ((await head.read(path)) !== (await base.read(path))) edited.push(path);
  }
  if (configs.length + edited.length === 0) return noChangesets;

  const errors: string[] = [];
  const read = async <Value>(paths: string[], parse: (text: string) => Value | Promise<Value>, fix: string) => {
    const values: Value[] = [];
    for (const path of paths) {
      try {
        values.push(await parse((await head.read(path)) ?? ""));
      } catch (error) {
        const cause = messageOf(error).replace(/^could not parse changeset - |\.?(\n[^]*)?$/g, "");
        errors.push(`${path} cannot be read: ${cause}. ${fix}`);
      }
    }
    return values;
  };
  const howToWrite =
    'Start the file with one line such as "package-name": minor for each package, between two lines of "---".';
  const releases = (await read(edited, parseChangeset, howToWrite)).flat();
  const settings = await read(configs, parseConfig, "Fix the JSON.");

  const folders = [...configs, ...edited].map(folderOf);
  const isNamed = (name: string) => releases.some((release) => release.name === name);
  const isPackage = (path: string) => path.endsWith("package.json") && folders.some((it) => path.startsWith(it));
  const levelOf = (name: string) => {
    // Fixed packages are always released together, and linked ones when each has a changeset.
    const groups = settings.flatMap(({ fixed, linked }) => (isNamed(name) ? [...fixed, ...linked] : fixed));
    const own = groups.filter((isMember) => isMember(name));
    const counted = releases.filter((it) => it.name === name || own.some((isMember) => isMember(it.name)));
    return highestLevel(counted.map(({ type }) => type)) ?? "none";
  };
  return {
    errors,
    projects: changed
      .filter(({ name, path }) => isNamed(name) || isPackage(path))
      .map(({ name }) => ({
        name,
        level: edited.length > 0 ? levelOf(name) : undefined,
        isIgnored: settings.some(({ isIgnored }) => isIgnored(name)),
      })),
  };
}

async function parseChangeset(text: string): Promise<Release[]> {
  const { default: parse } = await import("@changesets/parse");
  return parse(text.slice(0, longestRead)).releases;
}

function parseConfig(text: string) {
  const { fixed, linked, ignore } = (JSON.parse(text) ?? {}) as Record<string, unknown>;
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const matcherOf = (value: unknown) => {
    const patterns = listOf(value).map(String);
    const isIncluded = wildcardMatcher(patterns.filter((pattern) => !pattern.startsWith("!")));
    const isExcluded = wildcardMatcher(patterns.filter((it) => it.startsWith("!")).map((it) => it.slice(1)));
    return (name: string) => isIncluded(name) && !isExcluded(name);
  };
  return { fixed: listOf(fixed).map(matcherOf), linked: listOf(linked).map(matcherOf), isIgnored: matcherOf(ignore) };
}
