export type Origin = 'verified' | 'edited' | 'unverified' | 'human';
export interface Passage {
    origin: Origin;
    text: string;
    /** What lies between it and the passage before, and counts for no share. */
    gap: '' | ' ' | '\n';
}
export interface ChunkResult {
    id: string;
    state: 'verified' | 'edited' | 'invalid' | 'unverifiable';
    /** Why it is invalid or unverifiable. */
    reason?: string;
    provider_id?: string;
    model_id?: string;
    /** Whether the key came from the verifier's own list, rather than from the page. */
    key_pinned?: boolean;
}
export declare const KEY_REVOKED = "its key was revoked by then";
export interface AicpmResult {
    verified_chunks: number;
    edited_chunks: number;
    invalid_chunks: number;
    unverifiable_chunks: number;
    /** Fractions of the text that a reader sees. They add up to 1. */
    verified_share: number;
    edited_share: number;
    /** Marked as a chunk, and borne out by no signature. */
    unverified_share: number;
    /** In no chunk at all. */
    human_share: number;
    chunks: ChunkResult[];
    passages: Passage[];
}
export declare function describeAicpm(result: AicpmResult): string;
