/** Whether a file may be a flare file, by its name. */
export const isJson = ({ name }: File): boolean => /\.json$/i.test(name);

/**
 * Hands over the .json files that are dropped anywhere on the page, until `signal` aborts. Each drop also goes on to the
 * page's own handlers. Other files on the panel are handed over beside a .json file, or if no such handler takes them.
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
    if (!isForUs(event)) return;
    const files = [...(event.dataTransfer?.files ?? [])];
    const claim = (claimed: File[]): void => {
      event.preventDefault();
      take(claimed, event);
    };
    const isOnPanel = event.composedPath().includes(panel);
    if (files.some(isJson)) claim(isOnPanel ? files : files.filter(isJson));
    else if (files.length && isOnPanel) {
      // A listener that is added now comes after all of the page's.
      const last = (bubbled: DragEvent): void => {
        if (bubbled === event && !event.defaultPrevented) claim(files);
      };
      addEventListener('drop', last, { once: true, signal });
    }
  };
  // In the capture phase, since a page's handlers may keep a drop to themselves.
  addEventListener('dragover', allowDrop, { capture: true, signal });
  addEventListener('drop', drop, { capture: true, signal });
}
