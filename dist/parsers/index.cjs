/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 352:
/***/ ((module) => {

module.exports = require("../parsers/htmlparser2/index.cjs");

/***/ }),

/***/ 794:
/***/ ((module) => {

module.exports = require("../parsers/iconv-lite/index.cjs");

/***/ }),

/***/ 228:
/***/ ((module) => {

module.exports = require("../parsers/js-tokens/index.cjs");

/***/ }),

/***/ 439:
/***/ ((module) => {

module.exports = require("../parsers/jsonc-parser/index.cjs");

/***/ }),

/***/ 564:
/***/ ((module) => {

module.exports = require("../parsers/saxes/index.cjs");

/***/ }),

/***/ 842:
/***/ ((module) => {

module.exports = require("../parsers/smol-toml/index.cjs");

/***/ }),

/***/ 648:
/***/ ((module) => {

module.exports = require("../parsers/toml-eslint-parser/index.cjs");

/***/ }),

/***/ 417:
/***/ ((module) => {

module.exports = require("../parsers/yaml/index.cjs");

/***/ }),

/***/ 453:
/***/ ((module) => {

module.exports = require("../tables/compose.json");

/***/ }),

/***/ 967:
/***/ ((module) => {

module.exports = require("../tables/custom-resources.json");

/***/ }),

/***/ 125:
/***/ ((module) => {

module.exports = require("../tables/ecs.json");

/***/ }),

/***/ 834:
/***/ ((module) => {

module.exports = require("../tables/kubernetes.json");

/***/ }),

/***/ 277:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


// Most runs need no parser and no table, and loading one can take longer than the run. The engine
// cannot wait for `import()`, so this file is CommonJS. The build puts what it names into dist.
module.exports = {
    htmlparser2: () => __nccwpck_require__(352),
    'iconv-lite': () => __nccwpck_require__(794),
    'js-tokens': () => __nccwpck_require__(228),
    'jsonc-parser': () => __nccwpck_require__(439),
    saxes: () => __nccwpck_require__(564),
    'smol-toml': () => __nccwpck_require__(842),
    'toml-eslint-parser': () => __nccwpck_require__(648),
    yaml: () => __nccwpck_require__(417),
    kubernetes: () => __nccwpck_require__(834),
    'custom-resources': () => __nccwpck_require__(967),
    compose: () => __nccwpck_require__(453),
    ecs: () => __nccwpck_require__(125),
};


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module is referenced by other modules so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(277);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;