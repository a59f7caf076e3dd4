export * from './control.js';
export * from './declarations.js';
export * from './expressions.js';
export * from './nodes.js';
export * from './tree.js';
