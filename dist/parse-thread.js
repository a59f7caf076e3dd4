import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as m,d as i,e as f}from"./chunk-QOZ5ZHL6.js";import{g as p}from"./chunk-32LLJ724.js";import"./chunk-ODIMNSCI.js";import"./chunk-JXNAZV45.js";import"./chunk-NM6RO4BB.js";
import"./chunk-W6ZU7436.js";import"./chunk-SFJMYCYZ.js";import"./chunk-ZF7DL4OB.js";import"./chunk-MPIK4PIA.js";import"./chunk-UEU4JECH.js";import"./chunk-7SMIJ5EU.js";
import"./chunk-VLL7W7GV.js";import"./chunk-FD2DMQTP.js";import"./chunk-KOP37BL6.js";import"./chunk-HCT36L76.js";import"./chunk-LCEAHAKO.js";import"./chunk-IRIAEEEM.js";
import"./chunk-YIAHXNY6.js";import"./chunk-5JMAZ3G7.js";import"./chunk-OSXDFQP6.js";import"./chunk-4N2HE3DB.js";import"./chunk-3YW3ZY4W.js";import"./chunk-S4FHGUVS.js";
import"./chunk-WYRP3JEQ.js";import"./chunk-TLQ773HK.js";import"./chunk-7L3QLDYR.js";import"./chunk-XC3TZQ3O.js";import"./chunk-HZIOQISU.js";import"./chunk-XZWLXMIP.js";
import"./chunk-SXSUC62L.js";import"./chunk-EXLRV3C2.js";import"./chunk-6TUBY5IE.js";import"./chunk-6SWIDVAR.js";import"./chunk-XE4R5WTY.js";import"./chunk-Y6QBI7S6.js";
import"./chunk-3D2WCUEZ.js";import{a}from"./chunk-I4XDMZNW.js";import"./chunk-4MPAUXVP.js";import"./chunk-DDQP3LKL.js";import"./chunk-24Y2NHEU.js";import"./chunk-6HTQFKAO.js";
import"./chunk-2RSIYD2Q.js";import"./chunk-O6EGNGTX.js";import"./chunk-UGBRLU6T.js";import"./chunk-T2OG5LUZ.js";import"./chunk-OLHOPUSO.js";import"./chunk-CO7GPR63.js";
import"./chunk-YCL7MKCT.js";import"./chunk-H4NBDXL3.js";import{l as s}from"./chunk-HU3VGF5P.js";import"./chunk-LGBH4PYP.js";import{g as r}from"./chunk-PIYR5XH6.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
