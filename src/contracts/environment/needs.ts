import type { Need } from '../../api/plugin.js';
import { isTakenCareOf, liveReadsOf, supplyFor } from '../../bind/environment.js';
import type { Service } from '../../model/binding.js';
import type { Config } from '../../model/config.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Read } from '../../model/read.js';

/** The reads that have no fallback and that only a deployment's files can serve, by whether they visibly do. */
export interface Needs {
  met: Read[];
  unmet: Read[];
}

export function needsOf(service: Service, config: Config): Needs {
  return needsUnder(config)(service);
}

const needsUnder = rememberedBy((config: Config) =>
  rememberedBy((service: Service): Needs => {
    const needs: Needs = { met: [], unmet: [] };
    for (const read of liveReadsOf(service)) {
      if (read.need === 'optional' || isTakenCareOf(service, read, config)) continue;
      needs[supplyFor(service, read) ? 'met' : 'unmet'].push(read);
    }
    return needs;
  }),
);

/** A nullable value that is used on the spot is as good as required. */
export function needOf({ need, usedAtOnce }: Read): Need {
  return need === 'nullable' && usedAtOnce ? 'required' : need;
}
