import { Component, createElement, type ReactNode, Suspense } from "react";

export interface ExecutionBoundaryProps {
  /** What the children read. A new one, as after `refetch`, clears the error. */
  execution: object | undefined;
  /** Shown while the children wait. */
  fallback?: ReactNode;
  /** Shown after a child has thrown. */
  renderError: (error: Error) => ReactNode;
  children?: ReactNode;
}

interface State {
  execution?: object | undefined;
  /** Boxed, since anything can be thrown. */
  failure?: { error: Error } | undefined;
}

/** A `Suspense` and an error boundary for one section of a page, so that it waits and fails alone. */
export class ExecutionBoundary extends Component<ExecutionBoundaryProps, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ execution }: ExecutionBoundaryProps, state: State) {
    return execution === state.execution ? null : { execution, failure: undefined };
  }

  override render(): ReactNode {
    const { fallback, renderError, children } = this.props;
    const { failure } = this.state;
    return failure ? renderError(failure.error) : createElement(Suspense, { fallback }, children);
  }
}
