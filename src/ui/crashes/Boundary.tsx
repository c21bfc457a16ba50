import { Component, Suspense, type ReactElement, type ReactNode } from 'react';
import { downloadAction } from '../../commands/saving';
import { messageOf } from '../../store/notices';
import { editor } from '../editor';
import './crashes.css';

interface Props {
  /** Completes "… has stopped working". */
  readonly name: string;
  /** For a part with no place of its own to show the crash in. */
  readonly onCrash?: (error: unknown) => void;
  readonly children: ReactNode;
}

interface State {
  readonly problem: string | null;
  /** If trying again did not help, as when a part failed to load, only a reload will. */
  readonly hasRetried: boolean;
}

/** Keeps a crash, or a failure to load, inside one part of the window. */
export class Boundary extends Component<Props, State> {
  override state: State = { problem: null, hasRetried: false };
  private stopWatching?: () => void;

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { problem: messageOf(error) };
  }

  override componentDidMount(): void {
    // What it could not show may have gone.
    this.stopWatching = editor.subscribe((state, previous) => {
      const hasMovedOn = state.opening !== previous.opening || state.selection !== previous.selection;
      if (hasMovedOn && this.state.problem !== null) this.setState({ problem: null });
    });
  }

  override componentWillUnmount(): void {
    this.stopWatching?.();
  }

  override componentDidCatch(error: unknown): void {
    this.props.onCrash?.(error);
  }

  private retry(): void {
    if (this.state.hasRetried) location.reload();
    else this.setState({ problem: null, hasRetried: true });
  }

  override render(): ReactElement | null {
    const { name, onCrash, children } = this.props;
    if (this.state.problem === null) return <Suspense>{children}</Suspense>;
    if (onCrash) return null;
    return (
      <div className="crash" role="alert">
        <p>
          <strong>{name} has stopped working.</strong> The drawing is intact.
        </p>
        <p className="muted">{this.state.problem}</p>
        <div className="crash-actions">
          <button type="button" className="button" onClick={() => this.retry()}>
            {this.state.hasRetried ? 'Reload' : 'Try again'}
          </button>
          <button type="button" className="button" onClick={downloadAction(editor).run}>
            Download
          </button>
        </div>
      </div>
    );
  }
}
