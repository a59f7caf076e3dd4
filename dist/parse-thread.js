import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as m,c as i,d as f}from"./chunk-EDDE7RZV.js";import{g as p}from"./chunk-PRU7FVAS.js";import"./chunk-5LQQFCET.js";import"./chunk-5TRMFX73.js";import"./chunk-GGSIOTDU.js";
import"./chunk-Q33K7COE.js";import"./chunk-NHZUIPGQ.js";import"./chunk-FITPEBMC.js";import"./chunk-2Q5XTM2T.js";import"./chunk-SZRPPBQV.js";import"./chunk-ZC6U4RM3.js";
import"./chunk-E4ZDNJZP.js";import"./chunk-UBA4U523.js";import"./chunk-DCPXLBZI.js";import"./chunk-IBWLJQFS.js";import"./chunk-CQMY73KO.js";import"./chunk-DAFF7JRS.js";
import{f as a}from"./chunk-ZJJUUUFH.js";import"./chunk-MHGGZ73M.js";import"./chunk-7ICV32AZ.js";import"./chunk-AGUO64IP.js";import"./chunk-2TRLUTAP.js";import"./chunk-MA6U6UKZ.js";
import"./chunk-3DBIIYOR.js";import"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";import"./chunk-BE6MSWIN.js";import{l as s}from"./chunk-7PBP4XMT.js";import"./chunk-TFFPWDYB.js";
import{g as r}from"./chunk-AQ5TVWEY.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
