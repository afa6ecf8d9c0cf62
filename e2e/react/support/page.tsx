import { Window } from "happy-dom";
import { Component, type ReactNode } from "react";
import { createRoot, type Root } from "react-dom/client";
import { expect, onTestFinished, vi } from "vitest";

// Only the DOM is borrowed, so that `fetch` and the streams stay the real ones.
export const window = new Window();
vi.stubGlobal("window", window);

export const eventually = <T,>(read: () => T) =>
  expect.poll(read, { interval: 2, timeout: 10_000 });

export class ErrorBoundary extends Component<{ children: ReactNode }> {
  override state: { error?: Error & { code?: string } } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    const { error } = this.state;
    return error ? `Failed: ${error.code ?? error.name}` : this.props.children;
  }
}

/** Fails the test if React warns, unless it is to report an error that a boundary caught. */
export function watchConsole({ expectsErrors = false } = {}): void {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => {
    const { calls } = logged.mock;
    logged.mockRestore();
    if (!expectsErrors) expect(calls).toEqual([]);
  });
}

export function control(root: Root, container: { textContent: string | null }) {
  onTestFinished(() => root.unmount());
  return {
    render: (element: ReactNode) => root.render(element),
    unmount: () => root.unmount(),
    shows: (text: string) => eventually(() => container.textContent).toBe(text),
  };
}

export function render(element: ReactNode, options?: { expectsErrors: boolean }) {
  watchConsole(options);
  const container = window.document.createElement("div");
  const page = control(createRoot(container as never), container);
  page.render(element);
  return { ...page, container };
}
