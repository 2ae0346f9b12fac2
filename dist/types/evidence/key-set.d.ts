export interface RevocableKey {
    /** Base64. */
    public_key: string;
    status?: 'active' | 'revoked';
    created_at?: string | null;
    rotated_at?: string | null;
}
export interface ProviderKey extends RevocableKey {
    key_id: string;
}
/** Base64 of a key that is in force, or a key with its status. */
export type PublisherKey = string | RevocableKey;
/** A model provider's published keys. */
export interface KeySet {
    keys: ProviderKey[];
}
/** Provider name → its keys. This is trust material: it never comes from an article. */
export type Providers = ReadonlyMap<string, KeySet>;
export declare const FROM_THE_PROVIDER = "Get the key set from the provider itself, never from the article. A maintainer can then put it under `providers` in the config.";
/** In whatever shape an entry of a page's own `providers` was pasted. */
export declare function refusePageKeys(value: unknown): void;
export declare function parseKeySet(value: unknown): KeySet;
export declare function parsePublisherKeys(keys: readonly unknown[]): PublisherKey[];
export declare const parseProviders: (sets: Iterable<[name: string, keys: unknown]>) => Providers;
/** The format has one issuer to a set. Where there are several, ids can repeat, so each key says whose it is. */
export declare const joinKeySets: (providers: Providers) => KeySet;
/** Undoes `joinKeySets`. `undefined` for a set that does not name its providers. */
export declare function splitKeySet(keys: readonly unknown[]): Providers | undefined;
/** A revoked key with no date of revocation is revoked for all time. */
export declare function isRevokedAt(key: RevocableKey, time: number): boolean;
/** Whether any of `keys` revokes these very bytes at `time`, under whatever name. */
export declare const revokes: (keys: readonly PublisherKey[], publicKey: Uint8Array, time: number) => boolean;
export declare const pinnedFor: (providers: Providers, name: string) => KeySet | undefined;
