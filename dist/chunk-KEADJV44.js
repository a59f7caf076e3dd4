import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as e}from"./chunk-FFSOISRP.js";e();var s={fileBytes:2e6,nesting:200,documentNodes:5e5,evaluationSteps:5e6};export{s as a};
