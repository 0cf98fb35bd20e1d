import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-alert.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import { readDraft, saveDraft } from '../../.storybook/runner/draft.ts';
import type { Runner } from '../../.storybook/runner/run.ts';
import './code-editor.js';
import { compile } from './compile.js';
import sample from './demos/packing-list.ts?raw';

type RunnerWindow = typeof window & { runner: Runner };
type Severity = 'error' | 'warning';

const PAUSE = 600;

/** An editor, its result, and what went wrong. */
class CatalogPlayground extends GolymerElement {
  static is = 'catalog-playground';

  static template = html`
    <div class="bar">
      <md-button variant="filled" on-click="run()"><md-icon slot="icon">play_arrow</md-icon>Run</md-button>
      <md-button on-click="source = sample" disabled="[[source === sample]]">Start again</md-button>
    </div>
    <div class="panes">
      <code-editor value="{{source}}"></code-editor>
      <div class="output">
        <div class="problems" aria-live="polite">
          <dom-repeat items="[[problems]]" as="problem">
            <template><md-alert severity="[[problem.severity]]">[[problem.text]]</md-alert></template>
          </dom-repeat>
        </div>
        <div id="result"></div>
      </div>
    </div>
  `;

  static styles = css`
    .bar {
      display: flex;
      gap: 8px;
      margin-bottom: 12px;
    }
    .panes {
      display: flex;
      flex-wrap: wrap;
      gap: 12px;
    }
    code-editor,
    .output {
      min-width: 0;
      height: max(360px, 100vh - 290px);
      border: 1px solid var(--md-sys-color-outline-variant);
      border-radius: 12px;
    }
    code-editor {
      flex: 3 1 420px;
    }
    .output {
      display: flex;
      flex: 2 1 320px;
      flex-direction: column;
      overflow: hidden;
    }
    .problems {
      flex: none;
      max-height: 60%;
      overflow: auto;
      overflow-wrap: anywhere;
    }
    md-alert {
      margin: 8px;
    }
    #result {
      position: relative;
      flex: 1;
    }
    iframe {
      position: absolute;
      width: 100%;
      height: 100%;
      border: 0;
    }
  `;

  sample = sample;
  source = readDraft() ?? sample;
  problems: { severity: Severity; text: string }[] = [];
  result?: HTMLElement;

  #timer?: ReturnType<typeof setTimeout>;
  #frame?: HTMLIFrameElement;

  observerSource(oldSource?: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.run(), oldSource === undefined ? 0 : PAUSE);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    saveDraft(this.source);
  }

  /** The last result stays on show until the next one is ready, and for good if that one fails. */
  async run(): Promise<void> {
    const { source } = this;
    const frame = Object.assign(document.createElement('iframe'), {
      title: 'Result',
      src: 'runner/page.html',
    });
    this.#frame = frame;
    this.problems = [];
    frame.style.visibility = 'hidden';
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve, { once: true });
      this.result!.append(frame);
    });
    const report = (severity: Severity, ...parts: unknown[]): void => {
      const text = parts.join(' ');
      if (this.#frame === frame && !this.problems.some((problem) => problem.text === text))
        this.problems.push({ severity, text });
    };
    try {
      const page = frame.contentWindow as RunnerWindow;
      listen(page, report);
      const { seed = '', scheme = 'auto' } = this.closest('md-theme') ?? {};
      await page.runner.run(source, { compile, theme: { seed, scheme } });
      if (this.#frame !== frame) return frame.remove();
      for (const other of this.result!.querySelectorAll('iframe')) if (other !== frame) other.remove();
      frame.style.visibility = '';
      // In a template, golymer warns of these itself.
      const missing = source.trimStart().startsWith('<') ? page.runner.undefinedTags() : [];
      for (const tag of missing)
        report('warning', `<${tag}> is not defined. Import it, or check its spelling.`);
    } catch (error) {
      report('error', error);
      frame.remove();
    }
    // Only after the run, so that a reload is a way out of an endless loop.
    saveDraft(source);
  }
}
define(CatalogPlayground);

function listen(page: RunnerWindow, report: (severity: Severity, ...parts: unknown[]) => void): void {
  page.addEventListener('error', ({ error, message }) => report('error', error ?? message));
  page.addEventListener('unhandledrejection', ({ reason }) => report('error', reason));
  for (const [method, severity] of [
    ['error', 'error'],
    ['warn', 'warning'],
  ] as const) {
    const print = page.console[method];
    page.console[method] = (...parts: unknown[]) => {
      print(...parts);
      report(severity, ...parts);
    };
  }
}
