import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-UZQ2UFST.js";import"./chunk-VQ7REK6O.js";import"./chunk-QCIB4KOH.js";import"./chunk-5U4GDUOA.js";import"./chunk-AQQ5QJXC.js";import"./chunk-BBPPO353.js";
import"./chunk-WPB6IONF.js";import"./chunk-MPODT3UY.js";import"./chunk-AH4XVHQU.js";import"./chunk-MVOJKTLM.js";import"./chunk-WYAV64LG.js";import"./chunk-NREJYU6A.js";
import"./chunk-DNHJWFS5.js";import"./chunk-VDAMWUFO.js";import"./chunk-GLLEGLJ6.js";import"./chunk-JNYW3QAQ.js";import"./chunk-PI7SPTAE.js";import"./chunk-V6G6ZGXK.js";
import"./chunk-O5QYQFXR.js";import"./chunk-AD3J53E7.js";import"./chunk-5TATKF5X.js";import"./chunk-R2QZ3UYJ.js";import"./chunk-BKOXI45R.js";import"./chunk-NWSOKHGZ.js";
import"./chunk-VCAIDA3Z.js";import"./chunk-4NWT2PPN.js";import"./chunk-OOUZDNHE.js";import"./chunk-D2YMO3PH.js";import"./chunk-A66XBGXX.js";import"./chunk-QVABCTNQ.js";
import"./chunk-3FKRLRXP.js";import"./chunk-42YAE7J3.js";import"./chunk-4N277GB4.js";import"./chunk-IY3SIIO7.js";import"./chunk-YGSVSCF5.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
