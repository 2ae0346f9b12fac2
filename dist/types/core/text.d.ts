import { InputError, type TextPosition } from './errors.js';
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
export interface EncodedText {
    text: string;
    encoding: Encoding;
    bom: boolean;
}
export declare const BOMS: Record<Encoding, readonly number[]>;
export declare const encodingByBom: (bytes: Uint8Array) => Encoding | undefined;
/** The one place where a user's text file becomes a string. It never guesses a code page. */
export declare function decodeText(bytes: Uint8Array): EncodedText;
export declare function encodeText({ text, encoding, bom }: EncodedText): Uint8Array;
export declare function positionAt(text: string, offset: number): TextPosition;
export declare function errorAt(text: string, offset: number, cause: string, hint: string): InputError;
/** A page's markup, far sooner than its text. What is beyond ASCII comes out garbled. */
export declare function markupOf(bytes: Uint8Array): string;
