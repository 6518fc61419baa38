import { describe, expect, test } from 'vitest';
import { RELEASES, readReleased } from './releases.js';
import { entriesOf, readReport } from './report-modules.js';

describe.each(RELEASES)('release %s', (release) => {
  const text = readReleased(release, 'api-report.txt');
  const report = readReport(text);

  test('has a report of which each declaration is read', () => {
    const starts = text.match(/^(class|const|function|interface|type) /gm);
    expect([...report.values()].flat()).toHaveLength(starts!.length);
  });

  test.each(entriesOf(report))('finds each value that %s exported at run time', async (entry, declared) => {
    const module = await import(entry);
    for (const { name, code } of declared.filter(({ isValue }) => isValue)) {
      const constant = /^const \w+ = (\d+);/.exec(code);
      const type = /^(function|class)|=>/.test(code) ? 'function' : code.endsWith(': string;') ? 'string' : 'object';
      if (constant) expect(module[name], name).toBe(+constant[1]);
      else expect(module[name], name).toBeTypeOf(type);
    }
  });
});
