import { Copy, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { command } from '../../commands/command';
import { copyTikz } from '../../commands/file';
import type { TikzListing } from '../../export/tikz/tikz';
import { selectAnywhere } from '../../store/selection';
import { releaseKeys } from '../controls/Choices';
import { ProgressBar } from '../controls/ProgressBar';
import { Remarks } from '../controls/Remarks';
import { run } from '../editor';
import { pickObjects } from '../picking';
import { useResting } from '../resting';
import { CodeListing } from './CodeListing';
import { cutNote } from './excerpt';
import { useListing } from './useListing';

const copyCode = command({ label: 'Copy the code', run: (editor) => copyTikz(editor, 'drawing') });

export function CopyCodeButton(): ReactElement {
  return (
    <button
      type="button"
      className="button"
      onClick={(event) => {
        releaseKeys(event);
        run(copyCode);
      }}
    >
      <Copy size={14} /> Copy
    </button>
  );
}

/** A group's lines hold its members', so the object with the fewest lines is the one that is meant. */
function selectAt({ lines }: TikzListing, line: number): void {
  const [innermost] = [...lines]
    .filter(([, { first, last }]) => first <= line && line <= last)
    .sort(([, a], [, b]) => a.last - a.first - (b.last - b.first));
  if (innermost) pickObjects((editor) => selectAnywhere(editor, innermost[0]));
}

/** The drawing as TikZ, with the selection's lines marked. */
export function CodePanel(): ReactElement {
  const { listing, error, isCurrent, update, progress, cancel } = useListing();
  const selection = useResting((resting) => resting.selection);
  const marked = useMemo(
    () => (listing ? selection.flatMap((id) => listing.lines.get(id) ?? []).sort((a, b) => a.first - b.first) : []),
    [listing, selection],
  );
  return (
    <div className="dock-code" aria-busy={!isCurrent && !update}>
      {update && (
        <p className="dock-note">
          This drawing is large, so its code is written only when you ask.
          <button type="button" className="button" onClick={update}>
            {listing ? 'Update the code' : 'Write the code'}
          </button>
        </p>
      )}
      {progress && (
        <div className="dock-note">
          <ProgressBar title="Updating the TikZ" progress={progress} onCancel={cancel} />
        </div>
      )}
      {error && (
        <p className="dock-note problem" role="alert">
          {error}
        </p>
      )}
      <CodeListing
        label="TikZ code"
        code={listing?.code ?? ''}
        marked={marked}
        onLine={(line) => listing && selectAt(listing, line)}
      />
      {listing?.cutAfter && <p className="dock-note muted">{cutNote(listing.cutAfter)} Copy gives them all.</p>}
      {listing && listing.warnings.length > 0 && (
        <div className="dock-note">
          <TriangleAlert size={14} className="problem" aria-label="Warnings" />
          <Remarks items={listing.warnings} />
        </div>
      )}
    </div>
  );
}
