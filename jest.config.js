export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/.cache/', '<rootDir>/dist/'],
  transform: { '\\.(ts|m?js)$': '<rootDir>/scripts/jest-transform.cjs' },
  // Only these dependencies ship as ES modules alone, and so need transforming.
  transformIgnorePatterns: [
    '/node_modules/(?!(@noble|canonicalize|parse5|entities|p-limit|yocto-queue|@freedomofpress|jose)/)',
  ],
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^make-fetch-happen$': '<rootDir>/scripts/bundling/sigstore-transport.cjs',
    '^canonicalize$': '<rootDir>/node_modules/canonicalize/lib/canonicalize.js',
  },
  setupFilesAfterEnv: ['<rootDir>/__tests__/harness/after-all.ts'],
  reporters: ['default', '<rootDir>/scripts/jest-tally.cjs'],
  // Most tests wait on other processes. The time-out only ends a hang: no test measures speed.
  maxWorkers: '100%',
  testTimeout: 180_000,
  // On two busy cores a worker can need more than the default half second to exit. A leak still shows.
  workerGracefulExitTimeout: 5000,
};
