import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { concordat } from '../support/command.ts';
import { describeNeeding, SHARED_DATA } from '../support/needs.ts';
import { ANIMALS, EXTENSION, fileWith } from './support.ts';

const tree = async (...args) => (await concordat(['tree', ...args])).stdout;

describe('tree', () => {
  const tangled = fileWith(
    'tangled.ttl',
    `:A rdfs:subClassOf :B . :B rdfs:subClassOf :A, :Top . :C rdfs:subClassOf :Top .
    :D rdfs:subClassOf :A, :C, :Top . :E rdfs:subClassOf [rdfs:subClassOf :D] .
    :d1 a :D . :d2 a :D . :d3 a :D . :e a :E . :top a :Top .`,
  );

  it('survives cycles and several parents, and caps the instances', async () => {
    expect(await tree(tangled, '--instances', '2')).toBe(`Top (5)
│   · top
├── A = B (4)
│   └── D (4)
│       │   · d1
│       │   · d2
│       │   · … and 1 more
│       └── E (1)
│               · e
└── C (4)
    └── D (4) (see above)
`);
  });

  it('escapes a backslash in a label', async () => {
    const dot = await tree(fileWith('mark.ttl', '<urn:t/a\u202eb> rdfs:subClassOf :B .'), '--format', 'dot');
    expect(dot).toContain(String.raw`<urn:t/a\\u202eb>`);
  });

  it('draws each class once, and keeps text inside its label', async () => {
    const dot = await tree(
      fileWith('odd.ttl', ':a a <urn:t/q?a=1&b> . <urn:t/q?a=1&b> rdfs:subClassOf :B .'),
      '--format',
      'dot',
    );
    expect(dot).toMatch(/^digraph classes \{\n[\s\S]*\}\n$/);
    expect(dot).toContain('c1 [label="<urn:t/q?a=1&amp;b> (1)"];');
    expect(dot.match(/\w+ -> \w+/g)).toEqual(['c1 -> c0', 'i1 -> c1']);
  });

  it('shows one source, with what Γ brings into it', async () => {
    const [zoo, unknown] = await Promise.all([
      tree(ANIMALS, '--source', 'zoo'),
      concordat(['tree', ANIMALS, '--source', 'zo']),
    ]);
    expect(zoo).toMatch(/tasty-plant \(2\)\n.*acacia\n.*id:baobab\n/);
    expect(zoo).not.toContain('Grazer');
    expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean zoo?') });
  });

  it('sorts terms into the four levels', async () => {
    const text = await tree(EXTENSION, '--levels');
    expect(text).toMatch(/^meta-meta-model \(6 terms\)\n {2}rdf:Property\n/);
    expect(text).toContain(
      'meta-model (2 terms)\n  ExclusivePart\n  passesOn\nmodel (2 terms)\n  fittedTo\n  owner\ninstances (6 terms)\n  ada\n',
    );
  });
});

describeNeeding(['../shared/data'], 'DAML+OIL', () => {
  it('loads, and gives its hierarchy', async () => {
    const [example, schema] = await Promise.all(
      ['daml+oil-ex.daml', 'daml+oil.daml'].map((name) => tree(join(SHARED_DATA, 'daml-oil', name))),
    );
    expect(example).toMatch(
      /^Animal\n├── Female\n│ {3}└── Woman\n├── HumanBeing = .*Person>\n│ {3}├── Man\n│ {3}│ {3}└── TallMan\n/,
    );
    expect(example).toContain('TallThing\n└── TallMan\n');
    expect(schema).toMatch(/List.*\n.*Disjoint\n/s);
  });
});
