import { demand } from '../../checks/definitions.ts';

/** Tells whoever cares, at once, without knowing them. Connections are wiring: snapshots and saves leave them alone. */
export interface Signal<T = void> {
  /** Returns how to disconnect, which is safe during delivery. A listener connected during delivery hears the next one. */
  connect(listener: (value: T) => void): () => void;
  /** Calls the listeners in the order they connected. If one throws, the rest are still called, then it rethrows. */
  emit(value: T): void;
}

interface Connection<T> {
  listener: ((value: T) => void) | null;
}

class Connections<T> implements Signal<T> {
  /** Replaced, never changed, so that a delivery under way keeps its list. */
  private connections: readonly Connection<T>[] = [];

  connect(listener: (value: T) => void): () => void {
    demand(typeof listener === 'function', 'connect to a signal', listener, 'a function');
    const connection: Connection<T> = { listener };
    this.connections = [...this.connections, connection];
    return () => {
      connection.listener = null;
      this.connections = this.connections.filter((other) => other !== connection);
    };
  }

  emit(value: T): void {
    const { connections } = this;
    let failure: { error: unknown } | undefined;
    for (let i = 0; i < connections.length; i++) {
      const { listener } = connections[i];
      try {
        listener?.(value);
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }
}

/** Makes a signal that carries a `T`. */
export function createSignal<T = void>(): Signal<T> {
  return new Connections<T>();
}
