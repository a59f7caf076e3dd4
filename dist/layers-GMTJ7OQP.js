import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-5YBKHXUL.js";import"./chunk-RB2FYLOP.js";import"./chunk-5H5EHLX2.js";import"./chunk-7AHEH6MS.js";import"./chunk-46TWZQKD.js";import"./chunk-MPIK4PIA.js";
import"./chunk-UEU4JECH.js";import"./chunk-WIXOGNCY.js";import"./chunk-RV5662YN.js";import"./chunk-D5NK7V4D.js";import"./chunk-OFFRKI32.js";import"./chunk-FXFDOL7M.js";
import"./chunk-5JMAZ3G7.js";import"./chunk-JMM2ILDH.js";import"./chunk-LO6LCWPA.js";import"./chunk-6GD6SD5G.js";import"./chunk-NRYZC2QW.js";import"./chunk-7DLUSG32.js";
import"./chunk-7L3QLDYR.js";import"./chunk-XC3TZQ3O.js";import"./chunk-HZIOQISU.js";import"./chunk-EXLRV3C2.js";import"./chunk-6TUBY5IE.js";import"./chunk-Y6QBI7S6.js";
import"./chunk-3D2WCUEZ.js";import"./chunk-I4XDMZNW.js";import"./chunk-4MPAUXVP.js";import"./chunk-DDQP3LKL.js";import"./chunk-24Y2NHEU.js";import"./chunk-6HTQFKAO.js";
import"./chunk-2RSIYD2Q.js";import"./chunk-O6EGNGTX.js";import"./chunk-UGBRLU6T.js";import"./chunk-T2OG5LUZ.js";import"./chunk-AYXWACJT.js";import"./chunk-IVU23PKQ.js";
import"./chunk-ILMCHHGT.js";import"./chunk-JDN6JYML.js";import"./chunk-4AGDUU4Q.js";import"./chunk-VCPJYCT3.js";import"./chunk-46U2MUDH.js";import"./chunk-OLHOPUSO.js";
import"./chunk-CO7GPR63.js";import"./chunk-YCL7MKCT.js";import"./chunk-H4NBDXL3.js";import"./chunk-HU3VGF5P.js";import"./chunk-LGBH4PYP.js";import"./chunk-PIYR5XH6.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
