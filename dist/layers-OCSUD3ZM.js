import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-DXUJRQZC.js";import"./chunk-PDZWIQKR.js";import"./chunk-5RYQOTEO.js";import"./chunk-2T4FK4L4.js";import"./chunk-MKFXZLCO.js";import"./chunk-QOLGGFJF.js";
import"./chunk-LWCWGAT3.js";import"./chunk-YKMOIFEG.js";import"./chunk-M4APBPJQ.js";import"./chunk-XSIQLXZT.js";import"./chunk-DLBTH3Q4.js";import"./chunk-TODEPYTY.js";
import"./chunk-RMDVSIZS.js";import"./chunk-EQMPQJY5.js";import"./chunk-PZL7B5WF.js";import"./chunk-RKWVUASR.js";import"./chunk-W5OK4TZF.js";import"./chunk-TPQMI22C.js";
import"./chunk-QT4SKDAR.js";import"./chunk-YSIEO4NF.js";import"./chunk-OK7UM4UL.js";import"./chunk-CA472PFU.js";import"./chunk-CEQCEXUV.js";import"./chunk-MBVS3QVO.js";
import"./chunk-KVZFB7IH.js";import"./chunk-MDYIAKYZ.js";import"./chunk-JCNPBSIZ.js";import"./chunk-YMC55BML.js";import"./chunk-WWZTX2Z2.js";import"./chunk-2KAO5I3B.js";
import"./chunk-T54TKLUR.js";import"./chunk-IKQYFK3P.js";import"./chunk-5YA5P7PP.js";import"./chunk-PTGD44V4.js";import"./chunk-WPUGDF67.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
