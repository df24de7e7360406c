import type { LabelledRule } from '../gamma/labelled-rule.ts';
import type { Model } from '../rewriting/model.ts';
import type { Goal } from '../rewriting/unfold.ts';
import type { Body, Conjunction, View } from './plan.ts';
import { type Probe, planProbe, topicOf } from './probe.ts';
import { neededRegimeRules } from './redundant-rules.ts';
import { ViewGraph } from './view-graph.ts';

const MAX_CACHED_VIEWS = 2000;

/** Rewrites and plans under one Γ, one schema and one version of each source. */
export class Planner {
  private views: ViewGraph | undefined;
  private needed: ReadonlySet<LabelledRule> | undefined;

  /** The topics to which a probe has shown that the joining rules add nothing. */
  private readonly stored = new Set<string | undefined>();

  constructor(readonly model: Model) {}

  /** The regimes' joining rules that the coordinator must apply. */
  private get neededRules(): ReadonlySet<LabelledRule> {
    this.needed ??= neededRegimeRules(this.model);
    return this.needed;
  }

  /** Does ahead of time what the first query would otherwise wait for. */
  prepare(): void {
    if (this.model.mirrorOfGlobal === undefined) void this.neededRules;
  }

  plan(body: Body): Conjunction {
    return this.graph().plan(body);
  }

  view(goal: Goal): View {
    return this.graph().view(goal);
  }

  probe(goal: Goal): Probe | undefined {
    return planProbe(goal, this.model, (each) => this.view(each));
  }

  /** Later plans read the goal's class or predicate without its joining rules. */
  leaveOutRules(goal: Goal): void {
    this.stored.add(topicOf(goal, this.model) as string);
    this.views = undefined;
  }

  private graph(): ViewGraph {
    if (this.views === undefined || !this.views.isWhole || this.views.size > MAX_CACHED_VIEWS) {
      this.views = new ViewGraph(
        this.model,
        (rule) => this.neededRules.has(rule),
        (goal) => this.stored.has(topicOf(goal, this.model)),
      );
    }
    return this.views;
  }
}
