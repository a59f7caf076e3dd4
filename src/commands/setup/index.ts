export { coverageOf } from './coverage.js';
export { init } from './init.js';
export { addSuppression, listSuppressions, removeSuppression, type AddOptions } from './suppress.js';
export { coverageLines, setupLines, suppressionLines } from './text.js';
