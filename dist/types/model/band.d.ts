export type Band = 'high' | 'medium' | 'low';
export declare function bandOf(confidence: number): Band;
