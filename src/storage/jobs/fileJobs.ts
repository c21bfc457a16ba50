import { isDrawing } from '../../codec/read';
import type { ExportFormatName } from '../../export/formats';
import type { Exported, ExportHost, ExportOptions } from '../../export/types';
import { openFile } from '../../import/open';
import type { Opened, OpenOptions } from '../../import/types';
import type { Picture } from '../../model/picture';
import type { FileFormat } from '../../model/version';
import type { Control } from './control';
import { runJob, type Job } from './job';
import { isHeavierThan } from './weight';

// Below these limits, work is over too soon to be worth starting a worker and passing the picture across.

const LARGE_DRAWING_BYTES = 4e6;
/** Any other file is compressed, or slower to read. */
const LARGE_IMPORT_BYTES = 2e5;
const LARGE_TO_SAVE = 50_000;
const LARGE_TO_EXPORT = 10_000;

export const isLargeToExport = ({ root }: Picture): boolean => isHeavierThan(LARGE_TO_EXPORT, root);

/** A typesetter cannot cross to a worker, so it comes from the host. */
type PlainOptions = Omit<OpenOptions, 'typesetter'>;

const opening: Job<{ bytes: Uint8Array; options: PlainOptions }, Opened> = {
  step: 'Reading the file',
  isLarge: ({ bytes }) => bytes.length > (isDrawing(bytes) ? LARGE_DRAWING_BYTES : LARGE_IMPORT_BYTES),
  run: ({ bytes, options }, { typesetter }) => openFile(bytes, { ...options, typesetter }),
};

const saving: Job<{ picture: Picture; format: FileFormat }, Exported> = {
  step: 'Encoding the drawing',
  isLarge: ({ picture }) => isHeavierThan(LARGE_TO_SAVE, picture.root),
  async run({ picture, format }, host) {
    const { drawingFile } = await import('../../export/drawingFile');
    return drawingFile(picture, format, host);
  },
};

const exporting: Job<{ picture: Picture; format: ExportFormatName; options: Partial<ExportOptions> }, Exported> = {
  step: 'Converting the drawing',
  isLarge: ({ picture }) => isLargeToExport(picture),
  async run({ picture, format, options }, host) {
    const { exportPicture } = await import('../../export/exportPicture');
    return exportPicture(picture, format, options, host);
  },
};

export const FILE_JOBS = [opening, saving, exporting];

export const openFileAsJob = (
  bytes: Uint8Array,
  options: PlainOptions,
  host: ExportHost,
  control: Control,
): Promise<Opened> => runJob(opening, { bytes, options }, host, control);

export const drawingFileAsJob = (
  picture: Picture,
  format: FileFormat,
  host: ExportHost,
  control: Control,
): Promise<Exported> => runJob(saving, { picture, format }, host, control);

export const exportPictureAsJob = (
  picture: Picture,
  format: ExportFormatName,
  options: Partial<ExportOptions>,
  host: ExportHost,
  control: Control,
): Promise<Exported> => runJob(exporting, { picture, format, options }, host, control);
