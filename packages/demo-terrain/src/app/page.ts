const PAGES = [
  ['Terrain', 'index.html'],
  ['Planets', 'planets.html'],
  ['Night', 'night.html'],
  ['Showroom', 'showroom.html'],
  ['Editor', 'editor.html'],
  ['Benchmark', 'bench.html'],
  ['Check', 'check.html'],
];

const EXAMPLES = [
  ['Plain WebGL2', 'example-webgl2.html'],
  ['three.js', 'example-three.html'],
  ['Babylon.js', 'example-babylon.html'],
  ['Post-processing', 'example-post-processing.html'],
  ['Lamps of models', 'example-lamps.html'],
  ['React Three Fiber', 'example-react.html'],
  ['Plain WebGPU', 'example-webgpu.html'],
  ['three.js on WebGPU', 'example-three-webgpu.html'],
  ['Babylon.js on WebGPU', 'example-babylon-webgpu.html'],
];

/** Makes an element. Text children are only ever text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The element of an id that the page's HTML has. */
export const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;

/** A row of a table, of heads or of cells. */
export const tableRow = (tag: 'th' | 'td', cells: string[]): HTMLElement =>
  element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));

/** The name of a context's GPU, or of the software that stands in for one. */
export const nameOfGpu = (gl: WebGL2RenderingContext): string =>
  gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);

/** Adds the links to the site's pages. The examples are in a menu, and in a narrow window so are the others. */
export function addNavigation(): void {
  const here = location.pathname.split('/').pop() || 'index.html';
  const linkTo = ([name, href]: string[]): HTMLElement =>
    element('a', { href, ariaCurrent: href === here ? 'page' : null }, name);
  const pages = element('div', { className: 'pages' }, ...PAGES.map(linkTo));
  const menu = element('div', { popover: 'auto' }, element('div', {}, ...EXAMPLES.map(linkTo)));
  const opener = element('button', { popoverTargetElement: menu });
  document.body.prepend(element('nav', {}, element('strong', {}, 'ecs-flare'), opener, menu));
  const narrow = matchMedia('(width < 700px)');
  const arrange = (): void => {
    if (narrow.matches) menu.prepend(pages);
    else opener.before(pages);
    opener.textContent = narrow.matches ? 'Pages and examples' : 'Examples';
  };
  narrow.addEventListener('change', arrange);
  arrange();
}

/** The canvas's WebGL2 context. Without one, the page says so. */
export function requireWebGl2(
  canvas: HTMLCanvasElement,
  options: WebGLContextAttributes,
): WebGL2RenderingContext | null {
  const gl = canvas.getContext('webgl2', options);
  const message =
    'This page needs WebGL2, which this browser does not offer. Turn on hardware acceleration, or try another browser.';
  if (!gl) canvas.replaceWith(element('p', { className: 'fatal', role: 'alert' }, message));
  return gl;
}

/** Calls `open` with the files of each drop on the page. */
export function onDropFiles(open: (files: File[]) => unknown): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) open([...event.dataTransfer.files]);
  });
}

/** Calls `open` with each file that is dropped on the page, one after another. */
export function onDrop(open: (file: File) => unknown): void {
  onDropFiles(async (files) => {
    for (const file of files) await open(file);
  });
}
