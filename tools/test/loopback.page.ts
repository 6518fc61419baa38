const outcome = (request: Promise<unknown>) =>
  request.then(
    () => 'answered',
    () => 'failed',
  );

export const fetchInPage = (url: string) => outcome(fetch(url));

export const loadImage = (url: string) => outcome(Object.assign(new Image(), { crossOrigin: '', src: url }).decode());

export const openSocket = (url: string) =>
  outcome(new Promise((onopen, onerror) => Object.assign(new WebSocket(url), { onopen, onerror })));

function inWorker(request: (url: string) => unknown, url: string) {
  const code = `const outcome = ${outcome}; (${request})(${JSON.stringify(url)}).then(postMessage);`;
  const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
  return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)));
}

export const fetchInWorker = (url: string) => inWorker(fetchInPage, url);

export const openSocketInWorker = (url: string) => inWorker(openSocket, url);
