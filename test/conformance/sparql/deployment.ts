import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Coordinator, federationFromSettings, federationOf } from '@concordat/coordinator';
import { isBlankNode, type Triple } from '@concordat/rdf';
import { readTriples } from './manifest.ts';

interface Member {
  readonly graph: string;
  readonly files: readonly string[];
  /** Another name for SERVICE. Nothing listens there. */
  readonly address?: string;
}

interface Deployment {
  readonly endpoint: string;
  close(): Promise<void>;
}

/** Deals triples out in turn, keeping together those that share a blank node. */
function deal(triples: readonly Triple[], hands: number): Triple[][] {
  const parents = new Map<string, string>();
  const root = (node: string): string => (parents.has(node) ? root(parents.get(node) as string) : node);
  for (const [s, , o] of triples) {
    if (isBlankNode(s) && isBlankNode(o) && root(s) !== root(o)) parents.set(root(s), root(o));
  }
  const turns = new Map<string, number>();
  const dealt = Array.from({ length: hands }, (): Triple[] => []);
  for (const triple of triples) {
    const bundle = root(triple.find(isBlankNode) ?? triple.join(' '));
    const turn = turns.get(bundle) ?? turns.size;
    turns.set(bundle, turn);
    dealt[turn % hands].push(triple);
  }
  return dealt;
}

/** A coordinator's HTTP server, with each member's data on `agents` agents that share its graph name. */
export async function deploy(members: readonly Member[], agents = 1): Promise<Deployment> {
  const folder = await mkdtemp(join(tmpdir(), 'concordat-conformance-'));
  const parts: Member[] = [];
  for (const member of members) {
    if (agents === 1 && member.files.length > 0) parts.push(member);
    else {
      const triples = await Promise.all(member.files.map((file, index) => readTriples(file, `f${index}_`)));
      for (const hand of deal(triples.flat(), agents)) {
        const file = join(folder, `${parts.length}.nt`);
        await writeFile(file, hand.map((triple) => `${triple.join(' ')} .\n`).join(''));
        parts.push({ ...member, files: [file] });
      }
    }
  }
  const sources = Object.fromEntries(
    parts.map(({ files, graph }, index) => [`s${index}`, { files, graph: `<${graph}>` }]),
  );
  const config = await federationFromSettings({ entailment: 'none', sources }, folder);
  const declared = config.declarations.sources.map((source, index) => {
    const { address } = parts[index];
    return { ...source, addresses: address === undefined ? [] : [address] };
  });
  const declarations = { ...config.declarations, sources: declared };
  const federation = federationOf(
    await Coordinator.open(async () => ({ ...config, declarations }), { inProcess: true }),
  );
  const { url } = await federation.serve();
  return {
    endpoint: new URL('/sparql', url).href,
    async close() {
      await federation.close();
      await rm(folder, { recursive: true });
    },
  };
}

/** Keeps the last deployment running, because neighbouring tests mostly have the same data. */
export class Deployments {
  private last: { key: string; deployment: Deployment } | undefined;

  async endpointFor(members: readonly Member[], agents = 1): Promise<string> {
    const key = JSON.stringify([members, agents]);
    if (this.last?.key !== key) {
      await this.close();
      this.last = { key, deployment: await deploy(members, agents) };
    }
    return this.last.deployment.endpoint;
  }

  async close(): Promise<void> {
    const closing = this.last?.deployment.close();
    this.last = undefined;
    await closing;
  }
}
