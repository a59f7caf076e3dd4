import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{p as a,q as b}from"./chunk-ESZZO5YD.js";import"./chunk-PSUKHLBX.js";import"./chunk-ZLDKLPU7.js";import"./chunk-R5WBL4Y5.js";import"./chunk-LAPPSZPJ.js";import"./chunk-FGVIZF2G.js";
import"./chunk-RXJMISQT.js";import"./chunk-V75G4NZM.js";import"./chunk-VVF7VIWD.js";import"./chunk-ZHMUAZGG.js";import"./chunk-A3DWRVL7.js";import"./chunk-YN7434HA.js";
import"./chunk-HU76BT6X.js";import"./chunk-SKVPLXVS.js";import"./chunk-CR37GXJ2.js";import"./chunk-HIENMOXV.js";import"./chunk-Y3GLS77T.js";import"./chunk-J7N4TTKU.js";
import"./chunk-ZRQBZ5UP.js";import"./chunk-5OTUH37R.js";import"./chunk-VLXBKYAJ.js";import"./chunk-ICY6IQP3.js";import"./chunk-NOOW4XWT.js";import"./chunk-MCCB2POB.js";
import"./chunk-ILKSAZ5B.js";import"./chunk-Z3SR6UQJ.js";import"./chunk-77664DLQ.js";import"./chunk-KVWHEQNS.js";import"./chunk-FATEXA4C.js";import"./chunk-AIRJ4IQ4.js";
import"./chunk-EPUXKBN2.js";import"./chunk-T4AWRBYF.js";import"./chunk-T6B5HINR.js";import"./chunk-3RTCUVYC.js";import"./chunk-Z2KN2YJ3.js";import"./chunk-NBHD2VWG.js";
import"./chunk-UO35HZ3Z.js";import"./chunk-DC3JPRZL.js";import"./chunk-4HU7SUDG.js";import"./chunk-MVRSAYL4.js";import"./chunk-TLATPCGR.js";import"./chunk-RLSIT6MH.js";
import"./chunk-S2SAWCJL.js";import"./chunk-OW7HTEGV.js";import"./chunk-V5TB6GHQ.js";import"./chunk-ML6L4TRR.js";export{a as exportSnapshot,b as takeSnapshot};
