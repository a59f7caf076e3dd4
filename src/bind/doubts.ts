import { doubt } from '../model/doubt.js';

/** A workflow builds `ghcr.io/acme/api`, and the deployment runs `registry.acme.io/api`. */
export const OTHER_REGISTRY = doubt('other-registry', 0.95, 'its build names another registry');
/** `api/dist/api.zip` is not there to look into, but its path lies inside the package `api`. */
export const UNSEEN_ARCHIVE = doubt('unseen-archive', 0.95, 'its archive cannot be looked into');
/** The image `acme/cart`, and `cart/Dockerfile`. */
export const SAME_NAME = doubt('same-name', 0.85, 'only a matching name ties it to this code');
export const NEAR_ARCHIVE = doubt('near-archive', 0.85, 'its handler is only near its archive');
/** The image `shop-cart-service`, and `shop/cart/Dockerfile`. */
export const BY_CONVENTION = doubt('by-convention', 0.8, 'only a convention ties it to this code');
export const ONLY_DOCKERFILE = doubt(
  'only-dockerfile',
  0.8,
  "it is taken to run the project's only Dockerfile",
);
export const BY_VARIABLES = doubt('by-variables', 0.8, 'only its variables tie it to this code');
export const PARTIAL_NAME = doubt('partial-name', 0.7, 'only part of a name ties it to this code');
/** `api/tmp/x/code.zip` lies in the package `api`, but in no folder that a build writes to. */
export const OUTER_PACKAGE = doubt('outer-package', 0.7, 'its archive may not hold this package');
export const PARTIAL_SCRIPT = doubt('partial-script', 0.7, 'a start-up script was read in part');
export const RIVAL_CODE = doubt('rival-code', 0.6, 'it may be built from other code');
export const WIDE_SCOPE = doubt('wide-scope', 0.6, 'it may run only part of this code');
