import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a,b,c,d,e,f,g}from"./chunk-YNJW54VO.js";import"./chunk-53AAZ5BP.js";import"./chunk-VBOPBJWL.js";import"./chunk-LIRSHKEU.js";import"./chunk-JVYXEM6J.js";import"./chunk-CQYAMFVV.js";
import"./chunk-JK5QKY7H.js";import"./chunk-G7YHR5NS.js";import"./chunk-47TLG3L3.js";import"./chunk-DKOLREUF.js";import"./chunk-E74JKF7C.js";import"./chunk-EBQEXT7D.js";
import"./chunk-RGUV5HEW.js";import"./chunk-PSUKHLBX.js";import"./chunk-ZLDKLPU7.js";import"./chunk-R5WBL4Y5.js";import"./chunk-LAPPSZPJ.js";import"./chunk-FGVIZF2G.js";
import"./chunk-HU76BT6X.js";import"./chunk-SKVPLXVS.js";import"./chunk-CR37GXJ2.js";import"./chunk-J7N4TTKU.js";import"./chunk-ZRQBZ5UP.js";import"./chunk-ICY6IQP3.js";
import"./chunk-NOOW4XWT.js";import"./chunk-MCCB2POB.js";import"./chunk-ILKSAZ5B.js";import"./chunk-Z3SR6UQJ.js";import"./chunk-77664DLQ.js";import"./chunk-KVWHEQNS.js";
import"./chunk-FATEXA4C.js";import"./chunk-AIRJ4IQ4.js";import"./chunk-EPUXKBN2.js";import"./chunk-T4AWRBYF.js";import"./chunk-T6B5HINR.js";import"./chunk-3RTCUVYC.js";
import"./chunk-Z2KN2YJ3.js";import"./chunk-NBHD2VWG.js";import"./chunk-UO35HZ3Z.js";import"./chunk-DC3JPRZL.js";import"./chunk-4HU7SUDG.js";import"./chunk-MVRSAYL4.js";
import"./chunk-TLATPCGR.js";import"./chunk-RLSIT6MH.js";import"./chunk-S2SAWCJL.js";import"./chunk-OW7HTEGV.js";import"./chunk-V5TB6GHQ.js";import"./chunk-ML6L4TRR.js";export{a as architectureOf,e as between,c as layersOf,b as members,d as unassigned,f as unused,g as writeBaseline};
