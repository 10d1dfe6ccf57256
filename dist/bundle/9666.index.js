export const id = 9666;
export const ids = [9666];
export const modules = {

/***/ 89025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readProjectsBelow: () => (/* binding */ readProjectsBelow),
/* harmony export */   readRevision: () => (/* binding */ readRevision)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88020);
/* harmony import */ var _workspace_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34969);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53604);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84489);
/* harmony import */ var _discovery_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98521);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5268);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90267);
/* harmony import */ var _snapshots_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75994);










/** The libraries anywhere below a folder. */
async function readProjectsBelow(root, context) {
    const repository = await _workspace_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .Repository */ .L.open(root).catch(() => undefined);
    const checkout = await (repository?.root === root
        ? (await (0,_workspace_side_js__WEBPACK_IMPORTED_MODULE_2__/* .workingSide */ .N)(repository)).checkout()
        : (0,_support_files_js__WEBPACK_IMPORTED_MODULE_0__/* .folderCheckout */ .BS)(root));
    const apis = [];
    for (const [id, projects] of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(await (0,_discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(checkout, await (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .Xg)(checkout)), ({ language }) => language)) {
        const results = await (await (0,_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .loadLanguage */ .rI)(id)).snapshotProjects(projects, checkout, checkout, context);
        for (const [index, project] of projects.entries()) {
            const result = results[index] ?? { snapshots: [] };
            if ("error" in result)
                throw result.error;
            const sources = () => Promise.resolve({ tree: checkout, project });
            apis.push(...(0,_project_api_js__WEBPACK_IMPORTED_MODULE_6__/* .apisOf */ .nF)(result.snapshots).map((api) => ({ ...api, project, sources })));
        }
    }
    return apis;
}
/** The libraries at a revision of the repository that the user stands in; undefined when there is no such revision. */
async function readRevision(ref, context) {
    const repository = await _workspace_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .Repository */ .L.open(context.cwd).catch(() => undefined);
    const commit = await repository?.commitOf(ref);
    if (!repository || !commit)
        return undefined;
    const working = await (0,_workspace_side_js__WEBPACK_IMPORTED_MODULE_2__/* .workingSide */ .N)(repository);
    const side = await (0,_workspace_side_js__WEBPACK_IMPORTED_MODULE_2__/* .commitSide */ .t)(repository, commit, working, context);
    const all = await (0,_discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(side, await (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .Xg)(side));
    const apis = await (0,_snapshots_js__WEBPACK_IMPORTED_MODULE_7__/* .snapshotSide */ .W)({ side, working, all, wanted: all }, context);
    const failure = apis.find(({ error }) => error)?.error;
    if (failure || apis.length === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .BreakwaterError */ .VP(`At ${ref}: ${failure ?? _discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .noProjectMessage */ .Mq}`);
    return apis;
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
