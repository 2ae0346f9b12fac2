import type { FieldPath } from './errors.js';
/** The part of an Ajv error that we read. */
export interface SchemaError {
    keyword: string;
    instancePath: string;
    message?: string;
    params: Record<string, unknown>;
    data?: unknown;
    parentSchema?: unknown;
}
export interface Validator {
    (value: unknown): boolean;
    errors?: SchemaError[] | null;
}
export interface SchemaProblem {
    field: FieldPath;
    message: string;
    hint: string;
}
/** Offers the value that the author probably meant. */
export type Corrector = (field: FieldPath, value: unknown) => unknown;
export declare function fieldName(field: FieldPath): string;
export declare function schemaProblems(validate: Validator, value: unknown, correct?: Corrector): SchemaProblem[];
