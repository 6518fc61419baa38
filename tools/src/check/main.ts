// The demo site's Check page. It lives here because it runs the scenes as the `flare` command does.
import { version } from '../../../package.json';
import { addNavigation, byId, element, nameOfGpu, tableRow } from '../../../packages/demo-terrain/src/app/page.js';
import { nextTask } from '../scene/settle.js';
import { checksOf, type Finding } from './checks.js';

function describeDevice(): string[] {
  const gl = document.createElement('canvas').getContext('webgl2');
  const lines = [`ecs-flare ${version}`, `Browser: ${navigator.userAgent}`];
  if (!gl) return [...lines, 'GPU: no WebGL2'];
  lines.push(
    `GPU: ${nameOfGpu(gl)}`,
    `Largest texture: ${gl.getParameter(gl.MAX_TEXTURE_SIZE)}; largest point: ${gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1]}`,
    `Extensions: ${gl.getSupportedExtensions()?.join(' ')}`,
  );
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return lines;
}

async function runAll(): Promise<void> {
  const adapter = await navigator.gpu?.requestAdapter({ featureLevel: 'compatibility' });
  const { vendor, architecture, description } = adapter?.info ?? {};
  const lines = [
    ...describeDevice(),
    `WebGPU: ${adapter ? `${vendor} ${architecture} ${description}`.trim() : 'not offered'}`,
    '',
  ];
  const checks = [...checksOf('webgl2', 'WebGL2'), ...(adapter ? checksOf('webgpu', 'WebGPU') : [])];
  let failures = 0;
  byId('table').append(tableRow('th', ['Check', 'Result', 'Error, and its bound']));
  for (const [name, check] of checks) {
    byId('status').textContent = `Checking: ${name}`;
    const { passes, detail, picture } = await nextTask()
      .then(check)
      .catch((error: Error): Finding => ({ passes: false, detail: error.message }));
    const [result, className] = passes ? ['pass', ''] : ['FAIL', 'fail'];
    if (!passes) failures++;
    lines.push(`${result}  ${name}: ${detail}`);
    byId('table').append(Object.assign(tableRow('td', [name, result, detail]), { className }));
    if (picture)
      byId('pictures').append(
        element('figure', { className }, picture, element('figcaption', {}, `${name}: ${result}`)),
      );
  }
  const verdict = failures ? `${failures} of ${checks.length} checks fail.` : `All ${checks.length} checks pass.`;
  byId('status').textContent = adapter ? verdict : `${verdict} This browser offers no WebGPU.`;
  byId<HTMLTextAreaElement>('report').value = [verdict, ...lines].join('\n');
  byId<HTMLButtonElement>('copy').disabled = false;
}

async function copyReport(): Promise<void> {
  const report = byId<HTMLTextAreaElement>('report');
  try {
    await navigator.clipboard.writeText(report.value);
    byId('copy').textContent = 'Copied';
  } catch {
    // A page that is not served securely has no clipboard.
    report.focus();
    report.select();
    byId('copy').textContent = 'Copy the selected text';
  }
}

addNavigation();
byId('copy').addEventListener('click', copyReport);
void runAll();
