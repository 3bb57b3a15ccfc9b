import { byId, element } from './element.ts';

const NOTICE_MILLISECONDS = 5000;

/** What the page lays over the picture. */
export class Messages {
  readonly #notice = byId('notice');
  readonly #problem = byId('problem');
  readonly #loading = byId('loading');
  #timer = 0;

  /** A line that goes away by itself. */
  notify(text: string, className = ''): void {
    this.#notice.textContent = text;
    this.#notice.className = className;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#notice.replaceChildren(), NOTICE_MILLISECONDS);
  }

  /** For an error that the scene survives. */
  warn(error: unknown): void {
    this.notify(messageOf(error), 'error');
  }

  /** From 0 to 1. Without a fraction, the bar only shows that something is under way. */
  showProgress(fraction?: number): void {
    this.#loading.hidden = false;
    if (fraction === undefined) byId('progress').removeAttribute('value');
    else byId('progress').setAttribute('value', String(fraction));
  }

  /** Covers the picture with an error, and a way out. */
  showProblem(title: string, error: unknown, remedy: { label: string; run: () => void }): void {
    const button = element('button', 'button primary', remedy.label);
    button.addEventListener('click', remedy.run);
    this.clear();
    this.#problem.append(element('h2', '', title), element('p', '', messageOf(error)), element('div', 'row', button));
    this.#problem.hidden = false;
  }

  /** Uncovers the picture. */
  clear(): void {
    this.#problem.replaceChildren();
    this.#notice.replaceChildren();
    this.#problem.hidden = this.#loading.hidden = true;
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
