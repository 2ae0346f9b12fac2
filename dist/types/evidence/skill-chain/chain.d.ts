declare const NO_TRUST_ROOT = "stub-v0.1-no-trust-root";
declare const STEP_TYPES: readonly ["publish", "retrieval", "install"];
export interface ChainStep {
    step_type: (typeof STEP_TYPES)[number];
    actor: {
        id: string;
        kind: string;
        key_id?: string;
    };
    timestamp: string;
    payload_sha256: string;
    prev_hash: string;
    signature: string;
    payload?: unknown;
}
export interface SkillChain {
    schema: string;
    chain_id: string;
    package: string;
    package_version?: string;
    package_sha256?: string;
    trustRoot: string;
    steps: ChainStep[];
}
export interface SkillChainResult {
    schema: 'apai.provenance-verify.v0.1';
    chainIntegrity: 'verified' | 'broken' | 'missing';
    /** Version 0.1 has placeholder signatures only, so no identity is ever verified. */
    signatures: typeof NO_TRUST_ROOT;
    trustRoot: typeof NO_TRUST_ROOT;
    stepsPresent: string[];
    stepsVerified: string[];
    warnings: string[];
}
export declare const looksLikeSkillChain: (value: unknown) => boolean;
export declare function verifySkillChain(value: unknown): SkillChainResult;
export type StepDraft = Required<Pick<ChainStep, 'step_type' | 'actor' | 'timestamp' | 'payload'>>;
/** Throws an `InputError` rather than give a chain that `verifySkillChain` would reject. */
export declare function createSkillChain(about: Pick<SkillChain, 'chain_id' | 'package' | 'package_version' | 'package_sha256'>, drafts: readonly StepDraft[]): SkillChain;
/** A copy of `chain` with one more step, usually an install. Throws an `InputError` unless it verifies before and after. */
export declare function appendSkillChainStep(chain: SkillChain, draft: StepDraft): SkillChain;
export {};
