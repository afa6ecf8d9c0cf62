import { Component, type ReactNode, StrictMode, Suspense } from "react";
import { createRoot } from "react-dom/client";

// What the four variants share: the page, and a section as an app would write one.

export const url = new URLSearchParams(location.search).get("shop")!;

export function mount(app: ReactNode): void {
  createRoot(document.querySelector("main")!).render(
    <StrictMode>
      <Suspense>{app}</Suspense>
    </StrictMode>,
  );
}

export const Page = ({ name, stock, related }) => (
  <>
    <h1>{name}</h1>
    <div id="stock">{stock}</div>
    <div id="related">{related}</div>
  </>
);

export const Failed = ({ onRetry }) => <button onClick={onRetry}>Retry</button>;

/** Shows its own fallback, and its own error with a button that calls `onRetry`. */
export class Section extends Component<{ onRetry: () => void; children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });

  retry = () => {
    this.props.onRetry();
    this.setState({ hasFailed: false });
  };

  override render() {
    if (this.state.hasFailed) return <Failed onRetry={this.retry} />;
    return <Suspense fallback="Loading">{this.props.children}</Suspense>;
  }
}
