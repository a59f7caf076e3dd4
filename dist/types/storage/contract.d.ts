import type { Storage } from '../model/storage.js';
export interface ContractTest {
    name: string;
    /** Rejects where the storage breaks the contract. */
    run: () => Promise<void>;
}
/** `open` is called several times, never before the last store is closed, and has to reach the same data. */
export declare function storageContract(open: () => Storage | Promise<Storage>): ContractTest[];
