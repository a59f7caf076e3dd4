import type { Rule } from '../../api/index.js';

export const LAYER_VIOLATION: Rule = {
  id: 'layer-violation',
  level: 'error',
  summary: 'One layer uses another that it may not.',
  help: 'The `ruleset` in the config lists what each layer may use, and a private member may be used only inside its layer. Remove the dependency, allow it in `ruleset`, or let this one stand with `skip_violations`.',
};

export const LAYER_UNCOVERED: Rule = {
  id: 'layer-uncovered',
  level: 'warning',
  summary: 'A layer uses something that is in no layer.',
  help: 'No rule can judge this dependency, so it may be a way around one. Add a collector that takes in what is used.',
};

export const LAYER_SKIP_STALE: Rule = {
  id: 'layer-skip-stale',
  level: 'warning',
  summary: 'A skipped violation no longer exists.',
  help: 'While the entry stays, the violation can come back unnoticed. Delete it, or run `stitchgate baseline` if it is in the baseline.',
};

export const LAYER_OVERLAP: Rule = {
  id: 'layer-overlap',
  level: 'note',
  summary: 'Something is in more than one layer.',
  help: 'It has to obey the rules of each, and what uses it needs leave to use each. If that is not meant, narrow a layer with a `bool` collector and `must_not`.',
};

export const LAYER_RULES = [LAYER_VIOLATION, LAYER_UNCOVERED, LAYER_SKIP_STALE, LAYER_OVERLAP];
