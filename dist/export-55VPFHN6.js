import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{p as a,q as b}from"./chunk-B3SVAEKU.js";import"./chunk-H6GTJVCK.js";import"./chunk-CMRT4B4K.js";import"./chunk-MJV7FOBE.js";import"./chunk-XTOLT5SN.js";import"./chunk-C3WDG5W5.js";
import"./chunk-P3OONGP6.js";import"./chunk-2Q5XTM2T.js";import"./chunk-SZRPPBQV.js";import"./chunk-ZC6U4RM3.js";import"./chunk-E4ZDNJZP.js";import"./chunk-UBA4U523.js";
import"./chunk-DCPXLBZI.js";import"./chunk-IBWLJQFS.js";import"./chunk-CQMY73KO.js";import"./chunk-DAFF7JRS.js";import"./chunk-ZJJUUUFH.js";import"./chunk-MHGGZ73M.js";
import"./chunk-7ICV32AZ.js";import"./chunk-AGUO64IP.js";import"./chunk-2TRLUTAP.js";import"./chunk-MA6U6UKZ.js";import"./chunk-MPKPBN7P.js";import"./chunk-S624INY3.js";
import"./chunk-65Y6237X.js";import"./chunk-Z4ORWDP6.js";import"./chunk-C7ZZWYET.js";import"./chunk-TXI6GXSJ.js";import"./chunk-3DBIIYOR.js";import"./chunk-CWOERFVN.js";
import"./chunk-66V2GDU5.js";import"./chunk-BE6MSWIN.js";import"./chunk-7PBP4XMT.js";import"./chunk-TFFPWDYB.js";import"./chunk-AQ5TVWEY.js";export{a as exportSnapshot,b as takeSnapshot};
