// The test server puts this before a page's own scripts. The first part of the path says what the browser is to lack.
const setting = location.pathname.split('/')[1];
if (setting === 'no-webassembly') delete window.WebAssembly;
if (setting === 'no-shared-memory') {
  delete window.SharedArrayBuffer;
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct(Memory, [descriptor]) {
      if (descriptor.shared) throw new TypeError('Shared memory is disabled.');
      return new Memory(descriptor);
    },
  });
}

window.problems = [];
const note = (problem) => window.problems.push(`${problem} ${problem?.stack ?? ''}`);
addEventListener('error', (event) => note(event.error ?? event.message ?? `${event.target.src} failed to load`), true);
addEventListener('unhandledrejection', ({ reason }) => note(reason));
addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective }) => {
  // Trying is the only way to learn whether WebAssembly is allowed.
  if (blockedURI !== 'wasm-eval') note(`${effectiveDirective} refused ${blockedURI}`);
});
console.error = note;

// Without a GPU, drawing at full rate starves a test. So frames come only when it asks for one.
const waiting = new Map();
let lastId = 0;
window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
window.cancelAnimationFrame = (id) => void waiting.delete(id);
window.runFrame = () =>
  new Map(waiting).forEach((callback, id) => waiting.delete(id) && callback(performance.now() + 20));
