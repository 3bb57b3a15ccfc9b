import { createControls } from '../../../examples/sandbox/controls/controls.ts';

export function mount() {
  const state = { title: '', fill: 0, shape: 'circle', count: 10 };
  const bind = (key) => ({ get: () => state[key], set: (value) => (state[key] = value) });
  const isOpened = () => state.title === 'opened';
  const ui = createControls(document.body, (action) => void Promise.resolve(action()).then(() => ui.refresh()));
  ui.text('Title', bind('title'));
  ui.group({ when: () => !isOpened() }).color('Fill', bind('fill'));
  ui.select('Shape', { ...bind('shape'), choices: ['circle', 'square'] });
  ui.slider('Count', { ...bind('count'), min: 1, max: 1000, logarithmic: true });
  ui.readout(
    () => state.title,
    () => state.count,
  );
  ui.openFile('Open', async (file) => (state.title = await file.text()));
  ui.download('Save', () => ({ name: 'deck.txt', data: state.title }), { enabled: isOpened });
  ui.refresh();
  Object.assign(window, { state });
}
