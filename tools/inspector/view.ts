/** A part of the panel, and how to bring it up to date. `isUrgent` is true right after the user did something. */
export interface View {
  readonly root: HTMLElement;
  readonly refresh: (isUrgent: boolean) => void;
}

/** Keeps one view for each key in a container. Those that stay are left in place, so they keep the focus. */
export function viewList<Key>(root: HTMLElement, keys: () => readonly Key[], create: (key: Key) => View): View {
  const views = new Map<Key, View>();
  return {
    root,
    refresh(isUrgent) {
      const wanted = new Set(keys());
      for (const [key, view] of views) if (!wanted.has(key) && views.delete(key)) view.root.remove();
      for (const [index, key] of [...wanted].entries()) {
        const view = views.get(key) ?? create(key);
        views.set(key, view);
        if (root.children[index] !== view.root) root.insertBefore(view.root, root.children[index] ?? null);
        view.refresh(isUrgent);
      }
    },
  };
}
