import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b}from"./chunk-LWLOMKU2.js";import"./chunk-UBEEK6WH.js";import"./chunk-K6JBYOVT.js";import"./chunk-4AQUTNPP.js";import"./chunk-MYD6OJ6Y.js";import"./chunk-C25GVHQM.js";
import"./chunk-IMGAH24N.js";import"./chunk-4O2QW7SD.js";import"./chunk-OL62R6HE.js";import"./chunk-LCKTRLLL.js";import"./chunk-DKP5PDK7.js";import"./chunk-MW7NWVNW.js";
import"./chunk-EMCVKIPA.js";import"./chunk-EW6RCZWU.js";import"./chunk-DTEJ6WN5.js";import"./chunk-JZEK7S2C.js";import"./chunk-VMGUUSAV.js";import"./chunk-4DTQU4PT.js";
import"./chunk-AITWU6PT.js";import"./chunk-KLGXI4QY.js";import"./chunk-XKV443WL.js";import"./chunk-W7ACVEWG.js";import"./chunk-EA747EW4.js";import"./chunk-XPTZDRXK.js";
import"./chunk-TZ6GH6YY.js";export{b as registryFor,a as setUp};
