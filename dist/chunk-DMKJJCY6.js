import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as i}from"./chunk-PO3NHTJL.js";import{g as n}from"./chunk-FFSOISRP.js";n();function d(e,t){return{id:e,nodes:[],edges:[],deployments:[],unresolved:[],skipped:[],...t}}function p({resources:e=[]},t){return e.filter(r=>r.type===t)}function a({deployments:e},t){return e.find(({
id:r})=>i(r)===i(t.id))}export{d as a,p as b,a as c};
