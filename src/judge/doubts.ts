import { doubt } from '../model/doubt.js';

/** The same change adds a source that cannot be seen, or the name turns up in another deployment set. */
export const MAY_HAVE_MOVED = doubt('may-have-moved', 0.5, 'the change may only have moved it');
export const BROKEN_FILE = doubt('broken-file', 0.6, 'a file beside it cannot be parsed');
/** A Service in `k8s/services`, and its pods in `k8s/apps`. */
export const OTHER_SET = doubt('other-set', 0.85, 'the two ends are applied separately');
/** Two projects both label their pods `app: web`, and the other one has its own Service. */
export const USED_AT_HOME = doubt('used-at-home', 0.6, 'it may be meant only for its own deployment set');
/** A Deployment is deleted, and its autoscaler stays behind with nothing to scale. */
export const LEFT_BEHIND = doubt('left-behind', 0.6, 'what refers to it may be unused now');
/** An Ingress routes to `sources-api`, beside a Service `source-api` that nothing routes to. */
export const SPARE_NAMESAKE = doubt(
  'spare-namesake',
  0.8,
  'only a similar name shows that it is not made elsewhere',
);
