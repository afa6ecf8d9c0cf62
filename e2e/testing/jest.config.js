export default {
  testEnvironment: "jsdom",
  testMatch: ["<rootDir>/__generated__/jest/*", "<rootDir>/{react.test.tsx,lazy.test.ts}"],
  transform: { "\\.tsx?$": "<rootDir>/support/jest-transform.cjs" },
  // The hardest case: the timers are fake before any module has loaded.
  fakeTimers: { enableGlobally: true },
  testTimeout: 30_000,
  watchman: false,
};
