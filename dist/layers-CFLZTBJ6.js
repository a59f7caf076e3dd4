import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-4QM6YUMH.js";import"./chunk-KDKQGJAD.js";import"./chunk-LWGAKNOZ.js";import"./chunk-VFKCBA3E.js";import"./chunk-KFS5HZDT.js";import"./chunk-6JIOTXD3.js";
import"./chunk-SWTALPTX.js";import"./chunk-ZJPMHT6G.js";import"./chunk-XHPVRH7X.js";import"./chunk-T6K6EQVB.js";import"./chunk-HHJZHT5V.js";import"./chunk-RFC7725A.js";
import"./chunk-H2J62PB3.js";import"./chunk-7FFA2GXU.js";import"./chunk-T65RUFO2.js";import"./chunk-5IQWBPI6.js";import"./chunk-4HCSMFTE.js";import"./chunk-IVLEX44M.js";
import"./chunk-XF5LI6MT.js";import"./chunk-5BD3QAHO.js";import"./chunk-7NOPLMBA.js";import"./chunk-O6BS73EV.js";import"./chunk-5SI4GMJO.js";import"./chunk-6DTU2OQN.js";
import"./chunk-BB7GJ5QV.js";import"./chunk-YYSJJUQZ.js";import"./chunk-H3C65VZO.js";import"./chunk-CVGHNCRA.js";import"./chunk-NG52EKXZ.js";import"./chunk-Y32JQ2BP.js";
import"./chunk-DSEHOSWT.js";import"./chunk-PO3NHTJL.js";import"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";import"./chunk-6ZICD2TQ.js";
import"./chunk-23Q2UQMI.js";import"./chunk-3YCPXETW.js";import"./chunk-ERHQLLUC.js";import"./chunk-OP4FA4PW.js";import"./chunk-Q2L6RUQQ.js";import"./chunk-47EDDVFB.js";
import"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";import"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";import"./chunk-FFSOISRP.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
