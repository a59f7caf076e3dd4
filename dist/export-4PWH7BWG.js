import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{p as a,q as b}from"./chunk-LY4Q7UMB.js";import"./chunk-JMM2ILDH.js";import"./chunk-LO6LCWPA.js";import"./chunk-6GD6SD5G.js";import"./chunk-NRYZC2QW.js";import"./chunk-7DLUSG32.js";
import"./chunk-OSXDFQP6.js";import"./chunk-4N2HE3DB.js";import"./chunk-3YW3ZY4W.js";import"./chunk-S4FHGUVS.js";import"./chunk-WYRP3JEQ.js";import"./chunk-TLQ773HK.js";
import"./chunk-7L3QLDYR.js";import"./chunk-XC3TZQ3O.js";import"./chunk-HZIOQISU.js";import"./chunk-XZWLXMIP.js";import"./chunk-SXSUC62L.js";import"./chunk-EXLRV3C2.js";
import"./chunk-6TUBY5IE.js";import"./chunk-6SWIDVAR.js";import"./chunk-XE4R5WTY.js";import"./chunk-Y6QBI7S6.js";import"./chunk-3D2WCUEZ.js";import"./chunk-I4XDMZNW.js";
import"./chunk-4MPAUXVP.js";import"./chunk-DDQP3LKL.js";import"./chunk-24Y2NHEU.js";import"./chunk-6HTQFKAO.js";import"./chunk-2RSIYD2Q.js";import"./chunk-O6EGNGTX.js";
import"./chunk-UGBRLU6T.js";import"./chunk-T2OG5LUZ.js";import"./chunk-AYXWACJT.js";import"./chunk-IVU23PKQ.js";import"./chunk-ILMCHHGT.js";import"./chunk-JDN6JYML.js";
import"./chunk-4AGDUU4Q.js";import"./chunk-VCPJYCT3.js";import"./chunk-46U2MUDH.js";import"./chunk-OLHOPUSO.js";import"./chunk-CO7GPR63.js";import"./chunk-YCL7MKCT.js";
import"./chunk-H4NBDXL3.js";import"./chunk-HU3VGF5P.js";import"./chunk-LGBH4PYP.js";import"./chunk-PIYR5XH6.js";export{a as exportSnapshot,b as takeSnapshot};
