import type { Cell, EmptyAnswer, Fact, ProofStep, Proofs } from '@concordat/coordinator';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PartialNotice, Pending } from '../parts/notices.tsx';
import { CellView } from '../parts/terms.tsx';
import { Twist } from '../parts/twist.tsx';
import type { Asked } from '../server/read-answer.ts';
import { useJson } from '../server/use-json.ts';

const OPEN_LEVELS = 6;

function FactView({ fact: { source, triple } }: { fact: Fact }): VNode {
  return (
    <div class="fact">
      <span class="chip" title={source === 'G' ? 'The global view' : `Source ${source}`}>
        {source}
      </span>
      {triple.map((cell, at) => (
        <span key={at}>
          <CellView cell={cell} />
        </span>
      ))}
    </div>
  );
}

function Step({
  step: { kind, claim, reason, fact, rule, premises },
  level,
}: {
  step: ProofStep;
  level: number;
}): VNode {
  const [isOpen, setOpen] = useState(level % OPEN_LEVELS !== 0);
  return (
    <li class={kind}>
      {premises.length > 0 && <Twist label="Premises" isOpen={isOpen} setOpen={setOpen} />}
      {fact ? <FactView fact={fact} /> : <code>{claim}</code>}
      <small title={rule?.text}>{reason}</small>
      {rule && (kind === 'rule' || kind === 'hierarchy') && <code class="quoted">{rule.text}</code>}
      {isOpen && premises.length > 0 && <Steps steps={premises} level={level + 1} />}
    </li>
  );
}

function Steps({ steps, level }: { steps: readonly ProofStep[]; level: number }): VNode {
  return (
    <ul class="proof">
      {steps.map((step, at) => (
        <Step key={at} step={step} level={level} />
      ))}
    </ul>
  );
}

function Emptiness({ empty: { message, notes, suggestions } }: { empty: EmptyAnswer }): VNode {
  return (
    <div class="emptiness">
      <p>Why: {message}.</p>
      {notes.map((note) => (
        <p key={note} class="muted">
          {note}
        </p>
      ))}
      {suggestions.length > 0 && <p>Γ may be missing:</p>}
      {suggestions.map((line) => (
        <code key={line} class="quoted">
          {line}
        </code>
      ))}
    </div>
  );
}

export function ProofView({ asked: { text, partial }, row }: { asked: Asked; row?: readonly Cell[] }): VNode {
  const loaded = useJson<Proofs>('why', { body: text, parameters: { partial, row: row && JSON.stringify(row) } });
  if (loaded.value === undefined) return <Pending loaded={loaded} />;
  const { variables, answers, hasMore, empty, missingSources } = loaded.value;
  return (
    <>
      <PartialNotice missing={missingSources} />
      {empty && <Emptiness empty={empty} />}
      {answers.map((answer) => (
        <section key={answer.claim}>
          <dl class="pairs answer">
            {variables.map((name, at) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>
                  {answer.row[at].length > 0 ? <CellView cell={answer.row[at]} /> : <span class="muted">unbound</span>}
                </dd>
              </div>
            ))}
          </dl>
          <Steps steps={answer.steps} level={1} />
        </section>
      ))}
      {hasMore && <p class="muted">These are the first {answers.length} solutions of the query's pattern.</p>}
    </>
  );
}
