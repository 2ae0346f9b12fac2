/** RFC 8785, as the UTF-8 bytes that get hashed and signed. */
export declare function canonicalize(value: unknown): Uint8Array;
export declare const canonicalHash: (value: unknown) => string;
export declare function omit<T extends object, K extends keyof T>(value: T, ...keys: K[]): Omit<T, K>;
