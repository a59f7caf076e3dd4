// The operations of clouds' APIs that a service's code makes.
import type { Site } from '../../api/index.js';
import { tracedCallsOf } from '../../code/calls.js';
import type { Service } from '../../model/binding.js';
import { textWith, type ApiCall, type Known } from '../../model/call.js';
import { uniqueBy } from '../../model/collections.js';
import { defineQuery, type Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { awsSdk } from '../../platforms/aws/sdk.js';
import { googleSdk } from '../../platforms/google-sdk.js';
import { isReached } from '../environment.js';

export interface CloudCall extends Pick<ApiCall, 'onlyIf' | 'doubts' | 'isUntraced' | 'isOnLoad'> {
  site: Site;
  actions: string[];
  /** The canonical type of what it acts on. */
  type?: string;
  /** The variable that names that, or else the name with `*` for what is computed. */
  variable?: string;
  pattern: string;
  /** With `*` for what is computed. */
  index?: string;
}

const SDKS = [awsSdk, googleSdk];

const PATTERN = {
  hint: SDKS.map(({ hint }) => hint).join('|'),
  callee: SDKS.map(({ callee }) => callee).join('|'),
  naming: SDKS.flatMap(({ naming }) => naming ?? []).join('|'),
};

const cloudCalls = defineQuery('cloud-calls', (project, scope: CodeScope): CloudCall[] => {
  const calls = tracedCallsOf(project, scope, PATTERN).flatMap(
    ({ site, onlyIf, doubts, isUntraced, isOnLoad, ...called }) =>
      SDKS.flatMap((sdk) => sdk.operationsOf(called)).map(({ actions, type, target, index }) => ({
        ...{ site, onlyIf, doubts, isUntraced, isOnLoad, actions, type },
        variable: target?.is === 'variable' ? target.name : undefined,
        pattern: patternOf(target),
        index: index?.is === 'literal' || index?.is === 'template' ? patternOf(index) : undefined,
      })),
  );
  return uniqueBy(calls, (call) => JSON.stringify(call)).map((call) =>
    call.index === '*' ? { ...call, index: undefined } : call,
  );
});

function patternOf(known: Known | undefined): string {
  return (known ? textWith('*', known) : '*').replace(/\*+/g, '*') || '*';
}

/** Those that the deployment's flags do not turn off. A released image lags the source, so it has none. */
export function cloudCallsOf(service: Service, project: Project): CloudCall[] {
  const { scope, released } = service.binding;
  if (!scope || released || service.deployment.isHypothetical) return [];
  return project.ask(cloudCalls, scope).filter((call) => isReached(service, call) !== false);
}
