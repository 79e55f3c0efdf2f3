// Calls the functions of worker.mjs.
const worker = new Worker(new URL('worker.mjs', import.meta.url), { type: 'module' });
const loaded = new Promise((resolve) => {
  worker.onmessage = () => resolve(true);
  worker.onerror = () => resolve(false);
});

export async function inWorker(action, ...args) {
  if (!(await loaded)) throw new Error('the converter did not load');
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ action, args }, [port2]);
  const { data } = await new Promise((resolve) => (port1.onmessage = resolve));
  port1.close();
  if ('error' in data) throw new Error(data.error);
  return data.result;
}
