export { coverageOf } from './coverage.js';
export { init } from './init.js';
export { addSuppression, listSuppressions, removeSuppression, type AddOptions } from './suppress.js';
export { coverageLines, summaryLines, setupLines, suppressionLines } from './text.js';
