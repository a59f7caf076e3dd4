import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as o}from"./chunk-TZ6GH6YY.js";o();async function p(t){return(await import("./export-XDPL2MJR.js")).exportSnapshot(t)}async function e(t){return(await import("./publish-OLEVSR6A.js")).publishSnapshot(t)}async function i(t,r){
return(await import("./store-SMJT6ND7.js")).postgresStore(t,r)}export{p as a,e as b,i as c};
