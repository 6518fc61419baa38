/** Prints one row of a Markdown table. */
export const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

/** Starts a Markdown table. */
export function printHead(cells: string[]): void {
  console.log();
  printRow(cells);
  printRow(cells.map(() => '---'));
}
