import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{p as a,q as b}from"./chunk-EZAO64OF.js";import"./chunk-7FFA2GXU.js";import"./chunk-T65RUFO2.js";import"./chunk-5IQWBPI6.js";import"./chunk-4HCSMFTE.js";import"./chunk-IVLEX44M.js";
import"./chunk-ZVTXFBZS.js";import"./chunk-L4AAGH7D.js";import"./chunk-SHHDMB2W.js";import"./chunk-BW4DYZH4.js";import"./chunk-IPACK32R.js";import"./chunk-L5EX74L6.js";
import"./chunk-XF5LI6MT.js";import"./chunk-5BD3QAHO.js";import"./chunk-7NOPLMBA.js";import"./chunk-OE7AWARL.js";import"./chunk-HZHTQWNY.js";import"./chunk-O6BS73EV.js";
import"./chunk-5SI4GMJO.js";import"./chunk-ZKDJ62P2.js";import"./chunk-3YFHV6TM.js";import"./chunk-6DTU2OQN.js";import"./chunk-BB7GJ5QV.js";import"./chunk-YYSJJUQZ.js";
import"./chunk-H3C65VZO.js";import"./chunk-CVGHNCRA.js";import"./chunk-NG52EKXZ.js";import"./chunk-Y32JQ2BP.js";import"./chunk-DSEHOSWT.js";import"./chunk-PO3NHTJL.js";
import"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";import"./chunk-6ZICD2TQ.js";import"./chunk-23Q2UQMI.js";import"./chunk-3YCPXETW.js";
import"./chunk-ERHQLLUC.js";import"./chunk-OP4FA4PW.js";import"./chunk-Q2L6RUQQ.js";import"./chunk-47EDDVFB.js";import"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";
import"./chunk-T4WR5XX3.js";import"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";import"./chunk-FFSOISRP.js";export{a as exportSnapshot,b as takeSnapshot};
