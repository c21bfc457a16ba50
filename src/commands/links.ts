import { fromBase64, toBase64 } from '../codec/base64';
import { linksIn } from '../model/tree';
import { pictureToSave, UNTITLED } from '../store/document';
import { loaded } from '../store/loading';
import { messageOf, notify } from '../store/notices';
import type { Editor } from '../store/state';
import { command } from './command';
import { showOpened } from './opening';

// A link holds a packed drawing in its fragment, which a browser never sends to a server.

const PREFIX = '#drawing=';
const SOURCE = 'The link';

/** In characters. Browsers take more, but mail and chat programs cut such links short. */
const LONGEST_LINK = 32_000;

const toUrlSafe = (base64: string): string => base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
const fromUrlSafe = (text: string): string => text.replaceAll('-', '+').replaceAll('_', '/');

export const copyLink = command({
  label: 'Copy link',
  enabled: ({ picture }) => picture.root.children.length > 0,
  async run(editor) {
    const [{ packDrawing }] = await Promise.all([import('../codec/carried/pack'), loaded(editor)]);
    const picture = pictureToSave(editor.getState());
    const link = location.origin + location.pathname + PREFIX + toUrlSafe(toBase64(packDrawing(picture)));
    if (link.length > LONGEST_LINK) {
      const [length, limit] = [link.length, LONGEST_LINK].map((count) => count.toLocaleString('en'));
      const text = `This drawing is too large for a link: it needs ${length} characters, and the limit is ${limit}. Save it and send the file.`;
      return notify(editor, { kind: 'error', text });
    }
    await navigator.clipboard.writeText(link);
    const details = linksIn(picture.root);
    if (details.length === 0) notify(editor, { kind: 'info', text: 'Copied a link that holds the whole drawing.' });
    else
      notify(editor, { kind: 'warning', text: 'Copied a link. It cannot hold bitmaps, so send these too:', details });
  },
});

export const holdsDrawing = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** Opens the drawing in a link's fragment, and says whether it did. */
export async function openLink(editor: Editor, fragment: string): Promise<boolean> {
  try {
    const { damaged, unpackDrawing } = await import('../codec/carried/pack');
    const packed = fromBase64(fromUrlSafe(fragment.slice(PREFIX.length)));
    if (!packed) throw damaged(SOURCE, 'it has been cut short or changed');
    return await showOpened(editor, SOURCE, unpackDrawing(packed, SOURCE), { ...UNTITLED, name: 'Shared.ajr' });
  } catch (error) {
    notify(editor, { kind: 'error', text: messageOf(error) });
    return false;
  }
}
