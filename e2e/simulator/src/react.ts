import { type ReactNode, useLayoutEffect } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { Shown } from "./types.ts";

/** A React root of its own for one watcher. */
export function createPage() {
  const root = createRoot(document.createElement("div"));
  return {
    render: (node: ReactNode) => flushSync(() => root.render(node)),
    unmount: () => root.unmount(),
  };
}

/** Tells the simulator of each render that React commits. */
export function useShow(show: (shown: Shown) => void, shown: Shown): void {
  useLayoutEffect(() => show(shown));
}
