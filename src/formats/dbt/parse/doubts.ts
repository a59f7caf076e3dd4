import { doubt } from '../../../model/doubt.js';

export const UNREAD_DBT_FILE = doubt('unread-dbt-file', 0.5, 'an unread file may define it');
export const OTHER_TABLE = doubt('other-table', 0.7, 'another table may have the column');
