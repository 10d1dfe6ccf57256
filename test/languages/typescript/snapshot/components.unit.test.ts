import { beforeAll, describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { checkedCompare } from "../../../support/language.js";
import { manifest, snapshotsOfEdit } from "../support.js";

const setup = (code, markup = "<b />") =>
  `<script setup lang="ts">\n${code}\n</script>\n<template>${markup}</template>`;
const options = (code) => `<script>\nexport default { ${code} };\n</script>`;
const svelte = (code, markup = "") => `<script lang="ts">\n${code}\n</script>\n${markup}`;

// Each case has the grades of its changes, and a name that they mention.
// prettier-ignore
const cases = {
  vue: [
    ["a prop is removed", setup("defineProps<{ a: string; «tone?: 1 → » }>();"), "breaking", "The prop tone was removed."],
    ["a required prop is added", setup("interface Props { a?: 1; « → size: number» }\nwithDefaults(defineProps<Props>(), { a: 1 });"), "breaking", "size"],
    ["an optional prop is added", setup("defineProps<{ a?: 1; « → size?: number» }>();"), "compatible", "size"],
    ["a prop accepts less", setup("defineProps({ size: «[String, Number] → Number» });"), "breaking", "size"],
    ["a prop becomes required", options("props: { size: { type: Number« → , required: true» } }"), "breaking", "size"],
    ["a prop in a list is removed", options("props: ['a'«, 'size' → »]"), "breaking", "size"],
    ["an event is removed", setup("defineEmits<{ open: []; «close: [id: number] → » }>();"), "breaking", "close"],
    ["an event passes another type", setup("defineEmits<{ (event: 'close', id: «number → string»): void }>();"), "breaking", "close"],
    ["a model is removed", setup("defineProps<{ a?: 1 }>(); defineEmits(['b']); «defineModel<string>('title'); → »"), "breaking", "title"],
    ["a slot is removed", setup("", "<slot />«<slot name='footer' /> → »"), "breaking", "footer"],
    ["a slot passes less", setup("", "<slot :a='1' «:row='2' → » />"), "breaking", "row"],
    ["an exposed member is removed", setup("const focus = () => {}, a = 1; defineExpose({ a«, focus → » });"), "breaking", "focus"],
    ["markup, style and logic change", `${setup("defineProps<{ a: 1 }>(); const x = «1 → ''»;", "<«b → i» />")}<style>«b → i» {}</style>`],
    ["props are declared in another way", setup("«defineProps({ a: { type: String, required: true } }) → defineProps<{ a: string }>()»;")],
  ],
  svelte: [
    ["a prop is removed", svelte("export let a = 1; «export let tone = ''; → »"), "breaking", "The prop tone was removed."],
    ["a prop loses its default", svelte("export let size: number« = 1 → »;"), "breaking", "size"],
    ["a rune's prop accepts less", svelte("let { size }: { size: number« | string → » } = $props();"), "breaking", "size"],
    ["an untyped prop is added", "<script>let { a« → , size = 1» } = $props();</script>", "compatible", "size"],
    ["a prop is no longer bindable", svelte("let { a = $bindable(1), size = «$bindable(1) → 1» } = $props();"), "breaking", "size"],
    ["an event is removed", svelte("const send = createEventDispatcher<{ a: 1; «close: 1 → » }>();"), "breaking", "close"],
    ["an event is no longer forwarded", "<button on:focus «on:click → » />", "breaking", "click"],
    ["a slot is removed", "<slot />{#if a}«<slot name='footer' /> → »{/if}", "breaking", "footer"],
    ["a method is removed", svelte("export function a() {} «export function focus() {} → »"), "breaking", "focus"],
    ["markup, style and logic change", svelte("export let a = 1; let x = «1 → ''»;", "<«b → i» /><style>«b → i» {}</style>")],
    ["props move to runes", svelte("«export let a: string; → let { a }: { a: string } = $props();»")],
  ],
};

describe.each(Object.entries(cases))("%s", (extension, rows) => {
  let findings;
  beforeAll(async () => {
    const sides = await snapshotsOfEdit({
      "package.json": manifest({ main: "dist/index.js" }),
      "src/index.ts": rows.map((_row, it) => `export { default as C${it} } from "./C${it}.${extension}";`).join("\n"),
      ...Object.fromEntries(rows.map(([, text], index) => [`src/C${index}.${extension}`, text])),
    });
    expect(sides.map(({ unread }) => unread)).toEqual([undefined, undefined]);
    ({ findings } = checkedCompare(typescript, ...sides));
  });

  test.each(rows.map(([name, , severity, mention], index) => ({ name, severity, mention, index })))(
    "$name",
    ({ severity, mention, index }) => {
      const own = findings.filter(({ symbol }) => symbol.split(".")[0] === `C${index}`);
      expect([...new Set(own.map((finding) => finding.severity))]).toEqual(severity ? [severity] : []);
      for (const { message, location } of own) {
        expect(message).toContain(mention);
        expect(message).not.toMatch(/parameter (props|events|slots)/i);
        expect(location.path).toBe(`src/C${index}.${extension}`);
      }
    },
  );
});

test("a component that takes options from elsewhere is named as not read in full", async () => {
  const [snapshot] = await snapshotsOfEdit({
    "package.json": manifest({ main: "A.vue" }),
    "A.vue": options("mixins: [other]"),
  });
  expect(snapshot.unread).toMatchObject([{ kind: "file", name: "A.vue", message: expect.stringContaining("mixins") }]);
});
