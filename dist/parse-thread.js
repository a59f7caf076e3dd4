import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as m,c as i,d as f}from"./chunk-5WBAPOLR.js";import{i as p}from"./chunk-IPPNXRJW.js";import"./chunk-ECB3ZWPR.js";import"./chunk-Z3NIXOTQ.js";import"./chunk-MKFXZLCO.js";
import"./chunk-DLBTH3Q4.js";import"./chunk-OO7C5QXN.js";import"./chunk-YV562GFF.js";import"./chunk-W5OK4TZF.js";import{a}from"./chunk-TPQMI22C.js";import"./chunk-QT4SKDAR.js";
import"./chunk-YSIEO4NF.js";import"./chunk-OK7UM4UL.js";import"./chunk-YMC55BML.js";import"./chunk-WWZTX2Z2.js";import"./chunk-2KAO5I3B.js";import"./chunk-T54TKLUR.js";
import{g as s}from"./chunk-IKQYFK3P.js";import"./chunk-5YA5P7PP.js";import"./chunk-PTGD44V4.js";import{g as r}from"./chunk-WPUGDF67.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
