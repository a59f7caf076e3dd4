import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as m,d as i,e as f}from"./chunk-JH3SG2XT.js";import{g as p}from"./chunk-FSPEFTOP.js";import"./chunk-XRYBHKBI.js";import"./chunk-IWJTE6RX.js";import"./chunk-I4L7326B.js";
import"./chunk-WF3RAREO.js";import"./chunk-C5QJ7Y6C.js";import"./chunk-SMPTYCKV.js";import"./chunk-6JIOTXD3.js";import"./chunk-SWTALPTX.js";import"./chunk-5XIUHRMA.js";
import"./chunk-E56LOBBS.js";import"./chunk-T7JMZCZ3.js";import"./chunk-DMKJJCY6.js";import"./chunk-XDY62IAP.js";import"./chunk-TVPA3KBG.js";import"./chunk-TSD5B3TD.js";
import"./chunk-MPRMXFMP.js";import"./chunk-H2J62PB3.js";import"./chunk-ZVTXFBZS.js";import"./chunk-L4AAGH7D.js";import"./chunk-SHHDMB2W.js";import"./chunk-BW4DYZH4.js";
import"./chunk-IPACK32R.js";import"./chunk-L5EX74L6.js";import"./chunk-XF5LI6MT.js";import"./chunk-5BD3QAHO.js";import"./chunk-7NOPLMBA.js";import"./chunk-OE7AWARL.js";
import"./chunk-HZHTQWNY.js";import"./chunk-O6BS73EV.js";import"./chunk-5SI4GMJO.js";import"./chunk-ZKDJ62P2.js";import"./chunk-3YFHV6TM.js";import"./chunk-6DTU2OQN.js";
import"./chunk-BB7GJ5QV.js";import{a}from"./chunk-YYSJJUQZ.js";import"./chunk-H3C65VZO.js";import"./chunk-CVGHNCRA.js";import"./chunk-NG52EKXZ.js";import"./chunk-Y32JQ2BP.js";
import"./chunk-DSEHOSWT.js";import"./chunk-PO3NHTJL.js";import"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-47EDDVFB.js";import"./chunk-K7YTS6GN.js";
import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";import{l as s}from"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";import{g as r}from"./chunk-FFSOISRP.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
