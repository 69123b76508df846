import { expect, test } from 'vitest';
import { examplesIn } from './examples.js';

const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```', ''].join('\n');

test('a program claims the comments at its console.log calls', () => {
  const page = block(
    'js',
    'const a = 1; // a note',
    'console.log(a); // 1',
    '',
    '// Both:',
    'for (const b of [2, 3]) console.log(b);',
    '// 2',
    '// 3',
  );
  expect(examplesIn(page)).toMatchObject([{ kind: 'program', output: '1\n2\n3' }]);
});

test('a console block has one example for each command, and other blocks have none', () => {
  const page = block('console', '$ one', 'a', 'b', '$ two') + block('js browser', 'f();') + block('sh', 'ls');
  expect(examplesIn(page)).toEqual([
    { kind: 'command', source: 'one', output: 'a\nb' },
    { kind: 'command', source: 'two', output: '' },
  ]);
});
