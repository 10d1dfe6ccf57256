"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  validatePackage: () => validatePackage
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_THFMR4EQ = require("./chunk-THFMR4EQ.cjs");
var import_chunk_YJMFMK4O = require("./chunk-YJMFMK4O.cjs");
var import_chunk_KFJT23NA = require("./chunk-KFJT23NA.cjs");
var import_chunk_D5FGR3WP = require("./chunk-D5FGR3WP.cjs");
var import_chunk_KFLO7MWJ = require("./chunk-KFLO7MWJ.cjs");
var import_chunk_H4NF6SWC = require("./chunk-H4NF6SWC.cjs");
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_LGLP2AOP = require("./chunk-LGLP2AOP.cjs");
var import_chunk_2MDPGTL2 = require("./chunk-2MDPGTL2.cjs");
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_LQAM3Q6X = require("./chunk-LQAM3Q6X.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_TPNJJZZP = require("./chunk-TPNJJZZP.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_RHK7W3IN = require("./chunk-RHK7W3IN.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_FZBEOWIR = require("./chunk-FZBEOWIR.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
function emptySnapshot(project, target) {
  const api = { assembly: { name: project }, types: [], forwarders: [], inherited: [], unresolved: [] };
  return { language: "dotnet", project, target, api };
}
function layoutComparison(match, packageId, framework) {
  const side = emptySnapshot(packageId, framework);
  const symbol = match.subject ? `${framework} on ${match.subject}` : framework;
  const finding = (0, import_chunk_NBZY3SOO.toFinding)(match, { kind: "removed", scope: "", symbol, id: framework, oldLines: [], newLines: [] });
  return { old: side, new: side, findings: [finding], unchecked: [] };
}
function loneAssembly(side, assembly, target) {
  const [line, empty] = [(0, import_chunk_FXDQ2QWT.assemblyLine)(assembly.api), emptySnapshot(assembly.project, target)];
  const named = { scope: "", symbol: assembly.project, id: assembly.project };
  const shown = side === "old" ? { ...named, kind: "removed", before: line, oldLines: [line], newLines: [] } : { ...named, kind: "added", after: line, oldLines: [], newLines: [line] };
  const findings = import_chunk_H4NF6SWC.ruleSet.all("assemblyOnlyIn", { side, assembly, target }).map((match) => (0, import_chunk_NBZY3SOO.toFinding)(match, shown));
  return { old: empty, new: empty, [side]: assembly, findings, unchecked: [] };
}
async function assemblySetOf(owner, assets, framework) {
  const target = assets?.folder ?? framework;
  return {
    target,
    snapshots: assets ? await owner.snapshots(assets) : [],
    elsewhere: (name) => owner.snapshotFromDependencies(name, framework, target)
  };
}
function namesake(snapshots, { project }) {
  return snapshots.find((snapshot) => snapshot.project.toLowerCase() === project.toLowerCase());
}
async function compareAssets(olds, next, judge) {
  const comparisons = [];
  for (const old of olds) {
    const counterpart = namesake(next.snapshots, old) ?? await next.elsewhere(old.project);
    comparisons.push(counterpart ? judge(old, counterpart) : loneAssembly("old", old, next.target));
  }
  return comparisons;
}
async function checkAgainstRelease(next, baseline, context) {
  const all = baseline.startsWith("nuget:") || import_chunk_CYHR74JX.packageFile.test(baseline) ? await servedByPackage(await import_chunk_2MDPGTL2.Package.open(baseline, context)) : servedByTargets(await (0, import_chunk_YJMFMK4O.snapshotInput)(baseline, context), next.layout.frameworks);
  const comparisons = [];
  const [compared, dropped] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const { framework, runtime, use, snapshots, judge } of all) {
    const assets = use === "compile" ? next.layout.toCompile(framework) : next.layout.toRun(framework, runtime);
    const current = await assemblySetOf(next, assets, framework);
    const pair = `${snapshots[0]?.target} ${current.target}`;
    if (compared.has(pair) || dropped.has(framework)) continue;
    if (await serves(current, snapshots)) {
      compared.add(pair);
      comparisons.push(...await compareAssets(snapshots, current, judge));
    } else {
      if (!runtime) dropped.add(framework);
      const matches = import_chunk_H4NF6SWC.ruleSet.all("unserved", { framework, runtime, folder: snapshots[0]?.target });
      comparisons.push(...matches.map((match) => layoutComparison(match, next.manifest.id, framework)));
    }
  }
  return comparisons;
}
async function serves(current, olds) {
  return current.snapshots.length > 0 || (await Promise.all(olds.map(({ project }) => current.elsewhere(project)))).some(Boolean);
}
function servedByTargets(all, frameworks) {
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(all, ({ target }) => target)].map(([target, snapshots]) => ({
    framework: (0, import_chunk_7QIVDS4Q.servingTarget)(target, frameworks) ?? target,
    use: "compile",
    snapshots,
    judge: judgeCompiling
  }));
}
async function servedByPackage(old) {
  const { layout } = old;
  const [compiling, running] = [[], []];
  for (const framework of layout.frameworks) {
    const { snapshots: promised } = await assemblySetOf(old, layout.toCompile(framework), framework);
    const { snapshots } = await assemblySetOf(old, layout.toRun(framework), framework);
    compiling.push({ framework, use: "compile", snapshots: promised, judge: judgeCompiling });
    running.push({ framework, use: "run", snapshots, judge: judgeRunning });
    for (const runtime of layout.runtimesOf(framework)) {
      const assets = layout.toRun(framework, runtime);
      if (!assets?.runtime) continue;
      running.push({
        framework,
        runtime,
        use: "run",
        snapshots: await old.snapshots(assets),
        judge: judgeKeeping(promised)
      });
    }
  }
  return [...compiling, ...running].filter(({ snapshots }) => snapshots.length > 0);
}
var judgeCompiling = (old, next) => ({ old, new: next, ...(0, import_chunk_KFJT23NA.compare)(...(0, import_chunk_KFLO7MWJ.reduceToApiCheckDetail)(old, next)) });
var judgeRunning = (old, next) => {
  const { findings, unchecked } = (0, import_chunk_KFJT23NA.compare)(old, next);
  return { old, new: next, findings: findings.filter(import_chunk_THFMR4EQ.stopsBuiltCode), unchecked };
};
function judgeKeeping(promised) {
  return (old, next) => {
    const comparison = judgeRunning(old, next);
    const promise = comparison.findings.length > 0 ? namesake(promised, old) : void 0;
    const broken = new Set(promise && judgeRunning(promise, next).findings.map(({ id }) => id));
    return { ...comparison, findings: comparison.findings.filter(({ id }) => broken.has(id)) };
  };
}
var firstImplementers = ["net45", "net451", "net46", "net461", "netcoreapp1.0", "netcoreapp2.0", "netcoreapp3.0"];
async function validatePackage(input, baseline, options, context) {
  const opened = await import_chunk_2MDPGTL2.Package.open(input, context);
  const { layout, manifest } = opened;
  const comparisons = layout.frameworks.flatMap(
    (framework) => import_chunk_H4NF6SWC.ruleSet.all("packageFramework", { layout, framework }).map((match) => layoutComparison(match, manifest.id, framework))
  );
  const pairs = { frameworks: frameworkPairs(layout), runtimes: runtimePairs(layout) };
  for (const between of ["frameworks", "runtimes"]) {
    const judge = (built, running) => (0, import_chunk_THFMR4EQ.checkAgreement)(built, running, between, options);
    for (const pair of pairs[between]) comparisons.push(...await checkPair(opened, pair, judge, options));
  }
  return baseline ? [...comparisons, ...await checkAgainstRelease(opened, baseline, context)] : comparisons;
}
async function checkPair(owner, [built, running], judge, { strict }) {
  const promised = await owner.snapshots(built);
  const served = await assemblySetOf(owner, running, running.framework);
  const extras = strict ? served.snapshots.filter((snapshot) => !namesake(promised, snapshot)) : [];
  return [
    ...await compareAssets(promised, served, judge),
    ...extras.map((extra) => loneAssembly("new", extra, built.folder))
  ];
}
function holdAssemblies(pair) {
  return pair[0] !== pair[1] && pair.every(import_chunk_GSKXSOKP.hasAssemblies);
}
function distinct(pairs) {
  return [
    ...new Map(pairs.filter(holdAssemblies).map((pair) => [`${pair[0].folder} ${pair[1].folder}`, pair])).values()
  ];
}
function frameworkPairs(layout) {
  const compiled = layout.frameworks.filter((framework) => (0, import_chunk_GSKXSOKP.hasAssemblies)(layout.toCompile(framework)));
  return distinct(
    (0, import_chunk_7QIVDS4Q.compatiblePairs)(compiled).map(([lower, higher]) => [layout.toCompile(lower), layout.toCompile(higher)])
  );
}
function runtimePairs(layout) {
  return distinct(
    [...layout.frameworks, ...firstImplementers].flatMap(
      (framework) => [void 0, ...layout.runtimesOf(framework)].map((runtime) => [
        layout.toCompile(framework),
        layout.toRun(framework, runtime)
      ])
    )
  );
}
