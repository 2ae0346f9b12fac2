import { type KeySet, type Providers } from '../key-set.js';
export interface ProviderReceipt {
    receipt_id: string;
    model_id: string;
    prompt_hash: string;
    output_hash: string;
    issued_at: string;
    nonce: string;
    weight_hash?: string;
    key_id: string;
    signature: string;
}
export interface ProviderReceiptResult {
    status: 'unknown_key' | 'revoked' | 'tampered' | 'valid';
    key_id: string | null;
    issued_at: string | null;
    /** Only with `tampered`: what failed. */
    reason?: string;
    /** Only with `valid`, and never empty. */
    caveats?: string[];
}
/** What a third party was shown. Each part that is given is hashed anew. */
export interface ReceiptContent {
    prompt?: string | Uint8Array;
    output?: string | Uint8Array;
}
export declare const looksLikeProviderReceipt: (value: unknown) => boolean;
/** Resolves exactly one status, in the specification's order of precedence. */
export declare function verifyProviderReceipt(receipt: unknown, keySet: KeySet, content?: ReceiptContent): Promise<ProviderReceiptResult>;
/** Under the provider that is named like the model's namespace, else the first that has the key. */
export declare function verifyUnderProviders(receipt: unknown, providers: Providers, content?: ReceiptContent): Promise<{
    provider: string;
    result: ProviderReceiptResult;
}>;
export interface ReceiptRequest extends Required<ReceiptContent> {
    modelId: string;
    keyId: string;
    receiptId?: string;
    issuedAt?: Date;
    weightHash?: string;
}
export declare function createProviderReceipt(request: ReceiptRequest, seed: Uint8Array): ProviderReceipt;
