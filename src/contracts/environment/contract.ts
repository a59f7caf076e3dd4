// The variables that code reads, against those that each deployment which runs it supplies.
import {
  isDormant,
  isReached,
  isTakenCareOf,
  liveReadsOf,
  openingsFor,
  supplyFor,
} from '../../bind/environment.js';
import { foldName } from '../../conventions/words.js';
import { eachService } from '../../judge/units.js';
import type { Service } from '../../model/binding.js';
import type { Config } from '../../model/config.js';
import type { Contract } from '../../model/contract.js';
import { envId, fileId } from '../../model/graph.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Read } from '../../model/read.js';
import { mayBeSetByImage } from '../../platforms/variables.js';
import * as doubts from './doubts.js';
import type { Reading, Supplied } from './evidence.js';
import { imageValueTakesOver, lostVariable } from './loss.js';
import { needOf } from './needs.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED, READ_UNSUPPLIED, READ_UNVERIFIED } from './rules.js';
import { presumedServices } from './unbound.js';
import { cannotHold } from './unseen-supply.js';
import { missingVariable, unverifiedVariable } from './unsupplied.js';

export const environment: Contract<Service, Reading, Supplied> = {
  kind: 'environment',
  rules: [PROVIDER_REMOVED, READ_UNSUPPLIED, DEFAULT_FALLBACK, READ_UNVERIFIED],
  doubts: Object.values(doubts),
  units: (comparison) =>
    eachService(comparison).flatMap((paired) => [paired, ...presumedServices(paired, comparison)]),
  offers: rememberedBy(({ deployment, binding }) =>
    [...binding.supplies, ...deployment.supplies].map((supply) => {
      const { name, site, doubts } = supply;
      return { keys: [foldName(name)], id: envId(name, deployment.id), name, site, doubts, supply };
    }),
  ),
  demands: (service, { config }) => readingsOf(liveReadsOf(service), service, config),
  match({ read }, offers, service) {
    const inForce = supplyFor(service, read);
    return offers.filter(({ supply }) => supply === inForce).slice(0, 1);
  },
  openings: ({ name }, service) => openingsFor(service, name),
  succeeds: (offer, former, claim) => !imageValueTakesOver(offer.supply, former.supply, claim),
  // A deployment that could not be tied to its code at base was running it all the same.
  askedElsewhere({ demand, before, comparison: { base, config } }) {
    if (!before || before.binding.scope) return [];
    const loose = base.looseReads.filter(
      (old) => old.name === demand.name && isReached(before, old) !== false,
    );
    return readingsOf(loose, before, config);
  },
  rulesOut: cannotHold,
  lost: lostVariable,
  missing: missingVariable,
  unverified: unverifiedVariable,
};

/** A variable that the platform or the code itself sets is no demand on the deployment, unless that sets it too. */
function readingsOf(reads: Read[], service: Service, config: Config): Reading[] {
  return reads
    .filter(
      (read) =>
        supplyFor(service, read) ?? (mayBeSetByImage(read.name) || !isTakenCareOf(service, read, config)),
    )
    .map((read) => {
      const { name, site, alternatives = [] } = read;
      const elsewhere = mayBeSetByImage(name) ? 'the base image may set it' : read.elsewhere;
      return {
        keys: [name, ...alternatives].map(foldName),
        identity: name,
        name,
        // What nothing runs needs nothing yet, so it is new once something does.
        need: isDormant(read) ? 'optional' : needOf(read),
        site,
        consumer: fileId(site.path),
        openings: elsewhere === undefined ? undefined : [{ site, reason: elsewhere }],
        read,
      };
    });
}
