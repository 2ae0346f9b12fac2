export declare const SCRIPT_TYPE = "application/aicpm+json";
export declare const CHUNK_ATTRIBUTE = "data-aicpm-chunk";
export interface AicpmChunk {
    id: string;
    provider_id: string;
    model_id: string;
    session_id: string;
    timestamp: string;
    chunk_hash_b64u: string;
    key_id: string;
    text_len: number;
    sig_b64u: string;
}
/** What keeps `value` from being an `AicpmChunk`. */
export declare function chunkMalformation(value: unknown): string | undefined;
/** Only the eight required fields are signed, so a chunk may carry others. */
export declare function signedBytesOf(chunk: Omit<AicpmChunk, 'sig_b64u'>): Uint8Array;
export declare const chunkHashOf: (text: string) => string;
export declare const codePointLength: (text: string) => number;
export interface AicpmSigner {
    providerId: string;
    keyId: string;
    seed: Uint8Array;
}
export interface ChunkDraft {
    id: string;
    text: string;
    modelId: string;
    sessionId: string;
}
/** Signs `drafts`, and returns the manifest with the HTML that embeds it and marks each chunk. */
export declare function createAicpm(drafts: readonly ChunkDraft[], { providerId, keyId, seed }: AicpmSigner, now?: Date): {
    manifest: {
        chunks: AicpmChunk[];
    };
    script: string;
    elements: string[];
};
