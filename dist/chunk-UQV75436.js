import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as t}from"./chunk-FFSOISRP.js";t();function u(e){try{return e()}catch{return}}export{u as a};
