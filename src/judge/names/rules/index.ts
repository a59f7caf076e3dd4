import { tableToCodeRule, tableToSourceRule } from '../../../contracts/tables/links.js';
import type { StitchRule } from '../rule.js';
import { envVarToInfraRule } from './env-var-to-infra.js';
import { infraToInfraRule } from './infra-to-infra.js';

export const STITCH_RULES: StitchRule[] = [
  envVarToInfraRule,
  infraToInfraRule,
  tableToCodeRule,
  tableToSourceRule,
];
