import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as m,c as i,d as f}from"./chunk-GMGPZI4R.js";import{i as p}from"./chunk-INSGRPND.js";import"./chunk-BLQ746BB.js";import"./chunk-M74GEILB.js";import"./chunk-AQQ5QJXC.js";
import"./chunk-WYAV64LG.js";import"./chunk-CXSMBJE7.js";import"./chunk-7A4W6AAN.js";import"./chunk-PI7SPTAE.js";import{a}from"./chunk-V6G6ZGXK.js";import"./chunk-O5QYQFXR.js";
import"./chunk-AD3J53E7.js";import"./chunk-5TATKF5X.js";import"./chunk-D2YMO3PH.js";import"./chunk-A66XBGXX.js";import"./chunk-QVABCTNQ.js";import"./chunk-3FKRLRXP.js";
import{g as s}from"./chunk-42YAE7J3.js";import"./chunk-4N277GB4.js";import"./chunk-IY3SIIO7.js";import{g as r}from"./chunk-YGSVSCF5.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
