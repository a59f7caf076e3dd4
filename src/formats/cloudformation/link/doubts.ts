import { doubt } from '../../../model/doubt.js';

export const PARTLY_NAMED = doubt('partly-named', 0.85, "part of the export's name is computed");
export const MAY_BE_GENERATED = doubt('may-be-generated', 0.5, 'the template may generate it');
