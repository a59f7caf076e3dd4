import { pydantic } from './pydantic.js';
import type { Library } from './library.js';

export const LIBRARIES: Library[] = [pydantic];
