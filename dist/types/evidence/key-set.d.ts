export interface ProviderKey {
    key_id: string;
    /** Base64. */
    public_key: string;
    status?: 'active' | 'revoked';
    created_at?: string | null;
    rotated_at?: string | null;
}
/** A model provider's published keys. */
export interface KeySet {
    keys: ProviderKey[];
}
/** Provider name → its keys. This is trust material: it never comes from an article. */
export type Providers = ReadonlyMap<string, KeySet>;
export declare function parseKeySet(value: unknown): KeySet;
/** A revoked key with no date of revocation is revoked for all time. */
export declare function isRevokedAt(key: ProviderKey, time: number): boolean;
/** The set that speaks for `name`: that provider's if there is one, else the first with the key. */
export declare function keySetFor(providers: Providers, name: string, keyId: string | undefined): [provider: string, keys: KeySet] | undefined;
