import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b}from"./chunk-KU3UZWWL.js";import"./chunk-PRU7FVAS.js";import"./chunk-5LQQFCET.js";import"./chunk-5TRMFX73.js";import"./chunk-GGSIOTDU.js";import"./chunk-Q33K7COE.js";
import"./chunk-NHZUIPGQ.js";import"./chunk-FITPEBMC.js";import"./chunk-C3WDG5W5.js";import"./chunk-P3OONGP6.js";import"./chunk-2Q5XTM2T.js";import"./chunk-SZRPPBQV.js";
import"./chunk-ZC6U4RM3.js";import"./chunk-E4ZDNJZP.js";import"./chunk-UBA4U523.js";import"./chunk-DCPXLBZI.js";import"./chunk-IBWLJQFS.js";import"./chunk-CQMY73KO.js";
import"./chunk-DAFF7JRS.js";import"./chunk-ZJJUUUFH.js";import"./chunk-MHGGZ73M.js";import"./chunk-7ICV32AZ.js";import"./chunk-AGUO64IP.js";import"./chunk-2TRLUTAP.js";
import"./chunk-MA6U6UKZ.js";import"./chunk-Z4ORWDP6.js";import"./chunk-TXI6GXSJ.js";import"./chunk-3DBIIYOR.js";import"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";
import"./chunk-BE6MSWIN.js";import"./chunk-7PBP4XMT.js";import"./chunk-TFFPWDYB.js";import"./chunk-AQ5TVWEY.js";export{b as registryFor,a as setUp};
