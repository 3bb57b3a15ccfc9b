import { defineSystem, Parameter } from 'able-ecs';
import { Selected, Trace, TRACE_LENGTH } from '../components.ts';

/** Notes the intensity of the selected device. */
export const recordTrace = defineSystem('recordTrace', (world) => {
  const traced = world.query(Selected, Parameter);
  const trace = world.table(Trace);
  const { target, value } = trace.columns;
  return () => {
    const id = traced.first;
    if (id === null) return;
    if (trace.count === TRACE_LENGTH) {
      target.copyWithin(0, 1);
      value.copyWithin(0, 1);
      trace.truncate(TRACE_LENGTH - 1);
    }
    const parameter = world.ref(id, Parameter);
    const row = trace.push();
    target[row] = parameter.target;
    value[row] = parameter.value;
  };
});
