/** How far the slow part of a run has come. */
export type Progress = {
    stage: 'parsing';
    done: number;
    total: number;
} | {
    stage: 'linking';
};
export type ProgressListener = (progress: Progress) => void;
