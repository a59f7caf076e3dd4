import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as n}from"./chunk-FFSOISRP.js";n();function t(r){return r>=.8?"high":r>=.5?"medium":"low"}export{t as a};
