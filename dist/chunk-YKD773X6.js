import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as o}from"./chunk-FFSOISRP.js";o();async function s(t){return(await import("./export-KHJMTK3F.js")).exportSnapshot(t)}async function e(t){return(await import("./publish-SAJHS5TB.js")).publishSnapshot(t)}async function n(t,r){
return(await import("./store-XTYUZO3O.js")).postgresStore(t,r)}export{s as a,e as b,n as c};
