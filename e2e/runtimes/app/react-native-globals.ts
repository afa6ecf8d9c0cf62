// What bare React Native adds to Hermes. It has no TextDecoder, ReadableStream, AbortSignal.any or
// Symbol.asyncIterator, and before 0.74 no TextEncoder.
import "./event-loop.ts";
import "./native-networking.ts";

declare function print(...values: unknown[]): void;

Object.assign(globalThis, {
  global: globalThis,
  console: { log: print, warn: print, error: print, assert() {} },
  // This and `at` are in every current Hermes, but newer than the one on npm.
  WeakRef: class {
    deref: () => unknown;
    constructor(value: unknown) {
      this.deref = () => value;
    }
  },
});
// oxlint-disable-next-line no-extend-native
Object.defineProperty(Array.prototype, "at", {
  value(this: unknown[], index: number) {
    return this[index < 0 ? this.length + index : index];
  },
});
Object.assign(globalThis, {
  AbortController: require("abort-controller/dist/abort-controller").AbortController,
  AbortSignal: require("abort-controller/dist/abort-controller").AbortSignal,
  XMLHttpRequest: require("react-native/Libraries/Network/XMLHttpRequest").default,
  URLSearchParams: require("react-native/Libraries/Blob/URLSearchParams").URLSearchParams,
});
require("whatwg-fetch");
