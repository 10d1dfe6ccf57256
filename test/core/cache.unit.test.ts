import { readdirSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test, vi } from "vitest";
import { Cache } from "../../src/support/cache.js";
import { folderWith, writeFiles } from "../support/folders.js";

const megabyte = async (folder) => writeFileSync(join(folder, "content"), Buffer.alloc(2 ** 20));
const age = (path, hours) => utimesSync(path, new Date(), new Date(Date.now() - hours * 3_600_000));

test("the cache drops what was used least recently and what an interrupted run left, and nothing else", async () => {
  const root = folderWith();
  vi.stubEnv("BREAKWATER_CACHE_DIR", root).stubEnv("BREAKWATER_CACHE_LIMIT_MB", "3");
  const folders = {};
  for (const [key, hours] of Object.entries({ reused: 5, oldest: 4, newer: 3 })) {
    folders[key] = await new Cache().store(key, megabyte);
    age(join(folders[key], ".seal"), hours);
  }
  const [abandoned, active, foreign] = [`${"a".repeat(32)}-AbCdEf`, `${"b".repeat(32)}-AbCdEf`, "c".repeat(32)];
  writeFiles(root, { [`${abandoned}/content`]: "", [`${active}/content`]: "", [`${foreign}/content`]: "" });
  for (const name of [abandoned, foreign]) age(join(root, name), 3);

  await new Cache().find("reused");
  const added = await new Cache().store("added", megabyte);
  const kept = [folders.reused, folders.newer, added].map((folder) => basename(folder));
  expect(readdirSync(root).sort()).toEqual([...kept, active, foreign].sort());

  vi.stubEnv("BREAKWATER_CACHE_LIMIT_MB", "1 GB");
  expect(() => new Cache()).toThrow("Set it to a number of megabytes");
  vi.unstubAllEnvs();
});
