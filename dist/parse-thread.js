import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as m,d as i,e as f}from"./chunk-QY6QGQKO.js";import{g as p}from"./chunk-XDWZ4OC6.js";import"./chunk-DLORPD4O.js";import"./chunk-DNHPJFVH.js";import"./chunk-2MMFKHDM.js";
import"./chunk-WZXVPI34.js";import"./chunk-DGPV7YHZ.js";import"./chunk-GLT4SX77.js";import"./chunk-CQYAMFVV.js";import"./chunk-JK5QKY7H.js";import"./chunk-6CWAGJKA.js";
import"./chunk-ZHPWPM2I.js";import"./chunk-6AFQFEMJ.js";import"./chunk-2XXGOL4O.js";import"./chunk-HDMS6ANJ.js";import"./chunk-U2CXH2VA.js";import"./chunk-24TZ5RUA.js";
import"./chunk-SJGSMCYI.js";import"./chunk-RGUV5HEW.js";import"./chunk-RXJMISQT.js";import"./chunk-V75G4NZM.js";import"./chunk-VVF7VIWD.js";import"./chunk-ZHMUAZGG.js";
import"./chunk-A3DWRVL7.js";import"./chunk-YN7434HA.js";import"./chunk-HU76BT6X.js";import"./chunk-SKVPLXVS.js";import"./chunk-CR37GXJ2.js";import"./chunk-HIENMOXV.js";
import"./chunk-Y3GLS77T.js";import"./chunk-J7N4TTKU.js";import"./chunk-ZRQBZ5UP.js";import"./chunk-5OTUH37R.js";import"./chunk-VLXBKYAJ.js";import"./chunk-ICY6IQP3.js";
import"./chunk-NOOW4XWT.js";import{a}from"./chunk-MCCB2POB.js";import"./chunk-ILKSAZ5B.js";import"./chunk-Z3SR6UQJ.js";import"./chunk-77664DLQ.js";import"./chunk-KVWHEQNS.js";
import"./chunk-FATEXA4C.js";import"./chunk-AIRJ4IQ4.js";import"./chunk-EPUXKBN2.js";import"./chunk-T4AWRBYF.js";import"./chunk-MVRSAYL4.js";import"./chunk-TLATPCGR.js";
import"./chunk-RLSIT6MH.js";import"./chunk-S2SAWCJL.js";import{l as s}from"./chunk-OW7HTEGV.js";import"./chunk-V5TB6GHQ.js";import{g as r}from"./chunk-ML6L4TRR.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
