const TEXT_FIELDS =
  'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=button])';
const OVERLAYS = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox]';

const isWithin = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** What an event happened to. For one in a shadow root, such as a code editor's, `target` is only the root's host. */
export const originOf = (event: Event): EventTarget | null => event.composedPath()[0] ?? null;

export const isInTextField = (event: Event): boolean => isWithin(originOf(event), TEXT_FIELDS);
export const isInOverlay = ({ target }: Event): boolean => isWithin(target, OVERLAYS);
export const isInPopover = ({ target }: Event): boolean => isWithin(target, '.popover');
export const isOnCanvas = ({ target }: Event): boolean =>
  target === document.body || isWithin(target, '[role=application]');

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);
