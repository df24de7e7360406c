import type { SourceArrow, SourceHealth } from '@concordat/coordinator';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useShell } from '../context.ts';
import { formatBytes, formatCount, formatPlace } from '../parts/figures.ts';
import { Findings } from './findings.tsx';
import { labelOf, SourceGraph } from './source-graph.tsx';

const FIGURES = ['Triples', 'Classes', 'Properties', 'Requests', 'Traffic'];

function SourceTable({ health }: { health: readonly SourceHealth[] }): VNode {
  const { sources } = useShell().schema;
  return (
    <section class="card wide" aria-label="Sources">
      <table>
        <thead>
          <tr>
            {['Source', 'State', 'Regime', ...FIGURES].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {health.map(({ name, state, reason, triples, traffic }) => {
            const schema = sources.find((source) => source.name === name);
            return (
              <tr key={name}>
                <th>{name}</th>
                <td>
                  <span class={`state ${state}`}>{state}</span> <small>{reason}</small>
                </td>
                <td>{schema?.regime.join(' + ')}</td>
                {[triples, schema?.classes.length, schema?.properties.length, traffic.requests].map((count, at) => (
                  <td key={FIGURES[at]}>{count === undefined ? '–' : formatCount(count)}</td>
                ))}
                <td>{formatBytes(traffic.bytes)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

function ArrowLines({ arrow }: { arrow: SourceArrow | undefined }): VNode {
  return (
    <section class="card" aria-label="Lines of Γ">
      <div class="bar">
        <h2>{arrow ? `Γ from ${arrow.from} to ${arrow.to}` : 'Γ'}</h2>
        <span class="muted push">{arrow && labelOf(arrow)}</span>
      </div>
      {arrow === undefined && <p class="blank">No rule or correspondence connects the sources.</p>}
      <ul class="lines">
        {arrow?.lines.map((line, at) => (
          <li key={at}>
            <small>{formatPlace(line)}</small>
            <code>{line.text}</code>
          </li>
        ))}
      </ul>
      {arrow && arrow.lines.length < arrow.rules + arrow.correspondences + arrow.namespaceLinks && (
        <p class="hint">These are the first {arrow.lines.length}.</p>
      )}
    </section>
  );
}

export function MapView({ health }: { health: readonly SourceHealth[] }): VNode {
  const { sources, arrows } = useShell().schema;
  const [ends, setEnds] = useState<SourceArrow>();
  const chosen = arrows.find(({ from, to }) => from === ends?.from && to === ends.to) ?? arrows[0];
  const isUsed = (name: string): boolean =>
    health.some((source) => source.name === name) || arrows.some(({ from, to }) => from === name || to === name);
  const names = sources.map(({ name }) => name).filter((name) => name !== 'G' || isUsed(name));
  return (
    <div class="view map-view">
      <section class="card wide" aria-label="Map">
        <div class="canvas">
          <SourceGraph names={names} arrows={arrows} health={health} chosen={chosen} onChoose={setEnds} />
        </div>
        <p class="hint">The global view G takes in every source. Choose an arrow to see its lines of Γ.</p>
      </section>
      <SourceTable health={health} />
      <ArrowLines arrow={chosen} />
      <Findings />
    </div>
  );
}
