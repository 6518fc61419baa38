/** Whether a file may be a flare file, by its name. */
export const isJson = ({ name }: File): boolean => /\.json$/i.test(name);

/**
 * Hands over the .json files that are dropped anywhere on the page, and any file that is dropped on the panel, until `signal`
 * aborts. Each drop also goes on to the page's own handlers.
 */
export function watchDrops(
  panel: HTMLElement,
  take: (files: File[], event: DragEvent) => void,
  signal: AbortSignal,
): void {
  const isForUs = (event: DragEvent): boolean => {
    const [target] = event.composedPath();
    const isFileInput = target instanceof HTMLInputElement && target.type === 'file';
    return !isFileInput && !!event.dataTransfer?.types.includes('Files');
  };
  const allowDrop = (event: DragEvent): void => {
    if (isForUs(event)) event.preventDefault();
  };
  const drop = (event: DragEvent): void => {
    const isOnPanel = event.composedPath().includes(panel);
    const files = [...(event.dataTransfer?.files ?? [])].filter((file) => isOnPanel || isJson(file));
    if (!isForUs(event) || !files.length) return;
    event.preventDefault();
    take(files, event);
  };
  // In the capture phase, since a page's handlers may keep a drop to themselves.
  addEventListener('dragover', allowDrop, { capture: true, signal });
  addEventListener('drop', drop, { capture: true, signal });
}
