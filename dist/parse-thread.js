import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as m,c as i,d as f}from"./chunk-TILG6A55.js";import{i as p}from"./chunk-UBEEK6WH.js";import"./chunk-K6JBYOVT.js";import"./chunk-4AQUTNPP.js";import"./chunk-MYD6OJ6Y.js";
import"./chunk-C25GVHQM.js";import"./chunk-OL62R6HE.js";import"./chunk-LCKTRLLL.js";import"./chunk-DKP5PDK7.js";import{a}from"./chunk-MW7NWVNW.js";import"./chunk-EMCVKIPA.js";
import"./chunk-EW6RCZWU.js";import"./chunk-DTEJ6WN5.js";import"./chunk-4DTQU4PT.js";import"./chunk-AITWU6PT.js";import"./chunk-KLGXI4QY.js";import"./chunk-XKV443WL.js";
import{g as s}from"./chunk-W7ACVEWG.js";import"./chunk-EA747EW4.js";import"./chunk-XPTZDRXK.js";import{g as r}from"./chunk-TZ6GH6YY.js";r();import{workerData as g}from"node:worker_threads";var n=g,b=new Map(p.parsers.map(o=>[o.name,o]));await a();n.on("message",o=>{for(let t of i(o)){let e=o.jobs[t];if(!e)continue;let c=e.parsers.map(y=>b.get(y)).filter(s);n.postMessage({job:f(o,t),parsed:m(
{...e,parsers:c})})}});
