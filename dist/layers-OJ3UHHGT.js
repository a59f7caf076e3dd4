import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-5TY3YCKZ.js";import"./chunk-ZR6FZS7E.js";import"./chunk-Q5IH4HOC.js";import"./chunk-3BEE4O7J.js";import"./chunk-GGSIOTDU.js";import"./chunk-72TLOAMS.js";
import"./chunk-MMNIFI67.js";import"./chunk-EQCMHA4S.js";import"./chunk-WH4ZNE4Q.js";import"./chunk-F62DXMSZ.js";import"./chunk-FITPEBMC.js";import"./chunk-H6GTJVCK.js";
import"./chunk-MJV7FOBE.js";import"./chunk-XTOLT5SN.js";import"./chunk-C3WDG5W5.js";import"./chunk-P3OONGP6.js";import"./chunk-UBA4U523.js";import"./chunk-DCPXLBZI.js";
import"./chunk-IBWLJQFS.js";import"./chunk-CQMY73KO.js";import"./chunk-DAFF7JRS.js";import"./chunk-ZJJUUUFH.js";import"./chunk-MHGGZ73M.js";import"./chunk-7ICV32AZ.js";
import"./chunk-AGUO64IP.js";import"./chunk-2TRLUTAP.js";import"./chunk-MA6U6UKZ.js";import"./chunk-MPKPBN7P.js";import"./chunk-S624INY3.js";import"./chunk-65Y6237X.js";
import"./chunk-Z4ORWDP6.js";import"./chunk-C7ZZWYET.js";import"./chunk-TXI6GXSJ.js";import"./chunk-3DBIIYOR.js";import"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";
import"./chunk-BE6MSWIN.js";import"./chunk-7PBP4XMT.js";import"./chunk-TFFPWDYB.js";import"./chunk-AQ5TVWEY.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
