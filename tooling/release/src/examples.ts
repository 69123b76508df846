/** The examples in a Markdown page, with the output that the page claims for them. */
import { marked } from 'marked';

export interface Example {
  readonly kind: 'program' | 'command';
  readonly source: string;
  readonly output: string;
}

/**
 * A `js` block is a program. Its output is the comment after each `console.log` call, and any comment lines
 * right below one. In a `console` block, each line after `$` is a command and the lines below are its output.
 * A block whose language is followed by a word, as in `js browser`, is left out.
 */
export function examplesIn(markdown: string): Example[] {
  const examples: Example[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== 'code') return;
    const text: string = token.text;
    if (token.lang === 'js') examples.push({ kind: 'program', source: text, output: claimedOutput(text) });
    if (token.lang !== 'console') return;
    for (const exchange of text.split(/^\$ /m).slice(1)) {
      const [source, ...lines] = exchange.split('\n');
      examples.push({ kind: 'command', source, output: lines.join('\n').trimEnd() });
    }
  });
  return examples;
}

function claimedOutput(program: string): string {
  const claims = program.matchAll(/console\.log\([\s\S]*?;((?:[ \n] *\/\/ .*)(?:\n *\/\/ .*)*)/g);
  return [...claims]
    .flatMap(([, comments]) => [...comments.matchAll(/\/\/ (.*)/g)].map(([, line]) => line))
    .join('\n');
}
