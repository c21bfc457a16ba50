import { open } from '../../commands/file';
import { takeFiles } from '../../commands/opening';
import { centreOf } from '../../geometry/box';
import { point, type Point } from '../../geometry/point';
import { filesIn } from '../../storage/folders';
import { toPage, visibleArea } from '../../store/view';
import { editor, run } from '../editor';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function showTarget(isShown: boolean): void {
  document.body.classList.toggle('is-drop-target', isShown);
}

function placeOnPage({ target, clientX, clientY }: DragEvent): Point {
  const { view } = editor.getState();
  const canvas = target instanceof Element ? target.closest('[role=application]')?.getBoundingClientRect() : undefined;
  return canvas ? toPage(view, point(clientX - canvas.left, clientY - canvas.top)) : centreOf(visibleArea(view));
}

/** Files and folders may be dropped anywhere in the window. */
export function listenToDrops(): void {
  window.addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    showTarget(true);
  });
  window.addEventListener('dragleave', ({ relatedTarget }) =>
    showTarget(relatedTarget !== null && document.body.classList.contains('is-drop-target')),
  );
  window.addEventListener('drop', (event) => {
    showTarget(false);
    if (!carriesFiles(event)) return;
    event.preventDefault();
    const [files, at] = [filesIn(event.dataTransfer!), placeOnPage(event)];
    run({ ...open, run: async () => takeFiles(editor, await files, at) });
  });
}
