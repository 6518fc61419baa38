/**
 * After Back or a reload, a browser fills each field with what the field in its place held before, and reports that as an edit.
 * The editor's fields show the flare, so this turns that off for every field that the page has or will have.
 */
export function stopRefilling(): void {
  function markFields(): void {
    for (const field of document.querySelectorAll(':is(input, select, textarea):not([autocomplete])'))
      field.setAttribute('autocomplete', 'off');
  }
  markFields();
  new MutationObserver(markFields).observe(document.body, { childList: true, subtree: true });
}
