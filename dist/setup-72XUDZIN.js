import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b}from"./chunk-5UFQBADU.js";import"./chunk-INSGRPND.js";import"./chunk-BLQ746BB.js";import"./chunk-M74GEILB.js";import"./chunk-AQQ5QJXC.js";import"./chunk-WYAV64LG.js";
import"./chunk-GLLEGLJ6.js";import"./chunk-JNYW3QAQ.js";import"./chunk-CXSMBJE7.js";import"./chunk-7A4W6AAN.js";import"./chunk-PI7SPTAE.js";import"./chunk-V6G6ZGXK.js";
import"./chunk-O5QYQFXR.js";import"./chunk-AD3J53E7.js";import"./chunk-5TATKF5X.js";import"./chunk-4NWT2PPN.js";import"./chunk-OOUZDNHE.js";import"./chunk-D2YMO3PH.js";
import"./chunk-A66XBGXX.js";import"./chunk-QVABCTNQ.js";import"./chunk-3FKRLRXP.js";import"./chunk-42YAE7J3.js";import"./chunk-4N277GB4.js";import"./chunk-IY3SIIO7.js";
import"./chunk-YGSVSCF5.js";export{b as registryFor,a as setUp};
