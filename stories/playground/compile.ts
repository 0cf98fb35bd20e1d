/** Turns TypeScript into JavaScript. Throws at the first error of syntax, and checks no types. */
export async function compile(source: string): Promise<string> {
  const address = new URL('runner/typescript.js', document.baseURI).href;
  const ts: typeof import('typescript') = (await import(/* @vite-ignore */ address)).default;
  const { outputText, diagnostics: [problem] = [] } = ts.transpileModule(source, {
    reportDiagnostics: true,
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
  });
  if (!problem) return outputText;
  const line = source.slice(0, problem.start).split('\n').length;
  throw new SyntaxError(`Line ${line}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);
}
