import type { Check } from '../model/analysis.js';

export const statefulResourcesCheck: Check = { rules: [], run: () => [] };
