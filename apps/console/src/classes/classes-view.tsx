import type { ClassTree } from '@concordat/coordinator';
import type { Term } from '@concordat/rdf';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { hashOf } from '../address.ts';
import { useShell } from '../context.ts';
import { counted, formatCount } from '../parts/figures.ts';
import { PartialNotice, Pending } from '../parts/notices.tsx';
import { CellView, shortName } from '../parts/terms.tsx';
import { Twist } from '../parts/twist.tsx';
import { useJson } from '../server/use-json.ts';

/** A larger tree starts folded, and a longer list is shown in parts. */
const MANY = 200;

interface Tree {
  readonly nodes: ClassTree['nodes'];
  readonly origins: ReadonlyMap<Term, readonly string[]>;
  readonly mostMembers: number;
}

function ClassItem({ tree, index, depth }: { tree: Tree; index: number; depth: number }): VNode {
  const { classes, children, members, direct } = tree.nodes[index];
  const [isOpen, setOpen] = useState(tree.nodes.length <= MANY && depth < 4);
  const query = `SELECT ?member WHERE { ?member a ${classes[0]} }`;
  return (
    <li>
      <div class="class" style={{ '--depth': `${depth}`, '--share': `${(100 * members) / tree.mostMembers}%` }}>
        {children.length > 0 && <Twist label="Subclasses" isOpen={isOpen} setOpen={setOpen} />}
        <span>
          <CellView cell={classes} />
        </span>
        {[...new Set(classes.flatMap((term) => tree.origins.get(term) ?? []))].map((name) => (
          <span key={name} class="chip">
            from {name}
          </span>
        ))}
        <a
          class="push members"
          href={hashOf({ view: 'query', query, partial: false })}
          title={`${formatCount(direct)} in no subclass`}
        >
          {counted(members, 'member')}
        </a>
        <span class="meter" />
      </div>
      {isOpen && children.length > 0 && <ClassList tree={tree} indexes={children} depth={depth + 1} />}
    </li>
  );
}

function ClassList({ tree, indexes, depth }: { tree: Tree; indexes: readonly number[]; depth: number }): VNode {
  const [shown, setShown] = useState(MANY);
  return (
    <ul>
      {indexes.slice(0, shown).map((index) => (
        <ClassItem key={index} tree={tree} index={index} depth={depth} />
      ))}
      {indexes.length > shown && (
        <li class="class" style={{ '--depth': `${depth}` }}>
          <button type="button" onClick={() => setShown(shown + MANY)}>
            {formatCount(indexes.length - shown)} more
          </button>
        </li>
      )}
    </ul>
  );
}

export function ClassesView(): VNode {
  const { schema, version } = useShell();
  const loaded = useJson<ClassTree>('classes', {}, version);
  const [search, setSearch] = useState('');
  const tree = useMemo((): Tree => {
    const nodes = loaded.value?.nodes ?? [];
    const origins = new Map<Term, string[]>();
    for (const { name, classes } of schema.sources)
      for (const term of classes) origins.set(term, [...(origins.get(term) ?? []), name]);
    return { nodes, origins, mostMembers: nodes.reduce((most, { members }) => Math.max(most, members), 1) };
  }, [loaded.value, schema]);
  const below = new Set(tree.nodes.flatMap(({ children }) => children));
  const isFound = (term: Term): boolean => shortName(term, schema).name.toLowerCase().includes(search.toLowerCase());
  const roots = [...tree.nodes.keys()].filter((at) =>
    search === '' ? !below.has(at) : tree.nodes[at].classes.some(isFound),
  );
  return (
    <section class="view card classes-view" aria-label="Classes">
      <div class="bar">
        <h2>Classes of the global view</h2>
        <input
          class="push"
          type="search"
          aria-label="Find a class"
          placeholder="Find a class"
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      </div>
      <PartialNotice missing={loaded.value?.missingSources ?? []} />
      {loaded.value === undefined ? (
        <Pending loaded={loaded} />
      ) : roots.length === 0 ? (
        <p class="blank">No class {search === '' ? 'is in use' : 'has that name'}.</p>
      ) : (
        <ClassList tree={tree} indexes={roots} depth={0} />
      )}
    </section>
  );
}
