import { readFileSync } from 'node:fs';

/** A file on disk, or the bytes of a stream, which cannot be read twice. */
export type Source = { readonly size: number } & (
  { readonly path: string } | { readonly bytes: Buffer }
);

export const bytesOf = (source: Source): Buffer =>
  'bytes' in source ? source.bytes : readFileSync(source.path);
