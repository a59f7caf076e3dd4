import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b}from"./chunk-4TA36RUU.js";import"./chunk-IPPNXRJW.js";import"./chunk-ECB3ZWPR.js";import"./chunk-Z3NIXOTQ.js";import"./chunk-MKFXZLCO.js";import"./chunk-DLBTH3Q4.js";
import"./chunk-PZL7B5WF.js";import"./chunk-RKWVUASR.js";import"./chunk-OO7C5QXN.js";import"./chunk-YV562GFF.js";import"./chunk-W5OK4TZF.js";import"./chunk-TPQMI22C.js";
import"./chunk-QT4SKDAR.js";import"./chunk-YSIEO4NF.js";import"./chunk-OK7UM4UL.js";import"./chunk-MDYIAKYZ.js";import"./chunk-JCNPBSIZ.js";import"./chunk-YMC55BML.js";
import"./chunk-WWZTX2Z2.js";import"./chunk-2KAO5I3B.js";import"./chunk-T54TKLUR.js";import"./chunk-IKQYFK3P.js";import"./chunk-5YA5P7PP.js";import"./chunk-PTGD44V4.js";
import"./chunk-WPUGDF67.js";export{b as registryFor,a as setUp};
