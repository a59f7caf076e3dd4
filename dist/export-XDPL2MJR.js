import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{j as a,k as b}from"./chunk-7WGYMGZJ.js";import"./chunk-YMRUTZJR.js";import"./chunk-4OSYWGPL.js";import"./chunk-PYX2GEOW.js";import"./chunk-IMGAH24N.js";import"./chunk-4O2QW7SD.js";
import"./chunk-OL62R6HE.js";import"./chunk-LCKTRLLL.js";import"./chunk-DKP5PDK7.js";import"./chunk-MW7NWVNW.js";import"./chunk-EMCVKIPA.js";import"./chunk-EW6RCZWU.js";
import"./chunk-DTEJ6WN5.js";import"./chunk-MWWWOXU5.js";import"./chunk-BMOSIKOK.js";import"./chunk-VD5NJ4KF.js";import"./chunk-PYHRKW57.js";import"./chunk-JZEK7S2C.js";
import"./chunk-VMGUUSAV.js";import"./chunk-4DTQU4PT.js";import"./chunk-AITWU6PT.js";import"./chunk-KLGXI4QY.js";import"./chunk-XKV443WL.js";import"./chunk-W7ACVEWG.js";
import"./chunk-EA747EW4.js";import"./chunk-XPTZDRXK.js";import"./chunk-TZ6GH6YY.js";export{a as exportSnapshot,b as takeSnapshot};
