import type { Cell, FederationSchema } from '@concordat/coordinator';
import type { Term } from '@concordat/rdf';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Asked } from './server/read-answer.ts';

/** What the side panel shows. Without a row, a proof is of the first answers. */
export type Detail =
  | { readonly kind: 'proof'; readonly asked: Asked; readonly row?: readonly Cell[] }
  | { readonly kind: 'resource'; readonly term: Term };

interface Shell {
  readonly schema: FederationSchema;
  /** Changes when a source's state or data does. */
  readonly version: string;
  readonly detail: Detail | undefined;
  show(detail: Detail): void;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

export function useShell(): Shell {
  return useContext(ShellContext) as Shell;
}
