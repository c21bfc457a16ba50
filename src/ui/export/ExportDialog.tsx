import { TriangleAlert } from 'lucide-react';
import { useCallback, useMemo, type ReactElement } from 'react';
import { usePixelRatio } from '../../canvas/useMediaQuery';
import { selectionAsPicture } from '../../edit/copies';
import { EXPORT_FORMATS } from '../../export/formats';
import { DEFAULT_EXPORT_OPTIONS } from '../../export/types';
import { withoutExtension } from '../../model/fileNames';
import { safeName } from '../../storage/bundles';
import type { Control } from '../../storage/jobs/control';
import { runJob } from '../../storage/jobs/job';
import { loaded } from '../../store/loading';
import { Field } from '../controls/Field';
import { ProgressBar } from '../controls/ProgressBar';
import { Remarks } from '../controls/Remarks';
import { Row } from '../controls/Section';
import { useAsync } from '../controls/useAsync';
import { closeDialog, DialogFrame } from '../dialogs/DialogFrame';
import { CodeListing } from '../dock/CodeListing';
import { cutNote } from '../dock/excerpt';
import { editor, useEditor } from '../editor';
import { choose, useChoices } from './choices';
import { Delivery } from './Delivery';
import { ExportOptionFields, FormatChoice } from './ExportOptionFields';
import { FigurePreview } from './FigurePreview';
import { OFFERS } from './offers';
import { optionsOf, prepareJob } from './prepare';
import { previewJob } from './preview';
import './export.css';

/** A name that `\input` and `\includegraphics` can take as it is. */
const nameForTex = (name: string): string => safeName(name).replace(/[%#{}~^$&]/g, '-');

function Usage({ sentence }: { sentence: string }): ReactElement {
  return (
    <p className="export-usage">{sentence.split('`').map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part))}</p>
  );
}

/** A small export keeps the page busy, so the choice that asked for it is painted first. */
const afterPaint = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

interface Shared<Value> {
  start(control: Control): Promise<Value>;
  result(): Promise<Value>;
}

/** Lets the buttons wait for the work that the dialog has started, or is about to. */
function shared<Value>(work: (control: Control) => Promise<Value>): Shared<Value> {
  let started: Promise<Value> | undefined;
  const result = (): Promise<Value> => started ?? afterPaint().then(result);
  return { start: (control) => (started = work(control)), result };
}

const EXTENSIONS: readonly string[] = Object.values(EXPORT_FORMATS).flatMap(({ extensions }) => extensions);

function stemOf(typed: string): string {
  const name = nameForTex(typed.trim() || DEFAULT_EXPORT_OPTIONS.name);
  return EXTENSIONS.some((extension) => name.endsWith(`.${extension}`)) ? withoutExtension(name) : name;
}

export default function ExportDialog(): ReactElement {
  const choices = useChoices();
  const { bounds, margin, labels } = optionsOf(choices, '');
  const offer = OFFERS[choices.format];
  const snapshot = useEditor(({ picture, scope, selection }) => ({ picture, scope, selection }));
  const { host, drawing } = useEditor((state) => ({ host: state.host, drawing: state.file.name }));

  const stem = choices.naming?.drawing === drawing ? choices.naming.name : nameForTex(withoutExtension(drawing));
  const isPart = choices.onlySelection && offer.options.includes('selection') && snapshot.selection.length > 0;
  const picture = useMemo(() => (isPart ? selectionAsPicture(snapshot) : snapshot.picture), [isPart, snapshot]);

  const pixelRatio = usePixelRatio();
  const preview = useAsync(
    useCallback(
      (control: Control) =>
        runJob(previewJob, { picture, options: { bounds, margin, labels }, pixelRatio }, host, control),
      [picture, bounds, margin, labels, pixelRatio, host],
    ),
  );
  const making = useMemo(
    () =>
      shared(async (control) => {
        await Promise.all([loaded(editor), afterPaint()]);
        return runJob(prepareJob, { picture, choices, stem }, host, control);
      }),
    [picture, choices, stem, host],
  );
  const { value, error, isCurrent, progress: fileProgress } = useAsync(making.start);
  const progress = fileProgress ?? preview.progress;
  // What was made for other choices stays on show while the next is made, unless it is of another format.
  const shown = value?.format === choices.format ? value : undefined;
  const { code = '', cutAfter } = shown?.excerpt ?? {};
  const images = [...(shown?.images.keys() ?? [])];

  return (
    <DialogFrame title="Export" className="export">
      <div className="export-form" aria-busy={!isCurrent}>
        <div className="export-options">
          <FormatChoice />
          <Row label="Name">
            <Field
              label="Name"
              value={stem}
              suffix={`.${EXPORT_FORMATS[choices.format].extensions[0]}`}
              onEnter={(name) => choose({ naming: { drawing, name: stemOf(name) } })}
            />
          </Row>
          <ExportOptionFields area={preview.value?.area} isPart={isPart} images={images} />
        </div>
        <div className="export-preview">
          <FigurePreview
            image={preview.value?.image}
            pixelRatio={pixelRatio}
            isTransparent={offer.options.includes('alpha') && choices.alpha}
          >
            {progress && (
              <div className="progress-card">
                <ProgressBar
                  title={`Exporting ${EXPORT_FORMATS[choices.format].title}`}
                  progress={progress}
                  onCancel={closeDialog}
                />
              </div>
            )}
          </FigurePreview>
          {offer.usage && <CodeListing label="Exported code" code={code} />}
          {cutAfter && <p className="export-usage">{cutNote(cutAfter)} Copy and Download give them all.</p>}
          {offer.usage && shown && (
            <Usage sentence={offer.usage({ name: shown.name, code, isDocument: choices.document })} />
          )}
          {error && (
            <p className="export-remarks export-error" role="alert">
              <TriangleAlert size={16} /> {error}
            </p>
          )}
          <div role="status">
            {shown && shown.warnings.length > 0 && (
              <div className="export-remarks">
                <TriangleAlert size={16} aria-label="Warnings" />
                <Remarks items={shown.warnings} />
              </div>
            )}
          </div>
        </div>
        <Delivery make={making.result} shown={shown} hasFailed={isCurrent && error !== undefined} />
      </div>
    </DialogFrame>
  );
}
