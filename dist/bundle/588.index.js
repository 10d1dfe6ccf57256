export const id = 588;
export const ids = [588];
export const modules = {

/***/ 56411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkCommand: () => (/* binding */ checkCommand),
/* harmony export */   openRepository: () => (/* binding */ openRepository),
/* harmony export */   outdatedBaselines: () => (/* binding */ outdatedBaselines),
/* harmony export */   suppress: () => (/* binding */ suppress),
/* harmony export */   update: () => (/* binding */ update),
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19544);
/* harmony import */ var _core_verify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);
/* harmony import */ var _gate_suppressions_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(90759);
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(15950);
/* harmony import */ var _model_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14663);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25594);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88020);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(15240);
/* harmony import */ var _workspace_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34969);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53604);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58048);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96657);














async function checkCommand(flags) {
    const { report } = await runCheck(flags);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_9__/* .printReport */ .Y_)(report, flags, { guidance: { label: _model_config_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultLabel */ .AB, updateCommand: "breakwater update" } });
    if (flags.format === "text" && (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_10__/* .pendingChanges */ .Pn)(report).length > 0 && !(0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_10__/* .hasFailure */ .F3)(report)) {
        const command = flags.against ? `suppress --against ${flags.against} --reason TEXT` : "update";
        process.stderr.write(`If the changes are meant, run "breakwater ${command}" and commit what it writes.\n`);
    }
}
async function verify(flags) {
    const { report } = await runVerify(flags);
    const titles = { pass: "The baselines are up to date", fail: "The baselines are out of date", incomplete: undefined };
    (0,_output_js__WEBPACK_IMPORTED_MODULE_9__/* .printReport */ .Y_)(report, flags, { title: titles[report.verdict] });
}
async function outdatedBaselines(flags) {
    const { report, outdated } = await runVerify(flags);
    requireComplete(report);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_9__/* .warnOf */ .c$)(report.problems);
    return outdated;
}
async function update(flags) {
    const { root } = await _workspace_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .Repository */ .L.open(process.cwd());
    const outdated = await outdatedBaselines(flags);
    for (const { path, text } of outdated) {
        await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeText */ .x3)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path), text);
        process.stdout.write(`Wrote ${path}\n`);
    }
    if (outdated.length === 0)
        process.stdout.write("The baselines are up to date.\n");
}
async function suppress(flags) {
    const reason = flags.reason?.trim();
    if (!reason && !flags.prune)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP('Say why the changes are accepted: breakwater suppress --reason "…".');
    if (flags.prune && !flags.against) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP("Only a release can tell which suppressions are stale. Add --against to --prune.");
    }
    const { report, suppressions, root } = await runCheck(flags);
    requireComplete(report);
    const pending = (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_10__/* .pendingChanges */ .Pn)(report).filter(({ rule }) => rule !== _gate_verdict_js__WEBPACK_IMPORTED_MODULE_10__/* .baseUnreadableRule */ .$h);
    const added = reason ? pending.map((change) => (0,_gate_suppressions_js__WEBPACK_IMPORTED_MODULE_12__/* .suppressionFor */ .f4)(change, reason)) : [];
    const dropped = new Set(flags.prune ? suppressions.stale.map(({ fingerprint }) => fingerprint) : []);
    if (added.length + dropped.size > 0) {
        const { editSuppressions } = await Promise.all(/* import() */[__webpack_require__.e(2164), __webpack_require__.e(8815), __webpack_require__.e(3634), __webpack_require__.e(4343), __webpack_require__.e(1714)]).then(__webpack_require__.bind(__webpack_require__, 21714));
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, suppressions.path);
        await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeText */ .x3)(file, editSuppressions(await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(file), added, dropped));
    }
    const pruned = flags.prune ? `, and removed ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_13__/* .plural */ .LS)(dropped.size, "stale one")}` : "";
    process.stdout.write(`Added ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_13__/* .plural */ .LS)(added.length, "suppression")} to ${suppressions.path}${pruned}.\n`);
}
function requireComplete(report) {
    const failures = report.problems.filter(({ kind }) => kind === "failed").map(({ message }) => message);
    if (failures.length > 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP([...failures, ...report.notes, "Nothing was written."].join("\n"));
}
async function openRepository(flags) {
    const repository = await _workspace_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .Repository */ .L.open(process.cwd());
    const inRepository = flags.config && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(repository.root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(flags.config));
    const config = inRepository && (inRepository.startsWith("..") || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(inRepository))
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(flags.config ?? "")
        : inRepository;
    if (await repository.isSparse()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP(`${repository.root} is a sparse checkout, whose missing files would look like removed API. Run "git sparse-checkout disable".`);
    }
    const working = await (0,_workspace_side_js__WEBPACK_IMPORTED_MODULE_7__/* .workingSide */ .N)(repository);
    return { repository, working, head: working, config, projects: flags.project };
}
function runVerify(flags) {
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_8__/* .inContext */ .V)(flags, async (context) => (0,_core_verify_js__WEBPACK_IMPORTED_MODULE_2__/* .verifyBaselines */ .M)({ ...(await openRepository(flags)), requireAll: true }, context));
}
function runCheck(flags) {
    const { against, checkVersion, failOn = against ? "breaking" : "any" } = flags;
    if (checkVersion && !against)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP("--check-version needs a release to count from. Add --against.");
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_8__/* .inContext */ .V)(flags, async (context) => {
        const request = await openRepository(flags);
        const { repository, working } = request;
        const base = against && !flags.base
            ? working
            : await (0,_workspace_side_js__WEBPACK_IMPORTED_MODULE_7__/* .commitSide */ .t)(repository, await mergeBase(repository, flags.base), working, context);
        const result = await (0,_core_check_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z)({ ...request, base, failOn, against, checkVersion }, context);
        return { ...result, root: repository.root };
    });
}
const usualBases = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
async function mergeBase(repository, ref) {
    for (const candidate of ref ? [ref] : usualBases) {
        const commit = await repository.commitOf(candidate);
        if (!commit)
            continue;
        const { status, stdout } = await repository.attempt(["merge-base", commit, "HEAD"]);
        if (status === 0)
            return stdout.trim();
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP(`HEAD and ${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(candidate)} have no commit in common here. In a shallow clone, run "git fetch --unshallow".`);
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .BreakwaterError */ .VP(ref
        ? `There is no revision "${ref}". Fetch it, or correct --base.`
        : "No main branch was found. Name the base with --base REF.");
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
