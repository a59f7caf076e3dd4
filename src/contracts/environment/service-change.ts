// What a change did to one deployment and its code.
import { readsOf, satisfies } from '../../bind/environment.js';
import { guessRename } from '../../judge/rename.js';
import type { Service } from '../../model/binding.js';
import type { Paired } from '../../model/contract.js';
import type { Supply } from '../../model/deployment.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Read } from '../../model/read.js';

export interface Change {
  before: Service;
  now: Service;
}

/** The variable that the code read where it now has `read`, if the deployment still sets it for nothing. */
export function abandonedFor(read: Read, { before, now }: Paired<Service>): Supply | undefined {
  return before && guessRename(read, abandonedReads(before)(now))?.supply;
}

/** Remembered for each pair of services, since every new read asks. */
const abandonedReads = rememberedBy((before: Service) =>
  rememberedBy((now: Service) => {
    const [formerReads, reads] = [readsOf(before), readsOf(now)];
    const unread = now.deployment.supplies.filter((supply) => !reads.some((read) => satisfies(supply, read)));
    return unread.flatMap((supply) =>
      formerReads.filter((old) => satisfies(supply, old)).map(({ name, site }) => ({ name, site, supply })),
    );
  }),
);

/** The variable that the deployment now sets in place of `lost`. */
export function replacementOf(lost: Supply, { before, now }: Change): Supply | undefined {
  const comparable = (supply: Supply): Supply => ({
    ...supply,
    digest: supply.value?.digest ?? supply.digest,
  });
  const formerNames = new Set(before.deployment.supplies.map(({ name }) => name));
  const newcomers = now.deployment.supplies.filter(
    ({ name, implicit }) => !implicit && !formerNames.has(name),
  );
  return guessRename(comparable(lost), newcomers.map(comparable));
}
