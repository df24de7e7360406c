import type { Explanation, PlanStep, StepWork } from '@concordat/coordinator';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, formatBytes, formatTime } from '../parts/figures.ts';
import { Pending } from '../parts/notices.tsx';
import { Twist } from '../parts/twist.tsx';
import type { Asked } from '../server/read-answer.ts';
import { useJson } from '../server/use-json.ts';

const INPUTS_SHOWN = 12;

function figuresOf({ rows, bytes, milliseconds }: StepWork): string[] {
  return [counted(rows, 'row'), formatBytes(bytes), formatTime(milliseconds)];
}

function Step({ step, total }: { step: PlanStep; total: StepWork | undefined }): VNode {
  const { operator, source, detail, via = [], work, inputs } = step;
  const [isWhole, setWhole] = useState(inputs.length <= INPUTS_SHOWN + 1);
  // The rewriting does no work, and would push the steps that do out of sight.
  const [isOpen, setOpen] = useState(operator !== 'rewrite');
  const share = work && total ? Math.min(1, work.milliseconds / total.milliseconds) : 0;
  return (
    <li>
      <div class={source === undefined ? 'step' : 'step remote'} style={{ '--share': `${100 * share}%` }}>
        {inputs.length > 0 && <Twist label="Inputs" isOpen={isOpen} setOpen={setOpen} />}
        <div class="what">
          <strong>{operator}</strong> {source !== undefined && <span class="chip">source {source}</span>}
          {detail && <code>{detail}</code>}
          {via.length > 0 && <small>via {via.join(', ')}</small>}
        </div>
        {work && (
          <small class="work" title={counted(work.requests, 'request')}>
            {figuresOf(work).map((figure) => (
              <span key={figure}>{figure}</span>
            ))}
            <span class="meter" />
          </small>
        )}
      </div>
      {isOpen && inputs.length > 0 && (
        <ul>
          {(isWhole ? inputs : inputs.slice(0, INPUTS_SHOWN)).map((input, at) => (
            <Step key={at} step={input} total={total} />
          ))}
          {!isWhole && (
            <li>
              <button type="button" onClick={() => setWhole(true)}>
                {inputs.length - INPUTS_SHOWN} more
              </button>
            </li>
          )}
        </ul>
      )}
    </li>
  );
}

/** With `analyze`, the query runs once more to be measured. */
export function PlanDiagram({ asked: { text, partial }, analyze }: { asked: Asked; analyze: boolean }): VNode {
  const loaded = useJson<Explanation>('explain', { body: text, parameters: { analyze, partial } });
  if (loaded.value === undefined) return <Pending loaded={loaded} />;
  const { plan, total } = loaded.value;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section class="plan" aria-label="Plan" tabIndex={0}>
        <ul>
          <Step step={plan} total={total} />
        </ul>
      </section>
      <p class="hint">
        Rows flow upwards.{' '}
        {total &&
          `Measured in a run of its own: ${figuresOf(total).join(', ')}, ${counted(total.requests, 'request')}.`}
      </p>
    </>
  );
}
