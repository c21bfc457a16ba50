import { selectionAsPicture } from '../edit/copies';
import { withoutExtension } from '../model/fileNames';
import { copyWhenReady } from '../storage/clipboard';
import { chooseFiles } from '../storage/files';
import { chooseFolderOfFiles } from '../storage/folders';
import { exportPictureAsJob } from '../storage/jobs/fileJobs';
import { hasSelection } from '../store/derived';
import { blankPicture, showDocument, UNTITLED } from '../store/document';
import { loaded } from '../store/loading';
import { notify } from '../store/notices';
import type { Editor } from '../store/state';
import { IMAGE_EXTENSIONS } from './bitmaps';
import { command } from './command';
import { mayReplaceDrawing } from './leaving';
import { takeFiles } from './opening';
import { withProgress } from './progress';
import { saveInPlace } from './saving';

export const newDrawing = command({
  label: 'New',
  keys: ['Mod+Alt+N'],
  async run(editor) {
    if (!(await mayReplaceDrawing(editor))) return;
    editor.setState({ notices: [] });
    showDocument(editor, blankPicture(), UNTITLED);
  },
});

export const open = command({
  label: 'Open…',
  keys: ['Mod+O'],
  run: async (editor) =>
    takeFiles(
      editor,
      await chooseFiles('Drawings and exports', [
        'ajr',
        'jdr',
        'tex',
        'sty',
        'cls',
        'tikz',
        'pgf',
        'svg',
        'pdf',
        ...IMAGE_EXTENSIONS,
      ]),
    ),
});

export const openFolder = command({
  label: 'Open folder…',
  async run(editor) {
    const files = await chooseFolderOfFiles();
    if (files?.length === 0) throw new Error('The folder is empty.');
    if (files) await takeFiles(editor, files);
  },
});

export const showRecent = command({
  label: 'Recent drawings…',
  run: (editor) => editor.setState({ dialog: { kind: 'recent' } }),
});

export const save = command({ label: 'Save', keys: ['Mod+S'], run: saveInPlace });

export const saveAs = command({
  label: 'Save as…',
  keys: ['Mod+Shift+S'],
  run: (editor) => editor.setState({ dialog: { kind: 'save-as' } }),
});

export const exportFigure = command({
  label: 'Export…',
  keys: ['Mod+E'],
  run: (editor) => editor.setState({ dialog: { kind: 'export' } }),
});

export async function copyTikz(editor: Editor, part: 'selection' | 'drawing'): Promise<void> {
  const copied = await withProgress(`Copying the ${part} as TikZ`, async (control) => {
    const coming = loaded(editor).then(() => {
      const state = editor.getState();
      const picture = part === 'selection' ? selectionAsPicture(state) : state.picture;
      const options = { source: false, name: withoutExtension(state.file.name) };
      return exportPictureAsJob(picture, 'tikz', options, state.host, control);
    });
    await copyWhenReady(
      'text/plain',
      coming.then(({ bytes }) => bytes),
    );
    return coming;
  });
  if (!copied) return;
  const { warnings } = copied;
  const text = `Copied the ${part} as TikZ.`;
  notify(editor, { kind: warnings.length > 0 ? 'warning' : 'info', text, details: warnings });
}

export const copyAsTikz = command({
  label: 'Copy as TikZ',
  keys: ['Mod+Shift+C'],
  enabled: ({ picture }) => picture.root.children.length > 0,
  run: (editor) => copyTikz(editor, hasSelection(editor.getState()) ? 'selection' : 'drawing'),
});
