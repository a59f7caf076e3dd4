import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-VJGF5TOJ.js";import"./chunk-VF6QLNMM.js";import"./chunk-WJSLR4VO.js";import"./chunk-K4T5FQW4.js";import"./chunk-MYD6OJ6Y.js";import"./chunk-KYZPX3NU.js";
import"./chunk-EK3FBJDO.js";import"./chunk-AT3A7ZHQ.js";import"./chunk-KIMVOATA.js";import"./chunk-F2KCIOXO.js";import"./chunk-C25GVHQM.js";import"./chunk-YMRUTZJR.js";
import"./chunk-4OSYWGPL.js";import"./chunk-PYX2GEOW.js";import"./chunk-IMGAH24N.js";import"./chunk-4O2QW7SD.js";import"./chunk-DKP5PDK7.js";import"./chunk-MW7NWVNW.js";
import"./chunk-EMCVKIPA.js";import"./chunk-EW6RCZWU.js";import"./chunk-DTEJ6WN5.js";import"./chunk-MWWWOXU5.js";import"./chunk-BMOSIKOK.js";import"./chunk-VD5NJ4KF.js";
import"./chunk-PYHRKW57.js";import"./chunk-JZEK7S2C.js";import"./chunk-VMGUUSAV.js";import"./chunk-4DTQU4PT.js";import"./chunk-AITWU6PT.js";import"./chunk-KLGXI4QY.js";
import"./chunk-XKV443WL.js";import"./chunk-W7ACVEWG.js";import"./chunk-EA747EW4.js";import"./chunk-XPTZDRXK.js";import"./chunk-TZ6GH6YY.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
