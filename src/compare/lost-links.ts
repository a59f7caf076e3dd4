import type { Check } from '../model/analysis.js';

export const lostLinksCheck: Check = { rules: [], run: () => [] };
