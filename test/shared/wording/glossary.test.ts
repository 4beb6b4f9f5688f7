import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findTerms, GLOSSARY } from '../../../shared/wording/glossary';

test('each term is marked once, and the sentence stays whole', () => {
  const sentence = 'Model-recalled: by Eq. (22) the master and the other master differ by 1.8σ. Mastery is no term.';
  const pieces = findTerms(sentence);
  expect(pieces.map(({ text }) => text).join('')).toBe(sentence);
  expect(pieces.filter(({ term }) => term)).toEqual([
    { term: 'recalled', text: 'Model-recalled' },
    { term: 'equation22', text: 'Eq. (22)' },
    { term: 'master', text: 'master' },
    { term: 'sigma', text: '1.8σ' },
  ]);
  expect(findTerms('portable minus master')).toEqual([{ term: 'gain', text: 'portable minus master' }]);
});

test('each term leads to a page of the manual', () => {
  expect(Object.values(GLOSSARY).filter(({ page }) => !existsSync(`docs/${page}.md`))).toEqual([]);
});
