import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { upgradeSource } from '../api/index.js';
import { dateCrate } from '../dating/index.js';
import { loadParser } from '../syntax/parser.js';
import { tokensOf } from '../workspace/tokens.js';

const FOLDER = 'fixtures/programs';
const RUNS = { seed: 2012, numRuns: 15, endOnFailure: true };

await loadParser();
const paths = [
  'fixtures/example/main.rs',
  ...readdirSync(FOLDER)
    .filter((name) => name.endsWith('.rs'))
    .map((name) => `${FOLDER}/${name}`),
];
const program = fc.constantFrom(...paths).map((path) => readFileSync(path, 'utf8'));

async function upgraded(source: string): Promise<string> {
  return (await upgradeSource(source)).text;
}

/** The program with fillers after some of its brackets, commas and semicolons. */
function withFillers(fillers: fc.Arbitrary<string>): fc.Arbitrary<[plain: string, filled: string]> {
  return fc
    .tuple(program, fc.array(fc.tuple(fc.nat(), fillers), { minLength: 10, maxLength: 20 }))
    .map(([text, picks]) => {
      const marks = dateCrate([{ path: 'main.rs', text }])[0]?.tree.root.descendants('(', '{', '[', ',', ';') ?? [];
      const places = picks.map(([pick, filler]) => ({ at: marks[pick % marks.length]?.end ?? 0, filler }));
      const filled = places
        .sort((a, b) => b.at - a.at)
        .reduce((all, { at, filler }) => all.slice(0, at) + filler + all.slice(at), text);
      return [text, filled];
    });
}

const oldCode = fc.constantFrom('ret ~[1u];', 'alt x { a { fail } }', '#fmt(@mut 1f)', 'do spawn { proc() copy é }');
const comment = fc
  .tuple(oldCode, fc.nat(), fc.boolean())
  .map(([code, id, isLine]) => (isLine ? ` // ${code} ${id}\n` : ` /* ${code} ${id} */ `));

test('a second run changes nothing', async () => {
  const property = fc.asyncProperty(withFillers(comment), async ([, filled]) => {
    const once = await upgraded(filled);
    expect(await upgraded(once)).toBe(once);
  });
  await fc.assert(property, RUNS);
});

test('comments and strings survive', async () => {
  const property = fc.asyncProperty(withFillers(comment), oldCode, async ([, filled], code) => {
    const result = await upgraded(`${filled}\nfn probe() { let _text = "${code}"; }\n`);
    for (const [kept] of filled.matchAll(/\/\/ .* \d+$|\/\* .*? \d+ \*\//gm)) expect(result).toContain(kept);
    expect(result).toContain(`"${code}"`);
  });
  await fc.assert(property, RUNS);
});

test('added comments and white space do not change the upgrade', async () => {
  // Layout may decide whether a list ends in a comma.
  const code = (text: string): string =>
    tokensOf(text)
      .join(' ')
      .replace(/ ,(?= [)\]}])/g, '');
  const property = fc.asyncProperty(
    withFillers(fc.oneof(comment, fc.constantFrom(' ', '\t', '\n', '\n\n  '))),
    async ([plain, filled]) => {
      expect(code(await upgraded(filled))).toBe(code(await upgraded(plain)));
    },
  );
  await fc.assert(property, RUNS);
});
