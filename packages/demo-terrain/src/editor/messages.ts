// The page's one message. It shows beside the control that was used last, or else in the footer, which is always in view.
import { byId } from '../app/page.js';

/** Between a message and its control or the window's edge, in CSS pixels. */
const GAP = 6;

/** The control of the user's last action. A drop on the picture or a link has none. */
let lastUsed: Element | null = null;

/** A file's own lists count from 0, but people and lens files count surfaces from 1, and so does the editor. */
export const numberSurfaces = (message: string): string =>
  message.replace(/\bsurfaces\[(\d+)\]/g, (_, index) => `surface ${+index + 1}`);

function moveToFooter(): void {
  byId('message').classList.remove('floating');
}

function placeBesideControl(message: HTMLElement): void {
  const control = lastUsed?.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  if (!control?.width || control.top < 0 || control.bottom > clientHeight) return;
  message.classList.add('floating');
  const { width, height } = message.getBoundingClientRect();
  const fitsBelow = control.bottom + height + 2 * GAP < clientHeight;
  message.style.left = `${Math.max(GAP, Math.min(control.left, clientWidth - width - GAP))}px`;
  message.style.top = `${fitsBelow ? control.bottom + GAP : Math.max(GAP, control.top - height - GAP)}px`;
}

/** Adds to the message, so that of several files or faults each has its say. */
export function say(text: string, isError = false): void {
  const message = byId('message');
  const added = numberSurfaces(text.replace('ecs-flare: ', ''));
  if (message.textContent.includes(added)) return;
  message.textContent = `${message.textContent} ${added}`.trim();
  if (isError) message.classList.add('error');
  placeBesideControl(message);
}

/** Empties the message. Call it as the user starts something new. */
export function clearMessage(): void {
  Object.assign(byId('message'), { textContent: '', className: '' });
}

/** Starts to note where the user is. A message beside a control goes to the footer as the user moves on. */
export function followUser(): void {
  function noteControl({ target }: Event): void {
    const isInPanel = target instanceof Element && !target.closest('footer');
    lastUsed = isInPanel ? target.closest('input, select, button, .plot') : null;
  }
  for (const type of ['pointerdown', 'click', 'input', 'change', 'drop', 'paste', 'hashchange'])
    addEventListener(type, noteControl, { capture: true });
  for (const type of ['pointerdown', 'wheel', 'resize']) addEventListener(type, moveToFooter, { passive: true });
}
