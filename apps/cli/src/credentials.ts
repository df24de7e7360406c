import { InputError } from '@concordat/diagnostics';
import type { TlsOptions } from '@concordat/protocol';
import { readText } from '@concordat/rdf';

/** A secret from its file, or else from the environment. Never from a flag, which any user of the machine can see. */
export async function readSecret(file: string | undefined, variable: string): Promise<string | undefined> {
  const secret = (file === undefined ? process.env[variable] : await readText(file))?.trim();
  if (secret === '') throw new InputError(`${file ?? `the environment variable ${variable}`} is empty`);
  return secret;
}

export interface TlsFlags {
  readonly tlsCa?: string;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export async function readTls({ tlsCa, tlsCert, tlsKey }: TlsFlags): Promise<TlsOptions | undefined> {
  if ((tlsCert === undefined) !== (tlsKey === undefined)) throw new InputError('--tls-cert and --tls-key go together');
  const [ca, cert, key] = await Promise.all([tlsCa, tlsCert, tlsKey].map((file) => file && readText(file)));
  return ca === undefined && cert === undefined ? undefined : { ca, cert, key };
}
