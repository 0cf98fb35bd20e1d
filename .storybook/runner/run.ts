// The script of the runner's page. A tag cannot be defined twice, so each run has a page of its own.

export interface RunOptions {
  /** Turns TypeScript into JavaScript. */
  compile(source: string): string | Promise<string>;
  /** The attributes of a theme to put around the result. */
  theme?: Record<string, string>;
}

export interface Runner {
  /** Runs HTML, or a module whose closing comment, `// In the page:`, holds its markup. */
  run(source: string, options: RunOptions): Promise<void>;
  /** The tags in the page that nothing has defined. */
  undefinedTags(): string[];
}

function runModule(code: string): Promise<unknown> {
  return import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
}

async function runMarkup(markup: string, stage: HTMLElement): Promise<void> {
  stage.innerHTML = markup;
  for (const script of stage.querySelectorAll('script')) await runModule(script.text);
}

/** Runs a module, and gives the last tag that it defines. */
async function defineWith(code: string): Promise<string | undefined> {
  let last: string | undefined;
  const define = customElements.define.bind(customElements);
  customElements.define = (tag, ...rest) => {
    define(tag, ...rest);
    if (!/^(md|dom|spa|route)-/.test(tag)) last = tag;
  };
  await runModule(code);
  return last;
}

async function themedStage(theme: Record<string, string>): Promise<HTMLElement> {
  await runModule(`import 'golymer'; import 'golymer/elements/md-theme.js';`);
  const stage = Object.assign(document.createElement('md-theme'), { ...theme, global: true });
  stage.style.padding = '16px';
  return document.body.appendChild(stage);
}

function undefinedIn(root: Document | ShadowRoot): string[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    if (element.shadowRoot) return undefinedIn(element.shadowRoot);
    return element.localName.includes('-') && !customElements.get(element.localName) ? element.localName : [];
  });
}

const runner: Runner = {
  async run(source, { compile, theme }) {
    const stage = theme ? await themedStage(theme) : document.body;
    if (source.trimStart().startsWith('<')) return runMarkup(source, stage);
    const tag = await defineWith(await compile(source));
    const markup = source.split(/^\/\/ In the page:$/m)[1]?.replace(/^\/\/ ?/gm, '');
    if (!markup && !tag)
      throw new Error('There is nothing to show. Pass a class to define(), or write HTML.');
    return runMarkup(markup ?? `<${tag}></${tag}>`, stage);
  },
  undefinedTags: () => [...new Set(undefinedIn(document))],
};

Object.assign(window, { runner });
