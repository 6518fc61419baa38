/** Calls `act` for Ctrl+Z, Ctrl+Y and Delete, unless the key is meant for text, a dialog or a curve's point. */
export function listenToKeys(act: (action: 'undo' | 'redo' | 'remove') => void): void {
  // Enter in a box and the removal of a point both drop the focus, so the last place of work is noted as the user comes to it.
  let lastWorkedIn = { inspector: false, points: false };
  for (const type of ['pointerdown', 'focusin']) {
    addEventListener(type, ({ target }) => {
      const isIn = (selector: string): boolean => target instanceof Element && !!target.closest(selector);
      lastWorkedIn = { inspector: isIn('#inspector'), points: isIn('.points') };
    });
  }
  addEventListener('keydown', (event) => {
    if ((event.target as Element).closest('[type=text], textarea, dialog')) return;
    const key = event.key.toLowerCase();
    const travels = (event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y');
    // A Mac's Delete is Backspace, which after typing is meant for the text.
    const removes = (key === 'delete' && !lastWorkedIn.points) || (key === 'backspace' && !lastWorkedIn.inspector);
    if (!(travels || removes)) return;
    event.preventDefault();
    act(removes ? 'remove' : key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
}
